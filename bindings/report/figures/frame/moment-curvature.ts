// A section's moment-curvature curve.
import * as z from 'zod';
import { show, showingUnits, UNIT_SYSTEMS } from '../../../common/shown-units.js';
import { validate } from '../../../common/validate.js';
import type { BendingCurve, MomentCurvature } from '../../../structure/section/moment-curvature.js';
import { chart, COLOURS, stackFigures, zip, type Figure, type Series } from '../chart.js';

const ENDINGS: Record<BendingCurve['endedBy'], string> = {
  core: 'core crushes',
  steel: 'steel at 6 %',
  strength: '80 % of peak',
  crushing: 'axial failure',
};

/** A symmetric section's two curves differ by rounding alone. */
const isSymmetric = ({ positive, negative }: MomentCurvature): boolean =>
  (['nominal', 'ultimate'] as const).every(
    (key) => Math.abs(negative[key].moment / positive[key].moment - 1) < 1e-4,
  );

export function momentCurvatureFigure(title: string, result: MomentCurvature): Figure {
  const { positive, negative, compression } = result;
  const curves = isSymmetric(result) ? [positive] : [positive, negative];
  const looks = [
    {
      name: curves.length > 1 ? 'Sagging' : 'Section',
      label: curves.length > 1 ? 'Sagging' : undefined,
      colour: COLOURS.nearSource,
    },
    { name: 'Hogging', label: 'Hogging', colour: COLOURS.pulse, dash: '6 3' },
  ];
  const marks = (
    key: 'firstYield' | 'nominal' | 'ultimate',
    label: string,
    symbol: Series['symbol'],
  ): Series => ({
    label,
    symbol,
    style: 'dots',
    colour: COLOURS.ink,
    width: 1.5,
    points: curves.map((curve) => [curve[key].curvature, curve[key].moment / 1000]),
  });
  const peak = Math.max(...curves.flatMap(({ moments }) => moments));
  return chart({
    title: compression === 0 ? title : `${title}, under ${show('force', compression, 3)}`,
    x: { label: 'Curvature (1/m)' },
    y: { label: 'Moment (kN·m)', domain: [0, (1.1 * peak) / 1000] },
    series: [
      ...curves.map(({ nominal, ultimate }, i) => ({
        name: `${looks[i].name}, bilinear fit`,
        points: zip(
          [0, nominal.curvature, ultimate.curvature],
          [0, nominal.moment / 1000, ultimate.moment / 1000],
        ),
        colour: COLOURS.ordinary,
        width: 0.8,
      })),
      ...curves.map(({ curvatures, moments }, i) => ({
        ...looks[i],
        points: zip(
          curvatures,
          moments.map((moment) => moment / 1000),
        ),
      })),
      marks('firstYield', 'First yield', 'circle'),
      marks('nominal', 'Nominal', 'square'),
      marks(
        'ultimate',
        `End: ${[...new Set(curves.map(({ endedBy }) => ENDINGS[endedBy]))].join('; ')}`,
        'triangle',
      ),
    ],
  });
}

const curveSchema = z.looseObject({ curvatures: z.array(z.number()), moments: z.array(z.number()) });
const optionsSchema = z.strictObject({
  curve: z.looseObject({ compression: z.number(), positive: curveSchema, negative: curveSchema }),
  title: z.string().default('Moment-curvature'),
  units: z.enum(UNIT_SYSTEMS).optional(),
});

/**
 * Draws a result of `momentCurvature` as a standalone SVG.
 *
 * @category Core
 * @example
 * ```js
 * import { momentCurvature } from 'nearfault';
 * import { momentCurvatureSvg } from 'nearfault/report';
 *
 * const section = { name: 'W14x257', steel: { yieldStress: 379e6, modulus: 2e11 } };
 * console.log(momentCurvatureSvg({ curve: momentCurvature({ section }), title: 'W14x257', units: 'us' }));
 * ```
 */
export function momentCurvatureSvg(options: {
  curve: MomentCurvature;
  title?: string;
  units?: 'si' | 'us';
}): string {
  const { title, units } = validate(optionsSchema, options);
  return showingUnits(units, () => `${stackFigures(momentCurvatureFigure(title, options.curve)).text}\n`);
}
