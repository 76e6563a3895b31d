// Which recording a component belongs to and which way it points: from its header, or failing that from its name.
import { directionOf } from './formats/labels.js';
import type { Accelerogram } from './record.js';

export interface Identity extends Pick<Accelerogram, 'orientation' | 'azimuth'> {
  /** Equal for the components of one recording; undefined where nothing says. */
  recording: string | undefined;
}

/** PEER's names end in the component with no separator: RSN828_CAPEMEND_PET090. */
const PEER_NAME =
  /^((?:RSN\d+|NGA_no_\d+)_.*?)-*(\d{3}|XTE|YLN|ZUP|UP|DWN|VER|NS|EW|WE|UD|LN|TR|[LTV]\d?|[NSEWZ])$/i;
const OTHER_NAME =
  /^(.*?)[-_. ]+(NS|EW|UD|UP|DOWN|DWN|VERT|VERTICAL|FN|FP|H[12]|[A-Z][HNLG][NEZ12]|[NEWZVLTXY])$/i;
const PEER_LABELS: Record<string, string> = { XTE: 'E', YLN: 'N', ZUP: 'UP', WE: 'W' };

function fromName(name: string): Identity {
  const stem = name.slice(-200).replace(/\.[a-z][a-z\d]{1,3}$/i, '');
  const [, recording, label] = PEER_NAME.exec(stem) ?? OTHER_NAME.exec(stem) ?? [];
  if (!label) return { recording: undefined };
  if (/^[XY]$/i.test(label)) return { recording, orientation: 'horizontal' };
  const { orientation, azimuth } = directionOf(PEER_LABELS[label.toUpperCase()] ?? label);
  return { recording, orientation, azimuth };
}

export function identityOf(record: Accelerogram): Identity {
  const named = fromName(record.name);
  const described = record.orientation !== undefined || record.azimuth !== undefined;
  return {
    recording: record.station ? JSON.stringify([record.event, record.station]) : named.recording,
    orientation: described ? (record.orientation ?? 'horizontal') : named.orientation,
    azimuth: described ? record.azimuth : named.azimuth,
  };
}

/** The azimuth in a record's name, where that is not the one in its header. */
export function contraryAzimuth({ name, azimuth }: Accelerogram): number | undefined {
  const named = fromName(name).azimuth;
  return named !== undefined && azimuth !== undefined && Math.abs(named - azimuth) % 360 > 1
    ? named
    : undefined;
}

export function isVertical(record: Accelerogram): boolean {
  return identityOf(record).orientation === 'vertical';
}

/** Generated motions say so in their event, which survives being written to a file. */
export const SYNTHETIC_EVENT = 'Synthetic';

export function isSynthetic({ event }: Accelerogram): boolean {
  return event?.startsWith(SYNTHETIC_EVENT) ?? false;
}
