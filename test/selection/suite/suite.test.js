import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  classifyPulse,
  designSpectrum,
  designSuite,
  disaggregate,
  readRecords,
  responseSpectrum,
  rotatedSpectrum,
  rotatePair,
  writeRecord,
} from '../../../bindings/index.js';
import { suiteHtml } from '../../../bindings/report/index.js';
import { runNow } from '../../../bindings/common/jobs/plan.js';
import { matchMean } from '../../../bindings/selection/matching/mean.js';
import { choosePairs } from '../../../bindings/selection/suite/choose.js';
import { evenFactors } from '../../../bindings/selection/suite/scaling.js';
import { workspace } from '../../support/cli.js';
import { close, worstGap } from '../../support/close.js';
import { describeInCi } from '../../support/needs.js';
import { describeWithShared, sharedCsv, sharedJson, sharedRecord } from '../../support/shared.js';
import { kinds, LIBRARY, madePair, rsn } from './library.js';

// MCE_R is 0.6 g up to 0.75 s, and 0.45/T beyond.
const ASCE = { code: 'asce-7-22', spectrum: { type: 'asce-7-two-period', sds: 0.4, sd1: 0.3, tl: 8 } };
const EC8 = { code: 'ec8', spectrum: { type: 'ec8-type-1', ground: 'B', ag: 0.15 } };
const TBDY = { code: 'tbdy-2018', spectrum: { type: 'tbdy-2018', ss: 0.5, s1: 0.3, ground: 'ZB' } };
const design = (suite, study = {}, records = LIBRARY) =>
  designSuite({ study: { version: 1, ...study, suite: { ...ASCE, periods: [0.4, 1], ...suite } }, records });
const rule = ({ suite }, name) => suite.rules.find((own) => own.name === name);
const mean = (values) => values.reduce((a, b) => a + b) / values.length;
const PERIODS = [0.4, 0.47, 0.55, 0.63, 0.75, 0.88, 1];
const MCE = PERIODS.map((period) => Math.min(0.6, 0.45 / period));
const meanOver = (records, measure, target) =>
  target.map((sa, j) => mean(records.map((pair) => measure(pair, [PERIODS[j]]))) / sa);
const rotD100 = (pair, periods) => rotatedSpectrum({ pair, periods }).rotD100[0];
const components = (pair, periods) => pair.map((record) => responseSpectrum({ record, periods }).psa[0]);
const site = (y) => ({
  site: { x: 45, y, vs30: 400 },
  faults: [
    {
      name: 'Main',
      trace: [
        [0, 0],
        [40, 0],
      ],
      magnitudes: { type: 'characteristic', magnitude: 6.5, rate: 0.005 },
    },
  ],
});

