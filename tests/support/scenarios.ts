// Seeded tiny instances with every mix of errors, and their exact expectations.
import type { Random } from "../../lib/base/random.ts";
import { createGraph } from "../../lib/graph/create_graph.ts";
import { createInstance, type Instance, type InstanceOptions } from "../../lib/model/instance.ts";
import { generalInstance, randomRows } from "./general.ts";
import { arcsOf, verticesOf } from "./naive.ts";
import { maskOf, sumOver } from "./objectives.ts";

/** A random instance with at least one kind of error. `objective` gives its budget or coverage. */
export function uncertainInstance(random: Random, most: number, objective: InstanceOptions = {}) {
  const pick = <T>(values: T[]) => values[random.below(values.length)];
  for (;;) {
    const instance = generalInstance(random, most, (vertexCount) => ({
      ...pick([{}, {}, { threshold: pick(["uniform:0,1", "uniform:0.3,0.6"]), thresholds: [] }]),
      acceptance: pick([undefined, 0.5, 0.9]),
      noise: pick([undefined, undefined, 0.1, 0.4]),
      transmission: pick([undefined, undefined, 0.4, 0.8]),
      deadline: pick([undefined, undefined, 0, 1, 2]),
      selfActivation: pick([true, true, false]),
      rewards: pick([[], verticesOf({ vertexCount })]).map((v) => [`${v}`, pick([0, 0.5, 1, 4])]),
      ...objective,
    }));
    if (instance.uncertainty) return instance;
  }
}

/** A random instance under `lt` or `ic`, with every mix of the features that keep it submodular. */
export function submodularInstance(random: Random, most: number, objective: InstanceOptions = {}) {
  const pick = <T>(values: T[]) => values[random.below(values.length)];
  const vertices = verticesOf({ vertexCount: 2 + random.below(most - 1) });
  const [model, weighted] = [pick(["lt", "ic"]), random.coin()];
  const rows = randomRows(random, vertices.length).map((
    [u, v, weight],
  ) => [u, v, model === "ic" ? Math.min(weight, 0.6) : weight]);
  const graph = createGraph(rows, { vertices, weighted, directed: random.coin() });
  const amounts = (values: number[]) => pick([[], vertices]).map((v) => [v, pick(values)] as const);
  return createInstance(graph, {
    model,
    acceptance: pick([undefined, undefined, 0.6]),
    transmission: model === "ic" && weighted ? undefined : pick([undefined, undefined, 0.3, 1]),
    deadline: pick([undefined, undefined, 0, 1, 2]),
    thresholds: model === "lt" ? pick([[], [], [[1, 0]], [[1, 99]]]) : undefined,
    costs: amounts([0, 0.5, 1, 1, 2, 3]),
    rewards: amounts([0.5, 0.5, 1, 4]),
    require: pick([[], [], [0]]),
    forbid: vertices.slice(1).filter(() => random.below(6) === 0),
    ...objective,
  });
}

/** The normal distribution function, by Taylor's series. */
export function normalChanceBelow(z: number) {
  if (Math.abs(z) > 7) return Number(z > 0);
  let sum = z;
  for (let term = z, k = 3; Math.abs(term) > 1e-17; k += 2) sum += term *= z * z / k;
  return 0.5 + sum * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
}

/** The chance that an active weight meets a vertex's threshold, from the stated values alone. */
function chanceToMeet(instance: Instance, vertex: number, whole: number, active: number) {
  const { graph: { isWeighted, weightDigits = 0 }, thresholdRule, noise = 0 } = instance;
  const meets = (need: number) => {
    if (noise === 0 || need === 0 || need > whole) return Number(active >= need - 1e-9);
    if (active === 0 || active === whole) return Number(active > 0);
    return normalChanceBelow((active + (isWeighted ? 0 : 0.5) - need) / (noise * whole));
  };
  if (thresholdRule === "lt" && !(instance.customThresholds > 0 && vertex === 1)) {
    return active / (Math.max(whole, isWeighted ? 10 ** weightDigits : 1));
  }
  if (!thresholdRule.startsWith("uniform")) {
    const stated = instance.statedThresholds?.[vertex];
    return meets(stated === undefined ? instance.thresholds[vertex] : stated * 10 ** weightDigits);
  }
  if (whole === 0) return 0;
  const [low, high] = thresholdRule.slice("uniform:".length).split(",").map(Number);
  const steps = 400;
  let chance = 0;
  for (let step = 0.5; step < steps; step++) {
    const need = (low + (high - low) * step / steps) * whole;
    chance += meets(isWeighted ? need : Math.ceil(need)) / steps;
  }
  return chance;
}

