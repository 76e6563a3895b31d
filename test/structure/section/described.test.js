// Shapes by name, cores from hoops, and moment-curvature curves.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { validate } from '../../../bindings/common/validate.js';
import { momentCurvature } from '../../../bindings/index.js';
import { momentCurvatureSvg } from '../../../bindings/report/index.js';
import { coreConcrete } from '../../../bindings/structure/section/mander-1988.js';
import { concreteSchema } from '../../../bindings/structure/section/materials.js';
import { sectionName, steelProperties } from '../../../bindings/structure/section/properties.js';
import { rolledShapes } from '../../../bindings/structure/section/rolled-shapes.js';
import { sectionSchema } from '../../../bindings/structure/section/schema.js';
import { describeWithShared, shared } from '../../support/shared.js';
import { BEAM, COLUMN, COVER, HEB650, near, YASSIN } from '../../support/sections.js';

const steel = { yieldStress: 355e6 };
const read = (section) => validate(sectionSchema, section);

describe('a shape by name', () => {
  it.each(['HEB650', 'heb 650', 'HE 650 B', 'he650b', 'HEB-650'])('finds %s', (name) =>
    expect(read({ name, steel })).toEqual({ ...HEB650, name: 'HEB650' }),
  );

  it.each(['W36x160', 'w36X160', 'W 36 × 160'])('finds %s, in metres', (name) =>
    expect(read({ name, steel })).toMatchObject({ name: 'W36x160', depth: 0.9144, webThickness: 0.01651 }),
  );

  it.each([
    ['W36x161', 'did you mean W36x160 or W36x170?'],
    ['IPE 560', 'did you mean IPE550 or IPE600?'],
    ['IEP550', 'did you mean IPE550?'],
    ['HE300', 'did you mean HEA300 or HEB300 or HEM300?'],
    ['W920x238', 'in inches and lb/ft'],
  ])('suggests another for %s', (name, advice) => expect(() => read({ name, steel })).toThrow(advice));

  it('needs a name or all the dimensions, and not both', () => {
    expect(() => read({ name: 'IPE550', depth: 0.5, steel })).toThrow('depth: expected a name or dimensions');
    expect(() => read({ depth: 0.5, steel })).toThrow("flangeWidth: expected a number, or the shape's name");
    expect(sectionName(read(HEB650))).toBe('I 650×300 mm');
    expect(sectionName(read(BEAM))).toBe('300×550 mm');
  });

  it('has shapes that read again as they are, and W shapes that weigh what their names say', () => {
    expect(rolledShapes()).toHaveLength(373);
    for (const { name } of rolledShapes()) {
      const section = read({ name, steel });
      expect(read(section)).toEqual(section);
      // Steel weighs 490 lb/ft³, which is 5274 lb/ft for each m².
      const pounds = name.split('x')[1];
      if (pounds) expect(5274 * steelProperties(section).area, name).toEqual(near(Number(pounds), 0.025));
    }
  });
});

describeWithShared('the table of shapes', () => {
  it('has the standard dimensions', () => {
    const rows = readFileSync(shared('reference/opensees/members/rolled-sections.csv'), 'utf8')
      .trim()
      .split(/\r?\n/);
    for (const [name, unit, ...values] of rows.slice(1).map((row) => row.split(','))) {
      const section = read({ name, steel });
      const size = unit === 'in' ? 0.0254 : 0.001;
      ['depth', 'flangeWidth', 'webThickness', 'flangeThickness', 'rootRadius'].forEach((key, i) =>
        expect(section[key] / size, name).toBeCloseTo(Number(values[i]), 9),
      );
      if (unit === 'in')
        expect(steelProperties(section).inertia / size ** 4, name).toEqual(near(Number(values[6]), 0.021));
    }
  });
});

describe('a core from its hoops', () => {
  const core = (section, hoops) => coreConcrete(read({ ...section, core: undefined, hoops }));

  // Worked from Mander's formulas in a separate script: ke = 0.68248 and 0.24494, ρs = 0.010311 and 0.008682.
  it.each([
    [COLUMN, { diameter: 0.008, spacing: 0.1, legs: 4 }, [39.559964e6, 0.00612856, 0.0190519, 33.850818e6]],
    [
      BEAM,
      { diameter: 0.01, spacing: 0.15, legs: 3, yieldStress: 400e6, ultimateStrain: 0.1 },
      [30.846997e6, 0.00301678, 0.01976163, 14.948269e6],
    ],
  ])('follows Mander', (section, hoops, expected) => {
    const { strength, peakStrain, ultimateStrain, residualStress } = core(section, hoops);
    expect([strength, peakStrain, ultimateStrain, residualStress]).toEqual(
      expected.map((value) => near(value, 2e-6)),
    );
  });

  it('yields to a core that is given, and is the cover without either', () => {
    expect(coreConcrete(read({ ...COLUMN, hoops: { diameter: 0.008, spacing: 0.1 } }))).toEqual(COLUMN.core);
    expect(core({ ...COLUMN, concrete: { strength: 28e6 } })).toEqual(COVER);
    expect(core(COLUMN, { diameter: 0.008, spacing: 1 }).strength).toEqual(near(28e6, 1e-12));
  });

  it('is always a valid concrete, and no weaker than the cover', () => {
    const between = (min, max) => fc.double({ min, max, noNaN: true });
    const hoops = fc.record({
      diameter: between(0.004, 0.02),
      spacing: between(0.04, 1),
      legs: fc.integer({ min: 2, max: 6 }),
    });
    fc.assert(
      fc.property(hoops, between(20e6, 130e6), (given, strength) => {
        const concrete = core({ ...COLUMN, concrete: { ...YASSIN, strength } }, given);
        expect(validate(concreteSchema, concrete).strength).toBeGreaterThan(0.999999 * strength);
      }),
      { seed: 1 },
    );
  });
});

