// What a chart is given, and what it becomes.
import type { Markup } from '../../html.js';

export type XY = readonly [number, number];

export interface Series {
  /** Series without a label stay out of the legend. */
  label?: string;
  /** What the workbench calls it under the pointer and in its CSV, where `label` is absent or would mislead. */
  name?: string;
  points: readonly XY[];
  colour: string;
  /** `line` by default. */
  style?: 'line' | 'dots' | 'area';
  dash?: string;
  width?: number;
  opacity?: number;
  symbol?: 'circle' | 'square' | 'triangle' | 'diamond';
}

export interface Axis {
  label: string;
  log?: boolean;
  domain?: XY;
  /** About how many, on a linear axis. Default 6. */
  ticks?: number;
}

export interface Chart {
  title: string;
  x: Axis;
  y: Axis;
  series: readonly Series[];
  /** Text placed in the plot, above its point. */
  notes?: readonly { at: XY; text: string; anchor?: 'start' | 'middle' | 'end' }[];
  width?: number;
  height?: number;
}

export const MARGINS = { marginLeft: 56, marginRight: 16, marginTop: 8, marginBottom: 40 };

/** A chart in the units that are shown, and where its frame came to lie. */
export interface Plotted {
  chart: Chart;
  /** The values at the ends of each axis. */
  domains: readonly [XY, XY];
  /** From the top of the figure to the top of the chart's own margin. */
  top: number;
}

export interface Figure {
  title: string;
  width: number;
  height: number;
  body: Markup;
  /** Only where the body is one chart and nothing else. */
  plotted?: Plotted;
}
