import { ADJACENCY_LIST } from "./graphs/delimited/adjacency_list.ts";
import { ADJACENCY_MATRIX } from "./graphs/delimited/adjacency_matrix.ts";
import { EDGE_LIST } from "./graphs/delimited/edge_list.ts";
import { KONECT } from "./graphs/delimited/konect.ts";
import { SIF } from "./graphs/delimited/sif.ts";
import { DOT } from "./graphs/markup/dot.ts";
import { GEXF } from "./graphs/markup/gexf.ts";
import { GML } from "./graphs/markup/gml.ts";
import { GRAPHML } from "./graphs/markup/graphml.ts";
import { NODE_LINK } from "./graphs/markup/node_link.ts";
import { DIMACS, PACE } from "./graphs/numbered/dimacs.ts";
import { MATRIX_MARKET } from "./graphs/numbered/matrix_market.ts";
import { METIS } from "./graphs/numbered/metis.ts";
import { PAJEK } from "./graphs/numbered/pajek.ts";
import { UCINET } from "./graphs/ucinet/ucinet.ts";

/** Every format. Signatures are tried in this order. */
export const FORMATS = [
  GRAPHML,
  GEXF,
  GML,
  DOT,
  NODE_LINK,
  UCINET,
  MATRIX_MARKET,
  KONECT,
  PAJEK,
  PACE,
  DIMACS,
  ADJACENCY_LIST,
  ADJACENCY_MATRIX,
  METIS,
  SIF,
  EDGE_LIST,
] as const;

export type FormatName = (typeof FORMATS)[number]["name"];

export const FORMAT_NAMES: readonly FormatName[] = FORMATS.map(({ name }) => name).sort();
