// Which recording a component belongs to and which way it points: from its header, or failing that from its name.
import { parseDirection } from './formats/labels.js';
import type { Accelerogram } from './record.js';

export interface Identity extends Pick<Accelerogram, 'orientation' | 'azimuth'> {
  /** The event and station, where the header gives them. */
  origin?: string;
  /** The name without its component, where it ends in one. */
  stem?: string;
}

/** PEER's names end in the component with no separator: RSN828_CAPEMEND_PET090. */
const PEER_NAME =
  /^((?:RSN\d+|NGA_no_\d+)_.*?)-*(\d{3}|XTE|YLN|ZUP|UP|DWN|VER|NS|EW|WE|UD|LN|TR|[LTV]\d?|[NSEWZ])$/i;
const OTHER_NAME =
  /^(.*?)[-_. ]+(NS|EW|UD|UP|DOWN|DWN|VERT|VERTICAL|FN|FP|H[12]|[A-Z][HNLG][NEZ12]|[NEWZVLTXY])$/i;
const PEER_LABELS: Record<string, string> = { XTE: 'E', YLN: 'N', ZUP: 'UP', WE: 'W' };

function fromName(name: string): Identity {
  const stem = name.slice(-200).replace(/\.[a-z][a-z\d]{1,3}$/i, '');
  const [, prefix, label] = PEER_NAME.exec(stem) ?? OTHER_NAME.exec(stem) ?? [];
  if (!label) return {};
  if (/^[XY]$/i.test(label)) return { stem: prefix, orientation: 'horizontal' };
  const { orientation, azimuth } = parseDirection(PEER_LABELS[label.toUpperCase()] ?? label);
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
