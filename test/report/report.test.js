import { parseHTML } from 'linkedom';
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { assess } from '../../bindings/index.js';
import { reportFiles, reportHtml } from '../../bindings/report/index.js';
import { noise, pulseRecord } from '../support/motions.js';
import { CHARACTERISTIC, FOUR_STOREY, paperSetting, smallStudy } from '../support/studies.js';

const records = [noise(1), pulseRecord(2)];

it("keeps users' text as text in the page and the tables", async () => {
  const markup = '</svg></style><script>"&';
  const study = smallStudy({
    title: markup,
    project: markup,
    structures: [
      { name: '=1+1', pushover: FOUR_STOREY },
      { name: markup, pushover: FOUR_STOREY },
    ],
  });
  study.faults[0].name = markup;
  const files = reportFiles({
    assessment: await assess({
      study,
      records: [
        { ...records[0], name: '@x,\n"y' },
        { ...records[1], name: markup },
      ],
    }),
  });
  for (const page of [files['summary.html'], files['report.html']]) {
    expect(page).not.toContain('<script');
    expect(page.match(/<\/style>/g)).toHaveLength(1);
    const { document } = parseHTML(page);
    expect(['h1', 'dd'].map((tag) => document.querySelector(tag).textContent)).toEqual([markup, markup]);
  }
  const firstColumn = (name) =>
    Papa.parse(files[name].trim())
      .data.slice(1)
      .map(([cell]) => cell);
  expect(firstColumn('target-displacements.csv')).toEqual(["'=1+1", markup]);
  expect(firstColumn('records.csv')).toEqual(['\'@x,\n"y', markup]);
});

it('opens with the answer, holds every warning and citation, and fetches nothing', async () => {
  // Broad-band shaking on a long pulse, which the structure hardly feels.
  const long = noise(2, { count: 3000 });
  pulseRecord(9).acceleration.forEach((value, i) => (long.acceleration[i] += value));
  const assessment = await assess({ study: smallStudy(), records: [records[0], long] });
  const html = reportHtml({ assessment });
  const { document } = parseHTML(html);
  // 59.8 mm and 42.1 mm are the converged values for this frame.
  expect(document.querySelector('section').textContent).toContain(
    'frame moves 6.0 cm, 42 % more than the 4.2 cm without directivity',
  );
  const listed = [...document.querySelectorAll('.warning-list li, #summary p, #summary td')].map(
    (item) => item.textContent,
  );
  for (const { message } of assessment.warnings)
    expect(
      listed.filter((text) => text.includes(message)),
      message,
    ).toHaveLength(1);
  for (const { citation } of assessment.models)
    expect(document.querySelector('#assumptions').textContent).toContain(citation);
  expect(document.body.textContent).toContain('where the regression is extrapolated');
  expect(html).not.toMatch(/\b(src|href)="(?!#)|url\((?!#)|@import/);
  expect(reportHtml({ assessment: JSON.parse(JSON.stringify(assessment)) })).toBe(html);
});

it.each([
  ['no earthquakes', paperSetting({ ...CHARACTERISTIC, rate: 0 }), true],
  ['no pulses', paperSetting(CHARACTERISTIC, 100, 80), false],
  [
    'a curve that ends early',
    { structures: [{ name: 'short', pushover: { ...FOUR_STOREY, curve: FOUR_STOREY.curve.slice(0, 2) } }] },
    true,
  ],
  [
    'one level and an elastic structure',
    { hazard: { levels: [0.3] }, structures: [{ name: 'e', oscillator: { period: 1 } }] },
    false,
  ],
])('draws a study with %s', async (_, changes, missing) => {
  const html = reportHtml({ assessment: await assess({ study: smallStudy(changes), records }) });
  expect(html).not.toMatch(/NaN|undefined|Infinity|null/);
  expect(html.includes('Some results are missing')).toBe(missing);
});
