// A fault's scenarios, parted by what their hypocentres do to the ground motion. All of it is computed on first use.
import { remembered, rememberLast } from '../remembered.js';
import {
  classifyHypocentres,
  linkRuptures,
  type FloatingFault,
  type FloatingRuptures,
  type HypocentreClasses,
} from '../../kernel/hazard-geometry.js';
import { cos, sin } from '../../kernel/math.js';
import { sum } from '../../numerics/statistics.js';
import { ASSUMED_DEPTH } from '../geometry/fault-surface.js';
import { RADIANS } from '../models/terms.js';
import { classifyRake } from '../sources/mechanism.js';
import { scenarioCount, summariseColumn, type Scenarios } from '../sources/scenarios.js';
import type { DirectivityModel } from './model.js';

/** For each cell: what the model adds to the mean of ln Sa, and what it takes off σ in quadrature. */
export interface CellShifts {
  shift: Float64Array;
  explained: Float64Array;
}

/** The cells are the same at every period, and cover every scenario of their source. */
export interface HypocentreCells {
  count: number;
  /** The number of each cell's scenario, and its share of that scenario's rate. */
  scenario: Int32Array;
  share: Float64Array;
  at(period: number): CellShifts;
}

/** The ruptures of one magnitude, and the scenarios that they were reduced to. */
export interface MagnitudeRuptures extends FloatingRuptures {
  magnitude: number;
  scenarios: Scenarios;
}

export interface FaultRuptures {
  rake: number;
  isBent: boolean;
  hasDepths: boolean;
  /** The magnitudes that are large and near enough for a model to act on, whether or not it covers the mechanism. */
  magnitudesInReach(model: DirectivityModel): number[];
  /** Null where the model leaves the fault alone. */
  cells(model: DirectivityModel): HypocentreCells | null;
}

export const covers = (model: DirectivityModel, rake: number): boolean =>
  !model.strikeSlipOnly || classifyRake(rake) === 'strike-slip';

type Geometry = DirectivityModel['geometry'];

/** `fineness` multiplies the nodes, and `classWidth` is the most by which the shifts of one cell differ. */
export function faultRuptures(
  fault: FloatingFault,
  rake: number,
  magnitudes: readonly MagnitudeRuptures[],
  { fineness, classWidth }: { fineness: number; classWidth: number },
): FaultRuptures {
  const distance = remembered(({ scenarios }: MagnitudeRuptures) => summariseColumn(scenarios, 'rjb').least);
  const { segments, section } = fault;
  const links = remembered((own: MagnitudeRuptures) => linkRuptures(fault, own, fineness / own.coarseness));

  function reach(geometry: Geometry, own: MagnitudeRuptures): number {
    if (own.magnitude < geometry.leastMagnitude) return -Infinity;
    const longest = segments[segments.length - 1].u;
    return Math.max(
      ...own.sizes.map(({ length, width }) =>
        geometry.reach(Math.min(length, longest), width || ASSUMED_DEPTH),
      ),
    );
  }

  function classify(geometry: Geometry, own: MagnitudeRuptures): HypocentreClasses | null {
    const { upperDepth, cosDip, sinDip, width } = section;
    // A model's own distance can be less than Rjb: round a bend, or from where the plane meets the ground.
    if (0.8 * distance(own) - (upperDepth / sinDip + width) * cosDip > reach(geometry, own)) return null;
    return classifyHypocentres(fault, links(own), geometry, {
      magnitude: own.magnitude,
      cosRake: cos(rake * RADIANS),
      sinRake: sin(rake * RADIANS),
      obliquity: Math.min(Math.abs(rake), 180 - Math.abs(rake)),
      leastWidth: width === 0 ? ASSUMED_DEPTH : 0,
      fineness,
      classWidth: classWidth * Math.sqrt(own.coarseness),
    });
  }

  const partition = remembered((geometry: Geometry) => {
    const classes = magnitudes.map((own) => classify(geometry, own));
    if (!classes.some(Boolean)) return null;
    const sizes = classes.map((own, k) => own?.count ?? scenarioCount(magnitudes[k].scenarios));
    const count = sum(sizes);
    const [scenario, share] = [new Int32Array(count), new Float64Array(count)];
    let [cell, firstScenario] = [0, 0];
    const blocks = classes.map((own, k) => {
      for (let i = 0; i < sizes[k]; i++, cell++) {
        scenario[cell] = firstScenario + (own ? own.scenario(i) : i);
        share[cell] = own ? own.share(i) : 1;
      }
      firstScenario += scenarioCount(magnitudes[k].scenarios);
      return { classes: own, magnitude: magnitudes[k].magnitude, start: cell - sizes[k] };
    });
    return { count, scenario, share, blocks };
  });

  const cells = remembered((model: DirectivityModel): HypocentreCells | null => {
    const parts = covers(model, rake) && partition(model.geometry);
    if (!parts) return null;
    const { blocks, ...rest } = parts;
    const at = (period: number): CellShifts => {
      const terms = model.at(period);
      const [shift, explained] = [new Float64Array(rest.count), new Float64Array(rest.count)];
      for (const { classes, magnitude, start } of blocks)
        classes?.writeShifts(
          terms.coefficients(magnitude),
          terms.explained,
          shift.subarray(start),
          explained.subarray(start),
        );
      return { shift, explained };
    };
    // Each ground-motion model asks for the same period in turn.
    return { ...rest, at: rememberLast(at) };
  });

  return {
    rake,
    isBent: segments.length > 2,
    hasDepths: section.width > 0,
    magnitudesInReach: ({ geometry }) =>
      magnitudes.filter((own) => distance(own) < reach(geometry, own)).map(({ magnitude }) => magnitude),
    cells,
  };
}
