import { percent, rounded } from '../../common/format.js';
import { cracks, layOutFrame, yieldsBesideHinges } from '../../structure/frame/layout.js';
import type { ResolvedFrame } from '../../structure/frame/schema.js';
import type { AssessedDrifts, FrameAssessment } from '../../study/stages/frame.js';
import type { Assessment } from '../../study/assessment.js';
import { fixed } from '../answer.js';
import { COLOURS } from '../figures/chart.js';
import { elevationFigure, FULL_ROTATION } from '../figures/frame/elevation.js';
import { modesFigure, profileFigure } from '../figures/frames.js';
import type { Content } from '../html.js';
import { htmlTable, tabulate, withoutEmptyColumns, type Table } from '../tables/table.js';
import { damageWords } from './frame-damage.js';
import { derivedWords, membersBlock } from './frame-members.js';
import type { Chapter } from './chapters.js';
import { bullets, figures, paragraph, textWithFigures } from './layout.js';

const MODES_LISTED = 5;

function modeTable({ modes, gravity }: FrameAssessment): Table {
  return tabulate(
    modes.slice(0, MODES_LISTED).map((mode, i) => ({ ...mode, number: i + 1, loaded: gravity?.periods[i] })),
    {
      Mode: (row) => row.number,
      'Period (s)': (row) => fixed(row.period, 3),
      ...(gravity && { 'After gravity (s)': (row: { loaded?: number }) => fixed(row.loaded ?? 0, 3) }),
      'Participation factor': (row) => fixed(row.participationFactor, 3),
      'Effective mass': (row) => percent(row.effectiveMassRatio),
      Damping: (row) => percent(row.damping),
    },
  );
}

function description(frame: ResolvedFrame, { pattern, endedBy, hinges, gravity }: FrameAssessment): string {
  const yields = hinges.length > 0 || (frame.type !== 'matrices' && yieldsBesideHinges(layOutFrame(frame)));
  if (!yields) return 'It stays elastic. C0 and Cm are those of its first mode.';
  const ending = {
    'roof-drift': `the roof drift reaches ${percent(frame.collapseDrift)}`,
    'storey-drift': `a storey's drift reaches ${percent(frame.collapseDrift)}`,
    'lost-strength': 'no strength is left',
    'not-converged': 'the solver finds no equilibrium',
  }[endedBy];
  return `Its capacity curve is a pushover under ${pattern} loads, until ${ending}. C0 and Cm are those of its first mode${gravity && frame.type !== 'matrices' && cracks(layOutFrame(frame)) ? ' after gravity, as is the period for Sa' : ''}.`;
}

function hingeWords({ hinges }: FrameAssessment, rotations: readonly number[]): string {
  const yielded = hinges.filter(({ yieldRotation }, i) => rotations[i] > yieldRotation);
  if (yielded.length === 0) return 'No hinge yields.';
  const columns = yielded.filter(
    ({ member, storey, end }) => member === 'column' && (storey > 1 || end === 'top'),
  ).length;
  const largest = rotations.reduce((most, rotation) => Math.max(most, rotation));
  return `${yielded.length} of the ${hinges.length} hinges have yielded or opened, ${columns > 0 ? columns : 'none'} of them in columns above the base. The largest rotation is ${rounded(largest, 2)} rad.`;
}

/** Every method's profile at one return period. */
function driftProfiles({ pushover, spectrum, simulated }: AssessedDrifts): {
  method: string;
  peakDrifts?: number[] | null;
  residualDrifts?: number[] | null;
  peakAccelerations?: number[] | null;
}[] {
  return [
    { method: 'Pushover, near-source', peakDrifts: pushover.nearSource },
    { method: 'Pushover, with a pulse', peakDrifts: pushover.pulse },
    { method: 'Pushover, without a pulse', peakDrifts: pushover.noPulse },
    { method: 'Pushover, ordinary', peakDrifts: pushover.ordinary },
    { method: 'Spectrum, near-source', peakDrifts: spectrum.nearSource?.peakDrifts },
    { method: 'Spectrum, ordinary', peakDrifts: spectrum.ordinary?.peakDrifts },
    { method: 'Histories, with a pulse', ...simulated?.pulse },
    { method: 'Histories, without a pulse', ...simulated?.noPulse },
  ].filter(({ peakDrifts }) => peakDrifts);
}

function largestDrifts(all: readonly AssessedDrifts[]): Table {
  const largest = (values: number[] | null | undefined, factor: number): string | null =>
    values ? fixed(factor * Math.max(...values), 2) : null;
  const rows = all.flatMap((drifts) =>
    driftProfiles(drifts).map((row) => ({ years: drifts.returnPeriod, ...row })),
  );
  return withoutEmptyColumns(
    tabulate(rows, {
      Years: (row) => row.years,
      Method: (row) => row.method,
      'Largest drift (%)': (row) => largest(row.peakDrifts, 100),
      'In storey': ({ peakDrifts }) => peakDrifts && peakDrifts.indexOf(Math.max(...peakDrifts)) + 1,
      'Ground storey (%)': (row) => largest(row.peakDrifts?.slice(0, 1), 100),
      'Residual drift (%)': (row) => largest(row.residualDrifts, 100),
      'Floor acceleration (g)': (row) => largest(row.peakAccelerations, 1),
    }),
  );
}

