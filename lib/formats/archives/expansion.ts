import type { Chunks } from "../bytes/source.ts";
import { UnpackError } from "../bytes/unpack_error.ts";

/** Edge lists shrink to a tenth at best, and markup to a fiftieth. Small files may expand at will. */
const MOST_EXPANSION = 200, FREE_MEBIBYTES = 64;

/** Keeps a small file from unpacking to more than time and memory allow. */
export class Expansion {
  #packed = 0;
  #unpacked = 0;

  /** Passes the input through. */
  async *packed(chunks: Chunks): Chunks {
    for await (const chunk of chunks) {
      this.#packed += chunk.length;
      yield chunk;
    }
  }

  /** Passes through what has come out of the input, and is said to have `size` bytes. */
  async *unpacked(chunks: Chunks, size = 0): Chunks {
    this.#check(this.#unpacked + size);
    for await (const chunk of chunks) {
      this.#check(this.#unpacked += chunk.length);
      yield chunk;
    }
  }

  #check(unpacked: number): void {
    if (unpacked <= Math.max(FREE_MEBIBYTES * 2 ** 20, MOST_EXPANSION * this.#packed)) return;
    throw new UnpackError(
      `it unpacks to more than ${MOST_EXPANSION} times its size, the limit above ${FREE_MEBIBYTES} MiB; ` +
        "if you trust it, unpack it first",
    );
  }
}
