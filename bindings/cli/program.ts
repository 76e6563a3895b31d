// The list of commands. Each command's code loads only when it runs, to keep start-up short.
import { Command, Option } from 'commander';
import { command } from './definitions/definition.js';
import * as demand from './definitions/demand.js';
import * as hazard from './definitions/hazard.js';
import * as records from './definitions/records.js';
import * as services from './definitions/services.js';
import * as structures from './definitions/structures.js';
import * as study from './definitions/study.js';
import { outputForm } from './definitions/options.js';

/** In the order of the help. */
const COMMANDS = [
  command(study.ASSESS, () => import('./commands/assess.js')),
  command(study.INIT, () => import('./commands/init.js')),
  command(hazard.HAZARD, () => import('./commands/hazard.js')),
  command(hazard.MAP, () => import('./commands/map.js')),
  command(hazard.MODELS, () => import('./commands/models.js')),
  command(structures.RESPOND, () => import('./commands/respond.js')),
  command(structures.IDA, () => import('./commands/ida.js')),
  command(structures.PUSHOVER, () => import('./commands/pushover.js')),
  command(structures.MODES, () => import('./commands/modes.js')),
  command(structures.DRIFTS, () => import('./commands/drifts.js')),
  command(structures.DRIFT_SPECTRUM, () => import('./commands/drift-spectrum.js')),
  command(structures.LOOPS, () => import('./commands/loops.js')),
  command(demand.PREDICT, () => import('./commands/predict.js')),
  command(demand.TARGET, () => import('./commands/target.js')),
  command(demand.CAPACITY, () => import('./commands/capacity.js')),
  command(demand.PREDICT_IDA, () => import('./commands/predict-ida.js')),
  command(demand.CALIBRATE, () => import('./commands/calibrate.js')),
  command(demand.REFIT, () => import('./commands/refit.js')),
  command(demand.PULSE_PERIODS, () => import('./commands/pulse-periods.js')),
  command(records.INFO, () => import('./commands/info.js')),
  command(records.SPECTRUM, () => import('./commands/spectrum.js')),
  command(records.PULSE, () => import('./commands/pulse.js')),
  command(records.RATIOS, () => import('./commands/ratios.js')),
  command(records.CONVERT, () => import('./commands/convert.js')),
  command(records.SELECT, () => import('./commands/select.js')),
  command(records.SYNTHESIZE, () => import('./commands/synthesize.js')),
  command(services.VERIFY, () => import('./commands/verify.js')),
  command(services.SERVE, () => import('./commands/serve.js')),
  command(services.WORKER, () => import('./commands/worker.js')),
];

const FOOTER = `
Start with:
  nearfault init my-study.yaml
  nearfault assess my-study.yaml --out results

Lists are 0.5,1,2 or start:stop:step. Exit status: 0 done, 1 failed, 2 bad input or usage.`;

export function buildProgram(): Command {
  const program = new Command('nearfault')
    .description('Earthquake engineering for structures close to faults.')
    .version(PACKAGE_VERSION)
    .addHelpText('after', FOOTER)
    .exitOverride();
  for (const { usage, summary, flags, example, run } of COMMANDS) {
    const subcommand = program
      .command(usage)
      .description(summary)
      .addHelpText('after', `\nExample:\n  nearfault ${example}`)
      .action((...values: unknown[]) => run(values));
    for (const [spelling, { help, setUp }] of Object.entries({ ...flags, ...outputForm }))
      subcommand.addOption(setUp(new Option(spelling, help)));
  }
  return program;
}
