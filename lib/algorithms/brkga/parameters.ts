import type { Random } from "../../base/random.ts";

/** What one generation of Algorithm 2 is made with. */
export interface Parameters {
  eliteShare: number;
  mutantShare: number;
  eliteBias: number;
}

/** López Serrano and Blum tuned this and `TUNED` with irace. */
export const POPULATION = 46;
export const TUNED: Parameters = { eliteShare: 0.24, mutantShare: 0.13, eliteBias: 0.69 };

/** The exponent of Table 1. */
export const EXPONENT = 1.5;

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
