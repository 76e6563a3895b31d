import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { assess, designSpectrum } from '../../bindings/index.js';
import { reportFiles } from '../../bindings/report/index.js';
import { summaryText } from '../../bindings/report/terminal.js';
import { workspace } from '../support/cli.js';
import { bilinear, portal, steelFrame } from '../support/frames.js';
import { noise, pulseRecord } from '../support/motions.js';
import { smallStudy } from '../support/studies.js';

// Past the corner, N2's target is the elastic one: at 1 s, Sa × 0.248405 m.
const PER_G = 0.248405;
const oscillator = { period: 1, yieldSa: 0.2 };
const flat = (sa) => ({ type: 'table', periods: [0.05, 6], sa: [sa, sa], cornerPeriod: 0.1 });
const code = (sa) => ({ spectrum: flat(sa), procedures: ['n2'] });
const alone = (structure, more) =>
  assess({ study: { version: 1, structures: [{ name: 'S', ...structure }], ...more } });
const atSite = (structure, more, records) =>
  assess({ study: smallStudy({ structures: [{ name: 'S', ...structure }], ...more }), records });
const checksIn = ({ structures }) => structures[0].checks;
const demands = (check) => Object.fromEntries(check.demands.map(({ basis, demand }) => [basis, demand]));

describe('with a code spectrum alone', () => {
  it('gives a verdict on each side of the limit, and a report', async () => {
    const checks = [0.0994, 0.0993].map((limit) => ({ name: `<b>${limit}`, limit, ...code(0.4) }));
    const assessment = await alone({ oscillator, checks });
    expect(checksIn(assessment)).toMatchObject(
      [true, false].map((passes, i) => ({
        measure: 'displacement',
        demand: expect.closeTo(0.4 * PER_G, 6),
        ratio: expect.closeTo((0.4 * PER_G) / checks[i].limit, 5),
        passes,
        governedBy: 'code-spectrum',
        notes: ['It leaves out directivity.'],
      })),
    );
    expect(summaryText(assessment)).toMatch(
      /1 of the 2 checks fails:\n {2}PASS .* 100 % .*\n {2}FAIL .* 101 % .*after N2/,
    );
    const files = reportFiles({ assessment });
    expect(files['report.html']).toMatch(/&#60;b&#62;0.0993<\/td><td[^>]*>FAIL<.*Neither directivity/s);
    expect(files['report.html']).not.toMatch(/NaN|undefined|Infinity|<b>|compliant/);
    expect(files['checks.csv']).toContain('false,code-spectrum');
  });

  it("takes the largest of the study's procedures, and names the limit states that it exceeds", async () => {
    const collapse = { limitStates: [0.02, 0.04].map((demand) => ({ name: `at ${demand}`, demand })) };
    const structure = {
      oscillator: { period: 0.5, yieldSa: 0.1 },
      checks: [{ name: 'c', limit: '5 cm' }],
      collapse,
    };
    const assessment = await alone(structure, { static: { spectrum: flat(0.4), vs30: 400 } });
    // After ASCE 41, C1 = 1 + 3/(90 × 0.25) and C2 = 1 + (3/0.5)²/800. The others give less.
    expect(checksIn(assessment)[0]).toMatchObject({ limit: 0.05, demands: [{ procedure: 'asce-41' }] });
    expect(checksIn(assessment)[0].demand).toBeWithin(0.1 * PER_G * 1.184333, 1e-5);
    expect(summaryText(assessment)).toContain(
      'moves 2.9 cm, after ASCE 41. That exceeds its limit state at 0.02 (2.0 cm).',
    );
  });

  it("says so where a check's own spectrum asks less than the study's", async () => {
    const checks = [0.2, 0.6].map((sa) => ({ name: `${sa}`, limit: 1, spectrum: flat(sa) }));
    const [less, more] = checksIn(await alone({ oscillator, checks }, { static: code(0.4) }));
    expect(less.demand).toBeWithin(0.2 * PER_G, 1e-5);
    expect([less, more].map(({ notes }) => notes.join().includes('demands more'))).toEqual([true, false]);
  });

  it('never passes without a demand, or where the procedure is not permitted', async () => {
    const failing = async (last, sa, procedures) => {
      const pushover = { period: 1, weight: 1000, c0: 1, curve: [[0.2 * PER_G, 200], last] };
      const checks = [{ name: 'c', limit: 5, spectrum: flat(sa), procedures }];
      return checksIn(await alone({ pushover, checks }, { site: { x: 0, y: 0, vs30: 400 } }))[0];
    };
    expect(await failing([0.08, 210], 0.4, ['n2'])).toMatchObject({
      demand: null,
      ratio: null,
      passes: false,
    });
    const unstable = await failing([0.3, 20], 0.8, ['fema-440']);
    expect(unstable).toMatchObject({ demand: expect.any(Number), passes: false });
    expect(unstable.notes[0]).toContain('dynamic instability');
  });

  it("turns a frame's target into its largest storey drift", async () => {
    const checks = [{ name: 'c', limit: '2 %', ...code(0.1) }];
    const assessment = await alone({ frame: portal({ column: { hinge: bilinear(1e5, 0.005) } }), checks });
    // Elastic: 0.1 g × 5e4 kg over 24 EI/h³ = 7.5e6 N/m, in a storey of 4 m.
    expect(checksIn(assessment)[0]).toMatchObject({ measure: 'storey-drift', limit: 0.02, passes: true });
    expect(checksIn(assessment)[0].demand).toBeWithin(0.00163444, 1e-4);
    expect(reportFiles({ assessment })['report.html']).not.toMatch(/NaN|undefined|Infinity/);
    const doubted = async (count) =>
      checksIn(await alone({ frame: steelFrame({ count }), checks }))[0]
        .notes.join()
        .includes('higher modes');
    expect([await doubted(3), await doubted(4)]).toEqual([false, true]);
  });

  it.each([
    [{ oscillator }, { limit: 0.1 }, 'found neither'],
    [{ oscillator }, { limit: 0.1, returnPeriod: 475 }, 'no faults or official curves'],
    [{ oscillator }, { limit: 0.1, returnPeriod: 475, procedures: ['n2'] }, 'a spectrum beside them'],
    [{ frame: portal() }, { limit: 2, ...code(0.1) }, 'Write 2 % as 0.02'],
  ])('refuses a check that can have no verdict (%#)', async (structure, check, words) => {
    await expect(alone({ ...structure, checks: [{ name: 'c', ...check }] })).rejects.toThrow(words);
  });
});

describe('at a site', () => {
  const checks = [{ name: 'c', limit: 0.3, returnPeriod: 975 }];
  const hazard = { periods: [1], returnPeriods: [475] };

  it("rests on the near-source target, at the check's own return period", async () => {
    const assessment = await atSite({ oscillator, checks }, { hazard });
    const [[check], [, target]] = [checksIn(assessment), assessment.structures[0].targetDisplacements];
    expect([target.returnPeriod, check.governedBy, check.demand]).toEqual([
      975,
      'near-source',
      target.nearSource,
    ]);
    expect(check.notes).toEqual([expect.stringContaining('listed sources alone')]);
    expect(summaryText(assessment)).toContain('CRITICAL: The hazard is that of the listed faults alone');
  });

  it('is never below the code spectrum, which directivity raises by the ratio of the hazard', async () => {
    const assessment = await atSite({ oscillator, checks }, { hazard, static: code(1.1) });
    const { classical, nearSource } = assessment.hazard.uniformHazard[1];
    const [check] = checksIn(assessment);
    expect(demands(check)['code-spectrum']).toBeWithin(1.1 * PER_G, 1e-5);
    expect(check.demand).toBeWithin((1.1 * PER_G * nearSource) / classical, 1e-5);
    expect(check.governedBy).toBe('code-spectrum-with-directivity');
    const raised = assessment.hazard.codeSpectra[1];
    expect(raised.nearSource[raised.periods.indexOf(1)]).toBeWithin((1.1 * nearSource) / classical, 1e-9);
    expect(summaryText(assessment)).toMatch(
      /CRITICAL: S: .* at 475 and 975 years is below.*asks for more: 27.3 cm/s,
    );
    expect(reportFiles({ assessment })['report.html']).not.toContain('design value');
    expect(summaryText(await atSite({ oscillator }, { hazard, static: code(0.01) }))).not.toMatch(
      /is below|asks for more/,
    );
  });

  it('is never below the official hazard, and fails outside it', async () => {
    // 0.5 g at 1000 years. Beside the fault's middle the 2011 model lowers short periods.
    const officialCurves = [0.1, 0.3].map((measure) => ({ measure, levels: [0.25, 1], rates: [1e-2, 1e-4] }));
    const more = {
      site: { x: 100, y: 2, vs30: 400 },
      hazard: { periods: [0.2], returnPeriods: [1000], officialCurves, pulseModel: 'shahi-baker-2011' },
    };
    const both = [1000, 50].map((returnPeriod) => ({ name: `${returnPeriod}`, limit: 1, returnPeriod }));
    const [check, outside] = checksIn(await atSite({ oscillator: { period: 0.2 }, checks: both }, more));
    expect(demands(check)['official-hazard']).toBeWithin(0.5 * 0.04 * PER_G, 1e-5);
    expect(check.demand).toBe(Math.max(...Object.values(demands(check))));
    expect(outside).toMatchObject({ demand: null, passes: false });
  });

  it('falls back on the code where the faults are too rare, and fails without one', async () => {
    const frequent = { oscillator, checks: [{ name: 'c', limit: 0.3, returnPeriod: 50 }] };
    expect(checksIn(await atSite(frequent, { static: code(0.4) }))[0]).toMatchObject({
      passes: true,
      governedBy: 'code-spectrum',
    });
    const [check] = checksIn(await atSite(frequent));
    expect([check.passes, check.notes[0]]).toEqual([false, expect.stringContaining('too rare')]);
  });

  it('counts the demand by response history, and fails where collapse is more frequent', async () => {
    const records = [
      ...[1, 2, 3, 4, 5, 6, 7].map((seed) => noise(seed, { count: 300 })),
      ...[1, 2, 4].map(pulseRecord),
    ];
    const run = (yieldSa) =>
      atSite({ oscillator: { period: 1, yieldSa, pDelta: 0.1 }, checks }, { hazard }, records);
    const strong = await run(0.4);
    const { nearSource } = strong.structures[0].demandHazard.returnPeriods[1];
    expect(demands(checksIn(strong)[0])['response-history']).toBe(nearSource);
    expect(nearSource).toBeGreaterThan(0);
    expect(demands(checksIn(await run(0.01))[0])['response-history']).toBeNull();
  });
});

it('finds the corner of a tabulated plateau, whether or not the table holds it', () => {
  const corner = (periods, sa) =>
    designSpectrum({ spectrum: { type: 'table', periods, sa }, periods: [0.3] });
  expect(corner([0, 0.15, 0.47, 0.6], [0.3, 0.8, 0.8, 0.62])).toMatchObject({
    cornerPeriod: expect.closeTo(0.47, 12),
    warnings: [],
  });
  // 0.6 s × 0.7 g = 0.525 s × 0.8 g.
  expect(corner([0.2, 0.4, 0.6, 1], [0.8, 0.799, 0.7, 0.42]).cornerPeriod).toBeCloseTo(0.525, 12);
  for (const sa of [
    [0.7, 0.8, 0.7, 0.42],
    [0.8, 0.7, 0.8, 0.42],
  ])
    expect(corner([0.2, 0.4, 0.6, 1], sa).warnings).toHaveLength(1);
});

it('exits 1 on a failed check only under --strict, and reads a spectrum from a file', () => {
  const checks = [
    { name: 'c', limit: 0.09, spectrum: { type: 'file', file: 'code.csv', cornerPeriod: 0.1 } },
  ];
  const { run, path } = workspace({
    'code.csv': 'T (s),Sa (g)\n0.05,0.4\n6,0.4\n',
    's.json': { version: 1, structures: [{ name: 'S', oscillator, checks }] },
  });
  expect([run('assess', 's.json').status, run('assess', 's.json', '--strict', '--out', 'r').status]).toEqual([
    0, 1,
  ]);
  expect(readFileSync(path('r/checks.csv'), 'utf8')).toContain('S,c,,0.09,0.09936');
});
