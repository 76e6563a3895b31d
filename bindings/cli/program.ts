// The parser of the command line, built from the definitions.
import { Command, Option } from 'commander';
import { printable } from '../report/html.js';
import { COMMAND_GROUPS } from './command-groups.js';
import type { LazyCommand } from './definitions/definition.js';
import { toggle } from './definitions/flag.js';
import { outputForm } from './definitions/options.js';
import { beginCommand } from './files/outputs.js';
import { refuseStrayAddress, withoutSecrets } from './secrets.js';
import { writeError } from './streams.js';

const FOOTER = `
Start with:
  nearfault init my-study.yaml
  nearfault assess my-study.yaml --out results

For the flags of a command: nearfault COMMAND --help
Lists are 0.5,1,2 or start:stop:step.
Exit status: 0 done, 1 failed, 2 bad input or usage.`;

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

function addFlags(subcommand: Command, { flags }: LazyCommand): void {
  const needsForce = !('--force' in flags) && Object.keys(flags).some((spelling) => WRITES.test(spelling));
  const all = { ...flags, ...(needsForce && FORCE), ...outputForm };
  for (const [spelling, { help, setUp }] of Object.entries(all))
    subcommand.addOption(setUp(new Option(spelling, help)));
}

/** Given the `words` of a command line, only the commands named among them get their flags, which saves time at every start. */
export function buildProgram(printHelp: (text: string) => void, words?: readonly string[]): Command {
  const program = new Command('nearfault')
    .description('Earthquake engineering for structures close to faults.')
    .version(PACKAGE_VERSION)
    .addHelpText('after', FOOTER)
    .configureHelp({ subcommandTerm: (subcommand) => subcommand.name() })
    .configureOutput({
      writeOut: printHelp,
      writeErr: writeError,
      outputError: (message, write) => write(withoutSecrets(message).replace(/.+/g, printable)),
    })
    .exitOverride();
  for (const [group, entries] of Object.entries(COMMAND_GROUPS)) {
    program.commandsGroup(`${group}:`);
    for (const entry of entries) {
      const subcommand = program
        .command(entry.usage)
        .description(entry.summary)
        .addHelpText('after', `\nExample:\n  nearfault ${entry.example}`)
        .action((...values: unknown[]) => start(entry, values));
      if (words?.includes(subcommand.name()) ?? true) addFlags(subcommand, entry);
    }
  }
  return program.helpCommand('help [command]', 'show the flags of a command, with an example');
}
