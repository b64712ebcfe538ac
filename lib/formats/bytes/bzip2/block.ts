// One block of bzip2: Huffman codes, move-to-front, the Burrows–Wheeler transform and runs, undone.
import type { BitReader } from "./bit_reader.ts";
import { type Code, LONGEST_CODE, QUICK_BITS, readCodes } from "./codes.ts";

const LARGEST_BLOCK = 900_000, GROUP_SIZE = 50;
/** The symbols up to this spell the length of a run, in base 2 with the digits 1 and 2. */
const RUN_B = 1;
/** After so many equal bytes, the next byte says how many more there are. */
const SHORTEST_RUN = 4;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte << 24;
  for (let bit = 0; bit < 8; bit++) crc = crc << 1 ^ (crc < 0 ? 0x04c11db7 : 0);
  return crc;
});

/** The byte values that occur in a block, from a map of two levels. */
function readAlphabet(bits: BitReader): Uint8Array {
  const ranges = bits.read(16), values = [];
  for (let range = 0; range < 16; range++) {
    const used = ranges >> 15 - range & 1 ? bits.read(16) : 0;
    for (let i = 0; i < 16; i++) if (used >> 15 - i & 1) values.push(16 * range + i);
  }
  if (values.length === 0) throw bits.fault("a block is empty");
  return Uint8Array.from(values);
}

export class BlockDecoder {
  /** The last column of the sorted rotations. Later, each row also holds 256 times the next row. */
  readonly #rows = new Int32Array(LARGEST_BLOCK);
  readonly #counts = new Int32Array(256);
  #text = new Uint8Array(LARGEST_BLOCK);
  /** The checksum of the last block. */
  crc = 0;

  constructor(readonly bits: BitReader) {}

  /** Decodes the block after a block's signature. The next call overwrites the bytes. */
  decode(): Uint8Array {
    const { bits } = this, crc = bits.read32();
    if (bits.read(1)) throw bits.fault("a block is randomised, as by no bzip2 since 1999");
    const firstRow = bits.read(24), alphabet = readAlphabet(bits);
    const length = this.#readColumn(alphabet, readCodes(bits, alphabet.length + 2));
    if (firstRow >= length) throw bits.fault("a block starts beyond its end");
    this.#linkRows(length);
    const text = this.#spell(firstRow, length);
    if (this.crc !== crc) throw bits.fault("a checksum does not match");
    return text;
  }

  /** Fills the rows and counts their bytes. `recent` holds the bytes, the last one used first. */
  #readColumn(recent: Uint8Array, groups: readonly Code[]): number {
    const { bits } = this, { view, end } = bits, rows = this.#rows, counts = this.#counts.fill(0);
    let { position } = bits, length = 0, digit = 1;
    for (let group = 0; group < groups.length && position <= end; group++) {
      const code = groups[group], { quick } = code;
      for (let i = 0; i < GROUP_SIZE; i++) {
        const ahead = view.getInt32(position >> 3) << (position & 7);
        const entry = quick[ahead >>> 32 - QUICK_BITS] || code.find(ahead >>> 32 - LONGEST_CODE);
        const symbol = entry >> 5;
        bits.position = position += entry & 31;
        if (symbol > recent.length && position <= end) return length;
        const count = symbol <= RUN_B ? digit << symbol : 1;
        if (entry === 0 || length + count > LARGEST_BLOCK) throw bits.fault("a code is wrong");
        digit = symbol <= RUN_B ? 2 * digit : 1;
        const byte = recent[symbol <= RUN_B ? 0 : symbol - 1];
        for (let rank = symbol - 1; rank > 0; rank--) recent[rank] = recent[rank - 1];
        recent[0] = byte;
        counts[byte] += count;
        for (const stop = length + count; length < stop;) rows[length++] = byte;
      }
    }
    throw bits.fault("a block has no end");
  }

  #linkRows(length: number): void {
    const rows = this.#rows, starts = this.#counts;
    for (let byte = 0, start = 0; byte < 256; byte++) {
      starts[byte] = (start += starts[byte]) - starts[byte];
    }
    for (let row = 0; row < length; row++) rows[starts[rows[row] & 255]++] |= row << 8;
  }

  /** Each step waits for memory, so the runs and the checksum cost nothing on the way. */
  #spell(firstRow: number, length: number): Uint8Array {
    const rows = this.#rows;
    let text = this.#text, size = 0, crc = -1, last = -1, equal = 0, entry = rows[firstRow];
    for (let left = length; left > 0; left--) {
      entry = rows[entry >> 8];
      const byte = entry & 255;
      let count = 1;
      if (equal < SHORTEST_RUN) {
        equal = byte === last ? equal + 1 : 1;
        last = byte;
      } else {
        equal = 0;
        count = byte;
        if (size + count + left > text.length) text = this.#growText();
      }
      for (; count > 0; count--) {
        text[size++] = last;
        crc = crc << 8 ^ CRC_TABLE[crc >>> 24 ^ last];
      }
    }
    this.crc = ~crc;
    return text.subarray(0, size);
  }

  #growText(): Uint8Array<ArrayBuffer> {
    return this.#text = new Uint8Array(this.#text.buffer.transfer(2 * this.#text.length));
  }
}
