import { type UnzipFileFilter, type Unzipped, unzipSync } from 'fflate';
import { checkSize } from '../limits.ts';
import { damaged } from '../text/decode.ts';

/** A zip file whose parts are unpacked one at a time. */
export class Archive {
  /** Unpacked, as the directory gives them. */
  readonly sizes = new Map<string, number>();
  readonly #bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    let [entries, unpacked] = [0, 0];
    this.#unzip(({ name, originalSize }) => {
      // A damaged directory can claim billions of entries.
      if (++entries > bytes.length / 46) throw damaged('workbook');
      this.sizes.set(name, originalSize);
      unpacked += originalSize;
      return false;
    });
    checkSize('unpackedBytes', unpacked);
  }

  #unzip(filter: UnzipFileFilter): Unzipped {
    try {
      return unzipSync(this.#bytes, { filter });
    } catch (error) {
      // The library numbers the faults that it finds in the data.
      throw typeof (error as { code?: unknown }).code === 'number' ? damaged('workbook') : error;
    }
  }

  text(path: string): string {
    if (!this.sizes.has(path)) throw damaged('workbook');
    return new TextDecoder().decode(this.#unzip(({ name }) => name === path)[path]);
  }
}
