import { InputError } from "../base/errors.ts";
import { suggest } from "../base/suggest.ts";
import { quote } from "../base/text.ts";
import { unpackedName } from "./archives/member.ts";
import { ADJACENCY_LIST } from "./graphs/delimited/adjacency_list.ts";
import { ADJACENCY_MATRIX } from "./graphs/delimited/adjacency_matrix.ts";
import { EDGE_LIST } from "./graphs/delimited/edge_list.ts";
import { isAdjacencyList } from "./graphs/delimited/list_layout.ts";
import { isAdjacencyMatrix } from "./graphs/delimited/matrix_layout.ts";
import { unlikeRows } from "./graphs/delimited/row_checks.ts";
import { isSif, SIF } from "./graphs/delimited/sif.ts";
import { surveyTable } from "./graphs/delimited/table.ts";
import { Doubt } from "./graphs/doubt.ts";
import type { Format, Hints, Likelihood } from "./graphs/format.ts";
import { isMetis, METIS } from "./graphs/numbered/metis.ts";
import { refuseNonGraph } from "./not_graphs.ts";
import { FORMAT_NAMES, type FormatName, FORMATS } from "./table.ts";
import { findEndpointNames } from "./tables/column_names.ts";
import type { Sample } from "./text/text_input.ts";

type KnownFormat = Format<FormatName>;

/** The extension of a file's name in lower case, before any like `.gz`. */
export function extensionOf(name: string): string {
  return /\.([a-z\d]+)$/.exec(unpackedName(name).toLowerCase())?.[1] ?? "";
}

export function formatNamed(name: string): KnownFormat {
  const format = FORMATS.find((format) => format.name === name);
  if (format) return format;
  throw new InputError(`unknown format ${quote(name)}; ${suggest(name, FORMAT_NAMES)}`);
}

function formatOfExtension(extension: string): KnownFormat | undefined {
  return FORMATS.find(({ extensions }) => extensions.includes(extension));
}

function ambiguity(formats: readonly KnownFormat[]): Doubt {
  const titles = formats.map(({ title }) => title.replace(/^(?=[ae])/, "an "));
  return new Doubt(
    `ambiguous: this could be ${titles.join(" or ")}`,
    formats.map(({ name }) => ({ format: name })),
  );
}

/** Formats without a signature are all rows of bare values. Their shape or the name tells them apart. */
function detectTable(sample: Sample, hints: Hints): KnownFormat {
  const named = formatOfExtension(hints.extension);
  const metis = hints.delimiter ? "no" : isMetis(sample, named === METIS);
  if (metis === "surely" && named !== EDGE_LIST && named !== ADJACENCY_LIST) return METIS;
  const isPairs = sample.lines.length > 2 &&
    sample.lines.every((line) => /^\s*(\d+\s+\d+\s*|[%#].*)$/.test(line));
  if (isPairs && named !== ADJACENCY_LIST && metis === "no") return EDGE_LIST;
  const matrix = isAdjacencyMatrix(sample, hints);
  if (matrix === "surely" && hints.extension !== "adjlist") return ADJACENCY_MATRIX;
  if (named === ADJACENCY_LIST && (matrix === "no" || hints.extension === "adjlist")) return named;
  const table = surveyTable(sample, hints);
  if (named === EDGE_LIST || findEndpointNames(table.header?.cells ?? [])?.isCertain) {
    return EDGE_LIST;
  }
  if (isSif(sample, table, named === SIF)) return SIF;
  const list = matrix === "no" ? isAdjacencyList(sample, table, hints) : "no";
  if (list === "surely") return ADJACENCY_LIST;
  const likelihoods: [KnownFormat, Likelihood][] = [[METIS, metis], [ADJACENCY_MATRIX, matrix], [
    ADJACENCY_LIST,
    list,
  ]];
  const others = likelihoods.filter(([, likelihood]) => likelihood === "maybe").map(([format]) =>
    format
  );
  if (others.length === 0) return EDGE_LIST;
  throw ambiguity(unlikeRows(table) ? others : [...others, EDGE_LIST]);
}

/** A file that is named like a format with a signature, and has lost it, is damaged and no table. */
function damagedFormat({ lines }: Sample, extension: string): KnownFormat | undefined {
  const named = formatOfExtension(extension);
  // Plain edge lists are also published under these names.
  if (!named?.recognises || named.isTable || ["net", "mtx", "json"].includes(extension)) {
    return undefined;
  }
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
