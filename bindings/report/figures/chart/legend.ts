import { markup, type Markup } from '../../html.js';
import { MARGINS, type Series } from './spec.js';

const SYMBOL_PATHS = {
  circle: 'M5,0a4,4 0 1,0 8,0a4,4 0 1,0 -8,0',
  square: 'M5.5,-3.5h7v7h-7z',
  triangle: 'M9,-5l4.5,8h-9z',
  diamond: 'M9,-5.5l3.5,5.5l-3.5,5.5l-3.5,-5.5z',
};

function swatch({
  colour,
  style = 'line',
  dash,
  width = 1.8,
  opacity = 1,
  symbol = 'circle',
}: Series): Markup {
  if (style === 'area')
    return markup`<rect y="-5" width="18" height="10" fill="${colour}" opacity="${opacity}"/>`;
  if (style === 'dots')
    return markup`<path d="${SYMBOL_PATHS[symbol]}" fill="${colour}" opacity="${opacity}"/>`;
  return markup`<path d="M0,0h18" stroke="${colour}" stroke-width="${Math.max(width, 1.2)}" stroke-dasharray="${dash ?? 'none'}"/>`;
}

export function shortened(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most - 1)}…` : text;
}

export function drawLegend(series: readonly Series[], width: number): { entries: Markup[]; height: number } {
  let [x, y] = [MARGINS.marginLeft, 32];
  const entries = series
    .filter(({ label }) => label !== undefined)
    .map((item) => {
      const label = shortened(item.label ?? '', Math.floor(width / 9));
      const span = 34 + 6.1 * label.length + 1.5 * label.replace(/[^A-Z\d]/g, '').length;
      if (x + span > width + 10 && x > MARGINS.marginLeft) [x, y] = [MARGINS.marginLeft, y + 15];
      const entry = markup`<g transform="translate(${x},${y})">${swatch(item)}<text x="22" y="4">${label}</text></g>`;
      x += span;
      return entry;
    });
  return { entries, height: entries.length > 0 ? y + 8 : 22 };
}
