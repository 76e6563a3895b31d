import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit, type Document } from 'yaml';
import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { quoted } from '../../common/format.js';
import { LIMITS } from '../../common/limits.js';
import { decode, tidyText } from '../../common/text.js';
import { validate, type Path } from '../../common/validate.js';
import { contentSchema } from '../../record/reading/read.js';
import { inlineAliases, type TextFault } from './aliases.js';
import { studySchema, type ResolvedStudy } from './study.js';

/** The options of {@link readStudy}. */
export interface ReadStudyOptions {
  /** The content of a YAML or JSON study file. */
  data: string | Uint8Array;
  /** The file's name, for messages. */
  name?: string;
}

/** Where in the text a path leads, or its nearest parent where a key is missing. */
function textOffset(document: Document, path: Path): number {
  let node: unknown = document.contents;
  let offset = 0;
  for (const key of path) {
    const pair = isMap(node)
      ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === key)
      : undefined;
    node = isSeq(node) ? node.items[Number(key)] : pair?.value;
    const marker = pair?.key ?? node;
    if (!isNode(marker)) break;
    offset = marker.range?.[0] ?? offset;
  }
  return offset;
}

/** Western European text has few accents in a row, and none of the signs that other code pages turn into. */
const NOT_WESTERN = /[^\s -~À-ÏÑ-ÖØ-Üß-ïñ-öø-üŒœ€°²³µ·×§«»‘’“”–—…]|[^\s -~]{3}|[ÂÃ][^\s -~]/;

/** What YAML would read without complaint, but perhaps not as it was meant. */
function ambiguityIn(document: Document, text: string, guessed: boolean): TextFault | undefined {
  let doubt: TextFault | undefined;
  visit(document, {
    Scalar(_, { range }) {
      if (!guessed || !range || !NOT_WESTERN.test(text.slice(range[0], range[1]))) return;
      doubt ??= {
        offset: range[0],
        message: 'expected UTF-8, found text in a code page that cannot be told. Save the file as UTF-8',
      };
    },
    Seq(_, { flow, range }) {
      const list = flow && range ? text.slice(range[0], range[1]) : '';
      // In [0,5, 1,0] some commas have a space and some have none.
      if (!range || !/^\[[-\d,\s]*\]$/.test(list) || !/\d,\d/.test(list) || !/\d, +-?\d/.test(list)) return;
      doubt ??= {
        offset: range[0],
        message: `a comma in ${quoted(list)} may mark a decimal. Use decimal points, and a space after each comma of a list`,
      };
    },
  });
  return doubt;
}

const optionsSchema = z.strictObject({ data: contentSchema, name: z.string().default('study') });

/**
 * Reads and validates a study file, filling in its defaults. An error names the line and the key.
 *
 * @category Core
 * @example
 * ```js
 * import { readStudy } from 'nearfault';
 *
 * const study = readStudy({ name: 'study.yaml', data: 'version: 1\nsite: { x: 45, y: 3, vs30: 400 }' });
 * console.log(study.hazard.returnPeriods); // years
 * ```
 */
export function readStudy(options: ReadStudyOptions): ResolvedStudy {
  const { data, name } = validate(optionsSchema, options);
  if (data.length > LIMITS.studyBytes) {
    throw new NearfaultError(
      'limit-exceeded',
      `${name}: expected a study of at most ${LIMITS.studyBytes / 1024 / 1024} MiB, found ${data.length} bytes`,
    );
  }
  const lineCounter = new LineCounter();
  const place = (offset: number): string => `${name}: line ${Math.max(1, lineCounter.linePos(offset).line)}`;
  const decoded = decode(data);
  // People comment JSON with //, which YAML spells #.
  const text = tidyText(decoded.text).replace(/^([ \t]*)\/\/(?= )/gm, '$1#');
  const document = parseDocument(text, { lineCounter, prettyErrors: false, merge: true, logLevel: 'error' });
  const doubt = ambiguityIn(document, text, decoded.guessed);
  if (doubt) throw new NearfaultError('invalid-study', `${place(doubt.offset)}: ${doubt.message}`);
  const [problem] = [...document.errors, ...document.warnings];
  if (problem)
    throw new NearfaultError(
      'invalid-study',
      `${place(problem.pos[0])}: not valid YAML or JSON: ${problem.message}`,
    );

  const alias = inlineAliases(document);
  if (alias) throw new NearfaultError('invalid-study', `${place(alias.offset)}: ${alias.message}`);

  let content: unknown;
  try {
    content = document.toJS();
  } catch (cause) {
    throw new NearfaultError('invalid-study', `${name}: ${(cause as Error).message}`, { cause });
  }
  return validate(studySchema, content, 'invalid-study', (path) => place(textOffset(document, path)));
}
