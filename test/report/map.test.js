import fc from 'fast-check';
import { parseHTML } from 'linkedom';
import { describe, expect, it } from 'vitest';
import { coastPaths } from '../../bindings/report/figures/ground/coasts.js';
import { shadeClasses, shadingLayer } from '../../bindings/report/figures/ground/shading.js';
import { openingView, siteMap } from '../../bindings/report/figures/ground/site-map.js';
import { groundAt, projectLine, viewAround } from '../../bindings/report/figures/ground/viewport.js';

const frame = { width: 400, height: 300, geographic: true };
const parsed = ({ text }) => parseHTML(`<html><body><svg>${text}</svg></body></html>`).document;

/** By the even-odd rule, along a ray east from the middle of the view. */
function isLand(centre) {
  const rings = coastPaths(viewAround([centre], 20, frame))
    .land.split('M')
    .slice(1);
  const crossings = rings.flatMap((ring) => {
    const points = ring.split(' ').map((point) => point.split(',').map(Number));
    return points.filter(([x, y], i) => {
      const [u, v] = points.at(i - 1);
      return y > 150 !== v > 150 && x + ((150 - y) * (u - x)) / (v - y) > 200;
    });
  });
  return crossings.length % 2 === 1;
}

describe('the coasts', () => {
  it.each([
    ['Oakland', [-122.22, 37.8], true],
    ['San Francisco Bay', [-122.28, 37.66], false],
    ['San Francisco', [-122.44, 37.75], true],
    ["L'Aquila", [13.4, 42.35], true],
    ['the Sea of Marmara', [28.2, 40.75], false],
    ['Chukotka, east of the date line', [-177, 67], true],
    ['the same, counted eastwards', [183, 67], true],
    ['the Pacific on the date line', [180, -30], false],
  ])('know %s', (_, place, expected) => expect(isLand(place)).toBe(expected));

  it('draw the border at Tijuana, and none at Los Angeles', () => {
    expect(coastPaths(viewAround([[-117, 32.54]], 20, frame)).borders).toMatch(/^M/);
    expect(coastPaths(viewAround([[-118.25, 34.05]], 20, frame)).borders).toBe('');
  });
});

describe('the site map', () => {
  it('is true to scale, and finds the ground under a pixel', () => {
    const view = { ...frame, centre: [10, 60], kmPerPixel: 1 };
    // A degree is 111.19 km, and half that east and west at 60°.
    const [[x, y]] = projectLine(view, [[11, 61]]);
    expect([x, y].map((value) => value.toFixed(1))).toEqual(['255.6', '38.8']);
    expect(groundAt(view, [x, y]).map((value) => value.toFixed(9))).toEqual(['11.000000000', '61.000000000']);
    const map = parsed(siteMap(view, { site: [10, 60], faults: [] }));
    expect(map.querySelector('.scale-bar').getAttribute('d')).toMatch(/^M10,.*H110\.0/);
    expect(map.querySelector('.labels').textContent).toContain('100 km');
  });

  it('names a fault in text that stays text, across the date line', () => {
    const name = '<b>Kermadec</b> & co';
    const ground = {
      site: [-179.95, -30],
      faults: [
        {
          name,
          trace: [
            [179.6, -30.2],
            [-179.7, -29.9],
          ],
        },
      ],
    };
    const view = openingView(ground, frame, 8);
    expect(view.kmPerPixel).toBeLessThan(0.3);
    const map = parsed(siteMap(view, ground));
    expect(map.querySelector('.fault title').textContent).toBe(name);
    expect(map.querySelector('.labels').textContent).toContain(name);
  });

  /** The corners of a label's text, 12 pixels tall. */
  function corners(label) {
    const [x, y, turn] = label
      .getAttribute('transform')
      .match(/-?[\d.]+/g)
      .map(Number);
    const [c, s] = [Math.cos, Math.sin].map((f) => f((turn * Math.PI) / 180));
    const half = label.getAttribute('textLength') / 2;
    return [
      [-half, -6],
      [half, -6],
      [half, 6],
      [-half, 6],
    ].map(([u, v]) => [x + c * u - s * v, y + s * u + c * v]);
  }
  const hasSeparatingEdge = (a, b) =>
    a.some(([x, y], i) => {
      const [u, v] = a.at(i - 1);
      return b.every(([p, q]) => (x - u) * (q - v) - (y - v) * (p - u) <= 0);
    });

  it('never lets two labels meet, or one leave the map', () => {
    const point = fc.tuple(fc.integer({ min: -40, max: 40 }), fc.integer({ min: -40, max: 40 }));
    const fault = fc.record({
      name: fc.string({ minLength: 1, maxLength: 40 }),
      trace: fc.array(point, { minLength: 2, maxLength: 4 }),
    });
    const check = (faults, site) => {
      const view = openingView({ site, faults }, { ...frame, geographic: false }, 8);
      const boxes = [...parsed(siteMap(view, { site, faults })).querySelectorAll('.labels text')].map(
        corners,
      );
      expect(boxes.length).toBeGreaterThan(2);
      expect(boxes.flat().every(([x, y]) => x >= 0 && x <= 400 && y >= 0 && y <= 300)).toBe(true);
      const meets = (a, i) =>
        boxes.slice(0, i).some((b) => !hasSeparatingEdge(a, b) && !hasSeparatingEdge(b, a));
      expect(boxes.filter(meets)).toEqual([]);
    };
    fc.assert(fc.property(fc.array(fault, { maxLength: 40, size: 'max' }), point, check), {
      seed: 1,
      numRuns: 20,
    });
  });

  it('shades each cell by its class, from the south-west', () => {
    const ratios = [1, 1.03, 1.03, 0.97, 1.005, 1.055];
    expect(shadeClasses(ratios).map(({ text }) => text)).toEqual([
      '−5 to −1 %',
      'within 1 %',
      '1 to 2 %',
      '2 to 4 %',
      '4 % or more',
    ]);
    const view = { width: 30, height: 20, geographic: false, centre: [15, 10], kmPerPixel: 1 };
    const layer = parsed(shadingLayer(view, { bounds: [0, 0, 30, 20], columns: 3, rows: 2, ratios }));
    expect(layer.querySelector('g').getAttribute('transform')).toBe('matrix(10 0 0 -10 0 20)');
    expect([...layer.querySelectorAll('path')].map((path) => path.getAttribute('d'))).toEqual([
      'M0,1h1v1h-1z',
      '',
      'M1,0h2v1h-2z',
      'M2,1h1v1h-1z',
    ]);
  });
});
