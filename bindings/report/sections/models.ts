// What the closed-form models say of one structure: their spread, the static procedures and the predicted IDA.
import { rounded } from '../../common/format.js';
import { withUnit } from '../../common/shown-units.js';
import type { ModelTarget } from '../../demand/spread.js';
import type { AssessedStructure, AssessedTarget, Assessment } from '../../study/assessment.js';
import { displacementText, displacementWords, fixed, increase } from '../answer.js';
import { predictionFigures } from '../figures/predicted-ida.js';
import { staticFigures } from '../figures/static.js';
import { markup, type Content } from '../html.js';
import { htmlTable, tabulate } from '../tables/table.js';
import { bullets, figures, paragraph } from './layout.js';

function spreadWords(spread: readonly ModelTarget[]): string {
  const range = (branch: ModelTarget['branch'], words: string): string | false => {
    const values = spread.filter((row) => row.branch === branch).map(({ displacement }) => displacement);
    return (
      values.length > 1 &&
      `${displacementText(Math.min(...values))} to ${displacementWords(Math.max(...values))} ${words}`
    );
  };
  const ranges = [range('pulse', 'with a pulse'), range('noPulse', 'without one')].filter(Boolean);
  const opening = ranges.length > 0 ? `The models that apply give ${ranges.join(', and ')}. ` : '';
  return `${opening}Each keeps the Sa and the idealisation of the chosen model. A median lies below its mean, and the models were fitted to different oscillators.`;
}

export function spreadBlock({ spread, estimates }: AssessedTarget): Content {
  // Every model gives 1 for a structure that stays elastic.
  const rows = spread.filter(({ branch }) => (estimates[branch]?.strengthRatio ?? 1) > 1);
  if (rows.length < 2) return undefined;
  const noted = rows.filter(({ notes }) => notes.length > 0);
  const table = tabulate(rows, {
    Case: ({ branch }) => (branch === 'pulse' ? 'Pulse' : 'No pulse'),
    Model: ({ model, chosen, notes }) =>
      `${model}${chosen ? ' (chosen)' : ''}${notes.length > 0 ? ' *' : ''}`,
    Gives: (row) => row.statistic,
    Oscillator: (row) => row.oscillator.replace(', 5 % damping', ''),
    Ratio: (row) => fixed(row.displacementRatio, 2),
    [withUnit('Target', 'displacement')]: (row) => displacementText(row.displacement),
    Change: (row) =>
      row.chosen ? null : increase(row.displacement, estimates[row.branch]?.displacement ?? null),
  });
  return [
    htmlTable(table, 'The spread between models of the displacement ratio'),
    paragraph(spreadWords(rows), noted.length > 0 && ' Those marked * are used outside their terms:'),
    noted.length > 0 &&
      bullets(noted.map(({ model, notes }) => markup`<code>${model}</code>: ${notes.join(' ')}`)),
  ];
}

export function staticBlock(study: Assessment['study'], structure: AssessedStructure): Content {
  if (structure.staticTargets.length === 0) return undefined;
  const rows = structure.staticTargets.map((result) => ({
    id: result.procedure,
    solved: result.displacement === null ? undefined : result,
  }));
  const table = tabulate(rows, {
    Procedure: (row) => row.id,
    'Te (s)': ({ solved }) => fixed(solved?.period, 3),
    'Sa (g)': ({ solved }) => fixed(solved?.sa, 3),
    R: ({ solved }) => fixed(solved?.strengthRatio, 2),
    C0: ({ solved }) => fixed(solved?.c0, 2),
    C1: ({ solved }) => fixed(solved?.c1, 3),
    CN: ({ solved }) => (solved?.pulsePeriod ? fixed(solved.cN, 3) : null),
    C2: ({ solved }) => fixed(solved?.c2, 3),
    C3: ({ solved }) => fixed(solved?.c3, 3),
    'Largest R': ({ solved }) => fixed(solved?.instability?.strengthRatio, 2),
    [withUnit('Target', 'displacement')]: ({ solved }) => displacementText(solved?.displacement),
  });
  const barred = rows.filter(({ solved }) => solved?.instability?.permitted === false).map(({ id }) => id);
  const pulsePeriod = rows.find(({ solved }) => solved?.pulsePeriod)?.solved?.pulsePeriod;
  return [
    markup`<h3>Static procedures</h3>`,
    paragraph(
      "These rest on the study's given spectrum and not on the site's hazard. No compliance with a standard is claimed.",
      pulsePeriod ? ` The scenario's pulse period is ${rounded(pulsePeriod)} s.` : undefined,
    ),
    barred.length > 0 &&
      markup`<div class="alert"><strong>Dynamic instability.</strong> The structure is too weak for ${barred.join(', ')} to be permitted. Use response histories.</div>`,
    htmlTable(table),
    figures(staticFigures(study, structure)),
  ];
}

export function predictedIdaBlock({ predictedIda, predictedIdaNote, collapse }: AssessedStructure): Content {
  if (!predictedIda) return collapse && paragraph(predictedIdaNote);
  const { ordinary, nearSource, yieldSa, warnings } = predictedIda;
  const simulated = collapse?.fractiles.noPulse.collapseSa.p50;
  const caption = [
    'Thick lines are medians and thin ones the 16 and 84 % curves.',
    ordinary.collapse &&
      `Without a pulse, SPO2IDA expects collapse at ${rounded(yieldSa * ordinary.collapse.p50)} g${simulated ? `, and the records give ${rounded(simulated)} g` : ''}.`,
    nearSource &&
      'At the site, ordinary and pulse-like curves are mixed by the probability of a pulse and of its period at each Sa. The mixture ends where its first component reaches collapse or the end of its model.',
    nearSource &&
      collapse?.nearSource &&
      'The simulated fragility includes modelling uncertainty, and the predicted one does not.',
  ];
  return [
    markup`<h3>IDA curves predicted without records</h3>`,
    figures(predictionFigures(predictedIda, collapse), caption.filter(Boolean).join(' ')),
    predictedIdaNote && paragraph(predictedIdaNote),
    warnings.length > 0 &&
      bullets(warnings.map(({ message }) => `${message[0].toUpperCase()}${message.slice(1)}`)),
  ];
}
