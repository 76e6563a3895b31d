// `npm run mutate`: how many of a seeded sample of small faults do the stand-alone tests notice?
import { cpSync, existsSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { globSync } from 'tinyglobby';
import { compileMutant, compileProbes, inCore } from './compile.js';
import { describeMutant, type Mutant, shuffleMutants } from './mutants.js';
import type { TestResult, Variant } from './protocol.js';
import { findFailingSpec, isOwnTest, listTestFiles, rateNearness, runTests, stopRunner } from './suites.js';

const SCIENCE = [
  'bindings/{numerics,record,structure,spectrum,pulse,hazard,demand,calibration,predicted-ida,selection,risk,study}/**/*.ts',
  'assembly/**/*.ts',
];
const USAGE =
  'npm run mutate -- [--seed 1] [--count 100] [--quick] [--tests PATH]... [--verbose] [FOLDER | FILE | FILE:LINE]...';

interface Trial {
  mutant: Mutant;
  variant: Variant;
  reached?: boolean;
  killedBy?: string;
}

const { values: flags, positionals: places } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '1' },
    count: { type: 'string', default: '100' },
    quick: { type: 'boolean', default: false },
    tests: { type: 'string', multiple: true },
    verbose: { type: 'boolean', default: false },
    help: { type: 'boolean', default: false },
  },
});

function quit(message: string, status = 2): never {
  console.error(message);
  process.exit(status);
}

/** On the standard error, so that the standard output holds only the findings. */
function showProgress(step: string): void {
  console.error(`[${process.uptime().toFixed(0)} s] ${step}`);
}

const liesIn = (file: string, place: string): boolean => `${file}/`.startsWith(`${relative('.', place)}/`);

/** Everything after this happens in a copy with no ../shared and no dist/. */
function enterScratchCopy(): void {
  const scratch = mkdtempSync(join(tmpdir(), 'nearfault-mutate-'));
  process.on('exit', () => {
    stopRunner();
    rmSync(scratch, { recursive: true, force: true });
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));
  const copy = join(scratch, 'nearfault');
  const files = globSync(['*', '{assembly,bindings,docs,examples,scripts,test}/**', 'build/kernel.*']);
  for (const file of files) cpSync(file, join(copy, file));
  symlinkSync(resolve('node_modules'), join(copy, 'node_modules'));
  process.chdir(copy);
}

async function drawTrials(count: number): Promise<Trial[]> {
  const wanted = places.map((place) => place.split(':'));
  const files = globSync(SCIENCE, { ignore: ['**/__tests__/**'] });
  for (const [place] of wanted)
    if (!files.some((file) => liesIn(file, place))) quit(`${place} holds no source of the science folders.`);
  const isWanted = (file: string, line?: number): boolean =>
    wanted.length === 0 ||
    wanted.some(([place, at]) => liesIn(file, place) && (!at || !line || line === Number(at)));
  const mutants = shuffleMutants(
    files.filter((file) => isWanted(file)),
    flags.seed,
  ).filter(({ file, line }) => isWanted(file, line));
  const trials: Trial[] = [];
  let refused = 0;
  for (const mutant of mutants) {
    if (trials.length === count) break;
    const variant = await compileMutant(mutant);
    if (variant) trials.push({ mutant, variant });
    else refused++;
    if (variant && trials.length % 10 === 0) showProgress(`compiled ${trials.length} of ${count}`);
  }
  if (trials.length === 0) quit('No mutant there compiles.');
  console.log(
    `Seed ${flags.seed} drew ${trials.length} of ${mutants.length} mutants, passing over ${refused} that did not compile.`,
  );
  return trials;
}

/** What the mutant breaks among tests that pass without it. */
async function findFailure(
  variant: Variant,
  testFile: string,
  tests: TestResult[],
): Promise<string | undefined> {
  const cpuSeconds = 8 + 10 * tests.reduce((sum, test) => sum + test.cpuSeconds, 0);
  const request = { testFile, cpuSeconds, only: tests.map(({ index }) => index) };
  const reply = await runTests({ ...request, ...variant });
  if (reply.inconclusive) console.log(`Not counted in ${testFile}: ${reply.failure}.`);
  const failed = reply.tests.find(({ passed }) => !passed);
  if (reply.inconclusive || !(failed ?? reply.failure)) return undefined;
  // A test may lean on one that was left out, so the same choice must pass unmutated.
  const only = failed ? request.only.filter((index) => index <= failed.index) : request.only;
  const control = await runTests({ ...request, only, sources: {} });
  if (!control.failure && control.tests.every(({ passed }) => passed)) return failed?.name ?? reply.failure;
  return (
    failed &&
    findFailure(
      variant,
      testFile,
      tests.filter(({ index }) => index !== failed.index),
    )
  );
}

