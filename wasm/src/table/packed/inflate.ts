import crc from 'crc-32';

/** Deflate cannot do better than about 1,032 to 1. */
export const MOST_DEFLATION = 1040;
/** So small a piece cannot overshoot a limit by much. */
export const PIECE_BYTES = 1 << 15;

/** Node has `DecompressionStream` too, but is five times as fast when asked directly. */
const nodeZlib = () => globalThis.process?.getBuiltinModule?.('node:zlib');

export const checksumOf = (bytes: Uint8Array, before = 0): number =>
  bytes.length === 0 ? before : (nodeZlib()?.crc32?.(bytes, before) ?? crc.buf(bytes, before) >>> 0);

/** A `deflate` stream has a checksum of its own, and a raw one has none. */
type Wrapping = 'deflate' | 'deflate-raw';

async function inflateAsStream(packed: Uint8Array, size: number, wrapping: Wrapping): Promise<Uint8Array | undefined> {
  let fed = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull(controller) {
      if (fed < packed.length) controller.enqueue(packed.slice(fed, fed + PIECE_BYTES));
      else controller.close();
      fed += PIECE_BYTES;
    },
  });
  const reader = pieces.pipeThrough(new DecompressionStream(wrapping)).getReader();
  const bytes = new Uint8Array(size);
  for (let end = 0; ; ) {
    const piece = await reader.read().catch(() => undefined);
    // Browsers object to padding after a stream. In a zip file, the checksum will tell whether that was all.
    if (!piece || piece.done) return end === size && (piece || wrapping === 'deflate-raw') ? bytes : undefined;
    if (end + piece.value.length > size) {
      await reader.cancel().catch(() => {});
      return undefined;
    }
    bytes.set(piece.value, end);
    end += piece.value.length;
  }
}

/** The bytes that were packed, unless they are damaged or do not have this size. */
export async function inflate(packed: Uint8Array, size: number, wrapping: Wrapping): Promise<Uint8Array | undefined> {
  const zlib = nodeZlib();
  if (!zlib) return inflateAsStream(packed, size, wrapping);
  try {
    const unpack = wrapping === 'deflate' ? zlib.inflateSync : zlib.inflateRawSync;
    const bytes = unpack(packed, { chunkSize: size + 64, maxOutputLength: size + 1 });
    return bytes.length === size ? new Uint8Array(bytes.buffer, bytes.byteOffset, size) : undefined;
  } catch (error) {
    if (/^Z_|TOO_LARGE$/.test(String((error as { code?: unknown }).code))) return undefined;
    throw error;
  }
}
