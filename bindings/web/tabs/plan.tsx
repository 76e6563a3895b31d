// The shaded plan, with the site as a marker that pointer and keyboard can move.
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { rounded } from '../../common/format.js';
import type { ResolvedSetting } from '../../hazard/options.js';
import { isGeographic, sitePosition, type Point } from '../../hazard/geometry/plane.js';
import type { Site } from '../../hazard/site.js';
import { hazardSetting } from '../../study/stages/hazard.js';
import type { ResolvedStudy } from '../../study/schema/study.js';
import {
  boundsAbout,
  boundsAround,
  heightInKm,
  MANY_FAULTS,
  PLAN_SHAPE,
  pointAt,
  planShares,
  type Bounds,
} from '../document/bounds.js';
import { returnPeriod } from '../state/choices.js';
import { useSlowQuery } from '../state/query.js';
import { prepared } from '../state/work.js';
import { Drawn, Empty } from '../ui/results.js';
import { sourcePoints } from '../../hazard/results/map.js';

interface PlanProps {
  site: Site;
  /** Of the shading, s; undefined until it is known. */
  period?: number;
  /** Undefined gives the drag up. */
  onDrag: (point: Point | undefined) => void;
  onPlace: (point: Point) => void;
}

/** A step of the arrow keys, as a share of the plan's height. Shift makes it five times as long. */
const STEP = 1 / 60;
const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
/** The heights that zooming may give the plan, km. */
const [CLOSEST, WIDEST] = [10, 1000];
/** Its height among many faults, km. */
const NEIGHBOURHOOD = 60;

/** Fitted to the sources and the site, or zoomed about the site. They hold still while the site stays within them. */
function useBounds(study: ResolvedStudy | undefined): { bounds?: Bounds; zoom: (factor?: number) => void } {
  const held = useRef<{ sources?: string; bounds?: Bounds }>({}).current;
  const [, redraw] = useState<object>();
  if (!study?.site) return { bounds: held.bounds, zoom: () => {} };
  const [points, here, geographic] = [
    sourcePoints(study),
    sitePosition(study.site),
    isGeographic(study.site),
  ];
  const sources = JSON.stringify([points, geographic]);
  const isInside =
    held.bounds && planShares(here, held.bounds, geographic).every((share) => share >= 0 && share <= 1);
  // Moving the site changes which faults of a database are read, and the plan must not jump for that.
  if ((study.faults?.length ?? 0) > MANY_FAULTS) {
    if (held.sources !== 'many' || !isInside)
      Object.assign(held, { sources: 'many', bounds: boundsAbout(here, NEIGHBOURHOOD, geographic) });
  } else if (held.sources !== sources || !isInside)
    Object.assign(held, { sources, bounds: boundsAround([here, ...points], geographic) });
  const height = heightInKm(held.bounds as Bounds, geographic);
  return {
    bounds: held.bounds,
    zoom(factor) {
      held.bounds = factor
        ? boundsAbout(here, Math.max(CLOSEST, Math.min(WIDEST, factor * height)), geographic)
        : undefined;
      redraw({});
    },
  };
}

/** All that the shading depends on, which leaves out where the site is. */
function shadingBasis(study: ResolvedStudy): ResolvedSetting {
  const { site, ...rest } = hazardSetting(study);
  return { ...rest, site: { ...site, ...(isGeographic(site) ? { lon: 0, lat: 0 } : { x: 0, y: 0 }) } };
}

/** Where the figure's frame lies in its SVG, as CSS. The figure is the report's, so this is read from it. */
function framePosition(holder: HTMLElement): Record<string, string> | undefined {
  const [whole, frame] = ['svg', '[aria-label="frame"]'].map((part) =>
    holder.querySelector(part)?.getBoundingClientRect(),
  );
  if (!whole?.width || !frame) return undefined;
  const share = (length: number, of: number): string => `${(100 * length) / of}%`;
  return {
    left: share(frame.left - whole.left, whole.width),
    top: share(frame.top - whole.top, whole.height),
    width: share(frame.width, whole.width),
    height: share(frame.height, whole.height),
  };
}

