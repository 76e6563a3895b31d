import { hazardMap, mapRow } from '../../hazard/results/map.js';

export const mapTask = { kind: 'hazardMap', run: hazardMap } as const;
export const mapRowTask = { kind: 'hazardMapRow', run: mapRow } as const;
