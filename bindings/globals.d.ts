/** Filled in by the bundler from package.json. */
declare const PACKAGE_VERSION: string;

declare module '*.wasm' {
  /** Compiles the embedded binary. */
  export default function compile(): WebAssembly.Module;
}

declare module '*.yaml' {
  const text: string;
  export default text;
}
