// The models of practice against their authors' programs, and their hazard against this project's prototype.
import { describe, expect, it } from 'vitest';
import { DIRECTIVITY_MODELS } from '../../../bindings/hazard/models/index.js';
import { scenarioSpectra, uniformHazardSpectrum } from '../../../bindings/index.js';
import { describeWithShared, sharedCsv, sharedJson } from '../../support/shared.js';
import { flat, occurrence, points, single, steadyPulses, wholeFault } from '../worked.js';
import { adjustment, SIGMA } from './ruptures.js';

const table = (name) => sharedCsv(`reference/directivity/${name}.csv`);

/** Checks every row of a table; the periods of one rupture and site are computed together. */
function eachRow(name, setting, check) {
  const ruptures = sharedJson('reference/directivity/ruptures.json');
  const sites = new Map();
  for (const row of table(name)) {
    const key = `${row.rupture} at ${row.x}, ${row.y}`;
    sites.set(key, [...(sites.get(key) ?? []), row]);
  }
  expect(sites.size).toBeGreaterThan(50);
  for (const [key, rows] of sites) {
    const [{ rupture, x, y }] = rows;
    const periods = rows.map(({ period = 3 }) => period);
    const { shift, sigma } = adjustment(ruptures[rupture], [x, y], periods, setting);
    rows.forEach((row, i) => {
      const near = (found, expected, tolerance) =>
        expect(Math.abs(found - expected), `${key}, ${periods[i]} s`).toBeLessThanOrEqual(tolerance);
      check(
        row,
        { f: shift[i], e: Math.sqrt(Math.abs(SIGMA ** 2 - sigma[i] ** 2)), ...ruptures[rupture] },
        near,
      );
    });
  }
}

describeWithShared('the directivity models', () => {
  it.each(['simulations', 'recordings'])("agree with Bayless' 2024 program, from %s", (version) =>
    eachRow('bayless-2024', { directivityModel: `bayless-2024-${version}` }, (row, { f, e }, near) => {
      near(f, row[`f_${version}`], 0.002);
      near(e, row[`e_${version}`], 0.0002);
    }),
  );

  it("agree with Bayless' 2020 program", () =>
    eachRow('bayless-2020', { directivityModel: 'bayless-2020' }, (row, { f, e }, near) => {
      near(f, row.f, 1e-4);
      near(e, row.e, 0.0002);
    }));

  it.each([
    ['rotd50', 'f_rotd50'],
    ['strike-normal', 'f_normal'],
    ['strike-parallel', 'f_parallel'],
  ])('agree with HAZ for Bayless & Somerville, %s', (component, column) =>
    eachRow(
      'bayless-somerville-2013',
      { directivityModel: 'bayless-somerville-2013', component },
      (row, { f }, near) => near(f, row[column], 1e-4),
    ),
  );

  it("agree with OpenQuake's direct point parameter, centred", () =>
    eachRow(
      'chiou-spudich-2013',
      { directivityModel: 'chiou-spudich-2013' },
      (row, { f, magnitude }, near) => {
        // At 3 s, c8 is 0.2154 and c8b 6.5. Every rupture is above M 6.3.
        const perUnit =
          0.2154 *
          Math.exp(-0.2695 * (magnitude - 6.5) ** 2) *
          Math.max(0, Math.min(1, (70 - row.rrup) / 30));
        near(f, perUnit * (row.dpp - row.dpp_mean_prototype), 0.005 * perUnit);
      },
    ));

  it("agree with OpenQuake's term of Chiou & Youngs", () => {
    for (const { magnitude, rrup, centred_dpp: dpp, period, f } of table('chiou-youngs-2014-term')) {
      // The tapers are the core's, and are checked with the parameter.
      const tapers = Math.max(0, Math.min(1, (70 - rrup) / 30)) * Math.min(1, (magnitude - 5.5) / 0.8);
      const [perUnit] = DIRECTIVITY_MODELS['chiou-spudich-2013'].at(period).coefficients(magnitude);
      expect(Math.abs(perUnit * tapers * dpp - f)).toBeLessThan(0.002);
    }
  });

  it("give the flatfile's d and φ", () => {
    const rows = table('pulse-geometry').filter((row) => row.one_plane === 1);
    expect(rows.length).toBeGreaterThan(150);
    for (const { rsn, rx, ztor, dip, width, hypocentre_depth: depth, d, phi } of rows) {
      const lowerDepth = ztor + width * Math.sin((dip * Math.PI) / 180);
      const read = (key) => {
        const [{ pulseProbability: p }] = scenarioSpectra({
          site: { x: 30, y: -rx, vs30: 400 },
          faults: [wholeFault({ dip, rake: 90, upperDepth: ztor, lowerDepth })],
          groundMotionModel: flat(),
          pulseModel: { ...steadyPulses(0.5), occurrence: occurrence({ [key]: 0.01 }) },
          scenarios: [
            {
              fault: 'F',
              hypocentre: { along: 0.5, down: Math.min(1, (depth - ztor) / (lowerDepth - ztor)) },
            },
          ],
          periods: [],
        }).scenarios;
        return 100 * Math.log(p / (1 - p));
      };
      expect(Math.abs(read('length') - d), `d of ${rsn}`).toBeLessThan(0.35);
      expect(Math.abs(read('angle') - phi), `φ of ${rsn}`).toBeLessThan(1.2);
    }
  });

  describe('under one fault', () => {
    const settings = {
      classical: { pulseModel: 'none' },
      'iervolino-cornell-2008': { pulseModel: 'iervolino-cornell-2008' },
      ...Object.fromEntries(Object.keys(DIRECTIVITY_MODELS).map((id) => [id, { directivityModel: id }])),
      'bayless-somerville-2013-rotd50': { directivityModel: 'bayless-somerville-2013' },
      'bayless-somerville-2013-normal': {
        directivityModel: 'bayless-somerville-2013',
        component: 'strike-normal',
      },
    };

    it('give the hazard of the prototype within 0.5 %', () => {
      const rows = table('hazard').filter(({ model }) => model in settings);
      expect(rows).toHaveLength(48);
      for (const { model, scaling, hypocentres, x, y, ...expected } of rows) {
        const { nearSource } = uniformHazardSpectrum({
          site: { x, y, vs30: 400 },
          faults: [
            { name: 'F', trace: points(0, 0, 70, 0), lowerDepth: 12, scaling, magnitudes: single(7, 0.005) },
          ],
          groundMotionModel: 'boore-2014',
          ...settings[model],
          hypocentres,
          periods: [1, 3, 5],
          returnPeriod: 2475,
        });
        Object.values(expected).forEach((sa, i) =>
          expect(nearSource[i], `${model}, ${scaling}, ${hypocentres}, ${x}`).toBeWithin(sa, 0.005),
        );
      }
    });
  });
});
