import { type Chunks, concatenate } from "./source.ts";

const NO_BYTES = new Uint8Array(0);

/** Takes bytes from chunks in the amounts that a binary format calls for. It never closes them. */
export class ByteReader {
  #rest: Uint8Array = NO_BYTES;

  constructor(readonly chunks: Chunks) {}

  /** Some bytes, which the next call may overwrite. There are none only at the end. */
  async next(most = Infinity): Promise<Uint8Array> {
    while (this.#rest.length === 0) {
      const { done, value } = await this.chunks.next();
      if (done) return NO_BYTES;
      this.#rest = value;
    }
    const piece = this.#rest.subarray(0, most);
    this.#rest = this.#rest.subarray(piece.length);
    return piece;
  }

  /** Puts back the end of what `next` has given. */
  unread(bytes: Uint8Array): void {
    this.#rest = this.#rest.length > 0 ? concatenate([bytes, this.#rest]) : bytes;
  }

  /** The next `size` bytes, or all that are left. */
  async *pieces(size = Infinity): Chunks {
    for (let piece; size > 0 && (piece = await this.next(size)).length > 0; size -= piece.length) {
      yield piece;
    }
  }

  /** The same as one array of the caller's own. */
  async take(size: number): Promise<Uint8Array> {
    const parts = [];
    for await (const piece of this.pieces(size)) parts.push(new Uint8Array(piece));
    return parts.length === 1 ? parts[0] : concatenate(parts);
  }

  /** Passes over all that is left. */
  async drain(): Promise<void> {
    while ((await this.next()).length > 0);
  }

  /** Passes over the zeros that pad a stream, and tells whether anything follows. */
  async skipPadding(): Promise<boolean> {
    for (let piece; (piece = await this.next()).length > 0;) {
      let start = 0;
      while (piece[start] === 0) start++;
      if (start === piece.length) continue;
      this.unread(piece.subarray(start));
      return true;
    }
    return false;
  }
}

/** One character for each byte, to match a signature against. */
export function latin1(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes);
}

/** The number that some bytes spell, the lowest first. */
export function littleEndian(bytes: Uint8Array): number {
  return bytes.reduceRight((value, byte) => 256 * value + byte, 0);
}
