import { stackFigures, type Figure } from '../figures/chart.js';
import { Markup, markup, type Content } from '../html.js';
import { pageRules, STYLE } from '../style.js';

/** Figures side by side, under one caption. */
export function figures(
  panels: readonly (Figure | undefined | false)[],
  caption?: Content,
): Markup | undefined {
  const drawn = panels.filter((panel): panel is Figure => Boolean(panel));
  if (drawn.length === 0) return undefined;
  const cells = drawn.map(
    (panel) => markup`<div class="${panel.width > 500 ? 'wide' : 'half'}">${stackFigures(panel)}</div>`,
  );
  return markup`<figure class="${drawn.length > 3 ? 'long' : 'short'}"><div class="panels">${cells}</div>${caption && markup`<figcaption>${caption}</figcaption>`}</figure>`;
}

/** Text and then its figures. One that would be left alone in a row of three stands beside the text. */
export function textWithFigures(
  text: Content,
  panels: readonly (Figure | undefined | false)[],
  caption?: Content,
): Content {
  const drawn = panels.filter(Boolean);
  if (drawn.length % 3 !== 1) return [text, figures(drawn, caption)];
  const [first, ...rest] = drawn;
  return [
    markup`<div class="beside"><div>${text}</div>${figures([first], rest.length === 0 && caption)}</div>`,
    figures(rest, caption),
  ];
}

/** A heading and what follows it, on one page if they fit. */
export const block = (heading: string, ...content: Content[]): Markup =>
  markup`<div class="whole"><h2>${heading}</h2>${content}</div>\n`;

export function section(id: string, heading: string, ...content: Content[]): Markup {
  return markup`<section id="${id}"><h2>${heading}</h2>\n${content}</section>\n`;
}

export function paragraph(...content: Content[]): Markup {
  return markup`<p>${content}</p>\n`;
}

export function bullets(items: readonly Content[]): Markup {
  return markup`<ul>${items.filter(Boolean).map((item) => markup`<li>${item}</li>\n`)}</ul>`;
}

export const smallPrint = (notes: readonly Content[]): Content =>
  notes.length > 0 && markup`<div class="notes">${bullets(notes)}</div>`;

/** A name, and its value if it has one. */
export type Fact = readonly [name: string, value: string | undefined];

export function facts(all: readonly Fact[]): Markup {
  const rows = all.map(
    ([name, value]) => value && markup`<tr><th scope="row">${name}</th><td>${value}</td></tr>\n`,
  );
  return markup`<table class="facts"><tbody>${rows}</tbody></table>`;
}

export interface Page extends Record<'kind' | 'origin' | 'sections' | 'footer', Content> {
  title: string;
  /** At the foot of every printed page, beside its number. */
  running: string;
  /** Which rules of the style sheet it takes. */
  look: 'assessment' | 'suite';
}

/** A whole report. It has no scripts and fetches nothing. */
export function htmlPage(page: Page): string {
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${page.title}</title>
<style>${new Markup(STYLE + pageRules(page.running))}</style>
</head>
<body class="${page.look}">
<header><p>${page.kind} · ${page.origin}</p><h1>${page.title}</h1></header>
<main>${page.sections}</main>
${page.footer && markup`<footer>${page.footer}</footer>`}
</body>
</html>
`.text;
}
