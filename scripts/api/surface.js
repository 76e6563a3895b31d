// The public API as one declaration file: what the entry points export, and every type that those mention.
import { resolve } from 'node:path';
import ts from 'typescript';
import { original, spellOut } from './spell-out.js';

/** By the name that users import, each entry point's place in bindings/ and in dist/. */
export const ENTRIES = {
  nearfault: 'index',
  'nearfault/report': 'report/index',
  'nearfault/node': 'cli/node',
};

/**
 * Whether a type rests on a value, or on an alias that its module keeps to itself.
 * @type {(node: ts.Node, checker: ts.TypeChecker) => boolean}
 */
function isInferred(node, checker) {
  if (ts.isTypeQueryNode(node)) return true;
  const [named] =
    (ts.isTypeReferenceNode(node) && checker.getSymbolAtLocation(node.typeName)?.declarations) || [];
  if (
    named &&
    ts.isTypeAliasDeclaration(named) &&
    !named.modifiers &&
    !named.getSourceFile().isDeclarationFile
  )
    return true;
  return Boolean(ts.forEachChild(node, (child) => isInferred(child, checker)));
}

/** These hold other types without changing them, so only the inferred part inside is spelled out. */
const HOLDERS = [
  ts.isTypeLiteralNode,
  ts.isUnionTypeNode,
  ts.isIntersectionTypeNode,
  ts.isArrayTypeNode,
  ts.isFunctionTypeNode,
  ts.isParenthesizedTypeNode,
  ts.isTupleTypeNode,
];

/** @type {(node: ts.Node, checker: ts.TypeChecker) => node is ts.TypeNode} */
const needsSpelling = (node, checker) =>
  ts.isTypeNode(node) &&
  isInferred(node, checker) &&
  !HOLDERS.some((is) => is(node)) &&
  !node.getText().startsWith('readonly ');

/** @returns {{ declarations: string, exported: Record<string, string[]>, unexported: string[] }} */
export function publicSurface() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson({ ...config.compilerOptions, types: [] }, '.');
  const files = Object.values(ENTRIES).map((entry) => resolve(`bindings/${entry}.ts`));
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();

  const exportsOf = files.map((file) => {
    const module = checker.getSymbolAtLocation(/** @type {ts.SourceFile} */ (program.getSourceFile(file)));
    return checker.getExportsOfModule(/** @type {ts.Symbol} */ (module)).map((symbol) => {
      const declared = original(symbol, checker);
      if (declared.name !== symbol.name)
        throw new Error(`${symbol.name} is exported under another name than its own.`);
      return declared;
    });
  });
  const publicOnes = new Set(exportsOf.flat());
  const reached = new Set(publicOnes);

  /** @type {(symbol: ts.Symbol | undefined) => ts.Statement | undefined} */
  function declaringStatement(symbol) {
    const declaration = symbol?.declarations?.[0];
    if (!declaration || declaration.getSourceFile().isDeclarationFile) return undefined;
    const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
    return statement.parent && ts.isSourceFile(statement.parent)
      ? /** @type {ts.Statement} */ (statement)
      : undefined;
  }
  /** @type {(symbol: ts.Symbol | undefined) => string | undefined} */
  const reachedName = (symbol) =>
    symbol && declaringStatement(symbol) ? (reached.add(symbol), symbol.name) : undefined;
  /** @type {import('./spell-out.js').Speller} */
  const speller = {
    checker,
    nameOf: (symbol) =>
      symbol && publicOnes.has(symbol) && !aliasesToSpell.has(symbol) ? symbol.name : undefined,
    known: new Map(),
  };

  /** @type {Map<ts.Symbol, ts.Type>} */
  const aliasesToSpell = new Map();
  for (const symbol of publicOnes) {
    const statement = declaringStatement(symbol);
    if (
      statement &&
      ts.isTypeAliasDeclaration(statement) &&
      !statement.typeParameters &&
      needsSpelling(statement.type, checker)
    )
      aliasesToSpell.set(symbol, checker.getTypeFromTypeNode(statement.type));
  }
  // A type's text changes once those inside it have their names, so this goes on until no more are learnt.
  for (let size = -1; size < speller.known.size;) {
    size = speller.known.size;
    for (const [{ name }, type] of aliasesToSpell) {
      const text = spellOut(type, speller, { whole: true });
      if (!speller.known.has(text)) speller.known.set(text, name);
    }
  }

  /** The source of a declaration, without its code. @type {(node: ts.Node) => string} */
  function declarationText(node) {
    if (ts.isBlock(node)) return '{}';
    if (needsSpelling(node, checker)) {
      const whole = ts.isTypeAliasDeclaration(node.parent);
      const text = spellOut(checker.getTypeFromTypeNode(node), speller, { whole });
      return whole || ts.isExpressionWithTypeArguments(node) ? text : `(${text})`;
    }
    if (ts.isVariableDeclaration(node))
      return `${node.name.getText()}: ${node.type ? declarationText(node.type) : spellOut(checker.getTypeAtLocation(node), speller)}`;
    if (ts.isIdentifier(node)) {
      const symbol = checker.getSymbolAtLocation(node);
      return reachedName(symbol && original(symbol, checker)) ?? node.text;
    }
    const { text } = node.getSourceFile();
    let [written, from] = ['', node.getStart(undefined, ts.isSourceFile(node.parent))];
    ts.forEachChild(node, (child) => {
      written += text.slice(from, child.getStart()) + declarationText(child);
      from = child.end;
    });
    return written + text.slice(from, node.end);
  }

  /** @type {Map<string, string>} */
  const texts = new Map();
  for (const symbol of reached) {
    if (texts.has(symbol.name))
      throw new Error(`Two declarations of the public API are named ${symbol.name}.`);
    texts.set(symbol.name, declarationText(/** @type {ts.Statement} */ (declaringStatement(symbol))));
  }
  const source = [...texts.keys()]
    .sort()
    .map((name) => texts.get(name))
    .join('\n');
  const names = (/** @type {ts.Symbol[]} */ symbols) =>
    symbols
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .map(({ name, flags }) => (flags & ts.SymbolFlags.Value ? name : `type ${name}`));
  return {
    declarations: ts.transpileDeclaration(source, { compilerOptions: { target: options.target } }).outputText,
    exported: Object.fromEntries(Object.keys(ENTRIES).map((entry, i) => [entry, names(exportsOf[i])])),
    unexported: [...reached].filter((symbol) => !publicOnes.has(symbol)).map(({ name }) => name),
  };
}
