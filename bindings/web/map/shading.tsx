// Asks for the map's shading, and shows its key.
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { rounded } from '../../common/format.js';
import { SHADE_OPACITY, shadeClasses, type RatioGrid } from '../../report/figures/ground/shading.js';
import { MANY_FAULTS } from '../../report/figures/ground/site-map.js';
import type { Viewport } from '../../report/figures/ground/viewport.js';
import { hazardSetting } from '../../study/stages/hazard.js';
import { returnPeriod } from '../state/choices.js';
import { useSlowQuery } from '../state/query.js';
import { inputs, lastValid, prepared, work } from '../state/work.js';
import { shadedBounds } from './moves.js';

/** Km: in a taller view, a cell would be wider than what directivity reaches. */
const TALLEST = 600;

export interface Shading {
  grid?: RatioGrid;
  title: string;
  note?: string;
  busy: boolean;
  /** Among many faults the shading is slow, and waits to be asked for. */
  ask?: () => void;
}

/** All that the shading depends on, which leaves out where the site is. */
function shadingBasis(): string {
  const { site, faults, background, sourceFiles, hazard, conventions } = lastValid.value ?? {};
  const { x, y, lon, lat, ...ground } = site ?? {};
  const files = inputs.value.map((name) => work.value.attachments.get(name)?.id);
  return JSON.stringify([
    ground,
    lon === undefined,
    faults,
    background,
    sourceFiles,
    hazard,
    conventions,
    files,
  ]);
}

export function useShading(view: Viewport | undefined, givenPeriod: number | undefined): Shading {
  const [{ study }, years] = [prepared.value, returnPeriod.value];
  const period = givenPeriod && Number(rounded(givenPeriod));
  const basis = useMemo(() => `${shadingBasis()} ${period} ${years}`, [study, period, years]);
  const [asked, ask] = useState<{ basis: string; view: Viewport }>();
  const isSlow = (study?.faults?.length ?? 0) > MANY_FAULTS;
  const shown = isSlow ? (asked?.basis === basis ? asked.view : undefined) : view;
  const isTooWide = view !== undefined && view.height * view.kmPerPixel > TALLEST;
  const options = useMemo(() => {
    if (!study || !period || !shown || shown.height * shown.kmPerPixel > TALLEST) return undefined;
    const grid = { bounds: shadedBounds(shown), shape: shown.width / shown.height };
    return { setting: hazardSetting(study), period, returnPeriod: years, basis, ...grid };
  }, [basis, shown, study === undefined]);
  const { value, error, busy } = useSlowQuery('mapShading', options);
  const current = value?.basis === basis ? value : undefined;
  const progress = current?.grid ? `${current.note} Refining…` : 'Shading the map…';
  return {
    grid: current?.grid,
    title: `Added by directivity to Sa(${period} s)`,
    note: isTooWide ? 'Zoom in for the shading.' : (error ?? (busy ? progress : current?.note)),
    busy,
    ask: isSlow && view && period && !isTooWide && shown !== view ? () => ask({ basis, view }) : undefined,
  };
}

export function ShadingKey({ title, grid }: { title: string; grid: RatioGrid }): VNode {
  return (
    <div class="map-key">
      <strong>{title}</strong>
      {shadeClasses(grid.ratios).map(({ colour, text }) => (
        <span key={text}>
          <i style={{ background: colour, opacity: SHADE_OPACITY }} /> {text}
        </span>
      ))}
    </div>
  );
}
