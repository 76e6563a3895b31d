// Every command, in the order of the help. Each one's code loads only when it runs, to keep start-up short.
import { command, type LazyCommand } from './definitions/definition.js';
import * as demand from './definitions/demand.js';
import * as hazard from './definitions/hazard.js';
import * as records from './definitions/records.js';
import * as services from './definitions/services.js';
import * as structures from './definitions/structures.js';
import * as study from './definitions/study.js';
import * as suites from './definitions/suites.js';

export const COMMAND_GROUPS: Record<string, LazyCommand[]> = {
  Start: [
    command(study.ASSESS, () => import('./commands/assess.js')),
    command(study.INIT, () => import('./commands/init.js')),
  ],
  Records: [
    command(records.INFO, () => import('./commands/info.js')),
    command(records.SPECTRUM, () => import('./commands/spectrum.js')),
    command(records.PULSE, () => import('./commands/pulse.js')),
    command(records.CONVERT, () => import('./commands/convert.js')),
    command(suites.MATCH, () => import('./commands/match.js')),
    command(records.SELECT, () => import('./commands/select.js')),
    command(suites.SUITE, () => import('./commands/suite.js')),
    command(records.SYNTHESIZE, () => import('./commands/synthesize.js')),
  ],
  Site: [
    command(hazard.HAZARD, () => import('./commands/hazard.js')),
    command(suites.MCE, () => import('./commands/mce.js')),
    command(hazard.MAP, () => import('./commands/map.js')),
  ],
  Structure: [
    command(structures.RESPOND, () => import('./commands/respond.js')),
    command(structures.IDA, () => import('./commands/ida.js')),
    command(structures.PUSHOVER, () => import('./commands/pushover.js')),
    command(demand.CAPACITY, () => import('./commands/capacity.js')),
    command(demand.TARGET, () => import('./commands/target.js')),
    command(structures.MODES, () => import('./commands/modes.js')),
    command(structures.DRIFTS, () => import('./commands/drifts.js')),
    command(structures.LOOPS, () => import('./commands/loops.js')),
  ],
  Research: [
    command(records.RATIOS, () => import('./commands/ratios.js')),
    command(demand.PREDICT, () => import('./commands/predict.js')),
    command(demand.PREDICT_IDA, () => import('./commands/predict-ida.js')),
    command(structures.DRIFT_SPECTRUM, () => import('./commands/drift-spectrum.js')),
    command(demand.CALIBRATE, () => import('./commands/calibrate.js')),
    command(demand.REFIT, () => import('./commands/refit.js')),
    command(demand.PULSE_PERIODS, () => import('./commands/pulse-periods.js')),
  ],
  Services: [
    command(services.SERVE, () => import('./commands/serve.js')),
    command(services.WORKER, () => import('./commands/worker.js')),
    command(services.VERIFY, () => import('./commands/verify.js')),
    command(hazard.MODELS, () => import('./commands/models.js')),
  ],
};
