import { expect, it } from 'vitest';
import { loadStudy } from '../../bindings/cli/files/study.js';
import { WAVE } from '../record/faults/support.js';
import { workspace } from '../support/cli.js';
import { xlsx } from '../table/workbooks.js';

const record = (factor) => [['t (s)', 'a (gal)'], ...WAVE.map((value, i) => [i / 100, factor * value])];
const push = (name, shear) => [
  [name, 0, 0],
  [name, 20, shear],
  [name, 90, 1.5 * shear],
];
const FILES = {
  'site.xlsx': xlsx({
    NS: record(1),
    EW: record(2),
    Push: [['Case', 'Disp (mm)', 'Shear (kN)'], ...push('X', 1000), ...push('Y', 1200)],
    Spectra: [
      ['T (s)', 'Sa 2 % (g)', 'Sa 5 % (g)'],
      [0.1, 1.2, 0.9],
      [1, 0.7, 0.5],
    ],
  }),
  'study.json': {
    version: 1,
    records: { files: ['site.xlsx'], sheet: ['NS', 'EW'] },
    static: { spectrum: { type: 'file', file: 'site.xlsx', sheet: 'Spectra', column: 3 }, vs30: 400 },
    structures: [
      {
        name: 'A',
        pushover: {
          period: 0.6,
          weight: 8e6,
          c0: 1.3,
          curve: { file: 'site.xlsx', sheet: 3, loadCase: 'Y' },
        },
      },
    ],
  },
};

it('info and capacity take a sheet, and show what they took', () => {
  const { run } = workspace(FILES);
  expect(run('info', 'site.xlsx', '--sheet', 'EW').stdout).toMatch(
    /site.xlsx EW[^]*PGA \(g\) +0.4079[^]*sheet "EW"\nunit of the file +cm\/s2, from the heading "a \(gal\)"\ndt from +the times in "t \(s\)"/,
  );
  expect(run('capacity', 'site.xlsx', '--sheet', 'push', '--load-case', 'Y').stdout).toMatch(
    /^Sheet: Push\nLoad case: Y\nDisplacement: column 2 "Disp \(mm\)", in mm\nBase shear: column 3 "Shear \(kN\)", in kN\n/,
  );
});

it('a study takes its records, its curve and its spectrum from the sheets of one workbook', () => {
  const file = workspace(FILES).path('study.json');
  const { study, records } = loadStudy({ file });
  expect(records.map(({ name }) => name)).toEqual(['site.xlsx NS', 'site.xlsx EW']);
  expect([study.structures[0].pushover.curve[1], study.static.spectrum.sa]).toEqual([
    [0.02, 1.2e6],
    [0.9, 0.5],
  ]);
  expect(loadStudy({ file, sheet: 2 }).records.map(({ name }) => name)).toEqual(['site.xlsx EW']);
});
