import { describe, expect, it } from 'vitest';
import { frameModes } from '../../../bindings/index.js';
import { frameSchema } from '../../../bindings/structure/frame/schema.js';
import { BEAM, COLUMN, HEB650, IPE550, portal } from '../../support/sections.js';

const PLAIN = { area: 0.02, inertia: 1e-3 };
const STEEL = {
  column: { section: HEB650, fibres: {} },
  beam: { section: IPE550, hinge: { type: 'lignos-krawinkler' } },
};
const CONCRETE = { column: { section: COLUMN, fibres: {} }, beam: { section: BEAM, fibres: {} } };
const modes = (storey, more) => frameModes({ frame: portal({ ...STEEL, ...storey }, more) });
const plates = { length: 1, thickness: 0.02 };

describe('a frame of sections', () => {
  it.each([
    [{ beam: {} }, 'beam.area: expected a number, or a section'],
    [{ beam: { section: IPE550, inertia: 1 } }, 'beam.inertia: expected a section or an inertia, found both'],
    [{ beam: { ...PLAIN, fibres: {} } }, 'beam.fibres: expected a section'],
    [{ beam: { ...STEEL.beam, fibres: {} } }, 'beam.hinge: expected fibres or hinge, found both'],
    [{ beam: { ...PLAIN, hinge: STEEL.beam.hinge } }, 'beam.hinge: expected a steel-i section'],
    [{ beam: { ...PLAIN, pin: 'top' } }, 'beam.pin: expected left or right for a beam, found top'],
    [{ column: { section: HEB650, flangePlates: plates } }, 'column.flangePlates: expected them on a beam'],
    [
      { beam: { section: IPE550, pin: 'left', flangePlates: plates } },
      'flangePlates: expected a beam with no pin',
    ],
    [
      { beam: { section: IPE550, flangePlates: { ...plates, length: 3.7 } } },
      'storey 1, beam 1: its flange plates take up 7.4 m of its 8 m',
    ],
    [
      { column: { section: HEB650, fibres: { layers: 101 } } },
      'fibres.layers: expected a number of at most 100',
    ],
    [{ column: { section: HEB650, fibres: { points: 8 } } }, 'fibres.points: expected a number of at most 7'],
    [{ overrides: [{ line: 1, inertia: 1 }] }, 'overrides[0].area: expected both an area and an inertia'],
    [
      { overrides: [{ line: 1, stiffnessFactor: 0.5 }] },
      'overrides[0].stiffnessFactor: expected fibres or stiffnessFactor',
    ],
    [{ gravity: { joints: [1] } }, 'gravity.joints: expected 2 loads, one for each column line, found 1'],
    [
      { beam: PLAIN, panelZone: { type: 'rigid' } },
      'panelZone: expected a section for every beam and column',
    ],
    [{ ...CONCRETE, panelZone: { type: 'krawinkler' } }, 'panelZone.type: expected steel-i columns'],
    // 286.3 cm² at 355 MPa.
    [
      { gravity: { joints: [0, 1.02e7] } },
      'storey 1, column 2: gravity crushes it, with 10200 kN on a section that carries 10160 kN',
    ],
    [{ ...CONCRETE, gravity: { joints: [9e6, 0] } }, 'storey 1, column 1: gravity crushes it'],
    // Mechanisms form at 16M/L²: near 220 kN/m and 60 kN/m.
    [{ gravity: { beam: 2.6e5 } }, 'storey 1, beam 1: it fails under gravity alone'],
    [{ ...CONCRETE, gravity: { beam: 7e4 } }, 'storey 1, beam 1: it fails under gravity alone'],
  ])('is refused by name: %#', (storey, message) => expect(() => modes(storey)).toThrow(message));

  it('is refused if it stands only while uncracked', () => {
    const storey = { ...CONCRETE, gravityLoad: 2e7, gravity: { beam: 3e4 } };
    expect(() => modes(storey, { pDelta: true, base: 'pinned' })).toThrow(
      /fails under gravity alone.*most strained in storey 1, beam 1/,
    );
  });

  it('needs a modulus only where no steel has its own', () => {
    expect(() => modes({}, { elasticModulus: undefined })).toThrow('frame.elasticModulus: expected a number');
    expect(modes(CONCRETE, { elasticModulus: undefined }).periods).toEqual(modes(CONCRETE).periods);
  });

  it('has a limit on its fibres', () => {
    const member = { section: COLUMN, fibres: { points: 7, layers: 100 } };
    const storeys = new Array(12).fill({ height: 3, mass: 1e5, beam: member, column: member });
    expect(() => frameModes({ frame: { bays: new Array(30).fill(5), storeys } })).toThrow(
      'expected at most 1000000 fibres in a frame, found 1065792',
    );
  });

  it.each([
    [{ beam: PLAIN, gravity: { beam: 1e4, joints: [5e5, 5e5] } }, 'gravity-above-weight'],
    [
      {
        beam: { ...PLAIN, hinge: { type: 'bilinear', yieldMoment: 1e5, negative: { yieldMoment: 1e6 } } },
        gravity: { beam: 5e4 },
      },
      'span-moment',
    ],
    [
      {
        beam: { ...PLAIN, hinge: { type: 'bilinear', yieldMoment: 1e6, negative: { yieldMoment: 1e5 } } },
        gravity: { beam: 5e4 },
      },
      'yields-under-gravity',
    ],
    [{ beam: { section: BEAM }, gravity: { beam: 1e4 } }, 'uncracked-member'],
  ])('draws a warning: %#', (storey, kind) =>
    expect(modes(storey).warnings.map((item) => item.kind)).toEqual([kind]),
  );

  it('lets an override replace what cannot stand beside it', () => {
    const both = (override) => ({ overrides: [1, 2].map((line) => ({ line, ...override })) });
    const hinge = { type: 'bilinear', yieldMoment: 1e6 };
    for (const [override, column] of [
      [PLAIN, PLAIN],
      [{ hinge }, { section: HEB650, hinge }],
      [{ section: IPE550 }, { section: IPE550, fibres: {} }],
    ])
      expect(modes(both(override)).periods).toEqual(modes({ column }).periods);
    expect(modes({ overrides: [{ bay: 1, fibres: {} }] }).periods).toEqual(
      modes({ beam: { section: IPE550, fibres: {} } }).periods,
    );
  });

  it('is read again as it was resolved, with the properties of its sections', () => {
    const resolved = frameSchema.parse(portal(CONCRETE, { elasticModulus: undefined }));
    expect(resolved.storeys[0].column.area).toBeCloseTo(0.2025, 12);
    expect(frameSchema.parse(JSON.parse(JSON.stringify(resolved)))).toEqual(resolved);
  });
});
