// What the choice of a suite tells its user, before any matching.
import { expect, it } from 'vitest';
import { runNow } from '../../../bindings/common/jobs/plan.js';
import { validate } from '../../../bindings/common/validate.js';
import { makeBrief } from '../../../bindings/selection/suite/brief.js';
import { selectPairs } from '../../../bindings/selection/suite/select-pairs.js';
import { suiteSchema } from '../../../bindings/selection/suite/settings.js';
import { itHasEdges } from '../../support/ranges.js';
import { madePair } from './library.js';

const PAIRS = [1, 2, 3].flatMap((number) => madePair(number));
const LONE = madePair(4).slice(0, 1);

function select(settings, records = PAIRS) {
  const brief = makeBrief({
    ...validate(suiteSchema, { code: 'asce-7-22', limits: { scale: [0.01, 100] } }),
    target: { sa: () => 0.5, corners: [] },
    range: [1, 1.01],
    count: 2,
    keep: ['RSN1', 'RSN2'],
    ...settings,
  });
  return runNow(selectPairs({ records, metadata: [] }, brief));
}

itHasEdges([
  ['"RSN3" was not in the suite', 'RSN1', 'RSN3', (name) => select({ replace: [name] })],
  [
    'keeps the other pairs, but changes their factors',
    'none',
    'each',
    (match) => select({ match, replace: ['RSN2'] }),
  ],
  ['changes their matching', 'each', 'mean', (match) => select({ match, replace: ['RSN2'] })],
  ['1 component without a partner cannot', 0, 1, (lone) => select({}, [...PAIRS, ...LONE.slice(0, lone)])],
  ['It also has 1 component', 0, 1, (lone) => select({ count: 4 }, [...PAIRS, ...LONE.slice(0, lone)])],
  ['to name one pair of the library, found 3', 'replace', 'keep', (key) => select({ [key]: ['RSN*'] })],
]);

it('counts the pairs that are kept among the usable, and keeps none that replaces one', () => {
  const { library, members } = select({ replace: ['RSN1'] });
  expect([library, members.map(({ kept }) => kept)]).toEqual([{ pairs: 3, usable: 3 }, [false, true]]);
});
