import { expect, it } from 'vitest';
import { parse } from 'yaml';
import {
  classifyPulse,
  incrementalAnalysis,
  oscillatorResponses,
  readRecords,
  responseSpectrum,
} from '../../../bindings/index.js';
import { workspace } from '../../support/cli.js';
import { at2Text, pulseRecord } from '../../support/motions.js';
import { eventually } from '../support.js';

const PULSE = pulseRecord(2);
/** A tilt of the sensor adds 0.002 g, so the velocity drifts by 1.96 cm/s in each second. */
const TILTED = { ...PULSE, acceleration: PULSE.acceleration.map((value) => value + 0.002) };
const SECONDS = PULSE.dt * (PULSE.acceleration.length - 1);

const readOne = (data) => readRecords({ name: 'saved', data: String(data) }).records[0];
const threeDigits = (value) => Number(value.toPrecision(3));

async function playFrameByKeys({ page, reading, field, button }) {
  await page.getByRole('radio', { name: 'Frame', exact: true }).check();
  const filled = () => page.locator('.stage circle:not([fill="#fff"])').count();
  const state = () => page.locator('#frame-state').innerText();
  const time = async () => Number(await field('Time').inputValue());

  await field('Time').press('Home');
  await eventually(state).toBe('Roof 0 cm · drift 0.00 % · 0 of 42 hinges yielded');
  await button('First yield').press('Enter');
  await eventually(filled).toBeGreaterThan(0);
  const [first, start] = [await filled(), await time()];
  await button('Play').press('Space');
  await eventually(time).toBeGreaterThan(start);
  await button('Pause').press('Space');
  await button('Largest drift').press('Enter');
  const drift = async () => Number(/drift (\S+)/.exec(await state())[1]);
  await eventually(drift).toBeCloseTo(Number(await reading('Largest storey drift')), 1);
  await field('Time').press('End');
  await eventually(filled).toBeGreaterThan(first);
  expect(await state()).toContain(`${await filled()} of 42 hinges yielded`);
  expect(
    await page
      .locator('.cursor')
      .first()
      .evaluate(({ style }) => style.left),
  ).toBe('100%');
}

async function matchSpectrum({ page, reading, type, button, field }) {
  await page.getByRole('radio', { name: 'Match', exact: true }).check();
  await type('Shortest period (s)', '1.5');
  await type('Longest period (s)', '2.2');
  await button('Match the record').click();
  expect(Number(await reading('Largest misfit'))).toBeLessThan(7);
  await type('ag on rock (g)', '0.4');
  await eventually(() => button('Use it in place of the original').count()).toBe(0);
  await field('Target spectrum').selectOption("The site's hazard");
  await button('Match the record').click();
  await page.getByText(/The target is the near-source Sa of \d+ years/).waitFor();
}

