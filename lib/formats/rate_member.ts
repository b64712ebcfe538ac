// Which member of an archive holds the graph: by its name, its signature, and a trial of its start.
import { RATING, type Rating } from "./archives/choice.ts";
import { baseName } from "./archives/member.ts";
import { detectFormat, extensionOf } from "./detect.ts";
import { hasBracketedRows } from "./graphs/delimited/bracketed_rows.ts";
import { surveyTable } from "./graphs/delimited/table.ts";
import { Doubt } from "./graphs/doubt.ts";
import { hintsOf, listEdges } from "./read_text.ts";
import { FORMATS } from "./table.ts";
import { findEndpointNames } from "./tables/column_names.ts";
import { areDistinct, column } from "./tables/sample_rows.ts";
import type { TextInput } from "./text/text_input.ts";

const EDGES = /edge|link|(?<![a-z])(arcs|ties)|^out\./i;
/** What data sets call the files that describe their vertices. */
const DESCRIPTIONS =
  /node|vert(ex|ices)|label|attr|feat|meta|props|circles|cmty|communit|coord|^(ent|rel)\./i;

export async function rateMember(input: TextInput): Promise<Rating> {
  const { sample, origin } = input, name = baseName(origin.fileName), extension = extensionOf(name);
  const signed = FORMATS.find((format) => format.recognises?.(sample, extension));
  if (signed && !signed.isTable && signed.name !== "json") return RATING.likely;
  const fault = await input.fault((trial) => listEdges(trial, {}));
  const isNamed = FORMATS.some(({ extensions }) => extensions.includes(extension)) &&
    extension !== "json";
  if (DESCRIPTIONS.test(name) && !EDGES.test(name) && !isNamed) {
    return fault ? RATING.no : RATING.perhaps;
  }
  if (fault instanceof Doubt || isNamed) return RATING.likely;
  if (EDGES.test(name)) return fault ? RATING.perhaps : RATING.likely;
  if (signed?.name === "json") {
    return /"(links|edges)"\s*:\s*\[|"nodes"/.test(sample.text) ? RATING.likely : RATING.no;
  }
  if (fault) return RATING.no;
  // A table with one row for each vertex more likely describes them.
  const hints = hintsOf(input, {});
  if (hasBracketedRows(sample, hints)) return RATING.perhaps;
  const { header, body } = surveyTable(sample, hints);
  const describes = !findEndpointNames(header?.cells ?? []) && areDistinct(column(body, 0)) &&
    detectFormat(sample, hints).name === "edgelist";
  return describes ? RATING.perhaps : RATING.likely;
}
