// Finds every small fault that could be put into the source, and shuffles them by a seed.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import ts from 'typescript';

export type Kind = 'arithmetic' | 'comparison' | 'boundary' | 'logic' | 'sign' | 'constant' | 'min/max';

export interface Edit {
  start: number;
  end: number;
  text: string;
}

export interface Mutant extends Edit {
  file: string;
  line: number;
  column: number;
  kind: Kind;
  /** The expression that holds the change. */
  expression: [start: number, end: number];
  /** Where the innermost block around it opens, if there is one. */
  block: number | undefined;
}

const SWAPS: [Kind, Record<string, string>][] = [
  ['arithmetic', { '+': '-', '-': '+', '*': '/', '/': '*', '%': '*', '**': '*', '<<': '>>', '>>': '<<' }],
  ['arithmetic', { '+=': '-=', '-=': '+=', '*=': '/=', '/=': '*=' }],
  ['comparison', { '<': '>=', '<=': '>', '>': '<=', '>=': '<' }],
  ['comparison', { '===': '!==', '!==': '===', '==': '!=', '!=': '==' }],
  ['boundary', { '<': '<=', '<=': '<', '>': '>=', '>=': '>' }],
  ['logic', { '&&': '||', '||': '&&' }],
];

/** The core writes its SIMD arithmetic as calls. */
const CALLS: [Kind, RegExp, Record<string, string>][] = [
  ['min/max', /^(\w+\.)?p?(min|max)$/, { min: 'max', max: 'min', pmin: 'pmax', pmax: 'pmin' }],
  ['arithmetic', /^(f64x2|f32x4|v128)\./, { add: 'sub', sub: 'add', mul: 'div', div: 'mul' }],
  ['comparison', /^(f64x2|f32x4|v128)\./, { lt: 'ge', le: 'gt', gt: 'le', ge: 'lt', eq: 'ne', ne: 'eq' }],
];

/** A tenth more, and at least one more for a whole number. */
function changeNumber(written: string, value: number): string {
  if (/^(0x[\da-f_]+|[\d_]+)$/i.test(written)) return String(Math.max(value + 1, Math.round(1.1 * value)));
  const text = String(value === 0 ? 1 : Number((1.1 * value).toPrecision(12)));
  return /[.e]/.test(text) ? text : `${text}.0`;
}

function listChanges(node: ts.Node): (Edit & { kind: Kind })[] {
  const replace = (part: ts.Node, kind: Kind, text?: string): (Edit & { kind: Kind })[] =>
    text === undefined ? [] : [{ start: part.getStart(), end: part.end, kind, text }];
  if (ts.isNumericLiteral(node) && ts.getNameOfDeclaration(node.parent as ts.Declaration) !== node)
    return replace(node, 'constant', changeNumber(node.getText(), Number(node.text)));
  if (ts.isBinaryExpression(node))
    return SWAPS.flatMap(([kind, swaps]) =>
      replace(node.operatorToken, kind, swaps[node.operatorToken.getText()]),
    );
  if (ts.isPrefixUnaryExpression(node)) {
    const dropped = { start: node.getStart(), end: node.getStart() + 1, text: '' };
    if (node.operator === ts.SyntaxKind.MinusToken) return [{ ...dropped, kind: 'sign' }];
    if (node.operator === ts.SyntaxKind.ExclamationToken) return [{ ...dropped, kind: 'logic' }];
  }
  if (!ts.isCallExpression(node)) return [];
  const callee = node.expression;
  const name = ts.isPropertyAccessExpression(callee) ? callee.name : callee;
  if (/^((Math|f64x2|f32x4)\.)?(abs|neg)$/.test(callee.getText()))
    return [{ start: node.getStart(), end: node.arguments.pos - 1, text: '', kind: 'sign' }];
  return CALLS.flatMap(([kind, pattern, swaps]) =>
    pattern.test(callee.getText()) ? replace(name, kind, swaps[name.getText()]) : [],
  );
}

function findMutants(file: string): Mutant[] {
  const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true);
  const found: Mutant[] = [];
  const visit = (node: ts.Node, block: number | undefined): void => {
    if (ts.isLiteralTypeNode(node)) return;
    for (const change of listChanges(node)) {
      const { line, character } = source.getLineAndCharacterOfPosition(change.start);
      const expression: Mutant['expression'] = [node.getStart(), node.end];
      found.push({ ...change, file, line: line + 1, column: character + 1, expression, block });
    }
    node.forEachChild((child) => visit(child, ts.isBlock(node) ? node.getStart() + 1 : block));
  };
  visit(source, undefined);
  return found;
}

/** Every mutant has the same chance of every place. */
export function shuffleMutants(files: string[], seed: string): Mutant[] {
  const rank = ({ file, line, column, text }: Mutant): string =>
    createHash('sha256').update([seed, file, line, column, text].join()).digest('hex');
  return files
    .flatMap(findMutants)
    .map((mutant) => ({ mutant, rank: rank(mutant) }))
    .sort((a, b) => (a.rank < b.rank ? -1 : 1))
    .map(({ mutant }) => mutant);
}

export function applyEdits(file: string, edits: Edit[]): string {
  return edits
    .toSorted((a, b) => b.start - a.start)
    .reduce(
      (all, { start, end, text }) => all.slice(0, start) + text + all.slice(end),
      readFileSync(file, 'utf8'),
    );
}

export function describeMutant(mutant: Mutant): string {
  const { file, line, column, start, end, text } = mutant;
  const source = readFileSync(file, 'utf8');
  const changed = applyEdits(file, [mutant]).split('\n')[line - 1].trim();
  return `${file}:${line}:${column}  ${source.slice(start, end)} → ${text || 'nothing'}\n    ${changed.slice(0, 140)}`;
}
