// The stages of an assessment ask for the same few periods many times, and under several models of directivity.
import { sum } from '../../numerics/statistics.js';
import type { Pool } from './pools.js';
import type { SiteModel } from './site-model.js';

/** Some 20 MB. The last period is kept whatever its size. */
const MOST_TERMS = 400_000;
const MOST_PERIODS = 8;

/** Oldest first. Models that differ only in their directivity or official curves share their groups. */
const RECENT = new WeakMap<SiteModel['groups'], Map<string, readonly Pool[]>>();

const termCount = (pools: readonly Pool[]): number =>
  sum(pools.map(({ members }) => members.at(-1)?.end ?? 0));

/** The pools that were built under this key for a site's groups, if that was lately. */
export function recentPools({ groups }: SiteModel, key: string, build: () => Pool[]): readonly Pool[] {
  const recent = RECENT.get(groups) ?? new Map<string, readonly Pool[]>();
  RECENT.set(groups, recent);
  const known = recent.get(key);
  recent.delete(key);
  // Every period has as many terms, so room is made before the new ones are built.
  for (const [oldest, pools] of recent) {
    if (recent.size < Math.min(MOST_PERIODS, Math.floor(MOST_TERMS / termCount(pools)))) break;
    recent.delete(oldest);
  }
  const pools = known ?? build();
  recent.set(key, pools);
  return pools;
}
