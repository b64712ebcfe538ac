import { assert, assertEquals } from "@std/assert";
import { Random } from "../../lib/base/random.ts";
import { pick, read, testCases } from "./support.ts";

const METIS = "4 3\n2 3\n1\n1 4\n3\n", LISTS = "1 2 3\n2 3\n3\n", MATRIX = "0 1 1\n1 0 0\n1 0 0\n";
const CYCLE = "3 3\n2 3\n1 3\n1 2\n";

testCases("ambiguous content", [
  ["is not METIS that fits its header", METIS, "1~2 1~3 3~4"],
  ["METIS of a cycle", CYCLE, /^in: ambiguous: .*--format metis or --format edgelist$/],
  ["an adjacency list", LISTS, /--format adjlist/],
  ["a regular adjacency list", "a b c\nb a c\nc a b\n", /--format adjlist/],
  ["a matrix", MATRIX, /--format matrix/],
  ["a weighted matrix", "0,2.5,0\n2.5,0,4\n0,4,0\n", /--format matrix/],
  ["is settled by the name", CYCLE, "1~2 1~3 2~3", { name: "x.GRAPH.gz" }],
  ["is settled by the name of a list", LISTS, "1~2 1~3 2~3", { name: "x.adjlist" }],
  ["is settled by the name of an edge list", LISTS, "1~2 2~3", { name: "x.edges" }],
  ["is settled by the format", MATRIX, "1~2 1~3", { format: "matrix" }],
  ["is settled by columns", LISTS, "1~2 2~3", { columns: [1, 2] }],
  ["is not a weighted triangle", "1 2 5\n2 3 1\n3 1 2\n", "1~2 1~3 2~3"],
  ["is not a labelled matrix", ",a,b\nb,1,0\na,0,1\n", "a~b"],
  ["is not a list with colons", "a: b, c\nb: c\nd:\n", "a~b a~c b~c d"],
  ["is not a list from networkx", "#x.py\n# GMT Tue Nov 16\n# \n1 2 3\n2\n3\n", "1~2 1~3"],
  ["which has to be whole", "#x.py\n# GMT Tue Nov 16\n# \n1 2 3\n2\n", /cut short/],
]);

testCases("what is no graph", [
  ["nothing", "", /^in: the input holds no graph$/],
  ["only comments", "# a\n\n", /holds no graph/],
  ["only a header", "source,target\n", /holds no graph/],
  ["a web page", "\n<!DOCTYPE html>\n<html>", /web page/],
  ["a server's answer", "404: Not Found", /error message/],
  ["a Git LFS pointer", "version https://git-lfs.github.com/spec/v1\nsize 4\n", /Git LFS pointer/],
  ["binary data", new Uint8Array([0x89, 80, 78, 71, 13, 10, 26, 10, 0, 0, 0, 13, 1, 2]), /binary/],
  ["other XML", '<?xml version="1.0"?>\n<svg/>', /neither GraphML nor GEXF/],
  ["JSON", '{\n "nodes": []}', /JSON/],
  ["SteinLib", "33D32945 STP File\nSECTION Graph\nNodes 2\nE 1 2 1\n", /SteinLib/],
  ["graph6", "IheA@GUAo\n", /graph6/],
  ["sections of unlike rows", "nodes 3\nedges 2\n1 2\n2 3\n", /^in:3: the rows do not look alike/],
  ["all tails and then all heads", "0,0,1,2,3,4\n1,2,2,3,4,5\n", /2 long rows of numbers/],
  ["TGF", "1 a\n2 b\n#\n1 2\n", /Trivial Graph Format/],
  ["prose", "this is just some text\nand not any graph at all\n", /ambiguous/],
  ["LGL", "# a\nb\nc\n# b\nc\n# c\na\n", /LGL/],
  ["a multiline adjacency list", "a 2\nb {}\nc {}\nb 0\nc 0\n", /multiline/],
  ["DIMACS without its start", "e 1 2\ne 2 3\n", /before the line "p edge/, { name: "x.col" }],
  ["nor without its name", "e 1 2\ne 2 3\ne 1 3\n", /before the line "p edge/],
]);

Deno.test("content outweighs a misleading name", async () => {
  assertEquals((await read("p edge 2 1\ne 1 2\n", { name: "x.csv" })).format, "dimacs");
  assertEquals((await read("1 2\n2 3\n", { name: "x.mtx" })).format, "edgelist");
  assertEquals((await read("a b\nb c\n", { name: "x.graph" })).format, "edgelist");
});

Deno.test("a large square table of zeros and ones is a matrix", async () => {
  const ring = (i: number) => Array.from({ length: 12 }, (_, j) => +((i + 1) % 12 === j)).join(" ");
  const graph = await read(Array.from({ length: 12 }, (_, i) => ring(i)).join("\n"));
  assertEquals([graph.format, graph.vertexCount, graph.edgeCount], ["matrix", 12, 12]);
});

Deno.test("every flag that a refusal suggests makes the input readable", async () => {
  const random = new Random(3);
  let suggestions = 0;
  for (let round = 0; round < 1500; round++) {
    const size = 2 + random.below(5), delimiter = pick(random, [..." ,\t:"]);
    const cell = pick<() => unknown>(random, [
      () => random.below(2),
      () => random.below(size + 1),
      () => "abcd"[random.below(4)],
    ]);
    const width = pick(random, [() => size, () => 3, () => 1 + random.below(4)]);
    const text = Array.from(
      { length: size + random.below(2) },
      () => Array.from({ length: width() }, cell).join(delimiter),
    ).join("\n");
    const message = await read(text).then(() => "", (error) => error.message);
    for (const [, flag, value] of message.matchAll(/(?:pass|or) --([\w-]+) ?'?((?!or )[^\s']*)/g)) {
      const options = flag.endsWith("header")
        ? { header: flag === "header" }
        : { [flag]: flag === "columns" ? value.split(",") : value };
      await read(text, options).catch((cause) => Promise.reject(new Error(text, { cause })));
      suggestions++;
    }
  }
  assert(suggestions > 100);
});

const FULL_NAMES = ["Ann Lee", "Bo Ray", "Cy Fox", "Dee Orr", "Ed Poe", "Flo Kim"];
const linesOf = (count: number, line: (i: number) => unknown[]) =>
  Array.from({ length: count }, (_, i) => line(i).join(" ")).join("\n");

testCases("what would pass for an edge list", [
  ["rows of many widths", "a b\nb c a d\nc d a b e\nd e\ne a b\nb d c\na c\n", /not look alike/],
  ["some names with a space", "Ann Lee Bo\nCy Dee\nAnn Lee Gil\nHal Ida\n", /white space in them/],
  [
    "two names with a space",
    linesOf(12, (i) => [FULL_NAMES[i % 6], FULL_NAMES[(i + 1 + Math.floor(i / 6)) % 6]]),
    /white space in them/,
  ],
  [
    "three neighbours for each vertex",
    linesOf(12, (i) => [0, 1, 2, 5].map((step) => (i + step) % 12)),
    /could be an adjacency list/,
  ],
  [
    "a measure for each name",
    "name,height\nAnn,1.62\nBo,1.81\nCy,1.77\nDee,1.58\nEd,1.93\nFlo,1.69\n",
    /"height" holds measures/,
  ],
]);
