import { testCases } from "./support.ts";

testCases("DIMACS", [
  ["keeps its numbering", "c x\np col 4 2\nn 1 9\ne 3 2\nE 1 3 7\n", "1~3 2~3 4"],
  ["reads arcs", "p sp 2 2\na 1 2 5\na 2 1 5\n", "1~2", { note: /directions/ }],
  ["may count each edge twice", "p edge 3 4\ne 1 2\ne 2 3\n", "1~2 2~3", { note: /twice/ }],
  ["may list each edge twice", "p edge 2 1\ne 1 2\ne 2 1\n", "1~2"],
  ["is not cut short", "p edge 3 3\ne 1 2\ne 2 3\n", /^in:1: 3 edges were declared and 2 found/],
  ["is not cut at half of a doubled list", "p edge 3 4\ne 1 2\ne 2 1\n", /4 edges were declared/],
  ["stays in range", "p edge 3 2\ne 1 2\ne 2 9\n", /^in:3: vertex 9 is outside 1\.\.3, .* line 1/],
  ["counts from 1", "p edge 3 1\ne 0 2\n", /^in:2: vertex 0/],
  ["has a limit", "p edge 99999999999 1\ne 1 2\n", /^in:1: .*vertex limit is 200,000,000/],
  ["has no other lines", "p edge 2 1\nq 1 2\n", /^in:2: a DIMACS line starts with/],
  ["is not a formula", "p cnf 2 1\n1 -2 0\n", /holds no graph/],
  ["may be PACE", "c x\np tw 3 1\n1 3\n", "1~3 2"],
]);

const BANNER = "%%MatrixMarket matrix";
testCases("Matrix Market", [
  ["drops the diagonal", `${BANNER} coordinate real symmetric\n%\n3 3 2\n1 1 4\n3 1 .5\n`, "1~3 2"],
  [
    "may have its size in a comment",
    "%MatrixMarket matrix coordinate pattern symmetric\n% 3 3 1\n2 1\n",
    "1~2 3",
  ],
  ["also above weights", `${BANNER} coordinate integer general\n% 3 3 1\n2 1 7\n`, "1~2 3"],
  [
    "obeys its size line, whatever a comment says",
    `${BANNER} coordinate pattern general\n% 9 9 2\n3 3 1\n2 1\n`,
    "1~2 3",
  ],
  [
    "is bipartite unless square",
    `${BANNER} coordinate pattern general\n1 2 2\n1 1\n1 2\n`,
    "1~2 1~3",
  ],
  ["goes by columns when dense", `${BANNER} array real general\n2 1\n0\n1\n`, "1 2~3"],
  ["has no diagonal when skew", `${BANNER} array real skew-symmetric\n3 3\n0\n1\n1\n`, "1~3 2~3"],
  [
    "is not cut short",
    `${BANNER} coordinate pattern general\n5 5 6\n2 1\n3 2\n`,
    /6 entries were declared and 2 found/,
  ],
  [
    "is not cut within a line",
    `${BANNER} coordinate real general\n20 20 2\n2 1 1\n3 1`,
    /^in:4: .*no value/,
  ],
  [
    "is not too long",
    `${BANNER} coordinate pattern general\n5 5 1\n2 1\n3 2\n`,
    /1 entry was declared and 2/,
  ],
]);

const metis = { format: "metis" } as const;
testCases("METIS", [
  ["has an empty line for an isolated vertex", "% x\n3\t1\n\n3\n% y\n2\n", "1 2~3", metis],
  ["may have the comments of Chaco", "# x\n2 1\n# y\n2\n1\n", "1~2", metis],
  ["may have lost the last one", "3 1\n2\n1\n", "1~2 3", metis],
  ["skips sizes and weights", "2 1 111 2\n9 8 7 2 6\n9 8 7 1 6\n", "1~2", metis],
  ["is not cut short", "4 3\n2\n1 3\n", /^in:1: 4 vertex lines were declared and 2 found/, metis],
  ["has all its edges", "2 3\n2\n1\n", /3 edges were declared and 1 found/, metis],
  ["is symmetric", "3 2\n2 3\n1\n2\n", /^in:4: the neighbours of vertex 3/, metis],
  ["has its weights", "2 1 1\n2 5\n1\n", /^in:3: a weight/, metis],
  ["is not too long", "2 1\n2\n1\n1\n", /^in:4: more lines/, metis],
]);

testCases("Pajek", [
  [
    "has names",
    '*Network a [1]\n*VERTICES 3\n1 "A one" 0 0\n2 B\n*edges\n1 2\n2 3 0.5\n',
    "A one~B B~3",
  ],
  [
    "has quotes inside names",
    '*Vertices 2\n1 "a "b" c" 0.0\n2 "d" ic "Red"\n*Arcs\n1 2\n',
    'a "b" c~d',
  ],
  ["falls back on numbers", "*Vertices 2\n1 a\n2 a\n*Edges\n1 2\n", "1~2", {
    note: /two have the name/,
  }],
  [
    "has lists and relations",
    '*Vertices 4\n*Arcslist :1 "x"\n1 2 -3\n*Edges\n2: 3 4\n',
    "1~2 1~3 3~4",
  ],
  ["may follow a line of text", "Our ties\n*Vertices 2\n*Edges\n1 2\n", "1~2"],
  ["skips a section that it does not know", "*Vertices 3\n*Edges\n1 2\n*Colours\n2 3\n", "1~2 3", {
    note: /Colours/i,
  }],
  ["has two modes", "*Vertices 3 1\n*Matrix\n0 1\n", "1~3 2"],
  ["skips partitions", "*Vertices 2\n*Edges\n1 2\n*Partition p\n*Vertices 2\n1\n1\n", "1~2"],
  [
    "holds one network",
    "*Vertices 1\n*Edges\n*Network b\n*Vertices 1\n",
    /^in:4: a second network/,
  ],
  ["is not cut short", "*Vertices 3\n1 a\n", /3 vertices were declared and 1 found/],
  ["has a whole matrix", "*Vertices 2\n*Matrix\n0 1\n", /4 matrix cells were declared/],
  ["has the edges it counts", "*Vertices 2\n*Edges 2\n1 2\n", /^in:2: 2 edges were declared/],
]);

testCases("KONECT", [
  ["has weights and times", "% asym positive\n% 2 3 3\n1 2\t1 99\n2 3\t4 99\n", "1~2 2~3", {
    note: /directions/,
  }],
  ["may remove an edge again", "% sym dynamic\n1 2 +1 1\n2 3 +1 2\n2 1 -1 3\n", "1 2~3"],
  ["keeps two sides apart", "% bip unweighted\n1 1\n1 2\n", "L1~R1 L1~R2"],
  [
    "is not cut short",
    "% sym unweighted\n% 3 3 3\n1 2\n",
    /^in:2: 3 edges were declared and 1 found/,
  ],
]);

testCases("a matrix", [
  ["may have names above it", "a b c\n0 1 0\n1 0 0\n0 0 0\n", "a~b c", { format: "matrix" }],
  ["may have a title", "Ties,,\n\n,a,b\na,0,1\nb,1,0\n", "a~b"],
  [
    "has no totals",
    ",a,b,c,Total\na,0,1,0,1\nb,1,0,0,1\nc,0,0,0,0\nTotal,1,1,0,2\n",
    /holds totals/,
  ],
  ["is square", "0 1 0\n1 0 0\n", /3 columns but 2 rows/, { format: "matrix" }],
  ["has the same names both ways", ",a,b\na,0,1\nc,1,0\n", /^in:3: the row "c"/, {
    format: "matrix",
  }],
]);
