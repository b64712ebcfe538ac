// Which of the stored runs a report is about.
import { InputError } from "../../base/errors.ts";
import { findName, suggest } from "../../base/suggest.ts";
import { isFile } from "../../base/system/paths.ts";
import { quote } from "../../base/text.ts";
import { distinct } from "../../bench/describe.ts";
import { graphName } from "../../bench/graph_files.ts";
import type { StoredRun } from "../../bench/store.ts";

/** A fingerprint is told from a name by at least as many digits as a report shows. */
const FINGERPRINT = /^[\da-f]{8,16}$/;

/** What some wishes stand for. A wish that is not itself a name is a list with commas. */
function findAll(
  flag: string,
  wishes: readonly string[],
  find: (wish: string) => string[],
  names: readonly string[],
): string[] {
  const parts = wishes.flatMap((wish) =>
    find(wish).length > 0 ? wish : wish.split(",").map((part) => part.trim())
  );
  const unknown = parts.find((part) => find(part).length === 0);
  if (unknown === undefined) return parts.flatMap(find);
  throw new InputError(
    `--${flag}: no run is ${flag === "graph" ? "on" : "by"} ${quote(unknown)}; ${
      suggest(unknown, names)
    }`,
  );
}

/** The instances that a name, a file's path or the start of a fingerprint stands for. */
function fingerprintsOf(runs: readonly StoredRun[], wish: string): string[] {
  const ways: ((run: StoredRun) => boolean)[] = [
    ({ graph }) => graph.name === wish,
    ({ graph }) =>
      graph.name.toLowerCase() === wish.toLowerCase() ||
      (graph.name === graphName(wish) && (!wish.includes(",") || isFile(wish))),
    ({ instance }) => FINGERPRINT.test(wish) && instance.fingerprint.startsWith(wish),
  ];
  const matches = ways.find((way) => runs.some(way));
  return matches ? runs.filter(matches).map(({ instance }) => instance.fingerprint) : [];
}

/** The runs on the graphs of `--graph`. */
export function runsOn(runs: readonly StoredRun[], wishes: readonly string[]): StoredRun[] {
  const names = distinct(runs.map(({ graph }) => graph.name));
  const chosen = new Set(findAll("graph", wishes, (wish) => fingerprintsOf(runs, wish), names));
  return runs.filter(({ instance }) => chosen.has(instance.fingerprint));
}

/** The stored names of the algorithms of `--algorithms`. */
export function algorithmsAmong(runs: readonly StoredRun[], wishes: readonly string[]): string[] {
  const names = distinct(runs.map(({ algorithm }) => algorithm));
  return findAll(
    "algorithms",
    wishes,
    (wish) =>
      [findName(wish, names) ?? findName(wish.replace(/ \(imported\)$/, ""), names) ?? []].flat(),
    names,
  );
}
