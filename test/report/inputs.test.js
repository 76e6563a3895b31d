import { readFileSync } from 'node:fs';
import { parseHTML } from 'linkedom';
import { expect, it } from 'vitest';
import { showingUnits } from '../../bindings/common/shown-units.js';
import { readStudy, studyJsonSchema } from '../../bindings/index.js';
import { markup } from '../../bindings/report/html.js';
import { describe as listed } from '../../bindings/report/inputs/listing.js';
import { structureContent } from '../../bindings/report/inputs/structures.js';
import { unitAt } from '../../bindings/report/inputs/units.js';
import { describeInCi } from '../support/needs.js';

function printed(example) {
  const study = readStudy({ data: readFileSync(new URL(`../../examples/${example}.yaml`, import.meta.url)) });
  const html = showingUnits(study.units, () => markup`${structureContent(study.structures[0], false)}`.text);
  const { document } = parseHTML(`<html><body>${html.replace(/<\/t[dh]>/g, '|$&')}</body></html>`);
  return document.body.textContent;
}

it('prints a steel frame in the units in which it was written', () => {
  const text = printed('nine-storey');
  for (const input of [
    'bays = 30, 30, 30, 30, 30 ft',
    'elastic modulus = 29000 ksi',
    'beam = 0.85 kip/ft; joints = 22, 32, 32, 32, 32, 22 kip',
    '(bay = 5; pin = right)',
    'yield stress = 49.2 ksi',
    'type = lignos-krawinkler',
    'unbraced length = 10 ft',
    '4–5|W14x370|',
    '3–6|W36x135|',
    'demand = 4 % drift',
  ])
    expect(text).toContain(input);
});

it('prints the bars and hoops of a concrete section, and a capacity curve', () => {
  expect(printed('concrete-frame')).toMatch(
    /depth = 550 mm.*\(count = 4; diameter = 18 mm; depth = 45 mm\).*strength = 28 MPa.*spacing = 100 mm.*haselton/s,
  );
  expect(printed('study')).toMatch(/weight = 8000 kN.*\(cm, kN\)\|\(0, 0\), \(2\.5, 1500\), .*\(42, 1000\)/s);
});

it('says where it cuts a long list, and prints a key that it has never seen', () => {
  expect(listed({ rates: new Array(503).fill(1) })).toMatch(
    /1, 1, and 3 more in result\.json, all in 1\/yr$/,
  );
  expect(listed({ newKey: 1.25, inner: { isOn: true } })).toBe('new key = 1.25. Inner: is on = yes');
});

it("gives no unit to a part's share of the stiffness", () => {
  expect(listed({ stiffness: 2e6, parts: [{ stiffness: 0.4 }] })).toBe(
    'stiffness = 2 kN/mm; parts = (stiffness = 0.4)',
  );
});

describeInCi('the list of inputs', () => {
  it('knows the unit of every quantity that a study can hold, and gives none to a ratio', () => {
    const schema = studyJsonSchema();
    // These are printed with their units beside them, or are files that a result no longer names.
    const apart = /^(curve|curveFile|sourceFiles|officialFiles|officialCurves)$/;
    const [missing, seen] = [new Set(), new Set()];
    const walk = (node, path) => {
      if (typeof node !== 'object' || node === null || path.some((key) => apart.test(key))) return;
      if (/a number in /.test(node.title)) (unitAt(path) ? seen : missing).add(path.slice(-2).join('.'));
      if (/text in % or/.test(node.title)) expect(unitAt(path), path.join('.')).toBeUndefined();
      if (node.$ref && path.length < 12)
        walk(
          node.$ref
            .split('/')
            .slice(1)
            .reduce((inner, key) => inner[key], schema),
          path,
        );
      for (const [key, inner] of Object.entries(node.properties ?? {})) walk(inner, [...path, key]);
      for (const key of ['items', 'anyOf', 'oneOf', 'allOf'])
        for (const inner of [node[key]].flat()) walk(inner, path);
    };
    walk(schema, []);
    expect([...missing]).toEqual([]);
    expect(seen).toContain('hinge.yieldMoment');
  });
});
