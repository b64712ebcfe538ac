import { latin1, testCases } from "./support.ts";

const graphml = (body: string, keys = "") => `<graphml>${keys}<graph>\n${body}\n</graph></graphml>`;
const PAIR = '<node id="a"/><node id="b"/><edge source="a" target="b"/>';
const NAME_KEY = '<key id="k" for="node" attr.name="name"/>';
const named = (id: string, name: string) => `<node id="${id}"><data key="k">${name}</data></node>`;

testCases("GraphML", [
  [
    "decodes the predefined entities",
    graphml('<node id="&lt;&amp;amp;&#233;&#x1F642;"/>'),
    "<&amp;é🙂",
  ],
  [
    "expands no other",
    `<!DOCTYPE graphml [<!ENTITY x "<a>">]>${graphml('<node id="&x;"/>')}`,
    /^in:2: the entity "&x;" is never expanded/,
  ],
  [
    "ignores them in data",
    `<!DOCTYPE graphml [<!ENTITY x SYSTEM "x.txt">]>${graphml(named("a", "&x;"))}`,
    "a",
  ],
  [
    "takes prefixes and any case",
    '<g:GraphML xmlns:g="x"><g:Graph><g:Node ID="a"/></g:Graph></g:GraphML>',
    "a",
  ],
  [
    "obeys its declared encoding",
    latin1(`<?xml version="1.0" encoding="windows-1251"?>${graphml('<node id="\xc1"/>')}`),
    "Б",
  ],
  [
    "prefers names to made-up ids",
    graphml(named("n0", "Ann &amp; <![CDATA[<Bo>]]>"), NAME_KEY),
    "Ann & <Bo>",
  ],
  [
    "and to those of Cytoscape",
    graphml(named("71", 'Ann</data><data key="s">71'), `${NAME_KEY}<key id="s" attr.name="SUID"/>`),
    "Ann",
  ],
  ["but not to the user's ids", graphml(named("7", "Ann"), NAME_KEY), "7"],
  [
    "ignores the elements of extensions",
    graphml('<node id="a"><data><y:Node id="x"/></data></node>'),
    "a",
  ],
  ["flattens nested graphs", graphml(`<node id="c"><graph>${PAIR}</graph></node>`), "c a~b"],
  ["holds one graph", graphml("</graph><graph>"), /^in:2: a second graph/],
  ["has no hyperedges", graphml("<hyperedge/>"), /^in:2: a hyperedge/],
  [
    "declares its nodes",
    graphml('<node id="a"/>\n<edge source="a" target="z"/>'),
    /^in:3: this edge names "z"/,
  ],
  [
    "declares them once",
    graphml(`${PAIR}\n<node id="a"/>`),
    /^in:3: node "a" is already declared on line 2/,
  ],
  ["has both ends of an edge", graphml('<edge source="a"/>'), /^in:2: this <edge> has no target/],
  [
    "is not cut short",
    `<graphml><graph>\n${PAIR}\n<node i`,
    /^in:3: the file ends inside the <graph> of line 1/,
  ],
  ["is well-formed", graphml("<node id=a/>"), /^in:2: this tag is not well-formed/],
  [
    "closes its tags in order",
    graphml('<node id="a">'),
    /^in:3: .* does not close the <node> of line 2/,
  ],
  ["has a limit on nesting", graphml("<a>".repeat(2000)), /nested more than 1000 deep/],
]);

const gexf = (nodes: string, count = "") =>
  `<gexf><graph><nodes>${nodes}</nodes><edges ${count}><edge source="0" target="1"/></edges></graph></gexf>`;

testCases("GEXF", [
  ["prefers labels", gexf('<node id="0" label="a"/><node id="1" label="b"/>'), "a~b"],
  ["unless two are the same", gexf('<node id="0" label="a"/><node id="1" label="a"/>'), "0~1"],
  ["reads nested nodes", gexf('<node id="0"><nodes><node id="1"/></nodes></node>'), "0~1"],
  [
    "has what it counts",
    gexf('<node id="0"/><node id="1"/>', 'count="2"'),
    /2 edges were declared and 1 found/,
  ],
]);

testCases("GML", [
  [
    "prefers labels or names",
    'graph [ node [ id 1 label "a ]" ] node [ id 2 name "b&#233;" ] edge [ source 1 target 2 ] ]',
    "a ]~bé",
  ],
  ["unless one is missing", 'graph [ node [ id 1 label "a" ] node [ id 2 ] ]', "1 2", {
    note: /no name/,
  }],
  [
    "skips comments and inner lists",
    "# x\nVersion 1\ngraph\n[ directed 1 node [ a [ id 9 ] id 1 ] ]",
    "1",
    { note: /directions/ },
  ],
  ["may have a list before the graph", "meta [ a 1 ]\ngraph [ node [ id 1 ] ]", "1"],
  ["tells keys apart by letter case", 'graph [ node [ id 1 ID 7 label "a" Label "b" ] ]', "a"],
  [
    "has the entities of Latin-1",
    'graph [ node [ id 1 label "Ren&eacute; &amp; &x;" ] ]',
    "René & &x;",
  ],
  ["may have nodes without ids", 'graph [ node [ label "a" ] node [ id 1 label "b" ] ]', "b a"],
  ["is not cut short", "graph [\nnode [ id 1 ]\nnode [ id", /^in:3: the file ends inside the node/],
  ["closes its strings", 'graph [ node [ id 1 label "a ] ]', /string is not closed/],
  [
    "closes its lists",
    "graph [ node [ id 1\nnode [ id 2 ] ] ]",
    /^in:2: this node is not directly in the graph/,
  ],
  ["has a limit on nesting", `graph [ ${"a [ ".repeat(2000)}`, /nested more than/],
]);
