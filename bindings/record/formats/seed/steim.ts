// Steim's two compressions (SEED 2.4, appendix B): frames of 16 words, the first of which says how the others are packed.
const FRAME = 64;

/** How many differences a word holds and the bits of each, by its code; for Steim 2, then by the word's own top two bits. */
type Packing = readonly [count: number, bits: number] | undefined;
const STEIM_1: readonly Packing[] = [
  [0, 0],
  [4, 8],
  [2, 16],
  [1, 32],
];
const STEIM_2: readonly (readonly Packing[])[] = [
  [undefined, [1, 30], [2, 15], [3, 10]],
  [[5, 6], [6, 5], [7, 4], undefined],
];

/** Undefined where the frames are too few, or do not end at the last sample that they state. */
export function decodeSteim(
  data: DataView,
  count: number,
  level: 1 | 2,
  little: boolean,
): Float64Array | undefined {
  if (data.byteLength < FRAME || count > 2 * data.byteLength) return undefined;
  const samples = new Float64Array(count);
  let [filled, value] = [0, data.getInt32(4, little)];
  for (let frame = 0; frame + FRAME <= data.byteLength && filled < count; frame += FRAME) {
    const codes = data.getUint32(frame, little);
    for (let place = frame === 0 ? 3 : 1; place < 16 && filled < count; place++) {
      const word = data.getInt32(frame + 4 * place, little);
      const code = (codes >>> (30 - 2 * place)) & 3;
      const packing = level === 1 || code < 2 ? STEIM_1[code] : STEIM_2[code - 2][word >>> 30];
      if (!packing) return undefined;
      const [differences, bits] = packing;
      // Whole bytes and half words lie in their own order, whichever end a word starts from.
      const lowFirst = little && bits % 8 === 0;
      for (let i = 0; i < differences && filled < count; i++) {
        const above = lowFirst ? i + 1 : differences - i;
        // The first difference leads from the record before, and the frame states its result.
        if (filled > 0) value = (value + ((word << (32 - above * bits)) >> (32 - bits))) | 0;
        samples[filled++] = value;
      }
    }
  }
  return filled === count && value === data.getInt32(8, little) ? samples : undefined;
}
