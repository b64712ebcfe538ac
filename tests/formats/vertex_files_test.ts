import { assertEquals } from "@std/assert";
import { Random } from "../../lib/base/random.ts";
import { readCosts, readThresholds } from "../../lib/formats/vertex_files/value_file.ts";
import { formatVertexSet, readVertexSet } from "../../lib/formats/vertex_files/vertex_set.ts";
import { createGraph } from "../../lib/graph/create_graph.ts";
import { LabelTable } from "../../lib/graph/label_table.ts";
import { graphOf } from "../support/graphs.ts";
import { assertFails, bytesOf, latin1, pick, utf16 } from "./support.ts";

function graphWith(names: string[]) {
  const labels = new LabelTable();
  for (const name of names) labels.intern(name);
  return { ...graphOf(labels.count, []), labels };
}

const GRAPH = graphWith(["1", "2", "3", "a", "b", "Ann Lee", "Lee, Bo", "#ai", "Zoë", "=x"]);

function testFiles(
  subject: string,
  read: (bytes: Uint8Array) => Promise<string>,
  cases: [what: string, text: string | Uint8Array, expected: string | RegExp][],
) {
  for (const [what, text, expected] of cases) {
    Deno.test(`${subject}: ${what}`, async () => {
      if (expected instanceof RegExp) await assertFails(read(bytesOf(text)), expected);
      else assertEquals(await read(bytesOf(text)), expected);
    });
  }
}

testFiles("a set file", async (bytes) => (await readVertexSet(bytes, GRAPH, "set")).join("/"), [
  ["may be empty", "", ""],
  [
    "has a label a line",
    "Ann Lee\r\n\r\n# note\n#ai\nLee, Bo\n a # why\n#b\n",
    "Ann Lee/#ai/Lee, Bo/a",
  ],
  ["counts a label once", "1\n2\n1.0\n", "1/2"],
  ["may be quoted and padded", '"Lee, Bo",\n"a";\n,,\n\'=x\n', "Lee, Bo/a/=x"],
  ["may be UTF-16", utf16("\ufeffZoë\r\n"), "Zoë"],
  ["may be Windows-1252", latin1("Zo\xeb\r"), "Zoë"],
  ["may have a title and a header", "Our seeds\n\nNode ID\n1\n", "1"],
  ["may have a title alone", "Our seeds\n\n1\n", "1"],
  ["may be a table", "score;Name\n1;a\n2;b\n", "a/b"],
  ["may be a series from pandas", ",0\n0,2\n1,3\n", "2/3"],
  ["may be one line", "1, 2, a\n", "1/2/a"],
  ["may be the JSON of solve", '{\n"size": 2,\n"targetSet": ["a", 1]\n}', "a/1"],
  ["names an unknown label", "a\n\nAnn Lea\n", /^set:3: the graph has no vertex "Ann Lea"$/],
  ["also on its first line", "c\na\n", /^set:1: the graph has no vertex "c"$/],
  ["also in JSON", '{"targetSet": [\n"a",\n"c"]}', /^set:3: the graph has no vertex "c"$/],
  ["is not a table without a header", "1,2\n3,1\n", /^set:1: expected one label a line/],
  ["is not other JSON", '{"size": 2}', /^set:1: these keys are neither labels.*"size"/],
  ["is not half of the JSON", '{"targetSet": ["a"', /not closed; the file may be cut short/],
  ["may be marked by a column", "node,seed\na,1\nb,0\n3,TRUE\n", "a/3"],
  ["above a row of totals", "node,seed\na,1\nb,0\n3,1e0\nTotal,2\n", "a/3"],
  ["which says yes or no", "node,seed\na,1\nb,0\n3,maybe\n2,0\n", "a/b/3/2"],
  ["but not by one that describes it", "node,female\na,1\nb,0\n1,0\n", "a/b/1"],
  ["and not by a guess", "a,1\nb,0\n1,0\n", /^set:1: ambiguous: column 2 may mark the set/],
  ["may be a column of pandas", '{"node": {"1": "a", "2": "b"}}', "a/b"],
  ["may have scores", "a 0.9\nb 0.4\n", "a/b"],
  ["may be a list of Python", "['a', \"Lee, Bo\", 2]\n", "a/Lee, Bo/2"],
  ["or a set", "{1, 3}\n", "1/3"],
  ["or an array of numpy", "[ 1  2\n  3]\n", "1/2/3"],
  ["or a dict of marks", "{'a': True, 'b': False}", "a"],
  ["may be a table from R", '"V1" "V2"\n"1" 3 "yes"\n"2" 1 "no"\n"3" 2 "yes"\n', "3/2"],
  ["whose last cells may be empty", '"id";"seed"\n"1";"a";""\n"2";"b";"x"\n', "b"],
  ["may mark nobody", "node,seed\na,\nb,\n", ""],
  ["may be a vector from R", '"","x"\n"1","b"\n"2","a"\n', "b/a"],
]);

