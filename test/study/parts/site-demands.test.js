// What a check takes from the earlier stages of an assessment.
import { expect, it } from 'vitest';
import { judgeChecks } from '../../../bindings/study/stages/checks.js';
import { codeSpectraWithDirectivity } from '../../../bindings/study/stages/code-spectrum.js';

/** The demands of a check at 512 years, the second of the study's return periods, by their basis. */
function demands(findings, officialCurves) {
  const study = { faults: [{}], hazard: { returnPeriods: [100, 512], officialCurves } };
  const structure = { name: 'A', checks: [{ name: 'c', limit: 1, returnPeriod: 512 }] };
  const targets = [{}, { ordinary: 0.1, nearSource: 0.2 }];
  const [check] = judgeChecks(study, structure, { spectra: [], targets, ...findings }).checks;
  return Object.fromEntries(check.demands.map(({ basis, demand }) => [basis, demand]));
}

it('takes the target of a return period that the sources or an official curve reach', () => {
  const spectrum = (returnPeriod) => ({ returnPeriod, periods: [1], classical: [1], nearSource: [1] });
  expect([
    demands({ spectra: [spectrum(512)] }),
    demands({ spectra: [spectrum(100)] }),
    demands({}, []),
  ]).toEqual([
    { 'near-source': 0.2 },
    { 'near-source': null },
    { 'official-hazard': 0.1, 'near-source': 0.2 },
  ]);
});

it.each([
  ['the near-source demand', { nearSource: 0.3, ordinary: 0.4 }, 1, undefined, 0.3],
  ['the larger beside an official curve', { nearSource: 0.3, ordinary: 0.4 }, 1, [], 0.4],
  ['a failure beyond collapse', { beyondCollapse: { nearSource: true } }, 0, undefined, null],
  ['a failure where the largest demand is as frequent', {}, 1 / 512, undefined, null],
  ['nothing where it is rarer', {}, 1 / 513, undefined, undefined],
])('takes from response histories %s', (_, at, lastRate, official, expected) => {
  const returnPeriods = [{}, { returnPeriod: 512, beyondCollapse: {}, ...at }];
  const demandHazard = { demand: 'displacement', nearSource: [1, 1, lastRate], ordinary: [1], returnPeriods };
  expect(demands({ demandHazard }, official)['response-history']).toBe(expected);
});

it("takes a frame's largest median drift where it has no curve, and fails where half of a kind collapse", () => {
  const found = (pulse) =>
    demands({ drifts: [{}, { simulated: { pulse, noPulse: { peakDrifts: [0.01, 0.02] } } }] })[
      'response-history'
    ];
  expect([null, { peakDrifts: [0.03, 0] }, { peakDrifts: null }].map(found)).toEqual([0.02, 0.03, null]);
});

it("adds only those corners of a code's spectrum that lie among the hazard's periods", () => {
  // Ground B has corners at 0.15, 0.5 and 2 s.
  const spectrum = { type: 'ec8-type-1', ground: 'B', ag: 0.3, damping: 0.05 };
  const hazard = { periods: [0.2, 1], classical: [1, 1], nearSource: [2, 2] };
  expect(codeSpectraWithDirectivity({ static: { spectrum } }, [hazard])[0].periods).toEqual([0.2, 0.5, 1]);
});
