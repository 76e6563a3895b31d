// What joins a command's definition to its handler, so that the compiler checks one against the other.
import type { Flag, FlagName, FlagTable, FlagValues, Spelt } from './flag.js';
import type { outputForm } from './options.js';

export interface Definition<Usage extends string = string, Table = FlagTable> {
  /** The name and the arguments, as in `info <files...>`. */
  usage: Usage;
  summary: string;
  flags: Table;
  example: string;
}

/** Each flag suits its spelling, and mentions only flags of the same command. */
type Consistent<Table> = { [S in keyof Table]: Flag<Spelt<S> | undefined, FlagName<keyof Table> & string> };

export const define = <Usage extends string, Table extends Consistent<Table>>(
  definition: Definition<Usage, Table>,
): Definition<Usage, Table> => definition;

export type CommandFlags<D extends Definition> = FlagValues<D['flags'] & typeof outputForm>;

type Arguments<Usage> = Usage extends `${string}<${infer Name}>${infer Rest}`
  ? [Name extends `${string}...` ? string[] : string, ...Arguments<Rest>]
  : Usage extends `${string}[${infer Name}]`
    ? [Name extends `${string}...` ? string[] : string | undefined]
    : [];

type Handler<D extends Definition> = (
  ...values: [...Arguments<D['usage']>, CommandFlags<D>]
) => Promise<void>;

type Taken<Run> = Run extends (...values: [...infer _Arguments, infer Flags]) => unknown
  ? keyof Flags
  : never;

/** The flags that only one side names. Assignability alone would let an optional one through. */
type Unmatched<Given, Wanted> = Exclude<Given, Wanted> | Exclude<Wanted, Given>;
type Refuse<Names> = [Names] extends [never] ? unknown : { unmatchedFlags: Names };

export interface LazyCommand extends Definition {
  run(values: unknown[]): Promise<void>;
}

/** The handler must take exactly the arguments and the flags of the definition. It loads only when it runs. */
export function command<D extends Definition, Run extends Handler<D>>(
  definition: D,
  load: () => Promise<{ run: Run } & NoInfer<Refuse<Unmatched<keyof CommandFlags<D>, Taken<Run>>>>>,
): LazyCommand {
  return { ...definition, run: async (values) => (await load()).run(...(values as Parameters<Handler<D>>)) };
}
