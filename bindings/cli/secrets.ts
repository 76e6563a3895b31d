// A queue's address holds a password, which no mistake on the command line may bring into a message or a result.
import { NearfaultError } from '../common/errors.js';

/** Any scheme, since that may be the part that was mistyped. */
const CREDENTIALS = /(\w:?\/\/[^\s/:@]*:|rediss?:\/?[^\s/:@]*:).*@/gi;

/** For the parser's messages, which quote the word that they refuse. */
export function withoutSecrets(message: string): string {
  return message.replace(/(unknown option '[^=\n]*)=.*'/, "$1'").replace(CREDENTIALS, '$1***@');
}

/** An address that lost its flag would be taken for a file, and named in warnings. */
export function refuseStrayAddress(values: readonly unknown[]): void {
  const stray = values.flat().find((value) => typeof value === 'string' && value.search(CREDENTIALS) >= 0);
  if (stray === undefined) return;
  throw new NearfaultError(
    'invalid-input',
    `expected an address only after --queue, found ${String(stray).replace(CREDENTIALS, '$1***@')} elsewhere`,
  );
}
