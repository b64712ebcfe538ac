// The charts of how the sets hold up as the errors grow.
import { withoutNoise } from "../../base/decimals.ts";
import { maximum } from "../../base/statistics.ts";
import type { Instance } from "../../model/instance.ts";
import { type ErrorName, errorSize, type ErrorSweep } from "../../solver/robustness.ts";
import { axesSvg, linearScale, linePath } from "../chart.ts";
import { escapeHtml } from "../html.ts";
import { titleOf } from "./plain_words.ts";
import { type EvaluationRow, shareOf } from "./row.ts";

const WIDTH = 330, HEIGHT = 240;

const AXIS_TITLES: Record<ErrorName, string> = {
  acceptance: "chosen members who decline",
  noise: "typical error of the thresholds",
  transmission: "ties that pass nothing on",
};

/** The user's sets have thick solid lines. The baselines differ by their dashes too, for a print in grey. */
const SET_COLOURS = ["var(--accent)", "#d4569f", "#1a9c8f", "#8b6fd6"];
const BASELINE_LOOKS = [
  ["#b88700", "none"],
  ["#5c9e31", "6 3"],
  ["#e5484d", "2 2"],
  ["#a9744f", "8 2 2 2"],
  ["#7a8fa6", "4 4"],
  ["var(--muted)", "1 3"],
];

function drawLine(path: string, { baseline }: EvaluationRow, index: number): string {
  const [colour, dashes] = baseline
    ? BASELINE_LOOKS[index % BASELINE_LOOKS.length]
    : [SET_COLOURS[index % SET_COLOURS.length], "none"];
  return `<path d="${path}" fill="none" style="stroke:${colour}" stroke-dasharray="${dashes}" ` +
    `stroke-width="${baseline ? 1.5 : 3}" stroke-linejoin="round"/>`;
}

/** The charts with their legend. They have the user's sets, and the baselines at the cost of the first. */
export function sweepCharts(
  instance: Instance,
  rows: readonly EvaluationRow[],
  sweeps: readonly ErrorSweep[],
): string {
  const shown = [...rows.keys()].filter((i) => (rows[i].budget ?? rows[0].cost) === rows[0].cost);
  const percent = (share: number): number => withoutNoise(100 * share);
  const format = (tick: number): string => `${tick}%`;
  const highest = maximum(
    sweeps.flatMap(({ points }) => points)
      .flatMap(({ evaluations }) => shown.map((i) => percent(shareOf(instance, evaluations[i])))),
  );
  const y = linearScale([0, highest], [HEIGHT - 42, 12]);
  const charts = sweeps.map(({ name, points }) => {
    const errors = points.map(({ value }) => percent(errorSize(name, value)));
    const x = linearScale([0, errors.at(-1)!], [56, WIDTH - 16], { count: 4 });
    const lines = shown.toReversed().map((i) => {
      const shares = points.map(({ evaluations }) => percent(shareOf(instance, evaluations[i])));
      return drawLine(linePath(errors.map((error, at) => [error, shares[at]]), x, y), rows[i], i);
    });
    const own = instance[name];
    const mark = typeof own === "number"
      ? `<path class="assumed" d="M${x.at(percent(errorSize(name, own)))} ${y.from}V${y.to}"/>`
      : "";
    const axes = axesSvg({ scale: x, title: AXIS_TITLES[name], format }, {
      scale: y,
      title: "share reached",
      format,
    });
    return `<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" ` +
      `aria-label="The share reached against the ${AXIS_TITLES[name]}">${axes}${mark}${
        lines.join("")
      }</svg>`;
  });
  const legend = shown.map((i) =>
    `<span><svg width="28" height="12">${drawLine("M0 6H28", rows[i], i)}</svg>${
      escapeHtml(titleOf(rows[i]))
    }</span>`
  );
  return `<div class="legend">${legend.join("")}</div><div class="sweeps">${charts.join("")}</div>`;
}
