/** Numbers below this index a table directly. The table then takes 128 MiB at most. */
export const DIRECT_LIMIT = 2 ** 25;

/** The value of a label that is a small number in its shortest spelling, or else -1. */
export function directNumber(bytes: Uint8Array, start: number, end: number): number {
  const length = end - start;
  if (length === 0 || length > 8 || (length > 1 && bytes[start] === 0x30)) return -1;
  let value = 0;
  for (let i = start; i < end; i++) {
    const digit = bytes[i] - 0x30;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value < DIRECT_LIMIT ? value : -1;
}

/** Enough to keep the memory system busy, and few enough for what it fetches to stay cached. */
const CAPACITY = 512;

/** Labels that wait to be looked up together, as ranges of one array of bytes. */
export class LabelBatch {
  count = 0;
  readonly starts = new Int32Array(CAPACITY);
  readonly ends = new Int32Array(CAPACITY);
  /** The {@linkcode directNumber} of each. */
  readonly numbers = new Int32Array(CAPACITY);
  /** Where each stands in the input, for messages. */
  readonly lines = new Float64Array(CAPACITY);
  readonly hashes = new Int32Array(CAPACITY);
  /** The outcome of the look-up: a vertex, or -1. */
  readonly vertices = new Int32Array(CAPACITY);

  get isFull(): boolean {
    return this.count === CAPACITY;
  }

  push(start: number, end: number, number: number, line: number): void {
    const index = this.count++;
    this.starts[index] = start;
    this.ends[index] = end;
    this.numbers[index] = number;
    this.lines[index] = line;
  }
}
