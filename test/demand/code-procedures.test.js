// The coefficients and limits of the code procedures, on curves simple enough to work by hand.
import { describe, expect, it } from 'vitest';
import { asce41C2, fema356C2, fema356C3, fema440C2 } from '../../bindings/demand/static/coefficients.js';
import { staticTarget } from '../../bindings/index.js';
import { G } from '../support/motions.js';
import { expectRange, messages, near } from '../support/worked.js';
import { codes, plastic, sd } from './support.js';

const flat = (sa) => ({ type: 'table', periods: [0, 10], sa: [sa, sa], cornerPeriod: 0.5 });
const solve = (procedure, pushover, sa, rest) =>
  staticTarget({ procedure, pushover, spectrum: flat(sa), vs30: 400, ...rest });
/** Points in units of a yield at 0.1 g. */
const shaped = (period, points, changes) =>
  plastic(period, { curve: points.map(([u, v]) => [u * sd(0.1, period), v / 10]), ...changes });

/** Without the warning that any procedure gives on a descending branch. */
const ownCodes = ({ warnings }) =>
  codes({ warnings: warnings.filter(({ kind }) => kind !== 'descending-branch') });

describe('C2 and C3', () => {
  it("follow FEMA 356's table from 0.1 s to Ts", () =>
    expect(
      ['immediate-occupancy', 'life-safety', 'collapse-prevention'].map((level) =>
        [0.05, 0.2, 0.6].map((period) => fema356C2(level, period, 0.5)),
      ),
    ).toEqual(
      near([
        [1, 1, 1],
        [1.3, 1.25, 1.1],
        [1.5, 1.425, 1.2],
      ]),
    ));

  it('end at 0.7 s, and have a floor of 0.2 s only in FEMA 440', () => {
    // 1 + ((R − 1)/T)²/800.
    expect([asce41C2(8, 0.7), asce41C2(8, 0.71), asce41C2(3, 0.1), fema440C2(3, 0.1)]).toEqual(
      near([1.125, 1, 1.5, 1.125]),
    );
  });

  it('grow with a negative slope, up to 1 + 5(θ − 0.1)/T', () =>
    // 1 + 0.1 · 4^1.5/2 = 1.4.
    expect([[-0.1], [-0.1, 0.14], [-0.1, 0.05], [0.1]].map((rest) => fema356C3(5, 2, ...rest))).toEqual(
      near([1.4, 1.1, 1, 1]),
    ));

  it('apply from yield on, and a stated one replaces them', () => {
    const stated = plastic(0.3, { c2: 1.3, c3: 1.4 });
    expect(solve('fema-356', stated, 0.15)).toMatchObject({
      c2: 1.3,
      c3: 1.4,
      cN: 1,
      pulsePeriod: null,
      instability: null,
    });
    expect(solve('fema-356', stated, 0.05)).toMatchObject({ strengthRatio: 1, c2: 1, c3: 1 });
    expect(solve('asce-41', plastic(0.1), 0.3)).toMatchObject(near({ c2: 1.5, c3: 1 }));
  });

  it('leave FEMA 356 to warn of softening that C3 does not cover', () => {
    const warned = (stabilityCoefficient) =>
      ownCodes(
        solve(
          'fema-356',
          shaped(
            1,
            [
              [1, 1],
              [21, 0],
            ],
            { stabilityCoefficient },
          ),
          0.4,
        ),
      ).includes('softening-structure');
    expect([0.05, 0.2].map(warned)).toEqual([true, false]);
  });
});

describe('the limit on dynamic instability', () => {
  const FALLING = [
    [1, 1],
    [3, 1],
    [8, 0],
  ];

  it('puts none of the slope down to P-Delta without θ, and no more than all of it', () => {
    // At 1 s, μmax = 3 + 1/(4·|αe|), with αe = 0.8 · 0.2 or 0.2.
    const [unknown, large] = [undefined, 0.3].map((stabilityCoefficient) =>
      solve('asce-41', shaped(1, FALLING, { stabilityCoefficient }), 0.4),
    );
    expect([unknown, large].map(({ instability }) => instability)).toEqual(
      near([
        { slope: -0.2, strengthRatio: 4.5625, permitted: true },
        { slope: -0.2, strengthRatio: 4.25, permitted: true },
      ]),
    );
    expect([unknown, large].map(ownCodes)).toEqual([
      ['assumed-input', 'unconfirmed-model'],
      ['unconfirmed-model'],
    ]);
  });

  it('says when it extends the curve', () =>
    expect(
      messages(
        solve(
          'asce-41',
          shaped(1, [
            [1, 1],
            [3, 1],
            [4.5, 0.7],
          ]),
          0.35,
        ),
      ),
    ).toContain('stops at 70 % of the yield shear'));

  it('is absent while elastic, on a curve that does not fall, and in FEMA 356', () => {
    const limit = (procedure, pushover, sa) => solve(procedure, pushover, sa).instability;
    expect([
      limit('asce-41', shaped(1, FALLING), 0.05),
      limit('asce-41', plastic(1), 0.4),
      limit('fema-356', shaped(1, FALLING), 0.2),
    ]).toEqual([null, null, null]);
    expect(limit('asce-41', shaped(1, FALLING), 0.15)).not.toBeNull();
  });
});

