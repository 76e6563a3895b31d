// What a study's structures become: a capacity curve for the static methods, and a model for IDA.
import { describe, expect, it } from 'vitest';
import { readStudy } from '../../bindings/index.js';
import { structureCapacity } from '../../bindings/study/structures/capacity.js';
import { buildDynamicModel } from '../../bindings/study/structures/dynamic-model.js';
import { prepareStructure } from '../../bindings/study/structures/prepare.js';
import { bilinear, HINGES, portal } from '../support/frames.js';
import { FOUR_STOREY } from '../support/studies.js';

function prepared(structure, more) {
  const data = JSON.stringify({ version: 1, structures: [{ name: 'S', ...structure }], ...more });
  const study = readStudy({ data });
  return [study, prepareStructure(study.structures[0])];
}
const capacity = (structure) => structureCapacity(prepared(structure)[1]);
const dynamic = (structure, more) => buildDynamicModel(...prepared(structure, more));
const said = ({ warnings }) => warnings.map(({ message }) => message).join('\n');
const yielding = (more) => portal({ column: { hinge: bilinear(1e5, 0.005) }, damping: 0.05, ...more });

describe('the capacity curve', () => {
  it('of an oscillator is softened by P-Delta', () => {
    const { pushover } = capacity({ oscillator: { period: 0.8, yieldSa: 0.25, pDelta: 0.36 } });
    // 64 % of the stiffness is left, so T = 0.8/0.8 s. It yields at 0.25 g × (0.8/2π)², and has nothing left at 1/0.36 of that.
    expect(pushover).toMatchObject({ period: expect.closeTo(1, 12), weight: 1, c0: 1, cm: 1, c2: 1, c3: 1 });
    expect(pushover.curve).toEqual([
      [0, 0],
      [expect.closeTo(0.0397449, 7), expect.closeTo(0.16, 12)],
      [expect.closeTo(0.110402, 6), expect.closeTo(0, 12)],
    ]);
  });

  it('of an elastic oscillator has the stiffness of its period', () => {
    const [displacement, force] = capacity({ oscillator: { period: 2 } }).pushover.curve[1];
    // (2π/2)²/g.
    expect(force / displacement).toBeWithin(1.00642, 1e-5);
  });

  it.each([
    [{ oscillator: { period: 1 } }, /^$/],
    [{ oscillator: { period: 1, yieldSa: 0.2 } }, /^$/],
    [{ oscillator: { period: 1, damping: 0.02 } }, /ignore its damping of 0.02\.$/],
    [
      {
        oscillator: {
          period: 1,
          yieldSa: 0.2,
          hysteresis: { type: 'pinching' },
          damper: { coefficient: 1, exponent: 1 },
        },
      },
      /ignore its damper and pinching loops\.$/,
    ],
    [{ frame: yielding() }, /^$/],
    [{ frame: yielding({ column: { hinge: HINGES.flag(1e5) } }) }, /ignore its narrow loops\.$/],
    [{ frame: yielding({ damper: { coefficient: 5e4, exponent: 0.5 } }) }, /ignore its dampers\.$/],
  ])('says what the displacement ratios ignore (%#)', (structure, pattern) => {
    expect(said(capacity(structure))).toMatch(pattern);
  });

  it('shares one model and one push with the analyses of a frame', () => {
    const [, { frame }] = prepared({ frame: yielding() });
    expect(frame.pushed()).toBe(frame.pushed());
    expect(frame.pushed().model).toBe(frame.model);
  });
});

describe('the model for IDA', () => {
  it('needs a way to collapse, or another rule', () => {
    const oscillator = { period: 1, yieldSa: 0.2 };
    expect(dynamic({ oscillator })).toMatch(/never loses its strength/);
    expect(dynamic({ pushover: FOUR_STOREY })).toMatch(/no descending branch/);
    expect(dynamic({ frame: portal() })).toMatch(/stays elastic/);
    const collapse = { rule: 'demand', limit: 0.03 };
    expect(dynamic({ oscillator }, { collapse }).shaken.c0).toBe(1);
    expect(dynamic({ frame: portal(), collapse }).subject.demand).toBe('storey-drift');
  });

  it("prefers a structure's own settings", () => {
    const limited = (limit) => ({ collapse: { rule: 'demand', limit } });
    expect(dynamic({ oscillator: { period: 1 }, ...limited(0.3) }, limited(0.5)).settings.limit).toBe(0.3);
  });

  it.each([
    [0.2, 0.1, /^$/],
    [0.2, 0.11, /0.11 is 11 %\. Give/],
    [0.05, 0.05, /^$/],
    [0.05, 0.06, /0.06 is 6.* %, beyond its collapseDrift/],
  ])(
    'with a collapse drift of %d, doubts a limit state of %d only if it is larger',
    (drift, demand, text) => {
      const limitStates = [0.01, demand].map((value, i) => ({ name: `state ${i}`, demand: value }));
      const frame = yielding({ collapseDrift: drift });
      expect(said(dynamic({ frame, collapse: { limitStates } }))).toMatch(text);
    },
  );

  it("turns the lesser of a frame's limits into the roof displacement of its stand-in", () => {
    const standIn = (more) =>
      dynamic({ frame: yielding({ collapseDrift: 0.05 }), collapse: { model: 'oscillator', ...more } });
    // One storey of 4 m.
    expect(standIn({ rule: 'demand', limit: 0.03 }).settings.limit).toBeWithin(0.12, 1e-9);
    expect(standIn({ rule: 'demand', limit: 0.08 }).settings.limit).toBeWithin(0.2, 1e-9);
    expect(standIn({ rule: 'slope' }).settings.rule).toBe('slope');
  });
});

it('doubts one limit that a frame reads as a drift and an oscillator as metres', () => {
  const collapse = { limitStates: [{ name: 'damage', demand: 0.04 }] };
  const beside = (other) => {
    const structures = [
      { name: 'S', frame: yielding() },
      { name: 'O', oscillator: { period: 1 }, ...other },
    ];
    return dynamic({}, { collapse, structures }).warnings.filter(
      ({ kind }) => kind === 'drift-limit-in-metres',
    );
  };
  expect(beside()).toMatchObject([
    { severity: 'critical', message: expect.stringMatching(/0\.04 is 4 %, but .* read it as 0\.04 m\./) },
  ]);
  expect(beside({ collapse: {} })).toEqual([]);
});
