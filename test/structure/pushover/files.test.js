import { describe, expect, it } from 'vitest';
import { readPushover } from '../../../bindings/index.js';
import { close, messages } from '../../support/close.js';

const SI = { displacementUnit: 'm', forceUnit: 'N' };
const read = (data, layout) => readPushover({ data, ...layout });
const text = (rows) => rows.map((row) => row.join(' ')).join('\n');
const CURVE = [
  [0, 0],
  [2, 30],
  [5, 40],
];

// An inch is 25.4 mm and a pound 0.45359237 kg, exactly.
it.each([
  ['d (cm),V (kgf)', 0.01, 9.80665],
  ['d [inches],V [kips]', 0.0254, 453.59237 * 9.80665],
  ['d_ft,V_lbs', 12 * 0.0254, 0.45359237 * 9.80665],
  ['Roof in mm,Base in tonf', 0.001, 9806.65],
  ['Drift (rad),V (MN)', 7, 1e6, 7],
  ['Drift (%),V (N)', 0.07, 1, 7],
])('converts %s', (headings, length, force, height) =>
  expect(read(`${headings}\n2,30\n5,40`, { height }).curve).toEqual(
    close(
      CURVE.map(([d, v]) => [d * length, v * force]),
      1e-13,
    ),
  ),
);

it.each([
  ['a title with a number', 'Case: 3\n2 30\n5 40', SI],
  ['a note with as many cells', 'Case:,1\n2,30\n5,40', SI],
  ['a lone number for a title', '7\n2 30\n5 40', SI],
  ['a title with two numbers', 'Run 3 of 4\nd V\n2 30\n5 40', SI],
  ['a line that names the separator', 'sep=;\nd (m);V (N)\n2;30\n5;40'],
  ['bars', 'V (N)|d (m)\n30|2\n40|5'],
  ['headings in a comment', '# V (N)  d (m)\n30 2\n40 5'],
  ['headings parted by single spaces', 'V (N) d (m)\n30 2\n40 5'],
  ['two titles above headings', 'Pushover\nof a frame\nShear,Disp\n[N],(m)\n30,2\n40,5'],
  ['a dash for no unit', 'Step,Shear,Disp\n-,N,m\n1,30,2\n2,40,5'],
  ['a title above short headings', 'Pushover,\nV_N,d_m\n30,2\n40,5'],
  ['one named column of two', 'Force,x\n30,2\n40,5', SI],
  ['the other named column', 'y,Disp\n30,2\n40,5', SI],
  ['words before units', 'h (m),Disp (m),Shear (N)\n9,2,30\n9,5,40'],
  ['numbered columns', '9 30 2\n8 40 5', { ...SI, displacementColumn: 3, shearColumn: 2 }],
  ['a heading without its unit', 'a (m),b (m),c (N)\n9,2,30\n8,5,40', { displacementColumn: 'B' }],
  ['a whole heading before a part', 'a (m),a,c (N)\n9,2,30\n8,5,40', { ...SI, displacementColumn: 'a' }],
  ['a column listed twice', '2 30\n5 40', { ...SI, shearColumn: [2, 2] }],
  ['decimals that cannot be thousands', '2.000;30.0\n5.000;40.0', SI],
  ['three decimals between commas', '2.000,30.000\n5.000,40.000', SI],
  ['a comma and a space', '2, 30\n5, 40', SI],
])('reads %s', (_, data, layout) => expect(read(data, layout)).toEqual({ curve: CURVE, warnings: [] }));

it.each([
  ['2 30\n5 40', {}, 'the file states none'],
  ['Roof drift,V (N)\n2,30\n5,40', { height: 3 }, 'the heading "Roof drift" gives none'],
  ['d (m),V (N)\n2,30\n5,40', { height: 3 }, 'height: expected none'],
  ['d (m),V (N),W (kN)\n2,30,1\n5,40,1', { shearColumn: [2, 3] }, '"W (kN)" contradicts the unit N'],
  ['d (m),V (N),W (N)\n2,30,1\n5,40,1', {}, 'shearColumn: expected the heading or number'],
  ['Time,Disp\n1,2\n2,5', SI, 'shearColumn: expected the heading or number'],
  ['2 30\n5 40', { ...SI, displacementColumn: 1, shearColumn: 1 }, 'among 2 columns without headings'],
  [
    'a,a,V\n1,2,30\n2,5,40',
    { ...SI, displacementColumn: 'a' },
    'found several for "a" among 1 "a", 2 "a", 3 "V"',
  ],
  ['c,d,V\nx,2,30\nx,5,40', { ...SI, displacementColumn: 1 }, 'found none for 1'],
  ['d;V\n2;1,500\n5;2,350', SI, 'line 2: "1,500" may be a decimal'],
  ['2.5x\n2 30\n5 40', SI, 'line 1: expected headings or a row'],
  ['only\nwords', SI, 'rows of numbers, found none'],
  ['2 0\n5 0', SI, 'a point beyond the origin'],
])('refuses %j', (data, layout, words) =>
  expect(() => read(data, layout)).toFailWith('invalid-input', words),
);

