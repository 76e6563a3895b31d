import { describe, expect, it } from 'vitest';
import { readSourceModel } from '../../../bindings/index.js';
import { treeInputNames, withInputs } from '../../../bindings/study/schema/named-files.js';
import { studySchema } from '../../../bindings/study/schema/study.js';
import {
  backgroundSource,
  branchSet,
  exponential,
  faultSource,
  logicTree,
  nrml,
  simpleGeometry,
} from '../samples.js';
import { expectNear, points, said, total } from '../worked.js';

const site = { lon: 0, lat: 0, vs30: 760 };
const MODELS = {
  'a.xml': nrml(faultSource({ mfd: exponential(3.2, 0.9, 6.5, 7.5) })),
  'b.xml': nrml(faultSource({ id: 2 }) + backgroundSource('point', '0 0', undefined, 3)),
};
const read = (...sets) =>
  readSourceModel({
    name: 'model/tree.xml',
    data: logicTree(...sets),
    site,
    files: Object.entries(MODELS).map(([name, data]) => ({ name, data })),
  });
const models = (...branches) => branchSet('sourceModel', branches);
const changed = (type, model) => read(models(['a', 'a.xml']), branchSet(type, [['x', model]]));
const rates = ({ faults, background }) =>
  [...faults, ...background].map(({ magnitudes }) => magnitudes.rate ?? total(magnitudes.rates));
/** Between M 6 and 7 with b = 1, it has this rate. */
const activity = (id, rate, weight) => [id, `${Math.log10(rate / 9e-7)} 1`, weight];

