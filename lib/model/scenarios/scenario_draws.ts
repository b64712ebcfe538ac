import { clamped } from "../../base/branchless.ts";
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
  randomSets: 0x5ce3_0000,
};

/** Odd numbers, whose multiples spread consecutive vertices over all 32-bit words. */
const STRIDE = 0x9e3779b9 | 0, TAIL_STRIDE = 0x6a09e667;

/** 30 random bits, which are fixed by a key and a vertex. */
function bitsFor(key: number, vertex: number): number {
  return mix((key + Math.imul(vertex, STRIDE)) | 0) >>> 2;
}

/** Those bits as a uniform number in the open interval (0, 1). */
function fractionOf(bits: number): number {
  return (bits + 0.5) * 2 ** -30;
}

/** The normal quantiles of 1,024 equal steps. Only in the outermost is a line between them too crude. */
const STEP_BITS = 20, STEPS = 1 << (30 - STEP_BITS), CURVED_STEPS = 8;
const QUANTILES = Float64Array.from({ length: STEPS + 1 }, (_, i) => normalQuantile(i / STEPS));

/** Those bits as a standard normal number. */
function normalOf(bits: number): number {
  const step = bits >> STEP_BITS;
  if (step < CURVED_STEPS || step >= STEPS - CURVED_STEPS) return normalQuantile(fractionOf(bits));
  const part = (bits & ((1 << STEP_BITS) - 1)) * 2 ** -STEP_BITS;
  return QUANTILES[step] + part * (QUANTILES[step + 1] - QUANTILES[step]);
}

/**
 * The random choices of one scenario. Each is a hash of the seed, the scenario's number, and the vertex
 * or arc. So they can be made in any order, on any thread, and are the same for every set.
 */
export class ScenarioDraws {
  readonly #random: Random;
  /** For the acceptance, the uniform threshold, the noise and the arcs. */
  readonly #keys = new Int32Array(4);

  /** Bits below these mean that a target takes part, and that an arc passes. */
  readonly #acceptingBits: number;
  readonly #passingBits: number;

  readonly #chancesByHead: Float64Array | undefined;
  readonly #acceptances: Float64Array | undefined;

  constructor(uncertainty: Uncertainty, seed: number) {
    this.#chancesByHead = uncertainty.arcChances?.byHead;
    this.#acceptances = uncertainty.acceptances;
    this.#random = new Random(seed);
    this.#acceptingBits = Math.round(uncertainty.acceptance * 2 ** 30) | 0;
    this.#passingBits = Math.round(uncertainty.transmission * 2 ** 30) | 0;
  }

  /** Turns to a scenario of one of the `SCENARIO_STREAMS`. */
  select(stream: number, scenario: number): void {
    this.#random.jumpTo(stream, scenario);
    for (let i = 0; i < this.#keys.length; i++) this.#keys[i] = this.#random.word();
  }

  /** Whether a vertex takes part if it is a target. */
  accepts(vertex: number): boolean {
    const bits = bitsFor(this.#keys[0], vertex);
    const chances = this.#acceptances;
    return chances ? fractionOf(bits) < chances[vertex] : bits < this.#acceptingBits;
  }

  /** A vertex's threshold, in whole units. Noise leaves one of 0, or above the incoming weight. */
  thresholdOf(vertex: number, distribution: RandomThresholds): number {
    const { least, span, incomingWeight, noise, isWeighted } = distribution;
    const weight = incomingWeight[vertex];
    let need = least[vertex];
    if (span[vertex] > 0) need += span[vertex] * fractionOf(bitsFor(this.#keys[1], vertex));
    if (need > weight) return (weight + 1) | 0;
    if (noise === 0 || need === 0) return Math.ceil(need) | 0;
    const error = noise * weight * normalOf(bitsFor(this.#keys[2], vertex));
    const drawn = isWeighted ? Math.ceil(need + error) : Math.floor(Math.ceil(need) + error + 0.5);
    if (Math.abs(drawn) >= 2 ** 30) return drawn < 1 ? 1 : Math.min(drawn, weight) | 0;
    // The usual case has no branch, since a threshold of 1 or 2 is at an end about half of the time.
    return (1 + clamped((drawn - 1) | 0, (weight - 1) | 0)) | 0;
  }

  /** Whether the arc from `tail` to `head` passes influence. */
  passes(tail: number, head: number, weight: number): boolean {
    const bits = bitsFor((this.#keys[3] + Math.imul(tail, TAIL_STRIDE)) | 0, head);
    const byHead = this.#chancesByHead;
    return byHead ? fractionOf(bits) < byHead[head] * weight : bits < this.#passingBits;
  }
}
