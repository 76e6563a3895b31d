// What a frame's fibres and panel zones go through at the target, in words.
import { counted, percent, rounded } from '../../common/format.js';
import type { MemberDamage, SectionStrains } from '../../structure/frame/members/damage.js';
import { memberName } from '../../structure/frame/members/spans.js';

function sectionWords(sections: readonly SectionStrains[]): string {
  const yielded = sections.filter(({ peakSteelStrain, yieldStrain }) => peakSteelStrain > yieldStrain);
  if (yielded.length === 0) return 'No steel fibre yields.';
  const columns = yielded.filter(
    ({ member, storey, end }) => member === 'column' && (end === 'top' || (end === 'bottom' && storey > 1)),
  ).length;
  const beams = yielded.filter(({ member, end }) => member === 'beam' && end === 'span').length;
  const worst = yielded.reduce((a, b) => (b.peakSteelStrain > a.peakSteelStrain ? b : a));
  const ends = (all: readonly SectionStrains[]): number => all.filter(({ end }) => end !== 'span').length;
  return `Steel yields at ${ends(yielded)} of the ${ends(sections)} ends of fibre members, ${columns > 0 ? columns : 'none'} of them in columns above the base${beams > 0 ? `, and within ${counted(beams, 'beam')}` : ''}. Its largest strain is ${percent(worst.peakSteelStrain)}, in ${memberName(worst)}.`;
}

function panelWords(panels: NonNullable<MemberDamage['panels']>): string {
  const yielded = panels.filter(({ peakRotation, yieldRotation }) => peakRotation > yieldRotation);
  const largest = Math.max(...panels.map(({ peakRotation }) => peakRotation));
  return yielded.length === 0
    ? 'No panel zone yields.'
    : `Panel zones yield at ${yielded.length} of ${panels.length} joints, by up to ${rounded(largest, 2)} rad.`;
}

export const damageWords = ({ sections, panels }: MemberDamage): string =>
  [sections && sectionWords(sections), panels && panelWords(panels)].filter(Boolean).join(' ');
