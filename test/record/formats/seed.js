// Writes miniSEED and StationXML, after the SEED 2.4 manual and the FDSN's specification of version 3.
export const START = Date.UTC(2000, 0, 2, 3, 4, 5) / 1000;

/** Each way to fill a word, densest first: the count of differences, their bits, the word's code and its own top bits. */
const PACKINGS = {
  10: [
    [4, 8, 1],
    [2, 16, 2],
    [1, 32, 3],
  ],
  11: [
    [7, 4, 3, 2],
    [6, 5, 3, 1],
    [5, 6, 3, 0],
    [4, 8, 1],
    [3, 10, 2, 3],
    [2, 15, 2, 2],
    [1, 30, 2, 1],
  ],
};

function steim(samples, encoding, little) {
  const differences = samples.map((value, i) => value - (samples[i - 1] ?? value - 3));
  const view = new DataView(new ArrayBuffer(64 * Math.ceil((samples.length + 2) / 15)));
  view.setInt32(4, samples[0], little);
  view.setInt32(8, samples.at(-1), little);
  for (let word = 3; differences.length > 0; word += word % 16 === 15 ? 2 : 1) {
    const [count, bits, code, top] = PACKINGS[encoding].find(
      ([n, size]) =>
        n <= differences.length &&
        differences.slice(0, n).every((value) => value >= -(2 ** (size - 1)) && value < 2 ** (size - 1)),
    );
    const taken = differences.splice(0, count);
    if (top === undefined)
      taken.forEach((value, i) => view[`setInt${bits}`](4 * word + (i * bits) / 8, value, little));
    else
      view.setUint32(
        4 * word,
        taken.reduce((all, value) => all * 2 ** bits + (value & (2 ** bits - 1)), 0) + top * 2 ** 30,
        little,
      );
    const frame = 64 * Math.floor(word / 16);
    view.setUint32(frame, view.getUint32(frame, little) + code * 4 ** (15 - (word % 16)), little);
  }
  return Buffer.from(view.buffer);
}

function payload(samples, encoding, little) {
  if (encoding >= 10) return steim(samples, encoding, little);
  const [type, size] = { 1: ['Int16', 2], 4: ['Float32', 4], 5: ['Float64', 8] }[encoding] ?? ['Int32', 4];
  const view = new DataView(new ArrayBuffer(size * samples.length));
  samples.forEach((value, i) => view[`set${type}`](size * i, value, little));
  return Buffer.from(view.buffer);
}

/** One record of version 2, `late` s after START. `rate` is the factor and the multiplier. */
export function record(
  samples,
  {
    channel = 'HNE',
    encoding = 11,
    little = false,
    late = 0,
    rate = [100, 1],
    correction = 0,
    flags = 0,
  } = {},
) {
  const data = payload(samples, encoding, little);
  const power = Math.max(7, Math.ceil(Math.log2(64 + data.length)));
  const bytes = Buffer.alloc(2 ** power);
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const ticks = Math.round(1e4 * late);
  bytes.write(`000001D HILL   ${channel}XX`);
  bytes.set([3, 4, 5 + Math.floor(ticks / 1e4)], 24);
  for (const [at, value] of Object.entries({
    20: 2000,
    22: 2,
    28: ticks % 1e4,
    30: samples.length,
    32: rate[0],
    34: rate[1],
    44: 64,
    46: 48,
    48: 1000,
  }))
    view.setInt16(at, value, little);
  bytes[36] = flags;
  view.setInt32(40, correction, little);
  bytes.set([encoding, little ? 0 : 1, power], 52);
  data.copy(bytes, 64);
  return bytes;
}

export function version3(samples, encoding, { nanoseconds = 0, rate = 100, extra = '' } = {}) {
  const [id, data] = [Buffer.from('FDSN:XX_HILL__H_N_E'), payload(samples, encoding, encoding < 10)];
  const bytes = Buffer.concat([Buffer.alloc(40), id, Buffer.from(extra), data]);
  bytes.write('MS\x03');
  bytes.writeUInt16LE(2000, 8);
  bytes.set([2, 0, 3, 4, 5, encoding], 10);
  bytes.writeDoubleLE(rate, 16);
  bytes.writeUInt32LE(nanoseconds, 4);
  bytes.writeUInt16LE(extra.length, 34);
  bytes.writeUInt32LE(samples.length, 24);
  bytes[33] = id.length;
  bytes.writeUInt32LE(data.length, 36);
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0x82f63b78 : 0);
  }
  bytes.writeInt32LE(~crc, 28);
  return bytes;
}

/** By default a count is 0.001 g. `poles` are in rad/s. */
export function sensor({
  channel = 'HNE',
  dates = 'startDate="1999-01-01T00:00:00"',
  azimuth = 80,
  dip = 0,
  depth = 0,
  sensitivity = 1000 / 9.80665,
  unit = 'M/S**2',
  poles = [],
  gain = sensitivity,
} = {}) {
  return `<Channel code="${channel}" locationCode="" ${dates}><Depth>${depth}</Depth><Azimuth>${azimuth}</Azimuth><Dip>${dip}</Dip><Response>
    <InstrumentSensitivity><Value>${sensitivity}</Value><Frequency>0.1</Frequency><InputUnits><Name>${unit}</Name></InputUnits></InstrumentSensitivity>
    <Stage><PolesZeros><InputUnits><Name>V</Name></InputUnits><PzTransferFunctionType>LAPLACE (RADIANS/SECOND)</PzTransferFunctionType>
      ${poles.map(([x, y]) => `<Pole><Real>${x}</Real><Imaginary>${y}</Imaginary></Pole>`).join('')}
    </PolesZeros><StageGain><Value>${gain / 2}</Value></StageGain></Stage><Stage><StageGain><Value>2</Value></StageGain></Stage></Response></Channel>`;
}

export const stationXml = (...sensors) =>
  `<?xml version="1.0"?>\n<FDSNStationXML><Network code="XX"><Station code="HILL">${sensors.join('')}</Station></Network></FDSNStationXML>`;
