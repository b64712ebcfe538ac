import { ANNEAL } from "../algorithms/anneal/anneal.ts";
import { BRKGA, FAST_BRKGA } from "../algorithms/brkga/brkga.ts";
import { MDG } from "../algorithms/mdg.ts";
import { MMAS } from "../algorithms/mmas/mmas.ts";
import { MMAS_LEARN } from "../algorithms/mmas/mmas_learn.ts";
import { MTS } from "../algorithms/mts.ts";
import { InputError } from "../base/errors.ts";
import { suggest } from "../base/suggest.ts";
import { quote } from "../base/text.ts";
import { isPartial, isUncertain } from "../model/partial_problem.ts";
import { isPlain, type Problem } from "../model/problem.ts";
import type { Algorithm } from "../search/algorithm.ts";
import { defaultsOf } from "../search/settings.ts";

type BaseName = "anneal" | "mdg" | "brkga" | "fastbrkga" | "mts" | "mmas" | "mmas-learn";

const BASE_ALGORITHMS: readonly Algorithm<BaseName>[] = [
  ANNEAL,
  MDG,
  BRKGA,
  FAST_BRKGA,
  MTS,
  MMAS,
  MMAS_LEARN,
];

/** The name of an algorithm. */
export type AlgorithmName = BaseName | `${Exclude<BaseName, "anneal">}+rev`;

/** A `+rev` form is the same algorithm with a `prune` setting, which the runtime carries out. */
function withReverseMdg(base: Algorithm): Algorithm {
  return {
    ...base,
    name: `${base.name}+rev`,
    defaults: { ...base.defaults, ...defaultsOf("prune") },
  };
}

const ALGORITHMS = BASE_ALGORITHMS
  .flatMap((base) => base.anytime ? [base] : [base, withReverseMdg(base)]);

/**
 * The name of every algorithm. The first is the default.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([ALGORITHM_NAMES[0], ALGORITHM_NAMES.includes("fastbrkga+rev")], ["anneal", true]);
 * ```
 */
export const ALGORITHM_NAMES: readonly string[] = ALGORITHMS.map(({ name }) => name);

/** The algorithm of this name, in any letter case. */
export function findAlgorithm(name: string): Algorithm {
  const algorithm = ALGORITHMS.find((algorithm) => algorithm.name === name.toLowerCase());
  if (algorithm) return algorithm;
  throw new InputError(`unknown algorithm ${quote(name)}; ${suggest(name, ALGORITHM_NAMES)}`);
}

/** Refuses a problem that an algorithm is not made for. */
export function checkSupport(
  { name, isGeneral, takesUncertainty }: Algorithm,
  problem: Problem,
): void {
  if (isUncertain(problem) && !takesUncertainty) {
    throw new InputError(
      `${name} takes no uncertain data; use ${ANNEAL.name}, or judge its set with tss evaluate`,
    );
  }
  if (isGeneral || (isPlain(problem) && !isPartial(problem))) return;
  const others = BASE_ALGORITHMS.filter((other) => other.isGeneral).map((other) => other.name);
  const features = isPartial(problem)
    ? "budget, coverage or deadline"
    : "directions, weights or costs";
  throw new InputError(`${name} takes no ${features}; use ${others.join(", ")}`);
}