function Ground({ site, bounds, onDrag, onPlace }: PlanProps & { bounds: Bounds }): VNode {
  const marker = useRef<HTMLButtonElement>(null);
  /** From the pointer to the marker's centre, in pixels, while it is held. */
  const grip = useRef<Point | undefined>(undefined);
  const geographic = isGeographic(site);
  const shares = planShares(sitePosition(site), bounds, geographic);
  const pointerPosition = ({ clientX, clientY, currentTarget }: PointerEvent, [dx, dy]: Point): Point => {
    const { left, top, width, height } = (currentTarget as HTMLElement).getBoundingClientRect();
    return pointAt([(clientX + dx - left) / width, (clientY + dy - top) / height], bounds);
  };
  const onPointerDown = (event: PointerEvent): void => {
    if (event.button !== 0 || !marker.current) return;
    const { left, top, width, height } = marker.current.getBoundingClientRect();
    const isOnMarker = marker.current.contains(event.target as Node);
    grip.current = isOnMarker ? [left + width / 2 - event.clientX, top + height / 2 - event.clientY] : [0, 0];
    (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
    event.preventDefault();
    marker.current.focus({ preventScroll: true });
    onDrag(pointerPosition(event, grip.current));
  };
  const release = (event: PointerEvent): void => {
    if (!grip.current) return;
    if (event.type === 'pointerup') onPlace(pointerPosition(event, grip.current));
    else onDrag(undefined);
    grip.current = undefined;
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const step = event.shiftKey ? 5 * STEP : STEP;
    const moved = pointAt([shares[0] + (arrow[0] * step) / PLAN_SHAPE, shares[1] + arrow[1] * step], bounds);
    const [east, north] = sitePosition(site);
    onPlace(arrow[0] ? [moved[0], north] : [east, moved[1]]);
  };
  const where = `${sitePosition(site).join(', ')}${geographic ? '°' : ' km'}`;
  return (
    <div
      class="ground"
      onPointerDown={onPointerDown}
      onPointerMove={(event) => grip.current && onDrag(pointerPosition(event, grip.current))}
      onPointerUp={release}
      onPointerCancel={release}
    >
      <button
        ref={marker}
        type="button"
        class="marker"
        style={{ left: `${100 * shares[0]}%`, top: `${100 * shares[1]}%` }}
        aria-label={`Site at ${where}. The arrow keys move it.`}
        onKeyDown={onKeyDown}
      >
        <span>{where}</span>
      </button>
    </div>
  );
}

export function Plan(props: PlanProps): VNode {
  const [{ study }, years] = [prepared.value, returnPeriod.value];
  const hasSources = study !== undefined && sourcePoints(study).length > 0;
  const { bounds, zoom } = useBounds(hasSources ? study : undefined);
  const period = props.period && Number(rounded(props.period));
  const setting = useMemo(() => hasSources && shadingBasis(study), [study]);
  const options = useMemo(
    () => (setting && bounds && period ? { setting, period, returnPeriod: years, bounds } : undefined),
    [useMemo(() => JSON.stringify(setting), [setting]), bounds, period, years],
  );
  const { value: view, error, busy } = useSlowQuery('planView', options);

  const holder = useRef<HTMLDivElement>(null);
  const [frame, setFrame] = useState<Record<string, string>>();
  useLayoutEffect(() => setFrame(holder.current ? framePosition(holder.current) : undefined), [view]);
  if (study && !hasSources) return <Empty>The study has no faults to draw.</Empty>;
  return (
    <div class={view?.isShaded ? 'plan' : 'plan bare'} aria-busy={busy}>
      <div class="plan-figure" ref={holder}>
        {view ? (
          <Drawn bare html={view.figure} />
        ) : (
          <Empty>{error ?? (busy || options ? 'Drawing the plan…' : '')}</Empty>
        )}
        {view && frame && (
          <div class="plan-frame" style={frame} inert={!study}>
            <Ground {...props} bounds={view.bounds} />
          </div>
        )}
      </div>
      {view && (
        <div class="plan-tools">
          <button type="button" aria-label="Zoom in" onClick={() => zoom(0.5)}>
            +
          </button>
          <button type="button" aria-label="Zoom out" onClick={() => zoom(2)}>
            −
          </button>
          <button type="button" onClick={() => zoom()}>
            Fit
          </button>
          <p class="hint">Drag the site, or use the arrow keys. {view.note}</p>
        </div>
      )}
    </div>
  );
}
