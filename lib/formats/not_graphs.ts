import { InputError } from "../base/errors.ts";
import type { Sample } from "./text/text_input.ts";

export const CONVERT = "which tss does not read; save the graph as an edge list or as GraphML";

type Signature = RegExp | ((sample: Sample, extension: string) => boolean);

/** More than a stray control character: one in a hundred, where text has none. */
function isBinary({ text }: Sample): boolean {
  const controls = text.match(/[^\P{Cc}\s\x80-\x9f]/gu)?.filter((byte) => byte !== "\x1b") ?? [];
  return controls.length > Math.max(2, text.length / 100) && controls.includes("\0");
}

/** Each `# name` line is followed by that vertex's neighbours. */
function isLgl({ text }: Sample, extension: string): boolean {
  if (!/^# .*\r?\n[^#\s]/.test(text)) return extension === "lgl";
  const lines = text.split(/\r?\n/);
  const heads = new Set(lines.filter((line) => line.startsWith("#")).map((line) => line.slice(2)));
  const isNamed = (line: string): boolean =>
    heads.has(line) || heads.has(line.replace(/ \S+$/, ""));
  return extension === "lgl" || lines.filter(isNamed).length >= Math.max(2, heads.size / 4);
}

/** Numbered vertices with their names, then a bare `#`, then the edges. */
function isTgf({ lines }: Sample, extension: string): boolean {
  const vertices = lines.slice(0, Math.max(0, lines.indexOf("#")));
  const isVertex = (line: string, i: number): boolean => new RegExp(`^${i + 1}( \\D|$)`).test(line);
  return extension === "tgf" || (vertices.length > 1 && vertices.every(isVertex));
}

/** A vertex and its degree, and then a line with an attribute dict for each neighbour. */
function isMultilineAdjacency({ lines }: Sample): boolean {
  const first = lines.findIndex((line) => /^[^#]/.test(line) && !line.endsWith(" 0"));
  const degree = Number(/^[^{]* (\d+)$/.exec(lines[first] ?? "")?.[1]);
  return degree > 0 && first + 1 < lines.length &&
    lines.slice(first + 1, first + 1 + degree).every((line) => / \{.*\}$/.test(line)) &&
    !lines[first + 1 + degree]?.endsWith("}");
}

/** A line is a whole graph: its size, and then six cells of its matrix in each character. */
function isGraph6({ lines: [first = ""] }: Sample, extension: string): boolean {
  const size = first.charCodeAt(0) - 63;
  const fits = size > 62 || first.length === 1 + Math.ceil(size * (size - 1) / 12);
  return /^>>(di)?(graph|sparse)6<<|^[:&][?-~]+$/.test(first) ||
    (/^[?-~]+$/.test(first) && (extension === "g6" || (size > 4 && fits && /[^a-z]/i.test(first))));
}

/** What gets mistaken for a graph, and would pass for an edge list. */
const NOT_GRAPHS: readonly (readonly [Signature, string])[] = [
  [
    /^\s*(<\?xml[^>]*>\s*)?(<!--[^>]*>\s*)*<(!doctype\s+html|html|head|body)[\s>]/i,
    "a web page, not a graph; download the raw file",
  ],
  [
    /^version https:\/\/git-lfs\./,
    "a Git LFS pointer, not a graph; fetch the file with git lfs pull",
  ],
  [/^\/annex\/objects\//, "a git-annex pointer, not a graph; fetch the file with git annex get"],
  [/^(40\d|50\d):? [A-Z][a-z]+( [A-Za-z]+)+\s*$/, "a web server's error message, not a graph"],
  [/^%PDF-\d/, "a PDF document, not a graph"],
  [/^MATLAB \d\.\d MAT-file/, "a MATLAB file; save the matrix in Matrix Market format"],
  [isBinary, "binary data, not a graph in a text format"],
  [/^\s*(<\?xml\s|<[\w:]+\s+xmlns)/, `XML that is neither GraphML nor GEXF, ${CONVERT}`],
  [/^\s*nodedef>/i, `GUESS GDF, ${CONVERT}`],
  [/^\s*\*node (data|properties)/i, `NetDraw VNA, ${CONVERT}`],
  [/^\s*\(tlp\s/, `Tulip's format, ${CONVERT}`],
  [/^(#.*\r?\n)*LEDA\.GRAPH/, `LEDA's format, ${CONVERT}`],
  [isGraph6, `graph6 or sparse6, ${CONVERT}`],
  [/^33D32945 STP|^SECTION +(Comments?|Graph)\s*$/im, `SteinLib's format, ${CONVERT}`],
  [/^(NODE_COORD|EDGE_WEIGHT|EDGE_DATA)_SECTION/m, `TSPLIB's format, ${CONVERT}`],
  [/^.*\r?\n[ \d]+\r?\n[RCPIQ][SUHZR][AE] +\d+ +\d+ +\d+/i, `Harwell-Boeing format, ${CONVERT}`],
  [isTgf, `Trivial Graph Format, ${CONVERT}`],
  [isLgl, `igraph's LGL, ${CONVERT}`],
  [isMultilineAdjacency, `a multiline adjacency list of networkx, ${CONVERT}`],
];

/** Refuses, by name, a text that is no graph or is in a format that is not read. */
export function refuseNonGraph(sample: Sample, extension: string): void {
  // Signatures are short, and a short text bounds the time that a pattern can take.
  const start = sample.text.slice(0, 2048).replace(/\s{80,}/g, "\n");
  for (const [signature, what] of NOT_GRAPHS) {
    const matches = signature instanceof RegExp
      ? signature.test(start)
      : signature(sample, extension);
    if (matches) throw new InputError(`this is ${what}`);
  }
}