describe('a scaled suite', () => {
  it('meets MCE_R under ASCE 7 with the least factor, and has the pulses asked for', () => {
    const result = design({ pulseCount: 3 });
    const { suite, records } = result;
    expect(suite.rules.map(({ name, passes }) => [name, passes])).toEqual([
      ['mean spectrum', true],
      ['average ratio', true],
      ['number of pairs', true],
    ]);
    expect(Math.min(...suite.rules.slice(0, 2).map(({ ratio, limit }) => ratio / limit))).toBeWithin(
      1.001,
      1e-5,
    );
    for (const ratio of meanOver(records, rotD100, MCE))
      expect(ratio).toBeGreaterThan(suite.rules[0].ratio - 0.002);
    const verdicts = records.map((pair) => classifyPulse({ pair }).isPulse);
    expect([verdicts, suite.pairs.map(({ isPulse }) => isPulse)]).toEqual(
      Array(2).fill([...Array(3).fill(true), ...Array(8).fill(false)]),
    );
    expect(kinds(result)).toEqual(
      expect.arrayContaining(['no-compliance', 'not-fault-normal', 'target-level', 'range-unchecked']),
    );
  });

  it('checks the mean of the components and the PGA under Eurocode 8', () => {
    const result = design({ ...EC8, count: 3, pulseCount: 0 });
    const target = designSpectrum({ spectrum: EC8.spectrum, periods: PERIODS }).sa;
    const ratios = meanOver(result.records, (pair, periods) => mean(components(pair, periods)), target);
    expect(ratios[0]).toBeWithin(result.suite.mean[0] / 0.45, 1e-9);
    expect(rule(result, 'peak ground acceleration').ratio).toBeWithin(
      mean(result.records.flatMap((pair) => components(pair, [0]))) / 0.18,
      1e-9,
    );
    expect([result.suite.passes, rule(result, 'mean spectrum').limit]).toEqual([true, 0.9]);
    expect(kinds(result)).toContain('few-records');
    const table = design({
      ...EC8,
      spectrum: { type: 'table', periods: [0.3, 2], sa: [0.4, 0.2] },
      count: 3,
    });
    expect(rule(table, 'peak ground acceleration')).toMatchObject({ ratio: null, passes: false });
  });

  it('checks the SRSS and the earthquakes under TBDY', () => {
    const result = design(TBDY);
    expect(rule(result, 'mean spectrum')).toMatchObject(
      close({ ratio: 1.3013, limit: 1.3, passes: true }, 1e-5),
    );
    expect(result.suite.mean[0]).toBeWithin(
      mean(result.records.map((pair) => Math.hypot(...components(pair, [0.4])))),
      1e-9,
    );
    const oneEvent = [1, 2, 3, 4].flatMap((number) => madePair(number, { event: 'One' }));
    expect(() => design({ ...TBDY, count: 4 }, {}, oneEvent)).toThrow(
      /needs 4 pairs, and it has 4 .* at most 3 may come from one earthquake/,
    );
    expect(
      rule(
        design({ ...TBDY, count: 4, limits: { perEarthquake: 4 } }, {}, oneEvent),
        'pairs of one earthquake',
      ),
    ).toMatchObject({ ratio: 4 / 3, passes: false });
  });

  it('never passes a rule that is not met', () => {
    const few = design({ count: 2, firstModePeriods: [1, 2] });
    expect(few.suite.passes).toBe(false);
    expect(few.suite.rules.slice(2).map(({ name, ratio, passes }) => [name, ratio, passes])).toEqual([
      ['number of pairs', 2 / 11, false],
      ['range of periods', 0.25, false],
    ]);
    expect(few.warnings[0]).toMatchObject({ kind: 'rule-not-met', severity: 'critical' });
    const [{ scale }] = design({ count: 1, keep: ['RSN1'] }).suite.pairs;
    const capped = design({ count: 1, keep: ['RSN1'], limits: { scale: [0.1, scale / 2] } });
    expect([capped.suite.pairs[0].scale, rule(capped, 'mean spectrum').passes]).toEqual([scale / 2, false]);
    expect(design({ count: 1, spectrum: { ...ASCE.spectrum, level: 'design' } }).warnings).toContainEqual(
      expect.objectContaining({ kind: 'target-level', severity: 'critical' }),
    );
  });

  it('only checks pairs that are given with their factors', () => {
    const { suite, records } = design({
      keep: [
        { record: 'RSN11', scale: 2 },
        { record: 'RSN2_Q2_S090', scale: 0.5 },
      ],
    });
    expect(suite.pairs.map((pair) => [rsn(pair), pair.scale, pair.orientation])).toEqual([
      [11, 2, 'recorded'],
      [2, 0.5, 'recorded'],
    ]);
    expect(records[1][1].acceleration).toEqual(LIBRARY[3].acceleration.map((value) => value / 2));
  });

  it('replaces rejected pairs in turn, and leaves the others as they were', () => {
    const settings = { count: 6, pulseCount: 2 };
    const first = design(settings).suite;
    const second = design({ ...settings, replace: [first.pairs[3].name] });
    const third = design({
      ...settings,
      replace: [first.pairs[3].name, `RSN${rsn(second.suite.pairs[3])}`],
    }).suite;
    for (const { pairs, rules } of [second.suite, third]) {
      expect(pairs.toSpliced(3, 1)).toEqual(first.pairs.toSpliced(3, 1));
      expect([pairs[3].isPulse, rules[0].passes, rules[1].passes]).toEqual([false, true, true]);
    }
    expect(new Set([first, second.suite, third].map(({ pairs }) => pairs[3].name)).size).toBe(3);
    expect(third.replaced.map(({ replacement }) => replacement)).toEqual([
      second.suite.pairs[3].name,
      third.pairs[3].name,
    ]);
    expect(() => design({ ...settings, replace: ['RSN99'] })).toThrow(
      /replace: expected "RSN99" to name one pair/,
    );
  });
});

