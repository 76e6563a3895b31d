import { counted, percent, rounded } from '../../common/format.js';
import { show } from '../../common/shown-units.js';
import type { ResolvedBackground } from '../../hazard/sources/background.js';
import type { ResolvedFault } from '../../hazard/sources/fault.js';
import { faultArea, faultSize } from '../../hazard/geometry/fault-surface.js';
import { measureName } from '../../hazard/ground-motion.js';
import { directivityBranches } from '../../hazard/directivity/choice.js';
import { groundMotionBranches, pulseModelBranches } from '../../hazard/logic-tree.js';
import { annualRate, magnitudeRange, type Magnitudes } from '../../hazard/sources/magnitudes.js';
import type { ResolvedSetting } from '../../hazard/options.js';
import { distanceToLine, isGeographic, sitePlane } from '../../hazard/geometry/plane.js';
import type { Site } from '../../hazard/site.js';
import type { PulseModel } from '../../hazard/pulse-model.js';
import type { Assessment } from '../../study/assessment.js';
import { hazardSetting } from '../../study/stages/hazard.js';
import { planFigure } from '../figures/plan.js';
import type { Content, Markup } from '../html.js';
import { htmlTable, tabulate, type Table } from '../tables/table.js';
import { figures, paragraph, section } from './layout.js';

function magnitudeWords(magnitudes: Magnitudes): string {
  const [least, most] = magnitudeRange(magnitudes).map((magnitude) => rounded(magnitude, 4));
  const range = least === most ? `M ${least}` : `M ${least} to ${most}`;
  if (magnitudes.type === 'tabulated') return `Tabulated, ${range}`;
  const slip = magnitudes.slipMmPerYear === undefined ? '' : `, slipping ${magnitudes.slipMmPerYear} mm/yr`;
  if (magnitudes.type === 'characteristic')
    return `Characteristic, ${range}${magnitudes.sigma ? `, about ${magnitudes.magnitude} with σ = ${magnitudes.sigma}` : ''}${slip}`;
  return `${magnitudes.type === 'gutenberg-richter' ? 'Gutenberg-Richter' : 'Youngs-Coppersmith'}, ${range}, b = ${magnitudes.b}${slip}`;
}

const sourceLabel = ({ name, branch }: ResolvedFault | ResolvedBackground): string =>
  branch ? `${name} [${branch}]` : name;

const MOST_FAULT_ROWS = 20;

/** The faults in their own order, or the nearest of many. */
function shownFaults(
  faults: readonly ResolvedFault[],
  site: Site,
): { fault: ResolvedFault; distance: number }[] {
  const all = faults.map((fault) => ({ fault, distance: distanceToLine(fault.trace.map(sitePlane(site))) }));
  return all.length > MOST_FAULT_ROWS
    ? all.sort((a, b) => a.distance - b.distance).slice(0, MOST_FAULT_ROWS)
    : all;
}

function faultTable(faults: readonly ResolvedFault[], site: Site): Table {
  const geographic = isGeographic(site);
  return tabulate(
    shownFaults(faults, site).map((row) => ({ ...row, size: faultSize(row.fault, geographic) })),
    {
      Fault: ({ fault }) => sourceLabel(fault),
      'To its trace (km)': ({ distance }) => Number(distance.toFixed(1)),
      'Length (km)': ({ size }) => rounded(size.length, 4),
      'Depth (km)': ({ size }) => (size.width > 0 ? `${size.upperDepth} to ${size.lowerDepth}` : null),
      'Dip (°)': ({ fault }) => fault.dip,
      'Rake (°)': ({ fault }) => fault.rake,
      Magnitudes: ({ fault }) => magnitudeWords(fault.magnitudes),
      'Rate (1/yr)': ({ fault, size }) => annualRate(fault.magnitudes, faultArea(fault, size, geographic)),
      Ruptures: ({ fault: { scaling } }) =>
        typeof scaling === 'object'
          ? `Floating, log ${scaling.of} = ${scaling.a} + ${scaling.b} M`
          : scaling === 'whole-fault'
            ? 'Whole fault'
            : 'Floating',
    },
  );
}

const MOST_BACKGROUND_ROWS = 50;

