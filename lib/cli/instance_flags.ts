import { LARGEST_AMOUNT } from "../base/decimals.ts";
import { InputError } from "../base/errors.ts";
import { quote } from "../base/text.ts";
import { FORMAT_NAMES, type FormatName } from "../formats/table.ts";
import { parseDelimiter } from "../formats/tables/dialect.ts";
import { COST_RULES } from "../model/costs.ts";
import { DIFFUSION_MODELS } from "../model/diffusion_models.ts";
import { SCENARIO_RANGES } from "../model/scenarios/sample.ts";
import { parseThresholdRule } from "../model/thresholds.ts";
import { describeErrors, MOST_NOISE } from "../model/uncertainty.ts";
import type { Flags, FlagValues } from "./command.ts";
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

/** The options of every command that reads a graph. */
export const INPUT_FLAGS = {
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
  "header": switchFlag("the first row names the columns"),
  "no-header": switchFlag("the first row is data"),
  "directed": switchFlag('an edge "u v" means that u influences v'),
  "reversed": switchFlag("directed, but v influences u, as in follower,followee"),
  "weighted": switchFlag(
    "an edge counts with its weight; without a weight column each row counts 1",
  ),
  "weight-column": textFlag(
    "NAME",
    "which column or attribute holds the weight; implies --weighted",
  ),
} satisfies Flags;

/** The options of every command that runs cascades. */
export const CASCADE_FLAGS = {
  "threshold": {
    value: "RULE",
    help: "majority (default), strict-majority, fraction:F, constant:K (capped at the degree), " +
      "bootstrap:K (not capped), core:K (fewer than K inactive), random:SEED (one draw) " +
      "or uniform:LOW,HIGH (an uncertain share)",
    choices: ["majority", "strict-majority"],
    parse: (text: string): string => parseThresholdRule(text, true).name,
  },
  "model": choiceFlag(
    "NAME",
    "lt for linear thresholds or ic for independent cascades, in place of --threshold",
    DIFFUSION_MODELS,
  ),
  "no-self-activation": switchFlag("raise each threshold of 0, so that no vertex activates alone"),
  "cost": choiceFlag(
    "RULE",
    "what a target costs: unit (default), degree or threshold",
    COST_RULES,
  ),
  ...VERTEX_FLAGS,
  "deadline": integerFlag("R", "only what is active after R rounds counts", 0),
  "acceptance": shareFlag("P", "each target takes part with chance P"),
  "noise": numberFlag(
    "S",
    "each threshold is off by a normal error of S times the incoming weight",
    0,
    MOST_NOISE,
  ),
  "transmission": shareFlag("P", "each edge passes influence with chance P"),
  "scenarios": integerFlag(
    "N",
    "how many draws a reported mean rests on (default: until it is within 0.5%, or a cap)",
    SCENARIO_RANGES.scenarios.least,
    SCENARIO_RANGES.scenarios.most,
  ),
  ...INPUT_FLAGS,
} satisfies Flags;

/** The options of every command that judges sets. */
export const INSTANCE_FLAGS = {
  budget: numberFlag("B", "spend at most B, and activate as much as possible", 0, LARGEST_AMOUNT),
  coverage: shareFlag("C", "activate this share, like 0.8 or 80%, at the least cost"),
  ...CASCADE_FLAGS,
} satisfies Flags;

/** Whether the flags make the data uncertain, which is known before the graph is read. */
export function hasUncertainty(flags: FlagValues<typeof CASCADE_FLAGS>): boolean {
  return describeErrors(flags).length > 0 || !!flags.model ||
    !!flags.threshold?.startsWith("uniform");
}
