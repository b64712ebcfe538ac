// The ways in which the drawing can colour its vertices, and their legends.
import { formatCount } from "../../base/text.ts";
import type { Instance } from "../../model/instance.ts";
import type { Spread } from "../../model/outcomes/spread.ts";
import { escapeHtml } from "../html.ts";

/** A legend names this many groups. */
const MOST_NAMED = 24;
/** Hues that are this far apart in turn leave no two close together. */
const GOLDEN_ANGLE = 137.5;

const STATES = {
  target: "target",
  fresh: "activates in this round",
  earlier: "active earlier",
  waiting: "not yet active",
  never: "not reached",
};

export interface Colouring {
  readonly name: "chance" | "group" | "round";
  readonly title: string;
  /** HTML. */
  readonly legend: string;
  /** The colours, and the number of each vertex's. Without them a vertex has the colour of its state. */
  readonly tints?: readonly string[];
  readonly tintOf?: readonly number[];
}

function key(meaning: string, state: string, tint?: string): string {
  const paint = tint ? `class="tinted ${state}" style="--tint:${tint}"` : `class="${state}"`;
  return `<span><svg width="12" height="12"><circle ${paint} cx="6" cy="6" r="5"/></svg>${
    escapeHtml(meaning)
  }</span>`;
}

function byRound({ inactive }: Spread): Colouring {
  const states = Object.entries(STATES).filter(([state]) => state !== "never" || inactive > 0);
  return {
    name: "round",
    title: "round",
    legend: states.map(([state, meaning]) => key(meaning, state)).join(""),
  };
}

function byGroup({ noun, names, groupOf }: NonNullable<Instance["groups"]>): Colouring {
  const hues = names.map((_, i) =>
    `hsl(${(210 + GOLDEN_ANGLE * i) % 360} 65% ${i % 2 ? 55 : 42}%)`
  );
  const rest = names.length - MOST_NAMED;
  const legend = [
    ...names.slice(0, MOST_NAMED).map((name, i) => key(name, "earlier", hues[i])),
    rest > 0 ? `<span>and ${formatCount(rest)} more</span>` : "",
    key("target", "target", "var(--muted)"),
    key("not active", "never", "var(--muted)"),
  ];
  return {
    name: "group",
    title: noun,
    legend: legend.join(""),
    tints: [...hues, "var(--muted)"],
    tintOf: [...groupOf],
  };
}

function byChance(spread: Spread): Colouring {
  const tints = Array.from(
    { length: 21 },
    (_, i) => `color-mix(in oklab, var(--accent) ${5 * i}%, var(--grid))`,
  );
  const keys = [0, 5, 10, 15, 20].map((i) => key(`${5 * i}%`, "earlier", tints[i]));
  return {
    name: "chance",
    title: "chance",
    legend: `<span>chance of activating:</span>${keys.join("")}${
      key("target", "target", tints[20])
    }`,
    tints,
    tintOf: Array.from(spread.vertices(), ({ chance }) => Math.round(20 * chance!)),
  };
}

/** Those that a cascade allows. The first is the one that shows its result best. */
export function colouringsOf({ groups }: Instance, spread: Spread): Colouring[] {
  return [
    ...spread.expected ? [byChance(spread)] : [],
    ...groups ? [byGroup(groups)] : [],
    byRound(spread),
  ];
}
