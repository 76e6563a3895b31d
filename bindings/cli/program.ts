// The list of commands. Each command's code loads only when it runs, to keep start-up short.
import { Command, Option } from 'commander';
import { printable } from '../report/html.js';
import { command, type LazyCommand } from './definitions/definition.js';
import * as demand from './definitions/demand.js';
import * as hazard from './definitions/hazard.js';
import * as records from './definitions/records.js';
import * as services from './definitions/services.js';
import * as structures from './definitions/structures.js';
import * as study from './definitions/study.js';
import * as suites from './definitions/suites.js';
import { toggle } from './definitions/flag.js';
import { outputForm } from './definitions/options.js';
import { beginCommand } from './files/outputs.js';
import { refuseStrayAddress, withoutSecrets } from './secrets.js';
import { writeError } from './streams.js';

/** In the order of the help. */
const COMMANDS = [
  command(study.ASSESS, () => import('./commands/assess.js')),
  command(study.INIT, () => import('./commands/init.js')),
  command(hazard.HAZARD, () => import('./commands/hazard.js')),
  command(suites.MCE, () => import('./commands/mce.js')),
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
  command(suites.SUITE, () => import('./commands/suite.js')),
  command(suites.MATCH, () => import('./commands/match.js')),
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

/** A command with one of these flags writes files, and so takes --force. */
const WRITES = /^--(out|plot|nrml|history|openquake) /;
const FORCE = { '--force': toggle('also replace files that nearfault did not write; never an input') };

/** `values` are the arguments, the flags and the parser's command. */
function start({ flags, run }: LazyCommand, values: unknown[]): Promise<void> {
  const [words, given] = [values.slice(0, -2), values.at(-2) as Record<string, unknown>];
  const { force, ...rest } = given;
  refuseStrayAddress([...words, ...Object.values({ ...rest, queue: undefined })]);
  beginCommand(
    force === true,
    [rest.plot, rest.nrml].filter((path) => typeof path === 'string'),
  );
  return run([...words, '--force' in flags ? given : rest]);
}

export function buildProgram(printHelp: (text: string) => void): Command {
  const program = new Command('nearfault')
    .description('Earthquake engineering for structures close to faults.')
    .version(PACKAGE_VERSION)
    .addHelpText('after', FOOTER)
    .configureOutput({
      writeOut: printHelp,
      writeErr: writeError,
      outputError: (message, write) => write(withoutSecrets(message).replace(/.+/g, printable)),
    })
    .exitOverride();
  for (const entry of COMMANDS) {
    const { usage, summary, flags, example } = entry;
    const needsForce = !('--force' in flags) && Object.keys(flags).some((spelling) => WRITES.test(spelling));
    const subcommand = program
      .command(usage)
      .description(summary)
      .addHelpText('after', `\nExample:\n  nearfault ${example}`)
      .action((...values: unknown[]) => start(entry, values));
    for (const [spelling, { help, setUp }] of Object.entries({
      ...flags,
      ...(needsForce && FORCE),
      ...outputForm,
    }))
      subcommand.addOption(setUp(new Option(spelling, help)));
  }
  return program;
}