describe('N2', () => {
  it('shows its working', () => {
    // m* = 1000 · 0.5 + 1000 = 1500 kg and Γ = 1.2. Em = 1500 + 8000 J gives dy = 2(0.3 − 9500/50000) = 0.22 m.
    const pushover = {
      period: 0.44,
      weight: 2000 * G,
      masses: [1000, 1000],
      modeShape: [1, 2],
      mechanismDisplacement: 0.3,
      curve: [
        [0.1, 3e4],
        [0.3, 5e4],
        [9, 5e4],
      ],
    };
    const period = 2 * Math.PI * Math.sqrt((1500 * 0.22) / 5e4);
    expect(solve('n2', pushover, 4)).toMatchObject(
      near({
        displacement: 1.2 * sd(4, period),
        period,
        strengthRatio: (4 * G * 1800) / 5e4,
        c0: 1.2,
        c1: 1,
        cN: 1,
        c2: 1,
        c3: 1,
        cm: 0.9,
        fit: {
          elastic: false,
          yieldShear: 5e4,
          yieldDisplacement: 0.22,
          stiffness: 5e4 / 0.22,
          hardening: 0,
        },
      }),
    );
  });

  it('amplifies a short period only past yield', () => {
    const at = (sa) => solve('n2', plastic(0.25, { mechanismDisplacement: sd(0.1, 0.25) }), sa);
    expect(at(0.05)).toMatchObject({ c1: 1, fit: { elastic: true, hardening: 1 } });
    expect(at(0.125)).toMatchObject(near({ c1: 1.2, fit: { elastic: false, hardening: 0 } }));
    expect(solve('n2', plastic(0.25, { mechanismDisplacement: 1 }), 0.05).fit.elastic).toBe(false);
  });

  it('warns once a hundredth of the strength is lost', () => {
    // At T = 1 s the target is 10·Sa yield displacements, and 1 % is lost at 4.
    const warned = (sa) =>
      codes(
        solve(
          'n2',
          shaped(1, [
            [1, 1],
            [3, 1],
            [53, 0.5],
          ]),
          sa,
        ),
      ).includes('softening-structure');
    expect([0.05, 0.39, 0.41].map(warned)).toEqual([false, false, true]);
  });

  it('refuses a mechanism far down the curve, and a target beyond its end', () => {
    const at = (u, sa) => () =>
      solve(
        'n2',
        shaped(
          1,
          [
            [1, 1],
            [3, 1],
            [8, 0],
          ],
          { mechanismDisplacement: u * sd(0.1, 1) },
        ),
        sa,
      );
    expect(at(7, 0.2)).toFailWith('invalid-input', 'too much strength is lost');
    expect(at(2, 0.81)).toFailWith('out-of-range', 'beyond the end');
  });
});

describe("Esfahanian's scenario", () => {
  const under = (scenario) => solve('esfahanian-2015', plastic(1.5), 0.3, { scenario });

  it('says that the oblique line is replaced, unless another was chosen', () => {
    const scenarios = [
      { mechanism: 'oblique' },
      { mechanism: 'dip-slip' },
      {},
      { mechanism: 'oblique', periodRelation: 'chioccarelli-iervolino-2010' },
    ];
    expect(scenarios.map((scenario) => codes(under({ magnitude: 6.5, ...scenario })))).toEqual([
      ['assumed-input', 'unconfirmed-model'],
      ...Array(3).fill(['unconfirmed-model']),
    ]);
  });

  it('takes a magnitude or a pulse period, and is ignored by other procedures', () => {
    expectRange((magnitude) => under({ magnitude }), 4, 9.5);
    expect(() => under({})).toFailWith('invalid-input', 'neither');
    expect(() => under({ magnitude: 6, pulsePeriod: 2 })).toFailWith('invalid-input', 'both');
    expect(solve('fema-440', plastic(0.6), 0.4, { scenario: { pulsePeriod: 2 } }).cN).toBe(1);
  });

  it('counts C_N in the warning of much hardening', () =>
    expect(
      messages(
        solve(
          'esfahanian-2015',
          shaped(1.5, [
            [1, 1],
            [101, 61],
          ]),
          0.4,
          { scenario: { pulsePeriod: 5 } },
        ),
      ),
    ).toContain('keeps 60 % of its stiffness'));
});
