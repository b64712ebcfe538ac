// What a user's program may do with the library. Each release stored what these calls gave it.
import * as tss from "../../lib/mod.ts";

const bytes = (text: string) => new TextEncoder().encode(text);
const labelsOf = ({ vertexCount, labels }: tss.Graph) =>
  Array.from({ length: vertexCount }, (_, vertex) => labels.get(vertex));

/** A graph as plain data. Of its labels only the two methods are public. */
function plainGraph<T extends tss.Graph>(graph: T) {
  return { ...graph, labels: labelsOf(graph), found: graph.labels.find("b") };
}

const plainInstance = (instance: tss.Instance) => ({
  ...instance,
  graph: plainGraph(instance.graph),
});

const read = async (text: string, options: tss.ReadOptions) =>
  plainGraph(await tss.readGraph(bytes(text), options));

const kite = () => tss.readGraph(bytes("a b\nb c\nc a\nc d\nd e\nb a\ne e\n"), { name: "kite" });
const kiteInstance = async (options?: tss.InstanceOptions) =>
  tss.createInstance(await kite(), options);
const fixture = (name: string) => tss.readGraph(new URL(`../../fixtures/${name}`, import.meta.url));
const karate = async () => tss.createInstance(await fixture("karate.txt"));

const PRICES = { costs: [["a", 0.5], ["c", 9]], rewards: [["e", 2.5]] } as const;

function plainSpread(spread: tss.Spread, label: string) {
  return { ...spread, vertices: [...spread.vertices()], explain: spread.explain(label) };
}

/** Ends a long search when it first reports, and gives its result with that report. */
async function interrupted<Result, Progress>(
  search: (
    instance: tss.Instance,
    options: { time: number; signal: AbortSignal; onProgress(progress: Progress): void },
  ) => Promise<Result>,
) {
  const stop = new AbortController();
  let progress: Progress | undefined;
  const onProgress = (latest: Progress) => {
    progress ??= latest;
    stop.abort();
  };
  const instance = tss.createInstance(await fixture("heavy_tailed.dimacs"));
  return {
    result: await search(instance, { time: 60, signal: stop.signal, onProgress }),
    progress,
  };
}

