// nearfault/report: figures and files. It runs anywhere, but loads a plotting library.

export { reportFiles, reportHtml, type ReportOptions } from './report.js';
