import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { byFallingCentrality, CENTRALITY_NAMES } from "../../lib/algorithms/baselines/rankings.ts";
import { Random } from "../../lib/base/random.ts";
import { readGraph } from "../../lib/formats/read_graph.ts";
import { coreNumbers } from "../../lib/graph/core_numbers.ts";
import { createGraph } from "../../lib/graph/create_graph.ts";
import { labelsOf } from "../../lib/graph/find_vertices.ts";
import { weightAt } from "../../lib/graph/graph.ts";
import { createInstance } from "../../lib/model/instance.ts";
import { verify } from "../../lib/model/outcomes/verify.ts";
import { evaluate } from "../../lib/solver/evaluate.ts";
import { generalInstance } from "../support/general.ts";
import { socialGraph } from "../support/large_graphs.ts";
import { arcsOf, verticesOf } from "../support/naive.ts";
import { canRun, PYTHON, shellTest } from "../support/shell.ts";
import { solveHere } from "../support/solo.ts";
import { projectPath } from "../support/system.ts";

const NETWORKX = `import json, networkx as nx
for directed, n, arcs in json.load(open("graphs.json")):
    g = nx.DiGraph() if directed else nx.Graph()
    g.add_nodes_from(range(n)); g.add_weighted_edges_from(arcs)
    ranks = nx.pagerank(g.reverse() if directed else g)
    scores = [dict(g.out_degree if directed else g.degree), nx.core_number(g), nx.betweenness_centrality(g), ranks]
    print(json.dumps([[one[v] for v in range(n)] for one in scores]))`;

shellTest("the rankings are those of networkx on the fixtures", async (run, folder) => {
  const files = [
    "karate.txt",
    "les_miserables.csv",
    "florentine_families.graphml",
    "heavy_tailed.dimacs",
    "friendships.csv",
  ];
  const graphs = await Promise.all([
    ...files.map((file) => readGraph(projectPath(`fixtures/${file}`))),
    ...[{ weighted: true }, { directed: true }, { directed: true, weighted: true }]
      .map((options) => readGraph(projectPath("fixtures/les_miserables.csv"), options)),
  ]);
  const lists = graphs.map((graph) => [
    !!graph.isDirected,
    graph.vertexCount,
    arcsOf(graph).map(([tail, head], arc) => [tail, head, weightAt(graph, arc)]),
  ]);
  Deno.writeTextFileSync(`${folder}/graphs.json`, JSON.stringify(lists));
  const { stdout, stderr } = await run(`${PYTHON} -c '${NETWORKX}'`);
  const answers = stdout.trim().split("\n");
  assertEquals(answers.length, graphs.length, stderr);
  answers.forEach((line, i) =>
    CENTRALITY_NAMES.forEach((name, which) => {
      const scores: number[] = JSON.parse(line)[which], falling = scores.toSorted((a, b) => b - a);
      byFallingCentrality(name, graphs[i]).forEach((vertex, place) =>
        assertAlmostEquals(
          scores[vertex],
          falling[place],
          1e-7 * falling[place],
          `${name} on graph ${i}`,
        )
      );
    })
  );
}, () => canRun(`${PYTHON} -c 'import networkx, scipy'`));

Deno.test("a core number is the largest k whose peeling leaves the vertex", () => {
  const random = new Random(1);
  for (let trial = 0; trial < 200; trial++) {
    const { graph } = generalInstance(random, 20), naive = verticesOf(graph).fill(0);
    const arcs = arcsOf(graph), ends = graph.incoming ? [0, 1] : [0];
    for (let k = 1, left = verticesOf(graph); left.length > 0;) {
      const inside = arcs.filter(([u, v]) => left.includes(u) && left.includes(v));
      const kept = left.filter((v) =>
        inside.filter((arc) => ends.some((end) => arc[end] === v)).length >= k
      );
      if (kept.length === left.length) {
        for (const vertex of left) naive[vertex] = k;
        k++;
      }
      left = kept;
    }
    assertEquals([...coreNumbers(graph)], naive);
  }
});

Deno.test("as an algorithm, a baseline takes the shortest start of its ranking that meets a coverage", async () => {
  const graph = socialGraph(200), ranking = labelsOf(graph, byFallingCentrality("pagerank", graph));
  const groups = verticesOf(graph).map((v) => [v, v % 3] as const);
  for (
    const options of [{}, { coverage: 0.5 }, { deadline: 2 }, { coverage: 0.5, groups, fair: true }]
  ) {
    const instance = createInstance(graph, options);
    const { targetSet, size } = await solveHere(instance, { algorithm: "pagerank" });
    assertEquals(new Set(targetSet), new Set(ranking.slice(0, size)));
    assert(!verify(instance, ranking.slice(0, size - 1)).valid);
  }
  const uncertain = createInstance(graph, { coverage: 0.5, acceptance: 0.8 });
  const { reward } = verify(
    uncertain,
    (await solveHere(uncertain, { algorithm: "pagerank" })).targetSet,
  );
  assert(reward >= 100 && reward < 112, `${reward}`);
});

Deno.test("the baselines of evaluate keep the cost and the constraints, and equal their algorithms", async () => {
  const graph = socialGraph(60), options = { cost: "degree", require: [50], forbid: [0, 1] };
  const [own, ...baselines] = await evaluate(createInstance(graph, options), [[2, 3]], {
    baselines: true,
    scenarios: 50,
  });
  assertEquals(baselines.map(({ baseline }) => baseline), [
    ...CENTRALITY_NAMES,
    "friend",
    "random",
  ]);
  const instance = createInstance(graph, { ...options, budget: own.cost });
  for (const { baseline, budget, cost, expected } of baselines) {
    assert(budget === own.cost && cost <= own.cost && cost > own.cost - 2);
    const { reward } = await solveHere(instance, { algorithm: baseline });
    if (expected.scenarios === 1) assertEquals(expected.reward, reward);
  }
});

Deno.test("the random baselines are means over draws, and a random friend is mostly the hub", async () => {
  const star = createInstance(createGraph([1, 2, 3, 4].map((leaf) => [0, leaf])));
  const [friend, random] = (await evaluate(star, [[0]], { baselines: true, scenarios: 4000 }))
    .slice(-2);
  assertAlmostEquals(friend.expected.reward, 0.8 * 5 + 0.2, 0.1);
  assertAlmostEquals(random.expected.reward, 0.2 * 5 + 0.8, 0.1);
});
