import { InputError } from "../base/errors.ts";
import { suggest } from "../base/suggest.ts";
import { quote } from "../base/text.ts";
import { ADJACENCY_LIST } from "./graphs/delimited/adjacency_list.ts";
import { ADJACENCY_MATRIX } from "./graphs/delimited/adjacency_matrix.ts";
import { couldBeAdjacencyList } from "./graphs/delimited/doubts.ts";
import { EDGE_LIST } from "./graphs/delimited/edge_list.ts";
import { surveyTable } from "./graphs/delimited/layout.ts";
import { isAdjacencyMatrix } from "./graphs/delimited/matrix_layout.ts";
import type { Format, Hints } from "./graphs/format.ts";
import { couldBeMetis, METIS } from "./graphs/numbered/metis.ts";
import { refuseNonGraph } from "./not_graphs.ts";
import { FORMAT_NAMES, type FormatName, FORMATS } from "./table.ts";
import { findEndpointNames, isListHeader } from "./tables/column_names.ts";
import type { Sample } from "./text/text_input.ts";

type KnownFormat = Format<FormatName>;

/** The extension of a file's name in lower case, without `.gz`. */
export function extensionOf(name: string): string {
  return /\.([a-z\d]+)$/.exec(name.toLowerCase().replace(/\.gz$/, ""))?.[1] ?? "";
}

export function formatNamed(name: string): KnownFormat {
  const format = FORMATS.find((format) => format.name === name);
  if (format) return format;
  throw new InputError(`unknown format ${quote(name)}; ${suggest(name, FORMAT_NAMES)}`);
}

function formatOfExtension(extension: string): KnownFormat | undefined {
  return FORMATS.find(({ extensions }) => extensions.includes(extension));
}

function ambiguity(formats: readonly KnownFormat[]): InputError {
  const choices = formats.map(({ title, name }) =>
    `${name === METIS.name ? "" : "an "}${title} (--format ${name})`
  );
  return new InputError(
    `ambiguous: this could be ${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`,
  );
}

/** Formats without a signature are all rows of bare values. The name may tell them apart. */
function detectTable(sample: Sample, hints: Hints): KnownFormat {
  const named = formatOfExtension(hints.extension);
  const first = sample.lines.find((line) => !/^\s*(%|$)/.test(line)) ?? "";
  const hasMetisHeader = /^\s*\d+\s+\d+(\s+[01]{1,3}(\s+\d+)?)?\s*$/.test(first);
  const isPairs = sample.lines.length > 2 &&
    sample.lines.every((line) => /^\s*(\d+\s+\d+\s*|%.*)$/.test(line));
  if (named === METIS && hasMetisHeader && (!isPairs || couldBeMetis(sample))) return METIS;
  if (isPairs && named !== ADJACENCY_LIST && !couldBeMetis(sample)) return EDGE_LIST;
  const matrix = isAdjacencyMatrix(sample, hints);
  if (matrix === "surely") return ADJACENCY_MATRIX;
  if (named === ADJACENCY_LIST && (matrix === "no" || hints.extension === "adjlist")) return named;
  const { header, body } = surveyTable(sample, hints);
  if (named === EDGE_LIST || (header && findEndpointNames(header.cells)?.isCertain)) {
    return EDGE_LIST;
  }
  const isMetis = hasMetisHeader && !hints.delimiter && couldBeMetis(sample);
  const mayBeList = matrix === "no" && (!header || isListHeader(header.cells));
  const others = [
    isMetis && METIS,
    matrix === "maybe" && ADJACENCY_MATRIX,
    mayBeList && couldBeAdjacencyList(body, sample.isWhole) && ADJACENCY_LIST,
  ].filter((format) => format !== false);
  if (others.length > 0) throw ambiguity([...others, EDGE_LIST]);
  return EDGE_LIST;
}

/** A file that is named like a format with a signature, and has lost it, is damaged and no table. */
function damagedFormat({ lines }: Sample, extension: string): KnownFormat | undefined {
  const named = formatOfExtension(extension);
  // Plain edge lists are also published under these names.
  if (!named?.recognises || named.isTable || ["net", "mtx"].includes(extension)) return undefined;
  const isTable = lines.every((line) => /^[\d\s.,;]*$|^[#%]/.test(line));
  return isTable && named.name !== "dimacs" ? undefined : named;
}

/** The format of a text: by its signature, else by its shape and its name. Doubt is an error. */
export function detectFormat(sample: Sample, hints: Hints): KnownFormat {
  const signed = FORMATS.find((format) => format.recognises?.(sample, hints.extension));
  if (signed && !signed.isTable) return signed;
  refuseNonGraph(sample, hints.extension);
  if (hints.columns) return EDGE_LIST;
  return signed ?? damagedFormat(sample, hints.extension) ?? detectTable(sample, hints);
}
