// The figures of a frame that is described by its sections.
import { NearfaultError } from '../../../common/errors.js';
import { sum } from '../../../numerics/statistics.js';
import { layOutFrame, type Layout } from '../../../structure/frame/layout.js';
import { lineLoads } from '../../../structure/frame/members/spans.js';
import type { ResolvedFrame } from '../../../structure/frame/schema.js';
import { bendBothWays } from '../../../structure/section/moment-curvature.js';
import type { Figure } from '../chart.js';
import { cutsFigure } from './cuts.js';
import { markSections, type MarkedSection, type Marks } from './marks.js';
import { membersFigure } from './members.js';
import { momentCurvatureFigure } from './moment-curvature.js';

const MOST_CURVES = 8;

/** Of each section that is bent as fibres, under the largest gravity load that it carries. */
function curveFigures(layout: Layout, marks: Marks): Figure[] {
  const loads = lineLoads(layout);
  const heaviest = new Map<MarkedSection, { compression: number; layers?: number }>();
  for (const member of ['column', 'beam'] as const)
    for (const [i, storey] of layout.storeys.entries())
      for (const [j, { fibres }] of storey[`${member}s`].entries()) {
        const marked = marks.at(member, i + 1, j + 1);
        if (!marked || (marked.section.type === 'steel-i' && !fibres)) continue;
        const compression = member === 'beam' ? 0 : sum(loads.slice(i).map((floor) => floor[j]));
        if (compression > (heaviest.get(marked)?.compression ?? -1))
          heaviest.set(marked, { compression, layers: fibres?.layers });
      }
  return [...heaviest].slice(0, MOST_CURVES).flatMap(([{ mark, section }, loading]) => {
    try {
      const curve = bendBothWays(section, { ...loading, elasticModulus: layout.elasticModulus });
      return momentCurvatureFigure(mark, curve);
    } catch (error) {
      // A section that gravity alone has yielded has no first yield to draw.
      if (error instanceof NearfaultError) return [];
      throw error;
    }
  });
}

/** The frame with its sections and their cuts, and their moment-curvature curves. Both are empty if it has none. */
export function sectionFigures(frame: ResolvedFrame): { drawings: Figure[]; curves: Figure[] } {
  const layout = frame.type === 'matrices' ? undefined : layOutFrame(frame);
  const marks = layout && markSections(layout);
  if (!layout || !marks?.all.length) return { drawings: [], curves: [] };
  return {
    drawings: [membersFigure(layout, marks), cutsFigure(marks.all)],
    curves: curveFigures(layout, marks),
  };
}
