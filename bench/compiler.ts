import { execFileSync } from 'node:child_process';

export const OUTPUT = 'build/bench';
export const COMPILER = process.env.CC ?? 'gcc';

const built = new Set<string>();

/** Builds a C program, once in a run, and returns its path. */
export function compile(name: string, sources: readonly string[], flags: readonly string[]): string {
  const program = `${OUTPUT}/${name}`;
  try {
    if (!built.has(name))
      execFileSync(COMPILER, [...flags, '-o', program, ...sources, '-lm'], { stdio: 'inherit' });
  } catch (cause) {
    throw new Error(`Could not build ${name}. The benchmark needs gcc, or another C compiler named in CC.`, {
      cause,
    });
  }
  built.add(name);
  return program;
}

export function compilerVersion(): string {
  return `${COMPILER} ${execFileSync(COMPILER, ['-dumpversion'], { encoding: 'utf8' }).trim()}`;
}