describe('the shape of the mean', () => {
  const shaped = (shape) => ({
    pair: [],
    shape,
    scale: 2,
    misfit: Math.abs(Math.log(shape[0])),
    verdict: {},
  });
  const brief = { grid: [1, 2], count: 2, limits: { scale: [0.25, 4] } };

  it('is evened out by pairs that make up for each other, before pairs that fit well alone', () => {
    const pool = [
      [1.2, 1 / 1.2],
      [1.25, 0.8],
      [1 / 1.3, 1.3],
      [3, 1 / 3],
      [1 / 3, 3],
    ].map(shaped);
    expect(
      choosePairs(pool, [], brief)
        .map(({ candidate }) => pool.indexOf(candidate))
        .sort(),
    ).toEqual([1, 2]);
  });

  it('is evened out by single factors only where it is uneven, and by at most 1.5', () => {
    const factors = (...shapes) => evenFactors(shapes.map(shaped), brief);
    expect(factors([1.3, 1 / 1.3], [0.85, 1 / 0.85])).toEqual([2, 2]);
    const [first, second] = factors([1.6, 0.625], [0.8, 1.25]);
    expect((1.6 * first + 0.8 * second) / (0.625 * first + 1.25 * second)).toBeWithin(1.08, 0.075);
    expect(factors([1.2, 1 / 1.2], [3, 1 / 3])[1]).toBe(2 / 1.5);
  });
});

describe('the library', () => {
  const catalogue = [
    { file: 'RSN1_Q1_S000', magnitude: 7, rrup: 5, vs30: 300, strike: 20 },
    { file: 'x/RSN2_Q2_S090.csv', magnitude: 6, rjb: 5, vs30: 300 },
    { file: 'other', rsn: 3, magnitude: 7, rrup: 102, rjb: 5, vs30: 300 },
    { file: 'RSN4_Q4_S000', magnitude: 7, rrup: 5, vs30: 900 },
    { file: 'RSN5_Q5_S000', magnitude: 7, rrup: 5, vs30: 300, lowestFrequency: 1.1 },
    { file: 'RSN11_Q11_S000', magnitude: 7.5, rjb: 20, vs30: 200 },
  ];
  const limits = { magnitude: [6.5, 7.5], distance: [0, 20], vs30: [200, 500] };

  it('is cut to the limits, and says what is missing', () => {
    expect(design({ count: 2, limits }, { records: { catalogue } }).suite.pairs.map(rsn).sort()).toEqual([
      1, 11,
    ]);
    expect(() => design({ count: 3, pulseCount: 1, limits }, { records: { catalogue } })).toThrow(
      /needs 2 pairs without a pulse, and it has 1 .*1 pair with a magnitude outside 6.5 to 7.5; 1 pair with a distance outside 0 to 20; 1 pair with a vs30 outside 200 to 500; 1 pair filtered too high for 1 s; 9 pairs with no magnitude/,
    );
    expect(() => design({ limits: { scale: [3.9, 4] } })).toThrow(
      /15 pairs needing a factor outside 3.9 to 4/,
    );
    expect(
      design({ count: 1, pulseCount: 1, limits: { pulsePeriod: [1.9, 2.5] } }).suite.pairs.map(rsn),
    ).toEqual([14]);
  });

  it('is turned to the fault where its strike is known, and else to the pulse', () => {
    const { suite, records } = design(
      { count: 3, keep: ['RSN1', 'RSN11', 'RSN2'] },
      { records: { catalogue } },
    );
    expect(suite.pairs.map(({ orientation }) => orientation)).toEqual(['fault-normal', 'pulse', 'recorded']);
    expect(records.flat().map(({ name }) => name.replace(/_RSN.*_S/, ''))).toEqual([
      '01_FN',
      '01_FP',
      '02_pulse_H1',
      '02_pulse_H2',
      '03_recorded_H1',
      '03_recorded_H2',
    ]);
    ['fault-normal', 'fault-parallel'].forEach((to, k) => {
      const { record } = rotatePair({ pair: LIBRARY.slice(0, 2), to, strike: 20 });
      expect(records[0][k].azimuth).toBe(record.azimuth);
      expect(
        worstGap(
          records[0][k].acceleration,
          record.acceleration.map((value) => value * suite.pairs[0].scale),
        ),
      ).toBeLessThan(1e-12);
    });
    expect(Math.abs(records[1][0].azimuth - 30)).toBeLessThan(10);
  });

  it('is classified after it is scaled', () => {
    const weak = madePair(11, { pulse: 1, size: 2 }).map((record) => ({
      ...record,
      acceleration: record.acceleration.map((value) => value / 5),
    }));
    expect(classifyPulse({ pair: weak }).isPulse).toBe(false);
    expect(
      design({ count: 1, pulseCount: 1, limits: { scale: [1, 10] } }, {}, weak).suite.pairs[0].isPulse,
    ).toBe(true);
  });
});

