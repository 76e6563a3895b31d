import { expect, it } from 'vitest';
import { assess } from '../../bindings/index.js';
import { reportFiles } from '../../bindings/report/index.js';
import { summaryText } from '../../bindings/report/terminal.js';
import { bilinear, portal } from '../support/frames.js';
import { noise, pulseRecord } from '../support/motions.js';
import { FOUR_STOREY, smallStudy } from '../support/studies.js';

const sound = { name: 'sound', oscillator: { period: 0.5, yieldSa: 0.6, pDelta: 0.1 } };
const records = [...[1, 2, 3].map((seed) => noise(seed, { count: 300 })), pulseRecord(2)];

// The default ground-motion model ends at 10 s. The portal's period is 0.513 s × √(2.5e7 / 5e4) = 11.5 s.
const slowFrame = portal({ column: { hinge: bilinear(1e5) } });
slowFrame.storeys[0].mass = 2.5e7;

it.each([
  { oscillator: { period: 11, yieldSa: 0.02, pDelta: 0.1 } },
  { pushover: { ...FOUR_STOREY, period: 11 } },
  { frame: slowFrame },
])('gives nulls and a leading warning to a structure beyond the hazard (%#)', async (kind) => {
  const run = (...structures) => assess({ study: smallStudy({ structures }), records });
  const assessment = await run({ name: 'slow', ...kind }, sound);
  const [slow, other] = assessment.structures;
  expect(other).toEqual((await run(sound)).structures[0]);
  expect(other.targetDisplacements[0].nearSource).toBeGreaterThan(0);
  expect(slow).toMatchObject({
    targetDisplacements: [{ returnPeriod: 2475, nearSource: null, ordinary: null, simulated: null }],
    collapse: null,
  });
  expect(assessment.warnings[0]).toMatchObject({
    code: 'target-unavailable',
    message: expect.stringMatching(/^slow cannot be assessed.* 10 s/),
  });
  expect(summaryText(assessment)).toContain('NO RESULT: slow cannot be assessed');
  expect(reportFiles({ assessment })['report.html']).not.toMatch(/NaN|undefined|Infinity/);
});

it('loses only the target whose idealised period leaves the hazard', async () => {
  // The secant at 60 % of the strength is a tenth as stiff as the first slope, so Te is over three times 4 s.
  const curve = [
    [0.002, 100],
    [0.2, 1000],
    [5, 1100],
  ];
  const structures = [{ name: 'cracked', pushover: { period: 4, weight: 4e5, c0: 1, curve } }, sound];
  const { structures: results, warnings } = await assess({ study: smallStudy({ structures }) });
  expect(results.map(({ targetDisplacements }) => targetDisplacements[0].nearSource)).toEqual([
    null,
    expect.any(Number),
  ]);
  expect(warnings[0].message).toMatch(/^cracked, 2475 years: .*idealised curve/);
});

it('selects records for the first structure that can be assessed', async () => {
  const structures = [{ name: 'slow', oscillator: { period: 11 } }, sound];
  const study = smallStudy({ structures, records: { select: { count: 2 } } });
  const { warnings } = await assess({ study, records });
  // 0.5 s over √(1 − 0.1).
  expect(warnings.find(({ message }) => message.includes('were selected')).message).toContain('0.527 s');
});
