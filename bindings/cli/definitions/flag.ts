// A flag is declared under its spelling, as in `'--damping <ratio>': numeric('…')`. Its name and type follow from that.
import type { Option } from 'commander';
import { list, number } from '../arguments.js';

/** `Value` includes `undefined` unless the flag is always there. `Others` are the names of the flags that it mentions. */
export class Flag<Value, Others extends string = never> {
  declare readonly types: { value: Value; others: Others };

  constructor(
    readonly help: string,
    readonly setUp: (option: Option) => Option = (option) => option,
  ) {}

  required(): Flag<NonNullable<Value>, Others> {
    return new Flag(this.help, (option) => this.setUp(option).makeOptionMandatory());
  }

  /** `shown` stands for the value in the help. */
  default(value: NonNullable<Value>, shown?: string): Flag<NonNullable<Value>, Others> {
    return new Flag(this.help, (option) => this.setUp(option).default(value, shown));
  }

  conflicts<Name extends string>(...names: Name[]): Flag<Value, Others | NoInfer<Name>> {
    return new Flag(this.help, (option) => this.setUp(option).conflicts(names));
  }

  /** Giving this flag turns that toggle on. */
  implies<Name extends string>(name: Name): Flag<Value, Others | NoInfer<Name>> {
    return new Flag(this.help, (option) => this.setUp(option).implies({ [name]: true }));
  }
}

export const toggle = (help: string): Flag<boolean | undefined> => new Flag(help);
/** For `--no-name`. */
export const negation = (help: string): Flag<false | undefined> => new Flag(help);
export const text = (help: string): Flag<string | undefined> => new Flag(help);
/** For `--name <values...>`. */
export const several = (help: string): Flag<string[] | undefined> => new Flag(help);

export const parsed = <Value>(
  help: string,
  parse: (given: string, earlier?: Value) => Value,
): Flag<NoInfer<Value> | undefined> => new Flag(help, (option) => option.argParser(parse));

export const choice = <const Word extends string>(
  help: string,
  choices: readonly Word[],
): Flag<NoInfer<Word> | undefined> => new Flag(help, (option) => option.choices(choices));

export const numeric = (help: string): Flag<number | undefined> => parsed(help, number);
export const listed = (help: string): Flag<number[] | undefined> => parsed(help, list);
export const words = (help: string): Flag<string[] | undefined> =>
  parsed(help, (given) => given.split(',').map((word) => word.trim()));

export type FlagTable = Record<string, Flag<unknown, string>>;

type CamelCase<Words> = Words extends `${infer First}-${infer Rest}`
  ? `${First}${Capitalize<CamelCase<Rest>>}`
  : Words;

/** `--p-delta <ratio>` is `pDelta`, and `--no-time` is `time`. */
export type FlagName<Spelling> = Spelling extends `${infer Head} ${string}`
  ? FlagName<Head>
  : Spelling extends `--no-${infer Words}`
    ? CamelCase<Words>
    : Spelling extends `--${infer Words}`
      ? CamelCase<Words>
      : never;

/** What a spelling lets the user give. */
export type Spelt<Spelling> = Spelling extends `--${string} <${string}...>`
  ? string[]
  : Spelling extends `--${string} <${string}>`
    ? string | number | object
    : Spelling extends `--${string} ${string}`
      ? never
      : Spelling extends `--no-${string}`
        ? false
        : Spelling extends `--${string}`
          ? boolean
          : never;

type Values<Table extends FlagTable> = { [S in keyof Table as FlagName<S>]: Table[S]['types']['value'] };
type Present<All> = { [Name in keyof All as undefined extends All[Name] ? never : Name]: All[Name] };

/** What a handler receives for these flags. */
export type FlagValues<Table extends FlagTable> = Partial<Values<Table>> & Present<Values<Table>>;
