// Whole jobs, each one call of the public API. Peers were timed on another machine, and divided by that machine's Y.
import { readFileSync } from 'node:fs';
import {
  classifyPulse,
  frameResponse,
  hazardCurves,
  incrementalAnalysis,
  oscillatorResponses,
  readRecords,
  readSourceModel,
  responseSpectrum,
  siteHazard,
  type Accelerogram,
} from '../../bindings/index.js';
import { logSpaced } from '../../bindings/numerics/statistics.js';
import { periods, site, siteA, thrusts } from '../faults.js';
import { shared } from '../files.js';
import { benchFrame } from '../frame.js';
import { benchMotion, SAMPLES } from '../motion.js';

export interface Call {
  name: string;
  /** Files of the reference data. */
  needs?: string[];
  /** In Y, as is the peer's time. */
  budget?: number;
  /** The most that the first call may take over a warm one, in ms. */
  firstCallBudget?: number;
  peer?: { name: string; time: number };
  /** Reads the inputs, which is not timed, and gives the call. */
  prepare(): () => unknown;
}

const file = (path: string): { name: string; data: Uint8Array } => ({
  name: path,
  data: readFileSync(shared(path)),
});
const recorded = (path: string): Accelerogram => readRecords(file(path)).records[0];

const RINALDI = 'records/pulse/RSN1063_NORTHR_RRS228.AT2';
/** Evenly through each folder, by name. They are 27 to 90 s long. */
const IDA_RECORDS = [
  'pulse/RSN1176_KOCAELI_YPT060',
  'pulse/RSN1503_CHICHI_TCU065-E',
  'pulse/RSN233_MAMMOTH.J_J-CVK180',
  'pulse/RSN652_WHITTIER.A_A-DEL090',
  'ordinary/RSN1158_KOCAELI_DZC270',
  'ordinary/RSN1517_CHICHI_TCU084-N',
  'ordinary/RSN68_SFERN_PEL090',
  'ordinary/RSN949_NORTHR_ARL360',
].map((name) => `records/${name}.AT2`);
const [SECTIONS, SLIP_RATES] = ['sections', 'slip-rates'].map(
  (name) => `interchange/sources/usgs/nshm23-${name}.geojson`,
);
const NGA_WEST2 = ['abrahamson-2014', 'boore-2014', 'campbell-bozorgnia-2014', 'chiou-youngs-2014'] as const;

export const CALLS: Call[] = [
  {
    name: 'Five-storey frame, Rinaldi 228 × 1.5',
    needs: [RINALDI],
    budget: 400_000,
    firstCallBudget: 15,
    peer: { name: 'OpenSees', time: 88e6 },
    prepare() {
      const options = { frame: benchFrame('bilinear'), record: recorded(RINALDI), scale: 1.5, step: 0.005 };
      return () => frameResponse(options);
    },
  },
  {
    // From 0.6 s on, the record's own 1990 steps are fine enough, so the peer is charged for no others.
    name: '200 bilinear oscillators, Rinaldi 228',
    needs: [RINALDI],
    peer: { name: 'OpenSees', time: 240 * 200 * 1990 },
    prepare() {
      const record = recorded(RINALDI);
      const hysteresis = { type: 'bilinear', hardening: 0.03 } as const;
      const oscillators = logSpaced(0.6, 3, 200).map((period) => ({
        period,
        yieldSa: 0.2 / period,
        hysteresis,
      }));
      return () => oscillatorResponses({ record, oscillators });
    },
  },
  {
    name: 'IDA of that frame, 8 records',
    needs: IDA_RECORDS,
    budget: 110e6,
    prepare() {
      const options = { frame: benchFrame('bilinear'), records: IDA_RECORDS.map(recorded) };
      return () => incrementalAnalysis(options);
    },
  },
  {
    name: 'Hazard of Los Angeles, 175 faults, 4 models',
    needs: [SECTIONS, SLIP_RATES],
    budget: 140e6,
    prepare() {
      const place = { lon: -118.25, lat: 34.05, vs30: 760 };
      const { faults } = readSourceModel({ ...file(SECTIONS), slipRates: file(SLIP_RATES), site: place });
      const groundMotionModel = NGA_WEST2.map((model) => ({ model, weight: 0.25 }));
      return () => siteHazard({ site: place, faults, groundMotionModel });
    },
  },
  {
    name: 'Hazard of a bent fault, no scatter',
    budget: 80e6,
    prepare: () => () =>
      hazardCurves({
        site,
        faults: [thrusts[0]],
        groundMotionModel: 'chiou-youngs-2014',
        periods,
        truncation: 0,
      }),
  },
  {
    name: 'Hazard of one straight fault',
    budget: 1e6,
    peer: { name: 'NumPy', time: 8.6e6 },
    prepare: () => () => hazardCurves({ ...siteA, periods }),
  },
  {
    name: 'Elastic spectrum, 100 periods',
    peer: { name: 'eqsig', time: 21 * 100 * SAMPLES },
    prepare() {
      const options = { record: benchMotion(1), periods: logSpaced(0.01, 10, 100) };
      return () => responseSpectrum(options);
    },
  },
  {
    name: 'Pulse classification of a pair',
    budget: 1e6,
    peer: { name: 'NumPy', time: 3e6 },
    prepare() {
      const [first, second] = [benchMotion(1), benchMotion(2, 0)];
      return () => classifyPulse({ pair: [first, second] });
    },
  },
];
