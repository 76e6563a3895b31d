// A frame's sections, and what was derived from them.
import { HINGE_MODELS } from '../../structure/derived-hinges/index.js';
import type { MemberHinge } from '../../structure/frame/members/derived.js';
import type { ResolvedFrame } from '../../structure/frame/schema.js';
import { sectionFigures } from '../figures/frame/index.js';
import type { Content } from '../html.js';
import { derivedHingeTable } from '../tables/hinges.js';
import { htmlTable } from '../tables/table.js';
import { figures } from './layout.js';

export function derivedWords(hinges: readonly MemberHinge[]): string {
  const sources = Object.values(HINGE_MODELS).flatMap(({ id, name }) => {
    const members = new Set(hinges.filter(({ model }) => model === id).map(({ member }) => `${member}s`));
    return members.size > 0 ? `The hinges of ${[...members].join(' and ')} follow ${name}.` : [];
  });
  const bothWays = hinges.some(({ negative }) => negative) ? ' A slash parts sagging from hogging.' : '';
  return `${sources.join(' ')} In their tables, P is the compression under gravity, My the yield moment and Mc the peak. θp runs from yield to the peak, and θpc from there to no strength. Λ·My is the work that exhausts a hinge.${bothWays} Neither shear failure nor a change of axial force under sway is checked.`;
}

export function membersBlock(frame: ResolvedFrame, hinges: readonly MemberHinge[] = []): Content {
  const { drawings, curves } = sectionFigures(frame);
  return [
    drawings.map((drawing) => figures([drawing])),
    figures(curves, 'Moment-curvature of each section, under the largest gravity load that it carries.'),
    hinges.length > 0 && htmlTable(derivedHingeTable(frame, hinges), 'Hinges derived from the sections'),
  ];
}