describe('the site', () => {
  it('gives the share of pulses from its hazard, and the range from its structure', () => {
    const structures = [{ name: 'A', oscillator: { period: 0.6, yieldSa: 0.2 } }];
    const { suite } = design({ count: 4, periods: undefined }, { ...site(3), structures });
    const { pulseProbability } = disaggregate({ ...site(3), period: 0.6, level: 0.6 });
    expect(suite.pulses).toMatchObject({
      probability: expect.closeTo(pulseProbability, 12),
      wanted: Math.round(4 * pulseProbability),
    });
    expect([suite.periods[0], suite.periods.at(-1), suite.nearFault]).toEqual([0.12, 1.2, true]);
  });

  it('spreads the pulses over the periods of its hazard', () => {
    // The median Tp of M 6.5 is about 2 s, so one pulse lies on each side of that.
    const periods = design({ count: 2, pulseCount: 2 }, site(3)).suite.pairs.map(
      ({ pulsePeriod }) => pulsePeriod,
    );
    const median = Math.exp(mean(periods.map(Math.log)));
    expect([periods[0] < periods[1], median > 1.1 && median < 2.6]).toEqual([true, true]);
  });

  it.each([
    ['nist-2011', 5, 1, 0.786, false],
    ['nist-2011', 10, 1.5, 0.737, false],
    ['hayden-2014', 5, 1, 0.633, true],
    ['hayden-2014', 10, 1.5, 0.448, true],
  ])('may be a scenario for %s', (model, distance, epsilon, share, unconfirmed) => {
    const result = design({ count: 1, scenario: { model, distance, epsilon } }, {}, LIBRARY.slice(18, 22));
    expect(result.suite.pulses.probability).toBeCloseTo(share, 3);
    expect(kinds(result).includes('unconfirmed-model')).toBe(unconfirmed);
  });

  it('balances the two directions away from faults', () => {
    const lopsided = [1, 2, 3, 4].flatMap((number) => {
      const [first, second] = madePair(Math.ceil(number / 2));
      const own = (record, factor) => ({
        ...record,
        name: `${number}-${record.azimuth}`,
        station: `S${number}`,
        acceleration: record.acceleration.map((value) => value * factor * (1 + number / 100)),
      });
      return [own(first, 1), own(second, 0.5)];
    });
    const result = design({ count: 4, pulseCount: 0 }, site(10.5), lopsided);
    expect([result.suite.nearFault, rule(result, 'directions').passes]).toEqual([false, true]);
    expect(result.records.map(([first]) => first.azimuth).sort()).toEqual([0, 0, 90, 90]);
  });
});

