import { describe, expect, it } from 'vitest';
import { assess } from '../../bindings/index.js';
import { reportFiles } from '../../bindings/report/index.js';
import { collapseWords, demandWords } from '../../bindings/report/risk-words.js';
import { collapseAlarms } from '../../bindings/study/stages/collapse-alarms.js';
import { noise, pulseRecord } from '../support/motions.js';
import { smallStudy } from '../support/studies.js';

const [RECOMMENDED, PAPER] = ['hazard-consistent', 'kamaris'].map((leadingRisk) => ({
  conventions: { leadingRisk },
  hazard: {},
}));
const target = { nearSource: 0.3, ordinary: 0.2, pulseProbability: 0.5 };
const METHOD = 'moves 30.0 cm, 50 % more than the 20.0 cm without directivity.';

function curve(demand, changes) {
  const at = {
    returnPeriod: 2475,
    nearSource: 0.045,
    ordinary: 0.03,
    intervals: { nearSource: [0.04, 0.052] },
    beyondCollapse: { nearSource: false, ordinary: false },
  };
  return { demand, collapseRates: { nearSource: 1 / 1400 }, returnPeriods: [{ ...at, ...changes }] };
}

function frame(collapsed, demandHazard) {
  const simulated = {
    sa: 0.83,
    pulse: { records: 20, collapsed, peakDrifts: null },
    noPulse: { records: 12, collapsed: 0, peakDrifts: [0.01, 0.02] },
  };
  const drifts = [{ returnPeriod: 2475, pushover: { nearSource: [0.05, 0.01] }, simulated }];
  return {
    name: 'F',
    targetDisplacements: [{ ...target, strengthLost: 0.4 }],
    frame: { drifts },
    collapse: {},
    demandHazard,
  };
}

describe('the demand at a return period', () => {
  it('leads with the response histories under the recommended conventions only', () => {
    const structure = { targetDisplacements: [target], demandHazard: curve('displacement') };
    expect(demandWords(structure, 0, RECOMMENDED)).toBe(
      `moves 4.5 cm by response history (90 % interval 4.0 to 5.2 cm), against 3.0 cm without directivity. By the coefficient method it ${METHOD}`,
    );
    expect(demandWords(structure, 0, PAPER)).toBe(METHOD);
  });

  it("always leads with a frame's own drift and collapses, and says what strength is gone", () => {
    expect(demandWords(frame(13, curve('storey-drift')), 0, PAPER)).toBe(
      'drifts 4.5 % by response history (90 % interval 4 to 5.2 %), against 3 % without directivity. ' +
        'It collapses under 13 of the 32 motions scaled to this level, 0.83 g. ' +
        `By the coefficient method it ${METHOD} Its largest drift is then 5 %, in storey 1. ` +
        'That target is on the descending branch, where 40 % of its strength is gone.',
    );
    expect(demandWords(frame(13, null), 0, RECOMMENDED)).toMatch(
      /^collapses under half or more of the motions with a pulse. It drifts 2 % without a pulse, as medians/,
    );
    expect(demandWords(frame(0, curve('storey-drift')), 0, PAPER)).toContain('under none of the 32');
  });

  it('gives no number where collapse comes first, and raises the alarm', () => {
    const beyond = curve('storey-drift', { nearSource: null, beyondCollapse: { nearSource: true } });
    expect(demandWords(frame(4, beyond), 0, RECOMMENDED)).toMatch(
      /^collapses more often than that, once in 1400 years. It drifts 3 % without/,
    );
    const alarms = (structure) =>
      collapseAlarms(structure).map(({ kind, severity }) => `${severity} ${kind}`);
    expect(alarms(frame(4, beyond))).toEqual(['critical beyond-collapse', 'critical frame-collapses']);
    expect(alarms(frame(3, curve('storey-drift')))).toEqual([]);
  });
});

it('puts first the risk that the conventions name, and never passes off the other as it', () => {
  const risk = (probability) => ({ probability, years: 50, pulseShare: 0.5, interval: [4e-5, 8e-5] });
  const spread = [6e-5, 1e-4, 2e-5].map((annualRate) => ({ annualRate }));
  const hazardConsistent = { nearSource: risk(0.003), ordinary: risk(0.002), spread };
  const kamaris = { nearSource: risk(0.013), ordinary: risk(0.01), limitStates: [] };
  const collapse = { ...kamaris, hazardConsistent };
  expect(collapseWords({ collapse }, RECOMMENDED)).toBe(
    "has a 0.3 % chance of collapse in 50 years (90 % interval 0.2 to 0.4 %), against 0.2 % without directivity. The directivity models range from 0.1 to 0.5 %. Kamaris' procedure gives 1.3 %.",
  );
  expect(collapseWords({ collapse }, PAPER)).toMatch(
    /^has a 1.3 % chance .* The hazard-consistent chance is 0.3 %/,
  );
  expect(collapseWords({ collapse: kamaris }, RECOMMENDED)).toMatch(
    /^has a 1.3 % .* by Kamaris' procedure alone/,
  );
});

it('writes the risks and the demands into the report and its tables', async () => {
  const hysteresis = { type: 'pinching', cappingDuctility: 6, postCapSlope: -0.1 };
  const study = smallStudy({
    conventions: 'recommended',
    collapse: { step: 0.5, tolerance: 0.1 },
    structures: [{ name: 'a', oscillator: { period: 0.5, yieldSa: 0.6, hysteresis } }],
  });
  const records = [...[1, 2, 3].map((seed) => noise(seed, { count: 500 })), ...[1, 2, 4].map(pulseRecord)];
  const assessment = await assess({ study, records });
  const [{ collapse, demandHazard }] = assessment.structures;
  const files = reportFiles({ assessment });
  expect(files['report.html']).toMatch(
    /by response history.*90 % interval.*own method.*Demand against return period/s,
  );
  expect(files['report.html']).not.toMatch(/NaN|undefined|Infinity/);
  const { annualRate, interval } = collapse.hazardConsistent.nearSource;
  expect(files['risk.csv']).toContain([annualRate, ...interval].join());
  expect(files['demand-hazard.csv']).toContain(
    `a,${demandHazard.demands[3]},,${demandHazard.nearSource[3]},`,
  );
  expect(files['demands.csv']).toContain(`a,2475,ordinary,${demandHazard.returnPeriods[0].ordinary},,`);
});
