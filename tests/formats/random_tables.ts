// Random graphs as tables with further columns, in any order.
import type { Random } from "../../lib/base/random.ts";
import { pick } from "./support.ts";

const SYLLABLES = "an bo cy del ev fa gus hil io jor ka lu mi".split(" ");
const word = (v: number): string =>
  SYLLABLES[v % 13] + (v < 13 ? "" : word(Math.floor(v / 13) - 1));

const LABELS = [
  (v: number) => `${v}`,
  (v: number) => `${v + 1}`,
  (v: number) => `${1400 + 7 * v}`,
  (v: number) => `${10_000 + (v * 7919) % 90_001}`,
  (v: number) => `user${v}`,
  (v: number) => word(v).replace(/./, (letter) => letter.toUpperCase()),
];

const END_NAMES = ["source target", "from to", "u v", "node1 node2", "caller callee", "who whom"];

/** The names that a column may have, and its cell in each row. */
function furtherColumn(random: Random, rows: number): [string[], (row: number) => string | number] {
  const start = random.below(2),
    kinds = pick(random, [["kin", "work", "club"], ["A", "B"], ["pp"]]);
  const times = ["time", "when"],
    ids = ["id", "edge_id", "nr"],
    weights = ["weight", "score", "amount"];
  let clock = pick(random, [28_000, 1_300_000_000]);
  return pick<ReturnType<typeof furtherColumn>>(random, [
    [times, () => clock += 20 * random.below(3)],
    [times, () => 1_600_000_000 + random.below(50_000_000)],
    [times, () => new Date(1.6e12 + 864e5 * random.below(900)).toISOString().slice(0, 10)],
    [["year"], () => 1995 + random.below(25)],
    [ids, (row) => row + start],
    [ids, (row) => `e${row}`],
    [weights, () => random.fraction().toFixed(3)],
    [weights, () => 1 + random.below(5)],
    [weights, () => pick(random, [1, -1])],
    [weights, () => 1],
    [["layer"], (row) => 1 + Math.floor(3 * row / rows)],
    [["type", "kind"], () => pick(random, kinds)],
  ]);
}

function randomEdges(random: Random, vertexCount: number) {
  const edges = new Map<string, number[]>(), isSkewed = random.below(2) === 0;
  const end = () => Math.floor(vertexCount * random.fraction() ** (isSkewed ? 2 : 1));
  for (let tries = vertexCount * (1.5 + 3 * random.fraction()); tries > 0; tries--) {
    const edge = [end(), end()].sort((a, b) => a - b);
    if (edge[0] !== edge[1]) edges.set(edge.join(), edge);
  }
  const listed = [...edges.values()], order = random.below(3);
  if (order === 0) return listed.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return order === 1 ? listed : listed.map((edge) => random.below(2) ? edge : edge.reverse());
}

/** A table, and the labels of its edges. */
export function randomTable(random: Random, sizes = [12, 25, 60, 200, 1500]) {
  const label = pick(random, LABELS), endNames = pick(random, END_NAMES).split(" ");
  const edges = randomEdges(random, pick(random, sizes)).map((edge) => edge.map(label));
  const columns = endNames.map((name, end) => [name, ...edges.map((edge) => edge[end])]);
  for (let count = 1 + random.below(3); count > 0; count--) {
    const [names, cell] = furtherColumn(random, edges.length);
    columns.push([pick(random, names), ...edges.map((_, row) => `${cell(row)}`)]);
  }
  const order = [...columns.keys()], delimiter = pick(random, [",", "\t", " ", ";"]);
  random.shuffle(order);
  const lines = columns[0].map((_, row) => order.map((i) => columns[i][row]).join(delimiter));
  return { text: `${lines.slice(random.below(2)).join("\n")}\n`, edges };
}

function shuffledText(random: Random, columns: (string | number)[][]) {
  const order = [...columns.keys()], delimiter = pick(random, [",", "\t", ";"]);
  random.shuffle(order);
  return columns[0].map((_, row) => `${order.map((i) => columns[i][row]).join(delimiter)}\n`).join(
    "",
  );
}

/** A table whose one column of amounts has an unknown name, beside times or ids. With `allPairs`, 0 is no edge. */
export function tableOfAmounts(random: Random, allPairs: boolean) {
  const label = pick(random, LABELS),
    size = pick(random, [12, 25]),
    edges = randomEdges(random, size).map((edge) => edge.toSorted((a, b) => a - b));
  const amounts = new Map(edges.map((edge) => [edge.join(), pick(random, [0.5, 1, 2, 7])]));
  const vertices = Array.from({ length: size }, (_, v) => v);
  const rows = allPairs ? vertices.flatMap((u) => vertices.slice(u + 1).map((v) => [u, v])) : edges;
  const text = shuffledText(random, [
    ...pick(random, END_NAMES.slice(0, 5)).split(" ").map((
      name,
      end,
    ) => [name, ...rows.map((row) => label(row[end]))]),
    [
      pick(random, ["pull", "lt_influence", "Vertrauen", "q3"]),
      ...rows.map((row) => amounts.get(row.join()) ?? 0),
    ],
    pick(random, [["nr", ...rows.keys()], ["seen", ...rows.map(() => 1.6e9 + random.below(1e7))]]),
  ]);
  return {
    text,
    edgeCount: edges.length,
    weight: amounts.values().reduce((sum, amount) => sum + amount),
  };
}

/** A graph, and a table of its vertices and two more in any order, with the price of each. */
export function tableOfVertices(random: Random) {
  const label = pick(random, LABELS), size = pick(random, [12, 60, 400]);
  const vertices = Array.from({ length: size + 2 }, (_, v) => v);
  random.shuffle(vertices);
  const prices = new Map(vertices.map((v) => [label(v), 2 + random.below(size)]));
  const table = shuffledText(random, [
    [pick(random, ["id", "Schüler", "code", "NodeNumber"]), ...prices.keys()],
    ["Preis", ...prices.values()],
    ["name", ...vertices.map((v) => `${word(v)} ${word(v + 7)}`)],
    ["age", ...vertices.map(() => 10 + random.below(9))],
  ]);
  const ring = Array.from({ length: size }, (_, v) => `${label(v)},${label((v + 1) % size)}\n`);
  return { edges: `source,target\n${ring.join("")}`, table, prices };
}

/** A matrix as people lay one out, with labels above and beside it, and the labels of its edges. */
export function sociomatrix(random: Random) {
  const label = pick(random, LABELS), size = pick(random, [6, 12, 40]);
  const vertices = Array.from({ length: size }, (_, v) => v);
  const edges = randomEdges(random, size), weight = pick(random, [1, 3, 0.5]);
  const diagonal = pick(random, [0, 0, 1, "-", "NA"]);
  const cells = vertices.map((u) => vertices.map((v) => u === v ? diagonal : 0));
  for (const [u, v] of edges) cells[u][v] = weight;
  const rows = [
    [...pick(random, [[""], ["id"], []]), ...vertices.map(label)],
    ...cells.map((row, v) => [label(v), ...row]),
  ];
  const totals = vertices.map((v) => cells.reduce((sum, row) => sum + (Number(row[v]) || 0), 0));
  if (random.below(4) === 0) rows.push(["Total", ...totals]);
  const delimiter = pick(random, [",", "\t", ";"]);
  const text = rows.map((row) => `${row.join(delimiter)}\n`).join("");
  return { text, size, edges: edges.map((edge) => edge.map(label)) };
}
