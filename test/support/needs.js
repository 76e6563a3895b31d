// Tests that need something outside the checkout skip without it, except in CI, where they fail.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, it } from 'vitest';

export function describeIf(present, reason, name, body) {
  if (present) return describe(name, body);
  return it(name, (context) => {
    if (process.env.CI) throw new Error(reason);
    process.stderr.write(`Skipped "${name}": ${reason}.\n`);
    context.skip(reason);
  });
}

/** A slow suite. It runs only when CI is set. */
export const describeInCi = (name, body) =>
  describeIf(process.env.CI, 'it is slow, and runs when CI is set', name, body);

/** The path of the first of these programs that is on the PATH. */
export const program = (...names) =>
  names
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

export const CHROMIUM = process.env.CHROMIUM ?? program('chromium', 'chromium-browser', 'google-chrome');

export const describeWithChromium = (name, body) =>
  describeIf(CHROMIUM, 'Chromium is not installed', name, body);

export async function launchChromium() {
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath: CHROMIUM, args: ['--disable-gpu', '--disable-quic'] });
}
