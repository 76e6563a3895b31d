// Compares two sets of declarations as a program would meet them. Plain assignability will not do:
// it misses a lost optional key, and refuses a new warning code or a new key of a result.
import ts from 'typescript';

const { TypeFlags, SymbolFlags, SignatureKind } = ts;
/** A program gives options and reads results. Of a type that it only names, nothing may go. */
const OPPOSITE = { given: 'read', read: 'given', named: 'named' };
const UNCOMPARED = TypeFlags.Any | TypeFlags.Unknown | TypeFlags.Never | TypeFlags.Instantiable;

const members = (type) => (type.isUnion() ? type.types : [type]);
const isObject = (type) => Boolean(type.flags & (TypeFlags.Object | TypeFlags.Intersection));
const isOptional = (key) => Boolean(key.flags & SymbolFlags.Optional);
const under = (path, faults) => faults.map((fault) => path + fault);

/** Lists what would stop a program written against the module `before` from compiling against `after`. */
export function breakingChanges(program, before, after) {
  const checker = program.getTypeChecker();
  const show = (type) => checker.typeToString(type);
  const isBuiltIn = ({ symbol }) =>
    Boolean(symbol?.flags & SymbolFlags.Interface) &&
    program.isSourceFileDefaultLibrary(symbol.declarations[0].getSourceFile());
  const isList = (type) => checker.isArrayType(type) || checker.isTupleType(type);
  const isReadonly = (list) => list.target.readonly ?? list.symbol.name === 'ReadonlyArray';
  const kind = (type) =>
    isObject(type)
      ? 'object'
      : show(checker.getBaseTypeOfLiteralType(type)).replace(/^(true|false)$/, 'boolean');

  /** Types that the library hands out. They may gain keys, since a program only passes them back. */
  const results = new Set();
  const known = new Map();

  function compare(old, now, use) {
    if (old === now || (old.flags | now.flags) & UNCOMPARED) return [];
    const key = `${old.id} ${now.id} ${use}`;
    if (!known.has(key)) known.set(key, []).set(key, compareUnions(old, now, use));
    return known.get(key);
  }

  function compareUnions(old, now, use) {
    const lost = members(old).flatMap((member) => {
      if (use === 'read' && member.flags & (TypeFlags.Null | TypeFlags.Undefined)) return [];
      if (checker.isTypeAssignableTo(member, now) && !isObject(member)) return [];
      const tries = isObject(member) ? members(now).filter(isObject) : [];
      const [nearest] = tries
        .map((one) => compareObjects(member, one, use))
        .sort((a, b) => a.length - b.length);
      return nearest ?? [` can no longer be ${show(member)}`];
    });
    const kinds = members(old).map(kind);
    const gained = use === 'read' ? members(now).filter((member) => !kinds.includes(kind(member))) : [];
    return [...lost, ...gained.map((member) => ` may now be ${show(member)}`)];
  }

  function compareObjects(old, now, use) {
    if (old === now) return [];
    if (use === 'read') results.add(old);
    if (![old, now].some((type) => isList(type) || isBuiltIn(type)))
      return [...compareKeys(old, now, use), ...compareCalls(old, now, use)];
    const isSameKind = isList(old) ? isList(now) : old.symbol === now.symbol;
    const [from, to] = use === 'read' ? [now, old] : [old, now];
    const fitsList = () =>
      (isReadonly(to) || !isReadonly(from)) && (checker.isTupleType(from) || !checker.isTupleType(to));
    if (!isSameKind || (isList(old) && use !== 'named' && !fitsList()))
      return [` was ${show(old)} and is ${show(now)}`];
    const [was, is] = [old, now].map((type) => (type.target ? checker.getTypeArguments(type) : []));
    return under(
      '[]',
      was.flatMap((item, i) => (is.length ? compare(item, is[i] ?? is[0], use) : [])),
    );
  }

  function compareKeys(old, now, use) {
    const [was, is] = [old, now].map((type) => new Map(type.getProperties().map((key) => [key.name, key])));
    const faults = [...was].flatMap(([name, key]) =>
      is.has(name)
        ? under(`.${name}`, compare(checker.getTypeOfSymbol(key), checker.getTypeOfSymbol(is.get(name)), use))
        : [`.${name} is gone`],
    );
    if (use === 'given' && !results.has(old))
      for (const [name, key] of is)
        if (!was.has(name) && !isOptional(key)) faults.push(`.${name} is now required`);
    const [oldEntry, entry] = [old, now].map((type) => type.getStringIndexType());
    if (oldEntry)
      faults.push(...(entry ? under('[key]', compare(oldEntry, entry, use)) : [' lost its free keys']));
    return faults;
  }

  function compareCalls(old, now, use) {
    return [SignatureKind.Call, SignatureKind.Construct].flatMap((signature) => {
      const [[was], overloads] = [old, now].map((type) => checker.getSignaturesOfType(type, signature));
      if (!was) return [];
      const tries = overloads.map((is) => [
        ...under('()', compare(was.getReturnType(), is.getReturnType(), use)),
        ...was.parameters.flatMap((parameter, i) => {
          if (!is.parameters[i]) return [`(${parameter.name}) is gone`];
          const types = [parameter, is.parameters[i]].map((one) => checker.getTypeOfSymbol(one));
          const constrained = types.map((type) => checker.getBaseConstraintOfType(type) ?? type);
          return under(`(${parameter.name})`, compare(...constrained, OPPOSITE[use]));
        }),
        ...(use === 'read' && is.minArgumentCount > was.minArgumentCount ? [' needs more arguments'] : []),
      ]);
      return tries.sort((a, b) => a.length - b.length)[0] ?? [' can no longer be called'];
    });
  }

  const exported = (file) =>
    new Map(
      checker
        .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
        .map((symbol) => [
          symbol.name,
          symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
        ]),
    );
  const [released, current] = [exported(before), exported(after)];
  const compareAll = () =>
    [...released].flatMap(([name, symbol]) => {
      if (!current.has(name)) return [`${name} is gone`];
      const isValue = symbol.flags & SymbolFlags.Value;
      const types = [symbol, current.get(name)].map((one) =>
        isValue ? checker.getTypeOfSymbol(one) : checker.getDeclaredTypeOfSymbol(one),
      );
      return under(name, compare(...types, isValue ? 'read' : 'named'));
    });

  // The first pass only finds which types are results.
  compareAll();
  known.clear();
  return compareAll();
}