/** For each set of active vertices, as a mask: the chance that they suffice for a vertex. */
function chancesByActive(instance: Instance, vertex: number) {
  const { graph, thresholdRule } = instance;
  const arcs = arcsOf(graph).filter(([, head]) => head === vertex);
  const whole = arcs.reduce((sum, [, , weight]) => sum + weight, 0);
  const known = new Map<number, number>();
  const chanceOf = (weight: number) => {
    if (thresholdRule !== "ic" || instance.transmission !== undefined) {
      return instance.transmission ?? 1;
    }
    return graph.isWeighted ? Math.min(1, weight / 10 ** graph.weightDigits!) : 1 / arcs.length;
  };
  const from = (active: number, i: number, weight: number): number => {
    if (i === arcs.length) {
      if (!known.has(weight)) known.set(weight, chanceToMeet(instance, vertex, whole, weight));
      return known.get(weight)!;
    }
    if (!((active >> arcs[i][0]) & 1)) return from(active, i + 1, weight);
    const transmission = chanceOf(arcs[i][2]);
    const failing = transmission < 1 ? (1 - transmission) * from(active, i + 1, weight) : 0;
    return transmission * from(active, i + 1, weight + arcs[i][2]) + failing;
  };
  return Array.from({ length: 2 ** graph.vertexCount }, (_, active) => from(active, 0, 0));
}

/** The mean of `valueOf` over the subsets in which each vertex has its own chance to join `base`. */
function meanOverJoining(base: number, chances: number[], valueOf: (set: number) => number) {
  const from = (vertex: number, set: number): number => {
    if (vertex === chances.length) return valueOf(set);
    const chance = chances[vertex];
    return (chance > 0 ? chance * from(vertex + 1, set | (1 << vertex)) : 0) +
      (chance < 1 ? (1 - chance) * from(vertex + 1, set) : 0);
  };
  return from(0, base);
}

/**
 * A function from a set, as a mask, to its exact expected reward as a user reads it. It sums over all
 * courses of the cascade. The draws of a vertex and of the arcs into it concern no other vertex, so in
 * each round the vertices activate independently, given that they have not before.
 */
export function exactExpectation(instance: Instance) {
  const { graph, rewards, rewardDigits, acceptance = 1, deadline = Infinity } = instance;
  const all = verticesOf(graph);
  const chances = all.map((vertex) => chancesByActive(instance, vertex));
  const known = new Map<number, number>();
  const after = (before: number, active: number, round: number): number => {
    if (active === before || round >= deadline) {
      return sumOver(active, rewards) / 10 ** rewardDigits;
    }
    const key = ((deadline < Infinity ? round : 0) * 512 + before + 1) * 512 + active;
    if (known.has(key)) return known.get(key)!;
    const joining = all.map((v) => {
      const earlier = before < 0 ? 0 : chances[v][before];
      return (active >> v) & 1 || earlier >= 1 ? 0 : (chances[v][active] - earlier) / (1 - earlier);
    });
    known.set(key, meanOverJoining(active, joining, (next) => after(active, next, round + 1)));
    return known.get(key)!;
  };
  const required = maskOf(instance.required);
  return (set: number) => {
    const takingPart = all.map((v) => ((set & ~required) >> v) & 1 ? Number(acceptance) : 0);
    return meanOverJoining(required, takingPart, (seeds) => after(-1, seeds, 0));
  };
}

/** The cost and the exact expected reward of every set that keeps the constraints. */
export function allExpectations(instance: Instance) {
  const { graph, forbidden, costs, costDigits } = instance;
  const expectationOf = exactExpectation(instance);
  const required = maskOf(instance.required);
  const barred = maskOf(verticesOf(graph).filter((v) => forbidden[v]));
  return Array.from({ length: 2 ** graph.vertexCount }, (_, set) => set)
    .filter((set) => (set & required) === required && (set & barred) === 0)
    .map((set) => ({
      set,
      cost: sumOver(set, costs) / 10 ** costDigits,
      reward: expectationOf(set),
    }));
}
