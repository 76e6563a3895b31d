// What a verification case is made of.

/**
 * Where an expected value comes from: mathematics; a paper or another team's program; or a second implementation of the
 * published equations by this project, which tests the code and not the science.
 */
export type VerificationBasis = 'closed-form' | 'third-party' | 'second-implementation';

type Obtained = number | null | undefined;

export interface Check {
  name: string;
  obtained: Obtained;
  expected: number;
  tolerance: number;
}

/** Adds every bit of a result to the digest, and hands the result back. */
export type Keep = <Result>(result: Result) => Result;

/** One calculation, and the values of it that are known. */
export interface Trial {
  method: string;
  basis: VerificationBasis;
  source: string;
  run(keep: Keep): Check[];
}

export function absolute(name: string, obtained: Obtained, expected: number, tolerance: number): Check {
  return { name, obtained, expected, tolerance };
}

export function relative(name: string, obtained: Obtained, expected: number, share: number): Check {
  return absolute(name, obtained, expected, share * Math.abs(expected));
}

/** Makes the trials that share a basis. */
const trialsOn =
  (basis: VerificationBasis) =>
  (method: string, source: string, run: Trial['run']): Trial => ({ method, basis, source, run });

export const closedForm = trialsOn('closed-form');
export const thirdParty = trialsOn('third-party');

/** `program` is the file in test/verification/sources that gives the expected values. A test reruns it. */
export function secondImplementation(method: string, program: string, run: Trial['run']): Trial {
  return { method, basis: 'second-implementation', source: `test/verification/sources/${program}.js`, run };
}
