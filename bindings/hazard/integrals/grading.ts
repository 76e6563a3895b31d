// When a site's faults are graded, and how much error that may add.
import { sum } from '../../numerics/statistics.js';
import type { GroundMotionModel } from '../ground-motion.js';
import type { Weighted } from '../logic-tree.js';
import type { ResolvedSetting } from '../options.js';
import { gradeFaults, type Coarseness } from '../sources/coarseness.js';
import type { FaultSource } from '../sources/fault-source.js';
import type { Source } from '../sources/source.js';

/** Of the rate at any level, by an estimate that errs on the safe side. A rough hazard serves while a site is dragged. */
const ALLOWED_ERROR = { usual: 0.0015, rough: 0.2 };

/** Faults × the inputs that their models read. Below this, they are quick to integrate in full. */
const LEAST_EFFORT = 20;

/** The faults of each branch are graded apart, as a branch can stand alone. A refined or narrowly cut hazard keeps all detail. */
export function faultCoarseness(
  faults: readonly FaultSource[],
  groundMotions: readonly Weighted<GroundMotionModel>[],
  { refinement = 1, truncation = Infinity }: ResolvedSetting,
  isRough: boolean,
): Map<Source, Coarseness> {
  const graded = new Map<Source, Coarseness>();
  const effort = faults.length * sum(groundMotions.map(({ model }) => model.inputs.length));
  if (effort < LEAST_EFFORT || (!isRough && (refinement > 1 || truncation < 2))) return graded;
  for (const branch of new Set(faults.map((fault) => fault.branch))) {
    const own = faults.filter((fault) => fault.branch === branch);
    const sketches = own.map((fault) => fault.sketch());
    const grades = gradeFaults(sketches, ALLOWED_ERROR[isRough ? 'rough' : 'usual']);
    grades?.forEach((coarseness, i) => graded.set(own[i], coarseness));
  }
  return graded;
}
