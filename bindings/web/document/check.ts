// Checks the text of a study as the command line does, and finds the place of each error.
import { NearfaultError } from '../../common/errors.js';
import { validate, type Path } from '../../common/validate.js';
import { readStudy } from '../../study/schema/parse.js';
import { studySchema, type ResolvedStudy } from '../../study/schema/study.js';
import { isSame, valueAt, withValue } from './content.js';
import { parseContent } from './edit.js';

export interface Problem {
  path: Path;
  /** What was expected and what was found, without the place. */
  message: string;
}

export interface Check {
  /** Undefined if the text is not YAML or JSON. */
  content: unknown;
  /** The first error, with its line, in the command line's words. */
  error?: string;
  problems: Problem[];
  /** This study if it has no error, or else the last that had none. */
  lastValid?: { content: unknown; study: ResolvedStudy };
}

const MOST_PROBLEMS = 20;

function firstProblem(content: unknown): Problem | undefined {
  let path: Path = [];
  try {
    validate(studySchema, content, 'invalid-study', (place) => ((path = place), ''));
    return undefined;
  } catch (error) {
    if (!(error instanceof NearfaultError)) throw error;
    return { path, message: error.message.replace(/^\S+: /, '') };
  }
}

/** Validation stops at one error. Putting the last valid value in its place uncovers the next. */
function findProblems(content: unknown, lastValid: unknown): Problem[] {
  const problems: Problem[] = [];
  for (let mended = content; problems.length < MOST_PROBLEMS;) {
    const problem = firstProblem(mended);
    if (!problem || problems.some(({ path }) => isSame(path, problem.path))) break;
    problems.push(problem);
    const earlier = valueAt(lastValid, problem.path);
    // Removing an item would renumber those after it.
    if (earlier === undefined && typeof problem.path.at(-1) === 'number') break;
    mended = withValue(mended, problem.path, earlier);
  }
  return problems;
}

export function checkStudy(name: string, text: string, lastValid?: Check['lastValid']): Check {
  const content = parseContent(text);
  try {
    return { content, problems: [], lastValid: { content, study: readStudy({ name, data: text }) } };
  } catch (error) {
    // Kept work is checked again at each start, so nothing may be thrown from here.
    if (!(error instanceof NearfaultError))
      return { content, error: `${name}: ${String(error)}`, problems: [], lastValid };
    const problems = content === undefined ? [] : findProblems(content, lastValid?.content);
    return { content, error: error.message, problems, lastValid };
  }
}
