import { InputError } from "../../base/errors.ts";
import { toUtf8 } from "../bytes/encoding.ts";
import { type Chunks, peek } from "../bytes/source.ts";
import { Block, CR, LF } from "./block.ts";
import { LineError } from "./line_error.ts";
import { Notes } from "./notes.ts";

/** The longest line, quoted field or tag. It has room for a vertex with 7 million neighbours. */
export const LONGEST_LINE = 2 ** 26;

/** The longest text that is held as one string. V8 holds none of twice this length. */
const LONGEST_WHOLE = 2 ** 28;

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
  /** All the lines that it holds in full, for statistics. */
  readonly allLines: readonly string[];
}

function sampleOf(head: Uint8Array): Sample {
  const text = new TextDecoder().decode(head), lines = text.split(/\r\n?|\n/);
  const isWhole = head.length < SAMPLE_BYTES;
  if (isWhole ? lines.at(-1) === "" : lines.length > 1) lines.pop();
  const preamble = lines.findIndex((line) => !/^([#%]|c\s|\s*$)/.test(line));
  const kept = preamble < 0 ? lines.length : preamble + SAMPLE_LINES;
  return {
    text,
    lines: lines.slice(0, kept),
    isWhole: isWhole && lines.length <= kept,
    allLines: lines,
  };
}

/** The index after the last line end. A CR at the very end may be half of a CRLF, so it waits. */
function afterLastLine(bytes: Uint8Array, length: number): number {
  let end = bytes[length - 1] === CR ? length - 1 : length;
  while (end > 0 && bytes[end - 1] !== LF && bytes[end - 1] !== CR) end--;
  return end;
}

/** Where a text comes from. */
export interface Origin {
  /** The name of its file, which may hint at its format. */
  readonly fileName: string;
  /** Whether that is a member of an archive. */
  readonly isMember?: boolean;
  /** The part of it that the user has named. */
  readonly member?: string;
  /** Whether it is CSV that tss has made from something else. */
  readonly isConverted?: boolean;
}

/** Ends a trial, in which nothing has gone wrong so far. */
class EndOfSample extends Error {}

async function* headAlone(head: Uint8Array): Chunks {
  yield head;
  if (head.length === SAMPLE_BYTES) throw new EndOfSample();
}

/** A source, unpacked and decoded. Its text can be gone through once, and its start tried at will. */
export class TextInput {
  readonly sample: Sample;
  readonly #chunks: Chunks;
  readonly #head: Uint8Array;

  /** @param head The first of the bytes in the chunks. */
  constructor(chunks: Chunks, head: Uint8Array, readonly notes: Notes, readonly origin: Origin) {
    this.#chunks = chunks;
    this.#head = head;
    this.sample = sampleOf(head);
  }

  /** What `read` refuses in the start of the text, if anything. */
  async fault(read: (input: TextInput) => Promise<unknown>): Promise<InputError | undefined> {
    try {
      await read(new TextInput(headAlone(this.#head), this.#head, new Notes(), this.origin));
    } catch (error) {
      if (error instanceof InputError) return error;
      if (!(error instanceof EndOfSample)) throw error;
    }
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

  /** All the text, with every line end as LF, for formats that cannot be read in one pass. */
  async whole(what: string): Promise<string> {
    let text = "";
    for await (const piece of this.pieces()) {
      if ((text += piece).length <= LONGEST_WHOLE) continue;
      throw new InputError(
        `this ${what} is longer than ${LONGEST_WHOLE / 2 ** 20} MiB, the limit; save it as a table`,
      );
    }
    return text.replace(/\r\n?/g, "\n");
  }
}

/** Decodes some bytes as text. */
export async function openText(
  bytes: Chunks,
  notes = new Notes(),
  origin: Origin = { fileName: "" },
): Promise<TextInput> {
  const [head, chunks] = await peek(await toUtf8(bytes, (note) => notes.add(note)), SAMPLE_BYTES);
  return new TextInput(chunks, head, notes, origin);
}
