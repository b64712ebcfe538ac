// deno-lint-ignore-file no-control-regex -- The signatures of binary formats hold control bytes.
import { ByteReader, latin1 } from "../bytes/byte_reader.ts";
import { type Chunks, peek } from "../bytes/source.ts";
import { UnpackError } from "../bytes/unpack_error.ts";
import { gunzip, unzstd } from "../bytes/zlib.ts";
import { InputError } from "../../base/errors.ts";
import { Expansion } from "./expansion.ts";
import type { Member } from "./member.ts";
import { isTar, tarMembers } from "./tar.ts";
import { refuseUnreadable } from "./unreadable.ts";

const HEAD_BYTES = 512;
/** A download is sometimes packed again, with packed files in it; more than this is no accident. */
const MOST_LAYERS = 6;

/** The larger decoders are loaded when they are needed, to keep the start quick. */
async function* bunzip2(chunks: Chunks): Chunks {
  yield* (await import("../bytes/bzip2/bunzip2.ts")).bunzip2(chunks);
}

const COMPRESSIONS = [
  { name: "gzip", signature: /^\x1f\x8b/, decompress: gunzip },
  { name: "bzip2", signature: /^BZh[1-9](1AY&SY|.rE8P)/s, decompress: bunzip2 },
  { name: "zstd", signature: /^(\(\xb5\/\xfd|[P-_]\*M\x18)/, decompress: unzstd },
];
const ZIP_SIGNATURE = /^PK(\x03\x04|\x05\x06)/;

/** Where some bytes lie in the input. */
interface Place {
  /** The names of the members that lead there, joined by `/`. It is empty outside any archive. */
  readonly path: string;
  /** The compressions and archives on the way, the outermost first. */
  readonly layers: readonly string[];
  readonly isSheet?: boolean;
  readonly isHidden?: boolean;
}

/** A file that is neither compressed nor an archive. It has to be read before the next is asked for. */
export interface PlainFile extends Place {
  /** They fail with the reason if it cannot be unpacked. */
  readonly chunks: Chunks;
}

/** Takes every layer off an input, in one pass. */
export class Unpacker {
  readonly #expansion = new Expansion();

  /**
   * @param inputPath The input's path, for advice.
   * @param isWanted Whether to open a member.
   */
  constructor(
    readonly inputPath: string | undefined,
    readonly isWanted: (path: string) => boolean,
  ) {}

  files(input: Chunks): AsyncGenerator<PlainFile> {
    return this.#filesIn(this.#expansion.packed(input), { path: "", layers: [] });
  }

  async *#filesIn(packed: Chunks, place: Place): AsyncGenerator<PlainFile> {
    const [head, all] = await peek(packed, HEAD_BYTES), text = latin1(head);
    refuseUnreadable(text, place.path || this.inputPath, place.path !== "");
    const compression = COMPRESSIONS.find(({ signature }) => signature.test(text));
    const isZip = ZIP_SIGNATURE.test(text), isPlain = !compression && !isZip && !isTar(head);
    // gzip alone expands at most 1,032 times, and programs rely on its being read in any case.
    const isLimited = COMPRESSIONS.some(({ name }) => name === place.layers.at(-1)) &&
      !(isPlain && place.layers.join() === "gzip");
    const chunks = isLimited ? this.#expansion.unpacked(all) : all;
    if (isPlain) yield { ...place, chunks };
    else if (place.layers.length === MOST_LAYERS) {
      throw new UnpackError(`packing is nested more than ${MOST_LAYERS} deep, the limit`);
    } else if (compression) {
      const layers = [...place.layers, compression.name];
      yield* this.#filesIn(compression.decompress(chunks), { ...place, layers });
    } else if (isZip) yield* this.#filesInZip(chunks, place);
    else yield* this.#filesOf(tarMembers(chunks), "tar", place);
  }

  async *#filesInZip(chunks: Chunks, place: Place): AsyncGenerator<PlainFile> {
    const { zipMembers } = await import("./zip.ts"),
      { sheetsOf } = await import("./workbook.ts");
    const members = (await zipMembers(chunks)).map((member) => this.#limited(member));
    const sheets = (await sheetsOf(members))?.map((sheet) => this.#limited(sheet));
    yield* this.#filesOf(sheets ?? members, sheets ? "xlsx" : "zip", place);
  }

  #limited(member: Member): Member {
    return { ...member, open: () => this.#expansion.unpacked(member.open(), member.size) };
  }

  async *#filesOf(
    members: Iterable<Member> | AsyncIterable<Member>,
    layer: string,
    outer: Place,
  ): AsyncGenerator<PlainFile> {
    for await (const { name, isSheet, isHidden, open } of members) {
      const path = (outer.path && `${outer.path}/`) + (name.replace(/^(\.?\/)+/, "") || "?");
      const place = { path, layers: [...outer.layers, layer], isSheet, isHidden };
      if (!this.isWanted(path)) continue;
      try {
        for await (const file of this.#filesIn(open(), place)) {
          const reader = new ByteReader(file.chunks);
          yield { ...file, chunks: reader.pieces() };
          // The checksum comes last, and damage may be why the file was not read to its end.
          await reader.drain();
        }
      } catch (error) {
        if (error instanceof UnpackError || !(error instanceof InputError)) throw error;
        yield { ...place, chunks: failing(error) };
      }
    }
  }
}

function failing(error: InputError): Chunks {
  return { next: () => Promise.reject(error), [Symbol.asyncIterator]: () => failing(error) };
}
