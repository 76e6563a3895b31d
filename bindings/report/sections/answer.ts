import type { Assessment } from '../../study/assessment.js';
import type { Markup } from '../html.js';
import { withShortNames } from '../summary/names.js';
import { resultBlocks } from '../summary/summary.js';
import { section } from './layout.js';

/** The summary's verdict and results, for the workbench. */
export const answerSection = (assessment: Assessment): Markup =>
  section('answer', 'The answer', resultBlocks(withShortNames(assessment)));
