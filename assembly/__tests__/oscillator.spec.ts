import { at, set } from '../math/array';
import { bilinearResponses } from '../oscillator/bilinear';
import { elasticPeaks } from '../oscillator/elastic';
import { laneWorkspace } from '../oscillator/lanes';
import { array, blank, expectNear } from './support';

const STIFFNESS = 4 * Math.PI * Math.PI;

function constant(length: i32): usize {
  const samples = blank(length);
  for (let i = 0; i < length; i++) set(samples, i, 1);
  return samples;
}

describe('the elastic kernel', () => {
  it('overshoots a sudden load by the closed-form factor', () => {
    const results = blank(4);
    elasticPeaks(constant(2000), 2000, 0.001, 1, array([1, 0, 1, 0.2]), 2, blank(laneWorkspace(2)), results);
    expectNear(at(results, 0), 2 / STIFFNESS, 1e-9);
    expectNear(at(results, 2), (1 + Math.exp((-0.2 * Math.PI) / Math.sqrt(0.96))) / STIFFNESS, 1e-5);
  });

  it('finds the free-vibration peak after an impulse', () => {
    const results = blank(2);
    elasticPeaks(array([0, 1, 0]), 3, 0.001, 1, array([1, 0]), 1, blank(laneWorkspace(1)), results);
    expectNear(at(results, 1), 0.001 / (2 * Math.PI), 1e-5);
  });
});

describe('the bilinear kernel', () => {
  it('reaches the ductility 1/(2(1 − p/Fy)) under a sudden load', () => {
    const yieldDisplacement = 1 / 0.9 / STIFFNESS;
    const results = blank(2);
    bilinearResponses(
      constant(600),
      600,
      0.01,
      4,
      array([1, 0, yieldDisplacement, 0]),
      1,
      blank(laneWorkspace(1)),
      results,
    );
    expectNear(at(results, 0), 5 * yieldDisplacement, 1e-3);
  });

  it('turns an impulse into plastic work, and rests one yield displacement short of the peak', () => {
    const yieldDisplacement = 0.001 / (2 * Math.PI) / 3;
    const results = blank(2);
    bilinearResponses(
      array([0, 1, 0]),
      3,
      0.001,
      1,
      array([1, 0, yieldDisplacement, 0]),
      1,
      blank(laneWorkspace(1)),
      results,
    );
    expectNear(at(results, 0), 5 * yieldDisplacement, 1e-3);
    expectNear(at(results, 1), -4 * yieldDisplacement, 1e-3);
  });
});
