import { describeFailure, InputError } from "../../base/errors.ts";
import { expect, isObject } from "../../base/expect.ts";

/** Where to read from. A string is a path, and a URL must be a `file:` URL. */
export type Source =
  | string
  | URL
  | Uint8Array
  | ReadableStream<Uint8Array>
  | AsyncIterable<Uint8Array>;

/** Bytes in pieces of any size. Asking for the next piece may overwrite the last. */
export type Chunks = AsyncIterableIterator<Uint8Array>;

/** Small enough to stay in the cache between the steps that work on it. */
export const CHUNK_BYTES = 2 ** 18;

/** Whether a source names a file. `instanceof` would make Deno load its streams, which takes time. */
export function isFile(source: Source): source is string | URL {
  return typeof source === "string" || "href" in source;
}

/** Refuses what a caller without types may pass for a source. */
export function checkSource(source: Source): void {
  const isSource = typeof source === "string" || source instanceof Uint8Array ||
    (isObject(source) &&
      ("href" in source || Symbol.asyncIterator in source || Symbol.iterator in source));
  expect(isSource, "the source", "a path, a file: URL, bytes or a stream of bytes", source);
}

/** What messages call a source that was given no name. */
export function nameOf(source: Source): string {
  if (!isFile(source)) return "input";
  if (typeof source === "string") return source;
  return source.protocol === "file:" ? source.pathname : source.href;
}

/** Reads an open file, or stdin, to its end. The next piece is read while the caller works on one. */
export async function* readChunks(
  file: { read(buffer: Uint8Array): Promise<number | null> },
): Chunks {
  let buffer = new Uint8Array(CHUNK_BYTES);
  let spare = new Uint8Array(CHUNK_BYTES);
  let reading = file.read(buffer);
  for (let length; (length = await reading) !== null; [buffer, spare] = [spare, buffer]) {
    reading = file.read(spare);
    reading.catch(() => {}); // If the caller stops early, nobody waits for it.
    yield buffer.subarray(0, length);
  }
}

/** The bytes of a source. The file or stream is closed when the iteration ends, also early. */
export async function* chunksOf(source: Source): Chunks {
  try {
    if (source instanceof Uint8Array) {
      for (let start = 0; start < source.length; start += CHUNK_BYTES) {
        yield source.subarray(start, start + CHUNK_BYTES);
      }
    } else if (!isFile(source)) {
      for await (const chunk of source) {
        expect(chunk instanceof Uint8Array, "each piece of a stream", "bytes", chunk);
        yield chunk;
      }
    } else {
      using file = await Deno.open(source);
      yield* readChunks(file);
    }
  } catch (error) {
    const isFolder = error instanceof Deno.errors.IsADirectory;
    throw new InputError(`cannot read it: ${isFolder ? "it is a folder" : describeFailure(error)}`);
  }
}

export function concatenate(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let length = 0;
  for (const part of parts) {
    whole.set(part, length);
    length += part.length;
  }
  return whole;
}

/** The first `size` bytes, or all if there are fewer, and the chunks again from their start. */
export async function peek(chunks: Chunks, size: number): Promise<[Uint8Array, Chunks]> {
  const seen: Uint8Array[] = [];
  for (let length = 0; length < size;) {
    const { done, value } = await chunks.next();
    if (done) break;
    seen.push(new Uint8Array(value));
    length += value.length;
  }
  async function* replay(): Chunks {
    yield* seen;
    yield* chunks;
  }
  return [(seen.length === 1 ? seen[0] : concatenate(seen)).subarray(0, size), replay()];
}
