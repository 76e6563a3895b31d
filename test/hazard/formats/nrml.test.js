import { expect, it } from 'vitest';
import { readSourceModel } from '../../../bindings/index.js';
import { expectNear, points, said } from '../worked.js';

const fault = ({
  mfd = '<truncGutenbergRichterMFD aValue="3.2" bValue="0.8" minMag="5.25" maxMag="6.5"/>',
  trace = '13.3 42.5 13.5 42.35 13.6 42.2',
  rake = -90,
  scaling = 'WC1994',
  more = '',
} = {}) => `<simpleFaultSource id="7" name="Ridge"><simpleFaultGeometry><gml:LineString><gml:posList>${trace}</gml:posList>
</gml:LineString><dip>50</dip><upperSeismoDepth>2</upperSeismoDepth><lowerSeismoDepth>14</lowerSeismoDepth></simpleFaultGeometry>
<magScaleRel>${scaling}</magScaleRel><ruptAspectRatio>1.5</ruptAspectRatio><rake>${rake}</rake>${mfd}${more}</simpleFaultSource>`;
const document = (content) =>
  `<nrml xmlns:gml="http://www.opengis.net/gml"><sourceModel>${content}</sourceModel></nrml>`;
const read = (content, group = '') =>
  readSourceModel({ data: document(`<sourceGroup ${group}>${content}</sourceGroup>`) });

it('reads a simple fault, in a group or outside one', () => {
  // 10^(3.2 − 4.2) − 10^(3.2 − 5.2).
  const magnitudes = { type: 'gutenberg-richter', min: 5.25, max: 6.5, b: 0.8, rate: 0.09 };
  const expected = {
    faults: [
      {
        trace: points(13.3, 42.5, 13.5, 42.35, 13.6, 42.2),
        dip: 50,
        upperDepth: 2,
        lowerDepth: 14,
        magnitudes,
      },
    ],
    warnings: [],
  };
  expectNear(read(fault()), expected);
  expectNear(readSourceModel({ data: document(fault()) }), expected);
});

// Youngs & Coppersmith's density is 10^(−0.8 M) up to 6.65, and 10^(−0.8·5.65) from there to 7.15.
const box = 0.5 * 10 ** -4.52;
const all = box + (10 ** -4 - 10 ** -5.32) / (0.8 * Math.LN10);
const moment =
  (10 ** 9.05 / Math.LN10) *
  ((10 ** (0.7 * 6.65) - 1) / 0.7 + (10 ** -4.52 * (10 ** (1.5 * 7.15) - 10 ** (1.5 * 6.65))) / 1.5);
const youngs = (rate) => `<YoungsCoppersmithMFD minMag="5" bValue="0.8" characteristicMag="6.9" ${rate}/>`;

it.each([
  [
    '<incrementalMFD minMag="5.05" binWidth="0.1"><occurRates>0.3 0.2 0.1</occurRates></incrementalMFD>',
    { magnitudes: [5.05, 5.15, 5.25], rates: [0.3, 0.2, 0.1] },
  ],
  [
    '<arbitraryMFD><occurRates>0.3 0.2</occurRates><magnitudes>6.1 7</magnitudes></arbitraryMFD>',
    { magnitudes: [6.1, 7], rates: [0.3, 0.2] },
  ],
  [youngs('characteristicRate="0.004"'), { min: 5, magnitude: 6.9, b: 0.8, rate: (0.004 * all) / box }],
  [youngs('totalMomentRate="2e17"'), { rate: (2e17 * all) / moment }],
])('reads %s', (mfd, magnitudes) => expectNear(read(fault({ mfd })).faults[0].magnitudes, magnitudes, 1e-7));

it.each([
  [45, 'WC1994', -3.42, 0.9],
  [45.1, 'WC1994', -3.99, 0.98],
  [134.9, 'WC1994', -3.99, 0.98],
  [135, 'WC1994', -3.42, 0.9],
  [-45.1, 'WC1994', -2.87, 0.82],
  [-135, 'WC1994', -3.42, 0.9],
  [90, 'PeerMSR', -4, 1],
])('sizes ruptures of rake %s by %s', (rake, scaling, a, b) => {
  expectNear(read(fault({ rake, scaling })), {
    faults: [{ scaling: { of: 'area', a, b, aspectRatio: 1.5 } }],
    warnings: [],
  });
});

it('says what it assumes', () => {
  expect(said(read(fault({ scaling: 'Unheard' })))).toContain('"Unheard" is not known');
  for (const more of ['<hypoList/>', '<slipList/>'])
    expect(said(read(fault({ more })))).toContain('hypocentres are uniform');
  expect(said(read(fault(), 'tectonicRegion="Volcanic"'), 'outside-model-range')).toContain('"Volcanic"');
});

it('names the first 20 sources that it leaves out, and counts the rest', () => {
  for (const group of ['src_interdep="mutex"', 'rup_interdep="mutex"', 'cluster="true"'])
    expect(said(read(fault(), group), 'source-skipped')).toContain('depend on one another');
  expect(said(read(fault({ mfd: '<unheardMFD/>' })), 'source-skipped')).toContain('magnitude distribution');
  const unknown = (count) =>
    said(read(Array.from({ length: count }, (_, i) => `<unheardSource name="s${i + 1}"/>`).join('')));
  expect(unknown(20)).toMatch(/20 sources .*: s1, .*s20\.$/);
  expect(unknown(23)).toMatch(/23 sources .*s20 and 3 more\.$/);
});

it.each([
  [{ trace: '13 42 14' }, 'found 3 numbers'],
  [{ trace: '42 113 42 114' }, 'swapped'],
  [{ trace: '13 42 13.0001 42' }, 'as longitude and latitude'],
  [{ rake: 'steep' }, 'rake: expected a number, found "steep"'],
  [{ rake: '' }, 'rake: expected a number, found nothing'],
])('leaves out one source alone, with the cause, for %j', (changes, message) => {
  const model = read(fault(changes) + fault().replace('"7"', '"8"'));
  expect(model.faults.map(({ name }) => name)).toEqual(['Ridge (8)']);
  expect(said(model, 'source-skipped')).toMatch(/1 source left out.*: Ridge \(7\) \[/);
  expect(said(model, 'source-skipped')).toContain(message);
});

it('refuses what is not a source model', () => {
  expect(() => readSourceModel({ data: '<nrml>\n<a></nrml>' })).toFailWith(
    'unknown-format',
    'line 2: not valid XML',
  );
  expect(() => readSourceModel({ data: '<nrml/>' })).toFailWith('unknown-format', 'expected <sourceModel>');
  expect(() => readSourceModel({ data: `<!DOCTYPE nrml [<!ENTITY a "b">]>${document('')}` })).toFailWith(
    'unsupported',
    'entities',
  );
});
