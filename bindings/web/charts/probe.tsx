// What lies over a chart's frame: it takes the pointer and the keys, and shows the marked point.
import type { ReadonlySignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { shareAlong } from '../../report/figures/chart/scale.js';
import type { Plotted, XY } from '../../report/figures/chart/spec.js';
import {
  isInPart,
  isWithin,
  nearestPoint,
  readPoint,
  steppedPoint,
  type Part,
  type Places,
  type PointIndex,
} from './data.js';
import { scaledPart, shiftedPart, WHOLE } from './zoom.js';

export interface ProbeProps {
  title: string;
  plotted: Plotted;
  places: () => Places;
  part: Part;
  marked?: PointIndex;
  /** A value on the horizontal axis, at which to draw an upright line. */
  cursor?: ReadonlySignal<number>;
  /** Where the frame lies in its figure, as CSS. */
  position: Record<string, string>;
  onMark: (marked: PointIndex | undefined) => void;
  onZoom: (part: Part, isBox?: boolean) => void;
}

const ARROWS: Record<string, XY> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const ZOOM_KEYS: Record<string, number> = { '+': 0.5, '=': 0.5, '-': 2 };
/** A drag shorter than this, in pixels, is a tap; and one that rises less chooses only a span of the horizontal axis. */
const LEAST_DRAG = 12;
const HELP = 'The arrow keys read its values, plus and minus zoom, Shift with an arrow pans, and 0 resets.';

const percent = (share: number): string => `${100 * share}%`;
const inView = (value: number, [low, high]: XY): number => (value - low) / (high - low);
const ordered = (a: number, b: number): XY => [Math.min(a, b), Math.max(a, b)];

function Cursor({ cursor, plotted, part }: Pick<ProbeProps, 'cursor' | 'plotted' | 'part'>): VNode | null {
  const share = shareAlong(plotted.chart.x, plotted.domains[0])(cursor?.value ?? NaN);
  return isWithin(share, part[0]) ? (
    <i class="cursor" style={{ left: percent(inView(share, part[0])) }} />
  ) : null;
}

function Tip({ plotted, marked, at }: { plotted: Plotted; marked: PointIndex; at: XY }): VNode {
  const { place, values } = readPoint(plotted.chart, marked);
  return (
    <>
      <i
        class="point"
        style={{ left: percent(at[0]), bottom: percent(at[1]), background: values[0].colour }}
      />
      <div class={`tip ${at[0] > 0.5 ? 'left' : 'right'} ${at[1] > 0.5 ? 'low' : 'high'}`}>
        <p>{place}</p>
        {values.map(({ text, colour }) => (
          <p key={text}>
            <i style={{ background: colour }} />
            {text}
          </p>
        ))}
      </div>
    </>
  );
}

export function Probe(props: ProbeProps): VNode {
  const { title, plotted, places, part, marked, position, onMark, onZoom } = props;
  const [drag, setDrag] = useState<{ from: XY; box?: Part; isBox?: boolean }>();
  const markedAt = marked && places()[marked.series][marked.index];

  const frameOf = (event: Event): DOMRect => (event.currentTarget as HTMLElement).getBoundingClientRect();
  const pointerAt = (event: MouseEvent): XY => {
    const { left, bottom, width, height } = frameOf(event);
    const along = (share: number, [low, high]: XY): number =>
      low + Math.max(0, Math.min(1, share)) * (high - low);
    return [
      along((event.clientX - left) / width, part[0]),
      along((bottom - event.clientY) / height, part[1]),
    ];
  };
  const onPointerMove = (event: PointerEvent): void => {
    const [at, { width, height }] = [pointerAt(event), frameOf(event)];
    const moved = (axis: 0 | 1, size: number): boolean =>
      drag !== undefined &&
      size * Math.abs(inView(at[axis], part[axis]) - inView(drag.from[axis], part[axis])) > LEAST_DRAG;
    if (drag && (drag.box || moved(0, width))) {
      const isBox = moved(1, height);
      const box: Part = [ordered(drag.from[0], at[0]), isBox ? ordered(drag.from[1], at[1]) : part[1]];
      setDrag({ ...drag, box: moved(0, width) ? box : undefined, isBox });
    } else onMark(nearestPoint(places(), part, at, width / height));
  };
  const onPointerDown = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
    onPointerMove(event);
    setDrag({ from: pointerAt(event) });
  };
  const onPointerUp = (): void => {
    if (drag?.box) onZoom(drag.box, drag.isBox);
    setDrag(undefined);
  };
  /** A touchpad's pinch arrives as this. The plain wheel is left to scroll the page. */
  const onWheel = (event: WheelEvent): void => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    onZoom(scaledPart(part, event.deltaY < 0 ? 0.85 : 1 / 0.85, pointerAt(event)));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const [arrow, factor] = [ARROWS[event.key], ZOOM_KEYS[event.key]];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (arrow && event.shiftKey) onZoom(shiftedPart(part, [arrow[0] / 4, arrow[1] / 4]), arrow[1] !== 0);
    else if (arrow) onMark(steppedPoint(places(), part, marked, arrow));
    else if (factor) onZoom(scaledPart(part, factor, markedAt));
    else if (event.key === '0') onZoom(WHOLE);
    else if (event.key === 'Escape') onMark(undefined);
    else return;
    event.preventDefault();
  };

  const box = drag?.box?.map((span, axis) => span.map((end) => inView(end, part[axis])));
  return (
    <div
      class="probe"
      role="application"
      tabIndex={0}
      aria-label={`Chart of ${title}`}
      aria-description={HELP}
      style={position}
      onPointerMove={onPointerMove}
      onPointerDown={onPointerDown}
      onPointerUp={onPointerUp}
      onPointerCancel={() => setDrag(undefined)}
      onPointerLeave={({ pointerType }) => pointerType === 'mouse' && onMark(undefined)}
      onDblClick={() => onZoom(WHOLE)}
      onWheel={onWheel}
      onKeyDown={onKeyDown}
    >
      <Cursor {...props} />
      {box && (
        <i
          class="box"
          style={{ inset: [1 - box[1][1], 1 - box[0][1], box[1][0], box[0][0]].map(percent).join(' ') }}
        />
      )}
      <div aria-live="polite">
        {markedAt && !box && isInPart(markedAt, part) && (
          <Tip
            plotted={plotted}
            marked={marked}
            at={[inView(markedAt[0], part[0]), inView(markedAt[1], part[1])]}
          />
        )}
      </div>
    </div>
  );
}
