import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { warning } from '../../bindings/common/warnings.js';
import { warningCounts, warningLines } from '../../bindings/report/warnings.js';
import { joinAlike } from '../../bindings/study/alike-warnings.js';

const messages = (warnings) => joinAlike(warnings).map(({ message }) => message);
const soft = (message, finer) => warning('softening-structure', message, finer);

describe('warnings that are alike', () => {
  it('are joined, with each place and each figure that differs', () => {
    const said = (place, count, sa) =>
      soft(`${place}: with a pulse: ${count} of the 27 runs fail at ${sa} g, over 5 times.`);
    expect(
      messages([said('A, 475 years', 2, 0.5), said('B, 475 years', 13, 0.5), said('B, 975 years', 2, 1.25)]),
    ).toEqual([
      'A, 475 years: with a pulse: 2 of the 27 runs fail at 0.5 g, over 5 times. Likewise B, 475 years (13 of the 27, 0.5 g); B, 975 years (2 of the 27, 1.25 g).',
    ]);
    expect(messages([soft('A: with a pulse: it softens.'), soft('A: without one: it softens.')])).toEqual([
      'A: with a pulse: it softens. Likewise A, without one.',
    ]);
    const clause = (name, ratio) => soft(`${name}: its ratio of ${ratio} is below the limit: it is unsafe.`);
    expect(messages([clause('A', 0.2), clause('B', 0.1)])).toEqual([
      'A: its ratio of 0.2 is below the limit: it is unsafe. Likewise B (0.1).',
    ]);
  });

  it.each([
    ['1.2e-5 to 3.4e-4', '2.2e-5 to 3.4e-3'],
    ['1.83 g to 6.34 g', '1.83 g to 7 g'],
    ['1.2 m/s', '3 m/s'],
    ['80 kN·m', '-95 kN·m'],
    ['475 years', '975 years'],
  ])('keep a figure such as %s whole', (first, second) => {
    expect(messages([soft(`A: it is ${first}.`), soft(`B: it is ${second}.`)])).toEqual([
      `A: it is ${first}. Likewise B (${second}).`,
    ]);
  });

  it('stay apart where they name different procedures', () => {
    expect(joinAlike([soft('A: fema-356 fails.'), soft('B: fema-440 fails.')])).toHaveLength(2);
  });

  it.each([
    ['words', soft('B: it stiffens after Lignos (2011) in W24x76.')],
    ['source', soft('B: it softens after Lignos (2019) in W24x76.')],
    ['section', soft('B: it softens after Lignos (2011) in W24x55.')],
    ['severity', soft('B: it softens after Lignos (2011) in W24x76.', { severity: 'note' })],
    ['kind', soft('B: it softens after Lignos (2011) in W24x76.', { kind: 'other' })],
    ['count', { ...soft('B: it softens after Lignos (2011) in W24x76.'), count: 3 }],
  ])('stay apart where they differ in %s', (_, other) => {
    expect(joinAlike([soft('A: it softens after Lignos (2011) in W24x76.'), other])).toHaveLength(2);
  });

  it('lose no place and no figure', () => {
    const cases = fc.array(fc.tuple(fc.constantFrom('sways', 'tilts'), fc.integer({ min: -99, max: 99 })));
    fc.assert(
      fc.property(cases, (all) => {
        const joined = messages(all.map(([verb, size], i) => soft(`S${i}x: it ${verb} by ${size} %.`)));
        for (const [i, [verb, size]] of all.entries()) {
          const own = joined.filter((message) => message.includes(`S${i}x`));
          expect(own).toEqual([expect.stringContaining(verb)]);
          const [, figure] = own[0].match(`S${i}x \\((.*?) %\\)`) ?? own[0].match(/by (.*?) %/);
          expect(Number(figure)).toBe(size);
        }
      }),
      { seed: 19, numRuns: 30 },
    );
  });
});

describe('in a terminal', () => {
  const notes = ['a', 'b', 'c', 'd'].map((kind) => warning('assumed-input', `Took ${kind}.`, { kind }));
  const graver = [soft('Soft.'), warning('implausible-input', 'Wrong.')];

  it('many notes give way to one line, and nothing graver ever does', () => {
    const missing = warning('target-beyond-curve', 'Gone.');
    expect(warningLines([...notes, ...graver, missing], 'in the report')).toEqual([
      'critical warning: Gone.',
      'critical warning: Wrong.',
      'warning: Soft.',
      'note: 4 routine notes (a, b, c, d) are in the report.',
    ]);
    expect(warningCounts([...notes, ...graver, missing])).toBe('2 critical warnings, 1 caution, 4 notes');
  });

  it('prints the notes where they are few, or are kept nowhere else', () => {
    expect(warningLines(notes.slice(1), 'in the report')).toEqual([
      'note: Took b.',
      'note: Took c.',
      'note: Took d.',
    ]);
    expect(warningLines(notes)).toHaveLength(4);
  });

  it('gives each file that failed its own line', () => {
    const failed = ['a', 'b'].map((name) => warning('record-failed', `${name}: empty.`));
    expect(warningLines(failed)).toEqual(['error: a: empty.', 'error: b: empty.']);
  });
});
