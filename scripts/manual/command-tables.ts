// The tables of docs/commands.md, from the definitions that also give `--help`.
import type { Command, Option } from 'commander';
import { buildProgram } from '../../bindings/cli/program.js';
import { code, codes, joinAlike, sentence, table, type Row } from './markdown.js';

/** The page describes these for all commands at once. */
const EVERYWHERE = ['--json', '--csv', '--force'];

function meaning({
  description,
  argChoices,
  defaultValue,
  defaultValueDescription,
  mandatory,
}: Option): string {
  const [, help, stated] = /^(.*?)\s*(?:\(default: (.*)\))?$/.exec(description) ?? [];
  const byDefault = stated ?? defaultValueDescription ?? defaultValue;
  return [
    sentence(help),
    argChoices && `Choices: ${codes(argChoices)}.`,
    byDefault !== undefined && `Default: ${byDefault}.`,
    mandatory && 'Required.',
  ]
    .filter(Boolean)
    .join(' ');
}

const flagRow = (option: Option): Row => [code(option.flags), meaning(option)];
const flagRows = ({ options }: Command): Row[] =>
  options.filter(({ long = '' }) => !EVERYWHERE.includes(long)).map(flagRow);

function usage(command: Command): string {
  const words = command.registeredArguments.map((one) => {
    const name = one.name() + (one.variadic ? '...' : '');
    return one.required ? `<${name}>` : `[${name}]`;
  });
  return [command.name(), ...words].join(' ');
}

export function commandTables(): Record<string, string> {
  const { commands } = buildProgram(() => undefined);
  const everyRow = commands.flatMap((one) =>
    flagRows(one).map((row) => ({ name: one.name(), text: row.join() })),
  );
  const takers = (row: Row): string[] =>
    everyRow.filter(({ text }) => text === row.join()).map(({ name }) => name);

  /** Flags that several commands take, under the list of those commands. */
  const shared = new Map<string, Map<string, Row>>();
  const commandRows = (command: Command): Row[] => {
    const rows = flagRows(command);
    const borrowed = rows.filter((row) => takers(row).length > 1);
    for (const row of borrowed) {
      const names = codes(takers(row));
      shared.set(names, (shared.get(names) ?? new Map()).set(row[0], row));
    }
    const heading = [`**${code(usage(command))}**`, `**${sentence(command.description())}**`];
    const names = borrowed.map(([flag]) => flag.replace(/ <.*>/, '')).join(', ');
    const own = joinAlike(rows.filter((row) => !borrowed.includes(row)));
    return [heading, ...own, ...(names ? [['Shared', names]] : [])];
  };
  const groups = [...new Set(commands.map((command) => command.helpGroup()))].map((group) =>
    table(
      [group.replace(':', ''), 'Meaning'],
      commands.filter((command) => command.helpGroup() === group).flatMap(commandRows),
    ),
  );
  const sharedRows = [...shared].flatMap(([names, rows]) => [['**For**', `**${names}**`], ...rows.values()]);
  return {
    commands: groups.join('\n'),
    'shared-flags': table(['Flag', 'Meaning'], sharedRows),
  };
}
