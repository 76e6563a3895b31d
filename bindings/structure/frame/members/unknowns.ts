// Numbers the frame's unknowns floor by floor from the ground, which keeps the matrix within a band two floors wide.
// Without gravity, and with every rule the same in both directions, a symmetric frame sways antisymmetrically.
// Only its left half is then modelled, with each member counted twice.
import { faceUnknown, SUPPORT, type MeshElement, type MeshFace } from '../../../kernel/frame/mesh.js';
import { hasDirections } from '../hinge.js';
import type { Layout } from '../layout.js';
import type { Panel } from './panels.js';
import type { Span } from './spans.js';

export interface Joint {
  lift: number;
  /** Of the columns' ends and of the beams'. They differ only where the panel shears. */
  columnTurn: number;
  beamTurn: number;
}

export interface Element {
  span: Span;
  unknowns: MeshElement['unknowns'];
  /** The position of the mirror image that it also stands for. The middle beam is its own: it ends on a roller at midspan. */
  mirror?: number;
  /** At each end, the rotation that a pin or a connection frees from the joint's, where the element cannot condense it. */
  freeTurns: (number | undefined)[];
  /** Where each flange plate stops. */
  plateEnds: { turn: number; lift: number }[];
}

export interface Numbering {
  unknowns: number;
  /** Above the ground. */
  floors: { sway: number; joints: Joint[] }[];
  faces: MeshFace[];
  elements: Element[];
}

function isAntisymmetric({ bays, storeys }: Layout, spans: readonly Span[]): boolean {
  const mirrored = (items: readonly unknown[]): boolean =>
    items.every(
      (item, i) => item === items.at(-1 - i) || JSON.stringify(item) === JSON.stringify(items.at(-1 - i)),
    );
  return (
    mirrored(bays) &&
    storeys.every(
      ({ beams, columns, gravity, panelZone }) =>
        !gravity && !panelZone && mirrored(beams) && mirrored(columns) && !beams.some(({ pin }) => pin),
    ) &&
    !spans.some(({ fibres, flangePlates, hinge }) => fibres ?? flangePlates ?? hasDirections(hinge))
  );
}

const HELD: Joint = { lift: SUPPORT, columnTurn: SUPPORT, beamTurn: SUPPORT };

export function numberUnknowns(
  layout: Layout,
  panels: readonly Panel[][],
  spans: readonly Span[],
): Numbering {
  const bayCount = layout.bays.length;
  const halved = isAntisymmetric(layout, spans);
  const [lines, bays] = halved
    ? [Math.floor(bayCount / 2) + 1, Math.ceil(bayCount / 2)]
    : [Infinity, bayCount];
  const centreLine = halved ? bayCount / 2 : -1;
  const rows = layout.storeys.map(() => ({ column: [] as Span[], beam: [] as Span[] }));
  for (const span of spans) rows[span.storey - 1][span.member].push(span);
  const { floors, faces, elements }: Omit<Numbering, 'unknowns'> = { floors: [], faces: [], elements: [] };
  let unknowns = 0;

  const face = (translation: number, rotation: number, arm: number): number =>
    arm === 0 ? translation : faceUnknown(faces.push({ translation, rotation, arm }) - 1);
  const ownUnknowns = (span: Span): Pick<Element, 'span' | 'freeTurns' | 'plateEnds'> => ({
    span,
    freeTurns: span.pinned.map((pinned) =>
      (span.fibres && pinned) || (span.flangePlates && span.hinge?.type === 'self-centering')
        ? unknowns++
        : undefined,
    ),
    plateEnds: span.flangePlates ? [0, 1].map(() => ({ turn: unknowns++, lift: unknowns++ })) : [],
  });

  rows.forEach(({ column, beam }, i) => {
    const [columns, beams] = [column.slice(0, lines).map(ownUnknowns), beam.slice(0, bays).map(ownUnknowns)];
    const joints = columns.map(({ span }, j): Joint => {
      const pins = [
        beam[j - 1]?.pinned[1],
        beam[j]?.pinned[0],
        span.pinned[1],
        rows[i + 1]?.column[j].pinned[0],
      ];
      const columnTurn = beam.length > 0 && pins.includes(false) ? unknowns++ : SUPPORT;
      const beamTurn = panels[i][j].shear ? unknowns++ : columnTurn;
      return { columnTurn, beamTurn, lift: layout.stretches && j !== centreLine ? unknowns++ : SUPPORT };
    });
    const sway = unknowns++;
    floors.push({ sway, joints });
    columns.forEach(({ span, freeTurns, plateEnds }, j) => {
      const [bottom, top, { arms }] = [floors[i - 1]?.joints[j] ?? HELD, joints[j], span];
      elements.push({
        span,
        freeTurns,
        plateEnds,
        unknowns: {
          turn: [bottom.columnTurn, top.columnTurn],
          across: [
            face(floors[i - 1]?.sway ?? SUPPORT, bottom.beamTurn, -arms[0]),
            face(sway, top.beamTurn, arms[1]),
          ],
          along: [bottom.lift, top.lift],
        },
        mirror: halved && j !== centreLine ? bayCount + 1 - j : undefined,
      });
    });
    beams.forEach(({ span, freeTurns, plateEnds }, j) => {
      const [left, right, { arms }] = [joints[j], joints[j + 1] ?? HELD, span];
      elements.push({
        span,
        freeTurns,
        plateEnds,
        unknowns: {
          turn: [left.beamTurn, right.beamTurn],
          across: [face(left.lift, left.columnTurn, arms[0]), face(right.lift, right.columnTurn, -arms[1])],
          along: [SUPPORT, SUPPORT],
        },
        mirror: halved ? bayCount - j : undefined,
      });
    });
  });
  return { unknowns, floors, faces, elements };
}