export function labFlows(open) {
  it("does the student's job: one record, from its measures to an IDA capacity, a saved chart and a frame that moves", async () => {
    const { path } = workspace({ 'quake.AT2': at2Text(TILTED) });
    const bench = await open({ tab: 'records' });
    const { page, drop, reading, figure, field, type, button, download, saved, errorOf } = bench;
    const tool = (name) => page.getByRole('radio', { name, exact: true }).check();
    const number = async (label) => Number(await reading(label));

    expect(await reading('Verdict')).toBe('Pulse');
    await page.getByRole('radio', { name: 'Example, ordinary H1' }).check();
    await eventually(() => reading('Verdict')).toBe('No pulse');

    await drop(path('quake.AT2'));
    await page.getByRole('heading', { name: 'quake.AT2' }).waitFor();
    expect(await number('PGA')).toBe(threeDigits(Math.max(...TILTED.acceleration.map(Math.abs))));
    await page.getByText('It may need a baseline correction').waitFor();

    await tool('Spectra');
    await type('Dampings (%)', '2, 200');
    await eventually(() => errorOf('Dampings (%)')).toBe('Expected up to 6 numbers from 0 to 90.');
    expect(await figure('Acceleration spectrum').count()).toBe(0);
    await type('Dampings (%)', '5, 20');
    await figure('Acceleration spectrum').getByText('20 % damping').waitFor();
    const spectrum = String(await download('Save Acceleration spectrum as CSV'));
    const { psa } = responseSpectrum({ record: TILTED, periods: [1], damping: 0.2 });
    expect(spectrum).toContain('Series,Period (s),Pseudo-acceleration (g)\n');
    expect(Number(/^20 % damping,1,(.*)$/m.exec(spectrum)[1])).toBeCloseTo(psa[0], 6);
    await field('Held constant').selectOption('Strength ratio R');
    await button('Compute the inelastic spectra').click();
    await figure('Ductility demand').getByText('R = 4').waitFor();
    await figure('Fourier amplitude').waitFor();

    await tool('Filter');
    await field('Baseline').selectOption('Constant');
    await type('High-pass (Hz)', '0.05');
    await page.getByText('beyond about 16 s').waitFor();
    await page.getByText(`was ${threeDigits(0.002 * 980.665 * SECONDS)}`).waitFor();
    const processed = readOne(await download('Save the preview as AT2'));
    expect(processed.processing.join()).toMatch(/baseline of order 0.*high-pass 0.05 Hz/);
    // The pulse's own peak, that of 50 (1 + cos(x/2)) sin x, is back.
    expect(await number('PGV')).toBeCloseTo(86.9, 0);
    expect(await number('Final velocity')).toBeCloseTo(0, 1);
    await tool('Oscillator');
    await page.getByText('as given').waitFor();
    await tool('Filter');
    await button('Use it in place of the original').click();
    await page.getByRole('heading', { name: 'processed-quake.AT2' }).waitFor();
    expect(parse(await saved()).records).toEqual({
      files: ['quake.AT2', 'processed-quake.AT2'],
      exclude: ['quake.AT2'],
    });
    expect(await reading('Verdict')).toBe('Pulse');
    expect(await number('PGV')).toBeCloseTo(86.9, 0);
    const { pulsePeriod } = classifyPulse({ record: processed });
    expect(await number('Pulse period')).toBe(threeDigits(pulsePeriod));
    for (const title of [
      'Ground motion',
      'Acceleration spectrum',
      'Displacement spectrum',
      'Extracted pulse',
    ])
      expect(await figure(title).count(), title).toBe(1);

    await tool('Oscillator');
    const loops = [];
    const expectResponse = async (period, yieldSa, rule) => {
      const oscillator = { period, yieldSa, hysteresis: { type: rule, hardening: 0.03 } };
      const [{ peakDisplacement }] = oscillatorResponses({ record: processed, oscillators: [oscillator] });
      await eventually(async () =>
        Math.abs((await number('Peak displacement')) / (100 * peakDisplacement) - 1),
      ).toBeLessThan(0.006);
      const loop = () => figure('Hysteresis loop').innerHTML();
      await eventually(async () => loops.includes(await loop())).toBe(false);
      loops.push(await loop());
      return oscillator;
    };
    await expectResponse(1, 0.2, 'bilinear');
    await field('Period').fill('1.95');
    await field('Period').press('ArrowRight');
    await field('Yield strength').fill('0.08');
    await field('Hysteresis').selectOption('pinching');
    await expectResponse(2, 0.08, 'pinching');
    await field('Hysteresis').selectOption('bilinear');
    await type('Period (s)', '0.83');
    await type('Yield strength (g)', '0.15');
    const oscillator = await expectResponse(0.83, 0.15, 'bilinear');

    await tool('IDA');
    await page.getByText('never loses its strength').waitFor();
    await type('Ductility at cap', '4');
    await button('Run the IDA').click();
    Object.assign(oscillator.hysteresis, { cappingDuctility: 4, postCapSlope: -0.1 });
    const [{ collapseSa }] = incrementalAnalysis({ oscillator, records: [processed] }).records;
    expect(await number('Collapse capacity, Sa(0.83 s)')).toBe(threeDigits(collapseSa));
    expect(await page.getByText(/Median|Dispersion/).count()).toBe(0);
    expect(String(await download('Save IDA as SVG'))).toContain('processed-quake.AT2');

    await page.getByRole('radio', { name: /^quake.AT2/ }).check();
    await eventually(() => figure('IDA').count()).toBe(0);

    // On the same page, since opening one costs more than these do.
    await playFrameByKeys(bench);
    await matchSpectrum(bench);
  });
}