describe('a source tree', () => {
  // The a of the two relative changes are OpenQuake's.
  it.each([
    ['bGRRelative', '+0.05', 3.53188, 0.95, 7.5],
    ['maxMagGRRelative', '0.2', 3.04618, 0.9, 7.7],
    ['maxMagGRAbsolute', '7.2', 3.2, 0.9, 7.2],
    ['abGRAbsolute', '4 1.1', 4, 1.1, 7.5],
    // 30 GPa × 1111.95 km² × 2 mm × 0.6/(0.9 × 10^13.6) = 1117.2.
    ['truncatedGRFromSlipAbsolute', '<faultActivityData slipRate="2" rigidity="30"/>', 3.04814, 0.9, 7.5],
    // At b = 1.5 the moment rate is 10^a · 1.5 ln 10, and it was 10^3.2 × 0.9 × (10^4.5 − 10^3.9)/0.6.
    ['bGRRelative', '0.6', 7.21216, 1.5, 7.5],
  ])('applies %s of %s', (type, model, a, b, max) => {
    const rate = 10 ** (a - 6.5 * b) - 10 ** (a - max * b);
    expectNear(changed(type, model), { faults: [{ magnitudes: { b, max, rate } }], warnings: [] }, 5e-5);
  });

  it('changes dips, geometries and whole distributions', () => {
    const { rate } = read(models(['a', 'a.xml'])).faults[0].magnitudes;
    expectNear(changed('simpleFaultDipRelative', '-10').faults, [{ dip: 20, magnitudes: { rate } }]);
    expectNear(changed('simpleFaultDipAbsolute', '70').faults, [{ dip: 70 }]);
    for (const kind of ['simple', 'complex', 'characteristic'])
      expectNear(changed(`${kind}FaultGeometryAbsolute`, simpleGeometry('1 0 1 1', 60)).faults, [
        { trace: points(1, 0, 1, 1), dip: 60 },
      ]);
    expect(changed('simpleFaultGeometryAbsolute', simpleGeometry('9 0 9 1')).faults).toEqual([]);
    const table =
      '<incrementalMFD minMag="6" binWidth="0.5"><occurRates>0.2 0.1</occurRates></incrementalMFD>';
    expectNear(changed('incrementalMFDAbsolute', table).faults, [
      { magnitudes: { magnitudes: [6, 6.5], rates: [0.2, 0.1] } },
    ]);
  });

  it('weighs the paths, and ends those that no set follows', () => {
    const model = read(
      models(['p', 'b.xml', 0.4], ['q', 'b.xml', 0.6]),
      branchSet(
        'abGRAbsolute',
        [activity('q1', 1, 0.25), activity('q2', 2, 0.75)],
        'applyToBranches="q" applyToSources="2"',
      ),
      branchSet(
        'abGRAbsolute',
        [activity('r1', 10, 0.5), activity('r2', 20, 0.5)],
        'applyToBranches="q1" applyToSourceType="point"',
      ),
      branchSet('abGRAbsolute', [activity('s', 100)], 'applyToTectonicRegionType="Volcanic"'),
    );
    expectNear(rates(model), [0.4 * 0.009 + 0.6 * 1.75, 0.85 * 0.009 + 0.15 * 15]);
    expect(model.warnings.map(({ kind }) => kind)).toEqual(['paths-end', 'mean-of-source-tree']);
  });

  it('adds models, and reads sets within levels', () => {
    const level = (set) => `<logicTreeBranchingLevel>${set}</logicTreeBranchingLevel>`;
    const extend = branchSet('extendModel', [
      ['x', 'b.xml', 0.25],
      ['y', '', 0.75],
    ]);
    expectNear(rates(read(level(models(['a', './a.xml'])), level(extend))), [
      10 ** -2.65 - 10 ** -3.55,
      0.00225,
      0.00225,
    ]);
    expect(rates(read(models(['a', 'a.xml\n b.xml'])))).toHaveLength(3);
  });

  it('makes one source of the variants of one geometry, with the mean of their rates', () => {
    const model = read(
      models(['b', 'b.xml']),
      branchSet('maxMagGRAbsolute', [
        ['x', 6.5, 0.5],
        ['y', 7, 0.5],
      ]),
      branchSet('simpleFaultDipAbsolute', [
        ['u', 40, 0.2],
        ['v', 50, 0.8],
      ]),
    );
    const mean = 0.01 - (10 ** -2.5 + 0.001) / 2;
    expectNear(rates(model), [0.2 * mean, 0.8 * mean, mean], 1e-7);
    expect(model.faults.map(({ name }) => name)).toEqual(['F (2)', 'F (2), variant 2']);
    const { magnitudes, rates: own } = model.background[0].magnitudes;
    expect(total(own.filter((_, i) => magnitudes[i] > 6.5))).toBeWithin((10 ** -2.5 - 0.001) / 2, 1e-7);
    expect(said(model)).toMatch(/simpleFaultDipAbsolute finds nothing of its kind to change.*: B \(3\)/);
  });

  it('never lists its paths', () => {
    const sets = Array.from({ length: 60 }, (_, i) =>
      branchSet(
        'abGRAbsolute',
        [activity(`x${i}`, 1, 0.5), activity(`y${i}`, 3, 0.5)],
        `applyToSources="${i}"`,
      ),
    );
    const model = read(models(['b', 'b.xml']), ...sets);
    expectNear(rates(model), [2, 2]);
    expect(said(model)).toContain('which no source model holds');
  });

  it('leaves out an impossible variant alone', () => {
    const model = read(
      models(['a', 'b.xml']),
      branchSet(
        'maxMagGRRelative',
        [
          ['x', -2, 0.3],
          ['y', 0, 0.7],
        ],
        'applyToSources="2"',
      ),
    );
    expectNear(rates(model), [0.0063, 0.009]);
    expect(said(model, 'source-skipped')).toContain('F (2), in some branches');
  });

  it.each([
    [[models(['a', 'c.xml'])], 'cannot-read', 'model/c.xml'],
    [[models(['a', ''])], 'invalid-input', 'the name of a file'],
    [[models(['a', 'a.xml', 0.9])], 'invalid-input', 'a sum of 0.9'],
    [[branchSet('bGRRelative', [['x', 0]])], 'unsupported', 'expected sourceModel'],
    [[models(['a', 'a.xml']), branchSet('setMSRAbsolute', [['x', 0]])], 'unsupported', '"setMSRAbsolute"'],
    [
      [models(['a', 'a.xml']), branchSet('bGRRelative', [['x', 0]], 'applyToBranches="z"')],
      'invalid-input',
      'found "z"',
    ],
  ])('with fault %# is refused', (sets, code, message) =>
    expect(() => read(...sets)).toFailWith(code, message),
  );
});

