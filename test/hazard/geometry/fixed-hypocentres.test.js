// Iervolino & Cornell's probability of a pulse from one hypocentre, with R, s, θ, d and φ measured on a sketch.
import { expect, it } from 'vitest';
import { scenarioSpectra } from '../../../bindings/index.js';
import { flat, wholeFault } from '../worked.js';

const FAULTS = { vertical: { lowerDepth: 10 }, thrust: { lowerDepth: 10, dip: 45, rake: 90 } };

it.each([
  // R = √125 km; s = 30 km and tan θ = 5/40, then s = 15 km and tan θ = 5/25.
  ['vertical', 70, 5, 0.5, 0.75, 0.466421],
  ['vertical', -10, 5, 0.25, 0.75, 0.3545371],
  // R = 5 km; s = 5 km and θ = 45°, from either side.
  ['vertical', 20, 5, 0.25, 0.2, 0.1704417],
  ['vertical', 40, -5, 0.75, 0.2, 0.1704417],
  // On the footwall R = 5 km, d = 7.5·√2 km and tan φ = 1/4.
  ['thrust', 30, 5, 0.25, 0.75, 0.4051204],
  // Over the middle of the plane R = 5·√2 km; d = 2.5·√2 km and tan φ = 2, then d = 4·√2 km and tan φ = 5/4.
  ['thrust', 30, -10, 0.25, 0.75, 0.1620503],
  ['thrust', 30, -10, 0.9, 0.1, 0.2021143],
])(
  'a %s fault gives a site at %d, %d a pulse from %d along and %d down with the probability %d',
  (fault, x, y, along, down, expected) => {
    const { scenarios } = scenarioSpectra({
      site: { x, y, vs30: 400 },
      faults: [wholeFault(FAULTS[fault])],
      groundMotionModel: flat(),
      pulseModel: 'iervolino-cornell-2008',
      periods: [1],
      scenarios: [{ fault: 'F', hypocentre: { along, down } }],
    });
    expect(scenarios[0].pulseProbability).toBeWithin(expected, 1e-5);
  },
);
