import { afad } from './afad.js';
import { bhrc } from './bhrc.js';
import { columns } from './columns.js';
import { cosmos } from './cosmos.js';
import { csmip } from './csmip.js';
import { cwb } from './cwb.js';
import { esm } from './esm.js';
import { foreignBinary, foreignText, unknownFormat } from './foreign.js';
import type { Format, RecordFile } from './format.js';
import { geonet } from './geonet.js';
import { itaca } from './itaca.js';
import { knet } from './knet.js';
import { peerAt2 } from './peer-at2.js';
import { sac } from './sac.js';
import { smc } from './smc.js';

/** The formats that a header identifies. SAC is first, so that a binary file is never decoded as text. */
export const AGENCY_FORMATS: readonly Format[] = [
  sac,
  peerAt2,
  esm,
  itaca,
  afad,
  knet,
  csmip,
  cosmos,
  smc,
  geonet,
  cwb,
  bhrc,
];

/** Any text format is numbers under a title, so plain columns are what is left when no agency claims the file. */
export function detectFormat(file: RecordFile): Format {
  const binary = foreignBinary(file);
  if (binary && !sac.detect(file)) throw binary;
  const format = AGENCY_FORMATS.find((candidate) => candidate.detect(file));
  if (format) return format;
  const text = foreignText(file);
  if (text) throw text;
  if (columns.detect(file)) return columns;
  throw unknownFormat(
    file,
    [...AGENCY_FORMATS, columns].map(({ name }) => name),
  );
}
