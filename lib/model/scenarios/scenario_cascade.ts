import { indexesWhere } from "../../base/int_arrays.ts";
import type { Lists } from "../../graph/graph.ts";
import { rewardOfAll } from "../rewards.ts";
import { hasRandomArcs, type Uncertainty } from "../uncertainty.ts";
import { SCENARIO_STREAMS, ScenarioDraws } from "./scenario_draws.ts";

/** What a scenario, an active vertex and the copy of a threshold cost, in edge visits. */
const SCENARIO_WORK = 100, VERTEX_WORK = 6, COPY_WORK = 0.1;
/** What an arc costs if it, or the threshold of its head, has to be drawn. */
const DRAWN_ARC_WORK = 2.5;
/** Once a cascade activates this share of the vertices, it is faster to draw all thresholds in a row. */
const LAZY_SHARE = 0.15;
/** What a target that takes part lacks at the start. Any other vertex lacks 0 or more. */
const SEEDED = -1;

/** What the cascades of an instance's scenarios depend on. It can be sent to a worker as it is. */
export interface ScenarioModel extends Lists {
  readonly vertexCount: number;
  readonly thresholds: Int32Array;
  readonly rewards?: Float64Array;
  readonly deadline?: number;
  /** These are targets of every set, and always take part. */
  readonly required: Int32Array;
  readonly uncertainty: Uncertainty;
}

/**
 * The plain cascade of a scenario, from which every reported expectation comes. It goes round by round,
 * and shares only the draws with the searches.
 *
 * While cascades are small, a random threshold is drawn only when its vertex gets a first active
 * neighbour. Until then it counts as 1, which no draw is below. The outcome is the same either way.
 */
export class ScenarioCascade {
  /** The active vertices, in the first `activeCount` entries. */
  readonly active: Int32Array;
  activeCount = 0;
  /** The last round in which a vertex has activated. */
  lastRound = 0;
  /** The edge visits of the latest cascade, or their equivalent. */
  work = 0;
  readonly #draws: ScenarioDraws;
  /** How much more active weight each vertex needs, and the same before any target. */
  readonly #missing: Int32Array;
  readonly #firstMissing: Int32Array;
  readonly #isDrawn: Uint8Array;
  #drawsLazily = false;
  readonly #selfActivating: Int32Array;

  constructor(readonly model: ScenarioModel, seed: number) {
    const { vertexCount, thresholds, uncertainty } = model;
    this.active = new Int32Array(vertexCount + 1);
    this.#draws = new ScenarioDraws(uncertainty, seed);
    this.#missing = new Int32Array(vertexCount);
    this.#firstMissing = uncertainty.thresholds
      ? thresholds.map((t) => Math.min(t, 1))
      : thresholds;
    this.#isDrawn = new Uint8Array(uncertainty.thresholds ? vertexCount : 0);
    this.#selfActivating = indexesWhere(vertexCount, (vertex) => thresholds[vertex] === 0);
  }

  /** Runs a scenario from some distinct targets, and gives the reward of what is active in time. */
  run(targets: Int32Array, scenario: number): number {
    const { model, active } = this;
    const { vertexCount, deadline = vertexCount } = model;
    this.#draws.select(SCENARIO_STREAMS.report, scenario);
    this.#resetThresholds();
    this.work = SCENARIO_WORK + vertexCount * COPY_WORK + targets.length;
    this.lastRound = 0;

    // `active[start..end)` have activated in the round before, and those up to `next` do in this one.
    let start = 0;
    let end = this.#seed(targets);
    let next = end;
    for (const vertex of this.#selfActivating) {
      if (this.#missing[vertex] !== SEEDED) active[next++] = vertex;
    }
    for (let round = 1; round <= deadline && start < next; round++) {
      next = this.#keepSatisfied(next, this.#tellNeighbours(start, end, next));
      if (next > end) this.lastRound = round;
      start = end;
      end = next;
    }
    this.activeCount = end;
    return rewardOfAll(model, active.subarray(0, end));
  }

  #resetThresholds(): void {
    const { vertexCount, uncertainty: { thresholds } } = this.model;
    const missing = this.#missing;
    this.#drawsLazily = thresholds !== undefined && this.activeCount < LAZY_SHARE * vertexCount;
    if (thresholds && !this.#drawsLazily) {
      for (let v = 0; v < vertexCount; v++) missing[v] = this.#draws.thresholdOf(v, thresholds);
      return;
    }
    missing.set(this.#firstMissing);
    this.#isDrawn.fill(0);
  }

  /** Activates the required vertices and the targets that take part, and counts them. */
  #seed(targets: Int32Array): number {
    const { active } = this;
    const missing = this.#missing;
    let count = 0;
    for (const vertex of this.model.required) {
      active[count++] = vertex;
      missing[vertex] = SEEDED;
    }
    for (let i = 0; i < targets.length; i++) {
      if (missing[targets[i]] === SEEDED || !this.#draws.accepts(targets[i])) continue;
      active[count++] = targets[i];
      missing[targets[i]] = SEEDED;
    }
    return count;
  }

  /** Lets `active[start..end)` influence their heads. Appends at `next` those that then lack nothing. */
  #tellNeighbours(start: number, end: number, next: number): number {
    const { active, model: { offsets, neighbours, weights, uncertainty } } = this;
    const arePassing = !hasRandomArcs(uncertainty);
    const missing = this.#missing;
    let write = next | 0;
    let visits = 0;
    for (let read = start | 0; read < end; read = (read + 1) | 0) {
      const tail = active[read];
      const first = offsets[tail], last = offsets[tail + 1];
      visits = (visits + last - first) | 0;
      if (!weights && arePassing) {
        for (let arc = first; arc < last; arc = (arc + 1) | 0) {
          const head = neighbours[arc];
          const left = (missing[head] - 1) | 0;
          missing[head] = left;
          active[write] = head;
          write = (write + +(left === 0)) | 0;
        }
        continue;
      }
      for (let arc = first; arc < last; arc = (arc + 1) | 0) {
        const head = neighbours[arc];
        const weight = weights ? weights[arc] : 1;
        const passes = arePassing || this.#draws.passes(tail, head, weight);
        const before = missing[head];
        const after = (before - (weight & -+passes)) | 0;
        missing[head] = after;
        active[write] = head;
        write = (write + (+(before > 0) & +(after <= 0))) | 0;
      }
    }
    this.work += visits * (arePassing && !uncertainty.thresholds ? 1 : DRAWN_ARC_WORK) +
      VERTEX_WORK * (end - start);
    return write;
  }

  /** Draws the thresholds that `active[from..to)` still lack, and keeps those whose threshold is met. */
  #keepSatisfied(from: number, to: number): number {
    const { active, model: { uncertainty: { thresholds } } } = this;
    if (!thresholds || !this.#drawsLazily) return to;
    const missing = this.#missing;
    const isDrawn = this.#isDrawn;
    let kept = from | 0;
    for (let i = from | 0; i < to; i++) {
      const vertex = active[i];
      if (!isDrawn[vertex]) missing[vertex] += this.#draws.thresholdOf(vertex, thresholds) - 1;
      isDrawn[vertex] = 1;
      active[kept] = vertex;
      kept = (kept + +(missing[vertex] <= 0)) | 0;
    }

    return kept;
  }
}
