// What `respond --plot` and `drifts --plot` draw of each frame.
import type { DriftComparison } from '../../demand/drift/estimates.js';
import { chart, COLOURS, nthStyle, zip, type Figure, type Series } from '../../report/figures/chart.js';
import { profileFigure } from '../../report/figures/frames.js';
import { inRows } from '../../report/figures/rows.js';
import { buildFrameModel, floorLevels } from '../../structure/frame/model.js';
import type { HazardDrifts } from '../../study/frames.js';
import type { StudyResponse } from '../../study/respond.js';
import type { ResolvedStudy } from '../../study/schema/study.js';

/** With more records than this, the lines go unnamed. */
const MOST_NAMED = 7;
const SYMBOLS = ['circle', 'square', 'triangle', 'diamond'] as const;

/** The figures of each frame of the study, given its name and the heights of its floors. */
function ofEachFrame(
  { structures }: ResolvedStudy,
  draw: (name: string, levels: number[]) => (Figure | undefined)[],
): Figure[] {
  return structures.flatMap(({ name, frame }) =>
    frame
      ? inRows(
          draw(name, floorLevels(buildFrameModel(frame).heights)).filter((figure) => figure !== undefined),
        )
      : [],
  );
}

function recordProfiles(
  title: string,
  levels: readonly number[],
  records: readonly { label: string; drifts: readonly number[] | undefined }[],
): Figure | undefined {
  const unnamed = { colour: COLOURS.ordinary, width: 0.8, opacity: 0.6 };
  return profileFigure(
    title,
    levels,
    records.map(({ label, drifts }, i) => ({
      drifts,
      ...(records.length > MOST_NAMED ? unnamed : { label, ...nthStyle(i) }),
    })),
  );
}

export function responseFigures(study: ResolvedStudy, responses: readonly StudyResponse[]): Figure[] {
  return ofEachFrame(study, (name, levels) => [
    recordProfiles(
      name,
      levels,
      responses
        .filter(({ structure }) => structure === name)
        .map(({ record, status, peakDrifts }) => ({
          label: status === 'completed' ? record : `${status}: ${record}`,
          drifts: peakDrifts,
        })),
    ),
  ]);
}

/** A dot for each record and method. An estimate below the line is unsafe. */
function estimatesFigure(comparisons: readonly DriftComparison[]): Figure {
  const dots = comparisons.flatMap(({ maxDrift: exact, estimates }) =>
    estimates.map(({ method, maxDrift }) => ({ method, point: [100 * exact, 100 * maxDrift] as const })),
  );
  const top = 1.08 * dots.reduce((most, { point }) => Math.max(most, ...point), 1e-9);
  return chart({
    title: 'Quick estimates of the largest drift',
    height: 270,
    x: { label: 'By all modes (%)', domain: [0, top] },
    y: { label: 'Estimate (%)', domain: [0, top] },
    series: [
      { points: zip([0, top], [0, top]), colour: COLOURS.ordinary, width: 0.8 },
      ...[...new Set(dots.map(({ method }) => method))].map((label, i): Series => ({
        label,
        points: dots.filter(({ method }) => method === label).map(({ point }) => point),
        colour: nthStyle(i).colour,
        style: 'dots',
        symbol: SYMBOLS[i % SYMBOLS.length],
        opacity: 0.8,
      })),
    ],
  });
}

export function estimateFigures(
  study: ResolvedStudy,
  results: readonly { name: string; comparisons: DriftComparison[] }[],
): Figure[] {
  return ofEachFrame(study, (frame, levels) => {
    const comparisons = results.find(({ name }) => name === frame)?.comparisons ?? [];
    const records = comparisons.map(({ name, peakDrifts }) => ({ label: name ?? '', drifts: peakDrifts }));
    return [recordProfiles(`Elastic drifts: ${frame}`, levels, records), estimatesFigure(comparisons)];
  });
}

export function spectrumFigures(
  study: ResolvedStudy,
  results: readonly { name: string; spectra: HazardDrifts[] }[],
): Figure[] {
  return ofEachFrame(study, (frame, levels) =>
    (results.find(({ name }) => name === frame)?.spectra ?? []).map(
      ({ returnPeriod, nearSource, ordinary }) =>
        profileFigure(`Elastic drifts, ${returnPeriod} years: ${frame}`, levels, [
          { label: 'Near-source', drifts: nearSource?.peakDrifts, colour: COLOURS.nearSource, width: 2.4 },
          { label: 'Ordinary', drifts: ordinary?.peakDrifts, colour: COLOURS.ordinary, dash: '6 3' },
        ]),
    ),
  );
}
