import { expect, it } from 'vitest';
import { assumption, mergeWarnings, warning } from '../../bindings/common/warnings.js';

it('ranks missing results first and then by severity, with each kind together', () => {
  const merged = mergeWarnings([
    assumption('usual-vs30', 'a'),
    warning('few-records', 'b'),
    assumption('assumed-depth', 'c'),
    assumption('no-p-delta', 'd', 'critical'),
    warning('poor-match', 'e'),
    assumption('usual-vs30', 'f'),
    warning('few-records', 'g'),
    warning('simulation-unavailable', 'h'),
    warning('few-records', 'b'),
  ]);
  expect(merged.map(({ message }) => message).join('')).toBe('hdbgeafc');
  expect(merged.slice(1, 3)).toEqual([
    { code: 'assumed-input', message: 'd', count: 1, severity: 'critical', kind: 'no-p-delta' },
    { code: 'few-records', message: 'b', count: 2, severity: 'caution' },
  ]);
});

it('gives a warning of the first release the severity of its code', () => {
  const [{ severity }] = mergeWarnings([{ code: 'dynamic-instability', message: 'a', count: 1 }]);
  expect(severity).toBe('critical');
});
