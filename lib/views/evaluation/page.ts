import { Z_95 } from "../../base/normal.ts";
import { maximum } from "../../base/statistics.ts";
import { formatCount, formatShare, plural } from "../../base/text.ts";
import { VERSION } from "../../base/version.ts";
import { degree } from "../../graph/graph.ts";
import { statedCost } from "../../model/costs.ts";
import type { Instance } from "../../model/instance.ts";
import { costOf } from "../../model/problem.ts";
import { isRandomSet } from "../../model/scenarios/random_sets.ts";
import type { Candidate } from "../../solver/evaluate.ts";
import type { ErrorSweep } from "../../solver/robustness.ts";
import { formatCsv } from "../csv.ts";
import { halfInterval } from "../expectation_words.ts";
import { describeLeftOut, formatAmount, groupName } from "../group_words.ts";
import { escapeHtml } from "../html.ts";
import { htmlPage } from "../page.ts";
import { STYLE } from "./page_style.ts";
import { assumptions, BASELINE_WORDS, bestRival, finding, titleOf } from "./plain_words.ts";
import type { EvaluationRow } from "./row.ts";
import { sweepCharts } from "./sweep_charts.ts";

/** The page lists at most so many targets of a set. The download has all. */
const MOST_LISTED = 3000;

export interface EvaluationReport {
  /** That of the graph. */
  readonly name: string;
  /** The user's sets and then the baselines, with a row for each under the instance's own errors. */
  readonly candidates: readonly Candidate[];
  readonly rows: readonly EvaluationRow[];
  readonly sweeps: readonly ErrorSweep[];
  readonly seed: number;
}

/** A cell with a bar for a value, and a line across its interval. `most` fills the cell. */
function barCell(value: number, margin: number, most: number): string {
  const at = (amount: number): string => `${(100 * Math.max(amount, 0) / most || 0).toFixed(1)}%`;
  const interval = margin > 0
    ? `<line x1="${at(value - margin)}" x2="${at(value + margin)}" y1="7" y2="7"/>` +
      [value - margin, value + margin].map((end) =>
        `<line x1="${at(end)}" x2="${at(end)}" y1="2" y2="12"/>`
      ).join("")
    : "";
  return `<td class="bar"><svg aria-hidden="true"><rect width="${
    at(value)
  }" height="14"/>${interval}</svg></td>`;
}

/** A cell of text. One that is `optional` is left out on a phone. */
function cell(text: string, { tag = "td", optional = false } = {}): string {
  return `<${tag}${optional ? ' class="optional"' : ""}>${escapeHtml(text)}</${tag}>`;
}

function heading(text: string, optional = false): string {
  return cell(text, { tag: "th", optional });
}

function table(style: string, head: readonly (string | false)[], rows: readonly string[]): string {
  return `<table class="${style}"><thead><tr>${head.filter(Boolean).join("")}</tr></thead>` +
    `<tbody>${rows.join("\n")}</tbody></table>`;
}

function comparison({ costs, rewards, groups }: Instance, rows: readonly EvaluationRow[]): string {
  const most = maximum(rows.map(({ expected }) => expected.reward + halfInterval(expected)));
  const isRandom = rows[0].expected.scenarios > 1;
  const costOrder = rows.map(({ cost }) => cost);
  const placeOf = ({ budget, cost }: EvaluationRow): number => costOrder.indexOf(budget ?? cost);
  const sorted = rows.toSorted((a, b) =>
    placeOf(a) - placeOf(b) || b.expected.reward - a.expected.reward
  );
  const body = sorted.map((row) => {
    const { baseline, expected } = row, margin = halfInterval(expected);
    const meaning = baseline ? `<small>${BASELINE_WORDS[baseline].meaning}</small>` : "";
    return `<tr${baseline ? "" : ' class="own"'}><td>${escapeHtml(titleOf(row))}${meaning}</td>` + [
      cell(formatAmount(costs ? row.cost : row.size), { optional: true }),
      cell(
        margin > 0
          ? `${formatAmount(expected.reward)} ± ${formatAmount(margin)}`
          : formatCount(expected.reward),
      ),
      barCell(expected.reward, margin, most),
      isRandom && cell(formatCount(expected.fifthPercentile), { optional: true }),
      groups && cell(formatShare(row.leastShare!, 1)),
    ].filter(Boolean).join("") + "</tr>";
  });
  const head = [
    heading("Way of choosing"),
    heading(costs ? "Cost" : "Chosen", true),
    heading(rewards ? "Worth reached" : "Reached"),
    heading(""),
    isRandom && heading("In a bad case", true),
    !!groups && heading("Worst group"),
  ];
  const badCase = isRandom ? " One simulation in twenty reaches less than the bad case." : "";
  return `<section class="keep"><h2>Against the usual ways of choosing</h2>
<p class="muted">Each way may spend as much, and choose among the same members. ± and the black marks give
the 95% interval of an average.${badCase}</p>${table("ways", head, body)}</section>`;
}

