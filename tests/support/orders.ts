import { assert, assertEquals } from "@std/assert";
import type { ActivationOrder } from "../../lib/algorithms/anneal/activation_order.ts";
import { totalCost } from "../../lib/model/problem.ts";
import { arcsOf, verticesOf } from "./naive.ts";

/** Recomputes all that an order keeps up to date, and that it proves its set valid. */
export function assertConsistent(order: ActivationOrder) {
  const { problem, time, slack } = order;
  const targets = verticesOf(problem).filter((v) => order.isTarget(v));
  assertEquals([[...order.targets()], order.cost], [targets, totalCost(problem, targets)]);
  assert(targets.every((v) => !problem.forbidden[v]));
  const support = verticesOf(problem).fill(0);
  for (const [tail, head, weight] of arcsOf(problem)) {
    assert(order.isTarget(head) || time[tail] !== time[head]);
    if (time[tail] < time[head]) support[head] += weight;
  }
  for (const v of verticesOf(problem).filter((v) => !order.isTarget(v))) {
    assertEquals(slack[v], support[v] - problem.thresholds[v]);
    assert(slack[v] >= 0);
  }
}
