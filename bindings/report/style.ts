const COMMON = `
:root { color: #1f2937; background: #fff; font: 15px/1.5 system-ui, -apple-system, "Segoe UI", Helvetica, Arial, sans-serif; }
body { max-width: 840px; margin: 0 auto; padding: 40px 24px 64px; overflow-wrap: break-word; }
header { border-bottom: 3px solid #0072b2; padding-bottom: 0.5em; }
header p, figcaption, footer, dt, .names { color: #4b5563; font-size: 0.87rem; }
header p { margin: 0; }
h1 { font-size: 1.8rem; line-height: 1.2; margin: 0.15em 0; }
h2 { font-size: 1.3rem; margin: 1.5em 0 0.5em; padding-bottom: 0.15em; border-bottom: 1px solid #d1d5db; }
h3 { font-size: 1.07rem; margin: 1.3em 0 0.4em; }
h4 { font-size: 0.93rem; margin: 1em 0 0.3em; }
h2, h3, h4, caption { break-after: avoid; }
p, .table, figure, .facts { margin: 0.65em 0; }
a, .label { color: #0072b2; }
ul, ol { margin: 0.3em 0; padding-left: 1.5em; }
li { margin: 0.2em 0; }
.answer, .alert { padding: 0.5em 1em; margin: 0.7em 0; border-left: 4px solid #0072b2; background: #f0f7fb; }
.alert { border-color: #b91c1c; background: #fdf0ee; }
.alert.caution { border-color: #d97706; background: #fef7e8; }
.table { overflow-x: auto; }
.table table:not(:has(td:nth-child(4))) { width: auto; min-width: 45%; }
table { border-collapse: collapse; width: 100%; font-size: 0.87rem; line-height: 1.3; font-variant-numeric: tabular-nums; }
caption { text-align: left; font-weight: 600; padding-bottom: 0.2em; }
th, td { padding: 0.25em 0.5em; text-align: left; vertical-align: top; }
td, .facts th { border-top: 1px solid #e5e7eb; }
td.again { border-top: 0; }
thead th { border-bottom: 1.5px solid #1f2937; vertical-align: bottom; font-size: 0.92em; }
th.group { border-bottom: 1px solid #9ca3af; border-left: 0.8em solid #fff; text-align: center; }
th.blank { border: 0; }
.number { text-align: right; }
td.number { white-space: nowrap; }
.number + .text { padding-left: 1.3em; }
.marked td:not(.again, :first-child) { background: #fdf0ee; color: #991b1b; font-weight: 600; }
.facts { table-layout: fixed; }
.facts th { width: 21%; padding-left: 0; }
.panels { display: grid; grid-template-columns: 1fr 1fr; gap: 8px 20px; align-items: end; }
.wide { grid-column: 1 / -1; }
svg { display: block; width: 100%; height: auto; }
.names { columns: 24em; font-size: 0.75rem; }
.names span { display: block; break-inside: avoid; }
.warnings, .warning-list { font-size: 0.93rem; }
.notes { font-size: 0.87rem; }
code { font-size: 0.8rem; }
.key { color: #6b7280; font-size: 0.72rem; white-space: nowrap; }
.hash { word-break: break-all; }
.clipped { display: inline-block; width: 8ch; overflow: hidden; white-space: nowrap; vertical-align: bottom; font-size: inherit; }
pre { max-height: 16em; overflow: auto; padding: 0.5em; border: 1px solid #d1d5db; font-size: 0.75rem; white-space: pre-wrap; }
footer { margin-top: 2em; padding-top: 0.5em; border-top: 1px solid #d1d5db; }
tr, li, tbody.run, .beside, figure.short, .whole, .panels > div { break-inside: avoid; }
`;

const SUITE = `
.suite { counter-reset: section; }
.suite h2::before { counter-increment: section; content: counter(section); color: #0072b2; margin-right: 12px; }
`;

/** Its figures keep their own sizes, so that their text is of one size, and flow three panels to a row. */
const ASSESSMENT = `
.assessment { max-width: 950px; }
.assessment .panels { display: flex; flex-wrap: wrap; gap: 6px; }
.assessment .panels > div { max-width: 100%; }
.assessment svg { width: auto; max-width: 100%; }
.assessment svg > g > text[font-weight] { font-size: 11px; }
.beside { display: flex; flex-wrap: wrap; gap: 0 1.5em; }
.beside > div { flex: 1 1 24em; min-width: 0; }
.beside figure { max-width: 100%; }
.beside figcaption { width: 0; min-width: 100%; }
.label { margin-right: 0.4em; }
.title-block { display: grid; grid-template-columns: 3fr 2fr 2fr 1.8fr; gap: 0 1.2em; margin: 0.6em 0 1em; }
.title-block div { min-width: 0; min-height: 3em; border-bottom: 1px solid #9ca3af; }
.title-block dd { margin: 0; font-weight: 600; }
.verdict strong { font-size: 1.2rem; }
.signatures { display: grid; grid-template-columns: 1fr 1fr; gap: 1.5em; margin-right: 1px; }
.signatures > div { display: flex; flex-direction: column; min-width: 0; padding: 0 0.8em; border: 1px solid #6b7280; }
.signatures p:first-child { flex: 1; }
.line { margin: 5.5em 0 0; border-top: 1px solid #9ca3af; color: #4b5563; font-size: 0.8rem; }
.line.date { width: 50%; margin: 2em 0 0.4em; }
nav ol { margin: 0; padding: 0; list-style: none; }
nav > ol { columns: 2; column-gap: 2em; font-weight: 600; }
nav ol ol { padding-left: 1.2em; font-weight: 400; }
nav li { margin: 0.1em 0; }
nav a { color: inherit; text-decoration: none; }
`;

const MEDIA = `
@media screen and (max-width: 640px) {
  body { padding: 20px 12px; }
  .panels, .signatures { grid-template-columns: 1fr; }
  .title-block { grid-template-columns: 1fr 1fr; }
  .facts th { width: 30%; }
  nav > ol { columns: 1; }
}
@media print {
  :root { font-size: 8.5pt; line-height: 1.35; print-color-adjust: exact; }
  body, .assessment { max-width: none; padding: 0; }
  h2 { margin-top: 1em; }
  nav { break-before: page; }
  nav h2 { margin-top: 0; }
  header, h3 + p, h4 + p, h4 + .notes { break-after: avoid; }
  .assessment .panels { zoom: 0.715; }
  .table { overflow: visible; }
  p { break-inside: avoid; }
  p.names { break-inside: auto; }
  .dense { zoom: 0.9; }
  .table.short { break-inside: avoid; }
  #summary > :last-child { break-before: avoid; }
  .screen, #summary .key { display: none; }
  a { color: inherit; text-decoration: none; }
}
`;

export const STYLE = COMMON + SUITE + ASSESSMENT + MEDIA;

/** All but letters, digits and spaces are escaped, so that users' text can end neither the string nor the style sheet. */
const cssString = (text: string): string =>
  `"${text.replace(/[^A-Za-z\d ]/gu, (letter) => `\\${letter.codePointAt(0)?.toString(16)} `)}"`;

/** Each printed page says whose it is, and its number. */
export function pageRules(running: string): string {
  const look = 'font: 7.5pt sans-serif; color: #4b5563;';
  return `@page { margin: 14mm 15mm 16mm; @bottom-left { content: ${cssString(running)}; ${look} } @bottom-right { content: "Page " counter(page) " of " counter(pages); white-space: nowrap; ${look} } }\n`;
}