/** Calls whose results are promised value for value. */
export const EXACT: Record<string, () => unknown> = {
  "LoadedGraph": async () => plainGraph(await kite()),
  "readGraph: table options": () =>
    read("x:from:to\ny:to:b\n", {
      format: "edgelist",
      delimiter: ":",
      columns: [3, 2],
      header: false,
    }),
  "readGraph: weights and directions": () =>
    read("u,v,calls\na,b,0.5\nb,c,2\na,b,1\n", { reversed: true, weightColumn: "calls" }),
  "readGraph: member": () =>
    read("dl n=2 nm=2\nmatrix labels:\nx y\ndata:\n0 0\n0 0\n0 1\n1 0\n", { member: "y" }),
  "createGraph": () =>
    plainGraph(tss.createGraph([["a", "b", 1.5], ["b", 7, 2]], {
      vertices: ["alone"],
      directed: true,
      weighted: true,
    })),
  "Instance": async () =>
    plainInstance(
      await kiteInstance({
        threshold: "fraction:0.6",
        thresholds: [["c", 3]],
        require: ["e"],
        forbid: ["c"],
      }),
    ),
  "Instance: costs, rewards and a budget": async () =>
    plainInstance(await kiteInstance({ cost: "degree", ...PRICES, budget: 2.5, deadline: 2 })),
  "Instance: weights and a coverage": () =>
    plainInstance(tss.createInstance(
      tss.createGraph([["a", "b", 1.5], ["b", "c", 2]], { weighted: true }),
      { cost: "threshold", coverage: 0.5 },
    )),
  "threshold rules": async () => {
    const { graph } = await karate();
    const rules = ["majority", "strict-majority", "constant:3", "bootstrap:3", "random:7"];
    return rules.map((threshold) => tss.createInstance(graph, { threshold }).thresholds);
  },
  "threshold rules: core": async () => (await kiteInstance({ threshold: "core:2" })).thresholds,
  "files of vertices": async () => ({
    set: await tss.readVertexSet(bytes("b\nd\n"), await kite()),
    thresholds: [...await tss.readThresholds(bytes("b 2\n"), await kite())],
    text: tss.formatVertexSet(["a", "b c", "d\ne"]),
  }),
  "files of costs and rewards": async () => {
    const people = bytes("id,cost,reward\na,0.5,3\n");
    return {
      costs: [...await tss.readCosts(people, await kite(), "people.csv")],
      rewards: [...await tss.readRewards(people, await kite(), "people.csv")],
    };
  },
  "Verdict": async () =>
    tss.verify(await kiteInstance({ threshold: "constant:2", require: ["a"], forbid: ["e"] }), [
      "e",
    ]),
  "Spread": async () => plainSpread(tss.spread(await kiteInstance(), ["a"]), "c"),
  "Spread: losses": async () =>
    plainSpread(
      tss.spread(await kiteInstance({ ...PRICES, deadline: 1 }), ["a"], { loss: true }),
      "c",
    ),
  "InfeasibleError": async () => {
    const error = await tss.solve(await kiteInstance({ forbid: [..."abcde"] })).catch((e) => e);
    return [error instanceof tss.InfeasibleError, error.name, error.blocked.length > 0];
  },
  "InputError": async () => {
    const error = await kiteInstance({ forbid: ["z"] }).catch((e) => e);
    return [error instanceof tss.InputError, error.name];
  },
  "solve: settings": async () => {
    const { algorithm, settings, seed, threads, iterations, stoppedBy } = await tss.solve(
      await karate(),
      {
        algorithm: "brkga+rev",
        iterations: 2,
        seed: 5,
        threads: 2,
        prune: "each",
        population: 10,
        eliteShare: 0.3,
        mutantShare: 0.2,
        eliteBias: 0.6,
      },
    );
    return { algorithm, settings, seed, threads, iterations, stoppedBy };
  },
  "solve: exponent, start and target": async () => {
    const { settings, size, stoppedBy } = await tss.solve(await karate(), {
      algorithm: "fastbrkga",
      exponent: 2,
      start: ["1", "6", "34"],
      target: 3,
      time: "paper",
    });
    return { settings, size, stoppedBy };
  },
  "solve: time and signal": async () => {
    const instance = await karate();
    const results = [
      await tss.solve(instance, { algorithm: "brkga", time: 0.01 }),
      await tss.solve(instance, { algorithm: "brkga", time: 60, signal: AbortSignal.timeout(1) }),
    ];
    return results.map(({ stoppedBy }) => stoppedBy);
  },
  "lowerBound: threads": async () => (await tss.lowerBound(await karate(), { threads: 1 })).threads,
  "lowerBound: options": async () => {
    const instance = await karate();
    const bound = await tss.lowerBound(instance, { iterations: 2, time: 60, seed: 5 });
    return [bound.seed, bound.lowerBound, tss.checkCertificate(instance, bound.certificate())];
  },
  "tradeoff: options": async () => {
    const options = { points: 2, iterations: 5, time: 60, seed: 5, threads: 1 };
    const { seed, threads, points } = await tss.tradeoff(await karate(), options);
    return [seed, threads, points.length];
  },
};

/** Calls whose results depend on a search or the clock, so that only the types are promised. */
export const TYPED: Record<string, () => unknown> = {
  "SolveResult and Progress": () =>
    interrupted<tss.SolveResult, tss.Progress>((instance, options) =>
      tss.solve(instance, { algorithm: "brkga+rev", ...options })
    ),
  "BoundResult and BoundProgress": () =>
    interrupted<tss.BoundResult, tss.BoundProgress>(tss.lowerBound),
  "TradeoffResult and TradeoffProgress": () =>
    interrupted<tss.TradeoffResult, tss.TradeoffProgress>(tss.tradeoff),
};

/** A result as it is stored: a typed array with its type, and notes without their wording. */
export function asJson(result: unknown): unknown {
  return JSON.parse(JSON.stringify(result, (name, value) => {
    if (name === "notes" && Array.isArray(value)) return [];
    return ArrayBuffer.isView(value) ? `${value.constructor.name}(${value})` : value;
  }));
}
