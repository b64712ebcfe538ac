// Names that keep apart whatever a report must not pool, and are no longer than that takes.
import { plural } from "../base/text.ts";
import {
  describeInstance,
  describeLimit,
  describeOptions,
  distinct,
  runsOnce,
} from "./describe.ts";
import { fullVersion, ownOnly, type Setup, type Subject } from "./record.ts";

const limitOf = (setup: Setup): string | undefined => describeLimit(setup.budget) || undefined;

/** What a fair comparison holds equal. Each is undefined where it does not apply, or is not known. */
const CONDITIONS: readonly ((setup: Setup) => string | undefined)[] = [
  limitOf,
  (setup) => setup.imported || runsOnce(setup) ? undefined : plural(setup.threads, "thread"),
  (setup) => setup.imported ? undefined : `tss ${fullVersion(setup)}`,
];

function qualified(name: string, qualifiers: readonly (string | undefined)[]): string {
  const stated = qualifiers.filter((qualifier) => qualifier !== undefined);
  return stated.length === 0 ? name : `${name} (${stated.join(", ")})`;
}

/** Whether two setups ran under equal conditions, as far as those apply to both. */
export function areComparable(first: Setup, second: Setup): boolean {
  return CONDITIONS.every((condition) =>
    distinct([condition(first), condition(second), undefined]).length <= 2
  );
}

/**
 * The algorithm's name, with its chosen options and each condition in which `all` differ. An import
 * renames no other, or a table would get a further column for each of them.
 */
export function labelSetup(setup: Setup, all: readonly Setup[]): string {
  if (setup.imported) {
    const namesakes = all.filter(({ imported, algorithm }) =>
      imported && algorithm === setup.algorithm
    );
    return qualified(setup.algorithm, [
      "imported",
      namesakes.length > 1 ? limitOf(setup) : undefined,
    ]);
  }
  const differing = CONDITIONS.filter((condition) =>
    distinct([...ownOnly(all).map(condition), undefined]).length > 2
  );
  return qualified(setup.algorithm, [
    ...differing.map((condition) => condition(setup)),
    ...describeOptions(setup.options),
  ]);
}

/** The graph's name, after that of its family if another family has it too. */
function nameOf({ graph, family }: Subject, all: readonly Subject[]): string {
  const isShared = family &&
    all.some((other) => other.graph.name === graph.name && other.family?.name !== family.name);
  return isShared ? `${family.name}/${graph.name}` : graph.name;
}

/** The graph's name, with its thresholds if `all` differ in them, and more if it is still shared. */
export function labelSubject(subject: Subject, all: readonly Subject[]): string {
  const { graph, instance, family } = subject;
  const namesakes = all.filter((other) =>
    other.graph.name === graph.name && (!family || other.family?.name === family.name)
  );
  const rule = describeInstance(instance);
  // In a family each graph may have thresholds of its own, which would only lengthen the names.
  const rivals = family ? namesakes : all;
  const rulesDiffer = rivals.some((other) => describeInstance(other.instance) !== rule);
  const hasTwin = namesakes.some((other) =>
    describeInstance(other.instance) === rule &&
    other.instance.fingerprint !== instance.fingerprint
  );
  return qualified(nameOf(subject, all), [
    rulesDiffer ? rule.replace(" thresholds", "") : undefined,
    hasTwin ? instance.fingerprint.slice(0, 8) : undefined,
  ]);
}
