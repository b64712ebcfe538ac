import { assert, assertEquals } from "@std/assert";
import { Random } from "../../lib/base/random.ts";
import { readGraph } from "../../lib/formats/read_graph.ts";
import { assertFails, bytesOf, inChunks, latin1, outline, testCases, utf16 } from "./support.ts";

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
  assertEquals(outline(await readGraph(inChunks(bytes, random), { format: "edgelist" })), "éè~李ö");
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
