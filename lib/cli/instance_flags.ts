import { LARGEST_AMOUNT } from "../base/decimals.ts";
import { InputError } from "../base/errors.ts";
import { quote } from "../base/text.ts";
import { FORMAT_NAMES, type FormatName } from "../formats/table.ts";
import { parseDelimiter } from "../formats/tables/dialect.ts";
import { COLUMN_RULE, type ColumnRule, isColumnRule } from "../model/column_options.ts";
import { COST_RULES } from "../model/costs.ts";
import { DIFFUSION_MODELS } from "../model/diffusion_models.ts";
import { SCENARIO_RANGES } from "../model/scenarios/sample.ts";
import { parseThresholdRule } from "../model/thresholds.ts";
import { describeErrors, MOST_NOISE } from "../model/uncertainty.ts";
import { type Flag, type Flags, type FlagValues, under } from "./command.ts";
import {
  choiceFlag,
  integerFlag,
  numberFlag,
  parseChoice,
  shareFlag,
  switchFlag,
  textFlag,
} from "./flag_types.ts";
import { VERTEX_FLAGS } from "./vertex_flags.ts";

function parseColumns(text: string): [string, string] {
  const columns = text.split(",").map((column) => column.trim());
  if (columns.length === 2 && !columns.includes("")) return [columns[0], columns[1]];
  throw new InputError(`expected two names or numbers, like from,to or 2,3, not ${quote(text)}`);
}

function parseLines(text: string): [number, number] {
  const [, first, last] = /^([1-9]\d*)[,-](\d*)$/.exec(text) ?? [];
  const range: [number, number] = [Number(first), last ? Number(last) : Infinity];
  if (range[0] <= range[1]) return range;
  throw new InputError(`expected the first and the last line, like 2,500 or 2, not ${quote(text)}`);
}

/** A flag that also takes `column:NAME`. */
function orColumn<T>(flag: Flag<T>): Flag<T | ColumnRule> {
  const parse = (text: string): T | ColumnRule => isColumnRule(text) ? text : flag.parse(text);
  return { value: flag.value, choices: flag.choices, help: `${flag.help}; or column:NAME`, parse };
}

/** The options of every command that reads a graph. */
export const INPUT_FLAGS = under("Reading the graph", {
  "format": {
    value: "NAME",
    help: `the graph's format, if it is not recognised: ${FORMAT_NAMES.join(", ")}`,
    choices: FORMAT_NAMES,
    parse: (text: string): FormatName =>
      /^[ct]sv$/i.test(text) ? "edgelist" : parseChoice(text, FORMAT_NAMES),
  },
  "member": textFlag(
    "NAME",
    "the file in an archive, or the sheet in a workbook, that holds the graph",
  ),
  "delimiter": {
    value: "D",
    help: "what separates columns: comma, semicolon, tab, bar, space or a character",
    choices: ["comma", "semicolon", "tab", "bar", "space"],
    parse: (text: string): string => String.fromCharCode(parseDelimiter(text)),
  },
  "columns": {
    value: "A,B",
    help: "the two columns with the endpoints, by name or by number from 1",
    parse: parseColumns,
  },
  "lines": {
    value: "FIRST,LAST",
    help: "read only these lines of the graph's file",
    parse: parseLines,
  },
  "header": switchFlag("the first row names the columns"),
  "no-header": switchFlag("the first row is data"),
  "directed": switchFlag('an edge "u v" means that u influences v'),
  "reversed": switchFlag("directed, but v influences u, as in follower,followee"),
  "weighted": switchFlag(
    "an edge counts with its weight; without weights each row counts 1",
  ),
  "weight-column": textFlag(
    "NAME",
    "which column or attribute holds the weight, or none; implies --weighted",
  ),
  "vertices": textFlag(
    "FILE",
    "a table with a row for each vertex, whose columns column:NAME reads",
  ),
});

const VERTEX_RULE_FLAGS = under("Thresholds, costs and constraints", {
  "threshold": orColumn({
    value: "RULE",
    help: "majority (default), strict-majority, fraction:F, constant:K (capped at the degree), " +
      "bootstrap:K (not capped), core:K (fewer than K inactive), random:SEED (one draw) " +
      "or uniform:LOW,HIGH (an uncertain share)",
    choices: ["majority", "strict-majority"],
    parse: (text: string): string => parseThresholdRule(text, true).name,
  }),
  "no-self-activation": switchFlag("raise each threshold of 0, so that no vertex activates alone"),
  "cost": orColumn({
    value: "RULE",
    help: "what a target costs: unit (default), degree or threshold",
    choices: COST_RULES,
    parse: (text: string) => parseChoice(text, [...COST_RULES, COLUMN_RULE]),
  }),
  "reward": {
    value: "RULE",
    help: "column:NAME, the column that says what each vertex is worth",
    parse(text: string): ColumnRule {
      if (isColumnRule(text)) return text;
      throw new InputError(`expected column:NAME, not ${quote(text)}; --rewards takes a file`);
    },
  },
  ...VERTEX_FLAGS,
});

const UNCERTAINTY_FLAGS = under("Uncertain data", {
  "acceptance": orColumn(shareFlag("P", "each target takes part with chance P")),
  "noise": numberFlag(
    "S",
    "each threshold is off by a normal error of S times the incoming weight",
    0,
    MOST_NOISE,
  ),
  "transmission": shareFlag("P", "each edge passes influence with chance P"),
  "model": choiceFlag(
    "NAME",
    "lt for linear thresholds or ic for independent cascades, in place of --threshold",
    DIFFUSION_MODELS,
  ),
  "scenarios": integerFlag(
    "N",
    "how many draws a reported mean rests on (default: until it is within 0.5%, or a cap)",
    SCENARIO_RANGES.scenarios.least,
    SCENARIO_RANGES.scenarios.most,
  ),
});

/** The options of every command that runs cascades. */
export const CASCADE_FLAGS = {
  deadline: integerFlag("R", "only what is active after R rounds counts", 0),
  ...VERTEX_RULE_FLAGS,
  ...UNCERTAINTY_FLAGS,
  ...INPUT_FLAGS,
} satisfies Flags;

export const GROUP_FLAGS = under("Groups", {
  group: textFlag("NAME", "the column or attribute of the vertices that names their groups"),
  fair: switchFlag("raise the least share of any group, or give each the --coverage"),
});

/** The options of every command that judges sets. */
export const INSTANCE_FLAGS = {
  budget: numberFlag("B", "spend at most B, and activate as much as possible", 0, LARGEST_AMOUNT),
  coverage: shareFlag("C", "activate this share, like 0.8 or 80%, at the least cost"),
  ...GROUP_FLAGS,
  ...CASCADE_FLAGS,
} satisfies Flags;

/** Whether the flags make the data uncertain, which is known before the graph is read. */
export function hasUncertainty(flags: FlagValues<typeof CASCADE_FLAGS>): boolean {
  return describeErrors(flags).length > 0 || !!flags.model ||
    !!flags.threshold?.startsWith("uniform");
}
