"""Solves a networkx graph or a pandas edge list with tss, which must be on the PATH."""

import json
import subprocess
import tempfile

import networkx as nx
import pandas as pd


def tss(*words, stdin=None):
    """The JSON of one command. If it fails, its one line of error is on stderr."""
    command = ["tss", *words, "--json", "--quiet"]
    return subprocess.run(command, input=stdin, stdout=subprocess.PIPE, text=True, check=True).stdout


def cascade(graph, threshold="majority", seconds=1):
    """A row for each node. Round 0 marks the targets. Edge weights are not used."""
    nodes = list(graph)
    number = {node: i for i, node in enumerate(nodes)}  # Any hashable node comes back as it was.
    links = [{"source": number[u], "target": number[v]} for u, v in graph.edges()]
    with tempfile.NamedTemporaryFile("w", suffix=".json") as file:
        json.dump({"nodes": [{"id": i} for i in number.values()], "links": links}, file)
        file.flush()
        instance = ["--threshold", threshold] + (["--directed"] if graph.is_directed() else [])
        solution = tss("solve", file.name, "--time", str(seconds), *instance)
        spread = json.loads(tss("spread", file.name, "-", *instance, stdin=solution))
    frame = pd.DataFrame(spread["vertices"])
    frame.insert(0, "node", [nodes[int(label)] for label in frame.pop("label")])
    return frame


if __name__ == "__main__":
    club = cascade(nx.karate_club_graph())
    print(club[club["round"] == 0])

    calls = pd.DataFrame({"caller": ["ann", "ann", "bo"], "callee": ["bo", "cy", "dee"]})
    print(cascade(nx.from_pandas_edgelist(calls, "caller", "callee", create_using=nx.DiGraph)))
