import { basename } from 'node:path';
import { runPlan } from '../../batch/plans.js';
import type { RunControl } from '../../batch/progress.js';
import { NearfaultError } from '../../common/errors.js';
import { counted, percent } from '../../common/format.js';
import { planRefit, type RefitRatiosOptions } from '../../calibration/refit.js';
import { isFitFile } from '../../demand/models/fitted.js';
import { FORMS } from '../../demand/models/forms.js';
import { coefficientTable } from '../../report/tables/calibration.js';
import { printable } from '../../report/html.js';
import { jsonText } from '../../report/json.js';
import { textTable } from '../../report/tables/table.js';
import { measureMotions, withMotions, type MeasureFlags, type Motions } from '../calibration.js';
import { besideResults, checkNewOutput, saveOutput } from '../files/outputs.js';
import { print, type OutputFlags } from '../output.js';
import { plot, type PlotFlags } from '../plot.js';

type Flags = OutputFlags &
  PlotFlags &
  MeasureFlags &
  Omit<RefitRatiosOptions, 'data'> & { out?: string; force?: boolean };

async function fitMotions(suite: Motions, flags: Flags, control: RunControl): Promise<void> {
  const {
    form,
    group,
    bootstrap,
    seed,
    vs30,
    out,
    name = out && basename(out).replace(/\.json$/i, ''),
  } = flags;
  const { data, warnings } = await runPlan(
    measureMotions(suite, flags, FORMS[form].published.normalisedBy !== null),
    control,
  );
  const { warnings: own, ...refit } = await runPlan(
    planRefit({ data, form, name, group, bootstrap, seed, vs30 }),
    control,
  );
  const { fit } = refit;
  await plot(flags, async () => [(await import('../../report/figures/calibration.js')).refitFigure(refit)]);
  const saved =
    fit.converged && out !== undefined && (await besideResults(() => saveOutput(out, jsonText(fit), 'none')));
  const verdict = fit.converged
    ? `Fitted to ${counted(fit.records, 'motion')}, within ${percent(fit.rmsError)} in root mean square.${saved ? ` Saved as ${printable(saved)}.` : ''}`
    : 'THE FIT DID NOT CONVERGE. These coefficients are not to be used, and nothing was saved.';
  await print(flags, {
    json: refit,
    table: () => coefficientTable(fit),
    text: () => `${textTable(coefficientTable(fit))}\n${verdict}\n`,
    warnings: [...warnings, ...own],
  });
  if (!fit.converged) process.exitCode = 1;
}

export function run(files: string[], flags: Flags): Promise<void> {
  const { out } = flags;
  if (out !== undefined && !isFitFile(out))
    throw new NearfaultError('invalid-input', `--out: expected a name that ends in .json, found ${out}`);
  if (out !== undefined) checkNewOutput(out);
  return withMotions(files, flags, (suite, control) => fitMotions(suite, flags, control));
}
