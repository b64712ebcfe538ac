import { assertEquals } from "@std/assert";
import { gzipSync, zstdCompressSync } from "node:zlib";
import { concatenate } from "../../lib/formats/bytes/source.ts";
import { readGraph } from "../../lib/formats/read_graph.ts";
import { readVertexSet } from "../../lib/formats/vertex_files/vertex_set.ts";
import { tar, workbook, workbookParts, zip } from "./packers.ts";
import { assertFails, latin1, read, testCases } from "./support.ts";

const EDGES = "1 2\n2 3\n", PATH = "1~2 2~3", PACKED = gzipSync(EDGES);
/** What `bzip2` makes of {@linkcode EDGES}. */
const BZIP2 = Uint8Array.fromBase64("QlpoOTFBWSZTWTsX+fAAAAJYAAAQQAA4ACAAIh6NBmgVKhhdyRThQkDsX+fA");
const SKIPPABLE = latin1("P*M\x18\x02\0\0\0ab");

testCases("compression", [
  ["gzip is read to its last member", concatenate([PACKED, gzipSync("3 4\n")]), `${PATH} 3~4`],
  [
    "also after padding",
    concatenate([PACKED, new Uint8Array(600), gzipSync("3 4\n")]),
    `${PATH} 3~4`,
  ],
  ["bzip2", BZIP2, PATH, { note: /unpacked bzip2/ }],
  [
    "zstd is read to its last frame",
    concatenate([SKIPPABLE, zstdCompressSync(EDGES), zstdCompressSync("3 4\n")]),
    `${PATH} 3~4`,
  ],
  [
    "zstd may have the largest window",
    latin1(`(\xb5/\xfd\0\xa8${String.fromCharCode(8 * EDGES.length + 1)}\0\0${EDGES}`),
    PATH,
  ],
  ["may be applied twice", gzipSync(BZIP2), PATH],
  [
    "but not without end",
    [..."123456"].reduce((bytes) => gzipSync(bytes), PACKED),
    /nested more than 6/,
  ],
  ["is not cut short", PACKED.subarray(0, -3), /^in: the gzip stream ends early/],
  [
    "has the right checksum",
    PACKED.map((byte, i) => i === PACKED.length - 6 ? ~byte : byte),
    /damaged/,
  ],
  ["keeps the hint of the name", gzipSync("3 3\n2 3\n1 3\n1 2\n"), "1~2 1~3 2~3", {
    name: "x.graph.gz",
  }],
  ["by xz is named with the way to open it", latin1("\xfd7zXZ\0"), /xz -dc FILE \| tss/],
]);

const NODES = "id,name\n1,Ann\n2,Bo\n3,Cy\n",
  SEVERAL = { "d/a.txt": EDGES, "d/b.txt": "7 8\n7 9\n" };
const TWO_LISTS = { "d/a.edges": EDGES, "d/b.edges": "7 8\n" };
for (const [kind, pack] of Object.entries({ tar, zip })) {
  testCases(`a ${kind} archive`, [
    [
      "is searched for the graph",
      pack({ "README": "a b\n", "nodes.csv": NODES, "edges.csv": EDGES, "._edges.csv": "x y" }),
      PATH,
      { note: /passed over "nodes.csv"/ },
    ],
    [
      "also by content",
      pack({ "a.txt": "Notes on it.\n<html>\0\0\0\0", "b.txt": "p edge 2 1\ne 1 2\n" }),
      "1~2",
    ],
    ["may be KONECT's", pack({ "k/meta.k": "name: K\n", "k/out.k": `% sym\n${EDGES}` }), PATH],
    ["lists several", pack(TWO_LISTS), /pass --member d\/a.edges or --member d\/b.edges$/],
    ["takes a member's path", pack(SEVERAL), "7~8 7~9", { member: "./d/b.txt" }],
    ["or its name", pack(SEVERAL), PATH, { member: "a.txt" }],
    [
      "which must be there",
      pack(SEVERAL),
      /no member is named "c"; it has "d\/a.txt", "d\/b.txt"/,
      { member: "c" },
    ],
    ["may hold another", pack({ "in.zip": zip(SEVERAL) }), PATH, { member: "in.zip/d/a.txt" }],
    [
      "names the member of a fault",
      pack({ "g.col": "p edge 2 1\ne 1 3\n" }),
      /^in \(g.col\):2: vertex 3/,
    ],
    [
      "does not pass over a graph with a fault",
      pack({ "a.csv": `${"x,y\ny,z\n".repeat(5)},z\n`, "clubs.csv": NODES }),
      /^in \(a.csv\):11: /,
    ],
    [
      "nor take prose for one",
      pack({ "g.txt": "This is the network\nof all\n", "g.col": "p edge 1 0\n" }),
      "1",
    ],
    ["may have no graph", pack({ "README": "a b\n" }), /no member holds a graph/],
    [
      "is not cut short after the graph",
      pack({ "edges": EDGES, "README": "-".repeat(2000) }).subarray(0, kind === "tar" ? 2000 : -9),
      /cut short/,
    ],
  ]);
}

