import { expect, it } from 'vitest';
import { readPeerCatalogue } from '../../bindings/index.js';
import { catalogueSchema } from '../../bindings/selection/peer-catalogue.js';

const REPORT = `A report that names Unscaled Horizontal spectra
 -- Summary of Metadata of Selected Records --
Record Sequence Number,Earthquake Name,Year,Station Name,Magnitude,Mechanism,Rjb (km),Rrup (km),Vs30 (m/sec),Tp-Pulse Period (sec),Lowest Useable Frequency (Hz),Horizontal-1 Acc. Filename,Horizontal-2 Acc. Filename
12,"Vale_ North",1999,"Hill_ top",6.5,Reverse,0,9.25,450,2.5,0.125,VALE\\A000.AT2,VALE/A090.AT2
7,Ridge,2004,Ford,-,strike slip,-999,3,-999,0,,B000.AT2,-

 -- Unscaled Horizontal & Vertical Spectra --

Period (sec),RSN-7 Horizontal-1 pSa (g),RSN-12 Horizontal-1 pSa (g),RSN-12 Horizontal-2 pSa (g)
0.5,0.3,0.61,0.55
2,0.1,0.32,2.8E-02`;

const CATALOGUE = {
  periods: [0.5, 2],
  entries: [
    {
      rsn: 12,
      event: 'Vale, North 1999',
      station: 'Hill, top',
      magnitude: 6.5,
      mechanism: 'Reverse',
      rjb: 0,
      rrup: 9.25,
      vs30: 450,
      pulsePeriod: 2.5,
      lowestFrequency: 0.125,
      components: [
        { file: 'A000.AT2', psa: [0.61, 0.32] },
        { file: 'A090.AT2', psa: [0.55, 0.028] },
      ],
    },
    {
      rsn: 7,
      event: 'Ridge 2004',
      station: 'Ford',
      magnitude: null,
      mechanism: 'strike slip',
      rjb: null,
      rrup: 3,
      vs30: null,
      pulsePeriod: null,
      lowestFrequency: null,
      components: [{ file: 'B000.AT2', psa: [0.3, 0.1] }],
    },
  ],
};

it.each([
  ['commas', REPORT],
  ['no preamble', REPORT.slice(REPORT.indexOf('\n') + 1)],
  ['tabs', REPORT.replaceAll(',', '\t')],
  ['semicolons and decimal commas', REPORT.replaceAll(',', ';').replace(/(\d)\.(\d)/g, '$1,$2')],
])('reads a report with %s', (_, data) => expect(readPeerCatalogue({ name: 'r', data })).toEqual(CATALOGUE));

it.each([
  ['6.5,', 'big,', 'line 4: expected a number under "Magnitude", found "big"'],
  ['0.32', '0', 'line 11: expected a number above 0 under "RSN-12 Horizontal-1'],
  ['Rrup', 'R', 'line 3: expected a column "Rrup"'],
  ['\n2,', '\n0.5,', 'rising periods'],
  [/\n2,.*/, '', 'at least 2'],
  ['B000.AT2', '-', 'at least 1'],
  [/\nPeriod[^]*/, '', 'line 7: expected a table'],
])('refuses a report with %s changed to %j', (from, to, message) => {
  expect(() => readPeerCatalogue({ data: REPORT.replace(from, to) })).toFailWith('invalid-input', message);
});

it('refuses another kind of file, and spectra that do not fit', () => {
  expect(() => readPeerCatalogue({ data: 'a,b' })).toFailWith(
    'unknown-format',
    'Metadata of Selected Records',
  );
  expect(catalogueSchema.safeParse({ ...CATALOGUE, periods: [1, 2, 3] }).error.message).toContain(
    '3 spectral values for RSN 12',
  );
  const [first, second] = CATALOGUE.entries;
  const entries = [{ ...first, components: [...first.components, ...second.components] }];
  expect(catalogueSchema.safeParse({ ...CATALOGUE, entries }).success).toBe(false);
});
