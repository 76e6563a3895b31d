import { expect, it } from 'vitest';
import { frameModes, framePushover, frameResponse } from '../../../bindings/index.js';
import { interpolate } from '../../../bindings/numerics/interpolate.js';
import { buildSubject } from '../../../bindings/risk/subject.js';
import { frameSchema } from '../../../bindings/structure/frame/schema.js';
import { expectWithin, referenceFrame, VARIANTS } from '../../support/frames.js';
import { describeWithShared, sharedCsv, sharedJson, sharedRecord } from '../../support/shared.js';

describeWithShared('frames against OpenSees', () => {
  it("gives the periods and drifts of Yazgan's elastic frames", () => {
    for (const { N, rho, floor_mass, periods, mode1, response } of sharedJson(
      'reference/opensees/elastic-frames.json',
    ).frames) {
      const frame = { type: 'idealised', storeyCount: N, stiffnessRatio: rho };
      const found = frameModes({ frame });
      expectWithin(found.periods, periods, 1e-6);
      expectWithin([...found.modes[0].shape, found.masses[0]], [...mode1, floor_mass], 1e-5);
      for (const { record, storey_drifts, peak_roof } of response) {
        const { peakDrifts, peakDisplacement } = frameResponse({ frame, record: sharedRecord(record) });
        expectWithin([...peakDrifts, peakDisplacement], [...storey_drifts, peak_roof], 0.002);
      }
    }
  });

  it('gives the periods of the five-storey frame, with and without P-Delta', () => {
    const model = sharedJson('reference/opensees/frame5-model.json');
    for (const variant of VARIANTS) {
      const frame = referenceFrame(variant);
      expectWithin(frameModes({ frame }).periods, model.periods, 1e-5);
      expectWithin(frameModes({ frame: { ...frame, pDelta: false } }).periods, model.periods_no_pdelta, 1e-5);
    }
  });

  it.each(['bilinear', 'imk', 'sc'])('gives the pushover of the %s frame', (variant) => {
    const rows = sharedCsv('reference/opensees/frame5-pushover.csv').filter((row) => row.variant === variant);
    const { curve, drifts } = framePushover({ frame: referenceFrame(variant) });
    const along = (values) =>
      rows.map((row) =>
        interpolate(
          curve.map(([roof]) => roof),
          values,
          16.8 * row.roof_drift,
        ),
      );
    expect(rows).toHaveLength(80);
    expectWithin(
      along(curve.map(([, shear]) => shear)),
      rows.map((row) => row.base_shear),
      0.001,
    );
    expectWithin(
      along(drifts.map((row) => row[1])),
      rows.map((row) => row.drift2),
      0.001,
    );
  });

  it.each(VARIANTS)(
    'gives the drifts of the %s frame with default settings, also as IDA runs it',
    (variant) => {
      const runs = sharedJson('reference/opensees/frame5-response.json').runs.filter(
        (run) => run.variant === variant,
      );
      const frame = referenceFrame(variant);
      const subject = buildSubject({ frame: frameSchema.parse(frame) });
      expect(runs).toHaveLength(4);
      for (const { record: path, scale, peak_drift, residual_drift, peak_roof } of runs) {
        const record = sharedRecord(path);
        const { status, peakDrifts, residualDrifts, peakDisplacement } = frameResponse({
          frame,
          record,
          scale,
        });
        expect(status).toBe('completed');
        expectWithin([...peakDrifts, peakDisplacement], [...peak_drift, peak_roof], 0.003);
        residualDrifts.forEach((drift, i) => expect(Math.abs(drift - residual_drift[i])).toBeLessThan(5e-4));
        expectWithin([subject.respond(record, scale).demand], [Math.max(...peak_drift)], 0.01);
      }
    },
  );
});
