// The map of the Site tab. The page draws it at its size on the screen, so that its text is as legible on a phone.
import type { RefObject, VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { isGeographic, sitePosition, type Point } from '../../hazard/geometry/plane.js';
import type { Site } from '../../hazard/site.js';
import { shadingLayer } from '../../report/figures/ground/shading.js';
import {
  MANY_FAULTS,
  MAP_CREDIT,
  openingView,
  siteMap,
  sourcesOnGround,
  type Ground,
} from '../../report/figures/ground/site-map.js';
import { isInView, projectLine, type Viewport } from '../../report/figures/ground/viewport.js';
import { markup } from '../../report/html.js';
import { SaveButtons } from '../charts/save.js';
import { prepared } from '../state/work.js';
import { Drawn } from '../ui/results.js';
import { moveView } from './moves.js';
import { ShadingKey, useShading } from './shading.js';
import { Surface, type SiteHandlers } from './surface.js';

/** Km around the sources, which holds most of what directivity adds. */
const MARGIN = 24;
const TITLE = 'Map of the site';

function useWidth(holder: RefObject<HTMLElement | null>): number {
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const element = holder.current as HTMLElement;
    const observer = new ResizeObserver(() => requestAnimationFrame(() => setWidth(element.clientWidth)));
    setWidth(element.clientWidth);
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return width;
}

/** It holds still until the sources change, or the site is put outside it. Setting no view fits it again. */
function useView(
  ground: Ground | undefined,
  width: number,
  geographic: boolean,
): [Viewport | undefined, (view?: Viewport) => void] {
  const held = useRef<{ view?: Viewport; sources?: string; site?: string }>({}).current;
  const [, redraw] = useState<object>();
  // Moving the site changes which faults of a database are read, and the map must not jump for that.
  const sources = useMemo(
    () =>
      ground &&
      (ground.faults.length > MANY_FAULTS ? 'many' : JSON.stringify([{ ...ground, site: null }, geographic])),
    [ground],
  );
  if (ground && width > 0) {
    const frame = { width, height: Math.round(Math.max(300, Math.min(440, width / 2.2))), geographic };
    if (held.view && held.view.width !== width) held.view = { ...held.view, ...frame };
    const hasLeft =
      held.view &&
      held.site !== ground.site.join() &&
      !isInView(held.view, projectLine(held.view, [ground.site])[0]);
    if (!held.view || hasLeft || held.sources !== sources) held.view = openingView(ground, frame, MARGIN);
    Object.assign(held, { sources, site: ground.site.join() });
  }
  const setView = (view?: Viewport): void => {
    held.view = view;
    redraw({});
  };
  return [held.view, setView];
}

/** `site` is where it is being dragged to. `period` is that of the shading, s, once it is known. */
export function Plan({ site, period, ...handlers }: SiteHandlers & { site: Site; period?: number }): VNode {
  const { study } = prepared.value;
  const geographic = isGeographic(site);
  const last = useRef<Ground>(undefined);
  const ground = (last.current = useMemo(
    () =>
      study?.site ? { site: sitePosition(study.site), ...sourcesOnGround(study, geographic) } : last.current,
    [study],
  ));
  const holder = useRef<HTMLDivElement>(null);
  const [view, setView] = useView(ground, useWidth(holder), geographic);
  const { grid, title, note, busy, ask } = useShading(view, period);
  const html = useMemo(() => {
    if (!view || !ground) return '';
    const map = siteMap(view, ground, { shading: grid && shadingLayer(view, grid) });
    return markup`<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${view.width}" height="${view.height}" viewBox="0 0 ${view.width} ${view.height}" font-family="Helvetica, Arial, sans-serif"><title>${TITLE}</title>${map}</svg>`
      .text;
  }, [view, ground, grid]);
  const zoom = (factor: number): void => {
    if (!view) return;
    const [at] = projectLine(view, [sitePosition(site)]);
    const middle: Point = [view.width / 2, view.height / 2];
    setView(moveView(view, isInView(view, at) ? at : middle, middle, factor));
  };
  return (
    <div class="plan" aria-busy={busy}>
      <div class="plan-figure" ref={holder}>
        <Drawn bare html={html} />
        {view && ground && study && (
          <Surface
            view={view}
            site={sitePosition(site)}
            faults={ground.faults}
            onView={setView}
            {...handlers}
          />
        )}
      </div>
      {grid && <ShadingKey title={title} grid={grid} />}
      {view && (
        <div class="plan-tools">
          <button type="button" aria-label="Zoom in" onClick={() => zoom(2)}>
            +
          </button>
          <button type="button" aria-label="Zoom out" onClick={() => zoom(0.5)}>
            −
          </button>
          <button type="button" onClick={() => setView()}>
            Fit
          </button>
          {ask && (
            <button type="button" onClick={ask}>
              Shade directivity
            </button>
          )}
          <SaveButtons title={TITLE} svg={() => holder.current?.querySelector('svg')} />
          <p class="hint">
            Drag the site, or use the arrow keys. Drag the ground to pan.{' '}
            {ground?.faults.some(({ outline }) => outline) && 'Dashes outline dipping faults.'} {note}{' '}
            {geographic && `${MAP_CREDIT}.`}
          </p>
        </div>
      )}
    </div>
  );
}
