// A small file of each format, laid out as its agency does and filled with one made-up motion.
import { readRecords } from '../../bindings/index.js';

/** cm/s², with a mean of zero. The largest fill their fields, so that neighbours touch. */
export const MOTION = [0, 125, -250, 500, -1000, 1000, -500, 250, -125, 62.5, -62.5, 0];
export const GAL = 0.01 / 9.80665;

export const read = (data, options) => readRecords({ name: 'folder/a', data, ...options });

export const text = (...lines) => `${lines.flat().join('\n')}\n`;
export const fixed = (width, decimals) => (value) => value.toFixed(decimals).padStart(width);
const exponential = (width, decimals) => (value) =>
  value.toExponential(decimals).toUpperCase().padStart(width);
export const rows = (values, perLine, field) =>
  Array.from({ length: Math.ceil(values.length / perLine) }, (_, row) =>
    values
      .slice(row * perLine, (row + 1) * perLine)
      .map(field)
      .join(''),
  );
const filled = (count, blank, entries) => Array.from({ length: count }, (_, i) => entries[i + 1] ?? blank);
const times = (factor) => MOTION.map((value) => value * factor);

export const esm = ({
  type = 'ACCELERATION',
  unit = 'cm/s^2',
  stream = 'HNE',
  depth = 0,
  peak = 1000,
} = {}) =>
  text(
    'EVENT_NAME: QUAKE',
    'EVENT_DATE_YYYYMMDD: 20000102',
    'NETWORK: XX',
    'STATION_CODE: HILL',
    `SENSOR_DEPTH_M: ${depth}`,
    'SAMPLING_INTERVAL_S: 0.010000',
    'NDATA: 12',
    `STREAM: ${stream}`,
    `UNITS: ${unit}`,
    `PGA_CM/S^2: ${peak}`,
    'LOW_CUT_FREQUENCY_HZ: 0.100',
    `DATA_TYPE: ${type}`,
    'USER5: ',
    rows(MOTION, 1, fixed(0, 6)),
  );

export const itaca = (series = 'Accelaration time series in m/s/s') =>
  text(
    'Event Date & Time             : 2000-01-02 03:04:05',
    'Station Code / Name           : 1 / Hill',
    'Orientation                   : WE',
    'Filter Cut-off Frequency (Hz) : 0.100 - 50.000',
    'Time Increment (s)            : 0.01',
    'Number of Data                : 12',
    series,
    rows(times(0.01), 5, exponential(14, 8)),
  );

const afad = () =>
  text(
    'STRONG GROUND MOTION RECORDS OF TURKIYE',
    'PLACE                   : HILL',
    'EARTHQUAKE DATE         : 2000/01/02 03:04:05 (GMT)',
    'STATION ID              : 0101',
    'NUMBER OF DATA          : 12',
    'SAMPLING INTERVAL (sec) : 0.01',
    'RAW PGA VALUES (gal)    : (N-S) 1000.0 (E-W) 1000.0 (U-D) 1000.0',
    '       N-S          E-W          U-D',
    MOTION.map((value) => fixed(13, 6)(value).repeat(3)),
  );

export const knet = (direction = 'E-W') =>
  text(
    'Origin Time       2000/01/02 03:04:00',
    'Station Code      HIL001',
    'Sampling Freq(Hz) 100Hz',
    'Duration Time(s)  0.12',
    `Dir.              ${direction}`,
    'Scale Factor      2000(gal)/8000',
    'Max. Acc. (gal)   1000.000',
    'Memo.             ',
    rows(MOTION, 8, (value) => `${fixed(8, 0)(4 * value - 777)} `),
  );

const csmipText = (label) => [
  'Uncorrected Accelerogram Data             Processed: 01/03/00',
  'Quake',
  'January 2, 2000',
  '1-S1-00002.01   Trigger time: 01/02/00',
  'Station No. 12345   35.000N, 120.000W',
  'Hill',
  `Chan  1: ${label}`,
];

export const csmipV2 = (labels = [' 90 Deg', ' Up']) =>
  labels
    .map((label) =>
      text(
        `Corrected accelerogram   1-S1-00002.01       Chan  1: ${label.slice(0, 7)}     from`,
        csmipText(label),
        '    12 points of accel data equally spaced at  .010 sec, in cm/sec2. (8f10.4)',
        rows(MOTION, 8, fixed(10, 4)),
        '    12 points of veloc data equally spaced at  .010 sec, in cm/sec.  (8f10.4)',
        rows(times(0.1), 8, fixed(10, 4)),
        '/&  ----------  End of data for channel  1  ----------',
      ),
    )
    .join('');

export const csmipV1 = (title) => text(csmipText('360 Deg'), title, rows(times(GAL), 8, fixed(9, 6)), '/&');

