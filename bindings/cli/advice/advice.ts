// Names the right command when one is given the wrong kind of input. Readers load only when a file is looked at.
import { CommanderError, type Command } from 'commander';
import { NearfaultError, orError } from '../../common/errors.js';
import type { FileKind } from './file-kinds.js';

/** What each kind is called, and what to do with it. FILE stands for its name. */
const USES: Record<FileKind, [what: string, use: string]> = {
  study: ['is a study', 'Try: nearfault assess FILE'],
  records: ['holds records', 'Try: nearfault info FILE'],
  pushover: [
    'is a pushover curve',
    "Name it as the curve of a study's structure, or try: nearfault capacity FILE",
  ],
  spectrum: [
    'is a spectrum',
    "Name it as a study's static.spectrum, or try: nearfault match RECORD --spectrum FILE --periods 0.2,4",
  ],
  faults: ['is a fault database or source model', 'Try: nearfault init --site LON,LAT --faults FILE'],
  curves: ['holds hazard curves', 'Try: nearfault init --site LON,LAT --official FILE'],
  catalogue: [
    "is PEER's list of a download",
    'Give the .AT2 files that came with it, or try: nearfault select STUDY --records FOLDER --catalogue FILE',
  ],
  refit: ['is a refitted model', 'Try: nearfault predict --model FILE --periods 1 --strength-ratios 4'],
  checkpoint: ['is a checkpoint', 'Run the command that wrote it again, with --checkpoint FILE'],
  result: [
    'is a result that nearfault wrote',
    'To read it, open the report of that run. To repeat it, try: nearfault assess STUDY --out DIR',
  ],
};

interface Wanted {
  kind?: FileKind;
  words: string;
}

const RECORDS: Wanted = { kind: 'records', words: 'records' };

/** By the name of a command's argument. */
function wantedBy(command: Command): Wanted {
  if (command.name() === 'init') return { kind: 'study', words: 'the name of a study to write' };
  const byArgument: Record<string, Wanted> = {
    study: { kind: 'study', words: 'one study' },
    files: RECORDS,
    file: { kind: 'pushover', words: 'a pushover curve' },
    hysteresis: { words: 'a hysteresis rule' },
  };
  return byArgument[command.registeredArguments[0]?.name()] ?? { words: 'no file' };
}

const hasFlag = (command: Command, flag: string): boolean =>
  command.options.some(({ long }) => long === flag);

/** A name that a shell would misread is not put into a command. */
const withName = (use: string, path: string): string =>
  /^[\w./][\w./-]*$/.test(path) ? use.replaceAll('FILE', path) : use;

function usesFor(kind: FileKind, command?: Command): string {
  if (kind !== 'records' || !command || !hasFlag(command, '--records')) return USES[kind][1];
  return `Try: nearfault ${command.name()} STUDY --records FILE, or without a study: nearfault spectrum FILE`;
}

async function misplaced(
  path: string,
  taker: string,
  wanted: Wanted,
  command?: Command,
): Promise<string | undefined> {
  const kind = (await import('./file-kinds.js')).otherKind(path, wanted.kind);
  if (!kind) return undefined;
  return `${path} ${USES[kind][0]}, but ${taker} takes ${wanted.words}. ${withName(usesFor(kind, command), path)}`;
}

/** The commands that a study has enough for. */
async function suitedCommands(path: string): Promise<string[]> {
  const [{ readStudy }, { readBytes }] = await Promise.all([
    import('../../study/schema/parse.js'),
    import('../files/read.js'),
  ]);
  const study = orError(() => readStudy({ data: readBytes(path) }));
  if (study instanceof NearfaultError) return [];
  const { site, structures, suite, static: spectrum } = study;
  const suited = {
    assess: structures.length > 0 && (site ?? spectrum ?? structures.some(({ checks }) => checks?.length)),
    hazard: site,
    target: structures.length > 0 && spectrum,
    respond: structures.some(({ pushover }) => !pushover),
    ida: structures.some(({ pushover }) => !pushover),
    pushover: structures.some(({ frame }) => frame),
    suite,
  };
  return Object.entries(suited).flatMap(([name, suits]) => (suits ? name : []));
}

/** A study is of the wrong kind when it lacks what the command works on. Records can simply be added. */
async function lackingStudy(command: Command, { message }: NearfaultError): Promise<string | undefined> {
  if (/"records" section/.test(message) && hasFlag(command, '--records'))
    return `${message}. Or add --records FILES`;
  if (!/needs the study's "\w+" section|expected a frame, found none/.test(message)) return undefined;
  const others = (await suitedCommands(command.args[0])).filter((name) => name !== command.name());
  return others.length > 0
    ? `${message}. As it is, the study suits the command${others.length > 1 ? 's' : ''} ${others.join(', ')}`
    : undefined;
}

/** No more are looked at, so that a failure among thousands of files is still told at once. */
const MOST_FILES = 200;

/**
 * After the parser has run: a sentence in place of our own `error`, or to follow the parser's. Without an error,
 * the command has refused some of its records and done the rest.
 */
export async function adviceOn(
  program: Command,
  error?: NearfaultError | CommanderError,
): Promise<string | undefined> {
  const [first] = program.args;
  const command = program.commands.find((other) => other.name() === first);
  if (!command)
    return first === undefined ? undefined : misplaced(first, 'nearfault', { words: 'a command first' });
  const wanted = wantedBy(command);
  const { records = [] } = command.opts<{ records?: string[] }>();
  // What follows an unknown flag may be its value.
  const operands = error?.code === 'commander.unknownOption' ? [] : command.args;
  const inputs = [
    ...operands.map((path) => ({ path, taker: command.name(), wanted })),
    ...records.map((path) => ({ path, taker: '--records', wanted: RECORDS })),
  ];
  const suspects = inputs.filter(
    ({ path, wanted: { kind } }) =>
      error instanceof CommanderError || (error ? !kind || error.message.includes(path) : kind === 'records'),
  );
  for (const { path, taker, wanted: own } of suspects.slice(0, MOST_FILES)) {
    const advice = await misplaced(path, taker, own, command);
    if (advice) return advice;
  }
  return error instanceof NearfaultError && wanted.kind === 'study'
    ? lackingStudy(command, error)
    : undefined;
}
