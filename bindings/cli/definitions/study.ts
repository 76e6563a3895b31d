import { define } from './definition.js';
import { text, toggle } from './flag.js';
import { batch, studyRecords } from './options.js';

export const ASSESS = define({
  usage: 'assess <study>',
  summary: 'hazard, target displacements and collapse risk, with a report',
  flags: {
    '--out <dir>': text('the folder for report.html, result.json and the CSV tables'),
    ...studyRecords,
    ...batch,
  },
  example: 'assess study.yaml --out results',
});

export const INIT = define({
  usage: 'init <file>',
  summary: 'write a commented study that assess runs as it is',
  flags: { '--force': toggle('replace the file if it exists') },
  example: 'init my-study.yaml',
});
