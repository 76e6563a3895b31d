import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { GRAVITY, oscillatorResponses, type Accelerogram } from '../bindings/index.js';
import { compile, OUTPUT } from './compiler.js';

/** Builds and times the C yardstick, in ns a step, after checking that it solves the same problem as our kernel. */
export function measureYardstick(record: Accelerogram): number {
  const [period, yieldSa, hardening] = [1, 0.15, 0.03];
  const program = compile('yardstick', ['bench/yardstick.c'], ['-O2']);
  writeFileSync(
    `${OUTPUT}/record.f64`,
    record.acceleration.map((value) => value * GRAVITY),
  );
  const parameters = [record.dt, 10, period, yieldSa * GRAVITY, hardening].map(String);
  const [nanoseconds, peak] = execFileSync(program, [`${OUTPUT}/record.f64`, ...parameters])
    .toString()
    .split(' ')
    .map(Number);
  const [ours] = oscillatorResponses({
    record,
    oscillators: [{ period, yieldSa, hysteresis: { type: 'bilinear', hardening } }],
  });
  if (!(Math.abs(ours.peakDisplacement / peak - 1) < 0.002))
    throw new Error(`The yardstick's peak is ${peak}, ours ${ours.peakDisplacement}.`);
  return nanoseconds;
}
