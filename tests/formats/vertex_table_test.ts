// Tables of vertices, the attributes in a graph's own file, and the options that name their columns.
import { assertAlmostEquals, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { InputError } from "../../lib/base/errors.ts";
import type { Graph } from "../../lib/graph/graph.ts";
import { instanceFingerprint } from "../../lib/model/fingerprint.ts";
import { createInstance } from "../../lib/model/instance.ts";
import { verify } from "../../lib/model/outcomes/verify.ts";
import { solveHere } from "../support/solo.ts";
import { tar, workbook, zip } from "./packers.ts";
import { assertFails, bytesOf, outline, read } from "./support.ts";

const EDGES = "from,to\na,b\nb,c\n";
const PEOPLE =
  "Class,Pupil,Fee (EUR),Needs,Keen\n1,a,2.5,1,80%\n1,b,NA,50%,1\n2,c,4,,0.5\n2,d,7,0,0\n";

const withTable = (table: string, edges = EDGES, options = {}) =>
  read(edges, { vertices: bytesOf(table), verticesName: "t", ...options });

function costsOf(graph: Graph, column: string) {
  const { costs, costDigits } = createInstance(graph, { cost: `column:${column}` });
  return Array.from(costs!, (units) => units / 10 ** costDigits);
}

Deno.test("a table's columns give costs, thresholds and rewards, and its other rows new vertices", async () => {
  for (const directed of [false, true]) {
    const graph = await withTable(PEOPLE, EDGES, { directed });
    assertEquals([graph.vertexCount, graph.labels.find("d"), graph.labels.get(3)], [4, 3, "d"]);
    assertMatch(graph.notes.join("\n"), /t: added 1 vertex without an edge: "d"/);
    assertEquals(costsOf(graph, "fee eur"), [2.5, 1, 4, 7]);
    const instance = createInstance(graph, {
      threshold: "column:Needs",
      reward: "column:Class",
      thresholds: [["a", 2]],
    });
    assertEquals([[...instance.thresholds], instance.totalReward], [[2, 1, 1, 0], 6]);
    assertEquals((await solveHere(instance, { iterations: 1 })).targetSet, ["a"]);
  }
});

Deno.test("the labels are the column that names the most vertices", async () => {
  const edges = "0 1\n1 2\n2 3\n";
  assertEquals(
    costsOf(await withTable("# index,name,x\n0,1,5\n1,2,6\n2,3,7\n3,4,8\n", edges), "x"),
    [5, 6, 7, 8],
  );
  assertEquals(costsOf(await withTable(",who,x\n0,3,5\n1,2,6\n2,1,7\n3,0,8\n", edges), "x"), [
    8,
    7,
    6,
    5,
  ]);
});

Deno.test("a bad table, column or value gets one line with its place", async () => {
  await assertFails(withTable("id,x\np,1\nq,2\n"), /^t: no column holds labels of the graph/);
  await assertFails(withTable("id,x\na,1\np,2\nq,2\n"), /^t: this seems to describe another graph/);
  const graph = await withTable(`${PEOPLE}3,a,9,1,1\n`);
  const assertRefused = (
    options: Parameters<typeof createInstance>[1],
    text: string,
    own: Graph = graph,
  ) => assertThrows(() => createInstance(own, options), InputError, text);
  assertRefused(
    { cost: "column:age" },
    't: no column is named "age"; the vertices have "Class", "Pupil"',
  );
  assertRefused({ cost: "column:Pupil" }, 't:2: the cost of "a" is "a", which is no number');
  assertRefused({ cost: "column:Class" }, 't:6: "a" has the cost 3 here, and 1 above');
  assertRefused({ acceptance: "column:Class" }, 't:4: the acceptance of "c" is "2", not a chance');
  assertRefused({ reward: "degree" }, "column:NAME");
  assertRefused({ cost: "column:x" }, "--vertices FILE", await read(EDGES));
});

const NODES = [["name", "fee"], ["b", 3], ["a", 2]];
const OWN_FILES = {
  GraphML: '<graphml><key id="k" for="node" attr.name="fee"><default>3</default></key><graph>' +
    '<node id="a"><data key="k">2</data></node><node id="b"/><edge source="a" target="b"/></graph></graphml>',
  GEXF:
    '<gexf><graph><attributes class="node"><attribute id="0" title="fee"><default>3</default></attribute>' +
    '</attributes><nodes><node id="a"><attvalues><attvalue for="0" value="2"/></attvalues></node>' +
    '<node id="b"/></nodes><edges><edge source="a" target="b"/></edges></graph></gexf>',
  GML:
    'graph [ node [ id 1 label "a" fee 2 ] node [ id 2 label "b" fee 3 ] edge [ source 1 target 2 ] ]',
  JSON:
    '{"nodes": [{"id": "a", "fee": 2}, {"id": "b", "data": {"fee": "3"}}], "links": [["a", "b"]]}',
  "a workbook": zip(workbook({ Sheet1: NODES, Sheet2: [["from", "to"], ["a", "b"]] })),
  "an archive": tar({ "edges.csv": "a,b\n", "nodes.csv": `${NODES.join("\n")}\nc,4\n` }),
};

for (const [what, file] of Object.entries(OWN_FILES)) {
  Deno.test(`${what} gives its vertices columns`, async () => {
    const graph = await read(file);
    assertEquals([outline(graph), costsOf(graph, "fee")], ["a~b", [2, 3]]);
  });
}

Deno.test("the vertices that only a member names join when the archive is the table too", async () => {
  const archive = OWN_FILES["an archive"];
  assertMatch(
    (await read(archive, { member: "edges.csv" })).notes.join(),
    /left out its 1 vertex.*--vertices/,
  );
  assertEquals(costsOf(await read(archive, { vertices: archive }), "fee"), [2, 3, 4]);
});

Deno.test("each target takes part with its own chance, which both searches weigh", async () => {
  // The larger star has the unreliable centre.
  const leaves = (centre: string, count: number) =>
    Array.from({ length: count }, (_, i) => `${centre},${centre}${i}\n`);
  const edges = `from,to\n${[...leaves("x", 30), ...leaves("y", 12)].join("")}`;
  const graph = await withTable("id,p,q\nx,0.1,0.1\ny,0.9,0.8\n", edges, { directed: true });
  const options = { budget: 1, acceptance: "column:p", selfActivation: false } as const;
  for (const model of [{ threshold: "majority", noise: 0.1 }, { model: "ic" }]) {
    const instance = createInstance(graph, { ...options, ...model });
    assertAlmostEquals(verify(instance, ["x"], { scenarios: 4000 }).reward, 3.1, 0.5);
    assertEquals((await solveHere(instance, { iterations: 200 })).targetSet, ["y"]);
  }
  const fingerprints = ["column:p", "column:q"] as const;
  assertEquals(
    new Set(
      fingerprints.map((acceptance) => instanceFingerprint(createInstance(graph, { acceptance }))),
    ).size,
    2,
  );
});

Deno.test("a label with a no-break space is that with a space", async () => {
  const graph = await withTable("who,fee\nAnn\xa0Lee,3\nBo,4\n", "from,to\nAnn Lee,Bo\n");
  assertEquals(costsOf(graph, "fee"), [3, 4]);
});

Deno.test("Nan is a name, as a label and as a value, and NaN is none", async () => {
  const graph = await withTable("who,nurse\na,Nan\nb,NaN\nc,None\nNan,a\nNaN,b\n");
  assertEquals(outline(graph), "a~b b~c Nan");
  assertEquals([...graph.columns!.texts("nurse", graph)].join(" "), "a,Nan c,None Nan,a");
});

Deno.test("a row of a table that is skipped as a comment gets a note", async () => {
  assertMatch((await withTable(`${PEOPLE}#e,e,1,1,1\n`)).notes.join(), /t: skipped 1 comment/);
});
