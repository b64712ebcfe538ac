// A naive writer for each format, which shares no code with the readers.
import type { Random } from "../../lib/base/random.ts";
import type { ReadOptions } from "../../lib/formats/read_graph.ts";
import { type Graph, neighboursOf } from "../../lib/graph/graph.ts";
import { verticesOf } from "../support/naive.ts";
import { pick } from "./support.ts";

export interface Sketch {
  names: string[];
  lists: number[][];
  /** Each edge once, in any order and direction. */
  edges: number[][];
}

interface Writer {
  /** The labels that the format can hold. */
  labels: "numbers" | "words" | "any";
  options?: ReadOptions;
  /** How many damaged files to try, where the grammar calls for more than a few. */
  mutations?: number;
  lines(sketch: Sketch, random: Random): string[];
}

const ODD_NAMES = ["Zoë ", "a,b;", 'say "hi" ', "#", "% ", "李", "<&>", "it's ", "🙂", "x|y", "\\"];

export function sketchOf(graph: Graph, { labels }: Writer, random: Random): Sketch {
  const prefixes = { numbers: [""], words: ["", "v", "é", "C#", "90071992547409"], any: ODD_NAMES };
  const names = verticesOf(graph).map((v) => `${pick(random, prefixes[labels])}${v + 1}`);
  const lists = verticesOf(graph).map((v) => [...neighboursOf(graph, v)]);
  const pairs = lists.flatMap((list, v) => list.filter((u) => u > v).map((u) => [u, v]));
  const order = [...pairs.keys()];
  random.shuffle(order);
  return { names, lists, edges: order.map((i) => random.below(2) ? pairs[i] : pairs[i].reverse()) };
}

