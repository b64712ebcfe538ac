// deno-lint-ignore-file no-control-regex -- The signatures of binary formats hold control bytes.
import { InputError } from "../../base/errors.ts";
import { CHUNK_BYTES, type Chunks, peek } from "./source.ts";

/** Enough for a tar header, and for the names of the first members of a zip archive. */
const HEAD_BYTES = 4096;
/** A download is sometimes compressed a second time; more than this is no accident. */
const MOST_GZIP_LAYERS = 3;

/** Files that are not read, by their first bytes in Latin-1. FILE stands for the path. */
const UNREADABLE: readonly (readonly [signature: RegExp, what: string, advice: string])[] = [
  [/^BZh[1-9](1AY&SY|.rE8P)/s, "bzip2 data", "bzip2 -dc FILE | tss ..."],
  [/^\xfd7zXZ\0/, "xz data", "xz -dc FILE | tss ..."],
  [/^\(\xb5\/\xfd/, "zstd data", "zstd -dc FILE | tss ..."],
  [/^\x04\x22M\x18/, "lz4 data", "lz4 -dc FILE | tss ..."],
  [/^7z\xbc\xaf/, "a 7z archive", "7z e -so FILE MEMBER | tss ..."],
  [
    /^PK\x03\x04.*?(\[Content_Types\]\.xml|xl\/(workbook|worksheets)|docProps\/)/s,
    "an xlsx workbook",
    "",
  ],
  [/^PK\x03\x04.{26}mimetype.*?opendocument/s, "an ods workbook", ""],
  [/^\xd0\xcf\x11\xe0/, "an xls workbook", ""],
  [/^PK(\x03\x04|\x05\x06)/, "a zip archive", "unzip -p FILE MEMBER | tss ..."],
  [/^.{257}ustar( {2})?\0/s, "a tar archive", "tar -xOf FILE MEMBER | tss ..."],
];

function shellWord(path: string): string {
  return /^[\w./+@=:,-]+$/.test(path) ? path : `'${path.replaceAll("'", `'\\''`)}'`;
}

function refuseContainer(head: Uint8Array, path: string | undefined): void {
  const text = String.fromCharCode(...head);
  const [, what, command] = UNREADABLE.find(([signature]) => signature.test(text)) ?? [];
  if (what === undefined) return;
  const advice = command
    ? `open it with: ${command.replace("FILE", () => path ? shellWord(path) : "FILE")}`
    : "save the sheet as CSV, and give that file";
  throw new InputError(`this is ${what}; ${advice}`);
}

/** A stream reads ahead, so it needs chunks that stay as they are. */
async function* copies(chunks: Chunks): Chunks {
  for await (const chunk of chunks) yield new Uint8Array(chunk);
}

/** Every member of a gzip stream. `DecompressionStream` would fail after the first. */
async function* gunzip(chunks: Chunks): Chunks {
  const [{ createGunzip }, { pipeline }] = await Promise.all([
    import("node:zlib"),
    import("node:stream"),
  ]);
  try {
    // A failure of either stream ends the iteration, so the callback has nothing to do.
    yield* pipeline(copies(chunks), createGunzip({ chunkSize: CHUNK_BYTES }), () => {});
  } catch (error) {
    if (error instanceof InputError || !(error instanceof Error)) throw error;
    throw new InputError(
      /unexpected end/.test(error.message)
        ? "the gzip stream ends early; the file is cut short"
        : `the gzip stream is damaged (${error.message})`,
    );
  }
}

/** Takes gzip off the bytes, and refuses any other container with the command that opens it. */
export async function unpack(
  packed: Chunks,
  path: string | undefined,
): Promise<{ chunks: Chunks; gzip: boolean }> {
  for (let layers = 0; layers <= MOST_GZIP_LAYERS; layers++) {
    const [head, chunks] = await peek(packed, HEAD_BYTES);
    if (head[0] !== 0x1f || head[1] !== 0x8b) {
      refuseContainer(head, path);
      return { chunks, gzip: layers > 0 };
    }
    packed = gunzip(chunks);
  }
  throw new InputError(`gzip is nested more than ${MOST_GZIP_LAYERS} deep, which is the limit`);
}
