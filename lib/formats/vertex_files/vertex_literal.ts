// Sets and values as JSON, Python, R and NDlib write them.
import { quoteSome } from "../../base/text.ts";
import { isVertexName, plainName } from "../tables/column_names.ts";
import { rowsOf, rowsOfColumns } from "../tables/literal_rows.ts";
import { share } from "../tables/sample_rows.ts";
import type { SourceRow } from "../text/converted.ts";
import { type Literal, startsLiteral } from "../text/literal.ts";
import type { Sample } from "../text/text_input.ts";
import type { KnownLabels } from "./known_labels.ts";

/** Whether a text is a list or a dict, and does not just start with a label like `[a]`. */
export function isLiteral({ text, lines: [first = ""] }: Sample, known: KnownLabels): boolean {
  return startsLiteral(text) &&
    (text.includes('"targetSet"') || !(known.isLine(first) || known.startsLine(first)));
}

/** The part of a literal that speaks of vertices, and whether it is a dict of columns. */
export interface VertexData {
  readonly value: Literal;
  readonly isColumns?: boolean;
}

/** Goes down by the keys that lead to vertices: NDlib has `nodes`, and in that `threshold`. */
export function findVertexData(
  value: Literal,
  known: KnownLabels,
  headings: readonly RegExp[],
): VertexData {
  const entries = value.entries(), keys = [...entries.keys()];
  if (keys.length === 0 || share(keys, known.has) >= 0.5) return { value };
  const groups = [...entries.values()].filter(({ isGroup }) => isGroup);
  const [wanted] = headings.flatMap((heading) =>
    groups.filter(({ key }) => heading.test(plainName(key!)))
  );
  const size = (group: Literal): number => group.children().reduce((count) => count + 1, 0);
  const isBeside = (group: Literal): boolean =>
    group !== wanted && isVertexName(group.key!) && !group.children().next().value?.isGroup &&
    size(group) === size(wanted);
  if (wanted && groups.some(isBeside)) return { value, isColumns: true };
  // pandas writes a column as a dict from its index.
  const isColumn = ({ key, isDict }: Literal): boolean =>
    isDict && /^(node|vertex|id|label|name)(id)?$/.test(plainName(key!));
  if (!wanted && groups.some(isColumn)) return { value, isColumns: true };
  const inner = wanted ?? groups.find(({ key }) => key === "nodes") ??
    (groups.length === 1 ? groups[0] : undefined);
  if (inner) return findVertexData(inner, known, headings);
  if (groups.length === keys.length) return { value, isColumns: true };
  throw value.error(
    `these keys are neither labels of the graph nor known names: ${quoteSome(keys)}`,
  );
}

/** The data as a table. A dict of plain values is headed by its own key. */
export function* vertexRows({ value, isColumns }: VertexData): Generator<SourceRow> {
  if (isColumns) return yield* rowsOfColumns(value);
  const first = value.children().next().value;
  if (value.key !== undefined && first?.key !== undefined && !first.isGroup) {
    yield { line: value.line, cells: ["node", value.key] };
  }
  yield* rowsOf(value);
}
