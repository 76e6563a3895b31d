// Which recording a component belongs to and which way it points: from its header, or failing that from its name.
import { warning, type Warning } from '../common/warnings.js';
import { parseDirection, seedCode } from './formats/labels.js';
import type { Accelerogram } from './record.js';

export interface Identity extends Pick<Accelerogram, 'orientation' | 'azimuth'> {
  /** The event and station, where the header gives them. */
  origin?: string;
  /** The name without its component, where it ends in one. */
  stem?: string;
}

/** PEER's names end in the component with no separator: RSN828_CAPEMEND_PET090. */
const PEER_NAME =
  /^((?:RSN\d+|NGA_no_\d+)_.*?)-*(\d{3}|XTE|YLN|ZUP|UP|DWN|VER|VRT|NS|EW|WE|UD|LN|TR|[LTV]\d?|[NSEWZ])$/i;
/** A channel with its location code, whose digits are no azimuth; or one among the parts of a SEED name. */
const CODED_NAME =
  /^(.*[-_. ])([BEH][HN][ZNE12][._]?\d\d|(?:NS|EW|UD)[12])$|^(\w+\.\w+\.\w*\.)([A-Z][HNLG][ZNE12])(\..*)$/i;
const OTHER_NAME =
  /^(.*?)[-_. ]+(N-?S|E-?W|U-?D|UP|DOWN|DWN|VER|VRT|VERT|VERTICAL|FN|FP|H[12]|[A-Z][HNLG][NEZ12]|[NEWZVLTXY])$/i;

function fromName(name: string): Identity {
  const stem = name.slice(-200).replace(/\.(?!(?:NS|EW|UD)\d?$|[BEH]N[NEZ]$)[a-z][a-z\d]{1,3}$/i, '');
  const coded = CODED_NAME.exec(stem);
  const code = coded?.[2] ?? coded?.[4];
  const [, prefix, label] = code
    ? [stem, `${coded?.[1] ?? coded?.[3]}${seedCode(code)?.sensor ?? code.at(-1)}${coded?.[5] ?? ''}`, code]
    : (PEER_NAME.exec(stem) ?? OTHER_NAME.exec(stem) ?? []);
  if (!label) return {};
  if (/^[XY]$/i.test(label)) return { stem: prefix, orientation: 'horizontal' };
  const { orientation, azimuth } = parseDirection(label.toUpperCase() === 'WE' ? 'W' : label);
  return { stem: prefix, orientation, azimuth };
}

export function identify(record: Accelerogram): Identity {
  const named = fromName(record.name);
  const described = record.orientation !== undefined || record.azimuth !== undefined;
  return {
    origin: record.station ? JSON.stringify([record.event, record.station]) : undefined,
    stem: named.stem,
    orientation: described ? (record.orientation ?? 'horizontal') : named.orientation,
    azimuth: described ? record.azimuth : named.azimuth,
  };
}

/** Whether two components' channel codes name different sensors of a station, as HNE and BHN, or BH100 and BH210, do. */
export function differInSensor(a: Accelerogram, b: Accelerogram): boolean {
  const [first, second] = [a, b].map(
    ({ component = '' }) => seedCode(component)?.sensor ?? /^(?:NS|EW)([12])$/.exec(component)?.[1],
  );
  return first !== undefined && second !== undefined && first !== second;
}

/** For records that are about to shake a structure sideways, although their files do not say that they are horizontal. */
export function orientationWarnings(records: readonly Accelerogram[]): Warning[] {
  return records.flatMap((record) => {
    const { orientation } = identify(record);
    if (!record.reading || orientation === 'horizontal') return [];
    const [kind, message] = orientation
      ? ['vertical-as-horizontal', 'is a vertical component, but is used as a horizontal one']
      : ['unknown-orientation', 'is used as a horizontal component, although nothing gives its orientation'];
    return warning('assumed-in-reading', `${record.name} ${message}.`, { severity: 'caution', kind });
  });
}

/** Whether two components come from one recording: by their headers, else by their names. Undefined if nothing says. */
export function shareRecording(a: Identity, b: Identity): boolean | undefined {
  if (a.origin && b.origin) return a.origin === b.origin;
  return a.stem && b.stem ? a.stem === b.stem : undefined;
}

/** The azimuth in a record's name, where that is not the one in its header. */
export function contraryAzimuth({ name, azimuth }: Accelerogram): number | undefined {
  const named = fromName(name).azimuth;
  if (named === undefined || azimuth === undefined) return undefined;
  const apart = Math.abs(named - azimuth) % 360;
  return Math.min(apart, 360 - apart) > 1 ? named : undefined;
}

export function isVertical(record: Accelerogram): boolean {
  return identify(record).orientation === 'vertical';
}

/** Generated motions say so in their event, which survives being written to a file. */
export const SYNTHETIC_EVENT = 'Synthetic';

export function isSynthetic({ event }: Accelerogram): boolean {
  return event?.startsWith(SYNTHETIC_EVENT) ?? false;
}
