// Each stage of `assess` against the single-purpose functions that it composes, which are tested on their own.
import { describe, expect, it } from 'vitest';
import {
  assess,
  conditionalSpectrum,
  framePushover,
  frameResponse,
  readStudy,
  responseSpectrum,
} from '../../bindings/index.js';
import { selectionTarget } from '../../bindings/study/stages/motions.js';
import { staticBasis, staticResults } from '../../bindings/study/stages/static.js';
import { structureCapacity } from '../../bindings/study/structures/capacity.js';
import { bilinear, portal } from '../support/frames.js';
import { noise, pulseRecord } from '../support/motions.js';
import { CHARACTERISTIC, FOUR_STOREY, paperSetting, smallStudy } from '../support/studies.js';

const resolved = (study) => readStudy({ data: JSON.stringify(study) });
const ids = ({ models }) => models.map(({ id }) => id);

describe('the drifts of a frame', () => {
  const frame = portal({ column: { hinge: bilinear(1e5, 0.005) }, damping: 0.05 });
  const ordinary = [1, 2, 3].map((seed) => noise(seed, { count: 300 }));
  const collapse = { rule: 'demand', limit: 0.002 };
  const run = async (changes, records) => {
    const structures = [{ name: 'portal', frame: { ...frame, ...changes } }];
    return (await assess({ study: smallStudy({ structures, collapse }), records })).structures[0];
  };

  it('follow the pushover at each target, and the median record at the near-source Sa', async () => {
    const { frame: found, targetDisplacements } = await run({}, ordinary);
    const [[target], [{ pushover, hingeRotations, simulated }]] = [targetDisplacements, found.drifts];
    for (const key of ['pulse', 'noPulse', 'nearSource', 'ordinary'])
      expect(pushover[key]).toEqual([expect.closeTo(target[key] / 4, 9)]);
    const { hinges } = framePushover({ frame, roofDrift: target.nearSource / 4 });
    expect(hingeRotations).toEqual(hinges.map(({ peakRotation }) => expect.closeTo(peakRotation, 7)));

    expect(simulated.sa).toBeWithin(target.estimates.noPulse.sa, 1e-4);
    const responses = ordinary.map((record) => {
      const [psa] = responseSpectrum({ record, periods: found.periods }).psa;
      return frameResponse({ frame, record, scale: simulated.sa / psa });
    });
    expect(simulated).toMatchObject({ pulse: null, noPulse: { records: 3, collapsed: 0 } });
    for (const key of ['peakDrifts', 'residualDrifts', 'peakAccelerations']) {
      const sizes = responses.map((response) => Math.abs(response[key][0])).sort((a, b) => a - b);
      expect(simulated.noPulse[key][0]).toBeWithin(sizes[1], 0.02);
    }

    // A limit between the two largest drifts collapses one run of the three, which leaves the median where it was.
    const drifts = responses.map(({ maxDrift }) => maxDrift);
    const [, middle, largest] = drifts.toSorted((a, b) => a - b);
    const limited = { collapseDrift: (middle + largest) / 2 };
    const among = async (records) => (await run(limited, records)).frame.drifts[0].simulated.noPulse;
    expect(await among(ordinary)).toMatchObject({ collapsed: 1, peakDrifts: simulated.noPulse.peakDrifts });
    const two = ordinary.filter((_, i) => drifts[i] >= middle);
    expect(await among(two)).toMatchObject({ records: 2, collapsed: 1, peakDrifts: null });
  });
});

describe('static procedures', () => {
  const spectrum = { type: 'ec8-type-1', ground: 'B', ag: 0.2 };
  const procedures = (settings, site) => {
    const study = resolved({ version: 1, site, static: { spectrum, ...settings } });
    const { pushover } = structureCapacity(resolved(smallStudy()).structures[0]);
    const basis = staticBasis(study);
    return {
      run: staticResults(study, 'frame', pushover).results.map(({ procedure }) => procedure),
      leftOut: basis.warnings.some(({ message }) => message.includes('left out')),
      models: ids(basis),
    };
  };

  it('are those that have their inputs, unless the study lists its own', () => {
    expect(procedures({})).toMatchObject({ run: ['fema-356', 'n2'], leftOut: true });
    const all = { run: ['fema-356', 'fema-440', 'asce-41', 'n2'], leftOut: false };
    expect(procedures({ vs30: 400 })).toMatchObject(all);
    expect(procedures({}, { x: 0, y: 0, vs30: 400 })).toMatchObject(all);
    const own = procedures({ procedures: ['n2', 'n2'] });
    expect(own).toMatchObject({ run: ['n2'], leftOut: false });
    expect(own.models).toHaveLength(2);
  });
});

