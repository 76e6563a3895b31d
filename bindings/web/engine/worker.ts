import { NearfaultError } from '../../common/errors.js';
import { setShownUnits } from '../../common/shown-units.js';
import { setFiguresLive } from '../../report/figures/chart/live.js';
import { analyse, answerView, collapseView, resultFiles, zipFiles } from './analysis.js';
import { codeSpectraView, verdictView } from './checks.js';
import { filmView } from './lab/film.js';
import { idaView } from './lab/ida.js';
import { oscillatorView } from './lab/oscillator.js';
import { matchView } from './lab/match.js';
import { processView } from './lab/process.js';
import { elasticView, fourierView, inelasticView } from './lab/spectra.js';
import { mapShading } from './plan.js';
import type { Failure, Reply, Request } from './protocol.js';
import { exampleRecords, readSource, recordView, verdicts } from './records.js';
import { siteDetails, siteView } from './site.js';
import { structureView } from './structure.js';
import { buildSuite, mceView, suiteDownloads, suiteView } from './suite.js';

/** Each takes its options, and perhaps a function by which to report before it has finished. */
const QUERIES = {
  readSource,
  exampleRecords,
  verdicts,
  recordView,
  elasticView,
  inelasticView,
  fourierView,
  processView,
  matchView,
  oscillatorView,
  filmView,
  idaView,
  mapShading,
  siteView,
  siteDetails,
  structureView,
  analyse,
  collapseView,
  answerView,
  verdictView,
  codeSpectraView,
  buildSuite,
  suiteView,
  suiteDownloads,
  mceView,
  resultFiles,
  zipFiles,
};

export type Queries = typeof QUERIES;

function describeFailure(error: unknown): Failure {
  if (error instanceof NearfaultError) return { code: error.code, message: error.message };
  return { code: 'executor-failed', message: `nearfault itself failed: ${String(error)}` };
}

const reply = (message: Reply): void => postMessage(message);

setFiguresLive(true);

addEventListener('message', async ({ data: { id, name, options, units } }: MessageEvent<Request>) => {
  setShownUnits(units);
  const query = QUERIES[name as keyof Queries] as (
    options: unknown,
    report: (interim: unknown) => void,
  ) => unknown;
  try {
    reply({ id, value: await query(options, (interim) => reply({ id, interim })) });
  } catch (error) {
    reply({ id, failure: describeFailure(error) });
  }
});
