import { parseHTML } from 'linkedom';
import { describe, expect, it } from 'vitest';
import { warning } from '../../bindings/common/warnings.js';
import { reportHtml, summaryHtml } from '../../bindings/report/index.js';
import { nearestFaults } from '../../bindings/report/inputs/sources.js';
import { withShortNames } from '../../bindings/report/summary/names.js';
import { codeSpectraWithDirectivity } from '../../bindings/study/stages/code-spectrum.js';
import { describeInCi } from '../support/needs.js';
import { signedAssessment } from './signed-study.js';

const opened = (html) => parseHTML(html).document;
const texts = (node, selector) => [...node.querySelectorAll(selector)].map((one) => one.textContent);
const under = (document, heading) =>
  [...document.querySelectorAll('h2')].find((one) => one.textContent === heading).parentNode;
const rows = (node) => [...node.querySelectorAll('tbody tr')].map((row) => texts(row, 'td'));

describe('the summary', () => {
  it('gives whose it is, the verdict, the site and room to sign', async () => {
    const document = opened(summaryHtml({ assessment: await signedAssessment() }));
    expect(texts(document, 'dd')).toEqual(['Job 114', 'Author', '', '2026-03-01']);
    expect(document.querySelector('.verdict').textContent).toMatch(/^1 of the 2 checks fails\. Read the/);
    expect(document.querySelector('.verdict + .alert').textContent).toContain('listed faults alone');
    expect(texts(document, 'tr.marked td').slice(0, 3)).toEqual(['Tank', 'tight', 'FAIL']);
    expect(texts(document, 'h2')).toEqual([
      ...['Checks', 'Findings', 'Demand', 'Risk', 'What directivity adds', 'The site', 'Main inputs'],
      ...['Cautions to check before signing', 'Signatures'],
    ]);
    expect(under(document, 'The site').textContent).toMatch(
      /3\.0 km from the site. The site stands above.*Map/s,
    );
    expect(document.querySelector('.facts').textContent).toMatch(/Component of Sa.*strike-normal.*GMRotI50/);
    expect(texts(document, '.signatures p:first-child')).toEqual(['Prepared by Author', 'Checked by ']);
  });

  it('puts each demand and risk in its own column', async () => {
    const assessment = await signedAssessment();
    const [{ demandHazard, targetDisplacements, collapse }] = assessment.structures;
    Object.assign(demandHazard.returnPeriods[0], {
      nearSource: 0.05,
      ordinary: 0.04,
      intervals: { nearSource: [0.045, 0.06] },
    });
    Object.assign(demandHazard.returnPeriods[1], { nearSource: null, beyondCollapse: { nearSource: true } });
    Object.assign(targetDisplacements[0], {
      nearSource: 0.09,
      ordinary: 0.06,
      pulse: 0.1,
      simulated: { pulse: 9.9 },
    });
    targetDisplacements[1].nearSource = null;
    // Over 50 years, such small rates give 50 times themselves.
    const risk = (probability) => ({ probability, years: 50, interval: [4e-5, 8e-5] });
    const spread = [1e-4, 2e-5].map((annualRate) => ({ annualRate }));
    Object.assign(collapse, { nearSource: risk(0.013), ordinary: risk(0.01) });
    collapse.hazardConsistent = { nearSource: risk(0.003), ordinary: risk(0.002), spread };

    const document = opened(summaryHtml({ assessment }));
    const [first, second] = rows(under(document, 'Demand'));
    expect(first.slice(3)).toEqual(['5.0 cm', '4.5 to 6.0 cm', '4.0 cm', '9.0 cm', '6.0 cm', '+50 %']);
    expect([second[3], second[6]]).toEqual(['collapse', 'none']);
    expect(under(document, 'Demand').textContent).toContain('99.00 times as far for Shed at 475 years');
    expect(document.body.textContent).toContain(
      "By the hazard-consistent method, its chance of collapse is 0.3 % in 50 years, against 0.2 % without directivity. Kamaris' procedure gives 1.3 %.",
    );
    const chances = ['0.3 %', '0.2 to 0.4 %', '0.2 %', '0.1 to 0.5 %', '1.3 %', '1 %'];
    expect(rows(under(document, 'Risk'))[0]).toEqual(['Shed', 'Collapse', ...chances]);
  });

  it('never looks like a clean pass while a structure is unchecked or a warning is critical', async () => {
    const assessment = await signedAssessment();
    const verdict = () => opened(summaryHtml({ assessment })).querySelector('.verdict');
    assessment.structures[1].checks[0].passes = true;
    expect(verdict().className).toBe('verdict alert caution');
    assessment.warnings = [];
    expect(verdict().className).toBe('verdict answer');
    assessment.structures[1].checks = [];
    expect([verdict().className, verdict().textContent]).toEqual([
      'verdict alert caution',
      'The check passes. No check is set for Tank.',
    ]);
    assessment.study.faults = [];
    assessment.study.hazard.officialCurves = [];
    expect(verdict().textContent).toContain('Directivity is not assessed.');
  });
});

