import { describe, expect, it } from 'vitest';
import { studyJsonSchema } from '../../bindings/index.js';
import { checkStudy } from '../../bindings/web/document/check.js';
import { withValue } from '../../bindings/web/document/content.js';
import { addHazardFiles, hazardFileKind } from '../../bindings/web/document/hazard-files.js';
import { NEW_SITES, NEW_STRUCTURES, newFault } from '../../bindings/web/document/templates.js';
import { canShareCollapse, withFittingCollapse } from '../../bindings/web/form/collapse.js';
import { findAlternative, listAlternatives, shapeAt } from '../../bindings/web/form/shapes.js';
import { startForm } from '../../bindings/web/form/starts.js';
import { changesToSet, heldValue, removal, resolvedPath } from '../../bindings/web/form/values.js';
import { statedDefault, withoutUnit } from '../../bindings/web/form/words.js';
import { moveView, pointAt, shadedBounds } from '../../bindings/web/map/moves.js';
import { branchSet, logicTree, nrml, SIMPLE_FAULT, USGS_FILES } from '../hazard/samples.js';

const errorIn = (study) => checkStudy('s', JSON.stringify(study)).error;
const applied = (content, changes) => changes.reduce((now, change) => withValue(now, ...change), content);
const studyWith = (template) => ({
  version: 1,
  structures: [{ name: 'a', ...NEW_STRUCTURES[template].content }],
});
const FRAME = ['structures', 0, 'frame'];

it('has a control for every key of the published schema', () => {
  const published = new Set();
  const gather = (node, place) => {
    for (const form of node.anyOf ?? node.oneOf ?? []) gather(form, place);
    if (node.items && !Array.isArray(node.items)) gather(node.items, place);
    for (const [key, inner] of Object.entries(node.properties ?? {})) {
      published.add(`${place}.${key}`);
      gather(inner, `${place}.${key}`);
    }
  };
  gather(studyJsonSchema(), '');
  const controlled = new Set();
  const walk = (shape, place) => {
    for (const { form } of shape.forms ? listAlternatives(shape) : []) walk(form, place);
    if (shape.item) walk(shape.item, place);
    for (const [key, inner] of Object.entries(shape.keys ?? {})) {
      controlled.add(`${place}.${key}`);
      walk(inner, `${place}.${key}`);
    }
  };
  walk(shapeAt([]), '');
  expect(published.size).toBeGreaterThan(700);
  expect([...published].filter((place) => !controlled.has(place))).toEqual([]);
});

describe('picking another form', () => {
  function picked(study, path, id) {
    const read = (place) => heldValue(study, place);
    const shape = shapeAt(path, read);
    const next = listAlternatives(shape).find((alternative) => alternative.id === id);
    const value = startForm(next, path, findAlternative(shape, read(path)), read(path));
    return applied(study, changesToSet(study, path, value));
  }
  const withFault = { version: 1, faults: [{ name: 'a', ...newFault(NEW_SITES.km) }] };
  const loops = ['bilinear', 'peak-oriented', 'pinching', 'flag', 'menegotto-pinto'];

  it.each(Object.keys(NEW_STRUCTURES))('starts from a valid %s', (template) =>
    expect(errorIn(studyWith(template))).toBeUndefined(),
  );

  it.each([
    [withFault, ['faults', 0, 'magnitudes'], ['gutenberg-richter', 'characteristic', 'youngs-coppersmith']],
    [studyWith('oscillator'), ['structures', 0, 'oscillator', 'hysteresis'], ['elastic', ...loops]],
    [studyWith('frame'), [...FRAME, 'storeys', 0, 'beam', 'hinge'], ['imk', ...loops]],
    [studyWith('steel'), [...FRAME, 'storeys', 1, 'beam', 'hinge'], ['lignos-krawinkler', 'elastic', 'pin']],
    [studyWith('frame'), [...FRAME, 'storeys', 0, 'beam', 'section'], ['steel-i', 'concrete-rectangle']],
    [studyWith('steel'), FRAME, ['moment', 'shear', 'idealised']],
    [{ version: 1 }, ['hazard', 'groundMotionModel'], ['boore-2014', 'sadigh-1997']],
  ])('keeps study %# valid, from any form to any other', (study, path, ids) => {
    const errors = ids.flatMap((from) =>
      ids.flatMap((to) => (from !== to && errorIn(picked(picked(study, path, from), path, to))) || []),
    );
    expect(errors).toEqual([]);
  });

  it('keeps what both forms share, and asks for a code’s numbers', () => {
    const path = ['static', 'spectrum'];
    const ec8 = { version: 1, static: { spectrum: { type: 'ec8-type-1', ground: 'B', ag: 0.26 } } };
    expect(picked(ec8, path, 'ntc-2018').static.spectrum).toEqual({
      type: 'ntc-2018',
      ground: 'B',
      ag: 0.26,
    });
    expect(picked(ec8, path, 'tbdy-2018').static.spectrum).toEqual({ type: 'tbdy-2018' });
    const hazard = { groundMotionModel: 'boore-2014' };
    expect(picked({ hazard }, ['hazard', 'groundMotionModel'], 'list').hazard.groundMotionModel).toEqual([
      { model: 'boore-2014', weight: 1 },
    ]);
  });
});

