import { normalQuantile } from "../../base/normal.ts";
import { mix, Random } from "../../base/random.ts";
import type { RandomThresholds, Uncertainty } from "../uncertainty.ts";

/**
 * The random streams of a seed's scenarios. Reported figures come from the first, which no search
 * draws from. The numbers are far from those of the searches' other streams.
 */
export const SCENARIO_STREAMS = {
  report: 0x5ce0_0000,
  comparison: 0x5ce1_0000,
  gradient: 0x5ce2_0000,
};

/** An odd number, whose multiples spread consecutive vertices over all 32-bit words. */
const STRIDE = 0x9e3779b9 | 0;

/** Uniform in the open interval (0, 1), and fixed by a key and a vertex. */
function fractionFor(key: number, vertex: number): number {
  return ((mix((key + Math.imul(vertex, STRIDE)) | 0) >>> 0) + 0.5) / 2 ** 32;
}

/**
 * The random choices of one scenario. Each is a hash of the seed, the scenario's number, and the vertex
 * or arc. So they can be made in any order, on any thread, and are the same for every set.
 */
export class ScenarioDraws {
  readonly #random: Random;
  /** For the acceptance, the uniform threshold, the noise and the arcs. */
  readonly #keys = new Int32Array(4);

  constructor(readonly uncertainty: Uncertainty, seed: number) {
    this.#random = new Random(seed);
  }

  /** Turns to a scenario of one of the `SCENARIO_STREAMS`. */
  select(stream: number, scenario: number): void {
    this.#random.jumpTo(stream, scenario);
    for (let i = 0; i < this.#keys.length; i++) this.#keys[i] = this.#random.word();
  }

  /** Whether a vertex takes part if it is a target. */
  accepts(vertex: number): boolean {
    return fractionFor(this.#keys[0], vertex) < this.uncertainty.acceptance;
  }

  /** A vertex's threshold, in whole units. Noise leaves one of 0, or above the incoming weight. */
  thresholdOf(vertex: number, distribution: RandomThresholds): number {
    const { least, span, incomingWeight, noise, isWeighted } = distribution;
    const weight = incomingWeight[vertex];
    let need = least[vertex];
    if (span[vertex] > 0) need += span[vertex] * fractionFor(this.#keys[1], vertex);
    if (noise === 0 || need === 0 || need > weight) return Math.ceil(need) | 0;
    const error = noise * weight * normalQuantile(fractionFor(this.#keys[2], vertex));
    const drawn = isWeighted ? Math.ceil(need + error) : Math.floor(Math.ceil(need) + error + 0.5);
    return Math.min(Math.max(drawn, 1), weight) | 0;
  }

  /** Whether the arc from `tail` to `head` passes influence. */
  passes(tail: number, head: number): boolean {
    const key = mix((this.#keys[3] + Math.imul(tail, STRIDE)) | 0);
    return fractionFor(key, head) < this.uncertainty.transmission;
  }
}