function backgroundTable(background: readonly ResolvedBackground[]): Content {
  const table = tabulate(background.slice(0, MOST_BACKGROUND_ROWS), {
    Source: sourceLabel,
    Kind: ({ polygon, points }) => (polygon ? 'Area' : points ? counted(points.length, 'point') : 'Point'),
    Ruptures: ({ ruptures }) =>
      ruptures ? `Finite, ${ruptures.upperDepth} to ${ruptures.lowerDepth} km deep` : 'Points',
    'Depth (km)': (source) => source.depth,
    'Rake (°)': (source) => source.rake,
    Magnitudes: (source) => magnitudeWords(source.magnitudes),
    'Rate (1/yr)': (source) => annualRate(source.magnitudes, 0),
  });
  const shown =
    background.length > MOST_BACKGROUND_ROWS
      ? ` (the first ${MOST_BACKGROUND_ROWS} of ${background.length})`
      : '';
  return background.length > 0 && htmlTable(table, `Background seismicity, which brings no pulses${shown}`);
}

function pulseWords(pulse: PulseModel | null): string {
  if (!pulse) return 'None';
  const turned = pulse.orientation === undefined ? '' : `, at ${pulse.orientation}° from strike`;
  return `${pulse.occurrence.id}, with the period of ${pulse.period.id} and the amplification of ${pulse.amplification.id}${turned}`;
}

function treeTable(setting: ResolvedSetting): Content {
  const { sourceBranches = [], groundMotionModel } = setting;
  const sets = [
    sourceBranches.map(({ name, weight }) => ['Sources', name, weight]),
    groundMotionBranches(groundMotionModel).map(({ model, weight }) => ['Ground motion', model.name, weight]),
    pulseModelBranches(setting).map(({ model, weight }) => ['Pulses', pulseWords(model), weight]),
    (directivityBranches(setting) ?? []).map(({ model: { strikeSlip, other }, weight }) => [
      'Directivity',
      strikeSlip === other ? other.name : `${strikeSlip.name}, for strike-slip; otherwise ${other.name}`,
      weight,
    ]),
  ];
  return (
    sets.some(({ length }) => length > 1) &&
    htmlTable({ headings: ['Choice', 'Alternative', 'Weight'], rows: sets.flat() }, 'Logic tree')
  );
}

function siteWords({ site, truncation, truncatedTails, officialCurves }: ResolvedSetting): string {
  const place = isGeographic(site)
    ? `longitude ${site.lon}°, latitude ${site.lat}°`
    : `x = ${site.x} km, y = ${site.y} km`;
  const tails = truncatedTails === 'both' ? 'on both sides of' : 'above';
  return [
    `The site lies at ${place}, on ground with Vs30 = ${show('length', site.vs30, 5)}/s.`,
    site.z1 !== undefined && `Z1.0 is ${site.z1} km.`,
    site.z2p5 !== undefined && `Z2.5 is ${site.z2p5} km.`,
    truncation !== undefined &&
      (truncation > 0
        ? `Ground motion is cut at ${truncation}σ ${tails} its median.`
        : 'Ground motion is taken at its median, without scatter.'),
    officialCurves &&
      `Official hazard curves are given for ${officialCurves.map(({ measure }) => measureName(measure)).join(', ')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** The share of each source in the design shaking of each target, where there is more than one. */
function shareTable({ structures }: Assessment): Content {
  const rows = structures.flatMap(({ name, targetDisplacements }) =>
    targetDisplacements.flatMap(({ returnPeriod, disaggregation }) => {
      const sources =
        disaggregation?.sources.map((source) => ({ ...source, share: source.pulse + source.noPulse })) ?? [];
      const main = sources.filter(({ share }) => share >= 0.01).sort((a, b) => b.share - a.share);
      return sources.length > 1
        ? [[name, returnPeriod, main.map((source) => `${source.name} ${percent(source.share)}`).join(', ')]]
        : [];
    }),
  );
  return (
    rows.length > 0 &&
    htmlTable(
      { headings: ['Structure', 'Years', 'Sources above 1 %'], rows },
      'Where the near-source design shaking comes from',
    )
  );
}

export function siteSection(assessment: Assessment): Markup {
  const setting = hazardSetting(assessment.study);
  const { site, faults = [], background = [] } = setting;
  return section(
    'site',
    'Site and faults',
    paragraph(siteWords(setting)),
    figures([faults.length + background.length > 0 && planFigure(setting)]),
    faults.length > 0 &&
      htmlTable(
        faultTable(faults, site),
        faults.length > MOST_FAULT_ROWS
          ? `The nearest ${MOST_FAULT_ROWS} of ${faults.length} faults; result.json has them all`
          : undefined,
      ),
    backgroundTable(background),
    treeTable(setting),
    shareTable(assessment),
  );
}
