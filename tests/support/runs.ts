// Made-up benchmark runs, for the tests of storage and reports.
import type { ImportedRun, OwnRun } from "../../lib/bench/record.ts";

type Stored<T> = T & { targetSet: readonly string[]; path: string };

/** The instance of a made-up run. Its fingerprint follows from the name. */
export function subject(name: string, vertices = 100, edges = 300, threshold = "majority") {
  const fingerprint = [...`${name}${threshold}`]
    .reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) >>> 0, 7)
    .toString(16).padStart(8, "0").repeat(2);
  return {
    graph: { name, vertices, edges, fingerprint },
    instance: { threshold, customThresholds: 0, required: 0, forbidden: 0, fingerprint },
  };
}

/** One run for each of the sizes. Run `i` finds its set after `i` seconds. */
export function runsOf(algorithm: string, sizes: number[], changes: Partial<Stored<OwnRun>> = {}) {
  return sizes.map((size, i): Stored<OwnRun> => ({
    ...subject("ring"),
    algorithm,
    budget: { time: 10, iterations: null },
    threads: 1,
    options: {},
    version: "1.0.0",
    settings: {},
    run: i + 1,
    baseSeed: 1,
    seed: 1000 * (changes.baseSeed ?? 1) + i,
    machine: { host: "secret-host", cpu: "Fast CPU", cores: 8, system: "linux", deno: "2.9.6" },
    jobs: 4,
    finishedAt: "2026-01-01T00:00:00.000Z",
    size,
    lowerBound: null,
    stoppedBy: "time",
    iterations: 50,
    evaluations: 500,
    searchSeconds: 10,
    pruneSeconds: 0,
    bestSeconds: i + 1,
    trace: [{ seconds: 0.1, size: size + 5 }, { seconds: i + 1, size }],
    targetSet: Array.from({ length: size }, (_, vertex) => `v${vertex}`),
    path: "/secret/path",
    ...changes,
  }));
}

/** One imported run for each of the sizes. */
export function importsOf(algorithm: string, sizes: number[], changes: Partial<ImportedRun> = {}) {
  return runsOf(algorithm, sizes).map((
    { graph, instance, size, targetSet, path },
    i,
  ): Stored<ImportedRun> => ({
    ...{ graph, instance, algorithm, size, targetSet, path },
    imported: true,
    budget: { time: 10, iterations: null },
    source: { name: `set${i + 1}.txt`, sha256: `${i}` },
    version: "1.0.0",
    importedAt: "2026-01-01T00:00:00.000Z",
    ...changes,
  }));
}
