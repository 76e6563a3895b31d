// Frames written the short way, and what is derived from their sections.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { validate } from '../../../bindings/common/validate.js';
import { assess, frameModes, readStudy, studyJsonSchema } from '../../../bindings/index.js';
import { elevationFigure } from '../../../bindings/report/figures/frame/elevation.js';
import { sectionFigures } from '../../../bindings/report/figures/frame/index.js';
import { reportHtml } from '../../../bindings/report/index.js';
import { derivedHingeTable } from '../../../bindings/report/tables/hinges.js';
import { frameSchema } from '../../../bindings/structure/frame/schema.js';
import { near } from '../../support/sections.js';

const read = (frame) => validate(frameSchema, frame);
const example = (name) =>
  readStudy({ data: readFileSync(new URL(`../../../examples/${name}.yaml`, import.meta.url)) });

const [s275, s355] = [{ yieldStress: 275e6 }, { yieldStress: 355e6 }];
const hinge = { type: 'lignos-krawinkler', unbracedLength: 2 };
const typical = {
  height: 4,
  mass: 1e5,
  beam: { section: { name: 'IPE550', steel: s275 }, hinge },
  column: { section: { name: 'HEB650', steel: s355 } },
};
const base = { bays: [7.35, 7.35], elasticModulus: 2.1e11, pDelta: true };
const short = (...storeys) => read({ ...base, typical, storeys });
const long = (...storeys) => read({ ...base, storeys });

describe('storeys written the short way', () => {
  it('are those written in full, and read again as they are', () => {
    const frame = short({ height: 5 }, { repeat: 2, beam: 'IPE500' }, { beam: { hinge: null } });
    const lighter = { ...typical, beam: { section: { name: 'IPE500', steel: s275 }, hinge } };
    expect(frame).toEqual(
      long({ ...typical, height: 5 }, lighter, lighter, {
        ...typical,
        beam: { section: typical.beam.section },
      }),
    );
    expect(read(frame)).toEqual(frame);
    expect(long({ ...typical, repeat: 3 })).toEqual(short({}, {}, {}));
    expect(
      read({ type: 'shear', storeys: [{ height: 3, mass: 1, stiffness: 1, repeat: 4 }] }).storeys,
    ).toHaveLength(4);
  });

  it('replace a set of keys that is of another type', () => {
    expect(short({ beam: { hinge: { type: 'pin' } } }).storeys[0].beam.hinge).toEqual({ type: 'pin' });
  });

  it("give an override's shape the steel of the member that it replaces", () => {
    const { overrides } = short({
      overrides: [
        { line: 2, section: 'HEB600' },
        { bay: 1, section: { name: 'IPE500' } },
      ],
    }).storeys[0];
    expect(overrides.map(({ section }) => [section.depth, section.steel.yieldStress])).toEqual([
      [0.6, 355e6],
      [0.5, 275e6],
    ]);
  });

  it.each([
    [{ storeys: [{ repeat: 3 }, { height: -1 }] }, /^storeys\[1\]\.height: /],
    [{ storeys: [{ repeat: 3 }, { beam: 'IPE551' }] }, /^storeys\[1\]\.beam\.section\.name: .*IPE550/],
    [{ storeys: [{ repeat: 2 }, { overrides: [{ bay: 3 }] }] }, /^storeys\[1\]\.overrides\[0\]\.bay: /],
    [
      { typical: { ...typical, mass: '9 kN' }, storeys: [{ mass: 1 }, {}] },
      /^typical\.mass: expected a mass/,
    ],
    [
      { typical: { ...typical, hieght: 3 }, storeys: [{}] },
      /^typical: unknown key "hieght"; did you mean "height"/,
    ],
    [{ typical: { ...typical, mass: undefined }, storeys: [{}] }, /^storeys\[0\]\.mass: /],
    [{ typical: 'tall', storeys: [typical] }, /^typical: expected a set of keys/],
    [{ storeys: [{ repeat: 0 }] }, /^storeys\[0\]\.repeat: /],
    [{ storeys: [{ repeat: 1e9 }] }, /^storeys\[0\]\.repeat: /],
    [{ storeys: [{ repeat: 60 }, { repeat: 60 }] }, /^storeys: expected at most 100/],
  ])('are refused where the fault is written: %#', (keys, message) =>
    expect(() => read({ ...base, typical, ...keys })).toThrow(message),
  );

  it('are known to editors', () => {
    const root = studyJsonSchema();
    const { oneOf } = root.properties.structures.items.properties.frame;
    const { storeys, typical: described } = oneOf.find(({ properties }) => properties.bays).properties;
    expect(storeys.items.required).toBeUndefined();
    expect(storeys.items.properties.beam.anyOf[1].type).toBe('string');
    const target = described.allOf[0].$ref
      .split('/')
      .slice(1)
      .reduce((node, key) => node[key], root);
    expect(target).toBe(storeys.items);
  });
});

