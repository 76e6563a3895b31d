import { describe, expect, it } from 'vitest';
import { classifyPulse, displacementRatios, pairRecords } from '../../../bindings/index.js';
import { usableRecords } from '../../../bindings/pulse/suite.js';
import { parseDirection } from '../../../bindings/record/formats/labels.js';
import { identify } from '../../../bindings/record/identity.js';
import { at2, cosmos, csmipV2, read } from '../samples.js';
import { column, direction, directions, lines, said, triples } from './support.js';

const NOTES = ['dt = 0.01', 'units: gal'];
const pairCount = (...files) =>
  pairRecords({ records: files.flatMap((file) => read(file).records) }).pairs.length;

it.each([
  [
    'vertical',
    [
      'BHZ00',
      'HNZ.10',
      '00.HNZ',
      'HNZ--',
      'UD2',
      'U/D',
      '+V',
      'Vert.  (V)',
      'Z (up)',
      'vertical component',
      '上下',
      'Sensor 3 vertical',
    ],
  ],
  ['horizontal', ['BH100', 'HN2_10', '360 DegR', 'Radial', 'fault-normal', 'Hor1']],
  [0, ['NS2', 'BHN00', 'Norte', '南北', 'N00E;+L']],
  [90, ['EW1', 'E-W (T)', 'E-O', '90°', 'Comp. E']],
  [157.5, ['S22.5E']],
  [undefined, ['Other', 'Hill (2)', 'scaled up', 'BH300']],
])('a label gives %s', (expected, labels) =>
  expect(labels.map((label) => direction(parseDirection(label)))).toEqual(labels.map(() => expected)),
);

it.each([
  ['RSN9_EVENT_XX.TST.BHZ00.txt', 'vertical'],
  ['RSN9_EVENT_XX.TST.BH100.txt', 'horizontal'],
  ['RSN9_EVENT_SHL180.txt', 180],
  ['HIL0010001020304.UD2', 'vertical'],
  ['HIL0010001020304.NS1.txt', 0],
  ['XX.TST..HGZ.D.20000102.ACC.txt', 'vertical'],
  ['hill U-D.csv', 'vertical'],
])('the name %s gives %s', (name, expected) => expect(direction(identify({ name }))).toBe(expected));

it.each(['Station Id. TST  ', 'STATION CODE: TST', 'At TST           '])(
  'CSMIP keeps its directions under "%s"',
  (station) => {
    const file = csmipV2([' 90 Deg', '360 Deg', ' Up']).replaceAll('Station No. 12345', station);
    expect(directions(file)).toEqual([90, 0, 'vertical']);
    if (!station.startsWith('At')) expect(pairCount(file)).toBe(1);
  },
);

it('takes a vertical from the end of a short AT2 title', () => {
  const titled = (title) => directions(at2().replace(/Quake.*/, title))[0];
  expect(['Hill 2000 UP', 'Hill (vertical)', 'Hill 90'].map(titled)).toEqual([
    'vertical',
    'vertical',
    undefined,
  ]);
});

it('pairs channels with a location code only within one sensor', () => {
  expect(directions(at2('BHZ00'))).toEqual(['vertical']);
  const pairs = [
    ['BH100', 'BH200'],
    ['NS2', 'EW2'],
    ['BH100', 'BH210'],
    ['HNE', 'BHN'],
    ['NS1', 'EW2'],
  ];
  expect(pairs.map((labels) => pairCount(...labels.map((label) => at2(label))))).toEqual([1, 1, 0, 0, 0]);
});

describe('notes give the directions', () => {
  it.each([
    ['   components: E N Z'],
    ['Channels = HNE, HNN, HNZ'],
    ['Components: ENZ'],
    ['Orientation: E-W / N-S / U-D'],
    ['Channel 1: 90', 'Channel 2: 360', 'Channel 3: Up'],
  ])('of several channels: %s', (...notes) =>
    expect(
      directions(
        lines(
          notes,
          NOTES,
          triples().map((row) => row.join(' ')),
        ),
      ),
    ).toEqual([90, 0, 'vertical']),
  );

  it.each([
    ['COMP. UD', 'vertical'],
    ['# Estacion: TST Componente: HNZ', 'vertical'],
    ['Direction       E-W', 90],
    ['Channel: 3, Orientation: Up', 'vertical'],
    ['Hill 2000, vertical component', 'vertical'],
    ['Hill 2000 N-S', 0],
    ['Hill 2000, S74W component', 254],
    ['Horizontal sensor of a vertical shaft', undefined],
    ['Hill vertical array', undefined],
    ['Channel: 3', undefined],
    ['components: E N Z', undefined],
  ])('of one channel: %s', (note, expected) =>
    expect(directions(lines(note, NOTES, column()))).toEqual([expected]),
  );
});

it("COSMOS adds a bearing from the structure's north to that north", () => {
  const turned = (integers) => directions(cosmos({ code: -999, integers }))[0];
  expect(
    [
      { 55: 90, 20: 30 },
      { 55: 350, 21: 30 },
      { 55: 45, 20: 0 },
      { 55: 90 },
      { 55: 400, 20: 30 },
      { 54: 10, 55: 90, 20: 30 },
    ].map(turned),
  ).toEqual([120, 20, 45, 'horizontal', 'vertical', 10]);
});

it('warns wherever a record of unknown orientation is used as a horizontal', () => {
  const uses = (note) => {
    const { records } = read(lines(note, NOTES, column()));
    return [
      usableRecords(records, {}),
      classifyPulse({ record: records[0] }),
      displacementRatios({ records, periods: [1], strengthRatios: [2] }),
    ].map(said);
  };
  for (const words of uses('Hill'))
    expect(words).toContain('a is used as a horizontal component, although nothing gives');
  for (const words of uses('Component: UP')) expect(words).toContain('a is a vertical component');
  expect(uses('Component: N').join()).not.toMatch(/horizontal/);
});
