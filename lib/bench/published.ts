import {
  BEST_SIZES,
  LATER_BEST_SIZES,
  MEAN_SIZES,
  NETWORK_SIZES,
  type PaperNetwork,
  PUBLISHED_ALGORITHMS,
} from "./published_sizes.ts";
import { type Subject, versionFor } from "./record.ts";

/** What others have published for one of the paper's networks. */
export interface Published {
  /** The paper's name for the network. */
  readonly network: PaperNetwork;
  readonly results: readonly { algorithm: string; best: number; mean: number }[];
  /** A size below all of the paper's, from a later study. */
  readonly laterBest: number | null;
  /** The smallest of all these. */
  readonly best: number;
}

/** Two spellings of ceil(degree / 2). */
const MAJORITY_RULES = ["majority", "fraction:0.5"];

/** The published figures, if this has the size of one of the paper's networks and its thresholds. */
export function findPublished({ graph, instance }: Subject): Published | null {
  const { threshold, customThresholds, required, forbidden } = instance;
  const isVaried = customThresholds + required + forbidden > 0 || versionFor({ instance }) > 1 ||
    instance.selfActivation === false;
  if (!MAJORITY_RULES.includes(threshold) || isVaried) {
    return null;
  }
  const network = (Object.keys(NETWORK_SIZES) as PaperNetwork[]).find((name) =>
    NETWORK_SIZES[name].vertices === graph.vertices && NETWORK_SIZES[name].edges === graph.edges
  );
  if (network === undefined) return null;
  const results = PUBLISHED_ALGORITHMS.map((algorithm, column) => (
    { algorithm, best: BEST_SIZES[network][column], mean: MEAN_SIZES[network][column] }
  ));
  const laterBest = LATER_BEST_SIZES[network] ?? null;
  return { network, results, laterBest, best: laterBest ?? Math.min(...BEST_SIZES[network]) };
}