describeInCi('the full report', () => {
  it('opens with the summary, links its contents, and has each warning once', async () => {
    const assessment = await signedAssessment();
    const many = (severity, count) =>
      Array.from({ length: count }, (_, i) =>
        warning('assumed-input', `A ${severity}, number ${i}.`, { severity }),
      );
    assessment.warnings = [...many('note', 30), ...many('caution', 150), ...many('critical', 12)];
    const [summary, report] = [summaryHtml, reportHtml].map((page) => opened(page({ assessment })));
    expect(report.querySelector('main > :first-child').outerHTML).toBe(
      summary.querySelector('#summary').outerHTML,
    );
    expect(report.querySelector('#summary').nextElementSibling.id).toBe('contents');
    for (const link of report.querySelectorAll('nav a:not([href="#summary"])'))
      expect(report.querySelector(link.getAttribute('href')).textContent).toContain(link.textContent);
    expect(report.querySelector('details')).toBeNull();
    expect(report.querySelector('#comparisons').textContent).toContain('bayless-2020');

    const said = (node) => texts(node, '.warning-list li').map((text) => text.replace(' assumed-input', ''));
    expect(said(report).sort()).toEqual(assessment.warnings.map(({ message }) => message).sort());
    const count = (severity) => said(summary).filter((text) => text.includes(severity)).length;
    expect([count('critical'), count('note')]).toEqual([12, 0]);
    expect(summary.body.textContent).toContain(`${150 - count('caution')} more cautions did not fit`);
  });
});

it('says once that records were scaled far, and names each case', async () => {
  const { warnings } = await signedAssessment();
  expect(warnings.filter(({ code }) => code === 'large-scale-factor').map(({ message }) => message)).toEqual([
    expect.stringMatching(
      /^Shed, 475 years: .* Likewise Shed, 2475 years.*; Tank, 475 years.*; Tank, 2475 years/,
    ),
  ]);
});

it('keeps long names apart, in the warnings too', () => {
  const [a, b] = ['north', 'south'].map((side) => `${'x'.repeat(40)} ${side} ${'y'.repeat(40)}`);
  const { structures, warnings } = withShortNames({
    study: {},
    structures: [{ name: a }, { name: b }, { name: 'short' }],
    warnings: [{ message: `${b}: it leans.` }],
  });
  const names = structures.map(({ name }) => name);
  expect(names).toEqual([
    expect.stringMatching(/^x{29}…y{14} \[1]$/),
    expect.stringMatching(/\[2]$/),
    'short',
  ]);
  expect(warnings[0].message).toBe(`${names[1]}: it leans.`);
});

it('measures to the trace of a fault, and to the ground above its plane', async () => {
  const { faults } = (await signedAssessment()).study;
  // A dip of 45° down to 10 km reaches 10 km south.
  const from = (y) =>
    nearestFaults({ site: { x: 20, y }, faults }).flatMap((one) => [one.toTrace, one.toPlane]);
  expect([-3, -14, 5].map(from)).toEqual([
    [3, 0],
    [14, expect.closeTo(4, 9)],
    [5, 5],
  ]);
});

it("keeps the corners of a code's spectrum when it adds directivity", () => {
  const spectrum = { type: 'ec8-type-1', ground: 'B', ag: 0.3, damping: 0.05 };
  const hazard = { returnPeriod: 475, periods: [0.1, 1], classical: [1, 1], nearSource: [2, 2] };
  const [{ periods, nearSource }] = codeSpectraWithDirectivity({ static: { spectrum } }, [hazard]);
  // Ground B has TB = 0.15 s, TC = 0.5 s and S = 1.2, so the plateau is 0.3 × 1.2 × 2.5 = 0.9 g.
  expect(periods).toEqual([0.1, 0.15, 0.5, 1]);
  expect(nearSource.slice(1, 3)).toEqual([expect.closeTo(1.8, 9), expect.closeTo(1.8, 9)]);
});
