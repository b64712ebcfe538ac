import { groupBy } from "../../base/group_by.ts";
import { Random } from "../../base/random.ts";
import { mirrored } from "../../graph/arcs.ts";
import { connectedComponents } from "../../graph/components.ts";
import type { Adjacency } from "../../graph/graph.ts";

/** Points in a box whose corner is the origin. */
export interface Layout {
  readonly x: Float64Array;
  readonly y: Float64Array;
  width: number;
  height: number;
}

/** The passes over all pairs, and the share of its error that an edge loses in the last one. */
const PASSES = 24, LAST_STEP = 0.05;
/** The margin around a component, in edge lengths. */
const MARGIN = 0.3;
/** The shape that the packing of components aims at. */
const ASPECT = 1.5;

/** The most vertices. The time is quadratic in those of a component, and a larger one would be a blot. */
export const LARGEST = { component: 2500, graph: 15_000 };

export function canLayOut(graph: Adjacency): boolean {
  if (graph.vertexCount > LARGEST.graph) return false;
  const { count, componentOf } = connectedComponents(graph);
  const sizes = new Int32Array(count);
  return componentOf.every((component) => ++sizes[component] <= LARGEST.component);
}

/** The hop counts between all `members` of one component, row by row. */
function hopCounts({ offsets, neighbours }: Adjacency, members: Int32Array): Uint16Array {
  const size = members.length, hops = new Uint16Array(size * size), queue = new Int32Array(size);
  const indexOf = new Int32Array(members[size - 1] - members[0] + 1);
  members.forEach((vertex, index) => indexOf[vertex - members[0]] = index);
  for (let source = 0; source < size; source++) {
    queue[0] = source;
    for (let head = 0, tail = 1; tail < size; head++) {
      const vertex = members[queue[head]], next = hops[source * size + queue[head]] + 1;
      for (let edge = offsets[vertex]; edge < offsets[vertex + 1]; edge++) {
        const other = indexOf[neighbours[edge] - members[0]];
        if (other === source || hops[source * size + other] > 0) continue;
        hops[source * size + other] = next;
        queue[tail++] = other;
      }
    }
  }
  return hops;
}

/** Stress minimisation by stochastic gradient descent: pair after pair moves toward its hop count. */
function relax(hops: Uint16Array, { x, y }: Layout, random: Random): void {
  const size = x.length, longest = hops.reduce((most, count) => Math.max(most, count), 1);
  const order = Int32Array.from(x.keys()), firstStep = longest ** 2;
  for (let pass = 0; pass < PASSES; pass++) {
    const step = firstStep * (LAST_STEP / firstStep) ** (pass / (PASSES - 1));
    const shares = Float64Array.from(
      { length: longest + 1 },
      (_, count) => Math.min(1, step / count ** 2) / 2,
    );
    random.shuffle(order);
    for (const a of order) {
      for (let i = random.below(size), left = size >> 1; left > 0; left--, i = (i + 1) % size) {
        const b = order[i], count = hops[a * size + b], dx = x[a] - x[b], dy = y[a] - y[b];
        const move = shares[count] * (1 - count / (Math.sqrt(dx * dx + dy * dy) + 1e-9));
        x[a] -= move * dx, y[a] -= move * dy;
        x[b] += move * dx, y[b] += move * dy;
      }
    }
  }
}

/** Turns the points so that their long axis is level, and fits the box around them. */
function level(layout: Layout): void {
  const { x, y } = layout;
  const [meanX, meanY] = [x, y].map((axis) => axis.reduce((a, b) => a + b) / axis.length);
  let stretch = 0, shear = 0;
  x.forEach((_, i) => {
    stretch += (x[i] - meanX) ** 2 - (y[i] - meanY) ** 2;
    shear += 2 * (x[i] - meanX) * (y[i] - meanY);
  });
  const angle = Math.atan2(shear, stretch) / 2, cos = Math.cos(angle), sin = Math.sin(angle);
  x.forEach((_, i) => [x[i], y[i]] = [cos * x[i] + sin * y[i], cos * y[i] - sin * x[i]]);
  [layout.width, layout.height] = [x, y].map((axis) => {
    const least = Math.min(...axis);
    axis.forEach((value, i) => axis[i] = value - least + MARGIN);
    return Math.max(...axis) + MARGIN;
  });
}

function layOutComponent(graph: Adjacency, members: Int32Array, random: Random): Layout {
  const [x, y] = [0, 1].map(() => Float64Array.from(members, () => random.fraction()));
  const layout = { x, y, width: 0, height: 0 };
  relax(hopCounts(graph, members), layout, random);
  level(layout);
  return layout;
}

/** Places the vertices, with edges about 1 long and components in rows. Time is quadratic. */
export function layOut(given: Adjacency): Layout {
  const graph = given.incoming ? mirrored(given) : given;
  const { count, componentOf } = connectedComponents(graph), random = new Random(1);
  const membersOf = groupBy(componentOf, count);
  const parts = Array.from({ length: count }, (_, component) => {
    const members = membersOf(component);
    return { members, ...layOutComponent(graph, members, random) };
  }).sort((a, b) => b.height - a.height);
  const area = parts.reduce((sum, { width, height }) => sum + width * height, 0);
  const rowWidth = Math.max(Math.sqrt(ASPECT * area), ...parts.map(({ width }) => width));

  const [x, y] = [0, 1].map(() => new Float64Array(graph.vertexCount));
  const whole = { x, y, width: 0, height: 0 };
  let left = 0, top = 0;
  for (const part of parts) {
    if (left + part.width > rowWidth) [left, top] = [0, whole.height];
    part.members.forEach((vertex, i) =>
      [x[vertex], y[vertex]] = [left + part.x[i], top + part.y[i]]
    );
    left += part.width;
    whole.width = Math.max(whole.width, left);
    whole.height = Math.max(whole.height, top + part.height);
  }
  return whole;
}
