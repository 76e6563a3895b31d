/** Filled in by the bundler from package.json. */
declare const PACKAGE_VERSION: string;

/** Filled in by the bundler: a short hash of the source that it was given. */
declare const SOURCE_DIGEST: string;

declare module '*.wasm' {
  /** Compiles the embedded binary. */
  export default function compile(): WebAssembly.Module;
}

declare module '*.yaml' {
  const text: string;
  export default text;
}

declare module 'virtual:coasts' {
  /** Packed by scripts/coasts.js: deflated steps, in base64, of `degree` degrees each. */
  const packed: { degree: number; steps: string };
  export default packed;
}

declare module 'saxen' {
  type Decode = (text: string) => string;

  export class Parser {
    on(
      event: 'openTag',
      handler: (name: string, attributes: () => Record<string, string> | false, decode: Decode) => void,
    ): void;
    on(event: 'closeTag' | 'cdata' | 'text', handler: (text: string, decode: Decode) => void): void;
    on(event: 'error', handler: (error: Error) => void): void;
    parse(xml: string): void;
  }
}
