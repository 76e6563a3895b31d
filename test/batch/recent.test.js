import { expect, it, vi } from 'vitest';
import { reusingRecent } from '../../bindings/batch/tasks/recent.js';

it('builds once from equal data, again from any other, and keeps only the latest four', () => {
  const build = vi.fn((data) => ({ data }));
  const reuse = reusingRecent(build);
  const first = reuse({ storeys: [{ limit: Infinity }] });
  expect(reuse({ storeys: [{ limit: Infinity }] })).toBe(first);
  const others = [{ storeys: [{ limit: -Infinity }] }, { storeys: [{ mass: Infinity }] }, { storeys: [] }];
  for (const data of others) expect(reuse(data).data).toBe(data);
  expect(reuse({ storeys: [{ limit: Infinity }] })).toBe(first);
  expect(build).toHaveBeenCalledTimes(4);
  reuse({ storeys: null });
  expect(reuse({ storeys: [{ limit: Infinity }] })).not.toBe(first);
});
