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
  const { starts, ends, numbers, lines } = batch;
  let { position, line } = block, count = batch.count | 0;
  for (; position < end && count < starts.length; count += 2) {
    let index = position, u = 0, v = 0, digit;
    for (; (digit = bytes[index] - ZERO) >>> 0 < 10; index++) u = (Math.imul(u, 10) + digit) | 0;
    if (index === position || (bytes[index] !== delimiter && bytes[index] !== alternative)) break;
    const second = ++index;
    for (; (digit = bytes[index] - ZERO) >>> 0 < 10; index++) v = (Math.imul(v, 10) + digit) | 0;
    if (index === second || (bytes[index] !== LF && bytes[index] !== CR)) break;
    starts[count] = position;
    ends[count] = second - 1;
    numbers[count] = direct(u, second - 1 - position, bytes[position]);
    starts[count + 1] = second;
    ends[count + 1] = index;
    numbers[count + 1] = direct(v, index - second, bytes[second]);
    lines[count] = lines[count + 1] = line++;
    position = block.afterLineEnd(index);
  }
  block.position = position;
  block.line = line;
  batch.count = count;
}