describe('a matched suite', () => {
  it('has its mean at 1.1 times MCE_R, with its pulses and its scatter', () => {
    const result = design({ count: 5, pulseCount: 2, match: 'mean' });
    const { suite, records, seeds } = result;
    for (const ratio of meanOver(records, rotD100, MCE))
      expect([ratio >= 1.1, ratio <= 1.135]).toEqual([true, true]);
    expect(suite.pairs.map(({ pulseKept }) => pulseKept)).toEqual([true, true, null, null, null]);
    expect(mean(suite.scatter) / mean(suite.seedScatter)).toBeWithin(1, 0.12);
    expect(rule(result, 'pulses kept')).toMatchObject({ ratio: 1, passes: true, source: 'unconfirmed' });
    expect(kinds(result)).toEqual(expect.arrayContaining(['unconfirmed-model', 'matched-suite']));
    expect(Math.max(...suite.pairs.map(({ change }) => change.finalDisplacement))).toBeLessThan(1e-9);
    const source = LIBRARY.find((record) => suite.pairs[4].name.startsWith(record.name));
    expect(seeds[4][0].acceleration[250]).toBeWithin(suite.pairs[4].scale * source.acceleration[250], 1e-12);
  });

  it('leaves a pair that may not change, and has the others make up for it', () => {
    // No result has the first one's pulse, and the others are not held to theirs.
    const found = { isPulse: true, pulsePeriod: 100, angle: 0 };
    const seeds = [1, 2, 3].map((number) => ({ pair: madePair(number), found, hasPulse: number === 1 }));
    const level = 1.1 * mean(seeds.map(({ pair }) => rotD100(pair, [0.55])));
    const pairs = runNow(matchMean(seeds, [0.5, 0.6], { corners: [], sa: () => level }, true));
    expect(pairs[0]).toBe(seeds[0].pair);
    for (const period of [0.5, 0.55, 0.6])
      expect(mean(pairs.map((pair) => rotD100(pair, [period])))).toBeWithin(level, 0.02);
  });

  it('may have each component matched, under TBDY', () => {
    const { records, suite } = design({ ...TBDY, count: 2, pulseCount: 0, match: 'each' });
    expect(suite.rules[0]).toMatchObject(close({ ratio: 1.001, limit: 1 }, 1e-6));
    // SDS = 0.45 g and SD1 = 0.24 g.
    expect(records.flatMap((pair) => components(pair, [0.8]))).toEqual(close(Array(4).fill(0.3), 0.06));
  });

  it('fails where a pulse is lost near a fault, unless asked to keep it', () => {
    const settings = { count: 1, keep: ['RSN11'], periods: [0.5, 4], match: 'each' };
    const lost = design(settings);
    expect([rule(lost, 'pulses kept').passes, lost.suite.pairs[0].pulseKept]).toEqual([false, false]);
    expect(kinds(lost)).toContain('pulse-lost');
    expect(design({ ...settings, keepPulse: true }).suite.pairs[0].pulseKept).toBe(true);
  });
});

it.each([
  [{ code: 'ec8', spectrum: undefined }, /ec8 has no site-specific MCE_R/],
  [{ spectrum: undefined }, /expected a target, or a site/],
  [{ periods: undefined }, /expected periods, firstModePeriods or a structure/],
  [{ pulseCount: 12 }, /pulseCount: expected at most the count of 11/],
  [{ keep: ['RSN1', { record: 'RSN2', scale: 1 }] }, /a scale for every pair/],
  [{ keep: ['RSN1', 'RSN1_*'] }, /each pair once/],
  [{ keep: ['RSN1*'] }, /to name one pair of the library, found 7/],
  [{ spectrum: { type: 'table', periods: [0.5, 2], sa: [1, 1] } }, /needed at 0.4 s/],
])('refuses a suite with %j', (suite, cause) => expect(() => design(suite)).toThrow(cause));

