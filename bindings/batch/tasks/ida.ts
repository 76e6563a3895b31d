import { incrementalAnalysis } from '../../risk/ida.js';

export const incrementalTask = { kind: 'incrementalAnalysis', run: incrementalAnalysis } as const;
