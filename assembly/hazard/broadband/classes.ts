// Integrates a directivity model over hypocentres. Those of one scenario that shift ln Sa alike form a class.
import { addTo, at, from, set } from '../../math/array';
import { beginScratch, scratch } from '../../math/scratch';
import { beginCells, cellCount, cellRows, findOrAddCell, keyed } from '../cells';
import { gaussNode } from '../gauss';
import {
  alongDensity,
  downDensity,
  fixedAlong,
  fixedDown,
  panelNode,
  panelWeight,
  setHypocentres,
  Spread,
  spread,
} from '../hypocentres';
import { clamp, setSection } from '../surface';
import { beginBayless2020, predictBayless2020 } from './bayless-2020';
import { beginBayless2024, predictBayless2024 } from './bayless-2024';
import { beginBaylessSomerville2013, predictBaylessSomerville2013 } from './bayless-somerville-2013';
import { beginChiouSpudich2013, predictChiouSpudich2013 } from './chiou-spudich-2013';
import { Link } from './placements';
import {
  ahead,
  Earthquake,
  fineness,
  length,
  PREDICTORS,
  rrup,
  setEarthquake,
  setRupture,
  width,
} from './rupture';

enum Model {
  Bayless2024,
  Bayless2020,
  BaylessSomerville2013,
  ChiouSpudich2013,
}

/** A class of hypocentres. Its mean predictors follow; until `finishClasses` they are sums. */
enum Class {
  /** The number of its scenario. In a placement's classes, the number of the class itself. */
  Owner,
  Share,
  /** 1 where the model applies. */
  Reached,
  Predictors,
}

// Once a placement is integrated, the range of its classes takes the place of its keys.
const FIRST_CLASS = Link.Scenario;
const END_CLASS = Link.Placement;

let earthquake: usize = 0;
let model = Model.Bayless2024;
let predictorCount = 0;
/** The panels down dip, and the density of hypocentres at each of their nodes. */
let panels = 0;
let densities: usize = 0;

function begin(): bool {
  if (model == Model.Bayless2024) return beginBayless2024();
  if (model == Model.Bayless2020) return beginBayless2020();
  return model == Model.BaylessSomerville2013 ? beginBaylessSomerville2013() : beginChiouSpudich2013();
}

function predict(along: f64, down: f64): void {
  if (model == Model.Bayless2024) predictBayless2024(along);
  else if (model == Model.Bayless2020) predictBayless2020(along, down);
  else if (model == Model.BaylessSomerville2013) predictBaylessSomerville2013(along, down);
  else predictChiouSpudich2013(along, down);
}

function findClass(owner: f64, position: f64, reached: f64): usize {
  const row = findOrAddCell(keyed(keyed((<u64>reached) << 40, owner), position));
  set(row, Class.Reached, reached);
  return row;
}

function addHypocentre(placement: i32, weight: f64, along: f64, down: f64): void {
  predict(along, down);
  let position = 0.0;
  for (let k = 0; k < predictorCount; k++)
    position += at(earthquake, Earthquake.ClassesPerUnit + k) * at(PREDICTORS, k);
  const row = findClass(placement, position + 0.5, 1);
  set(row, Class.Owner, position + 0.5);
  addTo(row, Class.Share, weight);
  for (let k = 0; k < predictorCount; k++) addTo(row, Class.Predictors + k, weight * at(PREDICTORS, k));
}

function tabulateDensities(): void {
  panels = fineness * (spread == Spread.Uniform && model == Model.ChiouSpudich2013 ? 1 : 2);
  densities = scratch(4 * panels);
  for (let k = 0; k < 4 * panels; k++) set(densities, k, downDensity(panelNode(panels, k)));
}

function addDownDip(placement: i32, weight: f64, along: f64): void {
  if (model == Model.Bayless2024) return addHypocentre(placement, weight, along, 0);
  for (let k = 0; k < 4 * panels; k++) {
    const fraction = panelNode(panels, k);
    addHypocentre(placement, weight * panelWeight(panels, k) * at(densities, k), along, fraction * width);
  }
}

/** Directivity changes fastest for hypocentres abreast of the site, so panels widen from there. */
function addOneSide(placement: i32, abreast: f64, span: f64, side: f64): void {
  for (let near = 0.0; near < span - 1e-9;) {
    const far = min(span, near + min(length / 4, 2 + 0.5 * (rrup + near)) / fineness);
    for (let k = 0; k < 2; k++) {
      const along = abreast + side * (near + (far - near) * gaussNode(2, k));
      addDownDip(placement, (far - near) * alongDensity(along / length), along);
    }
    near = far;
  }
}

