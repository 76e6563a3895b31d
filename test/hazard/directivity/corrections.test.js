import { describe, expect, it } from 'vitest';
import { readStudy, scenarioSpectra, siteHazard } from '../../../bindings/index.js';
import { expectNear, ownModel, points, single, steadyPulses, wholeFault } from '../worked.js';

const beside = {
  site: { x: 30, y: 5, vs30: 400 },
  faults: [wholeFault()],
  periods: [3],
  returnPeriods: [2475],
};
const hazardWith = (changes) => siteHazard({ ...beside, ...changes });
const kinds = ({ warnings }) =>
  warnings.filter(({ code }) => code === 'different-measure').map(({ kind }) => kind);

describe('the default pulse model', () => {
  it.each([
    ['recommended', 'shahi-baker-2011'],
    ['paper', 'iervolino-cornell-2008'],
    [{ preset: 'paper', longPulses: 'hold' }, 'iervolino-cornell-2008'],
  ])('under %j is %s', (conventions, pulseModel) => {
    expect(hazardWith({ conventions })).toEqual(hazardWith({ conventions, pulseModel }));
    expect(readStudy({ data: JSON.stringify({ version: 1, conventions }) }).hazard.pulseModel).toBe(
      pulseModel,
    );
  });

  it('yields to that of a stored study, which reads back as the same text', () => {
    const stored = JSON.stringify(readStudy({ data: 'version: 1\nconventions: paper' }));
    expect(stored).toContain(JSON.stringify(readStudy({ data: stored }).hazard));
    const changed = JSON.stringify({ ...JSON.parse(stored), conventions: 'recommended' });
    expect(readStudy({ data: changed }).hazard.pulseModel).toBe('iervolino-cornell-2008');
  });
});

it.each([
  [{}, 'strike-normal', 'gmroti50', ['component']],
  [{ conventions: 'paper' }, 'mixed', 'gmroti50', ['component']],
  [{ pulseModel: 'iervolino-cornell-2008' }, 'mixed', 'gmroti50', ['double-counting', 'component']],
  [{ pulseModel: 'shahi-baker-2014' }, 'mixed', 'gmroti50', ['mixed-components', 'component']],
  [{ pulseModel: 'none', groundMotionModel: 'boore-2014' }, 'rotd50', 'rotd50', []],
  [{ pulseModel: steadyPulses(0.3), groundMotionModel: 'sadigh-1997' }, 'not-stated', 'geometric-mean', []],
  ...[
    [0, 'strike-parallel'],
    [45, '45-degrees-from-strike'],
  ].map(([orientation, component]) => [
    { pulseModel: { occurrence: 'shahi-baker-2011', amplification: 'shahi-baker-2011', orientation } },
    component,
    'gmroti50',
    ['component'],
  ]),
])('names the components of case %#', (changes, component, classicalComponent, warned) => {
  const result = hazardWith({ ...changes, disaggregate: 'occurrence' });
  for (const part of [result.curves[0], result.uniformHazard[0]])
    expect(part).toMatchObject({ component, classicalComponent });
  expect(result.disaggregation[0].component).toBe(component);
  expect(kinds(result)).toEqual(warned);
});

// The worked example of the corrected d and φ: a 30 × 24 km thrust, and a site on its hanging wall at mid-length.
it.each([
  [15, 0.157, 0.112],
  [25, 0.112, 0.102],
])('counts rupture down dip towards a site %s km onto the hanging wall', (rx, iervolino, shahi) => {
  const thrust = { trace: points(0, 0, 30, 0), dip: 30, rake: 90, upperDepth: 2, lowerDepth: 14 };
  const chance = (pulseModel) =>
    scenarioSpectra({ site: { x: 15, y: -rx, vs30: 400 }, faults: [wholeFault(thrust)], pulseModel })
      .scenarios[0].pulseProbability;
  expect(chance('iervolino-cornell-2008')).toBeCloseTo(iervolino, 3);
  expect(chance('shahi-baker-2014-directivity')).toBeCloseTo(shahi, 3);
});

it("gives a ground-motion model the rupture's centre as its hypocentre", () => {
  const depths = new Set();
  const groundMotionModel = ownModel(({ hypocentreDepth }) => (depths.add(hypocentreDepth), [0.2, 0.6]));
  hazardWith({
    faults: [wholeFault({ upperDepth: 3, lowerDepth: 20, magnitudes: single(7) })],
    groundMotionModel,
  });
  expectNear([...depths], [11.5]);
});