describe("a damper's coefficient", () => {
  const coefficient = (text, exponent) =>
    short({ damper: { coefficient: text, exponent } }).storeys[0].damper.coefficient;

  // 4448.222 N over √(0.0254 m/s) is 27 910.6.
  it.each([
    ['1 kip/(in/s)^0.5', 0.5, 27_910.6],
    ['1 kip·(s/in)^0.5', 0.5, 27_910.6],
    ['2 kN·s/mm', 1, 2e6],
    ['2 kN/(m/s)', 1, 2000],
  ])('takes %s', (text, exponent, expected) =>
    expect(coefficient(text, exponent)).toEqual(near(expected, 1e-5)),
  );

  it.each(['2 kN', '2 kN/(m/s)^0.3', '2 t/(m/s)^0.5', '-2 kN/(m/s)^0.5'])('refuses %s', (text) =>
    expect(() => coefficient(text, 0.5)).toThrow('damper.coefficient: expected a force over a velocity'),
  );
});

describe('derived hinges', () => {
  const frame = short({}, { beam: 'IPE600' }, { repeat: 2 });
  const { derivedHinges } = frameModes({ frame });

  it('are reported for each member, as the formulas give them', () => {
    expect(derivedHinges).toHaveLength(8);
    expect(derivedHinges[3]).toMatchObject({
      member: 'beam',
      storey: 2,
      position: 2,
      section: 'IPE600',
      model: 'lignos-krawinkler-2011',
      clearLength: 7.35,
      yieldMoment: near(1_130_114, 1e-5),
      plasticRotation: near(0.02358153, 1e-5),
    });
    expect(frameModes({ frame: short({ beam: { hinge: null } }) })).not.toHaveProperty('derivedHinges');
  });

  it('are tabulated by section', () =>
    expect(derivedHingeTable(frame, derivedHinges).rows).toEqual([
      ['beam IPE550', '1, 3–4', '0', '897', '1.11', '0.024', '0.15', '1.2'],
      ['beam IPE600', '2', '0', '1130', '1.11', '0.024', '0.15', '1.2'],
    ]));

  it('draw one warning for all that lie outside the tests, with the whole span as that of a beam with one pin', () => {
    const { warnings } = frameModes({
      frame: short({ overrides: [{ bay: 2, pin: 'right' }] }, { beam: 'IPE500' }),
    });
    expect(warnings.filter(({ kind }) => kind === 'hinge-range')).toMatchObject([
      { message: expect.stringMatching(/of IPE550, IPE500 .*Ls\/d reaches 13.4 /) },
    ]);
  });
});

describe('the drawings', () => {
  it('mark each member, with a mark of its own for the same shape in another steel', () => {
    const frame = short({ overrides: [{ line: 3, section: { name: 'HEB650', steel: s275 } }] });
    const [members] = sectionFigures(frame).drawings;
    expect([...members.body.text.matchAll(/>(IPE550|HEB650|C1)</g)].map(([, mark]) => mark)).toEqual([
      'IPE550',
      'IPE550',
      'HEB650',
      'HEB650',
      'C1',
    ]);
    expect(sectionFigures(read({ type: 'idealised', storeyCount: 2, stiffnessRatio: 1 }))).toEqual({
      drawings: [],
      curves: [],
    });
  });

  it('lean each storey by its drift times the factor in the title', () => {
    const { title, body } = elevationFigure('Deformed', short({}, {}), [], {
      drifts: [0.02, 0.01],
      rotations: [],
    });
    const [, path] = /d="M([^M]*)M[^"]*" fill="none" stroke="currentColor"/.exec(body.text);
    const [[x0, y0], [x1, y1], [x2, y2]] = path.split('L').map((point) => point.split(',').map(Number));
    expect([title, (x1 - x0) / (y0 - y1), (x2 - x1) / (y1 - y2)]).toEqual([
      'Deformed, sway × 10',
      near(0.2, 0.02),
      near(0.1, 0.02),
    ]);
  });
});

describe('the examples', () => {
  it("give the nine-storey frame the SAC building's period of about 2.3 s", () =>
    expect(frameModes({ frame: example('nine-storey').structures[0].frame }).periods[0]).toEqual(
      near(2.3, 0.05),
    ));

  it('report the concrete frame with its sections and models, wholly in US units if asked', async () => {
    const study = { ...example('concrete-frame'), units: 'us', records: { synthetic: false } };
    const assessment = await assess({ study });
    expect(assessment.models.map(({ id }) => id)).toEqual(
      expect.arrayContaining(['haselton-2016', 'mander-1988']),
    );
    expect(assessment.structures[0].frame.levels.at(-1)).toBe(12.5);
    // Warnings are part of the result, and so stay SI.
    const html = reportHtml({ assessment: { ...assessment, warnings: [] } });
    for (const text of [
      'The frame and its sections',
      'C1, under 197 kip',
      'My (kip·ft)',
      'Deformed at the target',
      '41 ft',
    ])
      expect(html).toContain(text);
    const words = html.replace(/<(style|pre)>.*?<\/\1>|<[^>]*>/gs, ' ');
    expect(words.match(/.{0,40}(\d (m|cm|mm|kN|MPa)\b(?!\/)|\((m|cm|cm\/s|kN|N)\)|, cm\b)/g)).toBeNull();
  });
});
