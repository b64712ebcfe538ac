import { ANNEAL } from "../algorithms/anneal/anneal.ts";
import { type BaselineName, BASELINES } from "../algorithms/baselines/baselines.ts";
import { BRKGA, FAST_BRKGA } from "../algorithms/brkga/brkga.ts";
import { MDG } from "../algorithms/mdg.ts";
import { MMAS } from "../algorithms/mmas/mmas.ts";
import { MMAS_LEARN } from "../algorithms/mmas/mmas_learn.ts";
import { MTS } from "../algorithms/mts.ts";
import { WTSS } from "../algorithms/wtss.ts";
import { InputError } from "../base/errors.ts";
import { suggest } from "../base/suggest.ts";
import { quote } from "../base/text.ts";
import { kindOf, PROBLEM_KINDS, type ProblemKind } from "../model/partial_problem.ts";
import type { Problem } from "../model/problem.ts";
import type { Algorithm } from "../search/algorithm.ts";
import { defaultsOf } from "../search/settings.ts";

type BaseName = "anneal" | "mdg" | "brkga" | "fastbrkga" | "mts" | "wtss" | "mmas" | "mmas-learn";

const BASE_ALGORITHMS: readonly Algorithm<BaseName>[] = [
  ANNEAL,
  MDG,
  BRKGA,
  FAST_BRKGA,
  MTS,
  WTSS,
  MMAS,
  MMAS_LEARN,
];

/** The name of an algorithm. */
export type AlgorithmName = BaseName | BaselineName | `${Exclude<BaseName, "anneal">}+rev`;

/** A `+rev` form is the same algorithm with a `prune` setting, which the runtime carries out. */
function withReverseMdg(base: Algorithm): Algorithm {
  return {
    ...base,
    name: `${base.name}+rev`,
    defaults: { ...base.defaults, ...defaultsOf("prune") },
  };
}

const ALGORITHMS = [
  ...BASE_ALGORITHMS.flatMap((base) => base.anytime ? [base] : [base, withReverseMdg(base)]),
  ...BASELINES,
];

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

function takes({ scope = "plain" }: Algorithm, kind: ProblemKind): boolean {
  return PROBLEM_KINDS.indexOf(kind) <= PROBLEM_KINDS.indexOf(scope);
}

/** Refuses a problem that an algorithm is not made for. */
export function checkSupport(algorithm: Algorithm, problem: Problem): void {
  const kind = kindOf(problem);
  if (kind === "plain" || takes(algorithm, kind)) return;
  const others = BASE_ALGORITHMS.filter((other) => takes(other, kind)).map(({ name }) => name);
  const features = {
    general: "directions, weights or costs",
    partial: "budget, coverage or deadline",
    uncertain: "uncertain data",
    fair: "--fair",
  }[kind];
  const alternative = kind === "uncertain" || kind === "fair"
    ? ", or judge its set with tss evaluate"
    : "";
  throw new InputError(
    `${algorithm.name} takes no ${features}; use ${others.join(", ")}${alternative}`,
  );
}
