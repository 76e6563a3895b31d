import { setImmediate as nextTurn } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { responseSpectrum, runJobs } from '../../bindings/index.js';
import { decode, encode, jobKey } from '../../bindings/batch/node/codec.js';
import { all, pulse } from './support.js';

const job = (i, periods = [1]) => ({ kind: 'responseSpectrum', options: { record: pulse(i), periods } });

/** An executor whose jobs end in the order that the scheduler of fast-check picks. */
const shuffling = (order, capacity) => ({
  capacity,
  run: (_, { here }) => order.schedule(Promise.resolve()).then(here),
});

it('gives outcomes in the order of the input, whatever the order in which jobs end', () =>
  fc.assert(
    fc.asyncProperty(
      fc.scheduler(),
      fc.integer({ min: 1, max: 5 }),
      fc.nat(8),
      async (order, capacity, count) => {
        const jobs = Array.from({ length: count }, (_, i) => job(i));
        const outcomes = await order.waitFor(all(runJobs({ jobs, executor: shuffling(order, capacity) })));
        expect(outcomes).toEqual(jobs.map(({ options }) => ({ result: responseSpectrum(options) })));
      },
    ),
  ));

it('reports a bad job and goes on', async () => {
  const outcomes = await all(runJobs({ jobs: [job(0, [-1]), { kind: 'eval', options: '1' }, job(1)] }));
  expect(outcomes[0].error).toMatchObject({
    code: 'invalid-input',
    message: expect.stringContaining('periods[0]'),
  });
  expect(outcomes[1].error.message).toMatch(/kind: expected one of responseSpectrum.*found "eval"/);
  expect(outcomes[2].result.name).toBe('pulse 1');
});

it('reads a generator only a bounded way ahead, also past a job that is slow', async () => {
  let made = 0;
  function* jobs() {
    for (;;) yield { kind: 'responseSpectrum', options: made++ };
  }
  // The first job outlasts a hundred turns of the event loop, in which the others end at once.
  const run = async ({ options }) => {
    for (let turn = 0; options === 0 && turn < 100; turn++) await nextTurn();
    return { result: options };
  };
  const outcomes = runJobs({ jobs: jobs(), executor: { capacity: 2, run } });
  expect((await outcomes.next()).value).toEqual({ result: 0 });
  await outcomes.return();
  expect(made).toBeLessThan(40);
});

it('reports progress with the time left', async () => {
  const reports = [];
  await all(runJobs({ jobs: [job(0), job(1), job(2)], onProgress: (report) => reports.push(report) }));
  expect(reports.map(({ done, total }) => `${done}/${total}`)).toEqual(['0/3', '1/3', '2/3', '3/3']);
  expect(reports.map(({ secondsLeft }) => secondsLeft && Math.sign(secondsLeft))).toEqual([null, 1, 1, 0]);
});

it('stops at once when cancelled, and tells the executor', async () => {
  const controller = new AbortController();
  const signals = [];
  const run = (_, { signal }) =>
    new Promise(() => {
      if (signals.push(signal) === 2) setImmediate(() => controller.abort());
    });
  const executor = { capacity: 2, run };
  await expect(
    all(runJobs({ jobs: [job(0), job(1), job(2)], executor, signal: controller.signal })),
  ).rejects.toMatchObject({ code: 'aborted' });
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, true]);
});

it("keeps a job that holds the user's code on the calling thread", async () => {
  const executor = { capacity: 1, run: () => Promise.reject(new Error('it was sent')) };
  const jobs = [{ kind: 'hazardMap', options: { groundMotionModel: { predict: () => 1 } } }];
  expect((await all(runJobs({ jobs, executor })))[0].error.code).toBe('invalid-input');
});

it('loses no bit in writing jobs and outcomes as text', () =>
  fc.assert(
    fc.property(fc.array(fc.double()), fc.float64Array(), fc.string(), (numbers, samples, name) => {
      const value = { name, numbers: [...numbers, -0, Infinity, null], part: samples.subarray(1) };
      expect(decode(encode(value))).toEqual({ ...value, part: samples.slice(1) });
    }),
  ));

it('names a job by every sample and setting', () => {
  const changed = job(0);
  const { acceleration } = changed.options.record;
  acceleration[acceleration.findLastIndex(Boolean)] *= 1 + 2 ** -52;
  const keys = [job(0), job(0), changed, job(0, [2]), { ...job(0), kind: 'other' }].map(jobKey);
  expect(keys[0]).toBe(keys[1]);
  expect(new Set(keys).size).toBe(4);
});
