import { expect, it } from 'vitest';
import { assess, targetDisplacement, uniformHazardSpectrum } from '../../../bindings/index.js';
import { reportFiles } from '../../../bindings/report/index.js';
import { summaryText } from '../../../bindings/report/terminal.js';
import { FOUR_STOREY } from '../../support/studies.js';
import { expectNear, points, single, wholeFault } from '../worked.js';

const site = { x: 75, y: 0, vs30: 400 };
const fault = wholeFault({ trace: points(0, 0, 70, 0), lowerDepth: 12, magnitudes: single(7, 0.005) });
const assessed = (hazard, faults = [fault]) =>
  assess({
    study: {
      version: 1,
      site,
      faults,
      hazard: {
        groundMotionModel: 'boore-2014',
        periods: [1],
        returnPeriods: [100, 2475],
        levels: [0.1],
        ...hazard,
      },
      records: { synthetic: false },
      structures: [{ name: 'frame', pushover: FOUR_STOREY }],
    },
  });
const listed = ({ hazard }) =>
  hazard.directivitySpread.map(({ model, component, chosen }) => `${model} ${component}${chosen ? '*' : ''}`);
const kinds = ({ warnings }) => warnings.map(({ kind }) => kind);

it('compares every model at the periods that matter, and says so on the first page', async () => {
  const assessment = await assessed();
  expect(listed(assessment)).toEqual([
    'shahi-baker-2011 strike-normal*',
    'recommended rotd50',
    'bayless-2024-simulations rotd50',
    'bayless-2024-recordings rotd50',
    'bayless-2020 rotd50',
    'bayless-somerville-2013 rotd50',
    'chiou-spudich-2013 rotd50',
    'bayless-somerville-2013 strike-normal',
  ]);
  // The prototype's Sa at 3 s, over its classical 0.33336 g.
  const expected = [0.42632, 0.37914, 0.46424, 0.36747, 0.45086, 0.43518];
  assessment.hazard.directivitySpread.slice(2).forEach(({ ordinates }, i) => {
    const last = { returnPeriod: 2475, period: 3, nearSource: expected[i], ratio: expected[i] / 0.33336 };
    expectNear(ordinates, [{ period: 0.5 }, { period: 1 }, last], 0.005);
  });
  expect(summaryText(assessment)).toMatch(
    /Sa\(3 s\) changes by \+\d+ % in this study, and by \+10 % to \+39 % under 5 models/,
  );
  expect(summaryText(assessment)).toMatch(/strike-normal component, and those models for RotD50\. Fling/);
  expect(kinds(assessment)).toContain('no-fling');
  expect(kinds(assessment)).not.toContain('pulse-direction');
  expect(assessment.models.filter(({ purpose }) => purpose === 'directivity')).toHaveLength(5);
  const files = reportFiles({ assessment });
  expect(files['report.html']).toContain('shahi-baker-2011 (chosen)');
  expect(files['directivity.csv'].trim().split('\n')).toHaveLength(1 + 8 * 3);
});

it('leaves out the models that do not apply, and all of them far from a fault', async () => {
  const thrust = await assessed({ directivityModel: 'recommended', component: 'rotd100' }, [
    { ...fault, rake: 90, dip: 45 },
  ]);
  expect(listed(thrust)).toEqual([
    'recommended rotd100*',
    'bayless-2020 rotd100',
    'bayless-somerville-2013 rotd100',
    'chiou-spudich-2013 rotd100',
  ]);
  expect(thrust.hazard.directivitySpread[1].notes.join()).toContain('not by distance');
  const far = await assessed({}, [{ ...fault, trace: points(0, 150, 70, 150) }]);
  expect(listed(far)).toEqual([]);
  expect(summaryText(far)).not.toContain('Directivity at');
});

it('takes a target from the directivity model, and warns that the pulse has a direction', () => {
  const setting = { site, faults: [fault], directivityModel: 'chiou-spudich-2013', returnPeriod: 475 };
  const target = targetDisplacement({ ...setting, pushover: FOUR_STOREY });
  const { period, sa } = target.estimates.noPulse;
  expect(sa).toBeWithin(uniformHazardSpectrum({ ...setting, periods: [period] }).nearSource[0], 1e-6);
  expect(target.pulseProbability).toBeGreaterThan(0.05);
  expect(kinds(target)).toContain('pulse-direction');
});
