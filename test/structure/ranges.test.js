// The ranges of release 1. A narrower one would break programs, and a wider one would let wrong units through.
import { it } from 'vitest';
import { validate } from '../../bindings/common/validate.js';
import {
  bilinearFit,
  frameModes,
  framePushover,
  frameResponse,
  hysteresisLoop,
  readPushover,
  responseHistory,
} from '../../bindings/index.js';
import { pushoverSchema } from '../../bindings/structure/pushover/schema.js';
import { connection, imk, portal } from '../support/frames.js';
import { sampled } from '../support/motions.js';
import { rangeCases } from '../support/ranges.js';

const record = sampled(0.01, 3, () => 0.1);
const loop = (hysteresis) => hysteresisLoop({ hysteresis, displacements: [] });
const modes = (frame) => frameModes({ frame });
const hinged = (hinge) => modes(portal({ column: { hinge } }));
const pushover = (given) => validate(pushoverSchema, given);
const part = { stiffness: 1, hysteresis: { type: 'elastic' } };
const curve = [[1, 1]];

it.each([
  ...rangeCases(
    loop,
    { type: 'pinching' },
    {
      cappingDuctility: '[1, 1e4]',
      postCapSlope: '[-1000, 0)',
      residualStrength: '[0, 1)',
      ultimateDuctility: '(1, 1e6]',
      pinchingForce: '[0, 1]',
      'deterioration.capacity': '(0, 1e12]',
      'deterioration.exponent': '[0.1, 5]',
    },
  ),
  ...rangeCases(loop, { type: 'bilinear' }, { hardening: '[-1, 1)' }),
  ...rangeCases(loop, { type: 'menegotto-pinto' }, { r0: '[1, 100]', cr1: '[0, 0.99]', cr2: '(0, 100]' }),
  ...rangeCases(
    loop,
    { type: 'parallel', parts: [part] },
    { parts: ['{1, 16}', part], 'parts.0.strength': '(0, 1000]' },
  ),
  ...rangeCases(
    hysteresisLoop,
    { hysteresis: { type: 'elastic' }, displacements: [] },
    {
      'displacements.0': '[-1e12, 1e12]',
      stiffness: '[1e-12, 1e18]',
      strength: '[1e-12, 1e18]',
      substeps: '[1, 1e6]',
    },
  ),
  ...rangeCases(
    responseHistory,
    { record, oscillator: { period: 1, damper: { coefficient: 1, exponent: 1 } } },
    {
      'oscillator.period': '[0.001, 100]',
      'oscillator.yieldSa': '[1e-9, 1e6]',
      'oscillator.damping': '[0, 0.99]',
      'oscillator.pDelta': '[0, 0.9]',
      'oscillator.damper.coefficient': '[0, 1e12]',
      'oscillator.damper.exponent': '[0.05, 3]',
    },
  ),
  ...rangeCases(hinged, imk(1e5), {
    yieldMoment: '(0, 1e13]',
    plasticRotation: '[1e-5, 100]',
    capRatio: '[1, 3]',
    residualStrength: '[0, 1)',
  }),
  ...rangeCases(hinged, connection(1e5), {
    postTensionStiffness: '[0, 1e15]',
    dissipatorMoment: '[0, 1e13]',
    dissipatorShare: '[0.001, 0.9]',
  }),
  ...rangeCases(modes, portal(), {
    bays: ['{1, 30}', 6],
    'bays.0': '[0.01, 500]',
    elasticModulus: '(0, 1e14]',
    collapseDrift: '[0.005, 0.5]',
    'pushover.c2': '[1, 10]',
    storeys: ['{1, 100}', portal().storeys[0]],
    'storeys.0.mass': '(0, 1e12]',
    'storeys.0.gravityLoad': '[0, 1e13]',
    'storeys.0.beam.area': '(0, 1e9]',
    'storeys.0.beam.inertia': '(0, 1e9]',
    'storeys.0.overrides': ['{, 61}', { bay: 1 }],
  }),
  ...rangeCases(
    (override) => modes({ ...portal(), storeys: [{ ...portal().storeys[0], overrides: [override] }] }),
    {},
    { bay: '[1, ]', line: '[1, ]' },
  ),
  ...rangeCases(
    modes,
    { type: 'idealised', storeyCount: 2, stiffnessRatio: 1 },
    { storeyCount: '[1, 100]', stiffnessRatio: '[1e-4, 1e4]' },
  ),
  ...rangeCases(
    modes,
    { type: 'shear', storeys: [{ height: 3, mass: 1 }] },
    { 'storeys.0.stiffness': '(0, 1e16]' },
  ),
  ...rangeCases(
    modes,
    { type: 'matrices', heights: [3], massMatrix: [[1]], stiffnessMatrix: [[1]] },
    { 'massMatrix.0.0': '[-1e18, 1e18]' },
  ),
  ...rangeCases(framePushover, { frame: portal() }, { roofDrift: '[1e-4, 0.5]' }),
  ...rangeCases(frameResponse, { frame: portal(), record }, { step: '[1e-6, 1]' }),
  ...rangeCases(
    bilinearFit,
    { curve, displacement: 1 },
    { curve: '{1, }', 'curve.0.0': '[-1e4, 1e4]', 'curve.0.1': '[-1e15, 1e15]' },
  ),
  ...rangeCases(
    pushover,
    { period: 1, weight: 1, c0: 1, curve },
    {
      weight: '(0, 1e15]',
      c0: '[0.1, 5]',
      cm: '[0.1, 1]',
      c2: '[1, 10]',
      c3: '[1, 10]',
      storeys: '[1, 100]',
      stabilityCoefficient: '[0, 0.9]',
      masses: ['{1, 100}', 1],
      curveWarnings: ['{, 100}', { code: 'curve-cleaned', message: '', count: 1 }],
    },
  ),
  ...rangeCases(
    pushover,
    { period: 1, weight: 1, curve, masses: [1], modeShape: [1] },
    { 'masses.0': '(0, 1e14]' },
  ),
  ...rangeCases(
    readPushover,
    { data: '1 2' },
    { height: '(0, 1000]', displacementColumn: '[1, 1e4]', shearColumn: ['{1, 1e4}', 1] },
  ),
])('%s has its range', (_, check) => check());
