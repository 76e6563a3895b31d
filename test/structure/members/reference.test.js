import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { frameModes, framePushover, frameResponse, readStudy } from '../../../bindings/index.js';
import { cycleCantilever } from '../../../bindings/verification/cases/sections.js';
import { close, worstGap } from '../../support/close.js';
import { describeInCi } from '../../support/needs.js';
import { describeWithShared, shared, sharedCsv, sharedJson, sharedRecord } from '../../support/shared.js';

const FOLDER = 'reference/opensees/members';
const NAMES = ['steel', 'concrete'];
const reference = (name) => sharedJson(`${FOLDER}/${name}-frame.json`);

function checkRun(name, index) {
  const { frame, runs } = reference(name);
  const { record: path, scale, ...expected } = runs[index];
  const given = sharedRecord(path);
  const acceleration = new Float64Array(given.acceleration.length + Math.round(2 / given.dt));
  acceleration.set(given.acceleration);
  const response = frameResponse({ frame, record: { ...given, acceleration }, scale, history: true });
  const { displacements, energyError } = response.history;
  expect(response.peakDrifts).toEqual(close(expected.peakDrifts, 0.005));
  expect(response.peakDisplacement).toEqual(close(expected.peakRoof, 0.005));
  expect(energyError).toBeLessThan(1e-9);
  const end = displacements.map((floor) => floor[acceleration.length - 1]);
  frame.storeys.forEach(({ height }, i) =>
    expect(Math.abs((end[i] - (end[i - 1] ?? 0)) / height - expected.endDrifts[i])).toBeLessThan(3e-4),
  );
  const largest = (items) =>
    frame.storeys.map((_, i) =>
      Math.max(...items.filter(({ storey }) => storey === i + 1).map(({ peakRotation }) => peakRotation)),
    );
  if (expected.peakHingeRotations) {
    expect(largest(response.hinges)).toEqual(close(expected.peakHingeRotations, 0.02));
    expect(largest(response.panels)).toEqual(close(expected.peakPanelRotations, 0.02));
  }
  if (index > 0) return;
  const rows = sharedCsv(`${FOLDER}/roof-history.csv`);
  const roof = rows.map(({ time }) => displacements.at(-1)[Math.round(time / given.dt)]);
  expect(
    worstGap(
      roof,
      rows.map((row) => row[name]),
    ),
  ).toBeLessThan(0.005);
}

describeWithShared('fibre frames against OpenSees', () => {
  it.each(NAMES)('cycles the %s cantilever', (name) => {
    const { cantilevers, sections } = sharedJson(`${FOLDER}/components.json`);
    const { section, length, compression } = cantilevers[name];
    const rows = sharedCsv(`${FOLDER}/cantilevers.csv`).filter(({ cantilever }) => cantilever === name);
    const found = cycleCantilever(
      sections[section],
      length,
      compression,
      rows.map(({ sway }) => sway),
    );
    for (const key of ['shear', 'lift', 'rotation'])
      expect(
        worstGap(
          found.map((row) => row[key]),
          rows.map((row) => row[key]),
        ),
        key,
      ).toBeLessThan(1e-3);
  });

  it.each(NAMES)("has the periods, gravity forces and pushover of the study's %s frame", (name) => {
    const { structures } = readStudy({ data: readFileSync(shared('studies/member-frames.yaml')) });
    const { frame } = structures.find((structure) => structure.name === name);
    const { periods, mode1, gravity, pushover, panels = [] } = reference(name);
    const modes = frameModes({ frame });
    expect([modes.periods, modes.modes[0].shape]).toEqual(close([periods, mode1], 1e-5));
    expect(modes.gravity).toMatchObject(close(gravity, 1e-4));
    const pushed = framePushover({ frame, roofDrift: 0.05 });
    const shears = pushover.curve.map(
      ([roof]) => pushed.curve.find(([own]) => Math.abs(own - roof) < 1e-6)[1],
    );
    expect(
      worstGap(
        shears,
        pushover.curve.map(([, shear]) => shear),
      ),
    ).toBeLessThan(1e-3);
    expect(pushed.drifts.at(-1)).toEqual(close(pushover.lastDrifts, 1e-3));
    for (const { storey, yieldRotation } of panels)
      expect(pushed.panels.find((panel) => panel.storey === storey).yieldRotation).toEqual(
        close(yieldRotation, 1e-6),
      );
  });

  it.each(NAMES)('follows the %s frame through its first record', (name) => checkRun(name, 0));

  describeInCi('its other records', () => {
    it.each([
      ['steel', 1],
      ['steel', 2],
      ['concrete', 1],
    ])('%s, %i', checkRun);
  });
});