describe('a ground-motion tree', () => {
  const region = (name, ...branches) =>
    branchSet(
      'gmpeModel',
      branches.map((branch, i) => [i, ...branch]),
      `applyToTectonicRegionType="${name}"`,
    );
  const active = (...branches) => region('Active Shallow Crust', ...branches);

  it.each([
    ['SadighEtAl1997', 'sadigh-1997'],
    ['BooreEtAl1997GeometricMean', 'boore-joyner-fumal-1997'],
    ['BooreAtkinson2008', 'boore-atkinson-2008'],
    ['AbrahamsonEtAl2014', 'abrahamson-2014'],
    ['[BooreEtAl2014]', 'boore-2014'],
    ['CampbellBozorgnia2014', 'campbell-bozorgnia-2014'],
    ['ChiouYoungs2014', 'chiou-youngs-2014'],
  ])('knows %s', (name, model) => {
    expect(read(region('Cratonic', ['Other']), active([name])).groundMotionModel).toEqual([
      { model, weight: 1 },
    ]);
  });

  it('never substitutes silently', () => {
    const model = read(
      active(['BooreEtAl2014', 0.2], ['ChiouYoungs2014', 0.6], ['[BooreEtAl2014]\nregion="JPN"', 0.2]),
    );
    expectNear(model.groundMotionModel, [{ weight: 0.25 }, { weight: 0.75 }]);
    expect(model.warnings.find(({ severity }) => severity === 'critical').message).toMatch(
      /20 % of its weight .*JPN/,
    );
    expect(() => read(active(['AkkarEtAlRjb2014']))).toFailWith('unsupported', '"AkkarEtAlRjb2014"');
  });

  const files = {
    ...MODELS,
    'in/tree.xml': logicTree(models(['a', 'a.xml'])),
    'in/a.xml': MODELS['a.xml'],
    'old.xml': nrml(faultSource({ more: 'tectonicRegion="Cratonic"' })),
    'gmm.xml': logicTree(active(['BooreEtAl2014']), region('Cratonic', ['SadighEtAl1997'])),
  };
  const source = { read: (name) => new TextEncoder().encode(files[name]) };
  const study = (sourceFiles, hazard) => studySchema.parse({ version: 1, site, sourceFiles, hazard });
  const open = (...given) => withInputs(study(...given), 'study', source);

  it('gives a study the models of the region of its sources', () => {
    expect(treeInputNames(study(['gmm.xml', 'in/tree.xml', 'b.xml']), source)).toEqual(['in/a.xml']);
    expect(open(['gmm.xml', 'old.xml']).hazard.groundMotionModel[0].model).toBe('sadigh-1997');
    const both = open(['gmm.xml', 'old.xml', 'in/tree.xml'], { groundMotionModel: 'boore-2014' });
    expect(both.hazard.groundMotionModel).toEqual([{ model: 'boore-2014', weight: 1 }]);
    expect(said({ warnings: both.sourceWarnings })).toContain('also serve "Cratonic"');
    expect(() => open(['gmm.xml', 'a.xml'], { groundMotionModel: 'sadigh-1997' })).toFailWith(
      'invalid-study',
      'found both',
    );
    expect(() => open(['gmm.xml', 'gmm.xml'])).toFailWith('invalid-input', 'one ground-motion logic tree');
    expectNear(open([{ file: 'b.xml', branch: 'x' }]), {
      faults: [{ branch: 'x' }],
      background: [{ branch: 'x' }],
    });
  });
});
