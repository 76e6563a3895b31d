import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Document } from 'yaml';
import * as z from 'zod';
import { NearfaultError } from '../common/errors.js';
import { LIMITS } from '../common/limits.js';
import { decodeText } from '../common/text.js';
import { validate, type Path } from '../common/validate.js';
import { contentSchema } from '../record/read.js';
import { studySchema, type ResolvedStudy } from './schema.js';

export interface ReadStudyOptions {
  /** The content of a YAML or JSON study file. */
  data: string | Uint8Array;
  /** The file's name, for messages. */
  name?: string;
}

/** Where in the text a path leads, or its nearest parent where a key is missing. */
function offsetOf(document: Document, path: Path): number {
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

const optionsSchema = z.strictObject({ data: contentSchema, name: z.string().default('study') });

/** Reads and validates a study file, filling in its defaults. An error names the line and the key. */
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
  const text = decodeText(data).replace(/\r\n?/g, '\n');
  const document = parseDocument(text, { lineCounter, prettyErrors: false, merge: true, logLevel: 'error' });
  const [problem] = [...document.errors, ...document.warnings];
  if (problem)
    throw new NearfaultError(
      'invalid-study',
      `${place(problem.pos[0])}: not valid YAML or JSON: ${problem.message}`,
    );

  let content: unknown;
  try {
    content = document.toJS();
  } catch (cause) {
    throw new NearfaultError('invalid-study', `${name}: ${(cause as Error).message}`, { cause });
  }
  return validate(studySchema, content, 'invalid-study', (path) => place(offsetOf(document, path)));
}
