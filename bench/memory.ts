import type * as Files from 'node:fs';

/** This process's largest resident size, in bytes. On Linux `maxRSS` starts from the parent's, so the process's own mark is read. */
export function peakMemory({ existsSync, readFileSync }: typeof Files): number {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  return 1024 * Number(/^VmHWM:\s*(\d+)/m.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

/** For `node --import`: the process then ends its log with `peak` and that size. */
export const REPORT_PEAK = `data:text/javascript,${encodeURIComponent(
  `import fs from 'node:fs'; process.on('exit', () => console.error('peak', (${String(peakMemory)})(fs)));`,
)}`;
