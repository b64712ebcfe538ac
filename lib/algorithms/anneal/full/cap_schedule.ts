import { geometric } from "../core/interpolation.ts";
import type { FullParameters } from "./parameters.ts";

type SoftOrderParameters = FullParameters["softOrders"];

/** How the cap on deficits falls during a cooling, and the temperature with it. */
export class CapSchedule {
  readonly #firstCap: number;
  readonly #middleCap: number;

  /**
   * @param threshold The median threshold of the targets, which sets the scale.
   * @param lastCap In deficits, and not as a multiple of that.
   */
  constructor(
    private readonly parameters: SoftOrderParameters,
    threshold: number,
    private readonly lastCap: number,
  ) {
    this.#middleCap = Math.max(lastCap + 1, parameters.middleCap * threshold);
    this.#firstCap = Math.max(parameters.firstCap * threshold, this.#middleCap);
  }

  /** The values at a `progress` from 0 to 1. */
  at(progress: number): { cap: number; temperature: number } {
    const { firstPhaseShare, leastCap, temperature: { hottest, coldest, exponent } } =
      this.parameters;
    const firstPhase = Math.min(progress / firstPhaseShare, 1);
    const secondPhase = Math.max((progress - firstPhaseShare) / (1 - firstPhaseShare), 0);
    const capOfFirstPhase = geometric(this.#firstCap, this.#middleCap, firstPhase);
    const cap = geometric(capOfFirstPhase, this.lastCap, secondPhase);
    return { cap, temperature: Math.min(hottest, coldest * (cap / leastCap) ** exponent) };
  }
}
