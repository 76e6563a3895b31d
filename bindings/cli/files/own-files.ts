// Tells our files from the user's by what they hold, so that it works on folders that were copied or that an earlier release wrote.
import { closeSync, openSync, readSync } from 'node:fs';

const HEAD_BYTES = 65_536;

/** How each kind of file that any release writes begins. Never remove one. */
const SIGNATURES = [
  /^\{\s*"version": \d+,\s*"nearfault": "/,
  /^<!doctype html>\s[^]*content="default-src 'none';[^]*\bnearfault \d+\.\d/,
  /^<!doctype html>\s+<meta charset="utf-8">\s+<title>nearfault<\/title>/,
  /^<svg xmlns="[^"]+" role="img" [^>]* font-size="11" fill="currentColor" color="#[\da-f]{6}"[^>]*><title>/,
  /^<\?xml [^>]*>\s*<nrml [^>]*>\s*<fragilityModel id="nearfault"/,
  /^#,*"generated_by='nearfault /,
  /^\{"type":"FeatureCollection",.{0,200}"properties":\{"period":[^,]+,"returnPeriod":/,
  // Maps and histories, whose headings vary with the study.
  /^[^,\n]+,[^,\n]+,classical Sa \(g\),near-source Sa \(g\),ratio,P\[pulse\]\r?\n/,
  /^time \(s\),(floor 1 )?displacement \(\w+\),.*,input energy \(.* energy \([^)]+\)\r?\n/,
];

export function fileHead(path: string): string {
  const [descriptor, bytes] = [openSync(path, 'r'), Buffer.alloc(HEAD_BYTES)];
  try {
    return bytes.toString('utf8', 0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}

export const isSigned = (head: string): boolean => SIGNATURES.some((signature) => signature.test(head));

/** Without their units and numbers, which a study may change. */
const headings = (head: string): string[] =>
  head
    .split('\n', 1)[0]
    .split(',')
    .map((heading) => heading.replace(/\([^)]*\)|[\d."]/g, '').trim());

/**
 * Compares the headings of a table on the disk with those that we would write. `wider` has ours and others besides,
 * which either the user or a run with other settings may have added.
 */
export function compareTables(found: string, ours: string): 'same' | 'wider' | 'other' {
  const [theirs, expected] = [headings(found), headings(ours)];
  const shared = theirs.filter((heading) => expected.includes(heading)).length;
  // A user's own list may well begin as one of ours does, with `record` or `structure`.
  if (shared < Math.min(3, expected.length) || 2 * shared < expected.length) return 'other';
  return shared === theirs.length ? 'same' : 'wider';
}
