// The formats of Graphviz, D3, UCINET and Cytoscape, beyond what their writers here produce.
import { testCases } from "./support.ts";

testCases("DOT", [
  ["has chains and groups", "graph { a -- b -- {c; d}; e }", "a~b b~c b~d e"],
  ["has named subgraphs", "digraph { subgraph s { a b } c -> subgraph s {} }", "a~c b~c"],
  ["needs no spaces", "digraph{a->b->-1.5}", "a~b b~-1.5"],
  ["joins quoted texts", 'graph { "a" + "b" -- "c\\\nd" }', "ab~cd"],
  ["takes a quoted keyword for a name", 'graph { "node" -- "edge"; NODE [a=b] }', "node~edge"],
  ["skips the preprocessor's lines", '# 1 "x"\ngraph {\n# a -- c\na -- b }', "a~b"],
  ["prefers names to made-up ids", 'graph { 0 [label=Ann]; 1 [label="Bo"]; 0 -- 1 }', "Ann~Bo"],
  ["but not to the user's ids", "graph { a [label=Ann]; b [label=Bo]; a -- b }", "a~b"],
  ["has one kind of edge", "graph {\na -> b }", /^in:2: expected "--"/],
  ["is not cut short", "graph {\na -- b\n", /cut short/],
  ["holds one graph", "graph { a }\ngraph { b }", /^in:2: more follows the graph/],
  ["is not nested without end", `graph ${"{".repeat(5000)}`, /nested/],
]);

const NODES = '"nodes": [{"id": "a"}, {"id": "b"}, {"id": "c"}]';
testCases("node-link JSON", [
  ["may give places for ids", `{${NODES}, "links": [{"source": 0, "target": 2}]}`, "a~c b", {
    note: /places/,
  }],
  [
    "but ids come first",
    '{"nodes": [{"id": 1}, {"id": 0}, {"id": 2}], "links": [[0, 2]]}',
    "1 0~2",
  ],
  [
    "may hold the nodes in its links",
    `{${NODES}, "links": [{"source": {"id": "b"}, "target": {"id": "c"}}]}`,
    "a b~c",
  ],
  [
    "may have its nodes by key",
    '{"graph": {"nodes": {"a": {}, "b": {}}, "edges": [{"from": "a", "to": "b"}]}}',
    "a~b",
  ],
  [
    "never rounds an id",
    '{"links": [[9007199254740992, 9007199254740993]]}',
    "9007199254740992~9007199254740993",
  ],
  [
    "may hold Python's NaN",
    `{${NODES}, "links": [{"source": "a", "target": "b", "x": NaN}]}`,
    "a~b c",
  ],
  [
    "declares its nodes",
    `{${NODES},\n"links": [{"source": "a", "target": "z"}]}`,
    /^in:2: this edge names "z"/,
  ],
  [
    "may be pasted with a comment or a fence",
    '```json\n// today\n{"links": [["a", "b"]]}\n```\n',
    "a~b",
  ],
  ["may be JGF's list of one", '{"graphs": [{"edges": [{"source": "a", "target": "b"}]}]}', "a~b"],
  ["may be ngraph's", `{${NODES}, "links": [{"fromId": "a", "toId": "b"}]}`, "a~b c"],
  [
    "may be one list of Cytoscape's elements",
    '[{"data": {"id": "a"}}, {"data": {"source": "a", "target": "b"}}, {"data": {"id": "b"}}]',
    "a~b",
  ],
  [
    "has Cytoscape's names for labels",
    '{"elements": {"nodes": [{"data": {"id": "71", "SUID": 71, "name": "Ann"}}], "edges": []}}',
    "Ann",
  ],
  ["may be a list of one", `[{${NODES}, "links": [["a", "b"]]}]`, "a~b c"],
  ["but not of two", `{${NODES}, "links": []}\n{${NODES}, "links": []}`, /^in:2: a second graph/],
  [
    "has no list of all sources",
    '{"edges": [[0, 0, 1, 2, 3, 4], [1, 2, 2, 3, 4, 5]]}',
    /long list/,
  ],
  ["has both ends", `{${NODES},\n"links": [{"source": "a"}]}`, /^in:2: this link has no target/],
  ["is not cut short", `{${NODES}, "links": [`, /cut short/],
]);

const TWO = "dl n=3 nm=2\nmatrix labels:\nkin,work\ndata:\n0 1 0 1 0 0 0 0 0\n0 0 0 0 0 1 0 1 0\n";
testCases("UCINET DL", [
  [
    "may have two modes",
    "dl nr=1 nc=2\nrow labels:\na\ncol labels:\nx y\ndata:\n1 1\n",
    "a~x a~y",
    { note: /bipartite/ },
  ],
  ["also in a list", "dl nr=2 nc=1 format=edgelist2\ndata:\n1 1\n2 1\n", "1~3 2~3"],
  [
    "may have labels with spaces",
    'dl n=2 format=el1 labels embedded data:\n"Ann Lee" Bo\n',
    "Ann Lee~Bo",
  ],
  [
    "ignores letter case",
    "dl n=3 format=nl1 labels embedded data:\nAnn Bo\nBO ann Cy\n",
    "Ann~Bo Bo~Cy",
  ],
  ["asks which matrix is meant", TWO, /pass --member kin or --member work$/],
  ["and reads that one", TWO, "1 2~3", { member: "Work" }],
  ["keeps to its range", "dl n=2 format=el1\ndata:\n1 3\n", /^in:3: expected a number from 1 to 2/],
  ["is not cut short", "dl n=2\ndata:\n0 1\n1\n", /^in:4: .*cut short/],
  ["has no more than it declares", "dl n=1\ndata:\n0\n1\n", /^in:4: there is more data/],
]);

testCases("SIF", [
  ["is known by its relations", "a pp b c\nb pp c\nc pp d\nd pp a\ne\n", "a~b a~c a~d b~c c~d e"],
  ["has spaces in names if it has tabs", "a b\tbinds to\tc\n", "a b~c", { name: "x.sif" }],
  ["also in a lone name", "node A\tpp\tnode B\nc d\n", "node A~node B c d", { name: "x.sif" }],
  ["may start a name with a hash", "a\tpp\t#t\n#t\tpp\tb\n# no edge\n", "a~#t #t~b", {
    name: "x.sif",
  }],
  ["has targets after a relation", "a pp b\nb pp\n", /^in:2: .*two fields/, { format: "sif" }],
]);
