import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { quantity } from '../../bindings/common/quantity.js';
import { relabel, show, showingUnits } from '../../bindings/common/shown-units.js';
import { QUANTITIES, readQuantity } from '../../bindings/common/unit-text.js';
import { validate } from '../../bindings/common/validate.js';
import { officialCurveSchema } from '../../bindings/hazard/official.js';
import { readStudy, studyJsonSchema } from '../../bindings/index.js';
import { csvTable } from '../../bindings/report/csv.js';
import { chart } from '../../bindings/report/figures/chart.js';

describe('a quantity with its unit', () => {
  // The factors are those of NIST Special Publication 811, appendix B, to its seven digits.
  it.each([
    ['13 ft', 'm', 3.9624],
    ['13 ft 6 in', 'm', 4.1148],
    [`13'-6"`, 'm', 4.1148],
    ['6"', 'm', 0.1524],
    ['−2.5e1cm', 'm', -0.25],
    ['1 mi', 'km', 1.609344],
    ['800 m', 'km', 0.8],
    ['1 in2', 'm²', 6.4516e-4],
    ['1 in^4', 'm⁴', 4.162314e-7],
    ['23128 cm⁴', 'm⁴', 2.3128e-4],
    ['1 1/in', '1/m', 39.37008],
    ['2 m⁻¹', '1/m', 2],
    ['1 lb', 'kg', 0.4535924],
    ['1 slug', 'kg', 14.5939],
    ['1 lb·s2/ft', 'kg', 14.5939],
    ['1 kip/g', 'kg', 453.5924],
    ['250 t', 'kg', 250_000],
    ['1 lb', 'N', 4.448222],
    ['1 kips', 'N', 4448.222],
    ['8000 kN', 'N', 8e6],
    ['3 daN', 'N', 30],
    ['2 MN', 'N', 2e6],
    ['1 tf', 'N', 9806.65],
    ['1 kip/in', 'N/m', 175_126.8],
    ['1 plf', 'N/m', 14.5939],
    ['1 klf', 'N/m', 14_593.9],
    ['1 kip-ft', 'N·m', 1355.818],
    ['1 in*lbf', 'N·m', 0.1129848],
    ['250 kNm', 'N·m', 250_000],
    ['250 daNcm', 'N·m', 25],
    ['250 Nmm', 'N·m', 0.25],
    ['2 kN m/mrad', 'N·m/rad', 2e6],
    ['1 ksi', 'Pa', 6_894_757],
    ['1 psi', 'Pa', 6894.757],
    ['1 psf', 'Pa', 47.88026],
    ['1 ksf', 'Pa', 47_880.26],
    ['355 N/mm²', 'Pa', 355e6],
    ['1 kgf/cm2', 'Pa', 98_066.5],
    ['200 GPa', 'Pa', 2e11],
    ['30 MPa', 'Pa', 3e7],
    ['30 kPa', 'Pa', 3e4],
    ['1°', 'rad', 0.01745329],
    ['1 rad', 'deg', 57.29578],
    ['5 ms', 's', 0.005],
    ['475 years', 'yr', 475],
    ['0.01/yr', '1/yr', 0.01],
    ['51/yr', '1/yr', 51],
    ['1200 ft/s', 'm/s', 365.76],
    ['2 cm/yr', 'mm/yr', 20],
    ['980.665 gal', 'g', 1],
    ['35 %g', 'g', 0.35],
    ['2 %', 'ratio', 0.02],
    ['3.5‰', 'ratio', 0.0035],
  ])('%s in %s', (text, unit, expected) => expect(readQuantity(text, unit) / expected).toBeCloseTo(1, 6));

  it('is the very number that would have been typed', () =>
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 1e6 }),
        (mm) => readQuantity(`${mm} mm`, 'm') === Number(`${mm}e-3`),
      ),
      { seed: 1 },
    ));

  it('is of one kind only, but for those that share their dimensions', () => {
    const shared = ['m km', 'km m', 'rad deg', 'deg rad'];
    const units = Object.keys(QUANTITIES).filter((unit) => unit !== 'ratio');
    for (const a of units)
      for (const b of units)
        expect(typeof readQuantity(`2 ${a}`, b), `${a} ${b}`).toBe(
          a === b || shared.includes(`${a} ${b}`) ? 'number' : 'string',
        );
  });

  it('gives a finite number or an error for any text', () => {
    const piece = fc.constantFrom(...'1 0 . e 999 - / ^ · m ft kN % 2 ² , constructor'.split(' '), ' ');
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
        const { data, success } = quantity('m').safeParse(pieces.join(''));
        return !success || Number.isFinite(data);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it.each([
    ['13 kN', 'expected a length in m, cm, mm, ft or in, found "13 kN", which is a force'],
    ['13 FT', 'with the unknown unit "FT"; did you mean "ft"?'],
    ['13 m/', 'with the unknown unit'],
    ['3,5 m', 'use a decimal point'],
    ['1 200 mm', 'expected a number, found "1 200 mm"'],
    ['13', 'expected a number, found "13"'],
    ['2000 ft', 'expected a number of at most 500 m, found "2000 ft", which is 609.6 m'],
    [600, 'expected a number of at most 500, found 600'],
  ])('refuses %s', (text, message) => expect(() => validate(quantity('m').max(500), text)).toThrow(message));

  it('is read in a study, whose errors name the line and the key', () => {
    const study = (weight) =>
      readStudy({
        data: `version: 1\nstructures:\n  - name: A\n    pushover:\n      weight: ${weight}\n      period: 1\n      c0: 1.3\n      curve: [[0, 0], [5 cm, 900 kN]]`,
      });
    expect(study('8000 kN').structures[0].pushover).toMatchObject({
      weight: 8e6,
      curve: [
        [0, 0],
        [0.05, 9e5],
      ],
    });
    expect(() => study('800 t')).toThrow(
      /line 5: structures\[0\].pushover.weight: expected a force.*which is a mass/,
    );
  });

  it('takes the unit that the rest of the study gives a key', () => {
    const read = (study) => readStudy({ data: JSON.stringify({ version: 1, ...study }) });
    const shed = { name: 'A', oscillator: { period: 1 } };
    const tower = { name: 'B', frame: { type: 'idealised', storeyCount: 3, stiffnessRatio: 1 } };
    const limit = (text, structures, model) =>
      read({ structures, collapse: { rule: 'demand', limit: text, model } }).collapse.limit;
    expect([limit('8 cm', [shed]), limit('4 %', [tower]), limit('3 %', [tower], 'oscillator')]).toEqual([
      0.08, 0.04, 0.03,
    ]);
    expect(limit('8 cm', [shed, { ...tower, collapse: { rule: 'demand', limit: '4 %' } }])).toBe(0.08);
    expect(() => limit('8 cm', [tower])).toThrow('collapse.limit: expected a ratio');
    expect(() => limit('8 cm', [shed, tower])).toThrow('no one unit');

    const magnitudes = { type: 'characteristic', magnitude: 7, rate: 0.005 };
    const faults = [
      {
        name: 'F',
        trace: [
          [0, 0],
          ['25 mi', 0],
        ],
        magnitudes,
      },
    ];
    expect(read({ site: { x: 1, y: 1, vs30: 400 }, faults }).faults[0].trace[1]).toEqual([40.2336, 0]);
    expect(() => read({ site: { lon: 1, lat: 1, vs30: 400 }, faults })).toThrow('expected an angle');
  });

  it("takes a hazard curve's levels in the unit of its measure", () => {
    const levels = (measure, given) =>
      validate(officialCurveSchema, { measure, levels: given, rates: ['0.1/yr', 0.01] }).levels;
    expect([levels('pgv', ['10 cm/s', 1]), levels('0.2 s', ['10 %g', 1])]).toEqual([
      [0.1, 1],
      [0.1, 1],
    ]);
    expect(() => levels('pgv', ['0.1 g', 1])).toThrow('expected a velocity');
  });

  it('may be given for every key whose name or description speaks of a unit', () => {
    const NAME =
      /(period|depth|width|length|height|thickness|diameter|spacing|mass|weight$|stress|modulus|moment|rotation|strain|drift|distance|limit|rates?$|vs30|azimuth|sa$)/i;
    const UNIT =
      /(^|[,:] |\bin )(m|km|mm|kg|N|Pa|rad|s|g|m\/s|N\/m|N·m|m²|m⁴|[dD]egrees|[yY]ears)([.,;]| |$)/;
    const plain = new Set();
    const visit = (node, path, outer) => {
      const { description = outer, type, properties = {} } = node;
      if (type === 'number' && (NAME.test(path.at(-1)) || UNIT.test(description ?? '')))
        plain.add(path.slice(-2).join('.'));
      for (const one of [node.anyOf, node.oneOf, node.items].flat()) if (one) visit(one, path, description);
      for (const [key, one] of Object.entries(properties)) visit(one, [...path, key]);
    };
    visit(studyJsonSchema(), []);
    // Shares that have no unit, and the damper's coefficient, whose text is read with its exponent.
    expect(
      [...plain].filter((key) => !/^(points|planes|depths)\.weight$|^damper\.coefficient$/.test(key)),
    ).toEqual([]);
  });

  it('shows in the JSON Schema', () => {
    const { weight } = studyJsonSchema().properties.structures.items.properties.pushover.properties;
    expect(weight).toMatchObject({ type: ['number', 'string'], maximum: 1e15 });
    expect(['8000 kN', '8000', 'heavy'].map((text) => new RegExp(weight.pattern).test(text))).toEqual([
      true,
      false,
      false,
    ]);
  });
});

