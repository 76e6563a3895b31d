import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { showingUnits } from '../../bindings/common/shown-units.js';
import { csvTable } from '../../bindings/report/csv.js';
import { chart, stackFigures } from '../../bindings/report/figures/chart.js';
import { setFiguresLive, unpackChart, withPlainFigures } from '../../bindings/report/figures/chart/live.js';
import { visiblePoints } from '../../bindings/report/figures/chart/scale.js';
import { disaggregationFigures } from '../../bindings/report/figures/hazard.js';
import { traceFigures } from '../../bindings/report/figures/records.js';
import {
  chartTable,
  nearestPoint,
  placePoints,
  readPoint,
  steppedPoint,
} from '../../bindings/web/charts/data.js';
import { partChart, scaledPart, settlePart, shiftedPart, WHOLE } from '../../bindings/web/charts/zoom.js';
import { noise } from '../support/motions.js';

/** What the page reads from the markup that a worker sends. */
function received(draw) {
  setFiguresLive(true);
  try {
    const attributes = [...stackFigures(...draw()).text.matchAll(/ data-chart="([^"]*)"><title>/g)];
    return attributes.map(([, text]) =>
      unpackChart(text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))),
    );
  } finally {
    setFiguresLive(false);
  }
}

const HOSTILE = '=1+"<b>"';
const line = (...heights) => heights.map((height, i) => [[0.1, 1, 10][i], height]);
const SPECTRA = {
  title: 'Spectra',
  x: { label: 'Period (s)', log: true },
  y: { label: 'Displacement (cm)', domain: [0, 10] },
  series: [
    { label: HOSTILE, colour: 'red', points: line(2.54, 5.08, 1) },
    { colour: 'red', points: line(4, 8, 9) },
    {
      name: 'Dots',
      colour: 'blue',
      style: 'dots',
      points: [
        [0, -1],
        [0.2, 3],
      ],
    },
  ],
};
const { plotted } = chart(SPECTRA);
const places = placePoints(plotted);

describe('a live chart', () => {
  it('carries every sample, and a plain one carries nothing', () => {
    const record = { ...noise(1), acceleration: Float64Array.from({ length: 1900 }, (_, i) => Math.sin(i)) };
    const traces = received(() => traceFigures(record));
    expect(traces).toHaveLength(3);
    expect(traces[0].chart.series[0].points.map(([, y]) => y)).toEqual([...record.acceleration]);
    setFiguresLive(true);
    const plain = withPlainFigures(() => stackFigures(chart(SPECTRA)).text);
    setFiguresLive(false);
    expect(plain).toBe(stackFigures(chart(SPECTRA)).text);
    expect(plain).not.toContain('data-chart');
  });

  it("saves every point in the units shown, with users' text as text", () => {
    const [{ chart: shown }] = showingUnits('us', () => received(() => [chart(SPECTRA)]));
    const rows = csvTable(chartTable(shown)).trim().split('\n');
    expect(rows.slice(0, 3)).toEqual([
      'Series,Period (s),Displacement (in)',
      `"'=1+""<b>""",0.1,1`,
      `"'=1+""<b>""",1,2`,
    ]);
    expect(rows[4]).toMatch(/ \(2\)",0.1,1.5748/);
    expect(rows[7]).toMatch(/^Dots,0,-0.3937/);
  });

  it('does not call a whole stacked bar by the name of the part that shows', () => {
    const bins = [{ from: 6, to: 7, pulse: 0.25, noPulse: 0.75 }];
    const [{ plotted: bars }] = disaggregationFigures({ magnitude: bins, distance: bins });
    const heights = chartTable(bars.chart).rows.filter(([, x, y]) => x < 6.5 && y > 0);
    expect(heights).toEqual([
      ['With or without a pulse', 6.04, 1],
      ['With a pulse', 6.04, 0.25],
    ]);
  });

  it('finds the nearest point in view, and reads the other series beside it', () => {
    const marked = nearestPoint(places, WHOLE, [0.45, 0.7], 1.5);
    expect(readPoint(plotted.chart, marked)).toEqual({
      place: 'Period: 1 s',
      values: [
        { text: `${HOSTILE} (2): 8 cm`, colour: 'red' },
        { text: `${HOSTILE}: 5.08 cm`, colour: 'red' },
      ],
    });
    expect(
      nearestPoint(
        places,
        [
          [0, 1],
          [0, 0.6],
        ],
        [0.45, 0.6],
        1.5,
      ),
    ).toEqual({ series: 0, index: 1 });
    expect(steppedPoint(places, WHOLE, marked, [1, 0])).toEqual({ series: 1, index: 2 });
    expect(steppedPoint(places, WHOLE, marked, [0, -1])).toEqual({ series: 0, index: 1 });
    expect(steppedPoint(places, WHOLE, marked, [0, 1])).toEqual({ series: 2, index: 1 });
  });

  it('zooms a logarithmic axis about its geometric middle, and never beyond the whole', () => {
    const half = settlePart(places, scaledPart(WHOLE, 0.5));
    const { x, series } = partChart(plotted, half, 400);
    expect(x.domain.map((end) => end.toFixed(3))).toEqual(['0.316', '3.162']);
    expect(series[2].points).toEqual([]);
    expect(shiftedPart(half, [5, 0])[0]).toEqual([0.5, 1]);
    expect(settlePart(places, scaledPart(half, 2, [0.3, 0.3]))).toBe(WHOLE);
  });

  it('labels a narrow span of a logarithmic axis truly', () => {
    const y = { label: 'Rate', log: true, domain: [1.05e-4, 1.45e-4] };
    expect(chart({ ...SPECTRA, y }).body.text).toMatch(/>0.00011<.*>0.00012<.*>0.00014</s);
  });

  it('draws a long line with its ends and its peaks', () => {
    const spiked = fc.tuple(fc.integer({ min: 0, max: 4999 }), fc.constantFrom(-9, 9));
    const property = fc.property(spiked, ([at, peak]) => {
      const points = Array.from({ length: 5000 }, (_, i) => [i, i === at ? peak : Math.sin(i)]);
      const drawn = visiblePoints({ points }, {}, [0, 5000], 100);
      expect(drawn.length).toBeLessThanOrEqual(800);
      for (const i of [0, at, 4999]) expect(drawn.includes(points[i])).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 10 });
  });
});
