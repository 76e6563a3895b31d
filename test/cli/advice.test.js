import { describe, expect, it } from 'vitest';
import { otherKind } from '../../bindings/cli/advice/file-kinds.js';
import { openQuakeCsv } from '../../bindings/index.js';
import { nrml, SIMPLE_FAULT } from '../hazard/samples.js';
import { workspace } from '../support/cli.js';
import { at2Text, noise } from '../support/motions.js';
import { smallStudy } from '../support/studies.js';

const RECORD = at2Text(noise(1));
const BARE = Array.from(noise(2).acceleration).join('\n');
const site = { lon: 13, lat: 42, vs30: 400 };

describe('the kind of a file', () => {
  it.each([
    ['study', 'records', '# Ours\nversion: 1\nsite: { x: 1, y: 2, vs30: 400 }'],
    ['study', 'records', smallStudy()],
    ['records', 'study', RECORD],
    ['records', 'study', BARE],
    ['records', 'pushover', RECORD],
    ['pushover', 'records', 'd (mm),V (kN)\n0,0\n10,900\n40,1200\n'],
    ['spectrum', 'study', 'T [s];Se [g]\n0,1;0,5\n1;0,3'],
    ['spectrum', 'study', { status: 'success', response: { data: { sds: 1 } } }],
    ['faults', 'study', { type: 'FeatureCollection', features: [] }],
    ['faults', 'records', nrml(SIMPLE_FAULT)],
    ['curves', 'study', { status: 'success', response: [] }],
    ['curves', 'study', openQuakeCsv({ site, measure: 1, levels: [0.1, 1], rates: [0.1, 1e-4] }).text],
    ['catalogue', 'study', ' PEER Ground Motion Database, Time Series Search Report -- NGA-West2,,\n'],
    ['refit', 'study', { version: 1, form: 'iervolino-2012', coefficients: [] }],
    ['checkpoint', 'study', '{"format":"nearfault-checkpoint","version":1}\n'],
    ['result', 'study', { version: 1, nearfault: '0.1.0', study: smallStudy() }],
    ['result', 'study', '{"version":1,"structures":[],"warnings":[]}'],
    // What may be a faulty file of the right kind keeps the message of its reader.
    [undefined, 'study', smallStudy({ sites: 1 })],
    [undefined, 'study', { ...smallStudy(), warnings: [] }],
    [undefined, 'study', 'Some notes.'],
    [undefined, 'records', RECORD.slice(0, 900)],
    [undefined, 'records', `site: Our yard\n${BARE}`],
    [undefined, 'pushover', BARE],
  ])('is %s, in place of %s (%#)', (kind, expected, content) => {
    expect(otherKind(workspace({ given: content }).path('given'), expected)).toBe(kind);
  });

  it('is told of folders, and not of what is missing', () => {
    const { path } = workspace({ 'in/a.AT2': RECORD, 'out/result.json': '{}' });
    expect(['in', 'out', 'none'].map((name) => otherKind(path(name), 'study'))).toEqual([
      'records',
      'result',
      undefined,
    ]);
  });
});

describe('the wrong kind of input', () => {
  const oscillators = { version: 1, structures: [{ name: 'a', oscillator: { period: 1, yieldSa: 0.2 } }] };
  const files = { 'a.AT2': RECORD, 'a $b.AT2': RECORD, 's.json': oscillators };

  it.each([
    [['ida', 'a.AT2'], 2, /^error: a\.AT2 holds records, .* nearfault ida STUDY --records a\.AT2, .*\n$/],
    [['spectrum', 's.json'], 2, /^error: s\.json is a study, .* nearfault assess s\.json\n$/],
    [['hazard', 's.json'], 2, /^error: .*"site".* suits the commands respond, ida\n$/],
    [['assess', 's.json', 'a $b.AT2'], 2, /too many arguments.*\n.* nearfault assess STUDY --records FILE,/],
    [['info', 'a.AT2', 's.json'], 1, /\ns\.json is a study, .* nearfault assess s\.json\n$/],
  ])('%j names the right command', (args, status, message) => {
    expect(workspace(files).run(...args)).toMatchObject({ status, stderr: expect.stringMatching(message) });
  });
});
