import { afad } from './afad.js';
import { asa } from './asa.js';
import { bhrc } from './bhrc.js';
import { caltech } from './caltech.js';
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
import { knetCsv } from './knet-csv.js';
import { miniSeed } from './miniseed.js';
import { obspy } from './obspy.js';
import { peerAt2 } from './peer-at2.js';
import { sac } from './sac.js';
import { smc } from './smc.js';

/** The formats that a header identifies. The binary ones are first, so that such a file is never decoded as text. */
export const AGENCY_FORMATS: readonly Format[] = [
  miniSeed,
  sac,
  peerAt2,
  esm,
  itaca,
  afad,
  knet,
  knetCsv,
  csmip,
  cosmos,
  smc,
  geonet,
  cwb,
  bhrc,
  asa,
  caltech,
  obspy,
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