/** The motion's own points, and between the first two a third on the line that joins them. */
const digitised = (factor) =>
  MOTION.flatMap((value, i) => [0.01 * i, value * factor, ...(i === 0 ? [0.004, 50 * factor] : [])]);

export const csmipFilm = () =>
  text(
    csmipText('360 Deg'),
    'NO. OF POINTS =     13',
    'UNITS OF UNCOR DATA ARE SEC AND G/10.',
    Array(18).fill('    0'),
    rows(digitised(10 * GAL), 10, fixed(7, 3)),
    '/&',
  );

export const cosmos = ({
  title = 'Corrected acceleration',
  label = ' 90 deg',
  code = 90,
  stream = 'HNE',
  step = 10,
  seconds = 0,
  location = 'Roof',
  notes = [],
  integers = {},
  reals = {},
} = {}) =>
  text(
    `${title.padEnd(26)}(Format v01.20 with 13 text lines)`,
    'Record of Quake',
    'Statn No: 05- 12345 Code:CE-12345  CGS  Hill',
    `Sta Chan  1:${label} (Rcrdr Chan  1) Location: ${location}`,
    notes,
    ' 100 Integer-header values follow on  10 lines, Format= (10I8)',
    rows(filled(100, -999, { 54: code, ...integers }), 10, fixed(8, 0)),
    ' 100 Real-header values follow on  20 lines, Format= (5F15.6)',
    rows(filled(100, -999, { 34: 0.005, 62: step, ...reals }), 5, fixed(15, 6)),
    '   1 Comment line(s) follow, each starting with a "|":',
    `|<SCNL>12345.${stream}.CE.--`,
    `      12 acceleration pts, approx ${seconds} secs, units=cm/sec2(04),Format=(8F10.4)`,
    rows(MOTION, 8, fixed(10, 4)),
    'End-of-data for Chan  1',
  );

export const smc = ({
  kind = '2 CORRECTED ACCELEROGRAM',
  tilt = 90,
  film = false,
  more = {},
  reals = {},
} = {}) =>
  text(
    kind,
    '*',
    'HILA',
    '     2000  01  02    0304 Quake',
    '*',
    'station = Hill     component=     90',
    Array(5).fill('*'),
    rows(filled(48, -32768, { 13: tilt, 14: 90, 16: 1, 17: film ? 26 : 12, ...more }), 8, fixed(10, 0)),
    rows(filled(50, 1.7e38, film ? {} : { 2: 100, ...reals }), 5, exponential(15, 7)),
    '| A comment',
    rows(film ? digitised(1) : MOTION, 8, exponential(10, 4)),
  );

export const geonet = (raw = false) =>
  ['S30E', 'Up']
    .map((label) =>
      text(
        `${raw ? 'Unc' : 'C'}orrected accelerogram 20000102_030405_HILL_20 GNS Science`,
        'Site HILL',
        'Hill Farm',
        '',
        '',
        '',
        'Quake',
        '2000 January 02',
        '',
        'Number of points    12    Duration 0.11 sec',
        raw
          ? 'Raw readings in units of 1.00 mm/s/s  at intervals of 0.010 s'
          : 'Instrument corrected data at 0.010 sec intervals',
        '',
        `Component ${label}`,
        'Acceleration:  peak  10000.0 mm/s/s at  0.04 sec',
        '',
        '',
        rows(filled(40, 0, { 34: 12, 35: raw ? 0 : 12, 36: raw ? 0 : 12 }), 10, fixed(8, 0)),
        rows(filled(60, 0, { 26: 0.01 }), 10, fixed(8, 4)),
        (raw ? [10] : [10, 1, 0.1]).flatMap((factor) => rows(times(factor), 10, fixed(8, 1))),
      ),
    )
    .join('');

export const cwb = () =>
  text(
    '#Origin Time(GMT+08): 2000/01/02-03:04:05',
    '',
    '#StationCode: HIL',
    '#RecordLength(sec): 0.12',
    '#SampleRate(Hz): 100',
    '#AmplitudeUnit:  gal. DCoffset(corr)',
    '#DataSequence: Time U(+); N(+); E(-)',
    '#Data: 4F10.3',
    rows(
      MOTION.flatMap((value, i) => [0.01 * i, value, value, -value]),
      4,
      fixed(10, 3),
    ),
  );

const bhrc = () =>
  ['L1', 'V2', 'T3']
    .map((label) =>
      text(
        '* VOL1DS FILE:  1234/01',
        '',
        'Origin Time : 2000/01/02   03:04:05',
        '',
        label[0],
        '',
        `COMP ${label}`,
        'Hill     Station   37.000 N 45.000 E   Altitude 1000m   Azimuth L 324   T 54',
        '',
        '',
        'NO. OF POINTS =     12      DURATION =    .120',
        'UNITS ARE SECONDS AND G/10',
        Array(15).fill('    0'),
        rows(times(10 * GAL), 10, exponential(13, 6)),
        '/&',
      ),
    )
    .join('');

