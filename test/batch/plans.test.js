import { setImmediate as nextTurn } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import { performJob } from '../../bindings/batch/jobs.js';
import { decode, encode } from '../../bindings/batch/node/codec.js';
import { runPlan, withBackground } from '../../bindings/batch/plans.js';
import { planRatios } from '../../bindings/calibration/measure.js';
import { planRegressions } from '../../bindings/calibration/pulse-periods.js';
import { planRefit } from '../../bindings/calibration/refit.js';
import { planCalibrationSuite } from '../../bindings/calibration/suite.js';
import { asJobs, planWithin, runNow } from '../../bindings/common/jobs/plan.js';
import { assess, NearfaultError } from '../../bindings/index.js';
import { planSelection } from '../../bindings/selection/select-records.js';
import { planSuite } from '../../bindings/study/suite/design-suite.js';
import { LIBRARY } from '../selection/suite/library.js';
import { CHARACTERISTIC, paperSetting, smallStudy } from '../support/studies.js';
import { MIXED_STUDY, pulse } from './support.js';

const DOUBLE = { kind: 'double', run: (value) => 2 * value };
const doubled = (values, cost, stage = 'Doubling') => asJobs(stage, DOUBLE, values, (value) => value, cost);

/** An executor that lists the jobs that it is given, and ends them only when told to. */
function held(capacity) {
  const given = [];
  const run = ({ options }, { here, signal }) =>
    new Promise((resolve, reject) => given.push({ options, signal, end: () => resolve(here()), reject }));
  return { given, executor: { capacity, run } };
}

describe('a plan', () => {
  it('starts its longest jobs first, and gives results in the order of the input', async () => {
    const started = [];
    const run = async ({ options }, { here }) => (started.push(options), here());
    const plan = doubled([1, 5, 2, 9], (value) => value);
    expect(await runPlan(plan, { executor: { capacity: 2, run } })).toEqual([2, 10, 4, 18]);
    expect(started).toEqual([9, 5, 2, 1]);
  });

  it('tells the time left from the work that is left, not from the count of jobs', async () => {
    let now = 0;
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
    const run = async ({ options }, { here }) => {
      await nextTurn();
      now += 1000 * options;
      return here();
    };
    const left = [];
    const control = {
      executor: { capacity: 1, run },
      onProgress: ({ secondsLeft }) => left.push(secondsLeft),
    };
    await runPlan(
      doubled([1, 8, 2], (seconds) => seconds),
      control,
    ).finally(() => clock.mockRestore());
    expect(left).toEqual([null, 3, 1, 0]);
  });

  it('may name the place of its errors', () => {
    function* refusing() {
      throw new NearfaultError('out-of-range', `found ${yield* doubled([3])}`);
    }
    expect(() => runNow(planWithin('here', refusing()))).toThrow('here: found 6');
  });
});

describe('a plan in the background', () => {
  it('has its jobs out at once, but reports nothing until its result is asked for', async () => {
    const { given, executor } = held(2);
    const stages = [];
    const result = await withBackground(
      { executor, onProgress: ({ stage }) => stages.push(stage) },
      async (start) => {
        const [first, second] = ['First', 'Second'].map((stage) => start(doubled([1], undefined, stage)));
        expect([given.length, stages]).toEqual([2, []]);
        for (const job of given.toReversed()) job.end();
        return [await first(), await second()];
      },
    );
    expect([result, stages.join()]).toEqual([[[2], [2]], expect.stringMatching(/^(First,)+Second$/)]);
  });

  it("gives way to the caller's own failure, and withdraws its jobs", async () => {
    const { given, executor } = held(2);
    const work = async (start) => {
      start(doubled([1]));
      start(doubled([2]));
      given[0].reject(new Error('of a job'));
      throw new Error('of the caller');
    };
    await expect(withBackground({ executor }, work)).rejects.toThrow('of the caller');
    await vi.waitUntil(() => given[1].signal.aborted, { interval: 1 });
  });

  it('is cancelled with its caller', async () => {
    const controller = new AbortController();
    const work = (start) => {
      const result = start(doubled([1]));
      controller.abort();
      return result();
    };
    await expect(withBackground({ ...held(2), signal: controller.signal }, work)).rejects.toMatchObject({
      code: 'aborted',
    });
  });
});

describe('through the text of a queue', () => {
  const sent = (value) => decode(encode(value));
  /** What a worker on another machine does. */
  function remote() {
    const kinds = [];
    const run = async (job) => (kinds.push(job.kind), sent(performJob(sent(job))));
    return { kinds, executor: { capacity: 3, run } };
  }
  const pulses = [0, 5, 10].map(pulse);
  const spectrum = { type: 'ec8-type-1', ground: 'B', ag: 0.15 };
  const suite = (match) => () =>
    planSuite({
      study: { version: 1, suite: { code: 'ec8', spectrum, periods: [0.6, 0.7], count: 2, match } },
      records: LIBRARY.slice(0, 6),
    });
  const selection = () =>
    planSelection({
      ...paperSetting(CHARACTERISTIC),
      ...{ period: 1, returnPeriod: 2475, count: 3, pulseCount: 1, maxScale: 20 },
      records: [...LIBRARY.slice(0, 4), ...LIBRARY.slice(-4), ...pulses],
    });
  function* calibration() {
    const { motions } = yield* planCalibrationSuite({ records: LIBRARY.slice(-6) });
    const settings = {
      periodRatios: [0.2, 0.4, 0.6, 1],
      strengthRatios: [2, 4],
      hysteresis: { type: 'pinching' },
    };
    const data = yield* planRatios(motions, settings);
    return [
      yield* planRegressions(motions),
      yield* planRefit({ data, form: 'yazgan-2003-normalised', bootstrap: 12 }),
    ];
  }

  it.each([
    ['a selection', selection, 'judgeRecording measureAtScale'],
    ['a suite with its mean matched', suite('mean'), 'screenPair pairSpectrum matchMeanStep'],
    ['a suite with each pair matched', suite('each'), 'screenPair matchSeed pairSpectrum'],
    ['a calibration', calibration, 'judgeRecording measureMotion predominantPeriod bootstrapFits'],
  ])('%s has the bits of the synchronous call', async (_, plan, expected) => {
    const { kinds, executor } = remote();
    expect(encode(await runPlan(plan(), { executor }))).toBe(encode(runNow(plan())));
    expect([...new Set(kinds)].join(' ')).toBe(expected);
  });

  it('assess has the same bits, and starts its curves before its hazard', async () => {
    const options = {
      study: smallStudy({ structures: MIXED_STUDY.structures }),
      records: pulses.slice(0, 2),
    };
    const { kinds, executor } = remote();
    let before;
    const onProgress = ({ stage }) => stage === 'Hazard' && (before ??= [...kinds]);
    expect(encode(await assess({ ...options, executor, onProgress }))).toBe(encode(await assess(options)));
    expect(before).toEqual(expect.arrayContaining(['traceRecord', 'scaledFrameResponses']));
  });

  it('refuses a job whose options are not those of its kind', () => {
    const { error } = performJob({
      kind: 'pairSpectrum',
      options: { pair: [], periods: [1], measure: 'srss' },
    });
    expect(error).toMatchObject({ code: 'invalid-input', message: expect.stringMatching(/^pair: /) });
  });
});
