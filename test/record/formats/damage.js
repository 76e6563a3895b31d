import fc from 'fast-check';

/** Runs `use` on copies of a file with a few bytes changed, and perhaps its end cut off. Only our own errors may come of it. */
export function fuzz(file, use, numRuns = 150) {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 127, 255, ...Buffer.from('<>"/9')));
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat(file.length - 1)), byte), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(
      edits,
      fc.oneof({ weight: 5, arbitrary: fc.constant(file.length) }, fc.noBias(fc.nat(file.length))),
      (list, length) => {
        const bytes = Uint8Array.from(file);
        for (const [at, value] of list) bytes[at] = value;
        try {
          use(bytes.subarray(0, length));
        } catch (error) {
          if (error.name !== 'NearfaultError') throw error;
        }
      },
    ),
    { numRuns },
  );
}
