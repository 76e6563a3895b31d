// Checked by `npm run typecheck`, never run. Each marked line must fail to compile.
import { command, define, type CommandFlags } from '../../bindings/cli/definitions/definition.js';
import { choice, numeric, text, toggle } from '../../bindings/cli/definitions/flag.js';
import { INFO, SPECTRUM } from '../../bindings/cli/definitions/records.js';

const about = { usage: 'shake <files...>', summary: '', example: '' } as const;
const SHAKE = define({
  ...about,
  flags: {
    '--period <seconds>': numeric('').required(),
    '--p-delta <ratio>': numeric('').conflicts('period'),
    '--method <name>': choice('', ['modal', 'direct']).default('modal'),
  },
});

type Flags = CommandFlags<typeof SHAKE>;
type With<Changed> = Omit<Flags, keyof Changed> & Changed;
declare function taking<Values extends unknown[]>(): () => Promise<{
  run: (...values: Values) => Promise<void>;
}>;
declare const flags: Flags;

command(SHAKE, taking<[string[], Flags]>());
command(SHAKE, taking<[string[], With<{ period: number; pDelta?: number; method: 'modal' | 'direct' }>]>());

// @ts-expect-error The handler reads a misspelt flag.
console.log(flags.pdelta);
// @ts-expect-error The handler takes an optional flag for granted.
console.log(flags.pDelta.toFixed());
// @ts-expect-error The handler wants a flag that is not defined.
command(SHAKE, taking<[string[], With<{ damping?: number }>]>());
// @ts-expect-error The handler leaves out a flag.
command(SHAKE, taking<[string[], Omit<Flags, 'pDelta'>]>());
// @ts-expect-error The handler wants another type.
command(SHAKE, taking<[string[], With<{ pDelta?: string }>]>());
// @ts-expect-error The handler needs a flag that the user may leave out.
command(SHAKE, taking<[string[], With<{ pDelta: number }>]>());
// @ts-expect-error The handler knows too few choices.
command(SHAKE, taking<[string[], With<{ method: 'modal' }>]>());
// @ts-expect-error The handler takes one file, and is given many.
command(SHAKE, taking<[string, Flags]>());
// @ts-expect-error The handler takes no argument.
command(SHAKE, taking<[Flags]>());
// @ts-expect-error The handler is that of another command.
command(SPECTRUM, taking<[string[], CommandFlags<typeof INFO>]>());

// @ts-expect-error A conflict names no flag of the command.
define({ ...about, flags: { '--rotd': toggle('').conflicts('fourier') } });
// @ts-expect-error A number needs a placeholder.
define({ ...about, flags: { '--period': numeric('') } });
// @ts-expect-error A toggle takes no value.
define({ ...about, flags: { '--force <yes>': toggle('') } });
// @ts-expect-error Several values are not one text.
define({ ...about, flags: { '--records <files...>': text('') } });
// @ts-expect-error The default is not among the choices.
choice('', ['modal', 'direct']).default('exact');
