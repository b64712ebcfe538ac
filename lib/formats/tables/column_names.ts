/** Names that say "header" wherever they stand together. */
const ENDPOINT_NAMES = [
  ["source src from", "target tgt trg dst dest destination to sink"],
  ["origin", "destination dest"],
  ["sender", "receiver recipient"],
  ["ego", "alter"],
].map((pair) => pair.map((names) => names.split(" ")));

/** Names that could also be two vertices. */
const POSSIBLE_ENDPOINT_NAMES =
  ("u/v i/j a/b x/y s/t start/end head/tail left/right parent/child " +
    "row/col row/column follower/followee follower/followed citing/cited caller/callee").split(" ")
    .map((pair) => pair.split("/").map((name) => [name]));

const VERTEX_WORDS =
  "id|label|name|node|vertex|user|person|actor|author|member|character|gene|protein";
/** Words that may surround a name, as in "FromNodeId" or "source_name". */
const AFFIX = new RegExp(`^(${VERTEX_WORDS})+(?=.)|(?<=.)(${VERTEX_WORDS})+$`, "g");
const VERTEX_NAME = new RegExp(
  `^(${VERTEX_WORDS}|vertices|target|seed|friend|neighbou?r|item|s)+$`,
);

/** A name without letter case, spaces and punctuation. */
export function plainName(cell: string): string {
  return cell.slice(0, 100).normalize("NFKC").toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

/** Whether a name says that its column holds vertices: "node", "User ID", "targets". */
export function isVertexName(cell: string): boolean {
  return cell.length > 1 && VERTEX_NAME.test(plainName(cell));
}

/** Whether a name says that its column describes an edge, and holds no vertices. */
export function isAttributeName(cell: string): boolean {
  return /^(w|weights?|value|count|type|time(stamp)?|date|rating|score|cost|distance|length)$/
    .test(plainName(cell));
}

/** Whether a row is the header of an adjacency list: "node,neighbours". */
export function isListHeader([first = "", second = ""]: readonly string[]): boolean {
  return isVertexName(first) && /^(neighbo|adjacen|friends$)/.test(plainName(second));
}

/** The columns of two endpoints, and whether their names could be nothing but names. */
export interface NamedColumns {
  readonly columns: [number, number];
  readonly isCertain: boolean;
  /** What the names share if they are numbered, like "node1" and "node2". */
  readonly stem?: string;
}

function findPair(
  names: readonly string[],
  pairs: readonly string[][][],
): [number, number] | undefined {
  for (const pair of pairs) {
    const [first, second] = pair.map((words) => names.findIndex((name) => words.includes(name)));
    if (first >= 0 && second >= 0) return [first, second];
  }
}

function findNumberedPair(cells: readonly string[]): NamedColumns | undefined {
  const names = cells.map(plainName);
  for (const [first, cell] of cells.entries()) {
    const [, prefix, mark, suffix] = /^(\p{L}+?)([1a])(id|name|)$/u.exec(names[first]) ?? [];
    // "Anna" and "Annb" are no pair: a letter counts only as a word of its own.
    if (!prefix || (mark === "a" && !/([\W_][aA]|[a-z]A)([\W_]|$)/.test(cell))) continue;
    const second = names.indexOf(prefix + (mark === "1" ? "2" : "b") + suffix);
    if (second >= 0) return { columns: [first, second], isCertain: false, stem: prefix };
  }
}

/** The columns that a row names as the endpoints, if it could be a header. */
export function findEndpointNames(row: readonly string[]): NamedColumns | undefined {
  const cells = row.slice(0, 200), names = cells.map(plainName);
  const bare = names.map((name) => name.replace(AFFIX, ""));
  const certain = findPair(names, ENDPOINT_NAMES) ?? findPair(bare, ENDPOINT_NAMES);
  if (certain) return { columns: certain, isCertain: true };
  const possible = findPair(bare, POSSIBLE_ENDPOINT_NAMES);
  return findNumberedPair(cells) ?? (possible && { columns: possible, isCertain: false });
}
