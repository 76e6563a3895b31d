// The numbers that each code's spectrum takes, and how it names them.
import { expect, it } from 'vitest';
import { designSpectrum } from '../../bindings/index.js';
import { spectrumCurve } from '../../bindings/spectrum/design-spectrum.js';
import { rangeCases } from '../support/ranges.js';

const code = (spectrum) => designSpectrum({ spectrum, periods: [1] });
const TWO_PERIOD = { type: 'asce-7-two-period', sds: 1.23456, sd1: 0.654321, tl: 8 };
const TBDY = { type: 'tbdy-2018', ss: 1.23456, s1: 0.654321, ground: 'ZA' };

it.each([
  ...rangeCases(code, TWO_PERIOD, { sds: '(0, 10]', tl: '[1, 20]' }),
  ...rangeCases(
    code,
    { type: 'asce-7-22', periods: [0, 2], mce: [1, 1] },
    { 'periods.1': '[0, 10]', 'mce.0': '(0, 20]', cornerPeriod: '[0.01, 20]' },
  ),
  ...rangeCases(
    code,
    { type: 'ntc-2018', ag: 0.2, f0: 2.5, tcStar: 0.3, ground: 'A' },
    { ag: '(0, 1]', f0: '[1, 5]', tcStar: '[0.05, 1]' },
  ),
  ...rangeCases(code, TBDY, { ss: '(0, 10]', s1: '(0, 10]' }),
  ...rangeCases(code, { type: 'nzs-1170.5', ground: 'C' }, { z: '(0, 1]' }),
])('%s has its range', (_, check) => check());

it.each([
  [TWO_PERIOD, 'SDS = 1.235 g, SD1 = 0.6543 g'],
  [{ ...TWO_PERIOD, level: 'mce' }, 'SMS = 1.852 g, SM1 = 0.9815 g'],
  // Both site factors of ZA are 0.8.
  [TBDY, 'SDS = 0.9876 g, SD1 = 0.5235 g'],
])('describes %j by %s', (spectrum, words) => expect(spectrumCurve(spectrum).description).toContain(words));
