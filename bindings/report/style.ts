export const STYLE = `
:root { color: #1f2937; background: #fff; font: 15px/1.5 system-ui, -apple-system, "Segoe UI", Helvetica, Arial, sans-serif; }
body { max-width: 840px; margin: 0 auto; padding: 40px 24px 64px; counter-reset: section; overflow-wrap: break-word; }
header { border-bottom: 3px solid #0072b2; padding-bottom: 12px; }
header p, figcaption, footer, .names { color: #4b5563; font-size: 0.87rem; }
header p { margin: 0; }
h1 { font-size: 1.9rem; line-height: 1.2; margin: 4px 0 8px; }
h2 { font-size: 1.3rem; margin: 40px 0 12px; padding-bottom: 4px; border-bottom: 1px solid #d1d5db; }
h2::before { counter-increment: section; content: counter(section); color: #0072b2; margin-right: 12px; }
h3 { font-size: 1rem; margin: 24px 0 6px; }
h2, h2 + p, h3, caption { break-after: avoid; }
a { color: #0072b2; }
ul, ol { margin: 6px 0; padding-left: 24px; }
li { margin: 3px 0; }
.answer, .alert { padding: 12px 20px; margin: 16px 0; border-left: 4px solid #0072b2; background: #f0f7fb; }
.answer h3 { margin-top: 8px; }
.alert { border-color: #d55e00; background: #fdf3ec; }
.table { overflow-x: auto; margin: 16px 0; }
table { border-collapse: collapse; width: 100%; font-size: 0.87rem; font-variant-numeric: tabular-nums; }
caption { text-align: left; font-weight: 600; padding-bottom: 4px; }
th, td { padding: 4px 8px; text-align: left; vertical-align: top; border-bottom: 1px solid #e5e7eb; }
th { border-bottom: 1.5px solid #1f2937; vertical-align: bottom; }
.number { text-align: right; }
td.number { white-space: nowrap; }
figure { margin: 16px 0; }
figcaption { margin-top: 6px; }
.panels { display: grid; grid-template-columns: 1fr 1fr; gap: 8px 20px; align-items: end; }
.wide { grid-column: 1 / -1; }
svg { display: block; width: 100%; height: auto; }
.names { columns: 3; font-size: 0.75rem; }
.names span { display: block; }
.warnings { font-size: 0.93rem; }
code { font-size: 0.75rem; color: #6b7280; white-space: nowrap; }
code.hash { white-space: normal; word-break: break-all; }
summary { cursor: pointer; color: #0072b2; }
pre { font-size: 0.75rem; white-space: pre-wrap; }
footer { margin-top: 40px; padding-top: 8px; border-top: 1px solid #d1d5db; }
tr, li, figure.short, .whole, .panels > div, .alert { break-inside: avoid; }
@media screen and (max-width: 640px) { .panels { grid-template-columns: 1fr; } .names { columns: 1; } }
@page { margin: 16mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif; } }
@media print {
  :root { font-size: 9.5pt; print-color-adjust: exact; }
  body { max-width: none; padding: 0; }
  h2 { margin-top: 24px; }
  .table { overflow: visible; }
  .table:not(:has(tr:nth-child(13))) { break-inside: avoid; }
  a { color: inherit; text-decoration: none; }
}
`;
