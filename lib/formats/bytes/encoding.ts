import { InputError } from "../../base/errors.ts";
import { quote } from "../../base/text.ts";
import { type Chunks, concatenate, peek } from "./source.ts";

const HEAD_BYTES = 1024;
const encoder = new TextEncoder();
const strictUtf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

function startsWith(head: Uint8Array, ...bytes: number[]): boolean {
  return bytes.every((byte, i) => head[i] === byte);
}

/** UTF-16 by its byte-order mark, or by the zero bytes that ASCII characters leave in it. */
function utf16Kind(head: Uint8Array): string | undefined {
  if (startsWith(head, 0xff, 0xfe, 0, 0) || startsWith(head, 0, 0, 0xfe, 0xff)) {
    throw new InputError("this is UTF-32 text; convert it with: iconv -f UTF-32 -t UTF-8");
  }
  if (startsWith(head, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(head, 0xfe, 0xff)) return "utf-16be";
  const zeros = [0, 0];
  head.forEach((byte, i) => zeros[i % 2] += Number(byte === 0));
  if (Math.max(...zeros) <= head.length / 8 || 8 * Math.min(...zeros) > Math.max(...zeros)) return;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** The encoding that an XML declaration names, unless it is one that is read anyway. */
function declaredEncoding(head: Uint8Array): string | undefined {
  const declaration = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)["']/;
  const name = declaration.exec(String.fromCharCode(...head))?.[1];
  if (name === undefined || /^(utf|ucs|(us-?)?ascii)/i.test(name)) return undefined;
  try {
    const { encoding } = new TextDecoder(name.replace(/^latin-/i, "latin"));
    return encoding === "windows-1252" ? undefined : encoding;
  } catch {
    throw new InputError(`the declared encoding ${quote(name)} is unknown; save the file as UTF-8`);
  }
}

async function* transcode(chunks: Chunks, encoding: string): Chunks {
  const decoder = new TextDecoder(encoding, { fatal: true });
  const decode = (chunk?: Uint8Array): Uint8Array => {
    try {
      return encoder.encode(decoder.decode(chunk, { stream: chunk !== undefined }));
    } catch {
      throw new InputError(
        `this is not valid ${encoding.toUpperCase()}; it is damaged or cut short`,
      );
    }
  };
  for await (const chunk of chunks) yield decode(chunk);
  yield decode();
}

function unionOfBits(values: Int32Array): number {
  let bits = 0;
  for (let i = 0, end = values.length; i < end; i++) bits |= values[i];
  return bits;
}

/** Tests four bytes at a time, between the first and the last boundary of a word. */
function isAscii(bytes: Uint8Array): boolean {
  const start = -bytes.byteOffset & 3, wordCount = (bytes.length - start) >> 2;
  const isLow = (byte: number): boolean => byte < 0x80;
  if (wordCount <= 0) return bytes.every(isLow);
  const words = new Int32Array(bytes.buffer, bytes.byteOffset + start, wordCount);
  return (unionOfBits(words) & 0x80808080) === 0 && bytes.subarray(0, 3).every(isLow) &&
    bytes.subarray(-3).every(isLow);
}

function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return undefined;
  }
}

/**
 * Reads each run of non-ASCII bytes as UTF-8 if it is that, and else as Windows-1252. So a label
 * comes out the same wherever it stands, also in a file that mixes the two.
 */
function repairMixedEncoding(bytes: Uint8Array): Uint8Array {
  // This decoder gives one character for each byte, so the offsets agree.
  const text = new TextDecoder("windows-1252").decode(bytes);
  return encoder.encode(text.replace(/\P{ASCII}{2,}/gu, (run, start: number) => {
    const original = bytes.subarray(start, start + run.length);
    // Most runs fail on their first character, which is cheaper to see than an exception.
    const mayBeUtf8 = original[0] >= 0xc2 && original[1] < 0xc0;
    return (mayBeUtf8 ? decodeUtf8(original) : undefined) ?? run;
  }));
}

/** How far back a cut looks for an ASCII byte, before it settles for a character's start. */
const LONGEST_RUN = 2 ** 16;

/** Where to cut so that no run of non-ASCII bytes is split. */
function safeCut(bytes: Uint8Array): number {
  let cut = bytes.length;
  while (cut > 0 && bytes[cut - 1] >= 0x80) cut--;
  if (bytes.length - cut < LONGEST_RUN) return cut;
  cut = bytes.length - 1;
  while (cut > bytes.length - 4 && bytes[cut] >> 6 === 2) cut--;
  return cut;
}

async function* validate(chunks: Chunks, skip: number, note: (text: string) => void): Chunks {
  const checked = (bytes: Uint8Array): Uint8Array => {
    if (isAscii(bytes) || decodeUtf8(bytes) !== undefined) return bytes;
    note("read text that is not UTF-8 as Windows-1252 (convert other code pages with iconv)");
    return repairMixedEncoding(bytes);
  };
  let held: Uint8Array = new Uint8Array(0);
  for await (const chunk of chunks) {
    const bytes = held.length > 0 ? concatenate([held, chunk]) : chunk.subarray(skip);
    skip = Math.max(0, skip - chunk.length);
    const cut = safeCut(bytes);
    held = new Uint8Array(bytes.subarray(cut));
    yield checked(bytes.subarray(0, cut));
  }
  yield checked(held);
}

/** The text as valid UTF-8 with no byte-order mark, in chunks of whole characters. */
export async function toUtf8(encoded: Chunks, note: (text: string) => void): Promise<Chunks> {
  const [head, chunks] = await peek(encoded, HEAD_BYTES);
  const encoding = utf16Kind(head) ?? declaredEncoding(head);
  if (!encoding) return validate(chunks, startsWith(head, 0xef, 0xbb, 0xbf) ? 3 : 0, note);
  note(`read the text as ${encoding.toUpperCase()}`);
  return transcode(chunks, encoding);
}
