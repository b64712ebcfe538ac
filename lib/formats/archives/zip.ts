// PKWARE's APPNOTE, with zip64. Only the directory at its end tells what an archive holds.
import { InputError } from "../../base/errors.ts";
import { checkMemory } from "../../base/system/memory.ts";
import { quote } from "../../base/text.ts";
import { littleEndian } from "../bytes/byte_reader.ts";
import { bunzip2 } from "../bytes/bzip2/bunzip2.ts";
import { type Chunks, chunksOf } from "../bytes/source.ts";
import { cutShort, damaged } from "../bytes/unpack_error.ts";
import { inflate, unzstd } from "../bytes/zlib.ts";
import type { Member } from "./member.ts";

const ZIP = "zip archive";
/** The signature of each record, and the size of its fixed part. */
const RECORDS = {
  file: [0x04034b50, 30],
  entry: [0x02014b50, 46],
  end: [0x06054b50, 22],
  end64: [0x06064b50, 56],
  locator64: [0x07064b50, 20],
};
const LONGEST_COMMENT = 0xffff, ZIP64_FIELD = 1, SEE_ZIP64 = 0xffffffff;
const METHODS = new Map([[0, (chunks: Chunks): Chunks => chunks], [8, inflate], [12, bunzip2], [
  93,
  unzstd,
]]);

const FLAGS = { encrypted: 1, utf8: 1 << 11 };
/** Unix keeps a file's mode in the high half of the external attributes. */
const FILE_TYPE_MASK = 0xf000, SYMBOLIC_LINK = 0xa000;
/** The bytes from 128 on in code page 437. */
const CP437 = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0";

/** What the directory says of a file. */
interface Entry {
  readonly name: string;
  readonly flags: number;
  readonly isLink: boolean;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

class ZipArchive {
  constructor(readonly bytes: Uint8Array) {}

  #number(start: number, size: number): number {
    return littleEndian(this.bytes.subarray(start, start + size));
  }

  /** Without the flag a name is in code page 437, unless it is valid UTF-8, as Unix tools leave it. */
  #name(start: number, size: number, flags: number): string {
    const bytes = this.bytes.subarray(start, start + size), text = new TextDecoder().decode(bytes);
    if (flags & FLAGS.utf8 || !text.includes("\ufffd")) return text;
    return Array.from(bytes, (byte) => CP437[byte - 128] ?? String.fromCharCode(byte)).join("");
  }

  #has(kind: keyof typeof RECORDS, start: number): boolean {
    const [signature, size] = RECORDS[kind];
    return start >= 0 && start + size <= this.bytes.length && this.#number(start, 4) === signature;
  }

  /** Gives the numbers in a record, by their offset and size. */
  #record(kind: keyof typeof RECORDS, start: number): (offset: number, size: number) => number {
    if (!this.#has(kind, start)) throw damaged(ZIP, "its directory is wrong");
    return (offset, size) => this.#number(start + offset, size);
  }

  #directory(): { count: number; start: number; size: number } {
    let end = this.bytes.length - RECORDS.end[1];
    for (const least = Math.max(0, end - LONGEST_COMMENT); !this.#has("end", end); end--) {
      if (end <= least) throw cutShort(ZIP);
    }
    const locator = end - RECORDS.locator64[1];
    if (!this.#has("locator64", locator)) {
      const field = this.#record("end", end);
      return { count: field(10, 2), size: field(12, 4), start: field(16, 4) };
    }
    const field = this.#record("end64", this.#number(locator + 8, 8));
    return { count: field(32, 8), size: field(40, 8), start: field(48, 8) };
  }

  /** Replaces the numbers that did not fit by those in the extra fields from `start` to `end`. */
  #widened(numbers: number[], start: number, end: number): number[] {
    while (start < end && this.#number(start, 2) !== ZIP64_FIELD) {
      start += 4 + this.#number(start + 2, 2);
    }
    let next = 0;
    return numbers.map((number) =>
      number === SEE_ZIP64 && start < end ? this.#number(start + 4 + 8 * next++, 8) : number
    );
  }

  entries(): Entry[] {
    const directory = this.#directory(), entries: Entry[] = [];
    for (let { start } = directory; start < directory.start + directory.size;) {
      const field = this.#record("entry", start), name = start + RECORDS.entry[1];
      const extra = name + field(28, 2), comment = extra + field(30, 2);
      const [size, packedSize, offset] = this.#widened(
        [field(24, 4), field(20, 4), field(42, 4)],
        extra,
        comment,
      );
      entries.push({
        name: this.#name(name, extra - name, field(8, 2)),
        flags: field(8, 2),
        isLink: (field(40, 2) & FILE_TYPE_MASK) === SYMBOLIC_LINK,
        method: field(10, 2),
        crc: field(16, 4),
        size,
        packedSize,
        offset,
      });
      start = comment + field(32, 2);
    }
    // Some writers let the count wrap around.
    if ((entries.length - directory.count) % 2 ** 16 !== 0) {
      throw damaged(ZIP, "its directory is wrong");
    }
    return entries;
  }

  packedBytes({ name, flags, offset, packedSize }: Entry): Uint8Array {
    const field = this.#record("file", offset), start = offset + RECORDS.file[1];
    if (this.#name(start, field(26, 2), flags) !== name) {
      throw damaged(ZIP, "its directory is wrong");
    }
    return this.bytes.subarray(start + field(26, 2) + field(28, 2)).subarray(0, packedSize);
  }
}

async function* unpack(entry: Entry, packed: Uint8Array): Chunks {
  const decompress = METHODS.get(entry.method), { crc32 } = await import("node:zlib");
  if (entry.flags & FLAGS.encrypted) {
    throw new InputError("it is encrypted; unpack it with its password");
  }
  if (!decompress) {
    throw new InputError(
      `it is packed by method ${entry.method}, which tss lacks; unpack it first`,
    );
  }
  let size = 0, crc = 0;
  for await (const chunk of decompress(chunksOf(packed))) {
    if ((size += chunk.length) > entry.size) break;
    crc = crc32(chunk, crc);
    yield chunk;
  }
  if (size !== entry.size || crc !== entry.crc) {
    throw damaged(ZIP, `${quote(entry.name)} does not match its checksum`);
  }
}

async function wholeOf(chunks: Chunks): Promise<Uint8Array> {
  let bytes = new Uint8Array(0), length = 0;
  for await (const chunk of chunks) {
    if (length + chunk.length > bytes.length) {
      const capacity = Math.ceil(1.5 * length) + chunk.length;
      checkMemory(capacity, `the ${ZIP}`);
      bytes = new Uint8Array(bytes.buffer.transfer(capacity));
    }
    bytes.set(chunk, length);
    length += chunk.length;
  }
  return bytes.subarray(0, length);
}

/** The files of a zip archive. It is held in memory, so they can be read in any order. */
export async function zipMembers(chunks: Chunks): Promise<Member[]> {
  const archive = new ZipArchive(await wholeOf(chunks));
  return archive.entries().filter(({ isLink }) => !isLink).map((entry) => {
    const packed = archive.packedBytes(entry), name = entry.name.replaceAll("\\", "/");
    return { name, size: entry.size, open: () => unpack(entry, packed) };
  }).filter(({ name }) => !name.endsWith("/"));
}
