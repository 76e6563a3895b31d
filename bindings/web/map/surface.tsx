// What lies over the map and takes the pointer: the site's marker, panning and pinching, and the name of a fault.
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { kilometres } from '../../hazard/formats/survey.js';
import { distanceToLine, minus, norm, planeAbout, type Point } from '../../hazard/geometry/plane.js';
import type { Ground } from '../../report/figures/ground/site-map.js';
import { isInView, projectLine, visiblePath, type Viewport } from '../../report/figures/ground/viewport.js';
import { faultNear, moveView, pointAt } from './moves.js';

export interface SiteHandlers {
  /** Undefined gives the drag up. */
  onDrag: (point: Point | undefined) => void;
  onPlace: (point: Point) => void;
}

interface SurfaceProps extends SiteHandlers {
  view: Viewport;
  site: Point;
  faults: Ground['faults'];
  onView: (view: Viewport) => void;
}

/** A step of the arrow keys, as a share of the map's height. Shift makes it five times as long. */
const STEP = 1 / 60;
const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
/** Pixels: a press that strays no farther is a click, and a mouse or a finger this near a trace is on it. */
const [CLICK, MOUSE_REACH, FINGER_REACH] = [4, 7, 14];

function eventPixel({ clientX, clientY, currentTarget }: MouseEvent): Point {
  const { left, top } = (currentTarget as HTMLElement).getBoundingClientRect();
  return [clientX - left, clientY - top];
}

const midway = (a: Point, b: Point): Point => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];

function FaultName(props: {
  view: Viewport;
  site: Point;
  fault: Ground['faults'][number];
  at: Point;
}): VNode {
  const { view, site, fault, at } = props;
  const distance = distanceToLine(fault.trace.map(planeAbout(site, view.geographic)));
  // It slides from the pointer's right to its left across the map, and so never leaves it.
  const place = {
    left: `${at[0]}px`,
    top: `${Math.max(at[1], 52)}px`,
    translate: `${(-100 * at[0]) / view.width}% -130%`,
  };
  return (
    <>
      <svg class="highlight" width={view.width} height={view.height} aria-hidden="true">
        <path d={visiblePath(view, projectLine(view, fault.trace))} />
      </svg>
      <p class="fault-name" role="tooltip" style={place}>
        <strong>{fault.name}</strong> Its trace is {kilometres(distance)} from the site
      </p>
    </>
  );
}

export function Surface({ view, site, faults, onView, onDrag, onPlace }: SurfaceProps): VNode {
  const marker = useRef<HTMLButtonElement>(null);
  /** `grip` runs from the marker's centre to the pointer, while that is held. `start` goes once a press has strayed. */
  const press = useRef<{ pointers: Map<number, Point>; view: Viewport; grip?: Point; start?: Point }>({
    pointers: new Map(),
    view,
  }).current;
  press.view = view;
  const [named, name] = useState<{ fault: Ground['faults'][number]; at: Point }>();
  const [centre] = projectLine(view, [site]);
  const move = (from: Point, to: Point, factor?: number): void => {
    name(undefined);
    // Several events may come before the next drawing.
    onView((press.view = moveView(press.view, from, to, factor)));
  };

  const onPointerDown = (event: PointerEvent): void => {
    if (event.button !== 0 || press.grip) return;
    const at = eventPixel(event);
    (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
    event.preventDefault();
    marker.current?.focus({ preventScroll: true });
    name(undefined);
    press.grip =
      marker.current?.contains(event.target as Node) && press.pointers.size === 0
        ? minus(at, centre)
        : undefined;
    press.start = press.pointers.size === 0 ? at : undefined;
    press.pointers.set(event.pointerId, at);
  };
  const onPointerMove = (event: PointerEvent): void => {
    const [at, before] = [eventPixel(event), press.pointers.get(event.pointerId)];
    if (!before) {
      const fault = faultNear(view, faults, at, MOUSE_REACH);
      return name(fault && { fault, at });
    }
    if (press.start && norm(minus(at, press.start)) < CLICK) return;
    press.start = undefined;
    const other = [...press.pointers].find(([id]) => id !== event.pointerId)?.[1];
    press.pointers.set(event.pointerId, at);
    if (press.grip) onDrag(pointAt(view, minus(at, press.grip)));
    else if (!other) move(before, at);
    else
      move(
        midway(before, other),
        midway(at, other),
        norm(minus(at, other)) / Math.max(1, norm(minus(before, other))),
      );
  };
  const release = (event: PointerEvent): void => {
    if (!press.pointers.delete(event.pointerId)) return;
    const [at, { grip, start }] = [eventPixel(event), press];
    Object.assign(press, { grip: undefined, start: undefined });
    if (event.type !== 'pointerup') return onDrag(undefined);
    if (grip) return start ? undefined : onPlace(pointAt(view, minus(at, grip)));
    if (!start) return;
    // A finger cannot hover, so its tap on a fault asks for the name.
    const fault = event.pointerType === 'touch' && faultNear(view, faults, at, FINGER_REACH);
    if (fault) name({ fault, at });
    else onPlace(pointAt(view, at));
  };
  const onWheel = (event: WheelEvent): void => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    move(eventPixel(event), eventPixel(event), 1 - Math.max(-30, Math.min(30, event.deltaY)) / 100);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const step = (event.shiftKey ? 5 : 1) * STEP * view.height;
    const moved = pointAt(view, [centre[0] + arrow[0] * step, centre[1] + arrow[1] * step]);
    onPlace(arrow[0] ? [moved[0], site[1]] : [site[0], moved[1]]);
  };
  const where = `${site.join(', ')}${view.geographic ? '°' : ' km'}`;
  return (
    <div
      class="ground"
      {...{ onPointerDown, onPointerMove, onWheel }}
      onPointerUp={release}
      onPointerCancel={release}
      onPointerLeave={({ pointerType }) => pointerType === 'touch' || name(undefined)}
    >
      {isInView(view, centre) && (
        <button
          ref={marker}
          type="button"
          class="marker"
          style={{ left: `${centre[0]}px`, top: `${centre[1]}px` }}
          aria-label={`Site at ${where}. The arrow keys move it.`}
          onKeyDown={onKeyDown}
        >
          <span>{where}</span>
        </button>
      )}
      {named && <FaultName view={view} site={site} {...named} />}
    </div>
  );
}