it('lists the first twelve headings, and reads at most 100000 rows', () => {
  const wide = text([[...'abcdefghijklm'], Array(13).fill(1), Array(13).fill(2)]);
  expect(() => read(wide, SI)).toFailWith('invalid-input', /12 "l"$/);
  expect(() => read('1\n'.repeat(101001), SI)).toFailWith(
    'limit-exceeded',
    'at most 100000 rows, found 101001',
  );
});

describe('a step that dwarfs all before it', () => {
  /** Rows on a line, but for one that is `factor` times the row before in one column. */
  function kept(count, row, factor, axis) {
    const rows = Array.from({ length: count }, (_, i) => [(i + 1) / 1024, (i + 1) / 8]);
    rows[row][axis] = factor * rows[row - 1][axis];
    return !messages(read(text(rows), SI)).some((message) => message.includes('diverged'));
  }

  it.each([
    [11, 10, 10],
    [10, 9, 1e4],
    [21, 16, 10],
    [21, 15, 1e4],
    [21, 10, 1e4],
    [4, 3, 1e4],
  ])('of %s rows, row %s has diverged beyond %s times', (count, row, factor) => {
    for (const axis of [0, 1])
      expect([kept(count, row, factor, axis), kept(count, row, -1.01 * factor, axis)]).toEqual([true, false]);
  });

  it('is kept early in the push', () =>
    expect([kept(21, 9, 1e5, 1), kept(3, 2, 1e5, 1)]).toEqual([true, true]));

  it('is counted with the rows of nan, in the first warning', () =>
    expect(messages(read('-1 10\n-2 20\n-3 25\n-4 1e9\nnan nan\ninf nan', SI))).toEqual([
      'file: the analysis diverged, so 3 rows at the end went unused; the curve ends at 3 m.',
      expect.stringContaining('negative'),
    ]));
});

describe('recorders', () => {
  const join = (data, base, layout) => readPushover({ data, reactions: { data: base }, ...SI, ...layout });

  it('give the columns that are chosen', () =>
    expect(
      join('0.1 9 2\n0.2 9 5', '0.1 -10 7 -20\n0.2 -15 7 -25', {
        displacementColumn: 3,
        shearColumn: [2, 4],
      }),
    ).toEqual({
      curve: CURVE,
      warnings: [],
    }));

  it('lose a row of nan in either', () => {
    const [roof, base] = ['0.1 2\n0.2 5\n0.3 ', '0.1 -30\n0.2 -40\n0.3 '];
    for (const found of [join(`${roof}6`, `${base}nan`), join(`${roof}nan`, `${base}-45`)])
      expect([found.curve, messages(found)]).toEqual([CURVE, [expect.stringContaining('1 row at the end')]]);
  });

  it('share their pseudo-time to 0.01 %', () => {
    expect(join('-20 2\n-30 5', '-20.0019 -30\n-30 -40').curve).toEqual(CURVE);
    expect(() => join('20 2\n30 5', '20.0021 -30\n30 -40')).toFailWith(
      'invalid-input',
      'line 1: expected the same pseudo-time',
    );
    expect(() => join('1 2\n2 5', '1 -30\n2 -40', { time: false })).toFailWith(
      'invalid-input',
      'start with the same column',
    );
  });

  it('never take the pseudo-time for values', () => {
    for (const layout of [{ displacementColumn: 1 }, { shearColumn: [1, 2] }])
      expect(() => join('3 2\n4 5', '3 -30\n4 -40', layout)).toFailWith(
        'invalid-input',
        'found the pseudo-time',
      );
    expect(() => join('3 2\n4 5', '3\n4')).toFailWith('invalid-input', 'found the pseudo-time');
    expect(() => join('3 2 1\n4 5 1', '3 -30\n4 -40')).toFailWith('invalid-input', 'has 2 of values');
  });

  it('are refused, from ten rows on, if they start above half their peak', () => {
    const run = (count, first) => () => {
      const steps = Array.from({ length: count }, (_, i) => i + 2);
      const shears = steps
        .map((step) => -100 + 2 * (count - step))
        .with(0, first)
        .with(-1, -400);
      return join(text(steps.map((step) => [step, step])), text(steps.map((step, i) => [step, shears[i]])));
    };
    expect(run(10, -51)).toFailWith('invalid-input', 'over half their peak');
    expect(run(10, -50)).not.toThrow();
    expect(run(9, -51)).not.toThrow();
  });

  it('start again after a gravity stage, which ends at time 1 with next to no shear', () => {
    const first = (time, shear) => {
      const found = join(`${time} 1\n0.3 3\n0.4 6\n0.5 7`, `${time} ${shear}\n0.3 -30\n0.4 -40\n0.5 -41`);
      return [...found.curve[1], /what gravity left/.test(messages(found).join())];
    };
    expect([first(1, -0.039), first(1.00000095, 0.039)]).toEqual(Array(2).fill([2, 30, false]));
    // Otherwise only the slopes show where the push starts.
    expect([first(1, -0.041), first(0.99999895, -0.039)]).toEqual(Array(2).fill([2, 30, true]));
  });
});