export function sac({ little = true, kind = 8, channel = 'HN1', tilt = 90, count = 12, version = 6 } = {}) {
  const bytes = new Uint8Array(632 + 4 * MOTION.length + (version === 7 ? 176 : 0));
  const view = new DataView(bytes.buffer);
  filled(70, -12345, { 1: 0.01, 58: 30, 59: tilt }).forEach((value, i) =>
    view.setFloat32(4 * i, value, little),
  );
  filled(40, -12345, {
    1: 2000,
    2: 2,
    3: 3,
    4: 4,
    5: 5,
    6: 0,
    7: version,
    10: count,
    16: 1,
    17: kind,
    36: 1,
  }).forEach((value, i) => view.setInt32(280 + 4 * i, value, little));
  bytes.set(
    Buffer.from(
      filled(24, '-12345', { 1: 'HILL', 21: channel, 22: 'XX' })
        .map((word) => word.padEnd(8))
        .join(''),
    ),
    440,
  );
  MOTION.forEach((value, i) => view.setFloat32(632 + 4 * i, value, little));
  return bytes;
}

export const at2 = (component = '230') =>
  text(
    'PEER NGA STRONG MOTION DATABASE RECORD',
    `Quake, 1/2/2000, Hill, ${component}`,
    'ACCELERATION TIME SERIES IN UNITS OF G',
    'NPTS= 12, DT= .0100 SEC',
    rows(times(GAL), 5, exponential(15, 7)),
  );

export const asa = ({ count = 12, step = '0.01', rate = 100, decimation = 1, soil = 'ROCA' } = {}) =>
  text(
    '*'.repeat(80),
    'ARCHIVO ESTANDAR DE ACELERACION:',
    'VERSION DEL FORMATO                    : 2.0',
    'NOMBRE DE LA ESTACION                  : HILL',
    'CLAVE DE LA ESTACION                   : HIL1',
    `TIPO DE SUELO                          : ${soil}`,
    'NUMERO DE CANALES                      : 3',
    'ORIENTACION C1-C6 (rumbo;orientacion)  : /V;+V/N90E;+T/S10E;+L',
    'ORIENTACION C7-C12 (rumbo;orientacion) :',
    `VEL. DE MUESTREO, C1-C6 (muestras/s)   : ${`/${rate}`.repeat(3)}`,
    `INTERVALO DE MUESTREO, C1-C6 (s)       : ${`/${step}`.repeat(3)}`,
    'FECHA DEL SISMO [GMT]                  : 2000/01/02',
    'HORA EPICENTRO (GMT)                   : 03:04:05',
    `NUM. TOTAL DE MUESTRAS, C1-C6          : ${`/${count}`.repeat(3)}`,
    'ACEL. MAX.(Gal), C1-C6                 : /-1000.00/1000.00/1000.00',
    'ACEL. MAX., C1-C6, EN LA MUESTRA       : /5/6/6',
    'UNIDADES DE LOS DATOS                  : Gal (cm/s/s)',
    `FACTOR DE DECIMACION                   : ${decimation}`,
    'FORMATO DATOS (FORTRAN,10 campos/dato) : 3F10.4',
    'DATOS DE ACELERACION:',
    '---------+'.repeat(8),
    '   CANAL-1   CANAL-2   CANAL-3',
    '         V      N90E      S10E',
    '---------+'.repeat(8),
    MOTION.map((value) => fixed(10, 4)(value).repeat(3)),
  );

const caltechText = (label, place) => [
  'FILE     1 OF UNCORRECTED ACCELEROGRAM DATA OF VOLUME I:',
  'QUAKE                                     5',
  'JAN 2, 2000                              11',
  'IA001  00.001.0',
  'STATION NO. 117   35 00 00N, 120 00 00W',
  `${place}                                  4`,
  `COMP ${label}                             9`,
  ...Array(3).fill(''),
  'NO. OF POINTS =     13      DURATION =    .110 SEC',
  'UNITS ARE SEC AND G/10',
  '',
];

export const caltechFilm = (label = 'N90E', place = 'HILL') =>
  text(caltechText(label, place), Array(14).fill('    0'), rows(digitised(10 * GAL), 10, fixed(7, 3)));

