// A study's faults and background sources.
import { rounded } from '../../common/format.js';
import { faultArea, faultOutline, faultSize } from '../../hazard/geometry/fault-surface.js';
import { distanceToLine, isGeographic, sitePlane, type Point } from '../../hazard/geometry/plane.js';
import { encloses } from '../../hazard/geometry/polygon.js';
import type { ResolvedSetting } from '../../hazard/options.js';
import type { ResolvedFault } from '../../hazard/sources/fault.js';
import { annualRate } from '../../hazard/sources/magnitudes.js';
import { markup, type Content } from '../html.js';
import { facts, paragraph, type Fact } from '../sections/layout.js';
import { comparedRows, listText } from './listing.js';

export interface PlacedFault {
  fault: ResolvedFault;
  /** km. */
  toTrace: number;
  /** To its surface projection, km; 0 where the site is above it. */
  toPlane: number;
  /** Of all its earthquakes, a year. */
  rate: number;
}

/** The nearest trace first. */
export function nearestFaults({
  site,
  faults = [],
}: Pick<ResolvedSetting, 'site' | 'faults'>): PlacedFault[] {
  const geographic = isGeographic(site);
  const placed = faults.map((fault) => {
    const [trace, size] = [fault.trace.map(sitePlane(site)), faultSize(fault, geographic)];
    const outline = faultOutline(trace, size);
    return {
      fault,
      toTrace: distanceToLine(trace),
      toPlane: encloses(outline, [0, 0]) ? 0 : distanceToLine(outline),
      rate: annualRate(fault.magnitudes, faultArea(fault, size, geographic)),
    };
  });
  return placed.sort((a, b) => a.toTrace - b.toTrace);
}

/** A database holds more than anyone would read. */
const [MOST_SOURCES, MOST_POINTS] = [100, 120];

const restWords = (count: number, noun: string): Content =>
  count > MOST_SOURCES && paragraph(`The other ${count - MOST_SOURCES} ${noun} are in result.json.`);

const pointsText = (points: readonly Point[]): string =>
  listText(points, (point) => `(${point.map((value) => rounded(value, 9)).join(', ')})`, MOST_POINTS);

/** The lines of the first sources, for as long as their points are few. */
function lineFacts(lines: readonly [string, readonly Point[]][], geographic: boolean): Content {
  let left = MOST_POINTS;
  const listed = lines.filter(([, points], i) => (left -= points.length) >= 0 || i === 0);
  const rest =
    lines.length > listed.length && ` Those of the other ${lines.length - listed.length} are in result.json.`;
  return (
    listed.length > 0 && [
      paragraph(
        `They run through these points, given as ${geographic ? '(longitude, latitude) in degrees' : '(x, y) in km'}.`,
        rest,
      ),
      facts(listed.map(([name, points]): Fact => [name, pointsText(points)])),
    ]
  );
}

export function sourcesContent(setting: Pick<ResolvedSetting, 'site' | 'faults' | 'background'>): Content {
  const [faults, { background = [] }] = [nearestFaults(setting), setting];
  const geographic = isGeographic(setting.site);
  const faultRows = faults.slice(0, MOST_SOURCES).map(({ fault: { name, trace, ...rest }, toTrace }) => ({
    label: name,
    data: { distance: Number(toTrace.toFixed(1)), ...rest },
  }));
  const backgroundRows = background
    .slice(0, MOST_SOURCES)
    .map(({ name, point, points, polygon, ...data }) => ({ label: name, data }));
  const places = background.map(({ name, point, points, polygon }): [string, readonly Point[]] => [
    name,
    polygon ?? points?.map((own) => own.point) ?? (point ? [point] : []),
  ]);
  return [
    faults.length > 0 && [
      markup`<h4>Faults, by the distance to their traces</h4>`,
      comparedRows('Fault', faultRows),
      restWords(faults.length, 'faults'),
      lineFacts(
        faults.map(({ fault }) => [fault.name, fault.trace]),
        geographic,
      ),
    ],
    background.length > 0 && [
      markup`<h4>Background sources, which bring no pulses</h4>`,
      comparedRows('Source', backgroundRows),
      restWords(background.length, 'sources'),
      lineFacts(places, geographic),
    ],
  ];
}
