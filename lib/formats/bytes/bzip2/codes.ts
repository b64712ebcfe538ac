import type { BitReader } from "./bit_reader.ts";

export const LONGEST_CODE = 20;
/** A code of up to this many bits, as nearly all are, is found in one step. */
export const QUICK_BITS = 10;

/** A canonical Huffman code. An entry is a symbol times 32, plus the length of its code. */
export class Code {
  /** The entry for the next `QUICK_BITS` bits, or 0 if their code is longer. */
  readonly quick = new Uint16Array(2 ** QUICK_BITS);
  /** All entries in the order of their codes, and the least 20 bits that lie beyond each code. */
  readonly #entries: number[] = [];
  readonly #limits: number[] = [];

  constructor(lengths: readonly number[]) {
    const symbols = [...lengths.keys()].sort((a, b) => lengths[a] - lengths[b]);
    const shift = LONGEST_CODE - QUICK_BITS;
    let start = 0;
    for (const symbol of symbols) {
      const length = lengths[symbol], limit = start + 2 ** (LONGEST_CODE - length);
      if (length <= QUICK_BITS) {
        this.quick.fill(32 * symbol + length, start >> shift, limit >> shift);
      }
      this.#entries.push(32 * symbol + length);
      this.#limits.push(start = limit);
    }
  }

  /** The entry for the next 20 bits, or 0 if no code starts them. */
  find(bits: number): number {
    const limits = this.#limits;
    let low = 0;
    for (let high = limits.length; low < high;) {
      const middle = (low + high) >> 1;
      if (bits < limits[middle]) high = middle;
      else low = middle + 1;
    }
    return this.#entries[low] ?? 0;
  }
}

function readCode(bits: BitReader, symbolCount: number): Code {
  let length = bits.read(5);
  return new Code(Array.from({ length: symbolCount }, () => {
    while (bits.read(1)) length += bits.read(1) ? -1 : 1;
    if (length < 1 || length > LONGEST_CODE) throw bits.fault("a code has no valid length");
    return length;
  }));
}

/** The code of each group of symbols in a block. */
export function readCodes(bits: BitReader, symbolCount: number): Code[] {
  const codeCount = bits.read(3), recent = Array.from({ length: codeCount }, (_, i) => i);
  const selectors = Array.from({ length: bits.read(15) }, () => {
    let rank = 0;
    while (rank < codeCount && bits.read(1)) rank++;
    if (rank === codeCount) throw bits.fault("a group has no code");
    const selector = recent[rank];
    for (; rank > 0; rank--) recent[rank] = recent[rank - 1];
    return recent[0] = selector;
  });
  const codes = recent.map(() => readCode(bits, symbolCount));
  return selectors.map((selector) => codes[selector]);
}