testCases("a zip archive", [
  ["may store its files as they are", zip({ a: EDGES }, { method: 0 }), PATH],
  ["may hold a link", zip({ a: EDGES, b: "a c" }, { links: ["b"] }), PATH],
  [
    "may have names in code page 437",
    zip({ "gr\x81n": EDGES, b: "7 8\n" }, { encode: (name) => latin1(`${name}`) }),
    PATH,
    { member: "grün" },
  ],
  ["has no password", zip({ a: EDGES }, { flags: 1 }), /encrypted/],
  ["has a known method", zip({ a: EDGES }, { method: 14 }), /method 14/],
]);

const sheet = (cells: string) => zip(workbookParts({ S: `<row>${cells}</row>` }));
const changed = (sheets: Parameters<typeof workbook>[0], from: string, to: string) =>
  zip(Object.fromEntries(
    Object.entries(workbook(sheets)).map(([path, xml]) => [path, `${xml}`.replace(from, to)]),
  ));
const PEOPLE = [["id", "age"], ["a", 30], ["b", 41]], TIES = [["from", "to"], ["a", "b"]];
testCases("a workbook", [
  [
    "is searched for the graph",
    zip(workbook({ People: PEOPLE, Sheet2: TIES, Sheet3: [] })),
    "a~b",
    { note: /the sheet "Sheet2"/ },
  ],
  [
    "lists several",
    zip(workbook({ "May 1": TIES, June: TIES })),
    /--member 'May 1' or --member June$/,
  ],
  ["keeps cells whole", zip(workbook({ S: [[], ["", "a, b", 'c"\nd']] })), 'a, b~c"\nd'],
  ["names the row of a fault", zip(workbook({ S: [...TIES, [], ["", "c"]] })), /^in \(S\):4: /],
  ["may hold a matrix", zip(workbook({ S: [["", "a", "b"], ["a", 0, 1], ["b", 1, 0]] })), "a~b"],
  [
    "has strings in runs",
    sheet(
      '<c t="inlineStr"><is><r><t>a_x0041_</t></r><r><t>b</t></r><rPh><t>x</t></rPh></is></c><c t="str"><f>A1</f><v>c</v></c>',
    ),
    "aAb~c",
  ],
  ["has no spaces around a label", zip(workbook({ S: [...TIES, [" b ", "c"]] })), "a~b b~c"],
  [
    "may have a sheet of notes",
    zip(workbook({ S: TIES, Notes: [["Made by us"], ["Made on a Monday"]] })),
    "a~b",
  ],
  [
    "repeats a merged cell in each of its rows",
    changed({ S: [...TIES, ["", "c"], ["c", "d"]] }, "</sheetData>", '$&<mergeCell ref="A2:A3"/>'),
    "a~b a~c c~d",
  ],
  [
    "prefers a visible sheet",
    changed({ edges: TIES, S: [...TIES, ["a", "c"]] }, 'name="edges"', '$& state="hidden"'),
    "a~b a~c",
  ],
  [
    "may call its main part anything",
    zip({
      ...Object.fromEntries(
        Object.entries(workbook({ S: TIES })).map((
          [path, xml],
        ) => [path.replace("workbook", "b"), xml]),
      ),
      "_rels/.rels": '<R><Relationship Type="x/officeDocument" Target="xl/b.xml"/></R>',
    }),
    "a~b",
  ],
  ["has all its strings", sheet('<c t="s"><v>4</v></c>'), /damaged.*string that is missing/],
]);

Deno.test("a file of vertices may be packed too", async () => {
  const graph = await read(EDGES);
  assertEquals(await readVertexSet(zip(workbook({ S: [["node"], [3]] })), graph), ["3"]);
  await assertFails(readVertexSet(tar({ a: "1\n", b: "2\n" }), graph), /several members/);
});

Deno.test("what expands beyond the limit is refused before its end", async () => {
  const frame = zstdCompressSync(`${"#".padEnd(1023)}\n`.repeat(4096));
  const endless = new ReadableStream<Uint8Array>({ pull: (stream) => stream.enqueue(frame) });
  await assertFails(readGraph(endless), /more than 200 times its size/);
  const claim = zip({ a: EDGES }), size = claim.length - 22 - 47 + 24;
  await assertFails(read(claim.with(size + 3, 0x7f)), /more than 200 times its size/);
});
