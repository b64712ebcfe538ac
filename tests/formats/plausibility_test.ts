// Outcomes that hardly anyone would mean, and the flags that settle them.
import { assertEquals } from "@std/assert";
import { Random } from "../../lib/base/random.ts";
import { readGraph } from "../../lib/formats/read_graph.ts";
import { bytesOf, inChunks, outline, pick, testCases } from "./support.ts";

const upTo = (count: number) => Array.from({ length: count }, (_, i) => i + 1);
const lines = (count: number, line: (i: number) => string) =>
  upTo(count).map((i) => `${line(i)}\n`).join("");
const path = (count: number) => upTo(count - 1).map((i) => `${i}~${i + 1}`).join(" ");

/** All pairs of six vertices, with a 1 beside those of a path. */
const PAIRS = upTo(6).flatMap((u) => upTo(6).map((v) => [u, v, +(v === u + 1)])).filter(([u, v]) =>
  u !== v
);
const DYADS = `ego,alter,advice\n${PAIRS.join("\n")}\n`;
const COMPLETE = PAIRS.filter(([u, v]) => u < v).map(([u, v]) => `${u}~${v}`).join(" ");
const PATH = lines(11, (i) => `${i} ${i + 1}`), COSTS = lines(12, (i) => `${50 + i % 7}`);

testCases("a table of all pairs", [
  [
    "is a question",
    DYADS,
    /a 0 in column "advice".*pass --weight-column advice or --format edgelist$/,
  ],
  ["which its column settles", DYADS, path(6), { weightColumn: "advice" }],
  ["or the format, with a note", DYADS, COMPLETE, { format: "edgelist", note: /a 0 in column/ }],
  [
    "may have two sides",
    lines(30, (i) => `p${i % 5},e${i % 6},${i % 4 ? 0 : 1}`),
    /--weight-column 3/,
  ],
  [
    "may be in JSON",
    JSON.stringify({ links: PAIRS.map(([source, target, tie]) => ({ source, target, tie })) }),
    /--weight-column tie or --format json$/,
  ],
  [
    "or in Pajek's format",
    `*Vertices 6\n*Arcs\n${PAIRS.join("\n").replaceAll(",", " ")}`,
    /pass --weighted or/,
  ],
  [
    "is no sparse graph with zeroes",
    `from,to,kin\n${lines(11, (i) => `${i},${i + 1},${i % 2}`)}`,
    path(12),
  ],
]);

testCases("rows at the end", [
  [
    "with a cost each are a question",
    PATH + COSTS,
    /^in:12: the last 12 rows.*pass --lines 1,11 or/,
  ],
  ["which the lines settle", PATH + COSTS, path(12), { lines: [1, 11] }],
  ["also below a line of sizes", `12 11 200 0\n${PATH}${COSTS}`, /pass --lines 2,12 or/],
  [
    "may be a threshold for each vertex",
    lines(11, (i) => `${i} ${i + 1} 0.5`) + lines(12, (i) => `${i} 2`),
    /^in:12: the last 12 rows/,
  ],
  ["may be the vertices without an edge", `${PATH}13\n14\n15\n`, `${path(12)} 13 14 15`],
  ["or all vertices", PATH + lines(13, String), `${path(12)} 13`],
]);

testCases("an outcome is a question", [
  [
    "without any edge",
    lines(20, (i) => `v${i}`),
    /20 vertices but no edge; pass --format edgelist$/,
  ],
  ["in any format", `graph {\n${lines(20, String)}}`, /but no edge; pass --format dot$/],
  [
    "with mostly loops",
    lines(20, (i) => `${i},${i % 4 ? i : i + 1}`),
    /15 of the 20 edges join a vertex to itself/,
  ],
  ["with a handful of vertices", lines(300, (i) => `${i % 3} ${(i + 1) % 3}`), /only 3 vertices/],
  [
    "with lists for labels",
    `[{"in": [${upTo(12)}], "out": [0, ${upTo(12)}]}]`,
    /is a list and no label/,
  ],
]);

const SURVEY = lines(30, (i) => `${i},${i % 3 + 1},${i % 4 + 1},${i % 5 + 1},${i % 30 + 1},NA,NA`);
testCases("a survey", [[
  "has its ties in the columns of nominations, and not in those of ratings",
  `pupil,mood1,mood2,mood3,pick1,pick2,pick3\n${SURVEY}`,
  path(30).replace(" ", " 1~30 "),
]]);

testCases("a matrix of two modes", [
  [
    "is a question",
    `a b c d e\n${lines(3, (i) => `p${i} 0 ${i % 2} 0 0 1`)}`,
    /pass --format matrix$/,
  ],
  ["which the format settles", ",x,y\na,1,0\nb,1,1\nc,0,0\n", "x~a x~b y~b c", {
    format: "matrix",
  }],
]);

testCases("a range of lines", [
  ["keeps the numbers of the lines", "x\nx\n1 2\n2 NA\n", /^in:4: "NA"/, { lines: [3, Infinity] }],
  ["has to be one", "1 2\n", /the first and the last line/, { lines: [3, 2] }],
]);

Deno.test("a range of lines is the same however the lines end and the bytes are cut", async () => {
  const random = new Random(1);
  for (let round = 0; round < 60; round++) {
    const first = 1 + random.below(11), last = first + random.below(12 - first);
    const text = PATH.replaceAll("\n", pick(random, ["\n", "\r\n", "\r"]));
    const graph = await readGraph(inChunks(bytesOf(text), random), {
      lines: [first, last],
      header: false,
    });
    assertEquals(outline(graph), path(12).split(" ").slice(first - 1, last).join(" "));
  }
});