const countLiving = (): number => trials.filter(({ killedBy }) => !killedBy).length;

function recordKill(trial: Trial, killedBy: string | undefined): void {
  trial.killedBy = killedBy;
  if (killedBy && flags.verbose) console.log(`Killed ${describeMutant(trial.mutant)}\n    by ${killedBy}`);
}

/** Runs the file once unmutated, and then for each living mutant only the tests that reach it. */
async function tryTestFile(testFile: string, living: Trial[]): Promise<void> {
  // The core with probes is several times slower than the built one.
  const kernel = living.some(({ mutant }) => inCore(mutant)) ? probes.kernel : undefined;
  const { tests, failure } = await runTests({ ...probes, kernel, testFile, cpuSeconds: 600 });
  const failing = tests.filter(({ passed }) => !passed);
  if (failure) console.log(`Left out ${testFile}: ${failure}`);
  for (const { name } of failing)
    console.log(`Left out "${name}" of ${testFile}, which fails here unmutated.`);
  for (const trial of living) {
    const unprobed = inCore(trial.mutant) && trial.mutant.block === undefined;
    const reaching = tests.filter(
      ({ passed, reached }) => passed && (unprobed || reached.includes(trials.indexOf(trial))),
    );
    if (reaching.length === 0) continue;
    trial.reached = true;
    const broken = await findFailure(trial.variant, testFile, reaching);
    recordKill(trial, broken && `${testFile}: ${broken}`);
  }
}

async function tryTestFiles(ownTests: boolean): Promise<void> {
  const left = new Set(
    listTestFiles().filter((file) => flags.tests?.some((place) => liesIn(file, place)) ?? true),
  );
  for (;;) {
    const [next] = [...left]
      .map((file) => {
        const living = trials.filter(
          ({ mutant, killedBy }) => !killedBy && isOwnTest(mutant, file) === ownTests,
        );
        return {
          file,
          living,
          nearness: Math.max(...living.map(({ mutant }) => rateNearness(mutant, file))),
        };
      })
      .filter(({ living }) => living.length > 0)
      .sort((a, b) => b.nearness - a.nearness);
    if (!next) return;
    left.delete(next.file);
    showProgress(`${countLiving()} alive, at most ${left.size + 1} files left in this pass: ${next.file}`);
    await tryTestFile(next.file, next.living);
  }
}

function report(): void {
  const survivors = trials.filter(({ killedBy }) => !killedBy);
  survivors.sort((a, b) => a.mutant.file.localeCompare(b.mutant.file) || a.mutant.line - b.mutant.line);
  for (const { mutant, reached } of survivors)
    console.log(`${reached ? 'Survived' : 'Not reached'} ${describeMutant(mutant)}`);
  const share = (some: Trial[]): string =>
    `${some.filter(({ killedBy }) => killedBy).length} of ${some.length}`;
  const kinds = [...new Set(trials.map(({ mutant }) => mutant.kind))].sort();
  console.log(
    kinds.map((kind) => `${kind} ${share(trials.filter(({ mutant }) => mutant.kind === kind))}`).join(', '),
  );
  const percent = (100 * (1 - survivors.length / trials.length)).toFixed(0);
  console.log(
    `Killed ${share(trials)} (${percent} %)${flags.quick || flags.tests ? ', with only part of the tests' : ''}.`,
  );
}

if (flags.help) quit(USAGE, 0);
if (!/^[1-9]\d*$/.test(flags.count)) quit(`--count takes a whole number above 0.\n${USAGE}`);
for (const place of flags.tests ?? [])
  if (!listTestFiles().some((file) => liesIn(file, place))) quit(`${place} holds no stand-alone test.`);
if (!existsSync('build/kernel.d.ts')) quit('Run `npm run build` first.');

enterScratchCopy();
const trials = await drawTrials(Number(flags.count));
const probes = await compileProbes(trials.map(({ mutant }) => mutant));

await tryTestFiles(true);
if (!flags.quick) await tryTestFiles(false);
for (const trial of flags.tests ? [] : trials) {
  if (trial.killedBy || !inCore(trial.mutant)) continue;
  showProgress(`${countLiving()} alive: the as-pect specs of ${trial.mutant.file}`);
  recordKill(trial, findFailingSpec(trial.mutant, flags.quick));
}
report();
process.exit();
