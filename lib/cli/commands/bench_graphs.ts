import { InputError } from "../../base/errors.ts";
import { identityOf, isFolder, statIfPossible } from "../../base/system/paths.ts";
import { formatCount } from "../../base/text.ts";
import { graphFilesIn, graphName } from "../../bench/graph_files.ts";
import { type PlannedRun, planRuns, type Protocol, subjectOf } from "../../bench/plan.ts";
import type { Membership } from "../../bench/record.ts";
import { recordFiles } from "../../bench/store.ts";
import { instanceFingerprint } from "../../model/fingerprint.ts";
import type { Instance } from "../../model/instance.ts";
import type { FlagValues } from "../command.ts";
import { checkFiles, STDERR, STDOUT } from "../file_guard.ts";
import { checkInputsExist } from "../input.ts";
import type { INSTANCE_FLAGS } from "../instance_flags.ts";
import { loadInstance } from "../load_instance.ts";
import { note } from "../terminal.ts";
import { vertexFiles } from "../vertex_flags.ts";
import type { Failures } from "./bench_failures.ts";

/** Graphs stay in memory from planning up to this many edges in all, about 250 MB. */
const MOST_EDGES_KEPT = 20_000_000;

export type GraphFlags = FlagValues<typeof INSTANCE_FLAGS> & { quiet?: boolean };

/** How to read one instance. */
export interface InstanceSource {
  readonly path: string;
  readonly flags: GraphFlags;
  /** What messages call it. */
  readonly place: string;
  readonly family?: Membership;
}

/** All runs of an experiment, and the way to their instances. */
export interface Experiment {
  readonly runs: PlannedRun[];
  load(fingerprint: string): Promise<Instance>;
}

/** Whether an input is stdin or a pipe. */
function isReadOnce(path: string): boolean {
  return path === "-" || statIfPossible(path)?.isFile === false;
}

function expandFolder(operand: string, others: readonly string[], failures: Failures): string[] {
  if (operand === "-" || !isFolder(operand)) return [operand];
  const paths = graphFilesIn(operand, others, failures.warn);
  if (paths.length === 0) throw new InputError(`${operand}: the folder holds no graph file`);
  return paths;
}

/** The graph files that the operands name, with each folder replaced by those in it. */
export function listGraphs(
  operands: readonly string[],
  flags: GraphFlags,
  results: string,
  failures: Failures,
): InstanceSource[] {
  const files = vertexFiles(flags);
  checkInputsExist(...files);
  const paths = operands.flatMap((operand) => {
    try {
      return expandFolder(operand, [results, STDOUT, STDERR, ...files], failures);
    } catch (error) {
      failures.add(error);
      return [];
    }
  });
  return paths.map((path) => ({ path, flags, place: path === "-" ? "stdin" : path }));
}

/** Refuses inputs that an output would overwrite, and a pipe that several instances would read. */
export function checkSources(
  sources: readonly InstanceSource[],
  results: string,
  failures: Failures,
): void {
  const files = sources.flatMap(({ flags }) => vertexFiles(flags));
  const records = isFolder(results) ? recordFiles(results, failures.warn) : [];
  checkFiles({ inputs: [...sources.map(({ path }) => path), ...new Set(files), ...records] });
  const pipe = files.find((path, i) => isReadOnce(path) && files.indexOf(path) < i);
  if (pipe !== undefined) {
    throw new InputError(`${pipe} can be read only once, not for each graph; save it as a file`);
  }
}

/** Points out each file of vertices that serves different graphs, since it mostly belongs to one. */
function noteSharedFiles(
  uses: readonly { path: string; graph: string }[],
  failures: Failures,
): void {
  for (const own of Map.groupBy(uses, ({ path }) => identityOf(path) ?? path).values()) {
    const count = new Set(own.map(({ graph }) => graph)).size;
    if (count === 1) continue;
    failures.warn(
      `warning: ${own[0].path} describes the vertices of ${formatCount(count)} different graphs; ` +
        "--instances TABLE can give each its own file",
    );
  }
}

async function reload({ path, flags }: InstanceSource, fingerprint: string): Promise<Instance> {
  const instance = await loadInstance(path, { ...flags, quiet: true });
  if (instanceFingerprint(instance) === fingerprint) return instance;
  throw new InputError(`${path} has changed since the runs were planned`);
}

/** Reads each instance and plans its runs. One that cannot be used is reported and left out. */
export async function planExperiment(
  sources: readonly InstanceSource[],
  protocol: Protocol,
  failures: Failures,
): Promise<Experiment> {
  const runs: PlannedRun[][] = [];
  const planned = new Map<string, { source: InstanceSource; kept?: Instance }>();
  const fileUses: { path: string; graph: string }[] = [];
  let edgesRead = 0;
  const add = (source: InstanceSource, instance: Instance): void => {
    const { path, flags, place, family } = source;
    const subject = {
      ...subjectOf(graphName(flags.member ?? path), instance),
      ...family && { family },
    };
    const { fingerprint } = subject.instance;
    if (planned.has(fingerprint)) {
      return note(
        `${place} repeats an earlier ${place === path ? "graph" : "instance"}, and is left out`,
      );
    }
    runs.push(planRuns(subject, instance, protocol));
    fileUses.push(
      ...vertexFiles(flags).map((path) => ({ path, graph: subject.graph.fingerprint })),
    );
    edgesRead += instance.graph.edgeCount;
    const isKept = edgesRead <= MOST_EDGES_KEPT || sources.length === 1 ||
      [path, ...vertexFiles(flags)].some(isReadOnce);
    planned.set(fingerprint, { source, kept: isKept ? instance : undefined });
  };
  for (const source of sources) {
    try {
      add(source, await loadInstance(source.path, source.flags));
    } catch (error) {
      failures.add(error, source.place);
    }
  }
  noteSharedFiles(fileUses, failures);
  const load = (fingerprint: string): Promise<Instance> => {
    const { source, kept } = planned.get(fingerprint)!;
    return kept ? Promise.resolve(kept) : reload(source, fingerprint);
  };
  return { runs: runs.flat(), load };
}
