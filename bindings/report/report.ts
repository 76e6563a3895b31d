import * as z from 'zod';
import { showingUnits } from '../common/shown-units.js';
import { validate } from '../common/validate.js';
import { FORMAT_VERSION } from '../common/version.js';
import type { Assessment } from '../study/assessment.js';
import { checkTable } from './checks.js';
import { csvPages } from './csv.js';
import { staticTable } from './tables/demand.js';
import { directivityTable } from './directivity.js';
import { jsonPieces } from './json.js';
import { reportPage, summaryPage } from './pages.js';
import { driftTable } from './sections/frame.js';
import {
  assessmentNrml,
  capacityTable,
  demandHazardTable,
  returnPeriodDemandTable,
  riskTable,
} from './risk-files.js';
import {
  hazardCurveTable,
  pulseTable,
  responseTable,
  targetTable,
  uniformHazardTable,
  warningTable,
} from './tables/assessment.js';

/** The options of {@link reportHtml}, {@link summaryHtml} and {@link reportFiles}. */
export interface ReportOptions {
  /** From `assess`, or a parsed `result.json`. */
  assessment: Assessment;
}

const optionsSchema = z.strictObject({
  assessment: z.looseObject({
    version: z.literal(FORMAT_VERSION),
    study: z.looseObject({}),
    structures: z.array(z.unknown()),
  }),
});

/**
 * The full report as one HTML page, which opens with the summary. It has no scripts and fetches nothing.
 *
 * @category Core
 * @example
 * ```js
 * import { assess } from 'nearfault';
 * import { reportHtml } from 'nearfault/report';
 *
 * const site = { x: 45, y: 3, vs30: 400 };
 * const magnitudes = { type: 'characteristic', magnitude: 7, rate: 0.005 };
 * const faults = [{ name: 'Main', trace: [[0, 0], [40, 0]], magnitudes }];
 * const structures = [{ name: 'Shed', oscillator: { period: 1, yieldSa: 0.2 } }];
 * const study = { version: 1, site, faults, structures, records: { synthetic: false } };
 * console.log(reportHtml({ assessment: await assess({ study }) }));
 * ```
 */
export function reportHtml(options: ReportOptions): string {
  validate(optionsSchema, options);
  return showingUnits(options.assessment.study.units, () => reportPage(options.assessment));
}

/**
 * The summary to sign as one HTML page, which prints on at most four sheets for two structures. It has no scripts and
 * fetches nothing.
 *
 * @category Core
 * @example
 * ```js
 * import { assess } from 'nearfault';
 * import { summaryHtml } from 'nearfault/report';
 *
 * const site = { x: 45, y: 3, vs30: 400 };
 * const magnitudes = { type: 'characteristic', magnitude: 7, rate: 0.005 };
 * const faults = [{ name: 'Main', trace: [[0, 0], [40, 0]], magnitudes }];
 * const structures = [{ name: 'Shed', oscillator: { period: 1, yieldSa: 0.2 } }];
 * const study = { version: 1, site, faults, structures, records: { synthetic: false } };
 * console.log(summaryHtml({ assessment: await assess({ study }) }));
 * ```
 */
export function summaryHtml(options: ReportOptions): string {
  validate(optionsSchema, options);
  return showingUnits(options.assessment.study.units, () => summaryPage(options.assessment));
}

/**
 * Every output of an assessment, by file name: `summary.html`, `report.html`, `result.json` and the CSV tables.
 *
 * @category Core
 * @example
 * ```js
 * import { assess } from 'nearfault';
 * import { reportFiles } from 'nearfault/report';
 *
 * const site = { x: 45, y: 3, vs30: 400 };
 * const magnitudes = { type: 'characteristic', magnitude: 7, rate: 0.005 };
 * const faults = [{ name: 'Main', trace: [[0, 0], [40, 0]], magnitudes }];
 * const structures = [{ name: 'Shed', oscillator: { period: 1, yieldSa: 0.2 } }];
 * const study = { version: 1, site, faults, structures, records: { synthetic: false } };
 * console.log(Object.keys(reportFiles({ assessment: await assess({ study }) })));
 * ```
 */
export function reportFiles(options: ReportOptions): Record<string, string> {
  validate(optionsSchema, options);
  const contents = Object.entries(reportContents(options.assessment));
  return Object.fromEntries(contents.map(([name, pieces]) => [name, [...pieces()].join('')]));
}

/** How to make each of those files, in pieces, so that neither the size nor the failure of one loses another. */
export function reportContents(assessment: Assessment): Record<string, () => Iterable<string>> {
  // Empty tables are written too, so that none is left over from an earlier run.
  const makers: Record<string, () => Iterable<string>> = {
    'summary.html': () => [summaryPage(assessment)],
    'report.html': () => [reportPage(assessment)],
    'result.json': () => jsonPieces(assessment),
    'checks.csv': () => csvPages(checkTable(assessment)),
    'target-displacements.csv': () => csvPages(targetTable(assessment)),
    'static-targets.csv': () => csvPages(staticTable(assessment.structures)),
    'hazard-curves.csv': () => csvPages(hazardCurveTable(assessment.hazard.curves)),
    'uniform-hazard.csv': () => csvPages(uniformHazardTable(assessment.hazard.uniformHazard)),
    'directivity.csv': () => csvPages(directivityTable(assessment.hazard)),
    'records.csv': () => csvPages(pulseTable(assessment.records)),
    'responses.csv': () => csvPages(responseTable(assessment)),
    'drifts.csv': () => csvPages(driftTable(assessment)),
    'risk.csv': () => csvPages(riskTable(assessment)),
    'demand-hazard.csv': () => csvPages(demandHazardTable(assessment)),
    'demands.csv': () => csvPages(returnPeriodDemandTable(assessment)),
    'capacities.csv': () => csvPages(capacityTable(assessment)),
    'fragility.xml': () => [assessmentNrml(assessment)],
    'warnings.csv': () => csvPages(warningTable(assessment.warnings)),
  };
  return Object.fromEntries(
    Object.entries(makers).map(([name, make]) => [name, () => showingUnits(assessment.study.units, make)]),
  );
}