const thresholdsOf = async (bytes: Uint8Array) =>
  Array.from(await readThresholds(bytes, GRAPH, "t"), (row) => row.join("=")).join("/");

testFiles("a threshold file", thresholdsOf, [
  ["may be empty", "", ""],
  ["has a label and a number", "# note\n1 2\n\n3\t0 # why\n1 2\n", "1=2/3=0"],
  ["has any label", '"Lee, Bo",1\nAnn Lee,2\n#ai,3\n#a,4\n', "Lee, Bo=1/Ann Lee=2/#ai=3"],
  ["also between spaces", "Ann Lee 2\nLee, Bo 1\n", "Ann Lee=2/Lee, Bo=1"],
  ["may come from Excel", utf16("\ufeffPlan 2024;\r\n;\r\nName;Threshold\r\nZoë;2,0\r\n"), "Zoë=2"],
  ["may have any header", "wer,wieviel\n1,2\n", "1=2"],
  ["may have more columns", ",threshold,round,node\n0,2,1,3\n", "3=2"],
  ["may be a series from pandas", ",0\n1,2\n", "1=2"],
  ["names an unknown label", "c,1\na,1\n", /^t:1: the graph has no vertex "c"$/],
  [
    "holds whole numbers",
    "a 1\nb 1.5\n",
    /^t:2: the threshold of "b" is "1.5", not a whole number/,
  ],
  ["holds no negative ones", "a,-1\n", /^t:1: the threshold of "a" is "-1"/],
  ["holds no doubtful ones", "a;1,000\n", /"1,000"/],
  ["leaves a missing one to the rule", "a,1\nb,NA\n3\n", "a=1"],
  ["may be a dict", "{'a': 1, 2: 3}", "a=1/2=3"],
  ["or have colons", "a: 1\nb: 2\n", "a=1/b=2"],
  ["may come from NDlib", '{"nodes": {"threshold": {"a": 2}}, "model": {}}', "a=2"],
  ["may have the row names of R", '"node" "threshold"\n"1" 3 2\n"2" 1 1\n', "3=2/1=1"],
  ["may have a few strangers", "a,1\nb,2\n1,1\nSolo,1\n", "a=1/b=2/1=1"],
  ["is not one of costs", "person,cost\na,1\n", /^t:1: .*"cost"/],
  [
    "keeps its labels first, though its values are labels too",
    "1 2\n99 1\n",
    /^t:2: the graph has no vertex "99"$/,
  ],
  ["may have details above its header", "By,me\nOn,Monday\nwho,threshold\na,1\n", "a=1"],
  ["has only one", "a,1,2\n", /^t:1: ambiguous/],
  ["does not contradict itself", "a 1\na 2\n", /^t:2: "a" has the threshold 2 here, and 1 above/],
]);

