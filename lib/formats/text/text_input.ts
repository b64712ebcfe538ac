import { InputError } from "../../base/errors.ts";
import { printable } from "../../base/text.ts";
import { unpack } from "../bytes/containers.ts";
import { toUtf8 } from "../bytes/encoding.ts";
import {
  checkSource,
  type Chunks,
  chunksOf,
  isFile,
  nameOf,
  peek,
  type Source,
} from "../bytes/source.ts";
import { Block, CR, LF } from "./block.ts";
import { LineError } from "./line_error.ts";
import { Notes } from "./notes.ts";

/** The longest line, quoted field or tag. It has room for a vertex with 7 million neighbours. */
export const LONGEST_LINE = 2 ** 26;

export function tooLong(line: number, what: string): LineError {
  return new LineError(
    line,
    `this ${what} is longer than ${LONGEST_LINE / 2 ** 20} MiB, the limit`,
  );
}

/** How much of the start decides the format and the dialect. Opening comments count as no lines. */
const SAMPLE_BYTES = 2 ** 16, SAMPLE_LINES = 300;

/** The start of a text. */
export interface Sample {
  readonly text: string;
  /** Its first lines, without a last one that is cut off, unless that is the only one. */
  readonly lines: readonly string[];
  /** Whether the lines are the whole text. */
  readonly isWhole: boolean;
}

function sampleOf(head: Uint8Array): Sample {
  const text = new TextDecoder().decode(head), lines = text.split(/\r\n?|\n/);
  const isWhole = head.length < SAMPLE_BYTES;
  if (isWhole ? lines.at(-1) === "" : lines.length > 1) lines.pop();
  const preamble = lines.findIndex((line) => !/^([#%]|c\s|\s*$)/.test(line));
  const kept = preamble < 0 ? lines.length : preamble + SAMPLE_LINES;
  return { text, lines: lines.slice(0, kept), isWhole: isWhole && lines.length <= kept };
}

/** The index after the last line end. A CR at the very end may be half of a CRLF, so it waits. */
function afterLastLine(bytes: Uint8Array, length: number): number {
  let end = bytes[length - 1] === CR ? length - 1 : length;
  while (end > 0 && bytes[end - 1] !== LF && bytes[end - 1] !== CR) end--;
  return end;
}

/** A source, unpacked and decoded. Its text can be gone through once. */
export class TextInput {
  readonly #chunks: Chunks;

  constructor(chunks: Chunks, readonly sample: Sample, readonly notes: Notes) {
    this.#chunks = chunks;
  }

  /**
   * Hands the text to `read` in blocks of whole lines. What `read` leaves of a block, such as a
   * quoted field that goes on, comes again at the start of the next.
   */
  async scan(read: (block: Block) => void): Promise<void> {
    const block = new Block(new Uint8Array(1024));
    let length = 0, waitFor = 0;
    for await (const chunk of this.#chunks) {
      if (length + chunk.length >= block.bytes.length) {
        const old = block.bytes.subarray(0, length);
        (block.bytes = new Uint8Array(2 * (length + chunk.length))).set(old);
      }
      block.bytes.set(chunk, length);
      length += chunk.length;
      if (length < waitFor) continue;
      block.end = afterLastLine(block.bytes, length);
      read(block);
      block.bytes.copyWithin(0, block.position, length);
      length -= block.position;
      block.position = 0;
      if (length > LONGEST_LINE) throw tooLong(block.line, "line or quoted field");
      // Waiting until the rest has doubled keeps the work on a long line linear.
      waitFor = Math.min(2 * length, LONGEST_LINE + 1);
    }
    if (length > 0 && block.bytes[length - 1] !== LF) block.bytes[length++] = LF;
    block.end = length;
    block.isLast = true;
    read(block);
  }

  /** The text in pieces of any size, for formats in which lines mean nothing. */
  async *pieces(): AsyncIterableIterator<string> {
    const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
    for await (const chunk of this.#chunks) yield decoder.decode(chunk);
  }
}

/** Opens a source, lends it to `read`, and closes it. Each failure gets the name and the line. */
export async function withText<T>(
  source: Source,
  givenName: string | undefined,
  read: (input: TextInput) => Promise<T>,
): Promise<T> {
  checkSource(source);
  const name = givenName ?? nameOf(source), bytes = chunksOf(source);
  try {
    const notes = new Notes();
    const { chunks, gzip } = await unpack(bytes, isFile(source) ? nameOf(source) : undefined);
    if (gzip) notes.add("unpacked gzip");
    const decoded = await toUtf8(chunks, (note) => notes.add(note));
    const [head, text] = await peek(decoded, SAMPLE_BYTES);
    return await read(new TextInput(text, sampleOf(head), notes));
  } catch (error) {
    if (error instanceof RangeError && /allocation failed/i.test(error.message)) {
      throw new InputError(printable(`${name}: not enough memory to read it`));
    }
    if (!(error instanceof InputError)) throw error;
    const place = error instanceof LineError ? `${name}:${error.line}` : name;
    throw new InputError(printable(`${place}: ${error.message}`));
  } finally {
    // A read from a pipe may still be waiting, and a failure should not wait with it.
    const closing = bytes.return?.().catch(() => {});
    if (isFile(source)) await closing;
  }
}
