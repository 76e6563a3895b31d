// Gives each figure that a worker drew its tools. A chart is drawn again here when it is zoomed, or its place is narrow.
import type { ReadonlySignal } from '@preact/signals';
import { render, type RefObject, type VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { chart, MARGINS, stackFigures } from '../../report/figures/chart.js';
import { unpackChart } from '../../report/figures/chart/live.js';
import type { Plotted } from '../../report/figures/chart/spec.js';
import { chartTable, placePoints, type Part, type Places, type PointIndex } from './data.js';
import { Probe } from './probe.js';
import { SaveButtons } from './save.js';
import { partChart, scaledPart, settlePart, WHOLE } from './zoom.js';

/** Shrunk below this share of its size, a chart's text is too small to read. */
const LEAST_SCALE = 0.75;
const [NARROWEST, WIDTH_STEP] = [340, 20];

/** The width at which to draw a chart that was made `given` wide. */
function useLegibleWidth(holder: RefObject<HTMLElement | null>, given: number): number {
  const [width, setWidth] = useState(given);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      const room = Math.max(NARROWEST, WIDTH_STEP * Math.round(contentRect.width / WIDTH_STEP));
      setWidth(contentRect.width > 0 && room < LEAST_SCALE * given ? room : given);
    });
    observer.observe(holder.current as HTMLElement);
    return () => observer.disconnect();
  }, []);
  return width;
}

function framePosition(width: number, height: number, top: number): Record<string, string> {
  const { marginLeft, marginRight, marginTop, marginBottom } = MARGINS;
  const shares = [(top + marginTop) / height, marginRight / width, marginBottom / height, marginLeft / width];
  return { inset: shares.map((share) => `${100 * share}%`).join(' ') };
}

interface LiveProps {
  svg: SVGSVGElement;
  plotted: Plotted;
  cursor?: ReadonlySignal<number>;
}

function LiveChart({ svg, plotted, cursor }: LiveProps): VNode {
  const holder = useRef<HTMLDivElement>(null);
  const placed = useRef<Places>(undefined);
  const [part, setPart] = useState(WHOLE);
  const [marked, setMarked] = useState<PointIndex>();
  const size = svg.viewBox.baseVal;
  const width = useLegibleWidth(holder, size.width);
  const redrawn = useMemo(
    () => (part === WHOLE && width === size.width ? undefined : chart(partChart(plotted, part, width))),
    [part, width],
  );
  useLayoutEffect(() => {
    const place = holder.current as HTMLElement;
    if (redrawn) place.innerHTML = stackFigures(redrawn).text;
    else place.replaceChildren(svg);
  }, [redrawn]);

  const title = plotted.chart.title || plotted.chart.y.label;
  const places = (): Places => (placed.current ??= placePoints(plotted));
  const zoom = (wanted: Part, isBox?: boolean): void => setPart(settlePart(places(), wanted, isBox));
  const zoomBy = (factor: number): void =>
    zoom(scaledPart(part, factor, marked && places()[marked.series][marked.index]));
  const position = framePosition(width, (redrawn ?? size).height, (redrawn?.plotted ?? plotted).top);
  return (
    <div
      onFocusOut={({ currentTarget, relatedTarget }) =>
        currentTarget.contains(relatedTarget as Node | null) || setMarked(undefined)
      }
    >
      <div class="plot-area">
        <div ref={holder} />
        <Probe
          {...{ title, plotted, places, part, marked, cursor, position }}
          onMark={setMarked}
          onZoom={zoom}
        />
      </div>
      <div class="figure-tools">
        <button
          type="button"
          aria-label={`Zoom in on ${title}`}
          title="Or drag across the chart"
          onClick={() => zoomBy(0.5)}
        >
          +
        </button>
        <button
          type="button"
          aria-label={`Zoom out of ${title}`}
          aria-disabled={part === WHOLE}
          onClick={() => zoomBy(2)}
        >
          −
        </button>
        <button
          type="button"
          aria-label={`Reset ${title}`}
          aria-disabled={part === WHOLE}
          onClick={() => setPart(WHOLE)}
        >
          Reset
        </button>
        <SaveButtons
          title={title}
          svg={() => holder.current?.querySelector('svg')}
          table={() => chartTable(plotted.chart)}
        />
      </div>
    </div>
  );
}

/** A figure with no axes, such as an elevation. */
function Drawing({ svg }: { svg: SVGSVGElement }): VNode {
  return (
    <>
      <div ref={(place) => place?.replaceChildren(svg)} />
      <div class="figure-tools">
        <SaveButtons title={svg.querySelector('title')?.textContent ?? 'Figure'} svg={() => svg} />
      </div>
    </>
  );
}

/** Returns the function that undoes it. `cursor` is a value at which every chart marks its horizontal axis. */
export function enlivenFigures(container: HTMLElement, cursor?: ReadonlySignal<number>): () => void {
  const holders = [...container.querySelectorAll<SVGSVGElement>('svg[role="img"]')].map((svg) => {
    const holder = Object.assign(document.createElement('div'), { className: 'live-figure' });
    const packed = svg.dataset.chart;
    delete svg.dataset.chart;
    svg.replaceWith(holder);
    render(
      packed ? <LiveChart svg={svg} plotted={unpackChart(packed)} cursor={cursor} /> : <Drawing svg={svg} />,
      holder,
    );
    return holder;
  });
  return () => holders.forEach((holder) => render(null, holder));
}