it("reports users' text as text, and a failure first", () => {
  const records = madePair(1, { event: '<b>Quake' });
  const page = suiteHtml(design({ count: 1 }, { title: '<script>' }, records));
  expect(page).not.toMatch(/<script|<b>/);
  expect(page).toMatch(/DOES NOT MEET[^]*NOT MET[^]*&#60;b&#62;Quake[^]*Arias/);
});

describeInCi('nearfault suite', () => {
  it('writes pairs that read back, and clears a replaced one away', () => {
    const files = Object.fromEntries(
      LIBRARY.map((record) => [`library/${record.name}`, writeRecord({ record, format: 'at2' })]),
    );
    const study = { version: 1, suite: { ...ASCE, periods: [0.4, 1], count: 2, pulseCount: 1 } };
    const { run, json, path } = workspace({
      ...files,
      'library/bare.txt': '0 0.1\n0.01 0.2\n0.02 0.1\n0.03 0\n',
      'study.json': study,
    });
    const command = ['suite', 'study.json', '--records', 'library', '--out', 'out', '--to', 'csv'];
    const first = json(...command);
    const written = first.records.map(
      ({ file }) => readRecords({ name: file, data: readFileSync(path(file)) }).records[0],
    );
    expect(mean([0, 2].map((i) => rotD100(written.slice(i, i + 2), [0.4])))).toBeWithin(
      first.suite.mean[0],
      1e-4,
    );
    expect(run(...command).stderr).toMatch(/exists already/);
    writeFileSync(path('out/records/mine.txt'), 'mine');
    const { status, stdout, stderr } = run(
      ...command,
      '--replace',
      `RSN${rsn(first.suite.pairs[1])}`,
      '--force',
      '--strict',
    );
    expect([status, stdout, stderr]).toEqual([
      1,
      expect.stringMatching(/DOES NOT MEET[^]* replaces /),
      expect.stringMatching(/mine\.txt/),
    ]);
    expect(readdirSync(path('out/records'))).toHaveLength(5);
  });
});

describeWithShared('suites of recorded pairs', () => {
  it.each([0, 1, 2])("agree with EzGM's check, case %i", (index) => {
    const { code, target, firstModePeriods, range, pairs, ezgm, fineGrid } = sharedJson(
      'reference/design-motions/suite-checks.json',
    ).suites[index];
    const { sms, sm1, sds = sms / 1.5, sd1 = sm1 / 1.5, tl = 6 } = target;
    const spectrum = target.type ? target : { type: 'asce-7-two-period', sds, sd1, tl };
    const keep = pairs.map(({ files, scale }) => ({ record: files[0], scale }));
    const records = pairs.flatMap(({ files }) =>
      files.map((file) => ({ ...sharedRecord(file), name: file.split('/')[1] })),
    );
    const result = design(
      { code: code === 'asce-7' ? 'asce-7-22' : code, spectrum, firstModePeriods, periods: undefined, keep },
      {},
      records,
    );
    expect([result.suite.periods[0], result.suite.periods.at(-1), result.suite.mean.at(-1)]).toEqual(
      close([...range, ezgm.mean.at(-1)], 0.001),
    );
    expect(rule(result, 'mean spectrum').ratio).toBeWithin(fineGrid.lowestRatio, 0.001);
    if (code === 'asce-7')
      expect(rule(result, 'average ratio').ratio).toBeWithin(fineGrid.averageRatio, 0.001);
    if (code === 'ec8')
      expect(result.suite.rules.slice(0, 2)).toMatchObject([
        { passes: false },
        close({ ratio: ezgm.pgaRatio }, 0.001),
      ]);
  });

  describeInCi('eleven of them', () => {
    it('are selected as the prototype selects them, and lie from 0.9 to 1.15 times the target', () => {
      const files = sharedCsv('records/index.csv').flatMap(({ file, rsn: number }) =>
        number && number !== 879 ? file : [],
      );
      const records = files.map((file) => ({ ...sharedRecord(file), name: file.split('/')[1] }));
      const { suite } = design(
        { spectrum: { ...ASCE.spectrum, sds: 1.2, sd1: 0.8 }, periods: [0.2, 4], pulseCount: 8 },
        {},
        records,
      );
      expect(new Set(suite.pairs.map(rsn))).toEqual(
        new Set([165, 1116, 1504, 828, 1605, 1484, 1511, 178, 161, 316, 900]),
      );
      expect(suite.mean.map((sa, j) => sa / suite.target[j])).toEqual(
        close(
          suite.mean.map(() => 1.025),
          0.12,
        ),
      );
    });

    it('keep every pulse when their mean is matched', () => {
      const records = sharedCsv('reference/design-motions/mean-matching.csv').flatMap(({ files }) =>
        files.split(' ').map((file) => ({ ...sharedRecord(file), name: file.split('/')[1] })),
      );
      const { suite } = design(
        { spectrum: { ...ASCE.spectrum, sds: 1.2, sd1: 0.8 }, periods: [0.2, 4], match: 'mean' },
        {},
        records,
      );
      expect(suite.pairs.filter(({ pulseKept }) => pulseKept)).toHaveLength(9);
      expect(suite.mean.map((sa, j) => sa / suite.target[j])).toEqual(
        close(
          suite.mean.map(() => 1.1175),
          0.0156,
        ),
      );
      expect(suite.scatter.map((own, j) => own / suite.seedScatter[j])).toEqual(
        close(
          suite.mean.map(() => 1.025),
          0.12,
        ),
      );
    });
  });
});
