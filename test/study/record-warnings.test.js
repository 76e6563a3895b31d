import { expect, it } from 'vitest';
import { explainsMissingResult, warning } from '../../bindings/common/warnings.js';
import { assess, targetDisplacement } from '../../bindings/index.js';
import { buildSuite } from '../../bindings/pulse/suite.js';
import { simulateTargets } from '../../bindings/study/stages/simulation.js';
import { said } from '../hazard/worked.js';
import { noise } from '../support/motions.js';
import { CHARACTERISTIC, FOUR_STOREY, paperSetting, smallStudy } from '../support/studies.js';

const records = [1, 2].map((seed) => noise(seed, { count: 400 }));

it('passes on what was said of a record only if it is used', async () => {
  const warnings = records.map(({ name }) => warning('uncorrected-record', `${name}: it may drift.`));
  const result = await assess({
    study: smallStudy({ records: { exclude: ['noise-2'] } }),
    records,
    warnings,
  });
  expect(said(result, 'uncorrected-record')).toBe('noise-1: it may drift.');
});

it("does not count the mean of a frame's stand-in oscillator as a missing result", async () => {
  const targets = [
    targetDisplacement({ ...paperSetting(CHARACTERISTIC), pushover: FOUR_STOREY, returnPeriod: 2475 }),
  ];
  const structures = [
    { name: 'curve', targets },
    { name: 'frame', frame: {}, targets: [{ ...targets[0] }] },
  ];
  const { warnings } = await simulateTargets({ control: {} }, structures, buildSuite(records, {}).motions);
  const gaps = warnings.filter(({ code }) => code === 'simulation-unavailable');
  expect(gaps.map(explainsMissingResult)).toEqual([true, false]);
});
