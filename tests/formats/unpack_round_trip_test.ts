// Each decompressor and archive against the program that writes it, whole and damaged.
import { assert, assertEquals } from "@std/assert";
import { InputError } from "../../lib/base/errors.ts";
import { Random } from "../../lib/base/random.ts";
import { Unpacker } from "../../lib/formats/archives/unpack.ts";
import { chunksOf, concatenate, type Source } from "../../lib/formats/bytes/source.ts";
import { createGraph } from "../../lib/graph/create_graph.ts";
import { randomGraph } from "../support/graphs.ts";
import { systemTest } from "../support/system.ts";
import { workbook, zip } from "./packers.ts";
import { bytesOf, damage, inChunks, outline, pick, read } from "./support.ts";
import { sketchOf, WRITERS } from "./writers.ts";

const MUTATIONS = 2000;
const LONG_PATH = `${"folder/".repeat(20)}é`;

/** Shell commands that pack the file `$1` to stdout. */
const PACKERS = {
  "gzip": ['gzip -c "$1"', 'head -c 9 "$1" | gzip; tail -c +10 "$1" | gzip'],
  "bzip2": ['bzip2 -1c "$1"', 'head -c 9 "$1" | bzip2; tail -c +10 "$1" | bzip2'],
  "zstd": ['zstd -c "$1"', 'head -c 9 "$1" | zstd; tail -c +10 "$1" | zstd -9'],
  "zip": ['zip -q - "$1" | cat', 'zip -qfz a.zip "$1"; cat a.zip; rm a.zip', 'zip -q0 - "$1"'],
  "tar": ['tar -c --format pax "$1"', 'tar -c --format gnu "$1"', 'tar -c --format ustar "$1"'],
};

function shell(folder: string, command: string) {
  return new Deno.Command("sh", { args: ["-c", command, "sh", LONG_PATH], cwd: folder })
    .outputSync();
}

function packed(folder: string, command: string, content: Uint8Array) {
  Deno.mkdirSync(`${folder}/${LONG_PATH.slice(0, -1)}`, { recursive: true });
  Deno.writeFileSync(`${folder}/${LONG_PATH}`, content);
  return shell(folder, command).stdout;
}

async function unpacked(source: Source) {
  const files = [];
  for await (
    const { path, chunks } of new Unpacker(undefined, () => true).files(chunksOf(source))
  ) {
    files.push({
      path,
      bytes: concatenate(await Array.fromAsync(chunks, (chunk) => new Uint8Array(chunk))),
    });
  }
  return files;
}

/** Runs of any length, over few or all byte values. */
function randomBytes(random: Random, length: number) {
  const bytes = new Uint8Array(length),
    values = pick(random, [2, 12, 256]),
    longest = pick(random, [1, 6, 600]);
  for (let start = 0; start < length;) {
    bytes.fill(32 + random.below(values), start, start += 1 + random.below(longest));
  }
  return bytes;
}

async function orRefusal<T>(work: Promise<T>) {
  try {
    return await work;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    assert(/^\P{Cc}+$/u.test(error.message), error.message);
  }
}

for (const [index, [program, commands]] of Object.entries(PACKERS).entries()) {
  const isInstalled = () => shell(".", `command -v ${program}`).success;

  systemTest(`${program}: any bytes come back, however they are cut`, async (folder) => {
    const random = new Random(index);
    for (const command of commands) {
      for (const length of [0, 1, 5, 300, 512, 3000, 3000, 3000, 250_000, 600_000]) {
        const bytes = randomBytes(random, length), archive = packed(folder, command, bytes);
        const files = await unpacked(length > 3000 ? archive : inChunks(archive, random));
        assertEquals(files.map(({ path }) => path), [
          ["zip", "tar"].includes(program) ? LONG_PATH : "",
        ]);
        assertEquals(files[0].bytes.toBase64(), bytes.toBase64(), command);
      }
    }
  }, isInstalled);

  systemTest(`${program}: what is damaged is refused, or gives the same graph`, async (folder) => {
    const random = new Random(index, 1),
      text = Array.from({ length: 90 }, (_, v) => `${v} ${v * v + 2}\n`).join("");
    const archives = commands.map((command) => packed(folder, command, bytesOf(text)));
    const expected = outline(await read(text));
    for (let round = 0; round < MUTATIONS; round++) {
      const archive = archives[round % archives.length], bytes = damage(archive, random);
      const graph = await orRefusal(read(bytes));
      // tar has no checksum of its files, and a file of two streams may lose either one whole.
      const isChecked = program !== "tar" && archive === archives[0];
      if (graph?.notes[0]?.startsWith("unpacked") && isChecked) {
        assertEquals(outline(graph), expected);
      }
    }
  }, isInstalled);
}

Deno.test("xlsx: a random graph reads back, and a damaged part gives a graph or one line", async () => {
  const random = new Random(1);
  for (let round = 0; round < 100; round++) {
    const { names, edges } = sketchOf(randomGraph(random, 12), WRITERS.CSV, random);
    if (edges.length === 0) continue;
    const rows = edges.map(([u, v], i) => [i / 4, names[u], "", names[v]]);
    const parts = workbook({ Ties: [["Weight", "Source", "Remark", "Target"], ...rows] });
    const expected = createGraph(edges.map((edge) => edge.map((v) => names[v])));
    assertEquals(outline(await read(zip(parts))), outline(expected));
    for (let i = 0; i < MUTATIONS / 80; i++) {
      const name = pick(random, Object.keys(parts));
      await orRefusal(read(zip({ ...parts, [name]: damage(bytesOf(parts[name]), random) })));
    }
  }
});