function robustness(instance: Instance, { rows, sweeps }: EvaluationReport): string {
  if (sweeps.length === 0) return "";
  const { scenarios } = sweeps[0].points.at(-1)!.evaluations[0].expected;
  const mark = sweeps.some(({ name }) => typeof instance[name] === "number")
    ? " A dotted upright line marks what the rest of this page assumes."
    : "";
  return `<section class="keep"><h2>If the data is more wrong than assumed</h2>
<p class="muted">Each chart lets one kind of error grow, with ${
    plural(scenarios, "simulation")
  } for each
value. A line that stays high is a choice that holds up.${mark}</p>
${sweepCharts(instance, rows, sweeps)}</section>`;
}

function groupSection(instance: Instance, row: EvaluationRow, rival: EvaluationRow): string {
  const groups = row.groups!;
  const most = maximum(groups.map(({ share, standardError = 0 }) => share + Z_95 * standardError));
  const head = [
    heading(instance.groups!.noun),
    heading("Members", true),
    heading("Chosen"),
    !!instance.costs && heading("Cost", true),
    heading("Share reached"),
    heading(""),
    heading(`With “${titleOf(rival)}”`),
  ];
  const body = groups.map((figures, i) =>
    "<tr>" + [
      cell(groupName(figures)),
      cell(formatCount(figures.vertices), { optional: true }),
      cell(formatCount(figures.targets)),
      instance.costs && cell(formatCount(figures.cost), { optional: true }),
      cell(formatShare(figures.share, 1)),
      barCell(figures.share, Z_95 * (figures.standardError ?? 0), most),
      cell(formatShare(rival.groups![i].share, 1)),
    ].filter(Boolean).join("") + "</tr>"
  );
  const cautions = describeLeftOut(row).map((line) =>
    `<p class="caution">${escapeHtml(line)}.</p>`
  );
  const ungrouped = groups.some(({ group }) => group === null)
    ? `<p class="muted">The members with no value do not count as a group.</p>`
    : "";
  return cautions.join("") + table("groups", head, body) + ungrouped;
}

function targetsCsv(instance: Instance, targets: Int32Array): string {
  const { graph, groups } = instance;
  const rows = Array.from(targets, (target) => [
    graph.labels.get(target),
    statedCost(instance, costOf(instance, target)),
    degree(graph, target),
    ...groups ? [groups.names[groups.groupOf[target]]] : [],
  ]);
  return formatCsv([["label", "cost", "degree", ...groups ? ["group"] : []], ...rows]);
}

function targetSection(instance: Instance, targets: Int32Array): string {
  const { graph, groups } = instance;
  const byGroup = Map.groupBy(
    targets.subarray(0, MOST_LISTED),
    (target) => groups?.groupOf[target] ?? 0,
  );
  const lists = [...byGroup].sort(([a], [b]) => a - b).map(([group, members]) => {
    const name = groups ? `<b>${escapeHtml(groupName({ group: groups.names[group] }))}:</b> ` : "";
    return `<p class="targets">${name}${
      members.map((v) => escapeHtml(graph.labels.get(v))).join(" · ")
    }</p>`;
  });
  const address = `data:text/csv;charset=utf-8,${
    encodeURIComponent(targetsCsv(instance, targets))
  }`;
  const rest = targets.length > MOST_LISTED
    ? `<p>${formatCount(targets.length - MOST_LISTED)} more are in the download.</p>`
    : "";
  return `<p class="on-screen"><a download="targets.csv" href="${
    escapeHtml(address)
  }">Download the ` +
    `${plural(targets.length, "chosen member")} as CSV</a></p>${lists.join("\n")}${rest}`;
}

/** One self-contained page on some sets, which needs no script. */
export function evaluationPage(instance: Instance, report: EvaluationReport): string {
  const { name, rows, candidates, seed } = report;
  const title = `Whom to choose in ${name}`;
  const own = rows.filter(({ baseline }) => !baseline);
  const forEachSet = (draw: (row: EvaluationRow, index: number) => string): string =>
    own.map((row, i) =>
      (own.length > 1 ? `<h3>${escapeHtml(titleOf(row))}</h3>` : "") + draw(row, i)
    ).join("\n");
  const targetsOf = ({ set }: Candidate): Int32Array => isRandomSet(set) ? new Int32Array(0) : set;
  const body = [
    `<h1>${escapeHtml(title)}</h1>`,
    `<p class="finding">${escapeHtml(finding(instance, rows))}</p>`,
    `<p>Some members of a network are chosen to take something up. It then spreads along their ties to
others, and on from those. A member who takes it up, chosen or not, is <i>reached</i>.</p>`,
    comparison(instance, rows),
    robustness(instance, report),
    instance.groups
      ? `<h2>What each group gets</h2>${
        forEachSet((row) => groupSection(instance, row, bestRival(row, rows)))
      }`
      : "",
    `<h2>What this assumes</h2><ul>${
      assumptions(instance, rows[0]).map((line) => `<li>${escapeHtml(line)}</li>`).join("\n")
    }</ul>`,
    `<h2>The chosen members</h2>${
      forEachSet((_, i) => targetSection(instance, targetsOf(candidates[i])))
    }`,
    `<footer class="muted">Made by <code>tss evaluate</code>, version ${VERSION}, with seed ${seed}.</footer>`,
  ];
  return htmlPage({ title, body: body.join("\n"), style: STYLE });
}
