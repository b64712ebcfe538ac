import { assertEquals } from "@std/assert";
import { canRun, PYTHON, shellTest } from "../support/shell.ts";
import { projectPath } from "../support/system.ts";

const SCRIPT = `
import networkx as nx, pandas as pd
from from_python import TssError, cascade, evaluate, solve, tradeoff

star = nx.Graph([("=a", (1, 2)), ("=a", 7), ("=a", "7")])
star.add_node("alone")
print(cascade(star, "strict-majority")[["node", "round"]].values.tolist())

ties = pd.DataFrame({"who": [1, 1, 4, 4], "whom": [2, 3, 5, 6], "calls": [1, 9, 1, 1]})
people = pd.DataFrame({"id": range(1, 8), "team": [10, 10, 10, 20, 20, 20, None], "price": [9, 1, 2, 1, 1, 1, 1]})
model = {"weight": "calls", "cost": "column:price", "group": "team"}
chosen = solve(ties, people, budget=3, fair=True, forbid=[5, 6], **model)
print(chosen.targets["vertex"].tolist(), chosen.groups["group"].tolist(), chosen.figures["leastShare"])

rows = evaluate(ties, {"ours": [3, 4], "-x": [2]}, people.set_index("id"), baselines=True, acceptance=1, **model)
print(rows.sets["set"].tolist()[:3], rows.sets["reward"].tolist()[:2], len(rows.groups))
print(tradeoff(nx.DiGraph([("a", "b")]), costs={"a": 2.5}, no_self_activation=True, iterations=5)["targetSet"].tolist()[-1])
try:
    solve(ties, people, budget=1, group="school")
except TssError as error:
    print(error)
`;

shellTest(
  "the Python module takes graphs and tables, and gives any label back as it was",
  async (run, folder) => {
    Deno.copyFileSync(projectPath("docs/examples/from_python.py"), `${folder}/from_python.py`);
    Deno.writeTextFileSync(`${folder}/try.py`, SCRIPT);
    const { stdout, stderr } = await run(`${PYTHON} from_python.py | wc -l; ${PYTHON} try.py`);
    assertEquals((stdout + stderr).trim().split("\n"), [
      "6",
      "[['=a', 0], [(1, 2), 1], [7, 1], ['7', 1], ['alone', 0]]",
      "[3, 4] [10.0, 20.0, nan] 1",
      "['ours', '-x', 'degree'] [7.0, 2.0] 42",
      "['a']",
      'the network: no column is named "school"; the vertices have "team", "price"',
    ]);
  },
  () => canRun(`${PYTHON} -c 'import networkx, pandas'`),
);
