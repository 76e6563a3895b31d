// A process that runs test files on request, with Vitest's `expect` and the little else of Vitest that they use.
import { format } from 'node:util';
import { Worker } from 'node:worker_threads';
import { expect } from 'vitest';
import { createLoader } from './load.js';
import { PROBE_ADDRESS, type Reply, type Request, type TestResult } from './protocol.js';

type Body = (...values: unknown[]) => unknown;
type Declare = (name: string, body: Body) => void;
type Hooks = Record<'beforeAll' | 'afterAll' | 'beforeEach' | 'afterEach', Body[]>;

const cpuSeconds = (): number => (process.cpuUsage().user + process.cpuUsage().system) / 1e6;

// An endless loop is told by CPU time, which a busy machine does not inflate. Only another thread can see it.
const deadline = new Float64Array(new SharedArrayBuffer(8)).fill(Infinity);
const WATCH = `setInterval(() => {
  const { user, system } = process.cpuUsage();
  if ((user + system) / 1e6 > require('node:worker_threads').workerData[0]) process.kill(process.pid, 'SIGALRM');
}, 250)`;
new Worker(WATCH, { eval: true, workerData: deadline }).unref();

let memories: WebAssembly.Memory[] = [];
WebAssembly.Instance = class extends WebAssembly.Instance {
  constructor(module: WebAssembly.Module, imports?: WebAssembly.Imports) {
    super(module, imports);
    if (this.exports.memory instanceof WebAssembly.Memory) memories.push(this.exports.memory);
  }
};

/** The probes passed since the last call. The built core has none, and keeps its constants in their place. */
function takeReached(marks: Uint8Array, { kernel }: Request): number[] {
  const probed = kernel ? memories : [];
  const all = [marks, ...probed.map(({ buffer }) => new Uint8Array(buffer, PROBE_ADDRESS, marks.length))];
  const reached = [...marks.keys()].filter((id) => all.some((bytes) => bytes[id]));
  for (const bytes of all) bytes.fill(0);
  return reached;
}

function addVariants(declare: Declare): Declare {
  const each = (rows: unknown[]) => (name: string, body: Body) => {
    for (const row of rows) {
      const values: unknown[] = rows.every(Array.isArray) ? (row as unknown[]) : [row];
      declare(format(name, ...values.slice(0, name.split('%').length - 1)), () => body(...values));
    }
  };
  const runIf = (wanted: unknown): Declare => addVariants(wanted ? declare : () => {});
  return Object.assign(declare, { each, runIf, skipIf: (unwanted: unknown) => runIf(!unwanted) });
}

const SKIPPED = new Error('skipped');

function skip(): never {
  throw SKIPPED;
}

function collectTests(
  request: Request,
  marks: Uint8Array,
  cleanUps: Body[],
): { name: string; body: Body; suites: Hooks[] }[] {
  const tests: ReturnType<typeof collectTests> = [];
  const noHooks = (): Hooks => ({ beforeAll: [], afterAll: [], beforeEach: [], afterEach: [] });
  const suites = [noHooks()];
  const it = addVariants((name, body) => tests.push({ name, body, suites: [...suites] }));
  const describe = addVariants((_, body) => {
    suites.push(noHooks());
    body();
    suites.pop();
  });
  const hooks = Object.keys(noHooks()).map((key) => [
    key,
    (body: Body) => suites[suites.length - 1][key as keyof Hooks].push(body),
  ]);
  // Nothing is mocked, so a test that needs a mock fails unmutated and is left out.
  const vi = { hoisted: (body: Body) => body(), mock() {} };
  const onTestFinished = (body: Body): number => cleanUps.unshift(body);
  const vitest = { ...Object.fromEntries(hooks), describe, it, test: it, expect, vi, onTestFinished };
  const load = createLoader(request, vitest, marks);
  load('test/support/setup.js');
  load(request.testFile);
  return tests;
}

async function runFile(request: Request): Promise<Reply> {
  memories = [];
  const marks = new Uint8Array(request.probes ?? 0);
  const cleanUps: Body[] = [];
  const tests = collectTests(request, marks, cleanUps);
  const reachedByAll = takeReached(marks, request);
  const begun = new Set<Hooks>();
  const results: TestResult[] = [];
  for (const [index, { name, body, suites }] of tests.entries()) {
    if (request.only && !request.only.includes(index)) continue;
    const start = cpuSeconds();
    let outcome: unknown = 'passed';
    try {
      for (const suite of suites.filter((suite) => !begun.has(suite))) {
        begun.add(suite);
        for (const hook of suite.beforeAll) await hook();
      }
      reachedByAll.push(...takeReached(marks, request));
      for (const hook of suites.flatMap((suite) => suite.beforeEach)) await hook();
      await body({ skip });
    } catch (error) {
      outcome = error;
    }
    for (const hook of [...suites.flatMap((suite) => suite.afterEach), ...cleanUps.splice(0)]) await hook();
    if (outcome === SKIPPED) continue;
    const reached = [...reachedByAll, ...takeReached(marks, request)];
    results.push({ index, name, passed: outcome === 'passed', cpuSeconds: cpuSeconds() - start, reached });
    if (request.only && outcome !== 'passed') break;
  }
  for (const hook of [...begun].reverse().flatMap((suite) => suite.afterAll)) await hook();
  return { tests: results };
}

// Outside Vitest's own workers, the getter that this replaces would throw.
expect.setState({ testPath: '' });
process.on('unhandledRejection', () => {});
process.on('disconnect', () => process.exit());
process.on('message', async (request: Request) => {
  deadline[0] = cpuSeconds() + request.cpuSeconds;
  const reply = await runFile(request).catch((error): Reply => ({
    tests: [],
    failure: String(error).split('\n')[0],
  }));
  deadline[0] = Infinity;
  process.send?.(reply);
});
