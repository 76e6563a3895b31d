// nearfault/report: figures and files. It runs anywhere, but loads a plotting library.

import '../common/no-eval.js';

export { mapSvg } from './figures/map.js';
export { momentCurvatureSvg } from './figures/frame/moment-curvature.js';
export { reportFiles, reportHtml, summaryHtml, type ReportOptions } from './report.js';
export { fragilityNrml, type FragilityFunction, type FragilityNrmlOptions } from './nrml.js';
export { suiteHtml } from './suite/page.js';
