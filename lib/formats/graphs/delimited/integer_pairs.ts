import { DIRECT_LIMIT, type LabelBatch } from "../../../graph/label_batch.ts";
import { type Block, CR, LF, SPACE, TAB } from "../../text/block.ts";

const ZERO = 0x30;

/** The `directNumber` of digits that were summed up in 32 bits. */
function direct(value: number, length: number, firstByte: number): number {
  return length > 8 || value >= DIRECT_LIMIT || (firstByte === ZERO && length > 1) ? -1 : value;
}

/**
 * The fast path: moves lines of two integers and one delimiter into the batch, until it is full or
 * another kind of line comes. It gives exactly what `Row` would.
 */
export function takeIntegerPairs(block: Block, delimiter: number, batch: LabelBatch): void {
  const { bytes, end } = block, alternative = delimiter === SPACE ? TAB : delimiter;
  while (block.position < end && !batch.isFull) {
    const first = block.position;
    let index = first, u = 0, v = 0, digit;
    for (; (digit = bytes[index] - ZERO) >>> 0 < 10; index++) u = (Math.imul(u, 10) + digit) | 0;
    if (index === first || (bytes[index] !== delimiter && bytes[index] !== alternative)) return;
    const second = ++index;
    for (; (digit = bytes[index] - ZERO) >>> 0 < 10; index++) v = (Math.imul(v, 10) + digit) | 0;
    if (index === second || (bytes[index] !== LF && bytes[index] !== CR)) return;
    batch.push(first, second - 1, direct(u, second - 1 - first, bytes[first]), block.line);
    batch.push(second, index, direct(v, index - second, bytes[second]), block.line);
    block.finishLine(index);
  }
}
