import { expect, it } from 'vitest';
import { targetDisplacement } from '../../../bindings/index.js';
import { descentWarnings, strengthLost } from '../../../bindings/structure/pushover/strength-lost.js';
import { close } from '../../support/close.js';
import { CHARACTERISTIC, paperSetting } from '../../support/studies.js';

it('measures the loss from the greatest strength so far', () => {
  const curve = [
    [0, 0],
    [1, 100],
    [3, 60],
    [4, 200],
  ];
  expect([0, 0.5, 1.04, 1.1, 2.5, 3.5, 4].map((at) => strengthLost(curve, at))).toEqual(
    close([0, 0, 0, 0.02, 0.3, 0, 0]),
  );
  expect([0, 0.19, 0.2].map((lost) => descentWarnings(lost)[0]?.severity)).toEqual([
    undefined,
    'caution',
    'critical',
  ]);
});

it('is given with a target on the descending branch', () => {
  // It yields at 0.3 g, and then loses all its strength over a metre.
  const pushover = {
    period: 0.5,
    weight: 1000,
    c0: 1,
    curve: [
      [0.01863, 300],
      [1.01863, 0],
    ],
  };
  const target = targetDisplacement({ ...paperSetting(CHARACTERISTIC), pushover, returnPeriod: 2475 });
  expect(target.strengthLost).toBeWithin(target.nearSource - 0.01863, 1e-9);
  expect(target.warnings.map(({ kind }) => kind)).toContain('descending-branch');
});
