const MOST_ENTRIES = 1 << 15;
/** A slot holds a hash, the start and length of the bytes, and their code. */
const SLOT = 4;
/** A search ends here, so that texts with one hash cannot slow it down. */
const MOST_PROBES = 32;

export const UNKNOWN = -2;

/** Codes for stretches of the file, found without making a string. It may forget one, which then gets a second code. */
export class Dictionary {
  readonly #bytes: Uint8Array;
  #slots = new Int32Array(4 * SLOT);
  #size = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  get(hash: number, start: number, length: number): number {
    const bytes = this.#bytes;
    const slots = this.#slots;
    for (let probe = 0; probe < MOST_PROBES; probe++) {
      const slot = slotOf(hash, probe, slots);
      if (slots[slot + 2] === 0) break;
      if (slots[slot] !== hash || slots[slot + 2] !== length) continue;
      const other = slots[slot + 1];
      let same = 0;
      while (same < length && bytes[start + same] === bytes[other + same]) same++;
      if (same === length) return slots[slot + 3];
    }
    return UNKNOWN;
  }

  /** `length` is not 0. */
  set(hash: number, start: number, length: number, code: number): void {
    if (this.#size === MOST_ENTRIES) return;
    const old = this.#slots;
    if (++this.#size * 2 * SLOT > old.length) {
      this.#slots = new Int32Array(4 * old.length);
      for (let slot = 0; slot < old.length; slot += SLOT)
        if (old[slot + 2] > 0) this.#put(old[slot], old[slot + 1], old[slot + 2], old[slot + 3]);
    }
    this.#put(hash, start, length, code);
  }

  #put(hash: number, start: number, length: number, code: number): void {
    const slots = this.#slots;
    for (let probe = 0; probe < MOST_PROBES; probe++) {
      const slot = slotOf(hash, probe, slots);
      if (slots[slot + 2] > 0) continue;
      slots[slot] = hash;
      slots[slot + 1] = start;
      slots[slot + 2] = length;
      slots[slot + 3] = code;
      return;
    }
  }
}

function slotOf(hash: number, probe: number, slots: Int32Array): number {
  return (((Math.imul(hash, 0x9e3779b1) >>> 14) + probe) * SLOT) & (slots.length - 1);
}
