// Writes a seeded random graph to stdout as an edge list, for tests of scale and of quality.
import { InputError } from "../lib/base/errors.ts";
import { mix, Random } from "../lib/base/random.ts";
import { writeAll } from "../lib/base/system/files.ts";
import { integerFlag } from "../lib/cli/flag_types.ts";
import { GraphBuilder } from "../lib/graph/builder.ts";
import { connectedComponents } from "../lib/graph/components.ts";

const USAGE = `usage: deno task generate KIND SIZE... [--text] [--seed=N]
  heavy-tailed N M   N vertices, M distinct edges, degrees by a power law
  3-regular N        random, connected and simple; N is even
  tree N             uniformly random among labelled trees
  grid N             N by N
  --text             labels like user_1x2kq9a, instead of 0..N-1`;

type AddEdge = (u: number, v: number) => void;

/**
 * Each vertex links to earlier ones, and prefers the earliest: it draws `v * fraction ** 2`, which
 * gives the degree exponent 3 of preferential attachment with no memory of the edges.
 */
function heavyTailed(add: AddEdge, random: Random, n: number, m: number): void {
  if (m < n - 1 || m > n * (n - 1) / 4) {
    throw new InputError("M must be from N - 1 to N (N - 1) / 4");
  }
  const linkedBy = new Int32Array(n);
  for (let v = 1, done = 0; v < n; v++) {
    for (let left = Math.min(v, Math.ceil((m - done) / (n - v))); left > 0;) {
      const u = Math.floor(v * random.fraction() ** 2);
      if (linkedBy[u] === v) continue;
      linkedBy[u] = v;
      add(u, v);
      left--;
      done++;
    }
  }
}

/** Pairs three stubs of each vertex at random, until the outcome is simple and connected. */
function threeRegular(add: AddEdge, random: Random, n: number): void {
  if (n < 4 || n % 2 === 1) throw new InputError("N must be even and at least 4");
  const stubs = Int32Array.from({ length: 3 * n }, (_, i) => i % n);
  const pairUp = (add: AddEdge): void => {
    for (let i = 0; i < stubs.length; i += 2) add(stubs[i], stubs[i + 1]);
  };
  for (;;) {
    random.shuffle(stubs);
    const builder = new GraphBuilder();
    pairUp((u, v) => builder.addEdge(u, v));
    const graph = builder.build(n);
    if (2 * graph.edgeCount === 3 * n && connectedComponents(graph).count === 1) return pairUp(add);
  }
}

/** Aldous's construction: the tree that a random walk on the complete graph traces. */
function tree(add: AddEdge, random: Random, n: number): void {
  for (let v = 1; v < n; v++) add(Math.min(v - 1, random.below(n)), v);
}

function grid(add: AddEdge, _random: Random, side: number): void {
  for (let v = 0; v < side * side; v++) {
    if (v % side < side - 1) add(v, v + 1);
    if (v + side < side * side) add(v, v + side);
  }
}

const KINDS = new Map<string, (add: AddEdge, random: Random, ...sizes: number[]) => void>([
  ["heavy-tailed", heavyTailed],
  ["3-regular", threeRegular],
  ["tree", tree],
  ["grid", grid],
]);

function generate(words: readonly string[]): void {
  const [kind, ...operands] = words.filter((word) => !/^--(text$|seed=)/.test(word));
  const generator = KINDS.get(kind);
  if (!generator || operands.length !== generator.length - 2) throw new InputError(USAGE);
  const seed = words.find((word) => word.startsWith("--seed="))?.slice("--seed=".length) ?? "1";
  const random = new Random(integerFlag("N", "", 0).parse(seed));
  const sizes = operands.map((operand) => integerFlag("N", "", 2).parse(operand));
  // Labels are shuffled, so that they tell nothing of the structure. A grid keeps its own order.
  const order = Int32Array.from({ length: sizes[0] ** (kind === "grid" ? 2 : 1) }, (_, v) => v);
  if (kind !== "grid") random.shuffle(order);
  const label = words.includes("--text")
    ? (v: number): string => `user_${(mix(order[v]) >>> 0).toString(36)}`
    : (v: number): number => order[v];

  let text = "";
  const add: AddEdge = (u, v) => {
    text += `${label(u)} ${label(v)}\n`;
    if (text.length < 2 ** 16) return;
    writeAll(Deno.stdout, text);
    text = "";
  };
  generator(add, random, ...sizes);
  writeAll(Deno.stdout, text);
}

try {
  generate(Deno.args);
} catch (error) {
  if (error instanceof InputError) {
    console.error(error.message);
    Deno.exitCode = 2;
  } else if (!(error instanceof Deno.errors.BrokenPipe)) throw error;
}
