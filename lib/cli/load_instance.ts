import { InputError } from "../base/errors.ts";
import { formatCount, plural } from "../base/text.ts";
import { readValueFile } from "../formats/vertex_files/value_file.ts";
import type { Graph } from "../graph/graph.ts";
import { checkModelOptions } from "../model/diffusion_models.ts";
import { checkFairGroups } from "../model/groups.ts";
import { createInstance, type Instance } from "../model/instance.ts";
import { objectiveOptionsOf } from "../model/objective_options.ts";
import { uncertaintyOptionsOf } from "../model/uncertainty.ts";
import {
  SET_NAMES,
  type SetName,
  VALUE_NAMES,
  type ValueName,
  VERTEX_SETS,
  VERTEX_VALUES,
  type VertexOptions,
} from "../model/vertex_attributes.ts";
import { selfActivatingCount } from "../model/vertex_thresholds.ts";
import type { FlagValues } from "./command.ts";
import {
  checkInputsExist,
  loadGraph,
  loadVertexFile,
  loadVertexSet,
  noteEmpty,
  noteGraph,
} from "./input.ts";
import { hasUncertainty, type INSTANCE_FLAGS } from "./instance_flags.ts";
import { note } from "./terminal.ts";
import { type VERTEX_FLAGS, vertexFiles } from "./vertex_flags.ts";

/** Reads the files of vertices, and says on stderr what they held unless `flags.quiet`. */
async function loadVertexOptions(
  graph: Graph,
  flags: FlagValues<typeof VERTEX_FLAGS> & { quiet?: boolean },
): Promise<VertexOptions> {
  const options: VertexOptions = {};
  const counts: string[] = [];
  const emptyFiles: [ValueName | SetName, consequence: string][] = [];
  for (const name of VALUE_NAMES) {
    const path = flags[name];
    if (path === undefined) continue;
    const read = readValueFile.bind(null, name);
    const values = await loadVertexFile(read, path, graph, flags.quiet);
    options[name] = values;
    const whole = values.size < graph.vertexCount ? ` (of ${formatCount(graph.vertexCount)})` : "";
    counts.push(`the ${name} of ${plural(values.size, "vertex", "vertices")}${whole}`);
    const consequence = `every vertex ${VERTEX_VALUES[name].fallback.one}`;
    if (values.size === 0) emptyFiles.push([name, consequence]);
  }
  for (const name of SET_NAMES) {
    const path = flags[name];
    if (!path) continue;
    const { adjective } = VERTEX_SETS[name];
    const labels = await loadVertexSet(path, graph, flags.quiet, name);
    options[name] = labels;
    counts.push(plural(labels.length, `${adjective} vertex`, `${adjective} vertices`));
    if (labels.length === 0) emptyFiles.push([name, `none is ${adjective}`]);
  }
  if (!flags.quiet && counts.length > 0) note(`read ${counts.join(", ")}`);
  for (const [name, consequence] of emptyFiles) noteEmpty(flags, name, consequence);
  return options;
}

function selfActivationNotes(instance: Instance): string[] {
  const count = selfActivatingCount(instance);
  if (count === 0) return [];
  const subject = count === 1
    ? "1 vertex has threshold 0, so it activates by itself and influences"
    : `${
      formatCount(count)
    } vertices have threshold 0, so they activate by themselves and influence`;
  return [`${subject} others; --no-self-activation rules that out`];
}

/** Reads the graph and the files of vertices, and sums them up unless `flags.quiet`. */
export async function loadInstance(
  operand: string | undefined,
  flags: FlagValues<typeof INSTANCE_FLAGS> & { quiet?: boolean },
): Promise<Instance> {
  const { threshold, model, cost, reward, group, quiet } = flags;
  const objectiveOptions = objectiveOptionsOf(flags);
  if (flags.scenarios !== undefined && !hasUncertainty(flags)) {
    throw new InputError(
      "--scenarios needs something uncertain: --model, --acceptance, --noise, --transmission or --threshold uniform:LOW,HIGH",
    );
  }
  if (flags.fair && !group) checkFairGroups(undefined);
  if (model) checkModelOptions(model, { isWeighted: flags.weighted }, flags);
  checkInputsExist(operand ?? "-", ...vertexFiles(flags));
  const graph = await loadGraph(operand, flags);
  if (!quiet) noteGraph(graph);
  const vertexOptions = await loadVertexOptions(graph, flags);
  const instance = createInstance(graph, {
    threshold,
    model,
    cost,
    reward,
    group,
    selfActivation: !flags["no-self-activation"],
    ...objectiveOptions,
    ...uncertaintyOptionsOf(flags),
    ...vertexOptions,
  });
  if (!quiet) [...instance.notes, ...selfActivationNotes(instance)].forEach(note);
  return instance;
}