describe('momentCurvature', () => {
  const column = momentCurvature({ section: COLUMN, compression: '850 kN' });

  it("finds a concrete column's points as they were worked from OpenSees' curve", () => {
    for (const curve of [column.positive, column.negative]) {
      expect(curve).toMatchObject({
        firstYield: { curvature: near(0.011143, 0.005), moment: near(364_900, 0.005) },
        nominal: { curvature: near(0.013024, 0.005), moment: near(426_500, 0.005) },
        ultimate: { curvature: near(0.23908, 0.005), moment: near(417_220, 0.005) },
      });
      expect([curve.curvatures.at(-1), curve.moments.at(-1)]).toEqual(Object.values(curve.ultimate));
      expect(curve.curvatures.every((value, i, all) => i === 0 || value > all[i - 1])).toBe(true);
    }
    expect(column.warnings).toEqual([]);
  });

  it('yields a steel shape at (fy − P/A)·I/c, and ends it at a strain of 0.06', () => {
    const bent = (compression) =>
      momentCurvature({ section: HEB650, elasticModulus: 2.1e11, compression }).positive;
    // A = 286.3 cm² and I = 210 616 cm⁴.
    expect(bent(2e6).firstYield.moment).toEqual(near(1_847_900, 0.005));
    expect(bent(0)).toMatchObject({ endedBy: 'steel', ultimate: { curvature: near(0.06 / 0.325, 1e-9) } });
  });

  it('is stronger in hogging with more bars at the top', () => {
    const { positive, negative } = momentCurvature({ section: BEAM });
    // As·fy·jd, with j = 0.92, for three and four bars.
    expect([positive.firstYield.moment, negative.firstYield.moment]).toEqual([
      near(195e3, 0.15),
      near(260e3, 0.15),
    ]);
    expect(negative.nominal.moment / positive.nominal.moment).toEqual(near(4 / 3, 0.03));
  });

  it('ends at the first limit that is met', () => {
    const brittle = { ...COLUMN.core, ultimateStrain: 0.006, residualStress: 35e6 };
    const { endedBy, ultimate, axialStrains } = momentCurvature({
      section: { ...COLUMN, core: brittle },
      compression: 850e3,
    }).positive;
    expect([endedBy, 0.195 * ultimate.curvature - axialStrains.at(-1)]).toEqual(['core', near(0.006, 1e-9)]);
    const heavy = momentCurvature({ section: COLUMN, compression: 3.5e6 }).positive;
    expect([heavy.endedBy, heavy.ultimate.moment / Math.max(...heavy.moments)]).toEqual([
      'strength',
      near(0.8, 1e-9),
    ]);
  });

  it('refuses a force that crushes the section, and a steel with no modulus', () => {
    expect(() => momentCurvature({ section: COLUMN, compression: 2e7 })).toThrow(
      '20000 kN crushes the section',
    );
    expect(() => momentCurvature({ section: COLUMN, compression: -2e6 })).toThrow('yields the section');
    expect(() => momentCurvature({ section: HEB650 })).toThrow('elasticModulus: expected');
  });

  it('says that a core from hoops is unconfirmed', () => {
    const section = { ...COLUMN, core: undefined, hoops: { diameter: 0.008, spacing: 0.1 } };
    expect(momentCurvature({ section }).warnings).toMatchObject([{ code: 'unconfirmed-model' }]);
  });

  it('is drawn in either units, once if it is symmetric', () => {
    const svg = momentCurvatureSvg({ curve: column, title: 'C<1>', units: 'us' });
    for (const text of ['C&#60;1&#62;, under 191 kip', 'Moment (kip·ft)', 'Curvature (1/in)'])
      expect(svg).toContain(text);
    expect(svg).not.toContain('Hogging');
    expect(momentCurvatureSvg({ curve: momentCurvature({ section: BEAM }) })).toContain('Hogging');
  });
});
