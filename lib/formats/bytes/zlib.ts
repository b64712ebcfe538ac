// The decompressors of the runtime. `DecompressionStream` would fail after gzip's first member.
import type { Transform } from "node:stream";
import { InputError } from "../../base/errors.ts";
import { ByteReader, littleEndian } from "./byte_reader.ts";
import { CHUNK_BYTES, type Chunks } from "./source.ts";
import { cutShort, damaged } from "./unpack_error.ts";

type EngineName = "createGunzip" | "createInflateRaw" | "createZstdDecompress";

/** `zstd --long=31` writes this. The decoder fills only as much of a window as the data needs. */
const LARGEST_WINDOW_LOG = 31;

/** Writes to an engine until it takes no more. What it leaves stays in the reader. */
async function feed(
  engine: Transform & { bytesWritten: number },
  reader: ByteReader,
): Promise<void> {
  for (let fed = 0, piece; (piece = await reader.next()).length > 0;) {
    const written = Promise.withResolvers<unknown>();
    engine.write(piece, written.resolve);
    if (await written.promise) return;
    const left = (fed += piece.length) - engine.bytesWritten;
    if (left > 0) return reader.unread(piece.subarray(-left));
  }
  engine.end();
}

async function* decompress(name: EngineName, reader: ByteReader, what: string): Chunks {
  const zlib = await import("node:zlib"), isZstd = name === "createZstdDecompress";
  const params = isZstd ? { [zlib.constants.ZSTD_d_windowLogMax]: LARGEST_WINDOW_LOG } : undefined;
  const engine = zlib[name]({ chunkSize: CHUNK_BYTES, params });
  const feeding = feed(engine, reader).catch((error) => engine.destroy(error));
  try {
    yield* engine;
  } catch (error) {
    if (error instanceof InputError || !(error instanceof Error)) throw error;
    throw /unexpected end/.test(error.message) ? cutShort(what) : damaged(what, error.message);
  }
  await feeding;
}

/** Every member of a gzip stream. The engine stops at zeros, which tape drives put between them. */
export async function* gunzip(chunks: Chunks): Chunks {
  const reader = new ByteReader(chunks);
  do yield* decompress("createGunzip", reader, "gzip stream"); while (await reader.skipPadding());
}

/** The bare deflate data of a zip archive. */
export function inflate(chunks: Chunks): Chunks {
  return decompress("createInflateRaw", new ByteReader(chunks), "zip archive");
}

const ZSTD = "zstd stream", FRAME = 0xfd2fb528, SKIPPABLE_FRAME = 0x184d2a5, RUN_BLOCK = 1;

/**
 * The frames of a zstd stream (RFC 8878) in pieces, none of which spans two. The engine stops at the
 * end of a frame within a piece, and does not notice a frame that is cut short.
 */
async function* zstdFrames(reader: ByteReader): Chunks {
  const take = async (size: number): Promise<Uint8Array> => {
    const bytes = await reader.take(size);
    if (bytes.length < size) throw cutShort(ZSTD);
    return bytes;
  };
  while (await reader.skipPadding()) {
    const start = await take(5), magic = littleEndian(start.subarray(0, 4)), flags = start[4];
    if (magic >>> 4 === SKIPPABLE_FRAME) {
      let size = flags + 256 * littleEndian(await take(3));
      for (; size > 0; size -= CHUNK_BYTES) await take(Math.min(size, CHUNK_BYTES));
      continue;
    }
    if (magic !== FRAME) throw damaged(ZSTD, "other data follows a frame");
    const isOneSegment = flags >> 5 & 1, sizeBytes = [isOneSegment, 2, 4, 8][flags >> 6];
    yield start;
    yield await take(1 - isOneSegment + [0, 1, 2, 4][flags & 3] + sizeBytes);
    for (let header = 0; (header & 1) === 0;) {
      const bytes = await take(3);
      header = littleEndian(bytes);
      yield bytes;
      yield await take((header >> 1 & 3) === RUN_BLOCK ? 1 : header >> 3);
    }
    if (flags & 4) yield await take(4);
  }
}

export function unzstd(chunks: Chunks): Chunks {
  const frames = new ByteReader(zstdFrames(new ByteReader(chunks)));
  return decompress("createZstdDecompress", frames, ZSTD);
}
