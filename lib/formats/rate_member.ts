// Which member of an archive holds the graph: by its name, its signature, and a trial of its start.
import { RATING, type Rating } from "./archives/choice.ts";
import { baseName } from "./archives/member.ts";
import { detectFormat, extensionOf } from "./detect.ts";
import { hasBracketedRows } from "./graphs/delimited/bracketed_rows.ts";
import { surveyTable } from "./graphs/delimited/table.ts";
import { Doubt } from "./graphs/doubt.ts";
import { CONVERT } from "./not_graphs.ts";
import { hintsOf, readWithoutAdvice } from "./read_text.ts";
import { FORMATS } from "./table.ts";
import { findEndpointNames } from "./tables/column_names.ts";
import { areDistinct, column, share } from "./tables/sample_rows.ts";
import { LineError } from "./text/line_error.ts";
import type { TextInput } from "./text/text_input.ts";

export const EDGES = /edge|link|(?<![a-z])(arcs|ties)|^out\./i;
/** What data sets call the files that describe their vertices. */
const DESCRIPTIONS =
  /node|vert(ex|ices)|label|attr|feat|meta|props|circles|cmty|communit|coord|^(ent|rel)\./i;
const PROSE = /^(\p{L}+[,.:]? +){2}.*\b(the|of|and|is|are)\b/u;
/** What is no table at all fails within these. */
const FIRST_LINES = 5;

export async function rateMember(input: TextInput): Promise<Rating> {
  const { sample, origin } = input, name = baseName(origin.fileName), extension = extensionOf(name);
  const signed = FORMATS.find((format) => format.recognises?.(sample, extension));
  if (signed && !signed.isTable && signed.name !== "json") return RATING.likely;
  let isEmpty = false;
  const fault = await input.fault(async (trial) =>
    isEmpty = (await readWithoutAdvice(trial, { isTrial: true })).edgeCount === 0
  );
  const isNamed = FORMATS.some(({ extensions }) => extensions.includes(extension)) &&
    extension !== "json";
  if (
    !isNamed && (isEmpty || share(sample.lines.filter(Boolean), (line) => PROSE.test(line)) > 0.25)
  ) return RATING.no;
  if (DESCRIPTIONS.test(name) && !EDGES.test(name) && !isNamed) {
    return fault ? RATING.no : RATING.perhaps;
  }
  if ((fault instanceof Doubt && fault.remedies.length > 0) || isNamed) return RATING.likely;
  if (EDGES.test(name)) return fault ? RATING.perhaps : RATING.likely;
  if (signed?.name === "json") {
    return /"(links|edges)"\s*:\s*\[|"nodes"/.test(sample.text) ? RATING.likely : RATING.no;
  }
  // A graph with a bad row, or in a format that is not read, must not lose to a table of its vertices.
  if (fault) {
    return (fault instanceof LineError && fault.line > FIRST_LINES) ||
        fault.message.endsWith(CONVERT)
      ? RATING.likely
      : RATING.no;
  }
  // A table with one row for each vertex more likely describes them.
  const hints = hintsOf(input, {});
  if (hasBracketedRows(sample, hints)) return RATING.perhaps;
  const { header, body } = surveyTable(sample, hints);
  const describes = !findEndpointNames(header?.cells ?? []) && areDistinct(column(body, 0)) &&
    detectFormat(sample, hints).name === "edgelist";
  return describes ? RATING.perhaps : RATING.likely;
}
