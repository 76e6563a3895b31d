// Chapter 5 of Baltzopoulos (2015): IDA at fixed T/Tp beside the predicted curves, and their mixture at a site.
import { backboneDuctilities, nearSourceIda, predictIda, pulseIda } from 'nearfault';
import { line, plotOf, printWarnings, rerun, steps } from './support/parametric-study.js';

const FRACTILES = ['p16', 'p50', 'p84'];
const [DASHED, SOLID] = [{ dash: '4 3' }, { dash: undefined }];

/** The median between thinner 16 and 84 % curves. */
const fractiles = (n, label, curve, look) =>
  FRACTILES.map((key) =>
    line(n, key === 'p50' ? label : undefined, ...curve(key), { ...look, width: key === 'p50' ? 2.2 : 0.9 }),
  );

await rerun('Baltzopoulos (2015): IDA curves under pulses', ({ suite }) => {
  const motions = suite().pulses;
  const direct = (backbone, periodRatio) =>
    pulseIda({
      motions,
      periodRatio,
      hysteresis: { type: 'pinching', ...backbone },
      // A backbone that only hardens never collapses, so it is followed to R = 8.
      ...(backbone.postCapSlope ? {} : { maxSa: 8 }),
    }).fractiles;

  console.log('Median collapse capacity R: direct IDA of these records, and the shipped tables');
  const compared = (title, backbone, periodRatio) => {
    const [found, expected] = [
      direct(backbone, periodRatio),
      predictIda({ ...backbone, period: 1, pulsePeriod: 1 / periodRatio }),
    ];
    if (expected.collapse)
      console.log(`  ${title}: ${found.collapseSa.p50?.toFixed(2)} and ${expected.collapse.p50.toFixed(2)}`);
    return plotOf(
      `${title}, T/Tp = ${periodRatio}`,
      'Ductility',
      expected.collapse ? 'R' : { label: 'R', domain: [0, 8] },
      [
        ...fractiles(1, 'Records', (key) => [found[key], found.sa], DASHED),
        ...fractiles(0, 'Tables', (key) => [expected.ductilities, expected[key]], SOLID),
      ],
    );
  };
  const falling = (postCapSlope) => ({ cappingDuctility: 1, postCapSlope });

  const ordinary = predictIda({ period: 1, hardening: 0.2, cappingDuctility: 3, postCapSlope: -2 });
  // These backbones share their falling line, and so their equivalent ductility of 8.
  const family = [0, 0.2, 0.5].map((hardening) => ({
    hardening,
    postCapSlope: -0.5,
    cappingDuctility: (4 + hardening) / (0.5 + hardening),
  }));

  const oscillator = { period: 1, hardening: 0.1 };
  const site = nearSourceIda({
    site: { x: 0, y: 5, vs30: 400 },
    faults: [
      {
        name: 'fault',
        trace: [
          [0, 0],
          [90, 0],
        ],
        magnitudes: { type: 'characteristic', magnitude: 7, rate: 0.005 },
      },
    ],
    ...oscillator,
    yieldSa: 0.1,
    levels: steps(0.025, 0.6, 0.025),
  });
  printWarnings(site.warnings);
  const inSa = (n, label, { ductilities, p50 }) =>
    line(
      n,
      label,
      ductilities,
      p50.map((strength) => 0.1 * strength),
    );

  return [
    plotOf(
      'Fig. 5.2: SPO2IDA, T = 1 s',
      'Ductility',
      'R',
      fractiles(0, 'Ordinary motion', (key) => [ordinary.ductilities, ordinary[key]], SOLID),
    ),
    plotOf(
      `Fig. 5.4: medians for μeq = ${backboneDuctilities(family[0]).equivalent}, T/Tp = 0.4`,
      'Ductility',
      'R',
      family.map((backbone, n) => {
        const { p50, sa } = direct(backbone, 0.4);
        return line(n, `αh = ${backbone.hardening}`, p50, sa);
      }),
    ),
    compared('Fig. 5.6a: αh = 0.03', { hardening: 0.03 }, 0.5),
    compared('Fig. 5.6b: αh = 0.15', { hardening: 0.15 }, 0.3),
    compared('Fig. 5.7a: αc = -0.2', falling(-0.2), 0.3),
    compared('Fig. 5.7b: αc = -0.5', falling(-0.5), 0.5),
    compared('Fig. 5.8: trilinear', { hardening: 0.2, cappingDuctility: 6, postCapSlope: -0.5 }, 0.4),
    plotOf(
      'Fig. 5.10a: medians at a site 5 km from a fault',
      { label: 'Ductility', domain: [0, 9] },
      { label: 'Sa (g)', domain: [0, 0.7] },
      [
        line(0, 'At the site', site.p50, site.sa),
        inSa(1, 'T/Tp = 0.4', predictIda({ ...oscillator, pulsePeriod: 2.5 })),
        inSa(2, 'SPO2IDA', predictIda(oscillator)),
      ],
    ),
    plotOf('Fig. 5.10b: what the hazard brings', 'Sa (g)', 'P[pulse]', [
      line(1, undefined, site.sa, site.pulseProbability),
    ]),
  ];
});
