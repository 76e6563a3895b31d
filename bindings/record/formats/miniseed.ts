// miniSEED 2 and 3: a recorder's counts, or an agency's processed floats, in records of a few seconds each.
// The one library for it, seisplotjs, would bring d3 and Leaflet with it.
import type { Format } from './format.js';
import { accelerometersAmong, traceToChannel } from './seed/channels.js';
import { isMiniSeed, readTraces } from './seed/records.js';

export const miniSeed: Format = {
  id: 'miniseed',
  name: 'miniSEED',
  detect: ({ bytes }) => isMiniSeed(bytes),
  read: ({ bytes, sensors }) =>
    accelerometersAmong(readTraces(bytes), ({ join }) => traceToChannel(join(), sensors())),
};