function driftFigures(
  frame: ResolvedFrame,
  result: FrameAssessment,
  drifts: AssessedDrifts,
  text: Content,
): Content {
  const { returnPeriod, pushover, spectrum, simulated, hingeRotations } = drifts;
  const design = pushover.nearSource ?? pushover.ordinary;
  const deformation = design && hingeRotations && { ...drifts, drifts: design, rotations: hingeRotations };
  const looks = {
    nearSource: { label: 'Near-source', colour: COLOURS.nearSource, width: 2.4 },
    pulse: { label: 'Pulse', colour: COLOURS.pulse, dash: '6 3' },
    noPulse: { label: 'No pulse', colour: COLOURS.noPulse, dash: '2 2' },
    ordinary: { label: 'Ordinary', colour: COLOURS.ordinary, dash: '8 3 2 3' },
  };
  return textWithFigures(
    text,
    [
      deformation !== null && elevationFigure('Deformed at the target', frame, result.hinges, deformation),
      profileFigure(
        'At the target displacement',
        result.levels,
        (['nearSource', 'pulse', 'noPulse', 'ordinary'] as const).map((kind) => ({
          ...looks[kind],
          drifts: pushover[kind],
        })),
      ),
      profileFigure('By response history', result.levels, [
        { ...looks.pulse, drifts: simulated?.pulse?.peakDrifts },
        { ...looks.noPulse, drifts: simulated?.noPulse?.peakDrifts },
        { label: 'Residual, pulse', drifts: simulated?.pulse?.residualDrifts, colour: COLOURS.ink, width: 1 },
      ]),
      profileFigure(
        'By the elastic spectrum',
        result.levels,
        (['nearSource', 'ordinary'] as const).map((kind) => ({
          ...looks[kind],
          drifts: spectrum[kind]?.peakDrifts,
        })),
      ),
    ],
    `At ${returnPeriod} years.${deformation && result.hinges.length > 0 ? ` Filled hinges have yielded or opened, and their dots grow up to ${FULL_ROTATION} rad.` : ''}`,
  );
}

/** At every return period, with figures of the longest. Nothing for a structure that is no frame. */
export function driftsContent(frame?: ResolvedFrame, result?: FrameAssessment): Content {
  if (!frame || !result) return undefined;
  const known = result.drifts.filter((drifts) => driftProfiles(drifts).length > 0);
  if (known.length === 0) return paragraph('There are no drifts; the warnings say why.');
  const states = known.flatMap((drifts) => {
    const { returnPeriod, hingeRotations } = drifts;
    const hinges = result.hinges.length > 0 && hingeRotations && hingeWords(result, hingeRotations);
    const words = [hinges, damageWords(drifts)].filter(Boolean).join(' ');
    return words ? `At the target of ${returnPeriod} years: ${words}` : [];
  });
  const rarest = known.reduce((a, b) => (b.returnPeriod > a.returnPeriod ? b : a));
  return [
    htmlTable(largestDrifts(known), 'Storey drifts', { labels: 1 }),
    driftFigures(frame, result, rarest, states.length > 0 && bullets(states)),
  ];
}

export function framesChapter({ study, structures }: Assessment): Chapter {
  const parts = structures.flatMap(({ name, frame: result }, i) => {
    const { frame } = study.structures[i];
    if (!result || !frame) return [];
    const content = [
      paragraph(description(frame, result)),
      htmlTable(modeTable(result)),
      figures([elevationFigure('Elevation', frame, result.hinges), modesFigure('Modes', result)]),
      membersBlock(frame, result.derivedHinges),
    ];
    return { title: name, content };
  });
  const derived = structures.flatMap(({ frame }) => frame?.derivedHinges ?? []);
  return {
    id: 'frames',
    title: 'The frames',
    content: derived.length > 0 && paragraph(derivedWords(derived)),
    parts,
  };
}

/** Every drift of every frame, a row for each storey. */
export function driftTable({ structures }: Assessment): Table {
  const rows = structures.flatMap(({ name, frame }) =>
    (frame?.drifts ?? []).flatMap((drifts) =>
      driftProfiles(drifts).flatMap((profile) =>
        (frame?.levels ?? []).map((_, i) => ({ name, years: drifts.returnPeriod, i, ...profile })),
      ),
    ),
  );
  return tabulate(rows, {
    structure: (row) => row.name,
    'return period (yr)': (row) => row.years,
    method: (row) => row.method,
    storey: (row) => row.i + 1,
    'drift ratio': (row) => row.peakDrifts?.[row.i],
    'residual drift ratio': (row) => row.residualDrifts?.[row.i],
    'floor acceleration (g)': (row) => row.peakAccelerations?.[row.i],
  });
}