const STARS = ["a", "b"].flatMap((hub) =>
  Array.from({ length: 10 }, (_, leaf) => [hub, leaf, 0.1])
);
const rowsOf = (read: typeof readCosts, weighted = false) => async (bytes: Uint8Array) => {
  const values = await read(bytes, createGraph(STARS, { weighted }), "t");
  return Array.from(values, (row) => row.join("=")).join("/");
};

testFiles("shares of ten neighbours", rowsOf(readThresholds), [
  ["are percentages", "a,30%\nb,4\n", "a=3/b=4"],
  ["stand under a heading", "node,share\na,1\nb,0\n", "a=10/b=0"],
  ["also of percentages", "node,threshold (%)\na,25\n", "a=3"],
  ["show by one value between 0 and 1", "a 1\nb 0.7\n", "a=10/b=7"],
  ["do not mix with counts", "a 3\nb 0.7\n", /^t:1: "3" counts neighbours, but line 2/],
  ["are at most the whole", "a,120%\n", /^t:1: .*more than the whole/],
]);

testFiles("thresholds under weights", rowsOf(readThresholds, true), [
  ["are amounts, unless they say otherwise", "a 0.5\nb 35%\n", "a=0.5/b=0.35"],
]);

testFiles("a cost file", rowsOf(readCosts), [
  ["has a label and a number", "a 2.5\nb 0\n", "a=2.5/b=0"],
  ["may share a table with the thresholds", "id,cost,threshold\na,7,1\n", "a=7"],
  ["may have its header in a comment", "# age,cost,who\n53,7,a\n23,8,b\n", "a=7/b=8"],
  ["but not any comment", "# costs, by hand\na,7\nb,8\n", "a=7/b=8"],
  ["leaves an empty cost to the rule", "id,cost\na,\nb,NA\n1,3\n", "1=3"],
  ["loses no decimals to a comma", "id,cost\na,2,5\n", /^t:2: .*more values than the header/],
  ["may be a dict", '{"a": 2.5, "b": 1e1}', "a=2.5/b=10"],
  ["is not one of thresholds", "node,threshold\na,1\n", /^t:1: .*"threshold"/],
  ["has its labels where they match", "NodeName,NodeNumber,cost\nAda,0,7\nBo,1,8\n", "0=7/1=8"],
  ["passes over a column of ids", "node,user id,fare\na,17,2\nb,18,3\n", "a=2/b=3"],
  ["and never takes one", "name,id\na,17\nb,18\n", /^t:1: the column "id" holds ids.*column:NAME/],
  ["holds no negative cost", "a,1\nb,-1\n", /^t:2: the cost of "b" is "-1", which is negative/],
  ["nor an infinite one", "a,1\nb,Inf\n", /^t:2: the cost of "b" is "Inf"/],
]);

Deno.test("a set is printed as it was given, unless it cannot stand on a line", () => {
  assertEquals(
    formatVertexSet(["a b", "#c", '"d"', "e\nf", "\x1b[0m"]),
    'a b\n#c\n"d"\n"e\\nf"\n"\\u001b[0m"\n',
  );
});

Deno.test("any labels read back from the printed set", async () => {
  const random = new Random(1);
  const parts = [
    ...' \t\n\r\0"\\,;|#%{[-=é1a\ufeff\u2028\x85',
    ...["e\u0301", "\\n", ".0", "node", "sep=", "---", '"targetSet":', "<html>", "Total", ",0"],
  ];
  const label = () =>
    Array.from({ length: 1 + random.below(4) }, () => pick(random, parts)).join("");
  for (let round = 0; round < 600; round++) {
    const first = label(),
      names = [...new Set([first, JSON.stringify(first), label(), label(), label()])];
    const set = names.filter(() => random.below(2) === 0), text = formatVertexSet(set);
    assertEquals(await readVertexSet(bytesOf(text), graphWith(names)), set, JSON.stringify(text));
  }
});

Deno.test("a mask without labels is no set of the vertices 0 and 1", async () => {
  await assertFails(
    readVertexSet(bytesOf("0\n1\n0\n"), graphWith(["0", "1", "2"])),
    /0 or 1 for each/,
  );
});
