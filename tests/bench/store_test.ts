import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { InputError } from "../../lib/base/errors.ts";
import { graphFilesIn, graphName } from "../../lib/bench/graph_files.ts";
import { DamagedRecordError, parseRecord } from "../../lib/bench/parse_record.ts";
import { formatRecord } from "../../lib/bench/record.ts";
import {
  missingRuns,
  readRecord,
  readRuns,
  recordFiles,
  storeRecord,
} from "../../lib/bench/store.ts";
import { runsOf, subject } from "../support/runs.ts";
import { systemTest } from "../support/system.ts";

const [{ path: _, ...RECORD }] = runsOf("brkga", [3]);

function unexpected(line: string): never {
  throw new Error(line);
}

Deno.test("a record reads back, and no part of one passes for a record", () => {
  const text = formatRecord(RECORD).trimEnd();
  assertEquals(formatRecord(parseRecord(text, "r")).trimEnd(), text);
  for (let length = 0; length < text.length; length++) {
    assertThrows(() => parseRecord(text.slice(0, length), "r"), DamagedRecordError);
  }
  for (const field of Object.keys(JSON.parse(text))) {
    const changed = JSON.stringify({ ...JSON.parse(text), [field]: true });
    assertThrows(() => parseRecord(changed, "r"), DamagedRecordError, `"${field}"`);
  }
  assertThrows(() => parseRecord("null", "r"), DamagedRecordError);
  assertThrows(
    () => parseRecord(formatRecord({ ...RECORD, size: 2 }), "r"),
    DamagedRecordError,
    "size",
  );
});

Deno.test("a record with an objective has version 3, and under a budget it needs its reward", () => {
  const text = (objective: object, reward?: number) =>
    formatRecord({
      ...RECORD,
      size: 0,
      targetSet: [],
      instance: { ...RECORD.instance, ...objective },
      reward,
    });
  for (
    const objective of [{ budget: 0 }, { coverage: 0.5 }, { deadline: 0 }, { customRewards: 1 }]
  ) {
    assertStringIncludes(text(objective, 7), '"formatVersion": 3');
    assertEquals(parseRecord(text(objective, 7), "r").reward, 7);
  }
  assertThrows(() => parseRecord(text({ budget: 3 }), "r"), DamagedRecordError, '"reward"');
});

Deno.test("a record of a newer format is refused", () => {
  const newer = '{"format": "tss-run", "formatVersion": 7}';
  assertThrows(
    () => parseRecord(newer, "a.run.json"),
    InputError,
    "a.run.json: this run is stored in format version 7",
  );
});

systemTest("copies of a run count once, and a damaged one is named and missing", (folder) => {
  const runs = runsOf("brkga", [3, 4, 5]);
  const paths = runs.map((run) => storeRecord(`${folder}/a`, run));
  storeRecord(`${folder}/b`, runs[0]);
  Deno.writeTextFileSync(`${folder}/a/report.json`, "{}");
  const files = [folder, `${folder}/b/`].flatMap((top) => recordFiles(top, unexpected));
  assertEquals(readRuns(files, unexpected).map(({ size }) => size), [3, 4, 5]);

  Deno.truncateSync(paths[1], 200);
  const warnings: string[] = [];
  assertEquals(missingRuns(folder, runs, (line) => warnings.push(line)), [runs[1]]);
  assertStringIncludes(warnings.join(), `${paths[1]} is damaged`);
  assertEquals(missingRuns(`${folder}/absent`, runs, unexpected), runs);
});

systemTest("a graph's name cannot lead a record out of the results folder", (folder) => {
  const name = `../../${"é".repeat(300)}`;
  const path = storeRecord(folder, { ...RECORD, ...subject(name) });
  assertEquals(path.slice(folder.length).split("/").length, 3);
  assertEquals(readRecord(path).graph.name, name);
});

systemTest("a folder scan passes over what is no graph", (folder) => {
  const graphs = ["a.txt", "readmexico.csv", "sub/b.txt.gz"];
  const others = [
    "README",
    "notes.md",
    ".hidden",
    ".git/config",
    "out/report.csv",
    "x.run.json",
    "keep.txt",
  ];
  for (const name of ["sub", ".git", "out"]) Deno.mkdirSync(`${folder}/${name}`);
  for (const name of [...graphs, ...others]) Deno.writeTextFileSync(`${folder}/${name}`, "");
  Deno.symlinkSync(folder, `${folder}/sub/loop`);
  assertEquals(
    graphFilesIn(folder, [`${folder}/sub/../out/`, `${folder}/keep.txt`], unexpected),
    graphs.map((name) => `${folder}/${name}`),
  );
});

Deno.test("a graph is named after its file", () => {
  assertEquals(
    ["data/CA-GrQc.txt.gz", "com-dblp.ungraph.txt", "v1.2/p0.25", "karate", ".gz"].map(graphName),
    ["CA-GrQc", "com-dblp.ungraph", "p0.25", "karate", ".gz"],
  );
});
