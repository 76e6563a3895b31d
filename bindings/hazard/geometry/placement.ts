// Catches sources and sites whose coordinates do not belong together.
import { NearfaultError } from '../../common/errors.js';
import { warning, type Warning } from '../../common/warnings.js';
import { distanceToLine, isGeographic, planeAbout, sitePosition, type Point } from './plane.js';
import { lonLatFault, type Site } from '../site.js';

/** Km. No ground-motion model here reaches this far. */
const REMOTE = 500;

const swap = ([a, b]: Point): Point => [b, a];

export function checkCoordinates(site: Site, points: readonly Point[]): void {
  const problem = isGeographic(site) && points.map(lonLatFault).find(Boolean);
  if (problem)
    throw new NearfaultError(
      'invalid-input',
      `the site is in longitude and latitude, so this is too: ${problem}`,
    );
}

export function placementWarnings(
  site: Site,
  sources: readonly { name: string; points: readonly Point[] }[],
): Warning[] {
  const geographic = isGeographic(site);
  const distance = (origin: Point, points: readonly Point[]): number =>
    distanceToLine(points.map(planeAbout(origin, geographic)));
  const here = sitePosition(site);
  const remote = sources.filter(({ points }) => distance(here, points) > REMOTE);
  const swapped = remote.filter(
    ({ points }) =>
      geographic && Math.min(distance(swap(here), points), distance(here, points.map(swap))) < REMOTE,
  );
  const warnings = swapped.map(({ name }) =>
    warning(
      'suspect-geometry',
      `${name}: it lies over ${REMOTE} km from the site, but close to it if the longitude and latitude of one of them are swapped.`,
    ),
  );
  if (swapped.length > 0 || remote.length === 0 || remote.length < sources.length) return warnings;
  const unit = geographic ? '[longitude, latitude]' : '[x, y] in km';
  return [
    warning(
      'suspect-geometry',
      `Every trace, point and boundary lies over ${REMOTE} km from the site. Check that their points are ${unit}.`,
    ),
  ];
}
