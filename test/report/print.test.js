// The pages as Chromium prints them.
import { afterAll, beforeAll, expect, it } from 'vitest';
import { warning } from '../../bindings/common/warnings.js';
import { reportHtml, summaryHtml } from '../../bindings/report/index.js';
import { describeInCi, describeWithChromium, launchChromium } from '../support/needs.js';
import { signedAssessment } from './signed-study.js';

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const long = (start) =>
  `${start} of the main school building, with its gymnasium and stair tower, `.repeat(3);

/** More than a real job brings: long names, `rows` checks and limit states for each structure, and a page of warnings. */
function crowded(assessment, rows) {
  const { study, structures } = assessment;
  for (const key of ['title', 'project', 'author', 'checker']) study[key] = long(key);
  for (const [i, structure] of structures.entries()) {
    const { checks, collapse } = structure;
    study.structures[i].name = structure.name = long(structure.name);
    structure.checks = times(rows, (k) => ({ ...checks[0], name: `Limit state number ${k}` }));
    collapse.limitStates = times(rows, (k) => ({ ...collapse.limitStates[0], name: `Damage ${k}` }));
  }
  const grave = (severity) => (i) => warning('assumed-input', `${long('A fault')} ${i}.`, { severity });
  assessment.warnings.push(...times(4, grave('critical')), ...times(60, grave('caution')));
  return assessment;
}

describeInCi('in print', () =>
  describeWithChromium('by Chromium', () => {
    let browser, page;
    beforeAll(async () => {
      browser = await launchChromium();
      page = await browser.newPage();
    });
    afterAll(() => browser.close());

    async function sheets(html, format) {
      await page.setContent(html);
      return (await page.pdf({ format })).toString('latin1').match(/\/Type \/Page\b/g).length;
    }

    it.each([1, 8])(
      'the summary of two structures with %i checks each takes at most four pages',
      async (rows) => {
        const html = summaryHtml({ assessment: crowded(await signedAssessment(), rows) });
        for (const format of ['A4', 'Letter']) expect(await sheets(html, format), format).toBeOneOf([3, 4]);
      },
    );

    it('the report is short, and nothing in it is wider than the paper', async () => {
      expect(
        await sheets(reportHtml({ assessment: await signedAssessment() }), 'Letter'),
      ).toBeLessThanOrEqual(13);
      // A4 less its margins is 180 mm.
      await page.setViewportSize({ width: 680, height: 900 });
      await page.emulateMedia({ media: 'print' });
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(680);
    });
  }),
);
