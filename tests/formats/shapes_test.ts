// Tables that are no plain edge lists: lists of neighbours, matrices, and edges below their size.
import { assertEquals } from "@std/assert";
import { read, testCases } from "./support.ts";

const csv = (...rows: unknown[][]) => rows.map((row) => `${row.join()}\n`).join("");

testCases("neighbours", [
  [
    "may stand in numbered columns",
    "pupil,friend1,friend2\nAnn,Bo,Nan\nBo,NA,\nNan,Bo,None\n",
    "Ann~Bo Ann~Nan Bo~Nan",
  ],
  [
    "may be a list in a cell",
    'who,likes\n1,"[2, 3, 4]"\n2,[3]\n3,"[1, 2, 4]"\n',
    "1~2 1~3 1~4 2~3 3~4",
  ],
  ["also without a header", '1,"[2, 3, 4]"\n2,[3]\n3,"[1, 2, 4]"\n', "1~2 1~3 1~4 2~3 3~4"],
  [
    "may be names in a cell",
    "age,who,friends\n9,a,b|c|d\n9,b,c\n8,c,a|b|e\n",
    "a~b a~c a~d b~c c~e",
    { note: /vertices from column 2, and their neighbours from 3/ },
  ],
  ["may follow a header", "node,neighbours\na,b,c\nb,c\n", "a~b a~c b~c", { format: "adjlist" }],
  ["are bare pairs under the name of a list", "1 2\n2 3\n3 4\n4\n", "1~2 2~3 3~4", {
    name: "x.adjlist",
  }],
]);

const RING = [0, 1, 2, 3, 4].map((i) =>
  [0, 1, 2, 3, 4].map((j) => [1, 4].includes((5 + i - j) % 5))
);
const ringOf = (weight: number) => RING.map((row) => row.map((isEdge) => isEdge ? weight : 0));
const RING_READ = "1~2 1~5 2~3 3~4 4~5";

testCases("a matrix", [
  ["may be known by its symmetry", csv(...ringOf(2.5)), RING_READ],
  ["may end each row with a delimiter", ",a,b,c,\na,0,1,0,\nb,1,0,1,\nc,0,1,0,\n", "a~b b~c"],
  ["which is not an empty last column", ",1,\n1,,\n1,,\n", "1~2 1~3", {
    format: "matrix",
    header: false,
  }],
  ["may follow its size", csv([5], ...ringOf(1)), RING_READ],
  ["may follow a title", "Our club\n,a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n", "a~b b~c"],
  [
    "may have the names that R respells",
    ",A.b,C.d,E\nA b,0,1,0\nC-d,1,0,1\nE,0,1,0\n",
    "A b~C-d C-d~E",
    {
      format: "matrix",
    },
  ],
  ["may have numbered rows below names", ",a,b,c\n1,0,1,0\n2,1,0,1\n3,0,1,0\n", "a~b b~c", {
    format: "matrix",
    note: /took the labels above/,
  }],
  [
    "with other marks on its diagonal is no edge list",
    csv(
      ["", ..."abcde"],
      ...ringOf(2).map((row, i) => ["abcde"[i], ...row.map((cell, j) => j === i ? "x" : cell)]),
    ),
    /this is no edge list/,
  ],
  [
    "of two modes may have a row named Total",
    ",x,y,z\nShell,1,0,1\nTotal,0,1,0\n",
    "x~Shell y~Total z~Shell",
    {
      format: "matrix",
    },
  ],
  [
    "has no column of totals",
    csv(["", ..."abcde", "Total"], ...ringOf(1).map((row, i) => ["abcde"[i], ...row, 2])),
    /holds totals/,
  ],
]);

const EDGES = "1 2\n2 3\n3 4\n4 5\n1 3\n1 4\n2 5\n", EDGES_READ = "1~2 1~3 1~4 2~3 2~5 3~4 4~5";

Deno.test("the size above the edges may be spelled in several ways", async () => {
  for (const size of ["5 7", "7 5", "5 14", "5 5 7", "5\n7", "5", "7"]) {
    const graph = await read(`${size}\n${EDGES}`);
    assertEquals([graph.vertexCount, graph.edgeCount], [5, 7], size);
  }
});

testCases("a size above the edges", [
  ["adds the vertices that no edge names", `7 7 7\n${EDGES}`, `${EDGES_READ} 6 7`],
  ["counts from 0 if the labels do", `7 7 8\n0 1\n${EDGES}`, `0~1 ${EDGES_READ} 6`],
]);
