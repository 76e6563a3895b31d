// Band-limited interpolation with a sinc under a Blackman window.
import { at, set } from '../math/array';

const LOBES = 32;
const POINTS_PER_LOBE = 512;
/** With this share of the new Nyquist frequency as the cut-off, the window's roll-off ends at it. */
const DOWNSAMPLING_CUTOFF = 0.91;

/** The f64 values of workspace that `resample` needs. */
export function resampleWorkspace(): i32 {
  return LOBES * POINTS_PER_LOBE + 2;
}

/** Writes `count` values at intervals of `ratio` old steps. The signal is zero outside its length; `workspace` is zeroed. */
export function resample(
  signal: usize,
  length: i32,
  ratio: f64,
  count: i32,
  workspace: usize,
  out: usize,
): void {
  set(workspace, 0, 1);
  for (let i = 1; i < LOBES * POINTS_PER_LOBE; i++) {
    const x = (Math.PI * <f64>i) / POINTS_PER_LOBE;
    set(
      workspace,
      i,
      (Math.sin(x) / x) * (0.42 + 0.5 * Math.cos(x / LOBES) + 0.08 * Math.cos((2 * x) / LOBES)),
    );
  }
  const cutoff = ratio > 1 ? DOWNSAMPLING_CUTOFF / ratio : 1;
  const reach = LOBES / cutoff;
  for (let j = 0; j < count; j++) {
    const position = <f64>j * ratio;
    const last = min(length - 1, i32(position + reach));
    let sum = 0.0;
    for (let n = max(0, i32(ceil(position - reach))); n <= last; n++) {
      const place = abs(<f64>n - position) * cutoff * POINTS_PER_LOBE;
      const i = <i32>place;
      sum +=
        at(signal, n) * (at(workspace, i) + (place - <f64>i) * (at(workspace, i + 1) - at(workspace, i)));
    }
    set(out, j, sum * cutoff);
  }
}