const escaped = (text: string) => text.replace(/[<&"é]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const quoted = (text: string) => `"${text.replaceAll('"', '""')}"`;
const numbered = (edges: number[][], prefix = "") =>
  edges.map(([u, v]) => `${prefix}${u + 1} ${v + 1}`);

/** The edges by name, and then the isolated vertices. */
function rows({ names, lists, edges }: Sketch) {
  const lone = names.filter((_, v) => lists[v].length === 0);
  return [...edges.map((edge) => edge.map((v) => names[v])), ...lone.map((name) => [name])];
}

export const WRITERS: Record<string, Writer> = {
  "integer pairs": {
    labels: "numbers",
    options: { format: "edgelist" },
    lines: (sketch, random) => rows(sketch).map((row) => row.join(pick(random, [" ", "\t", "  "]))),
  },
  "networkx edge list": {
    labels: "words",
    lines: (sketch) =>
      rows(sketch).map((row) => row.join(" ") + (row[1] ? " {'weight': 2, 'to': 'a, b'}" : "")),
  },
  "CSV": {
    labels: "any",
    lines(sketch, random) {
      const delimiter = pick(random, [",", ";", "\t", "|"]);
      const body = rows(sketch).map(([a, b = ""], i) => [`${i}`, b, a].map(quoted));
      return [["Id", "Target", "Source"], ...body].map((row) => row.join(delimiter));
    },
  },
  "adjacency list": {
    labels: "words",
    options: { name: "in.adjlist" },
    lines: ({ names, lists }) =>
      lists.map((list, v) => [v, ...list].map((u) => names[u]).join(" ")),
  },
  "adjacency matrix": {
    labels: "any",
    options: { format: "matrix" },
    lines: ({ names, lists }) => [
      ["", ...names.map(quoted)].join(),
      ...lists.map((list, v) =>
        [quoted(names[v]), ...names.map((_, u) => +list.includes(u))].join()
      ),
    ],
  },
  "DIMACS": {
    labels: "numbers",
    lines: (
      { names, edges },
    ) => ["c a graph", `p edge ${names.length} ${edges.length}`, ...numbered(edges, "e ")],
  },
  "PACE": {
    labels: "numbers",
    lines: ({ names, edges }) => [`p tw ${names.length} ${edges.length}`, ...numbered(edges)],
  },
  "Matrix Market": {
    labels: "numbers",
    lines: ({ names: { length }, edges }) => [
      "%%MatrixMarket matrix coordinate real general",
      `${length} ${length} ${edges.length}`,
      ...numbered(edges).map((line) => `${line} -1.5e3`),
    ],
  },
  "dense Matrix Market": {
    labels: "numbers",
    lines: ({ names: { length }, lists }) => [
      "%%MatrixMarket matrix array integer symmetric",
      `${length} ${length}`,
      ...lists.flatMap((list, v) => [...lists.keys()].slice(v).map((u) => `${+list.includes(u)}`)),
    ],
  },
  "METIS": {
    labels: "numbers",
    options: { name: "in.graph" },
    lines({ lists, edges }, random) {
      const [size, weights, weighted] = [random.below(2), random.below(3), random.below(2)];
      return [
        `${lists.length} ${edges.length} ${size}${+(weights > 0)}${weighted} ${weights || ""}`,
        ...lists.map((list) =>
          "7 ".repeat(size + weights) + list.map((u) => weighted ? `${u + 1} 3` : u + 1).join(" ")
        ),
      ];
    },
  },
  "Pajek": {
    labels: "any",
    lines: ({ names, lists, edges }, random) => [
      `*Vertices ${names.length}`,
      ...names.map((name, v) => `${v + 1} "${escaped(name)}" 0.1 0.2 box`),
      ...pick(random, [
        ["*Edges", ...numbered(edges)],
        ["*Arcslist", ...lists.map((list, v) => [v, ...list].map((u) => u + 1).join(" "))],
        ["*Matrix", ...lists.map((list) => names.map((_, u) => +list.includes(u)).join(" "))],
      ]),
    ],
  },
  "GML": {
    labels: "any",
    lines: ({ names, edges }) => [
      'Creator "a [test]" graph [ # a comment',
      ...names.map((name, v) => `node [ id ${v} label "${escaped(name)}" graphics [ id 0 ] ]`),
      ...edges.map(([u, v]) => `edge[source ${u} target ${v}]`),
      "]",
    ],
  },
  "GraphML": {
    labels: "any",
    lines: ({ names, edges }) => [
      '<?xml version="1.0"?><!-- <node id="no"/> --><graphml><graph edgedefault="undirected">',
      ...edges.map(([u, v]) =>
        `<edge source="${escaped(names[u])}"\ttarget = "${escaped(names[v])}"/>`
      ),
      ...names.map((name) =>
        `<node id="${escaped(name)}"><data key='a>b'><![CDATA[<]]></data></node >`
      ),
      "</graph></graphml>",
    ],
  },
  "GEXF": {
    labels: "any",
    lines: ({ names, edges }) => [
      `<gexf version="1.3"><graph><nodes count="${names.length}">`,
      ...names.map((name, v) => `<node id="${v}" label="${escaped(name)}"/>`),
      "</nodes><edges>",
      ...edges.map(([u, v]) => `<edge source="${u}" target="${v}"/>`),
      "</edges></graph></gexf>",
    ],
  },
  "node-link JSON": {
    labels: "any",
    mutations: 2000,
    lines({ names, edges }, random) {
      const ends = ([u, v]: number[]) => ({ source: names[u], target: names[v] });
      const graph = pick<object>(random, [
        { directed: false, graph: {}, nodes: names.map((id) => ({ id })), links: edges.map(ends) },
        { edges: edges.map(ends), nodes: names.map((id) => ({ group: [1, null], id })) },
        {
          nodes: names.map((name) => ({ name })),
          links: edges.map(([source, target]) => ({ source, target })),
        },
        {
          elements: {
            nodes: names.map((id) => ({ data: { id } })),
            edges: edges.map((edge) => ({ data: ends(edge) })),
          },
        },
      ]);
      return JSON.stringify(graph, null, random.below(3)).split("\n");
    },
  },
  "DOT": {
    labels: "any",
    mutations: 2000,
    lines({ names, lists, edges }, random) {
      const ids = names.map((name) => `"${name.replaceAll('"', '\\"')}"`);
      return [
        `/* a -- b */ ${
          pick(random, ["graph", "strict Digraph G"])
        } { node [shape=box]; size = "1,2"`,
        ...ids.map((id) => `${id} [label=<<b>x</b>>] // c -- d`),
        ...pick(random, [
          edges.map(([u, v]) => `${ids[u]}:n -- ${ids[v]} [color=red, style="a]"];`),
          lists.map((list, v) => `${ids[v]} -- {${list.map((u) => ids[u]).join(" ")}}`),
        ]),
        "}",
      ].map((line, _, [first]) => first.includes("Digraph") ? line.replace(" -- ", " -> ") : line);
    },
  },
  "UCINET DL": {
    labels: "words",
    mutations: 2000,
    lines({ names, lists, edges }, random) {
      const cells = lists.map((list) => names.map((_, u) => +list.includes(u)));
      const [format, data] = pick<[string, (string | number)[][]]>(random, [
        ["fullmatrix", cells],
        ["FM diagonal absent", cells.map((row, v) => row.toSpliced(v, 1))],
        ["lowerhalf", cells.map((row, v) => row.slice(0, v + 1))],
        ["upperhalf diagonal = absent", cells.map((row, v) => row.slice(v + 1))],
        ["fullmatrix labels embedded", [names, ...cells.map((row, v) => [names[v], ...row])]],
        ["edgelist1", edges.map(([u, v]) => [u + 1, v + 1, 2.5])],
        ["el1\nLABELS EMBEDDED:", edges.map((edge) => edge.map((v) => names[v]))],
        ["nodelist1", lists.map((list, v) => [v, ...list].map((u) => u + 1))],
        ["nodelist1b", lists.map((list) => [list.length, ...list.map((u) => u + 1)])],
      ]);
      return [
        `DL n=${names.length}, format = ${format}`,
        "labels:",
        names.join(pick(random, [",", " "])),
        "data:",
        ...data.map((row) => row.join(" ")),
      ];
    },
  },
  "SIF": {
    labels: "words",
    options: { name: "in.sif" },
    mutations: 2000,
    lines({ names, lists }, random) {
      const delimiter = pick(random, [" ", "\t"]);
      return lists.map((list, v) =>
        [
          names[v],
          ...list.length > 0 ? [pick(random, ["pp", "binds"])] : [],
          ...list.map((u) => names[u]),
        ].join(delimiter)
      );
    },
  },
};
