import { counted, percent, rounded } from '../../common/format.js';
import { show } from '../../common/shown-units.js';
import { cracks, layOutFrame, yieldsBesideHinges } from '../../structure/frame/layout.js';
import type { ResolvedFrame } from '../../structure/frame/schema.js';
import type { AssessedDrifts, FrameAssessment, SimulatedDrifts } from '../../study/stages/frame.js';
import type { Assessment } from '../../study/assessment.js';
import { fixed, returnPeriodWords } from '../answer.js';
import { COLOURS } from '../figures/chart.js';
import { elevationFigure, FULL_ROTATION } from '../figures/frame/elevation.js';
import { modesFigure, profileFigure } from '../figures/frames.js';
import { markup, type Content, type Markup } from '../html.js';
import { htmlTable, tabulate, type Table } from '../tables/table.js';
import { damageWords } from './frame-damage.js';
import { membersBlock } from './frame-members.js';
import { figures, paragraph, section } from './layout.js';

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

function description(
  frame: ResolvedFrame,
  { levels, pattern, endedBy, hinges, gravity }: FrameAssessment,
): string {
  const size = `${counted(levels.length, 'storey')}, ${show('length', levels[levels.length - 1], 3)} tall, ${'pDelta' in frame && frame.pDelta ? 'with' : 'without'} P-Delta.`;
  const yields = hinges.length > 0 || (frame.type !== 'matrices' && yieldsBesideHinges(layOutFrame(frame)));
  if (!yields) return `${size} It stays elastic. C0 and Cm are those of its first mode.`;
  const ending = {
    'roof-drift': `the roof drift reaches ${percent(frame.collapseDrift)}`,
    'storey-drift': `a storey's drift reaches ${percent(frame.collapseDrift)}`,
    'lost-strength': 'no strength is left',
    'not-converged': 'the solver finds no equilibrium',
  }[endedBy];
  return `${size} Its capacity curve is a pushover under ${pattern} loads, until ${ending}. C0 and Cm are those of its first mode${gravity && frame.type !== 'matrices' && cracks(layOutFrame(frame)) ? ' after gravity, as is the period for Sa' : ''}.`;
}

function hingeWords({ hinges }: FrameAssessment, rotations: readonly number[]): string {
  const yielded = hinges.filter(({ yieldRotation }, i) => rotations[i] > yieldRotation);
  if (yielded.length === 0) return 'No hinge yields at the target.';
  const columns = yielded.filter(
    ({ member, storey, end }) => member === 'column' && (storey > 1 || end === 'top'),
  ).length;
  const largest = rotations.reduce((most, rotation) => Math.max(most, rotation));
  return `Filled hinges have yielded or opened: ${yielded.length} of ${hinges.length}, ${columns > 0 ? columns : 'none'} of them in columns above the base. Dots grow up to ${FULL_ROTATION} rad; the largest rotation is ${rounded(largest, 2)} rad.`;
}

function simulationWords({ simulated }: AssessedDrifts): string {
  const elastic = 'The spectrum analysis is elastic, combines all modes by CQC, and leaves out any dampers.';
  if (!simulated) return elastic;
  const count = (kind: string, group: SimulatedDrifts | null): string =>
    `${counted(group?.records ?? 0, 'motion')} ${kind} a pulse${group?.collapsed ? ` (${group.collapsed} collapsed)` : ''}`;
  return `Histories are medians of the whole frame's response to ${count('with', simulated.pulse)} and ${count('without', simulated.noPulse)}, each scaled to ${rounded(simulated.sa)} g and weighted equally. ${elastic}`;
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

function driftBlock(frame: ResolvedFrame, result: FrameAssessment, drifts: AssessedDrifts): Content {
  const { pushover, spectrum, simulated, hingeRotations } = drifts;
  const heading = markup`<h3>Drifts at ${returnPeriodWords(drifts.returnPeriod)}</h3>`;
  const rows = driftProfiles(drifts);
  if (rows.length === 0) return [heading, paragraph('There are no drifts; the warnings say why.')];
  const largest = (values: number[] | null | undefined, factor: number): string | null =>
    values ? fixed(factor * Math.max(...values), 2) : null;
  const table = tabulate(rows, {
    Method: (row) => row.method,
    'Largest drift (%)': (row) => largest(row.peakDrifts, 100),
    'In storey': ({ peakDrifts }) => peakDrifts && peakDrifts.indexOf(Math.max(...peakDrifts)) + 1,
    'Ground storey (%)': (row) => largest(row.peakDrifts?.slice(0, 1), 100),
    'Residual drift (%)': (row) => largest(row.residualDrifts, 100),
    'Floor acceleration (g)': (row) => largest(row.peakAccelerations, 1),
  });
  const rotations = result.hinges.length > 0 && (hingeRotations ?? undefined);
  const design = pushover.nearSource ?? pushover.ordinary;
  const deformation = design && hingeRotations && { ...drifts, drifts: design, rotations: hingeRotations };
  return [
    heading,
    figures(
      [
        profileFigure('At the target displacement', result.levels, [
          { label: 'Near-source', drifts: pushover.nearSource, colour: COLOURS.nearSource, width: 2.4 },
          { label: 'Pulse', drifts: pushover.pulse, colour: COLOURS.pulse, dash: '6 3' },
          { label: 'No pulse', drifts: pushover.noPulse, colour: COLOURS.noPulse, dash: '2 2' },
          { label: 'Ordinary', drifts: pushover.ordinary, colour: COLOURS.ordinary, dash: '8 3 2 3' },
        ]),
        deformation !== null && elevationFigure('Deformed at the target', frame, result.hinges, deformation),
      ],
      [rotations && hingeWords(result, rotations), damageWords(drifts)].filter(Boolean).join(' '),
    ),
    figures(
      [
        profileFigure('By response history', result.levels, [
          { label: 'Pulse', drifts: simulated?.pulse?.peakDrifts, colour: COLOURS.pulse, width: 2.4 },
          { label: 'No pulse', drifts: simulated?.noPulse?.peakDrifts, colour: COLOURS.noPulse, dash: '6 3' },
          {
            label: 'Residual, pulse',
            drifts: simulated?.pulse?.residualDrifts,
            colour: COLOURS.ink,
            dash: '2 2',
          },
        ]),
        profileFigure('By the elastic spectrum', result.levels, [
          {
            label: 'Near-source',
            drifts: spectrum.nearSource?.peakDrifts,
            colour: COLOURS.nearSource,
            width: 2.4,
          },
          {
            label: 'Ordinary',
            drifts: spectrum.ordinary?.peakDrifts,
            colour: COLOURS.ordinary,
            dash: '8 3 2 3',
          },
        ]),
      ],
      simulationWords(drifts),
    ),
    htmlTable(table),
  ];
}

export function frameSection({ study, structures }: Assessment, index: number): Markup | undefined {
  const [{ name, frame: result }, { frame }] = [structures[index], study.structures[index]];
  if (!result || !frame) return undefined;
  return section(
    `frame-${index + 1}`,
    `Frame: ${name}`,
    paragraph(description(frame, result)),
    membersBlock(frame, result.derivedHinges),
    figures([elevationFigure('Elevation', frame, result.hinges), modesFigure('Modes', result)]),
    htmlTable(modeTable(result)),
    result.drifts.map((drifts) => driftBlock(frame, result, drifts)),
  );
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
