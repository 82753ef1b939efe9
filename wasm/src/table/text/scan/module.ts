import { binary } from '#scanner';

/** The calls of wasm/scanner/. A step gives how many bytes of the window it is done with, or −1 if it declines them. */
interface Exports {
  memory: WebAssembly.Memory;
  _initialize(): void;
  windowFor(length: number): number;
  survey(length: number, isLast: boolean): number;
  begin(delimiter: number, lines: number): void;
  scan(offset: number, length: number): number;
  finish(): void;
  beginSheet(): void;
  scanSheet(offset: number, length: number): number;
}

/** What it calls in turn. Places are in the file, and lists are addresses in its memory. */
export interface Host {
  countLines(lines: number): void;
  /** There are at least so many columns. */
  widen(columns: number): void;
  /** The index in the column's texts for the cell that starts here; −1 if it is blank, and −2 to decline the file. */
  enter(column: number, place: number): number;
  /** A number without its sign, for which no quick way is exact. */
  parse(from: number, to: number): number;
  /** The row has a line break in a cell. */
  noteBreak(row: number): void;
  takeCells(
    column: number,
    firstRow: number,
    rows: number,
    seen: number,
    kinds: number,
    places: number,
    numbers: number,
  ): void;
  takeRows(firstRow: number, rows: number, numbers: number, lengths: number, shortest: number, longest: number): void;
  /** The cells and the ends of rows in one window of a sheet. */
  takeEntries(entries: number, count: number): void;
}

const WINDOW_BYTES = 1 << 16;
const PAGE_BYTES = 1 << 16;

export class Module {
  readonly exports: Exports;
  host: Partial<Host> = {};
  hasGrown = false;

  constructor(compiled: WebAssembly.Module) {
    const env: WebAssembly.ModuleImports = {};
    for (const { name } of WebAssembly.Module.imports(compiled)) {
      env[name] = (...args: number[]) => {
        const answer: ((...args: number[]) => unknown) | undefined = this.host[name as keyof Host];
        return answer?.(...args);
      };
    }
    // The allocator asks for no more than it needs, and each request can cost a garbage collection.
    env.emscripten_notify_memory_growth = () => {
      const { memory } = this.exports;
      memory.grow(Math.floor(memory.buffer.byteLength / PAGE_BYTES / 2));
      this.hasGrown = true;
    };
    const imports = { env, wasi_snapshot_preview1: env };
    this.exports = new WebAssembly.Instance(compiled, imports).exports as unknown as Exports;
    this.exports._initialize();
  }

  /** Takes the bytes through the module's memory, a window at a time. False if a step declines them. */
  feed(bytes: Uint8Array, step: (offset: number, length: number) => number): boolean {
    for (let at = 0, size = WINDOW_BYTES; at < bytes.length; ) {
      const part = bytes.subarray(at, at + size);
      const address = this.exports.windowFor(part.length);
      new Uint8Array(this.exports.memory.buffer).set(part, address);
      const done = step(at, part.length);
      if (done < 0 || (done === 0 && at + part.length === bytes.length)) return false;
      // A row can be longer than the window.
      if (done === 0) size *= 4;
      at += done;
    }
    return true;
  }
}

let compiled: WebAssembly.Module | undefined;
let idle: Module | undefined;
let isRefused = false;

/** WebAssembly may be missing, forbidden by a page's policy, or short of the address space that it reserves. */
function start(): Module | undefined {
  try {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(binary), (char) => char.charCodeAt(0)));
    return new Module(compiled);
  } catch {
    isRefused = true;
    return undefined;
  }
}

/** Gives nothing if the module cannot run here. The general path then reads the same table, more slowly. */
export function withModule<Result>(work: (module: Module) => Result): Result | undefined {
  const module = idle ?? (isRefused ? undefined : start());
  if (!module) return undefined;
  // An exception would leave it halfway through a call.
  idle = undefined;
  const result = work(module);
  module.host = {};
  // WebAssembly never gives memory back.
  if (!module.hasGrown) idle = module;
  return result;
}
