// Writes a type that the source infers from a schema or a table as plain TypeScript, with the schema's descriptions as
// doc comments. Users then read keys and units, and neither zod nor our tables become part of the API.
import ts from 'typescript';

/**
 * @typedef {object} Speller
 * @property {ts.TypeChecker} checker
 * @property {(symbol: ts.Symbol | undefined) => string | undefined} nameOf The name of a declaration that is written by hand.
 * @property {Map<string, string>} known The exported name of each type that has been spelled out.
 */

/**
 * The text of the outermost `.describe(…)` in the expression that builds a schema.
 * @type {(node: ts.Node | undefined, checker: ts.TypeChecker) => string | undefined}
 */
function described(node, checker) {
  if (!node) return undefined;
  if (ts.isPropertyAssignment(node) || ts.isVariableDeclaration(node))
    return described(node.initializer, checker);
  if (ts.isIdentifier(node) || ts.isShorthandPropertyAssignment(node)) {
    const symbol = ts.isIdentifier(node)
      ? checker.getSymbolAtLocation(node)
      : checker.getShorthandAssignmentValueSymbol(node);
    return described(symbol && original(symbol, checker).valueDeclaration, checker);
  }
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  const [argument] = node.arguments;
  const { name, expression } = node.expression;
  if (name.text === 'describe' && ts.isStringLiteralLike(argument)) return argument.text;
  const text = described(expression, checker);
  const isPlain = argument && /^(-?[\d._]+|true|false|'[^']*')$/.test(argument.getText());
  if (name.text !== 'default' || !isPlain || /default/i.test(text ?? '')) return text;
  return `${text ?? ''} Default \`${argument.getText()}\`.`.trim();
}

/** @type {(symbol: ts.Symbol, checker: ts.TypeChecker) => ts.Symbol} */
export const original = (symbol, checker) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** @type {(property: ts.Symbol, speller: Speller) => string} */
function member(property, speller) {
  const { checker } = speller;
  const optional = Boolean(property.flags & ts.SymbolFlags.Optional);
  const comment =
    ts.displayPartsToString(property.getDocumentationComment(checker)) ||
    described(property.declarations?.[0], checker);
  const key = /^\w+$/.test(property.name) ? property.name : JSON.stringify(property.name);
  const type = spellOut(checker.getTypeOfSymbol(property), speller, { optional });
  return `${comment ? `/** ${comment} */\n` : ''}${key}${optional ? '?' : ''}: ${type};\n`;
}

/** @type {(type: ts.Type, speller: Speller, optional: boolean) => string} */
function spellStructure(type, speller, optional) {
  const { checker } = speller;
  if (type.isUnion()) {
    const kept = type.types.filter(({ flags }) => !(optional && flags & ts.TypeFlags.Undefined));
    // The compiler's own order depends on what it met first.
    const forms = kept.map((one) => spellOut(one, speller)).sort();
    const last = (/** @type {string} */ form) => Number(form === 'null' || form === 'undefined');
    return [...new Set(forms)]
      .sort((a, b) => last(a) - last(b))
      .join(' | ')
      .replace('false | true', 'boolean');
  }
  if (checker.isArrayType(type) || checker.isTupleType(type)) {
    const items = checker
      .getTypeArguments(/** @type {ts.TypeReference} */ (type))
      .map((one) => spellOut(one, speller));
    const list = checker.isTupleType(type)
      ? `[${items.join(', ')}]`
      : /^\w+$/.test(items[0])
        ? `${items[0]}[]`
        : `(${items[0]})[]`;
    return type.getProperty('push') ? list : `(readonly ${list})`;
  }
  const isBuiltIn =
    type.symbol?.flags & ts.SymbolFlags.Interface &&
    type.symbol.declarations?.[0].getSourceFile().isDeclarationFile;
  if (isBuiltIn || !(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)))
    return checker.typeToString(type);
  const [signature] = type.getCallSignatures();
  if (signature) {
    const parameters = signature.parameters.map(
      (one) => `${one.name}: ${spellOut(checker.getTypeOfSymbol(one), speller)}`,
    );
    return `((${parameters.join(', ')}) => ${spellOut(signature.getReturnType(), speller)})`;
  }
  const indexed = type.getStringIndexType();
  // Needed keys first, then by name.
  const rank = (/** @type {ts.Symbol} */ { name, flags }) =>
    `${flags & ts.SymbolFlags.Optional ? 1 : 0}${name}`;
  const members = type
    .getProperties()
    .toSorted((a, b) => (rank(a) < rank(b) ? -1 : 1))
    .map((property) => member(property, speller));
  return `{\n${members.join('')}${indexed ? `[key: string]: ${spellOut(indexed, speller)};\n` : ''}}`;
}

/**
 * `whole` gives the structure even of a type that has a name. `optional` leaves out `undefined`.
 * @type {(type: ts.Type, speller: Speller, how?: { whole?: boolean, optional?: boolean }) => string}
 */
export function spellOut(type, speller, { whole = false, optional = false } = {}) {
  if (whole) return spellStructure(type, speller, optional);
  const isGeneric = type.aliasTypeArguments || /** @type {ts.TypeReference} */ (type).typeArguments?.length;
  const name = isGeneric ? undefined : speller.nameOf(type.aliasSymbol ?? type.symbol);
  if (name) return type.symbol?.flags & ts.SymbolFlags.Function ? `typeof ${name}` : name;
  const text = spellStructure(type, speller, optional);
  return speller.known.get(text) ?? text;
}
