/** Names that say "header" wherever they stand together. */
const ENDPOINT_NAMES = [
  ["source src from", "target tgt trg dst dest destination to sink"],
  ["origin", "destination dest"],
  ["sender", "receiver recipient"],
  ["ego", "alter"],
].map((pair) => pair.map((names) => names.split(" ")));

/** These count only as they are spelled, since "start" and "end" are mostly times. */
const NEO4J_NAMES = [[["_start", ":START_ID"], ["_end", ":END_ID"]]];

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
  if (/^\d{0,100}$/.test(cell)) return cell;
  return cell.slice(0, 100).normalize("NFKC").toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

/** The wished name if it is there, or else the only one that has its `plainName`. */
export function findName(names: readonly string[], wish: string): string | undefined {
  if (names.includes(wish)) return wish;
  const near = names.filter((name) => plainName(name) === plainName(wish));
  return near.length === 1 ? near[0] : undefined;
}

/** Whether a name says that its column holds vertices: "node", "User ID", "targets". */
export function isVertexName(cell: string): boolean {
  return cell.length > 1 && VERTEX_NAME.test(plainName(cell));
}

const ATTRIBUTE_NAME = new RegExp(
  "^(w|wt|ts|(edge)?(weights?|type)|value|count|(date|unix)?time(stamp)?|date|day|year|" +
    "rating|score|cost|distance|length|duration|layer(id)?|relation(ship)?|interaction|sign|category)$",
);

/** Whether a name says that its column describes an edge, and holds no vertices. */
export function isAttributeName(cell: string): boolean {
  return ATTRIBUTE_NAME.test(plainName(cell));
}

/** Whether a name says that its column numbers the rows. */
export function isIndexName(cell: string): boolean {
  return /^(|index|idx|unnamed0|(row|edge|link)(id|no)?|suid)$/.test(plainName(cell));
}

const LIST_NAME =
  /^(neighbo|adjacen|(contact|alter|choice)(s|\d+)$)|(friend|nominee|nomination)(s|\d+)$/;

/** Whether a name says that its column holds the neighbours of a vertex: "friends", "choice 2". */
export function isListName(cell: string): boolean {
  return LIST_NAME.test(plainName(cell));
}

/** Whether a row is the header of an adjacency list: "node,neighbours". */
export function isListHeader([first = "", second = ""]: readonly string[]): boolean {
  return isVertexName(first) && isListName(second);
}

/** The columns of two endpoints, and whether their names could be nothing but names. */
export interface NamedColumns {
  readonly columns: [number, number];
  readonly isCertain: boolean;
  /** What the names share if they are numbered, like "node1" and "node2". */
  readonly stem?: string;
}

function findPairs(names: readonly string[], pairs: readonly string[][][]): [number, number][] {
  return pairs.map((pair) => pair.map((words) => names.findIndex((name) => words.includes(name))))
    .filter((columns): columns is [number, number] => !columns.includes(-1));
}

function findNumberedPairs(cells: readonly string[]): NamedColumns[] {
  const names = cells.map(plainName);
  return cells.flatMap((cell, first) => {
    const [, prefix, mark, suffix] = /^(\p{L}+?)([1a])(id|name|)$/u.exec(names[first]) ?? [];
    // "Anna" and "Annb" are no pair: a letter counts only as a word of its own.
    if (!prefix || (mark === "a" && !/([\W_][aA]|[a-z]A)([\W_]|$)/.test(cell))) return [];
    const second = names.indexOf(prefix + (mark === "1" ? "2" : "b") + suffix);
    return second < 0 ? [] : [{ columns: [first, second], isCertain: false, stem: prefix }];
  });
}

/** Every pair of columns that a row names like endpoints, the likeliest first. */
export function endpointNamePairs(row: readonly string[]): NamedColumns[] {
  // Rows of digits are the common case, and the patterns below take milliseconds to compile.
  if (row.every((cell) => /^\d*$/.test(cell))) return [];
  const cells = row.slice(0, 200), names = cells.map(plainName);
  const bare = names.map((name) => name.replace(AFFIX, ""));
  const certain = [
    ...findPairs(names, ENDPOINT_NAMES),
    ...findPairs(bare, ENDPOINT_NAMES),
    ...findPairs(cells, NEO4J_NAMES),
  ];
  return [
    ...certain.map((columns) => ({ columns, isCertain: true })),
    ...findNumberedPairs(cells),
    ...findPairs(bare, POSSIBLE_ENDPOINT_NAMES).map((columns) => ({ columns, isCertain: false })),
  ];
}

/** The columns that a row names as the endpoints, if it could be a header. */
export function findEndpointNames(row: readonly string[]): NamedColumns | undefined {
  return endpointNamePairs(row).at(0);
}