describe('units: us', () => {
  const us = (draw) => showingUnits('us', draw);

  it('shows values in a sentence, and only meanwhile', () => {
    expect(
      us(() => [show('force', 8e6), show('moment', 1e6), show('stress', 345e6), show('length', 3.9624)]),
    ).toEqual(['1798 kip', '737.6 kip·ft', '50.04 ksi', '13 ft']);
    expect(() => us(() => JSON.parse(''))).toThrow();
    expect(show('force', 8e6)).toBe('8000 kN');
  });

  it('converts a column of numbers with its heading, and leaves a column of text true to its own', () => {
    const table = {
      headings: ['peak (m)', 'Target (cm)', 'T (s)'],
      rows: [
        [0.0254, '12.0', 2],
        [null, '3.0', 1],
      ],
    };
    expect(us(() => csvTable(table))).toMatch(
      /^peak \(in\),Target \(cm\),T \(s\)\n(1|0\.9{15}\d*),12\.0,2\n,3\.0,1\n$/,
    );
    expect(us(() => relabel('Height (m)'))).toEqual({
      label: 'Height (ft)',
      factor: expect.closeTo(3.28084, 5),
    });
  });

  it('draws a chart as if it had been given in them', () => {
    const draw = (x, y, at) =>
      chart({
        title: 'Curve',
        x: { label: x, domain: [0, 1.3 * at[0]] },
        y: { label: y },
        series: [{ points: [[0, 0], at], colour: 'red' }],
        notes: [{ at, text: 'End' }],
      }).body.text.replace(/(\.\d{3})\d+/g, '$1');
    expect(us(() => draw('Roof (cm)', 'Shear (kN)', [25.4, 444.82216152605]))).toBe(
      draw('Roof (in)', 'Shear (kip)', [10, 100]),
    );
  });
});
