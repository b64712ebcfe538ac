// The graph neural network of MMAS-Learn: one GraphSAGE layer over five centralities. The weights are
// one of the sets that Ramírez Sánchez, Chacón Sartori and Blum trained, from the GitHub repository
// Jairo22EnriqueTec/GNN-BRKGA. It does not say which of them their paper used.
import type { Random } from "../../base/random.ts";
import { maximum, minimum } from "../../base/statistics.ts";
import { type Adjacency, degree } from "../../graph/graph.ts";
import { pathCentralities } from "../../graph/path_centralities.ts";
import { eigenvectorCentrality, neighbourSums, pageRank } from "../../graph/walk_centralities.ts";

/** One of the two outputs: its weights for the neighbours' mean of each feature, and for its own. */
interface Neuron {
  readonly neighbours: readonly number[];
  readonly own: readonly number[];
  readonly bias: number;
}

const AGAINST: Neuron = {
  neighbours: [2.581375, 9.906169, -0.240339, 3.455508, 5.830608],
  own: [-5.868047, -3.507682, -7.056904, -0.310869, 5.178759],
  bias: 2.356623,
};
const IN_FAVOUR: Neuron = {
  neighbours: [-6.648326, -3.225528, -3.590329, -8.177028, 4.177689],
  own: [6.32635, 5.409591, 4.034721, 2.095722, 6.721017],
  bias: 5.310243,
};
/** Leaves every vertex some chance. */
const LEAST_PREFERENCE = 0.0001;
/** A feature whose values differ by less than this share of them is the same everywhere. */
const NOISE = 1e-9;

/** The features in the order of the weights, not yet scaled. Once `isHurried`, they are rough. */
export function featuresOf(
  graph: Adjacency,
  random: Random,
  isHurried?: () => boolean,
): Float64Array[] {
  const ranks = pageRank(graph, isHurried);
  const eigenvector = eigenvectorCentrality(graph, isHurried);
  const { betweenness, closeness } = pathCentralities(graph, random, isHurried);
  const degrees = ranks.map((_, vertex) => degree(graph, vertex));
  return [betweenness, ranks, degrees, closeness, eigenvector];
}

/** From 0 for the least to 1 for the most. */
function scaled(feature: Float64Array): Float64Array {
  const least = minimum(feature);
  const range = maximum(feature) - least;
  return feature.map((value) => range > NOISE * least ? (value - least) / range : 0);
}

function output(graph: Adjacency, inputs: readonly Float64Array[], neuron: Neuron): Float64Array {
  const weighted = (weights: readonly number[]): Float64Array =>
    inputs[0].map((_, v) => inputs.reduce((sum, input, i) => sum + weights[i] * input[v], 0));
  const around = neighbourSums(graph, weighted(neuron.neighbours));
  return weighted(neuron.own).map((own, vertex) =>
    Math.max(0, around[vertex] / Math.max(1, degree(graph, vertex)) + neuron.bias + own)
  );
}

/** The authors' `p`: how much the network wants each vertex for a target, from near 0 to about 1. */
export function preferencesOf(graph: Adjacency, features: readonly Float64Array[]): Float64Array {
  const inputs = features.map(scaled);
  const against = output(graph, inputs, AGAINST);
  return output(graph, inputs, IN_FAVOUR)
    .map((favour, vertex) => 1 / (1 + Math.exp(against[vertex] - favour)) + LEAST_PREFERENCE);
}
