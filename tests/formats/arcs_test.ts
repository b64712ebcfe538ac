// Directions and weights, in every format that can hold them.
import { assertEquals, assertMatch } from "@std/assert";
import type { ReadOptions } from "../../lib/formats/read_graph.ts";
import { arcsOf } from "../support/naive.ts";
import { assertFails, read } from "./support.ts";

async function arcsIn(text: string, options: ReadOptions) {
  const graph = await read(text, options), { labels, weightDigits = 0 } = graph;
  return arcsOf(graph)
    .map(([u, v, weight]) => `${labels.get(u)}>${labels.get(v)}:${weight / 10 ** weightDigits}`)
    .join(" ");
}

const NODES = '<node id="1"/><node id="2"/><node id="3"/>';
const graphml = (edges: string) =>
  `<graphml><key id="w" for="edge" attr.name="weight"><default>3</default></key>
  <graph edgedefault="directed">${NODES}${edges}</graph></graphml>`;
const gexf = (edges: string) =>
  `<gexf><graph defaultedgetype="directed"><nodes>${NODES}</nodes><edges>${edges}</edges></graph></gexf>`;

/** Each has an arc from 1 to 2 of weight 0.5, and one from 2 to 3 of weight 3. */
const PATHS: [what: string, text: string, format?: ReadOptions["format"]][] = [
  ["a follower table", "follower,followee,time,weight\n1,2,9,0.5\n2,3,8,3\n"],
  ["KONECT", "% asym posweighted\n1 2 0.5 1700\n2 3 3 1701\n"],
  ["DIMACS", "p sp 3 2\na 1 2 0.5\na 2 3 3\n"],
  ["Matrix Market", "%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 .5\n2 3 3e0\n"],
  ["Pajek", "*Vertices 3\n*Arcs\n1 2 0.5\n2 3 3 c Red\n"],
  ["DOT", "digraph { 1 -> 2 [weight=.5]; edge [weight=3]; 3 -> 2 [dir=back] }"],
  ["UCINET DL", "dl n=3 format=edgelist1\ndata:\n1 2 0.5\n2 3 3\n"],
  [
    "node-link JSON",
    '{"directed": true, "links": [{"source": 1, "target": 2, "weight": 0.5}, [2, 3, 3]]}',
  ],
  ["a matrix", "0 0.5 0\n0 0 3\n0 0 0\n", "matrix"],
  [
    "GML",
    "graph [ directed 1 node [ id 1 ] node [ id 2 ] node [ id 3 ]\n" +
    "edge [ source 1 target 2 value 0.5 ] edge [ source 2 target 3 value 3 ] ]",
  ],
  [
    "GraphML",
    graphml(
      '<edge source="1" target="2"><data key="w">0.5</data></edge><edge source="2" target="3"/>',
    ),
  ],
  [
    "GEXF",
    gexf('<edge source="1" target="2" weight="0.5"/><edge source="2" target="3" weight="3"/>'),
  ],
];

for (const [what, text, format] of PATHS) {
  Deno.test(`${what} gives its directions and weights, or a note that names the flag`, async () => {
    assertEquals(await arcsIn(text, { format, directed: true, weighted: true }), "1>2:0.5 2>3:3");
    assertEquals(await arcsIn(text, { format, reversed: true }), "2>1:1 3>2:1");
    assertEquals(await arcsIn(text, { format, weighted: true }), "1>2:0.5 2>1:0.5 2>3:3 3>2:3");
    const notes = (await read(text, { format })).notes.join("\n");
    assertMatch(notes, /ignored the directions.*--(directed|reversed)/);
    assertMatch(notes, /ignored the weights.*--weighted/);
  });
}

