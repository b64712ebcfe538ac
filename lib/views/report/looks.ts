import type { Summary } from "../../bench/summary.ts";
import { ALGORITHM_NAMES } from "../../solver/algorithms.ts";

const SHAPES = ["square", "triangle", "diamond", "pentagon", "circle"] as const;
/** The lengths of dashes and gaps, in line widths. */
const DASHES = [[4, 1.5], [1.2, 1.2], [5, 1.2, 1.2, 1.2], []];
/** Each has a contrast of at least 3 to 1 on white and on near black. */
const COLOURS = [
  "#8b6fd6",
  "#3b8eda",
  "#1a9c8f",
  "#b88700",
  "#5c9e31",
  "#d4569f",
  "#a9744f",
  "#7a8fa6",
  "#8f9426",
];

/** How an algorithm is drawn. Its mark and dashes tell it from the others without the colour. */
export interface Look {
  readonly colour: string;
  readonly dashes: readonly number[];
  readonly mark?: { readonly shape: typeof SHAPES[number]; readonly isHollow: boolean };
}

/** That of the best published size. */
export const PUBLISHED_LOOK: Look = { colour: "#79828d", dashes: [6, 3] };
const OWN_LOOK: Look = {
  colour: "#e5484d",
  dashes: [],
  mark: { shape: "circle", isHollow: false },
};

/** An algorithm has one look throughout a report. */
export function lookOf({ labels }: Summary, label: string): Look {
  if (label === ALGORITHM_NAMES[0]) return OWN_LOOK;
  const i = labels.indexOf(label);
  return {
    colour: COLOURS[i % COLOURS.length],
    dashes: DASHES[i % DASHES.length],
    mark: { shape: SHAPES[i % SHAPES.length], isHollow: i % 2 === 0 },
  };
}

/** How strongly the band from the best run to the worst is coloured. */
export const BAND_OPACITY = 0.14;

/** The red, green and blue of a look, from 0 to 255, as it appears on white at some opacity. */
export function channelsOf({ colour }: Look, opacity = 1): number[] {
  return [1, 3, 5].map((at) =>
    Math.round(255 - opacity * (255 - parseInt(colour.slice(at, at + 2), 16)))
  );
}
