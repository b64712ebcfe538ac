import { ceilExactly, LARGEST_AMOUNT, toUnits } from "../base/decimals.ts";
import { InputError } from "../base/errors.ts";
import { mix, Random } from "../base/random.ts";
import { suggest } from "../base/suggest.ts";
import { quote } from "../base/text.ts";
import { type Graph, incomingOf, strength } from "../graph/graph.ts";
import { COLUMN_RULE } from "./column_options.ts";

/** The largest threshold: what a 32-bit counter holds. */
export const MAX_THRESHOLD = 2 ** 31 - 1;

/** The spellings of the rules. One that ends in a colon takes numbers after it. */
export type ThresholdRuleText = SimpleRuleName | `${ValueRuleName | "uniform"}:`;
type SimpleRuleName = "majority" | "strict-majority";
type ValueRuleName = "fraction" | "constant" | "bootstrap" | "core" | "random";

/** A rule that gives each vertex its threshold. */
export interface ThresholdRule {
  /** The rule in its one standard spelling, such as `fraction:0.3`. */
  readonly name: string;
  /** The active weight that a vertex needs, in the graph's units. It need not be whole. */
  needOf(graph: Graph, vertex: number): number;
  /** If the rule draws anew in each scenario: the range of the need. `needOf` then gives its middle. */
  rangeOf?(graph: Graph, vertex: number): { least: number; span: number };
}

/** Of a vertex whose incoming weight is `incoming` units: without weights, its in-degree. */
type Formula = (incoming: number, graph: Graph, vertex: number) => number;

const RULES_WITHOUT_VALUE: Record<string, Formula> = {
  "majority": (incoming) => incoming / 2,
  "strict-majority": (incoming) => Math.floor(incoming / 2) + 1,
} satisfies Record<SimpleRuleName, Formula>;

interface RuleWithValue {
  readonly symbol: string;
  expects(isWeighted: boolean): string;
  accepts(value: number, isWeighted: boolean): boolean;
  formula(value: number): Formula;
}

const WHOLE_NUMBER = {
  expects: (): string => `a whole number from 0 to ${MAX_THRESHOLD}`,
  accepts: (value: number): boolean => Number.isInteger(value) && value <= MAX_THRESHOLD,
};

/** A number of neighbours, or a weight. */
const AMOUNT = {
  symbol: "K",
  expects: (isWeighted: boolean): string =>
    isWeighted ? "a number of 0 or more" : `${WHOLE_NUMBER.expects()}, or any number with weights`,
  accepts: (value: number, isWeighted: boolean): boolean =>
    isWeighted ? value <= LARGEST_AMOUNT : WHOLE_NUMBER.accepts(value),
};

const RULES_WITH_VALUE: Record<string, RuleWithValue> = {
  fraction: {
    symbol: "F",
    expects: () => "a number from 0 to 1",
    accepts: (share) => share <= 1,
    formula: (share) => (incoming) => share * incoming,
  },
  constant: {
    ...AMOUNT,
    formula: (amount) => (incoming, graph) => Math.min(weightUnits(graph, amount), incoming),
  },
  bootstrap: { ...AMOUNT, formula: (amount) => (_, graph) => weightUnits(graph, amount) },
  // A vertex activates when fewer than K of its neighbours are inactive, as in peeling a K-core.
  core: {
    ...AMOUNT,
    formula: (amount) => (incoming, graph) =>
      Math.max(0, incoming - ceilExactly(weightUnits(graph, amount)) + 1),
  },
  random: { symbol: "SEED", ...WHOLE_NUMBER, formula: randomFormula },
} satisfies Record<ValueRuleName, RuleWithValue>;

/** A weight in the graph's units. */
export function weightUnits({ weightDigits = 0 }: Graph, weight: number): number {
  return toUnits(weight, weightDigits);
}

/** The threshold for a need. Active weights are whole units, so rounding up changes nothing. */
export function thresholdFor(need: number): number {
  return Math.min(ceilExactly(need), MAX_THRESHOLD);
}

/** Uniform up to the incoming weight. The draw follows the label, not the order of the edges. */
function randomFormula(seed: number): Formula {
  const random = new Random(seed);
  return (incoming, graph, vertex) => {
    const label = graph.labels.get(vertex);
    let hash = 0;
    for (let i = 0; i < label.length; i++) hash = mix(hash + label.charCodeAt(i));
    random.jumpTo(hash, label.length);
    return random.fraction() * incoming;
  };
}

function ruleOf(name: string, formula: Formula): ThresholdRule {
  return {
    name,
    needOf: (graph, vertex) => formula(strength(incomingOf(graph), vertex), graph, vertex),
  };
}

const DECIMAL = /^(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/;

/** The rule `uniform:LOW,HIGH`. Under it a vertex without neighbours needs one too. */
function uniformRule(range: string, text: string): ThresholdRule {
  const ends = range.split(",").map((end) => DECIMAL.test(end.trim()) ? Number(end) : NaN);
  const [low, high] = ends;
  if (ends.length !== 2 || !(low < high && high <= 1)) {
    const fault = ends.length === 2 && low >= high ? "the range is empty; " : "";
    throw new InputError(
      `bad threshold rule ${
        quote(text)
      }; ${fault}write uniform:LOW,HIGH with shares from 0 to 1, ` +
        "and LOW below HIGH",
    );
  }
  const middle: Formula = (incoming) => (low + high) / 2 * incoming || 1;
  return {
    ...ruleOf(`uniform:${low},${high}`, middle),
    rangeOf(graph, vertex): { least: number; span: number } {
      const weight = strength(incomingOf(graph), vertex);
      return { least: low * weight, span: (high - low) * weight };
    },
  };
}

/** Reads a rule such as `majority` or `constant:2`, in any letter case. */
export function parseThresholdRule(text: string, isWeighted = false): ThresholdRule {
  const [name, ...values] = text.trim().toLowerCase().split(":");
  if (Object.hasOwn(RULES_WITHOUT_VALUE, name)) {
    if (values.length > 0) throw new InputError(`the threshold rule ${name} takes no value`);
    return ruleOf(name, RULES_WITHOUT_VALUE[name]);
  }
  if (name === "uniform") return uniformRule(values.join(":"), text);
  if (!Object.hasOwn(RULES_WITH_VALUE, name)) {
    const names = [...Object.keys({ ...RULES_WITHOUT_VALUE, ...RULES_WITH_VALUE }), "uniform"];
    const advice = /^[\d.]+$/.test(name)
      ? `did you mean ${name.includes(".") ? "fraction" : "constant"}:${name}?`
      : suggest(name, [...names, COLUMN_RULE]);
    throw new InputError(`unknown threshold rule ${quote(text)}; ${advice}`);
  }
  const rule = RULES_WITH_VALUE[name];
  const value = values.join(":");
  if (!DECIMAL.test(value) || !rule.accepts(Number(value), isWeighted)) {
    throw new InputError(
      `bad threshold rule ${quote(text)}; write ${name}:${rule.symbol} with ${
        rule.expects(isWeighted)
      }`,
    );
  }
  return ruleOf(`${name}:${Number(value)}`, rule.formula(Number(value)));
}
