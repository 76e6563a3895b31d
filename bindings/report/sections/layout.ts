import { stackFigures, type Figure } from '../figures/chart.js';
import { Markup, markup, type Content } from '../html.js';
import { STYLE } from '../style.js';

/** Figures side by side, two to a row, under one caption. */
export function figures(
  panels: readonly (Figure | undefined | false)[],
  caption?: Content,
): Markup | undefined {
  const drawn = panels.filter((panel): panel is Figure => Boolean(panel));
  if (drawn.length === 0) return undefined;
  const cells = drawn.map(
    (panel) => markup`<div class="${panel.width > 500 ? 'wide' : 'half'}">${stackFigures(panel)}</div>`,
  );
  return markup`<figure class="${drawn.length > 4 ? 'long' : 'short'}"><div class="panels">${cells}</div>${caption && markup`<figcaption>${caption}</figcaption>`}</figure>`;
}

export function section(id: string, heading: string, ...content: Content[]): Markup {
  return markup`<section id="${id}"><h2>${heading}</h2>\n${content}</section>\n`;
}

export function paragraph(...content: Content[]): Markup {
  return markup`<p>${content}</p>\n`;
}

export function bullets(items: readonly Content[]): Markup {
  return markup`<ul>${items.filter(Boolean).map((item) => markup`<li>${item}</li>\n`)}</ul>`;
}

/** A whole report. It has no scripts and fetches nothing. */
export function htmlPage(page: Record<'kind' | 'title' | 'origin' | 'sections' | 'footer', Content>): string {
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${page.title}</title>
<style>${new Markup(STYLE)}</style>
</head>
<body>
<header><p>${page.kind}</p><h1>${page.title}</h1><p>${page.origin}</p></header>
<main>${page.sections}</main>
<footer>${page.footer}</footer>
</body>
</html>
`.text;
}
