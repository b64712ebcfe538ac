import { incomingOf, weightAt } from "../../../graph/graph.ts";
import type { IncrementalEvaluator } from "../../../model/evaluators/incremental_evaluator.ts";
import type { ReachProblem, UncertainProblem } from "../../../model/partial_problem.ts";
import { ScenarioDraws } from "../../../model/scenarios/scenario_draws.ts";

/** What drawing a threshold, and whether an arc passes, cost in edge visits. */
const THRESHOLD_WORK = 0.8, ARC_WORK = 0.25;

/** One scenario at a time, as an ordinary problem whose thresholds and weights are drawn in place. */
export class ScenarioSampler {
  /** An arc that passes no influence has the weight 0 here. */
  readonly scenario: ReachProblem;
  /** What `select` costs, in edge visits. */
  readonly work: number;
  readonly #draws: ScenarioDraws;
  readonly #accepting: Int32Array;

  constructor(readonly problem: UncertainProblem, seed: number) {
    const { vertexCount, neighbours, uncertainty } = problem;
    const hasRandomArcs = uncertainty.transmission < 1;
    const { offsets, neighbours: tails } = incomingOf(problem);
    this.scenario = {
      ...problem,
      ...uncertainty.thresholds && { thresholds: problem.thresholds.slice() },
      ...hasRandomArcs && {
        weights: new Int32Array(neighbours.length),
        incoming: { offsets, neighbours: tails, weights: new Int32Array(tails.length) },
      },
    };
    this.work = (uncertainty.thresholds ? THRESHOLD_WORK * vertexCount : 0) +
      (hasRandomArcs ? 2 * ARC_WORK * neighbours.length : 0);
    this.#draws = new ScenarioDraws(uncertainty, seed);
    this.#accepting = new Int32Array(vertexCount);
  }

  /** Turns to a scenario of one of the `SCENARIO_STREAMS`. */
  select(stream: number, index: number): void {
    const { vertexCount, required, uncertainty } = this.problem;
    const { thresholds } = this.scenario;
    const distribution = uncertainty.thresholds;
    const draws = this.#draws;
    draws.select(stream, index);
    if (distribution) {
      for (let v = 0; v < vertexCount; v++) thresholds[v] = draws.thresholdOf(v, distribution);
      for (const vertex of required) thresholds[vertex] = 0;
    }
    if (uncertainty.transmission < 1) this.#drawArcs();
  }

  /** Whether a vertex takes part if it is a target. */
  accepts(vertex: number): boolean {
    return this.#draws.accepts(vertex);
  }

  /** Those of some targets that take part. The next call overwrites them. */
  accepting(targets: Int32Array): Int32Array {
    const accepting = this.#accepting;
    let count = 0;
    for (let i = 0; i < targets.length; i++) {
      if (this.#draws.accepts(targets[i])) accepting[count++] = targets[i];
    }
    return accepting.subarray(0, count);
  }

  #drawArcs(): void {
    const { problem, scenario } = this;
    const { vertexCount, offsets, neighbours } = problem;
    const incoming = incomingOf(problem);
    const outWeights = scenario.weights!;
    const inWeights = scenario.incoming!.weights!;
    const draws = this.#draws;
    for (let v = 0; v < vertexCount; v++) {
      for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
        outWeights[arc] = weightAt(problem, arc) & -+draws.passes(v, neighbours[arc]);
      }
      for (let arc = incoming.offsets[v], end = incoming.offsets[v + 1]; arc < end; arc++) {
        inWeights[arc] = weightAt(incoming, arc) & -+draws.passes(incoming.neighbours[arc], v);
      }
    }
  }
}

/** Has an evaluator of the sampler's scenario hold a ranking's first 0, 1, 2, ... vertices in turn. */
export function visitPrefixes(
  sampler: ScenarioSampler,
  evaluator: IncrementalEvaluator,
  ranking: Int32Array,
  visit: (size: number) => void,
): void {
  evaluator.reset();
  visit(0);
  for (let i = 0; i < ranking.length; i++) {
    if (sampler.accepts(ranking[i])) {
      // The checkpoint lets the evaluator forget what it has logged before.
      evaluator.checkpoint();
      evaluator.add(ranking[i]);
      evaluator.commit();
    }
    visit(i + 1);
  }
}
