import { ByteReader } from "../byte_reader.ts";
import type { Chunks } from "../source.ts";
import { cutShort, damaged, type UnpackError } from "../unpack_error.ts";

const WHAT = "bzip2 stream";
/** The most that a block can take: 900,001 codes of 20 bits, and its tables. */
const LONGEST_BLOCK = 2_400_000;

/** The bits of a bzip2 stream, the highest of each byte first. Beyond the end they mean nothing. */
export class BitReader {
  readonly view = new DataView(new ArrayBuffer(3 * LONGEST_BLOCK));
  /** In bits. */
  position = 0;
  end = 0;
  readonly #reader: ByteReader;

  constructor(chunks: Chunks) {
    this.#reader = new ByteReader(chunks);
  }

  /** Makes sure that the next block is here in full, as far as the stream has it. */
  async fill(): Promise<void> {
    const bytes = new Uint8Array(this.view.buffer), used = this.position >> 3;
    if (used > LONGEST_BLOCK) {
      bytes.copyWithin(0, used, this.end >> 3);
      this.position -= 8 * used;
      this.end -= 8 * used;
    }
    for await (
      const piece of this.#reader.pieces(LONGEST_BLOCK - (this.end - this.position >> 3))
    ) {
      bytes.set(piece, this.end >> 3);
      this.end += 8 * piece.length;
    }
  }

  /** Up to 24 bits. */
  read(count: number): number {
    const { position } = this;
    if ((this.position += count) > this.end) throw this.fault("a block is too long");
    return this.view.getUint32(position >> 3) << (position & 7) >>> 32 - count;
  }

  read32(): number {
    return this.read(16) << 16 | this.read(16);
  }

  /** Passes over the rest of a byte and any zeros, and tells whether anything follows. */
  async skipPadding(): Promise<boolean> {
    for (this.position += -this.position & 7;;) {
      await this.fill();
      if (this.position === this.end) return false;
      for (; this.position < this.end; this.position += 8) {
        if (this.view.getUint8(this.position >> 3) !== 0) return true;
      }
    }
  }

  fault(cause: string): UnpackError {
    return this.position > this.end ? cutShort(WHAT) : damaged(WHAT, cause);
  }
}
