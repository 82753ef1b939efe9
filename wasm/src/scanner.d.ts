/** The module of wasm/scanner/ in base 64, which the build writes to lib/scanner.js. */
export declare const binary: string;
