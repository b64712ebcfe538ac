import { incomingOf, type Lists } from "../../../graph/graph.ts";
import type { IncrementalEvaluator } from "../../../model/evaluators/incremental_evaluator.ts";
import type { ReachProblem, UncertainProblem } from "../../../model/partial_problem.ts";
import { ScenarioDraws } from "../../../model/scenarios/scenario_draws.ts";
import { hasRandomArcs, type RandomThresholds } from "../../../model/uncertainty.ts";

/** What drawing a threshold, and whether an arc passes, cost in edge visits. */
const THRESHOLD_WORK = 1.1, ARC_WORK = 0.3;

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
    const drawsArcs = hasRandomArcs(uncertainty);
    const { offsets, neighbours: tails } = incomingOf(problem);
    this.scenario = {
      ...problem,
      ...uncertainty.thresholds && { thresholds: problem.thresholds.slice() },
      ...drawsArcs && {
        weights: new Int32Array(neighbours.length),
        incoming: { offsets, neighbours: tails, weights: new Int32Array(tails.length) },
      },
    };
    this.work = (uncertainty.thresholds ? THRESHOLD_WORK * vertexCount : 0) +
      (drawsArcs ? 2 * ARC_WORK * neighbours.length : 0);
    this.#draws = new ScenarioDraws(uncertainty, seed);
    this.#accepting = new Int32Array(vertexCount);
  }

  /** Turns to a scenario of one of the `SCENARIO_STREAMS`. `noise` replaces that of the problem. */
  select(stream: number, index: number, noise?: number): void {
    const { required, uncertainty } = this.problem;
    const { thresholds } = this.scenario;
    const distribution = uncertainty.thresholds;
    this.#draws.select(stream, index);
    if (distribution) {
      this.#drawThresholds(noise === undefined ? distribution : { ...distribution, noise });
      for (const vertex of required) thresholds[vertex] = 0;
    }
    if (!hasRandomArcs(uncertainty)) return;
    this.#drawArcs(this.problem, this.scenario.weights!, true);
    this.#drawArcs(incomingOf(this.problem), this.scenario.incoming!.weights!, false);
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

  #drawThresholds(distribution: RandomThresholds): void {
    const { thresholds } = this.scenario;
    const draws = this.#draws;
    for (let v = 0; v < thresholds.length; v++) thresholds[v] = draws.thresholdOf(v, distribution);
  }

  /** Draws the weights of the outgoing lists, or of the incoming ones. */
  #drawArcs({ offsets, neighbours, weights }: Lists, drawn: Int32Array, isOutgoing: boolean): void {
    const draws = this.#draws;
    for (let v = 0; v + 1 < offsets.length; v++) {
      for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
        const other = neighbours[arc];
        const weight = weights ? weights[arc] : 1;
        const passes = draws.passes(isOutgoing ? v : other, isOutgoing ? other : v, weight);
        drawn[arc] = weight & -+passes;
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
