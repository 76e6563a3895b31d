// The GEM Global Active Faults database, and the regional sets that it is made of.
import { cos, hypot, sin } from '../../../kernel/math.js';
import { RADIANS } from '../../models/terms.js';
import { NOT_CRUSTAL, type Topic } from '../survey.js';
import { findAzimuth, findNumber, findText, type Collection, type Feature } from './features.js';
import type { Attributes, MappedFault } from './slip-source.js';

const NO_MECHANISM: Topic = { kind: 'no-mechanism', words: 'the file gives neither a slip type nor a rake' };
const ASSUMED_DIP: Topic = {
  kind: 'assumed-dip',
  words: 'no dip is given, so the usual one of its slip type is taken',
};

/** The rake of a slip type, and halfway for one of two words. */
function usualRake(type: string): number | undefined {
  const along = /sinistral/.test(type) ? 0 : /dextral/.test(type) ? 180 : undefined;
  const down = /reverse|thrust/.test(type) ? 90 : /normal/.test(type) ? -90 : undefined;
  if (along === undefined || down === undefined) return along ?? down;
  return (Math.sign(down) * along + down) / 2;
}

/** The defaults of GEM's model-building toolkit, by the nearest of its rakes. */
function usualDip(rake: number): number {
  const steepness = sin(rake * RADIANS);
  if (Math.abs(steepness) < sin(22.5 * RADIANS)) return 90;
  return Math.abs(steepness) < sin(67.5 * RADIANS) ? 65 : steepness > 0 ? 40 : 60;
}

/** A component gives the whole slip only if it is at least this part of it. */
const LEAST_SHARE = 0.49;
/** On a steeper fault, shortening says little of the slip. */
const STEEPEST_SHORTENING = 75;

/** Mm a year. A rate is never invented. */
function netSlip(feature: Feature, dip: number, rake: number): number | undefined {
  const rate = (...keys: string[]): number => Math.abs(findNumber(feature, ...keys) ?? 0);
  const along = rate('strike_slip_rate');
  const down =
    rate('dip_slip_rate') ||
    rate('vert_sep_rate', 'vert_slip_rate') / sin(dip * RADIANS) ||
    (dip <= STEEPEST_SHORTENING ? rate('shortening_rate') / cos(dip * RADIANS) : 0);
  if (rate('net_slip_rate') || (along && down)) return rate('net_slip_rate') || hypot(along, down);
  const share = Math.abs(along ? cos(rake * RADIANS) : sin(rake * RADIANS));
  return (along || down) && share >= LEAST_SHARE ? (along || down) / share : undefined;
}

function readFault(feature: Feature): Attributes | Topic {
  const type = (findText(feature, 'slip_type') ?? '').toLowerCase();
  if (/subduction|spreading|ridge|fold|cline/.test(type)) return NOT_CRUSTAL;
  const rake = findNumber(feature, 'average_rake') ?? usualRake(type);
  if (rake === undefined) return NO_MECHANISM;
  const given = findNumber(feature, 'average_dip');
  const dip = given ?? usualDip(usualRake(type) ?? rake);
  return {
    dip,
    rake,
    upperDepth: findNumber(feature, 'upper_seis_depth') ?? 0,
    lowerDepth: findNumber(feature, 'lower_seis_depth') ?? 15,
    traceAt: 'surface',
    dipDirection: findAzimuth(feature, 'dip_dir'),
    slip: netSlip(feature, dip, rake),
    seismicShare: 1,
    remarks: given === undefined ? [ASSUMED_DIP] : [],
  };
}

export const gemFaults = ({ features }: Collection): MappedFault[] =>
  features.map((feature) => {
    const [name, id] = [findText(feature, 'name', 'fs_name'), findText(feature, 'catalog_id', 'ogc_fid')];
    return {
      name: `${name ?? 'Unnamed fault'} (${id ?? `feature ${feature.id}`})`,
      ids: [id, name],
      lines: feature.lines,
      read: () => readFault(feature),
    };
  });
