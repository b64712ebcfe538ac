// Measures the speed of the paper's algorithms: deno task speed [--seconds S] GRAPH...
//
// With --yardstick PROGRAM it also runs PROGRAM on each graph, given as integer pairs on stdin.
// PROGRAM prints its bare cascades per second, and the figures are also shown relative to that.
import { parseArgs } from "@std/cli/parse-args";
import { geometricMean } from "../lib/base/statistics.ts";
import { type Graph, neighboursOf } from "../lib/graph/graph.ts";
import { createInstance, type Instance, readGraph, solve } from "../lib/mod.ts";

async function yardstickRate(program: string, graph: Graph): Promise<number> {
  const lines: string[] = [];
  for (let u = 0; u < graph.vertexCount; u++) {
    for (const v of neighboursOf(graph, u)) if (u < v) lines.push(`${u} ${v}\n`);
  }
  const child = new Deno.Command(program, { stdin: "piped", stdout: "piped" }).spawn();
  await new Blob(lines).stream().pipeTo(child.stdin);
  return Number(new TextDecoder().decode((await child.output()).stdout));
}

async function decodingRate(instance: Instance, time: number, threads: number): Promise<number> {
  const result = await solve(instance, { algorithm: "brkga", time, threads });
  return result.evaluations / result.searchSeconds;
}

const flags: Record<string, unknown> = parseArgs(Deno.args, { string: ["seconds", "yardstick"] });
const seconds = Number(flags.seconds ?? 5);
const rows: Record<string, Record<string, number>> = {};
for (const path of (flags._ as unknown[]).map(String)) {
  const instance = createInstance(await readGraph(path));
  const yardstick = flags.yardstick
    ? await yardstickRate(`${flags.yardstick}`, instance.graph)
    : NaN;
  const one = await decodingRate(instance, seconds, 1);
  const two = await decodingRate(instance, seconds, 2);
  const { searchSeconds, pruneSeconds } = await solve(instance, { algorithm: "mdg+rev" });
  const pruning = searchSeconds + pruneSeconds;
  rows[path.replace(/^.*\/|\..*$/g, "")] = {
    "decodings/s": Math.round(one),
    "two threads": Number((two / one).toFixed(2)),
    "mdg+rev s": Number(pruning.toFixed(2)),
    ...yardstick > 0 && {
      "yardstick/s": Math.round(yardstick),
      "ratio": Number((one / yardstick).toFixed(2)),
      "mdg+rev cascades": Math.round(pruning * yardstick),
    },
  };
}
console.table(rows);
for (const column of flags.yardstick ? ["ratio", "two threads"] : ["two threads"]) {
  console.log(
    `${column}: geometric mean ${
      geometricMean(Object.values(rows).map((row) => row[column])).toFixed(2)
    }`,
  );
}