/** Adds the classes of one placement, with their shares of it. */
function integratePlacement(placement: i32, row: usize): void {
  const per = 1 / at(row, Link.Probability);
  setRupture(
    at(row, Link.Start) * per,
    at(row, Link.Length) * per,
    at(row, Link.Top) * per,
    at(row, Link.Width) * per,
  );
  const first = cellCount();
  if (!begin()) set(findClass(placement, 0, 0), Class.Share, 1);
  else if (spread == Spread.Fixed) addHypocentre(placement, 1, fixedAlong * length, fixedDown * width);
  else {
    const abreast = clamp(ahead, 0, length);
    addOneSide(placement, abreast, abreast, -1);
    addOneSide(placement, abreast, length - abreast, 1);
  }
  let total = 0.0;
  for (let i = first; i < cellCount(); i++) total += at(classAt(cellRows(), i), Class.Share);
  set(row, Link.Probability, total);
  set(row, FIRST_CLASS, first);
  set(row, END_CLASS, cellCount());
}

function classAt(rows: usize, index: i32): usize {
  return from(rows, (Class.Predictors + predictorCount) * index);
}

/** Sums the links by one of their keys, and leaves in its place the number of the sum, in order of first use. */
function sumLinks(links: usize, count: i32, key: Link): usize {
  beginCells(scratch(0), Link.Size);
  for (let i = 0; i < count; i++) {
    const link = from(links, Link.Size * i);
    const sum = findOrAddCell(<u64>at(link, key));
    for (let k = 0; k < Link.Size; k++) addTo(sum, k, at(link, k));
    set(link, key, <f64>((sum - cellRows()) / (8 * Link.Size)));
  }
  return cellRows();
}

function finishClasses(): i32 {
  for (let i = 0; i < cellCount(); i++) {
    const row = classAt(cellRows(), i);
    for (let k = 0; k < predictorCount; k++)
      set(row, Class.Predictors + k, at(row, Class.Predictors + k) / at(row, Class.Share));
  }
  return cellCount();
}

/**
 * Takes the links of `floatRuptures`, which it overwrites. Returns the number of classes at `cellRows`. The shares of
 * each scenario's classes sum to 1.
 */
export function classifyHypocentres(
  segments: usize,
  segmentCount: i32,
  shape: usize,
  hypocentres: usize,
  links: usize,
  linkCount: i32,
  row: usize,
  free: usize,
): i32 {
  setSection(segments, segmentCount, shape);
  setHypocentres(hypocentres);
  setEarthquake(row);
  earthquake = row;
  model = <i32>at(row, Earthquake.Model);
  predictorCount = <i32>at(row, Earthquake.PredictorCount);
  beginScratch(free);
  tabulateDensities();
  const scenarios = sumLinks(links, linkCount, Link.Scenario);
  const placements = sumLinks(links, linkCount, Link.Placement);
  const placementCount = cellCount();
  beginCells(scratch(0), Class.Predictors + predictorCount);
  for (let i = 0; i < placementCount; i++) integratePlacement(i, from(placements, Link.Size * i));
  const classes = cellRows();

  beginCells(scratch(0), Class.Predictors + predictorCount);
  for (let i = 0; i < linkCount; i++) {
    const link = from(links, Link.Size * i);
    const scenario = at(link, Link.Scenario);
    const placement = from(placements, Link.Size * <i32>at(link, Link.Placement));
    const whole =
      at(scenarios, Link.Size * <i32>scenario + Link.Probability) * at(placement, Link.Probability);
    const share = at(link, Link.Probability) / whole;
    for (let j = <i32>at(placement, FIRST_CLASS); j < <i32>at(placement, END_CLASS); j++) {
      const own = classAt(classes, j);
      const sum = findClass(scenario, at(own, Class.Owner), at(own, Class.Reached));
      set(sum, Class.Owner, scenario);
      addTo(sum, Class.Share, share * at(own, Class.Share));
      for (let k = Class.Predictors; k < Class.Predictors + predictorCount; k++)
        addTo(sum, k, share * at(own, k));
    }
  }
  return finishClasses();
}
