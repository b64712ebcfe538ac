import { plural } from "../../base/text.ts";
import { describeDispute } from "../../bench/contradictions.ts";
import { describeLimit, distinct } from "../../bench/describe.ts";
import { figureOf } from "../../bench/figure.ts";
import { areComparable } from "../../bench/labels.ts";
import { ownOnly } from "../../bench/record.ts";
import type { Network, Summary } from "../../bench/summary.ts";
import { secondsOf } from "../../search/limits.ts";

/** Names the runs that contradict each other. */
export function disputes(networks: readonly Network[]): string[] {
  const ending = "One of the two is wrong, so neither a bound nor a record is claimed there.";
  return networks.flatMap(({ label, dispute }) =>
    dispute ? `On ${label}, ${describeDispute(dispute)}. ${ending}` : []
  );
}

/** Says that our MMAS-Learn is not the authors', if it ran. */
export function reconstructions(networks: readonly Network[]): string[] {
  const ran = networks.flatMap(({ results }) => results)
    .some(({ setup }) => !setup.imported && setup.algorithm.startsWith("mmas-learn"));
  return ran
    ? [
      "The mmas-learn that ran here is a reconstruction: its Q-learning rule is not the authors' own.",
    ]
    : [];
}

/** Counts the runs whose time went into starting, since they say little of their algorithm. */
function runsWithoutIteration(networks: readonly Network[]): string[] {
  const runs = ownOnly(networks.flatMap(({ results }) => results.flatMap(({ runs }) => runs)));
  const short = runs.filter(({ iterations, stoppedBy }) =>
    iterations === 0 && stoppedBy === "time"
  );
  if (short.length === 0) return [];
  const algorithms = distinct(short.map(({ algorithm }) => algorithm)).join(", ");
  return [
    `The time was too short for a first iteration in ${
      plural(short.length, "run")
    } of ${algorithms}.`,
  ];
}

/** Where the tables compare unlike things, or cannot all be right. */
export function cautions({ networks }: Summary): string[] {
  const mixesSetups = ({ results }: Network): boolean => {
    const setups = ownOnly(results.map(({ setup }) => setup));
    return setups.some((first) => setups.some((second) => !areComparable(first, second)));
  };
  const mixesImports = ({ results, graph }: Network): boolean => {
    const setups = results.map(({ setup }) => setup).filter((setup) => describeLimit(setup.budget));
    const times = distinct(setups.map(({ budget }) => secondsOf(budget.time, graph.vertices)));
    return times.length > 1 && setups.some(({ imported }) => imported);
  };
  const mixesProcessors = ({ results }: Network): boolean => {
    const timed = results.filter(({ setup }) => setup.budget.time !== null);
    return distinct(timed.flatMap(({ runs }) => ownOnly(runs).map(({ machine }) => machine.cpu)))
      .length > 1;
  };
  const lines = disputes(networks);
  const figures = networks.map((network) => figureOf(network).name);
  if (figures.includes("reward")) {
    lines.push(
      "Where an instance has a budget, its figures are what the sets reach: their reward, or " +
        "without rewards their active vertices. There, higher is better.",
    );
  }
  if (figures.includes("least percentage")) {
    lines.push(
      "Where an instance has a fair budget, its figures are the least share of any group, in " +
        "percent. There, higher is better.",
    );
  }
  if (figures.includes("cost")) {
    lines.push(
      "Where an instance has costs, its figures are the costs of the sets, not their sizes.",
    );
  }
  if (networks.some(mixesSetups)) {
    lines.push(
      "The runs have different settings. They are kept apart, with what differs in brackets.",
    );
  }
  if (networks.some(mixesImports)) {
    lines.push("Imported runs are compared with runs that had another limit.");
  }
  if (networks.some(mixesProcessors)) {
    lines.push("Runs with a time limit took place on different CPU models, and are pooled.");
  }
  return [...lines, ...runsWithoutIteration(networks), ...reconstructions(networks)];
}
