// Goes through XML without building a tree, since a sheet may have millions of cells. Declared entities are never expanded.
import { Parser } from 'saxen';
import { NearfaultError } from './errors.js';

/** The value of an attribute, whatever its namespace. */
export type Attribute = (name: string) => string | undefined;

/** Names come without their namespace. */
export interface XmlVisitor {
  open?(name: string, attribute: Attribute): void;
  text?(text: string): void;
  close?(name: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

export function visitXml(xml: string, { open, text, close }: XmlVisitor): void {
  const parser = new Parser();
  parser.on('openTag', (name, attributes, decode) =>
    open?.(localName(name), (key) => {
      const all = attributes() || {};
      for (const other in all) if (localName(other) === key) return decode(all[other]);
      return undefined;
    }),
  );
  parser.on('text', (value, decode) => text?.(decode(value)));
  parser.on('cdata', (value) => text?.(value));
  parser.on('closeTag', (name) => close?.(localName(name)));
  parser.on('error', (cause) => {
    throw new NearfaultError('invalid-record', `its XML is damaged or cut short: ${cause.message}`, {
      cause,
    });
  });
  parser.parse(xml);
}
