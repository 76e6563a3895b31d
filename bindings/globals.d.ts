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
