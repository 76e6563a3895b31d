// All that a study says of one structure.
import { layOutFrame } from '../../structure/frame/layout.js';
import type { ResolvedFrame } from '../../structure/frame/schema.js';
import type { CapacityCurve } from '../../structure/pushover/schema.js';
import type { ResolvedStructure } from '../../study/schema/study.js';
import { markSections } from '../figures/frame/marks.js';
import { markup, type Content } from '../html.js';
import { facts, type Fact } from '../sections/layout.js';
import { comparedRows, describe, listText, type Row } from './listing.js';
import { DRIFT, numberText, shown } from './units.js';

/** A row for each run of storeys that are alike, from the ground up. */
function storeyRows(storeys: readonly unknown[]): Row[] {
  const texts = storeys.map((storey) => JSON.stringify(storey));
  const starts = texts.flatMap((text, i) => (text === texts[i - 1] ? [] : i));
  return starts.map((start, i) => {
    const end = starts[i + 1] ?? storeys.length;
    return { label: end > start + 1 ? `${start + 1}–${end}` : `${end}`, data: storeys[start] };
  });
}

const byStorey = (title: string, storeys: readonly unknown[]): Content => [
  markup`<h4>${title}</h4>`,
  comparedRows('Storey', storeyRows(storeys)),
];

function storeysContent(frame: ResolvedFrame): Content {
  if (!('storeys' in frame)) return undefined;
  if (frame.type === 'shear') return byStorey('Storeys', frame.storeys);
  const marks = markSections(layOutFrame(frame));
  const members = (kind: 'beam' | 'column'): unknown[] =>
    frame.storeys.map(({ [kind]: member }) => {
      const text = JSON.stringify(member.section);
      const mark = marks.all.find(({ section }) => JSON.stringify(section) === text)?.mark;
      const isNamed = member.section?.type === 'steel-i' && member.section.name === mark;
      return isNamed ? member : { mark, ...member };
    });
  return [
    byStorey(
      'Storeys',
      frame.storeys.map(({ beam, column, ...storey }) => storey),
    ),
    byStorey('Columns, with their sections and hinges', members('column')),
    byStorey('Beams, with their sections and hinges', members('beam')),
  ];
}

function curveFact(curve: CapacityCurve): Fact {
  const units = [shown('displacement'), shown('force')];
  return [
    `Capacity curve (${units.map(({ name }) => name).join(', ')})`,
    listText(curve, (point) => `(${point.map((value, i) => numberText(value, units[i])).join(', ')})`),
  ];
}

export function structureContent(structure: ResolvedStructure, isRenamed: boolean): Content {
  const { name, pushover, oscillator, frame, collapse, checks = [] } = structure;
  const demand = frame ? DRIFT : shown('displacement');
  return [
    facts([
      ['Name', isRenamed ? name : undefined],
      ['Pushover', pushover && describe({ ...pushover, curve: undefined }, { within: ['pushover'] })],
      ...(pushover ? [curveFact(pushover.curve)] : []),
      ['Oscillator', oscillator && describe(oscillator)],
      ['Frame', frame && describe({ ...frame, storeys: undefined })],
      ['Collapse', collapse && describe(collapse, { demand })],
      ...checks.map((check, i): Fact => [`Check ${i + 1}`, describe(check, { demand })]),
    ]),
    frame && storeysContent(frame),
  ];
}
