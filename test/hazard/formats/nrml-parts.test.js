// The distributions, surfaces and numbers of NRML, each on its own.
import { describe, expect, it } from 'vitest';
import {
  activityFromSlip,
  keepingMoment,
  readDistribution,
  readMultiDistribution,
  toMagnitudes,
} from '../../../bindings/hazard/formats/nrml/distributions.js';
import { linesInside, readSurface } from '../../../bindings/hazard/formats/nrml/surfaces.js';
import { child, normalised, parseNrml } from '../../../bindings/hazard/formats/nrml/xml.js';
import { close } from '../../support/close.js';
import { itHasEdges } from '../../support/ranges.js';
import { points } from '../worked.js';

const xml = (text) => parseNrml(`<nrml>${text}</nrml>`);
const tag = (name, ...inner) => `<${name}>${inner.join(' ')}</${name}>`;
const slipping = (b, slipRate, max = 7) =>
  activityFromSlip({ b, max }, child(xml(`<mfd rigidity="30" slipRate="${slipRate}"/>`), 'mfd'), 1000);
const GR = { type: 'exponential', a: 4, b: 1, min: 5, max: 7 };
const lengths = (text) =>
  readMultiDistribution(
    child(
      xml(
        `<mfd kind="arbitraryMFD">${tag('lengths', text)}${tag('magnitudes', 6)}${tag('occurRates', 1)}</mfd>`,
      ),
      'mfd',
    ),
    2,
  );

itHasEdges([
  ['slipRate: expected', 0, -1e-9, (slip) => slipping(1, slip)],
  ['slipRate: expected', 0.01, 0, (b) => slipping(b, 1)],
  ['slipRate: expected', 1.49, 1.5, (b) => slipping(b, 1)],
  ['leave a bValue', 0.01, 0, (b) => keepingMoment(GR, { b })],
  ['leave a bValue', 5.1, 5, (max) => keepingMoment(GR, { max })],
  [
    'binWidth',
    0.01,
    0,
    (width) =>
      readDistribution(
        xml(`<incrementalMFD minMag="5" binWidth="${width}">${tag('occurRates', 1)}</incrementalMFD>`),
      ),
  ],
  ['distribution, found oddMFD', 'arbitraryMFD', 'oddMFD', (name) => readDistribution(xml(tag(name)))],
  ['distribution, found none', 'arbitraryMFD', 'odd', (name) => readDistribution(xml(tag(name)))],
  ['expected counts', '0 1', '-1 2', lengths],
  ['expected counts', '1 0', '0.5 0.5', lengths],
  [/a sum of 1.0102$/, 1.01, 1.0102, (weight) => normalised([{ weight }], 'w')],
  ['from 0 up', 0, -0.001, (weight) => normalised([{ weight }, { weight: 1 }], 'w')],
]);

it('makes rounded weights sum to 1', () =>
  expect(normalised([{ weight: 0.33 }, { weight: 0.66 }], 'w')).toEqual(
    close([{ weight: 1 / 3 }, { weight: 2 / 3 }]),
  ));

describe('a distribution', () => {
  it('balances a slip, also where its slope is so low that the cut at M 0 tells', () =>
    // log10(3e16 · 1.4 · (1 − 10^−0.7)/0.1) − 9.1 − 1.4 · 7.
    expect(slipping(0.1, 1)).toBeWithin(-1.373404, 1e-6));

  it('keeps its moment at b = 1.5, where each magnitude releases as much as any other', () => {
    expect(keepingMoment({ ...GR, b: 1.5 }, { max: 8 }).a).toBeWithin(4 + Math.log10(2 / 3), 1e-12);
    // With b = 1 the moment is 2·(10^3.5 − 10^2.5), and with b = 1.5 it is 1.5·ln 10·2.
    expect(keepingMoment(GR, { b: 1.5 }).a).toBeWithin(6.915936, 1e-6);
  });

  it('is not tapered by a corner of 9.05, and ends in a short bin', () =>
    expect(toMagnitudes({ ...GR, min: 8, max: 8.15, corner: 9.05 })).toEqual(
      close({
        type: 'tabulated',
        magnitudes: [8.05, 8.125],
        rates: [10 ** -4 - 10 ** -4.1, 10 ** -4.1 - 10 ** -4.15],
      }),
    ));

  it('with no earthquakes is nothing', () => {
    expect(toMagnitudes({ type: 'youngs-coppersmith', min: 5, magnitude: 7, b: 1, rate: 0 })).toBeUndefined();
    expect(toMagnitudes({ ...GR, a: -400 })).toBeUndefined();
  });

  it('keeps its one magnitude of 3 or more, and is refused with none', () => {
    const table = (...magnitudes) => toMagnitudes({ type: 'tabulated', magnitudes, rates: [1, 1] });
    expect(table(2, 3).magnitudes).toEqual([3]);
    expect(() => table(2, 2.5)).toFailWith('invalid-input', 'at least 3');
  });
});

describe('a surface between two edges', () => {
  /** Positions are east, north and depth, in km. */
  const edge = (name, numbers) =>
    tag(
      name,
      tag('LineString', tag('posList', ...numbers.map((km, i) => (i % 3 === 2 ? km : km / 111.19493)))),
    );
  const geometry = (top, bottom) =>
    xml(tag('complexFaultGeometry', edge('faultTopEdge', top), edge('faultBottomEdge', bottom)));
  const fit = (top, bottom) => readSurface(geometry(top, bottom));

  it.each([
    ['to the right', [0, -0.5, 0.5, 0.8, -0.5, 0.5], 0],
    ['to the right, its lower edge reversed', [0.8, -0.5, 0.5, 0, -0.5, 0.5], 0],
    ['to the left', [0, 0.5, 0.5, 0.8, 0.5, 0.5], 1],
  ])('dips %s, however small it is', (_, bottom, first) => {
    const { surface, misfit } = fit([0, 0, 0, 0.8, 0, 0], bottom);
    expect([surface.dip, surface.upperDepth, Math.sign(surface.trace[0][0]), misfit]).toEqual([
      45,
      0,
      first,
      0,
    ]);
  });

  it('takes the mean of 20 points along an uneven edge', () => {
    // The bottom falls by 19 km over the last 1/19 of its length, so only the last point is deep: 10 + 19/20.
    const { surface, misfit } = fit([0, 0, 0, 19, 0, 0], [0, 0, 10, 18, 0, 10, 19, 0, 29]);
    expect([surface.lowerDepth, misfit]).toEqual(close([10.95, 19], 1e-4));
  });

  it('follows the whole chord of an edge that hooks back at its end', () =>
    // The lower edge is the upper one, moved 10 km south and 10 km down.
    expect(fit([0, 0, 0, 0, 8, 0, 30, 0, 0], [0, -10, 10, 0, -2, 10, 30, -10, 10]).surface.dip).toBeWithin(
      45,
      1e-3,
    ));

  it('is placed without its depths', () =>
    expect(linesInside(geometry([0, 0, 1, 111.19493, 0, 2], [0, 0, 8, 0, 111.19493, 9]))).toEqual([
      points(0, 0, 1, 0),
      points(0, 0, 0, 1),
    ]));

  it('says what is missing', () => {
    expect(() => fit([0, 0, 0, 9, 0], [0, 0, 5, 9, 0, 5])).toFailWith(
      'invalid-input',
      'longitude, latitude and depth, found 5',
    );
    expect(() => linesInside(xml(tag('posList', 1, 2, 3)))).toFailWith('invalid-input', 'pairs of longitude');
    expect(() => readSurface(xml(tag('other')))).toFailWith('invalid-input', 'geometry, found none');
  });
});