export const caltech = ({ label = 'S74W', unit = '  IN UNITS CM/SEC/SEC', factor = 1 } = {}) =>
  text(
    `CORRECTED ACCELEROGRAM  IIA001  00.001.0 COMP ${label}   FILE   1  CORRESPONDING TO`,
    caltechText(label, 'HILL'),
    'ACCELEROGRAM IS BAND-PASS FILTERED BETWEEN  .070 AND 25.000 CYC/SEC',
    'PEAK ACCELERATION = -1000.00000  CMS/SEC/SEC AT     .040   SEC.',
    Array(20).fill('    0'),
    `    12 POINTS OF ACCEL DATA EQUALLY SPACED AT   .010 SEC.${unit}`,
    rows(times(factor), 8, fixed(10, 2)),
    '    12 POINTS OF VELOC DATA EQUALLY SPACED AT   .010 SEC.',
    rows(times(0.1), 8, fixed(10, 3)),
  );

export const obspy = ({ layout = 'SLIST', channel = 'HNE', unit = 'M/S**2', factor = 0.01 } = {}) =>
  text(
    `TIMESERIES XX_HILL__${channel}_D, 12 samples, 100 sps, 2000-01-02T03:04:59.950000, ${layout}, FLOAT, ${unit}`,
    layout === 'SLIST'
      ? rows(times(factor), 6, (value) => `${value}\t`)
      : times(factor).map(
          (value, i) => `${new Date(946782299950 + 10 * i).toISOString().slice(0, -1)}000  ${value}`,
        ),
  );

export const knetCsv = (labels = ['N-S', 'E-W', 'U-D']) =>
  text(
    '#K-NET CSV',
    '#OriginTime,Latitude,Longitude,Depth(km),Magnitude',
    '#2000/01/02 03:04:00,36.000,140.000,10,6.0',
    '#Code,Latitude,Longitude,Height(m)',
    '#HIL001,36.1000,140.1000,17',
    '#Offset',
    `#${labels.map((label) => `${label}(gal)`)}`,
    `#${labels.map((_, j) => (7 * j - 9).toFixed(2))}`,
    `#Time,RelativeTime(s),${labels.map((label) => `${label}(gal)`)}`,
    MOTION.map((value, i) => {
      const time = (i / 100).toFixed(2);
      return `2000/01/02 12:04:0${time},${time},${labels.map((_, j) => (value + 7 * j - 9).toFixed(2))}`;
    }),
  );

/** Each file with its format and the azimuth, or `up`, of each channel. */
export const SAMPLES = [
  ['PEER AT2', 'peer-at2', at2(), [230]],
  ['ESM', 'esm', esm(), [90]],
  ['old ITACA', 'itaca-old', itaca(), [90]],
  ['AFAD text', 'afad-txt', afad(), [0, 90, 'up']],
  ['K-NET', 'knet', knet(), [90]],
  ['KiK-net', 'knet', knet('3'), ['up']],
  ['CSMIP V2', 'csmip', csmipV2(), [90, 'up']],
  [
    'CSMIP V1',
    'csmip',
    csmipV1('    12 Accelerogram points at 100 pts/sec in units of g .      Format: (8f9.6)'),
    [0],
  ],
  [
    'older CSMIP V1',
    'csmip',
    csmipV1('12 POINTS OF ACCEL DATA EQUALLY SPACED AT .010 SEC.  (UNITS: G)'),
    [0],
  ],
  ['COSMOS', 'cosmos', cosmos(), [90]],
  ['SMC', 'smc', smc(), [90]],
  ['GeoNet V2A', 'geonet', geonet(), [150, 'up']],
  ['GeoNet V1A', 'geonet', geonet(true), [150, 'up']],
  ['CWB', 'cwb', cwb(), ['up', 0, 90]],
  ['BHRC', 'bhrc', bhrc(), [324, 'up', 54]],
  ['K-NET CSV', 'knet-csv', knetCsv(), [0, 90, 'up']],
  ['ASA', 'asa', asa(), ['up', 90, 170]],
  ['USC volume II', 'caltech', caltech() + caltech({ label: 'DOWN' }), [254, 'up']],
  ['Caltech volume II', 'caltech', caltech({ unit: '', factor: 10 }), [254]],
  ['SLIST', 'obspy', obspy() + obspy({ channel: 'HNZ' }), [90, 'up']],
  ['TSPAIR', 'obspy', obspy({ layout: 'TSPAIR' }) + obspy({ layout: 'TSPAIR', channel: 'HNN' }), [90, 0]],
  ['little-endian SAC', 'sac', sac(), [30]],
  ['big-endian SAC 7', 'sac', sac({ little: false, version: 7 }), [30]],
  [
    'columns',
    'columns',
    text(
      'time (s),N-S (gal),U-D (gal)',
      MOTION.map((value, i) => `${i / 100},${value},${value}`),
    ),
    [0, 'up'],
  ],
].map(([title, id, data, directions]) => ({ title, id, data, directions }));
