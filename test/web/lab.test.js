import { describe, expect, it } from 'vitest';
import { frameResponse, incrementalAnalysis, readStudy, siteHazard } from '../../bindings/index.js';
import { summariseIda } from '../../bindings/risk/ida.js';
import { filmView } from '../../bindings/web/engine/lab/film.js';
import { curvesView } from '../../bindings/web/engine/lab/ida.js';
import { siteSpectrum } from '../../bindings/web/engine/lab/match.js';
import { processView } from '../../bindings/web/engine/lab/process.js';
import { steelFrame } from '../support/frames.js';
import { pulseRecord } from '../support/motions.js';
import { CHARACTERISTIC, paperSetting, smallStudy } from '../support/studies.js';

const byLabel = ({ readings }) => Object.fromEntries(readings.map(({ label, ...rest }) => [label, rest]));

/** Straight curves that collapse at these Sa, or stand up to 50 g where it is null. */
function curves(...capacities) {
  const records = capacities.map((sa, i) => ({
    name: `<${i}>`,
    curve: [{ sa: sa ?? 50, status: 'completed', demand: 0.03 }],
    collapseSa: sa,
    collapse: { sa, status: sa ? 'reached' : 'not-reached', lowerBound: sa ?? 50 },
    limitStates: [],
  }));
  return curvesView({ demand: 'storey-drift', ...summariseIda(1, records, { limitStates: [] }) });
}

describe('an IDA with no site', () => {
  it('gives one record its capacity, and a bound where there is none', () => {
    expect(byLabel(curves(1.234))).toEqual({
      'Collapse capacity, Sa(1 s)': { value: '1.23', unit: 'g' },
      'Storey drift just below it': { value: '3', unit: '%' },
    });
    expect(curves(null).readings).toMatchObject([
      { value: 'over 50', note: 'Not found: still stands' },
      { label: 'Storey drift at that level' },
    ]);
  });

  it('tells whoever runs one record, in a note alone, that there is no fragility', () => {
    const oscillator = { period: 1, yieldSa: 0.2, pDelta: 0.2 };
    const limitStates = [{ name: 'damage', demand: 0.05 }];
    const { warnings } = incrementalAnalysis({
      oscillator,
      records: [pulseRecord(2)],
      limitStates,
      step: 0.5,
    });
    expect(warnings).toMatchObject([{ code: 'collapse-unavailable', severity: 'note' }]);
  });

  it('gives statistics only from seven records up', () => {
    const few = curves(2, 0.5, 1, 1, 1, null);
    expect(few.readings.map(({ value }) => value)).toEqual(['0.5', 'over 50', '6']);
    expect(few.body).not.toMatch(/Median|Probability of collapse|<0>/);
    const enough = curves(2, 0.5, 1, 1, 1, 4, 0.25);
    // The logarithms are 0, ±ln 2 and ±ln 4, so their deviation is ln 2 × √(10/6).
    expect(byLabel(enough)).toMatchObject({
      'Median collapse Sa(1 s)': { value: '1.00' },
      Dispersion: { value: '0.89' },
    });
    expect(enough.body).toContain('Probability of collapse');
  });
});

it("gives the site's near-source spectrum as a target, and says what it leaves out", () => {
  const study = readStudy({ data: JSON.stringify(smallStudy()) });
  const { spectrum, warnings } = siteSpectrum({ study, returnPeriod: 975 });
  const grid = { periods: [2], returnPeriods: [975], levels: [1] };
  const [{ nearSource }] = siteHazard({ ...paperSetting(CHARACTERISTIC), ...grid }).uniformHazard;
  expect(spectrum.sa[spectrum.periods.indexOf(2)]).toBeCloseTo(nearSource, 6);
  expect(warnings[0]).toMatchObject({ kind: 'listed-faults-only', severity: 'critical' });
  expect(() => siteSpectrum({ study, returnPeriod: 50 })).toThrow(/50 years/);
});

describe('a filtered record', () => {
  const record = pulseRecord(2);
  const view = (steps, recording = [record]) => processView({ recording, index: 0, steps });

  it('warns where the filter eats the pulse', () => {
    expect(view([{ type: 'filter', highPass: 1 }]).warnings[0].message).toMatch(/peak velocity falls by/);
  });

  it("changes both of a pair, keeps a known start and invents none, and takes a factor for no filter's doing", () => {
    const steps = [
      { type: 'pad', before: 3 },
      { type: 'scale', factor: 0.5 },
    ];
    const { records, warnings } = view(steps, [record, { ...record, startTime: 100 }]);
    expect(records.map(({ startTime }) => startTime)).toEqual([undefined, 97]);
    expect(warnings).toEqual([]);
  });
});

it("a frame's film can cross to the page, and ends as the library's response does", () => {
  const options = { frame: steelFrame({ count: 2 }), record: pulseRecord(1), scale: 1 };
  const { film, readings } = structuredClone(filmView(options));
  const { hinges, peakDrifts } = frameResponse({ ...options, history: true });
  expect(film.mesh.places.map(({ index }) => film.finalDamage.rotations[index])).toEqual(
    hinges.map(({ peakRotation }) => peakRotation),
  );
  film.drifts.forEach((storey, i) =>
    expect(Math.max(...storey.map(Math.abs)) / peakDrifts[i]).toBeCloseTo(1, 2),
  );
  const { onset, firstYield, largestDrift } = film.moments;
  expect(onset < firstYield && firstYield < largestDrift).toBe(true);
  expect(readings[0].value).toBe('Stands');
});
