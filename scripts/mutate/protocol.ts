// What the command and its runner say to each other.

/** The core's probes are bytes from here on, below its own data. */
export const PROBE_ADDRESS = 1024;

/** Source texts and a binary that stand in for those on disk. */
export interface Variant {
  sources: Record<string, string>;
  kernel?: string;
  probes?: number;
}

export interface Request extends Variant {
  testFile: string;
  /** Runs these tests alone, by their place in the file, and stops at the first failure. */
  only?: number[];
  cpuSeconds: number;
}

export interface TestResult {
  index: number;
  name: string;
  passed: boolean;
  cpuSeconds: number;
  reached: number[];
}

export interface Reply {
  tests: TestResult[];
  /** Why the file as a whole failed. */
  failure?: string;
  /** The runner was stopped for a reason that says nothing of the code. */
  inconclusive?: boolean;
}