const BOTH = { directed: true, weighted: true }, WEIGHTED = { weighted: true };
const CASES: [what: string, text: string, options: ReadOptions, expected: string | RegExp][] = [
  ["repeated rows add up", "a b\nb a\na b\n", WEIGHTED, "a>b:3 b>a:3"],
  ["also as arcs", "a b 0.1\nb a 1\na b 0.2\n", BOTH, "a>b:0.3 b>a:1"],
  [
    "METIS counts an edge once",
    "2 1 1\n2 4\n1 4\n",
    { format: "metis", ...WEIGHTED },
    "1>2:4 2>1:4",
  ],
  ["so does a matrix", "0 4\n4 0\n", { format: "matrix", ...WEIGHTED }, "1>2:4 2>1:4"],
  ["and an adjacency list", "a: b\nb: a\n", WEIGHTED, "a>b:1 b>a:1"],
  ["and a full matrix of UCINET", "dl n=2 data: 0 4 4 0", WEIGHTED, "1>2:4 2>1:4"],
  ["half of one counts both ways", "dl n=2 format=lh data: 0 4 0", BOTH, "1>2:4 2>1:4"],
  ["so does an edge of DOT", "graph { a -- b }", BOTH, "a>b:1 b>a:1"],
  [
    "a strict graph has it once",
    "strict graph { a -- b; b -- a [weight=4] }",
    WEIGHTED,
    "a>b:4 b>a:4",
  ],
  ["DOT may name the attribute", "digraph { a -> b [len=2] }", {
    directed: true,
    weightColumn: "len",
  }, "a>b:2"],
  [
    "SIF counts each relation once",
    "a pp b\na pp b\na pd b\n",
    { format: "sif", ...BOTH },
    "a>b:2",
  ],
  ["and takes a number for a weight", "a 0.5 b c\n", { format: "sif", ...BOTH }, "a>b:0.5 a>c:0.5"],
  ["JSON may be undirected", '{"directed": false, "edges": [["a", "b"]]}', BOTH, "a>b:1 b>a:1"],
  ["networkx has them in a dict", "a b {'n': 1, 'weight': 2.5}\n", BOTH, "a>b:2.5"],
  ["a column may be named", "from,to,weight,calls\na,b,1,7\n", {
    directed: true,
    weightColumn: "calls",
  }, "a>b:7"],
  [
    "Gephi mixes both kinds",
    "Source,Target,Type\na,b,Directed\nb,c,Undirected\n",
    BOTH,
    "a>b:1 b>c:1 c>b:1",
  ],
  ["so does Pajek", "*Vertices 3\n*Arcs\n1 2\n*Edges\n2 3 2\n", BOTH, "1>2:1 2>3:2 3>2:2"],
  ["and GraphML", graphml('<edge source="1" target="2" directed="false"/>'), BOTH, "1>2:3 2>1:3"],
  ["and GEXF", gexf('<edge source="1" target="2" type="mutual"/>'), BOTH, "1>2:1 2>1:1"],
  [
    "a negative one is refused",
    "a b 1\nb c -2\n",
    WEIGHTED,
    /^in:2: the weight is "-2", which is negative/,
  ],
  ["so is an infinite one", "a b 1\nb c inf\n", WEIGHTED, /^in:2: the weight is "inf"/],
  ["the left column comes first", "followee,follower\na,b\n", BOTH, "a>b:1"],
  ["unless the other is the source", "target,source\na,b\n", BOTH, "b>a:1"],
  ["a matrix may have NA on its diagonal", ",a,b\na,NA,2\nb,0,NA\n", BOTH, "a>b:2"],
  ["and elsewhere", ",a,b,c\na,0,2,0\nb,NA,NA,NA\nc,0,1,0\n", BOTH, "a>b:2 c>b:1"],
  [
    "a matrix of two modes counts both ways",
    ",x,y\na,0,2\n",
    { format: "matrix", ...BOTH },
    "y>a:2 a>y:2",
  ],
  ["the only numbers are taken", "from,to,kind,pull\na,b,kin,0.5\n", BOTH, "a>b:0.5"],
  ["also in a dict", "a b {'since': 'May', 'pull': 3}\n", BOTH, "a>b:3"],
  ["in JSON", '{"links": [{"source": "a", "target": "b", "id": 7, "pull": 3}]}', BOTH, "a>b:3"],
  ["in DOT", "digraph { a -> b [label=3, penwidth=3.0, fontsize=9] }", BOTH, "a>b:3"],
  [
    "and in GML",
    "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 p 0.2 ] ]",
    WEIGHTED,
    "1>2:0.2 2>1:0.2",
  ],
  [
    "of several, the user chooses",
    "from,to,calls,texts\na,b,2,3\n",
    BOTH,
    /"calls", "texts"; pass --weight-column calls or --weight-column texts or --weight-column none$/,
  ],
  ["or takes none", "from,to,weight\na,b,2\n", { directed: true, weightColumn: "none" }, "a>b:1"],
  [
    "also of attributes",
    "digraph { a -> b [weight=2] }",
    { directed: true, weightColumn: "none" },
    "a>b:1",
  ],
  [
    "those of later edges are not ignored",
    `digraph { ${"a -> b [x=1]; ".repeat(400)}\nb -> c [y=2] }`,
    BOTH,
    /^in:2: ambiguous: the weights could be "x", "y"/,
  ],
  ["times are none", "a b 1600000020\na b 1600000040\n", BOTH, "a>b:2"],
  ["nor are ids", "from,to,edgeId,created_date\na,b,17,44000\n", BOTH, "a>b:1"],
  ["nor the keys of a multigraph", "a b 0\na b 1\nb c 0\n", BOTH, "a>b:2 b>c:1"],
  ["which may stand before a dict", "a b 0 {'weight': 5}\na b 1 {'weight': 2}\n", BOTH, "a>b:7"],
  ["a header may be shorter than the rows", "9 9\n1 2 3 4\n", { header: true, ...BOTH }, "1>2:3"],
  [
    "R prints them in a matrix",
    "     [,1] [,2] [,3]\n[1,] 5 6 2\n[2,] 6 7 3\n",
    BOTH,
    "5>6:2 6>7:3",
  ],
  [
    "Cytoscape has the ends in a name",
    "SUID,interaction,name,weight\n71,pp,a (x) (pp) b,2\n",
    BOTH,
    "a (x)>b:2",
  ],
  [
    "and uses a key for nodes on edges",
    graphml('<edge source="1" target="2"><data key="w">2</data></edge>').replace(
      '"edge"',
      '"node"',
    ),
    BOTH,
    "1>2:2",
  ],
  [
    "graphology may be undirected",
    '{"options": {"type": "undirected"}, "edges": [{"source": "a", "target": "b"}]}',
    BOTH,
    "a>b:1 b>a:1",
  ],
  [
    "also for one edge",
    '{"edges": [{"source": "a", "target": "b", "undirected": true}]}',
    BOTH,
    "a>b:1 b>a:1",
  ],
  [
    "networkx lists an edge at both its ends",
    '{"directed": false, "nodes": [{"id": "a"}, {"id": "b"}],' +
    '"adjacency": [[{"id": "b", "weight": 2}], [{"id": "a", "weight": 2}]]}',
    WEIGHTED,
    "a>b:2 b>a:2",
  ],
  ["so may Pajek", "*Vertices 2\n*Edgeslist\n1 2\n2 1\n", BOTH, "1>2:1 2>1:1"],
  [
    "whose arcs still add up",
    "*Vertices 2\n*Arcs\n1 2 2\n2 1 3\n*Edgeslist\n",
    WEIGHTED,
    "1>2:5 2>1:5",
  ],
  [
    "a key names one edge of DOT",
    "digraph { a -> b [key=k]; a -> b [key=k, weight=3] }",
    BOTH,
    "a>b:3",
  ],
  [
    "a reopened subgraph has the later defaults",
    "digraph { subgraph s { a } edge [weight=4]; subgraph s { a -> b } }",
    BOTH,
    "a>b:4",
  ],
  [
    "a dynamic weight is its largest value",
    gexf(
      '<edge source="1" target="2"><attvalue for="weight" value="5"/><attvalue for="weight" value="0"/></edge>',
    ),
    BOTH,
    "1>2:5",
  ],
  [
    "a comma does not cut one short",
    "from,to,weight\na,b,1\nb,c,1,5\n",
    BOTH,
    /^in:3: .*more values/,
  ],
  [
    "nor does a point among commas",
    "from;to;weight\na;b;1.200\nb;c;2,5\n",
    BOTH,
    /^in:2: .*ambiguous/,
  ],
  [
    "a missing one is refused",
    "from,to,weight\na,b,1\nb,c,\n",
    WEIGHTED,
    /^in:3: the weight is missing/,
  ],
  ["also in DIMACS", "p sp 3 2\na 1 2\na 2 3 4\n", WEIGHTED, /^in:2: the weight is missing/],
  ["and a column that is not there", "from,to\na,b\n", { weightColumn: "calls" }, /"calls"/],
];

for (const [what, text, options, expected] of CASES) {
  Deno.test(`weights: ${what}`, async () => {
    if (expected instanceof RegExp) await assertFails(read(text, options), expected);
    else assertEquals(await arcsIn(text, options), expected);
  });
}

Deno.test("weights that have to be rounded earn a note, and others do not", async () => {
  const notesOn = async (text: string) => (await read(text, WEIGHTED)).notes.join("\n");
  assertMatch(await notesOn("a b 0.3333333333333333\nb c 1000\n"), /rounded/);
  assertEquals(/rounded/.test(await notesOn("a b 0.001\nb c 1000\n")), false);
});

Deno.test("where no weights are found, a note says so", async () => {
  for (
    const text of ["a b {'kind': 'kin'}\n", "a b\n", ",source,target,year\n0,a,b,3\n1,b,c,4\n"]
  ) {
    assertMatch(
      (await read(text, WEIGHTED)).notes.join("\n"),
      /counts 1; --weight-column names others/,
    );
  }
});
