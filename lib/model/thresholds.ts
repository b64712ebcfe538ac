import { InputError } from "../base/errors.ts";
import { mix, Random } from "../base/random.ts";
import { sharedArray } from "../base/shared_array.ts";
import { suggest } from "../base/suggest.ts";
import { quote } from "../base/text.ts";
import { degree, type Graph } from "../graph/graph.ts";

/** The largest threshold: what a 32-bit counter holds. */
export const MAX_THRESHOLD = 2 ** 31 - 1;

/** A rule that gives each vertex its threshold. */
export interface ThresholdRule {
  /** The rule in its one standard spelling, such as `fraction:0.3`. */
  readonly name: string;
  thresholdOf(graph: Graph, vertex: number): number;
}

type Formula = ThresholdRule["thresholdOf"];

const PLAIN_RULES: Record<string, Formula> = {
  "majority": (graph, vertex) => Math.ceil(degree(graph, vertex) / 2),
  "strict-majority": (graph, vertex) => Math.floor(degree(graph, vertex) / 2) + 1,
};

interface RuleWithValue {
  readonly symbol: string;
  readonly expects: string;
  accepts(value: number): boolean;
  formula(value: number): Formula;
}

const WHOLE_NUMBER = {
  expects: `a whole number from 0 to ${MAX_THRESHOLD}`,
  accepts: (value: number): boolean => Number.isInteger(value) && value <= MAX_THRESHOLD,
};

const RULES_WITH_VALUE: Record<string, RuleWithValue> = {
  fraction: {
    symbol: "F",
    expects: "a number from 0 to 1",
    accepts: (share) => share <= 1,
    // The factor undoes a rounding error: 0.07 * 100 is 7.000000000000001 in floating point.
    formula: (share) => (graph, vertex) => Math.ceil(share * degree(graph, vertex) * (1 - 1e-15)),
  },
  constant: {
    symbol: "K",
    ...WHOLE_NUMBER,
    formula: (count) => (graph, vertex) => Math.min(count, degree(graph, vertex)),
  },
  bootstrap: { symbol: "K", ...WHOLE_NUMBER, formula: (count) => () => count },
  random: { symbol: "SEED", ...WHOLE_NUMBER, formula: randomFormula },
};

/** Uniform in `1..degree`. The draw follows the label, so the order of the edges does not matter. */
function randomFormula(seed: number): Formula {
  const random = new Random(seed);
  return (graph, vertex) => {
    const label = graph.labels.get(vertex);
    let hash = 0;
    for (let i = 0; i < label.length; i++) hash = mix(hash + label.charCodeAt(i));
    random.jumpTo(hash, label.length);
    return Math.ceil(random.fraction() * degree(graph, vertex));
  };
}

/** Reads a rule such as `majority` or `constant:2`, in any letter case. */
export function parseThresholdRule(text: string): ThresholdRule {
  const [name, ...values] = text.trim().toLowerCase().split(":");
  if (Object.hasOwn(PLAIN_RULES, name)) {
    if (values.length > 0) throw new InputError(`the threshold rule ${name} takes no value`);
    return { name, thresholdOf: PLAIN_RULES[name] };
  }
  if (!Object.hasOwn(RULES_WITH_VALUE, name)) {
    const names = Object.keys({ ...PLAIN_RULES, ...RULES_WITH_VALUE });
    const advice = /^[\d.]+$/.test(name)
      ? `did you mean ${name.includes(".") ? "fraction" : "constant"}:${name}?`
      : suggest(name, names);
    throw new InputError(`unknown threshold rule ${quote(text)}; ${advice}`);
  }
  const rule = RULES_WITH_VALUE[name];
  const value = values.join(":");
  if (!/^(\d+\.?\d*|\.\d+)(e-\d+)?$/.test(value) || !rule.accepts(Number(value))) {
    throw new InputError(
      `bad threshold rule ${quote(text)}; write ${name}:${rule.symbol} with ${rule.expects}`,
    );
  }
  return { name: `${name}:${Number(value)}`, thresholdOf: rule.formula(Number(value)) };
}

/** The threshold of every vertex under a rule. */
export function applyThresholdRule(graph: Graph, rule: ThresholdRule): Int32Array {
  const thresholds = sharedArray(Int32Array, graph.vertexCount);
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
    thresholds[vertex] = rule.thresholdOf(graph, vertex);
  }
  return thresholds;
}