describe('predicted IDA', () => {
  const hysteresis = { type: 'pinching', hardening: 0.05, cappingDuctility: 3, postCapSlope: -0.5 };
  const predicted = (structure) =>
    assess({ study: smallStudy({ structures: [{ name: 'S', ...structure }] }) });

  it('carries the yield point of the roof, and cites its models', async () => {
    // 1.25 × 0.3 g × (0.5/2π)².
    const roof = 0.023288;
    const curve = [
      [roof, 300],
      [3 * roof, 330],
      [5.2 * roof, 0],
    ];
    const assessment = await predicted({ pushover: { period: 0.5, weight: 1000, c0: 1.25, curve } });
    const [{ predictedIda }] = assessment.structures;
    expect(predictedIda.yieldDisplacement).toBeWithin(roof, 1e-4);
    expect(predictedIda.yieldSa).toBeWithin(0.3, 1e-4);
    const plain = ids(await predicted({ pushover: FOUR_STOREY }));
    expect(ids(assessment).filter((id) => !plain.includes(id))).toHaveLength(2);
  });

  it.each([
    [{ pinchingForce: 0.4 }, {}, 'degree of pinching'],
    [{ pinchingDisplacement: 0.4 }, {}, 'degree of pinching'],
    [{ residualStrength: 0.2 }, {}, 'residual strength'],
    [{ ultimateDuctility: 5 }, {}, 'ultimate ductility'],
    [{}, { damping: 0.02 }, 'damping of 0.02'],
    [{}, { damper: { coefficient: 1, exponent: 1 } }, 'damper'],
    [{ type: 'peak-oriented' }, {}, 'pinching loops'],
  ])('names what its models do not cover (%#)', async (rule, more, words) => {
    const oscillator = { period: 0.5, yieldSa: 0.3, hysteresis: { ...hysteresis, ...rule }, ...more };
    const [{ predictedIda, predictedIdaNote }] = (await predicted({ oscillator })).structures;
    expect([predictedIda, predictedIdaNote]).toEqual([null, expect.stringContaining(`${words}.`)]);
  });
});

describe('the hazard and motions of a study', () => {
  it('gives conditional spectra at the return periods that can be reached', async () => {
    const hazard = { periods: [1], returnPeriods: [50, 975], conditionalPeriods: [1] };
    const { conditionalSpectra, spectra } = (await assess({ study: smallStudy({ hazard }) })).hazard;
    expect([...conditionalSpectra, ...spectra].map(({ returnPeriod }) => returnPeriod)).toEqual([975, 975]);
    const { warnings, ...alone } = conditionalSpectrum({
      ...paperSetting(CHARACTERISTIC),
      period: 1,
      returnPeriod: 975,
    });
    expect(conditionalSpectra[0], JSON.stringify(warnings)).toMatchObject(alone);
  });

  it('selects for the first structure and the rarest shaking, unless asked otherwise', () => {
    const study = resolved(smallStudy({ hazard: { returnPeriods: [475, 2475, 975] } }));
    expect(selectionTarget(study, {})).toEqual({ period: 0.5, returnPeriod: 2475 });
    const [bare, asked] = [
      { ...study, structures: [] },
      { period: 2, returnPeriod: 100 },
    ];
    expect(selectionTarget(bare, asked)).toEqual(asked);
    expect(() => selectionTarget(bare, {})).toFailWith('invalid-study', 'needs a period');
  });

  it('cites the classifier that judged the records, and none without records', async () => {
    const cited = async (records) =>
      ids(await assess({ study: smallStudy(), records })).filter((id) => /^(baker-2007|shahi|dab)/.test(id));
    expect([await cited([]), await cited([pulseRecord(2)])]).toEqual([[], ['baker-2007']]);
  });
});
