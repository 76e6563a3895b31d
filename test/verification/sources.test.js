// Reruns the second implementations that the cases of `verify` name.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { verify } from '../../bindings/index.js';
import { LN_MEDIAN, SIGMA } from '../../bindings/verification/inputs.js';
import { ordinaryMotion } from './sources/one-earthquake.js';

const FOLDER = 'test/verification/sources/';
const locate = (path) => new URL(`../../${path}`, import.meta.url);
const files = readdirSync(locate(FOLDER)).flatMap((name) => (name.endsWith('.js') ? FOLDER + name : []));
const cases = verify().cases.filter(({ basis }) => basis === 'second-implementation');

it('has a program for every case that rests on one', () => {
  expect(cases).not.toEqual([]);
  expect(cases.filter(({ source, error }) => error || !files.includes(source))).toEqual([]);
});

it.each(files)('%s answers the cases that name it, and no others', async (file) => {
  const { answers = () => ({}) } = await import(/* @vite-ignore */ locate(file).href);
  const given = new Map(
    Object.entries(answers()).flatMap(([method, values]) =>
      Object.entries(values).map(([name, value]) => [`${method}: ${name}`, value]),
    ),
  );
  const own = cases.filter(({ source }) => source === file);
  expect(own.map(({ method, name }) => `${method}: ${name}`).sort()).toEqual([...given.keys()].sort());
  for (const { method, name, expected, tolerance } of own) {
    const answer = given.get(`${method}: ${name}`);
    // Expected values are rounded.
    expect
      .soft(Math.abs(expected - answer), `${method}: ${name} is ${answer}, but the case expects ${expected}`)
      .toBeLessThanOrEqual(tolerance / 10);
  }
});

it('keeps the programs clear of the code under test, and of any package', () => {
  const reached = new Set(files.map((file) => locate(file).href));
  for (const url of reached) {
    expect(url.startsWith(locate('test/').href), url).toBe(true);
    for (const [, path] of readFileSync(new URL(url), 'utf8').matchAll(/(?:from |import ?\(?)'([^']+)'/g)) {
      expect(path, url).toMatch(/^(\.|node:)/);
      if (path.startsWith('.')) reached.add(new URL(path, url).href);
    }
  }
});

it('gives the median and σ that the closed forms for one earthquake start from', () => {
  expect(ordinaryMotion(1)).toEqual([expect.closeTo(LN_MEDIAN, 13), SIGMA]);
});
