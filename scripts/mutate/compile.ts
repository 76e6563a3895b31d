// Turns a mutant, or the probes that tell which tests reach it, into something that the runner can load.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { applyEdits, type Edit, type Mutant } from './mutants.js';
import { PROBE_ADDRESS, type Variant } from './protocol.js';

export const inCore = ({ file }: Mutant): boolean => file.startsWith('assembly/');

let binaries = 0;

/** Unoptimised, which gives the same bits in a fraction of the time. */
async function compileCore(sources: Record<string, string>, probes = 0): Promise<string | undefined> {
  const { main } = await import('assemblyscript/asc');
  const outFile = `build/variant-${binaries++}.wasm`;
  const changed = new Map(Object.entries(sources).map(([file, text]) => [resolve(file), text]));
  const memoryBase = String(PROBE_ADDRESS + 16 * Math.ceil(probes / 16));
  const { error } = await main(['--outFile', outFile, '--optimizeLevel', '0', '--memoryBase', memoryBase], {
    readFile(name, folder) {
      try {
        return changed.get(resolve(folder, name)) ?? readFileSync(resolve(folder, name), 'utf8');
      } catch {
        return null;
      }
    },
  });
  return error ? undefined : outFile;
}

const parsed = new Map<string, ts.SourceFile | undefined>();

function passesTypeCheck(file: string, text: string): boolean {
  const { compilerOptions } = JSON.parse(readFileSync('tsconfig.json', 'utf8'));
  const { options } = ts.convertCompilerOptionsFromJson({ ...compilerOptions, types: [] }, '.');
  const host = ts.createCompilerHost(options);
  const read = host.getSourceFile;
  host.getSourceFile = (name, version) => {
    if (resolve(name) === resolve(file)) return ts.createSourceFile(name, text, version);
    if (!parsed.has(name)) parsed.set(name, read(name, version));
    return parsed.get(name);
  };
  const program = ts.createProgram([resolve(file), resolve('bindings/globals.d.ts')], options, host);
  const source = program.getSourceFile(resolve(file));
  return program.getSyntacticDiagnostics(source).length + program.getSemanticDiagnostics(source).length === 0;
}

/** Nothing if the compiler refuses the mutant. */
export async function compileMutant(mutant: Mutant): Promise<Variant | undefined> {
  const text = applyEdits(mutant.file, [mutant]);
  const sources = { [mutant.file]: text };
  if (!inCore(mutant)) return passesTypeCheck(mutant.file, text) ? { sources } : undefined;
  const kernel = await compileCore(sources);
  return kernel === undefined ? undefined : { sources, kernel };
}

const insert = (start: number, text: string): Edit => ({ start, end: start, text });

/** A moved boundary changes nothing until the two sides are equal, so only that counts as reaching it. */
function probe(mutant: Mutant, id: number): Edit[] {
  const { block, end, expression, kind, start } = mutant;
  if (inCore(mutant))
    return block === undefined ? [] : [insert(block, `store<u8>(${PROBE_ADDRESS + id}, 1);`)];
  if (kind !== 'boundary')
    return [insert(expression[0], `(__reached[${id}] = 1, `), insert(expression[1], ')')];
  const operator = readFileSync(mutant.file, 'utf8').slice(start, end);
  const compare = `((a, b) => (a <= b && a >= b && (__reached[${id}] = 1), a ${operator} b))(`;
  return [insert(expression[0], compare), { start, end, text: ',' }, insert(expression[1], ')')];
}

/** Of two probes that open at one place the later lands outside, so the inner ones go first. */
const nesting = ({ expression, kind }: Mutant): number => expression[1] + (kind === 'boundary' ? 0 : 0.5);

/** The unmutated code, which notes each mutant's place as it passes: its expression, or in the core its block. */
export async function compileProbes(mutants: Mutant[]): Promise<Variant> {
  const sources = Object.fromEntries(
    mutants.map(({ file }) => [
      file,
      applyEdits(
        file,
        [...mutants.entries()]
          .filter(([, mutant]) => mutant.file === file)
          .sort(([, a], [, b]) => nesting(a) - nesting(b))
          .flatMap(([id, mutant]) => probe(mutant, id)),
      ),
    ]),
  );
  if (!mutants.some(inCore)) return { sources, probes: mutants.length };
  const kernel = await compileCore(sources, mutants.length);
  if (kernel === undefined) throw new Error('The unmutated core does not compile.');
  return { sources, kernel, probes: mutants.length };
}
