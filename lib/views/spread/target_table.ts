import { formatCount, plural } from "../../base/text.ts";
import type { Instance } from "../../model/instance.ts";
import { lossesOf } from "../../model/outcomes/losses.ts";
import type { Spread, SpreadVertex } from "../../model/outcomes/spread.ts";
import { scrollingTable } from "../panes.ts";

/** Losses that nobody asked for may take this many edge visits: some ten seconds on a large graph. */
const LOSS_WORK = 3e8;
/** A browser is slow to show a longer table. */
const MOST_LISTED = 30_000;

/** A target as the page shows it. */
export interface Target extends SpreadVertex {
  readonly vertex: number;
}

/** The targets, by falling loss. They have none if that is too dear, and the cascade has none. */
export function targetsOf(instance: Instance, spread: Spread): Target[] {
  const targets = [
    ...spread.vertices().flatMap((facts, vertex) =>
      facts.round === 0 ? [{ ...facts, vertex }] : []
    ),
  ];
  if (lacksLoss(targets)) {
    lossesOf(instance, Int32Array.from(targets, ({ vertex }) => vertex), LOSS_WORK)
      ?.forEach((loss, i) => targets[i].loss = loss);
  }
  return targets.sort((a, b) => (b.loss ?? 0) - (a.loss ?? 0));
}

export function lacksLoss(targets: readonly Target[]): boolean {
  return targets.some(({ loss }) => loss === undefined);
}

/** The table of the targets, with its heading. */
export function targetTable({ rewards }: Instance, targets: readonly Target[]): string {
  const columns = lacksLoss(targets) ? ["cost"] as const : ["cost", "loss"] as const;
  const rows = targets.slice(0, MOST_LISTED)
    .map((target) => [target.label, ...columns.map((name) => formatCount(target[name] ?? 1))]);
  const notes = [
    columns.length > 1 &&
    `The loss is ${
      rewards ? "the reward" : "how many vertices"
    } the others miss without this target.`,
    rows.length < targets.length &&
    `${plural(targets.length - rows.length, "more target")} are not listed.`,
  ];
  return `<h2>Targets</h2>${scrollingTable("targets", [["target", ...columns], ...rows])}
<p class="muted">${notes.filter(Boolean).join(" ")}</p>`;
}
