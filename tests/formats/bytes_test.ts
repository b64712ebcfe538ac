import { assert, assertEquals } from "@std/assert";
import { gzipSync } from "node:zlib";
import { Random } from "../../lib/base/random.ts";
import { concatenate } from "../../lib/formats/bytes/source.ts";
import { readGraph } from "../../lib/formats/read_graph.ts";
import { assertFails, bytesOf, inChunks, latin1, outline, testCases, utf16 } from "./support.ts";

const PACKED = gzipSync("1 2\n2 3\n");

testCases("gzip", [
  ["is read to its last member", concatenate([PACKED, gzipSync("3 4\n")]), "1~2 2~3 3~4"],
  ["may be applied twice", gzipSync(PACKED), "1~2 2~3"],
  ["but not without end", gzipSync(gzipSync(gzipSync(PACKED))), /nested more than 3/],
  ["is not cut short", PACKED.subarray(0, -3), /^in: the gzip stream ends early/],
  [
    "has the right checksum",
    PACKED.map((byte, i) => i === PACKED.length - 6 ? ~byte : byte),
    /damaged/,
  ],
]);

const TAR = latin1(`${"a".padEnd(257, "\0")}ustar\x0000`.padEnd(512, "\0"));
testCases("a container is named with the way to open it", [
  ["bzip2", latin1("BZh91AY&SY"), /bzip2 -dc/],
  ["xz", latin1("\xfd7zXZ\0"), /xz -dc/],
  ["zstd", latin1("(\xb5/\xfd"), /zstd -dc/],
  ["zip", latin1("PK\x03\x04...graph.txt"), /unzip -p/],
  ["xlsx", latin1("PK\x03\x04...[Content_Types].xml"), /xlsx.*CSV/],
  ["tar", TAR, /tar -xOf/],
  ["tar in gzip", gzipSync(TAR), /tar -xOf/],
]);

testCases("encodings", [
  ["UTF-8 with a mark", "\ufeffé b\r\n", "é~b"],
  ["UTF-16", utf16("\ufeff李\tb\r\n"), "李~b", { note: /UTF-16LE/ }],
  ["UTF-16 without a mark", utf16("é b\n", false), "é~b"],
  ["UTF-16 that is cut short", utf16("\ufeffa b").subarray(0, -1), /not valid UTF-16LE/],
  ["UTF-32", latin1("\xff\xfe\0\0a\0\0\0"), /UTF-32.*iconv/],
  ["Windows-1252", latin1("Ren\xe9,\x80\x9c\n"), "René~€œ", { note: /Windows-1252/ }],
  ["a mix of both", latin1("\xe9 \xc3\xb6\n\xc3\xa9 b\n"), "é~ö é~b"],
]);

Deno.test("a mix of encodings reads the same however it is cut", async () => {
  const random = new Random(1);
  const bytes = latin1("\xe9\xe8 \xe6\x9d\x8e\xc3\xb6\r".repeat(9000));
  assertEquals(outline(await readGraph(inChunks(bytes, random))), "éè~李ö");
});

Deno.test("a stream that fails gives one line, and one that is left is cancelled", async () => {
  const failing = new ReadableStream<Uint8Array>({
    pull: (stream) => stream.error(new Error("Gone")),
  });
  await assertFails(readGraph(failing), /^input: cannot read it: gone$/);
  const cancelled = Promise.withResolvers<boolean>();
  const endless = new ReadableStream<Uint8Array>({
    pull: (stream) => stream.enqueue(bytesOf("<html>\n".repeat(1000))),
    cancel: () => cancelled.resolve(true),
  });
  await assertFails(readGraph(endless), /web page/);
  assert(await cancelled.promise);
});

Deno.test("a line without end is refused at the limit", async () => {
  const chunk = new Uint8Array(2 ** 22).fill(0x61), start = bytesOf("a b\nb c\n");
  const endless = new ReadableStream<Uint8Array>({
    start: (stream) => stream.enqueue(start),
    pull: (stream) => stream.enqueue(chunk),
  });
  await assertFails(readGraph(endless), /^input:3: .* longer than 64 MiB/);
});

Deno.test("the caller's bytes are left as they were", async () => {
  const text = '"a""b",c\n', bytes = bytesOf(text);
  await readGraph(bytes);
  assertEquals(bytes, bytesOf(text));
});
