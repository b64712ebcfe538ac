"""Writes three families of graphs into the folder `instances`, and prints their table for `tss bench`."""

import random
from pathlib import Path

import networkx as nx

FAMILIES = {
    "uniform": lambda n: nx.gnm_random_graph(n, 4 * n, seed=1),
    "heavy-tailed": lambda n: nx.barabasi_albert_graph(n, 4, seed=1),
    "small-world": lambda n: nx.watts_strogatz_graph(n, 8, 0.1, seed=1),
}

random.seed(1)
Path("instances").mkdir(exist_ok=True)
print("graph,thresholds,family,parameter")
for family, generate in FAMILIES.items():
    for size in (250, 500, 1000, 2000):
        graph, stem = generate(size), f"instances/{family}-{size}"
        nx.write_edgelist(graph, f"{stem}.txt", data=False)
        rows = (f"{vertex},{random.randint(1, degree)}\n" for vertex, degree in graph.degree if degree > 0)
        Path(f"{stem}.csv").write_text("vertex,threshold\n" + "".join(rows))
        print(f"{stem}.txt,{stem}.csv,{family},{size}")
