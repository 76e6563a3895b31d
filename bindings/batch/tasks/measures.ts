import { isoTime } from '../../record/formats/facts.js';
import { identify } from '../../record/identity.js';
import type { RecordOptions } from '../../record/integrate.js';
import type { RecordReading } from '../../record/record.js';
import { intensityMeasures, type IntensityMeasures } from '../../spectrum/measures.js';

export const measuresTask = { kind: 'intensityMeasures', run: intensityMeasures } as const;

interface RecordInfo extends IntensityMeasures {
  name: string;
  dt: number;
  npts: number;
  event: string | null;
  station: string | null;
  component: string | null;
  orientation: string | null;
  azimuth: number | null;
  processing: string[];
  /** ISO 8601. */
  startTime: string | null;
  reading: RecordReading | null;
}

/** The measures, with what the file says of the record. */
export const infoTask = {
  kind: 'recordInfo',
  run(options: RecordOptions): RecordInfo {
    const measures = intensityMeasures(options);
    const {
      name,
      dt,
      acceleration,
      event = null,
      station = null,
      component = null,
      processing = [],
      startTime,
      reading = null,
    } = options.record;
    const { orientation = null, azimuth = null } = identify(options.record);
    return {
      name,
      dt,
      npts: acceleration.length,
      ...measures,
      event,
      station,
      component,
      orientation,
      azimuth,
      processing,
      startTime: startTime === undefined ? null : isoTime(startTime),
      reading,
    };
  },
} as const;
