// The ustar format of POSIX, with the long names and sizes of pax and of GNU tar.
import { InputError } from "../../base/errors.ts";
import { ByteReader, latin1 } from "../bytes/byte_reader.ts";
import type { Chunks } from "../bytes/source.ts";
import { cutShort, damaged } from "../bytes/unpack_error.ts";
import type { Member } from "./member.ts";

const TAR = "tar archive", BLOCK = 512;
/** The start and end of each field of a header. */
const FIELDS = { name: [0, 100], size: [124, 136], checksum: [148, 156], prefix: [345, 500] };
const TYPE = 156, MAGIC = 257;
const FILE_TYPES = "07\0", SPARSE = "S", LONG_NAME = "L", EXTENDED = "x";
/** Links, devices and folders have no data, whatever size they give. */
const EMPTY_TYPES = "123456";
const LONGEST_EXTENSION = 2 ** 20;

function textOf(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes).split("\0", 1)[0];
}

/** Octal digits, or base 256 after a mark. */
function numberOf(bytes: Uint8Array): number {
  if (bytes[0] === 0x80) return bytes.subarray(1).reduce((value, byte) => 256 * value + byte, 0);
  return Number(`0o0${textOf(bytes).trim()}`);
}

/** The oldest tar has no signature, but every header has a checksum. */
function hasChecksum(header: Uint8Array): boolean {
  const [start, end] = FIELDS.checksum;
  const sum = header.reduce((sum, byte, i) => sum + (i >= start && i < end ? 0x20 : byte), 0);
  return header.length === BLOCK && sum === numberOf(header.subarray(start, end));
}

export function isTar(head: Uint8Array): boolean {
  return /^ustar( {2})?\0/.test(latin1(head.subarray(MAGIC, MAGIC + 8))) ||
    (head.includes(0) && hasChecksum(head.subarray(0, BLOCK)));
}

function nameOf(header: Uint8Array): string {
  const hasPrefix = textOf(header.subarray(MAGIC)) === "ustar";
  const prefix = hasPrefix ? textOf(header.subarray(...FIELDS.prefix)) : "";
  return (prefix && `${prefix}/`) + textOf(header.subarray(...FIELDS.name));
}

/** The records `LENGTH KEY=VALUE` of pax, which override the next header. */
function recordsOf(text: string): Map<string, string> {
  const records = text.split("\n").map((line) => /^\d+ ([\w.]+)=(.*)/.exec(line) ?? []);
  return new Map(records.map(([, key = "", value]) => [key, value]));
}

async function* exactly(reader: ByteReader, size: number): Chunks {
  for await (const piece of reader.pieces(size)) {
    size -= piece.length;
    yield piece;
  }
  if (size > 0) throw cutShort(TAR);
}

function refuseSparse(): never {
  throw new InputError("this is a sparse file; unpack it with tar");
}

/** The files of a tar archive. Archives that were joined are read to the last. */
export async function* tarMembers(chunks: Chunks): AsyncGenerator<Member> {
  const reader = new ByteReader(chunks);
  for (let records = new Map<string, string>();;) {
    const header = await reader.take(BLOCK);
    if (header.length < BLOCK) throw cutShort(TAR);
    if (header.every((byte) => byte === 0)) {
      if (await reader.skipPadding()) continue;
      return;
    }
    const type = String.fromCharCode(header[TYPE]);
    const stated = Number(records.get("size") ?? numberOf(header.subarray(...FIELDS.size)));
    if (!hasChecksum(header) || !Number.isSafeInteger(stated) || stated < 0) {
      throw damaged(TAR, "a header does not match its checksum");
    }
    const size = EMPTY_TYPES.includes(type) ? 0 : stated,
      data = new ByteReader(exactly(reader, size));
    if (type === EXTENDED) records = recordsOf(textOf(await data.take(LONGEST_EXTENSION)));
    else if (type === LONG_NAME) records.set("path", textOf(await data.take(LONGEST_EXTENSION)));
    else {
      const name = records.get("path") ?? nameOf(header);
      const isSparse = type === SPARSE ||
        records.keys().some((key) => key.startsWith("GNU.sparse"));
      if (isSparse) yield { name, open: refuseSparse };
      else if (FILE_TYPES.includes(type)) yield { name, open: () => data.pieces() };
      records.clear();
    }
    await data.drain();
    await reader.take(-size & BLOCK - 1);
  }
}