describe('a storey', () => {
  const steel = studyWith('steel');
  const beam = [...FRAME, 'storeys', 2, 'beam'];
  const written = (changes) => applied(steel, changes).structures[0].frame.storeys[2].beam;

  it('takes the typical storey’s keys, and stays short while it can', () => {
    expect(heldValue(steel, [...beam, 'section'])).toEqual({
      name: 'W24x76',
      steel: { yieldStress: '380 MPa' },
    });
    expect(written(changesToSet(steel, [...beam, 'section', 'name'], 'W21x62'))).toBe('W21x62');
    expect(written(changesToSet(steel, [...beam, 'pin'], 'left'))).toEqual({
      section: { name: 'W24x76' },
      pin: 'left',
    });
  });

  it('gives up the typical hinge, when asked to or for fibres', () => {
    expect(written([removal(steel, [...beam, 'hinge'])])).toEqual({
      section: { name: 'W24x76' },
      hinge: null,
    });
    const changes = changesToSet(steel, [...beam, 'fibres'], {});
    expect(written(changes)).toMatchObject({ fibres: {}, hinge: null });
    expect(errorIn(applied(steel, changes))).toBeUndefined();
  });

  it('is found in the resolved frame above those that repeat', () => {
    const repeated = withValue(steel, [...FRAME, 'storeys', 0, 'repeat'], 3);
    expect(resolvedPath(repeated, beam)).toEqual([...FRAME, 'storeys', 4, 'beam']);
  });
});

it('never gives a new structure a limit in the measure of another', () => {
  const collapse = { rule: 'demand', limit: 0.3, years: 75, limitStates: [{ name: 'damage', demand: 0.15 }] };
  const [frame, pushover] = [NEW_STRUCTURES.frame.content, NEW_STRUCTURES.pushover.content];
  expect(withFittingCollapse({ collapse, structures: [pushover] }, frame).collapse).toEqual({ years: 75 });
  expect(withFittingCollapse({ collapse, structures: [frame] }, pushover).collapse).toEqual({ years: 75 });
  expect(withFittingCollapse({ collapse }, frame).collapse).toEqual({ years: 75 });
  expect(withFittingCollapse({ collapse, structures: [frame] }, frame)).toBe(frame);
  // A limit that is added later would serve both.
  expect(canShareCollapse({ structures: [pushover] }, frame)).toBe(false);
});

it('leaves the SI unit out of a description, since the label may have another', () => {
  expect(withoutUnit('Of the floor above the storey, kg.', 'kg')).toBe('Of the floor above the storey.');
  expect(withoutUnit("m. By default the flange's.", 'm')).toBe("By default the flange's.");
  expect(withoutUnit('m/s.', 'm/s')).toBeUndefined();
});

it('shows a default that a description states, unless it depends on something', () => {
  const texts = [
    'Km. Default 200.',
    'si, the default, or us.',
    'Default geometric, or arithmetic.',
    'Default 0.16, 0.5 and 0.84.',
  ];
  expect(texts.map((text) => statedDefault(text))).toEqual(['200', 'si', undefined, undefined]);
});

describe('dropped files of the hazard', () => {
  const texts = {
    ...USGS_FILES,
    'tree.xml': logicTree(branchSet('sourceModel', [['a', 'models/a.xml']])),
    'a.xml': nrml(SIMPLE_FAULT),
  };
  const text = (name) => (typeof texts[name] === 'string' ? texts[name] : JSON.stringify(texts[name]));
  const files = new Map(Object.keys(texts).map((name) => [name, new TextEncoder().encode(text(name))]));
  const site = NEW_SITES.degrees;
  const listed = (study, ...sources) =>
    applied(study, addHazardFiles(study, { sources, curves: [] }, files)).sourceFiles;

  it('are told from records', () => {
    const starts = [
      ...['sections.geojson', 'tree.xml', 'curves.json'].map(text),
      '<FDSNStationXML>',
      '0.01,0.2',
    ];
    expect(starts.map(hazardFileKind)).toEqual(['sources', 'sources', 'curves', undefined, undefined]);
  });

  it('join the two USGS files, and count the model of a tree once', () => {
    const joined = [{ file: 'sections.geojson', slipRates: 'slip-rates.geojson' }];
    expect(listed({ site }, 'slip-rates.geojson', 'sections.geojson')).toEqual(joined);
    expect(listed({ site, sourceFiles: joined }, 'sections.geojson', 'slip-rates.geojson')).toEqual(joined);
    expect(listed({ site }, 'a.xml', 'tree.xml')).toEqual(['tree.xml']);
    expect(listed({ site, sourceFiles: ['a.xml'] }, 'tree.xml')).toEqual(['tree.xml']);
  });

  it('are refused where they could give no hazard', () => {
    for (const name of ['sections.geojson', 'slip-rates.geojson'])
      expect(() => listed({ site }, name)).toThrow(`${name} is one of two USGS files`);
    expect(() => listed({ site: NEW_SITES.km }, 'a.xml')).toThrow('Give the site in degrees');
  });
});

it('zooms about the pointer, and places and shades across the date line', () => {
  const view = { centre: [-179.9, 0], kmPerPixel: 1, width: 400, height: 200, geographic: true };
  // 100 km west of the centre is 0.899°.
  expect(pointAt(view, [100, 100])).toEqual([179.201, 0]);
  const closer = moveView(view, [100, 100], [100, 100], 2);
  expect(closer.kmPerPixel).toBe(0.5);
  expect(pointAt(closer, [100, 100])).toEqual([179.201, 0]);
  expect(shadedBounds(view).map((edge) => edge.toFixed(1))).toEqual(['178.3', '-0.9', '181.9', '0.9']);
});
