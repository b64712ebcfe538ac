import type { Random } from "../../base/random.ts";
import { defaultsOf, SETTINGS } from "../../search/settings.ts";

/** What one generation of Algorithm 2 is made with. */
export interface Parameters {
  eliteShare: number;
  mutantShare: number;
  eliteBias: number;
}

export const POPULATION = SETTINGS.population.default;
/** The fixed parameters of the BRKGA, as López Serrano and Blum tuned them. */
export const TUNED: Parameters = defaultsOf("eliteShare", "mutantShare", "eliteBias");

/** Draws `k` from `1..range` with a probability proportional to `k ** -exponent`. */
function powerLaw(range: number, exponent: number): (random: Random) => number {
  let total = 0;
  const cumulative = Array.from({ length: range }, (_, i) => total += (i + 1) ** -exponent);
  return (random) => {
    const point = random.fraction() * total;
    return 1 + cumulative.findIndex((sum) => sum >= point);
  };
}

/** Table 1: the parameters of fastBRKGA, to be drawn anew in every generation. */
export function powerLawParameters(exponent: number): (random: Random) => Parameters {
  const [elite, mutant, bias] = [15, 20, 30].map((range) => powerLaw(range, exponent));
  return (random) => ({
    eliteShare: (10 + 15 - elite(random)) / 100,
    mutantShare: (10 + mutant(random)) / 100,
    eliteBias: (50 + bias(random)) / 100,
  });
}

/** `ceil(share * population)`, unmoved by a rounding error in the product. */
export function shareOf(population: number, share: number): number {
  return Math.ceil(share * population * (1 - 1e-15));
}
