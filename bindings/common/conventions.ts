import * as z from 'zod';

const choices = {
  longRuptures: z
    .enum(['zero', 'hold'])
    .describe(
      'Pulse probability where more than 40 km ruptures towards the site: zero, or its value at 40 km.',
    ),
  longPulses: z
    .enum(['extrapolate', 'hold'])
    .describe('C_R where T/Tp is below 0.1: the formula extrapolated, or its value at 0.1.'),
  strengthInterpolation: z
    .enum(['coefficients', 'results'])
    .describe('What is interpolated between the tabulated strength ratios of C_R.'),
  leadingRisk: z
    .enum(['hazard-consistent', 'kamaris'])
    .describe("The risk that leads the answer: the hazard-consistent one, or that of Kamaris' procedure."),
};

const presetSchema = z.enum(['recommended', 'paper']);

/** Every modelling choice, spelled out. */
export type ResolvedConventions = { preset: z.output<typeof presetSchema> } & {
  [Key in Exclude<keyof typeof choices, 'leadingRisk'>]: z.output<(typeof choices)[Key]>;
} & {
  /** Absent from results of release 0.1.0, which have only Kamaris' risk. */
  leadingRisk?: z.output<typeof choices.leadingRisk>;
};

const PRESETS: Record<z.output<typeof presetSchema>, ResolvedConventions> = {
  recommended: {
    preset: 'recommended',
    longRuptures: 'hold',
    longPulses: 'hold',
    strengthInterpolation: 'results',
    leadingRisk: 'hazard-consistent',
  },
  paper: {
    preset: 'paper',
    longRuptures: 'zero',
    longPulses: 'extrapolate',
    strengthInterpolation: 'coefficients',
    leadingRisk: 'kamaris',
  },
};

export const conventionsSchema = z
  .union([presetSchema, z.strictObject({ preset: presetSchema, ...choices }).partial()])
  .transform((given): ResolvedConventions => {
    if (typeof given === 'string') return { ...PRESETS[given] };
    const base = PRESETS[given.preset ?? 'recommended'];
    return {
      preset: base.preset,
      longRuptures: given.longRuptures ?? base.longRuptures,
      longPulses: given.longPulses ?? base.longPulses,
      strengthInterpolation: given.strengthInterpolation ?? base.strengthInterpolation,
      leadingRisk: given.leadingRisk ?? base.leadingRisk,
    };
  })
  .prefault('recommended')
  .describe('`recommended`, `paper` (Baltzopoulos et al. 2015), or a preset with single choices changed.');

/** `'recommended'`, `'paper'`, or a `preset` with single choices changed. */
export type Conventions = NonNullable<z.input<typeof conventionsSchema>>;
