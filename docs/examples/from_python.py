"""tss from Python: copy this file, and import it. The program `tss` must be on the PATH.

    from from_python import evaluate, solve

    model = {"acceptance": 0.9, "group": "school"}
    chosen = solve(ties, people, budget=250, fair=True, **model)
    evaluate(ties, chosen.targets["vertex"], people, baselines=True, html="page.html", **model)

A graph is a networkx graph, or a data frame whose first two columns are the ends of the edges. A table of
vertices has their labels in a column or in its index. Each further keyword
is a flag of tss, with _ for -. `cost="column:price"` and `group="school"` name attributes of the nodes or
columns of that table. `weight` names the attribute or column of the edges that holds their weights.
`require`, `forbid` and `start` take lists of labels, and `costs`, `rewards` and `thresholds` mappings.
"""

from __future__ import annotations

import json
import subprocess
import tempfile
from collections.abc import Hashable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Union

import networkx as nx
import pandas as pd

Graph = Union[nx.Graph, pd.DataFrame]
Json = dict[str, Any]


class TssError(Exception):
    """The one line in which tss says what is wrong."""


@dataclass(frozen=True)
class Solution:
    """A row for each target and for each group, and the other fields of `tss solve --json`."""

    targets: pd.DataFrame
    groups: pd.DataFrame
    figures: Json


@dataclass(frozen=True)
class Evaluation:
    """A row for each set under each choice of errors, and one for each of those and each group."""

    sets: pd.DataFrame
    groups: pd.DataFrame


def solve(graph: Graph, vertices: pd.DataFrame | None = None, **flags: Any) -> Solution:
    """The best set that tss finds. The targets come with their attributes."""
    with _instance(graph, vertices, flags) as instance:
        figures = instance.run("solve")
        targets = instance.labels_of(figures.pop("targetSet"))
        rows = [{**instance.nodes[label], "vertex": label} for label in targets]
        columns = ["vertex", *dict.fromkeys(key for row in rows for key in row if key != "vertex")]
        groups = instance.groups_of(figures.pop("groups", []))
        return Solution(pd.DataFrame(rows, columns=columns), pd.DataFrame(groups), figures)


def evaluate(
    graph: Graph,
    sets: Iterable[Hashable] | Mapping[str, Iterable[Hashable]],
    vertices: pd.DataFrame | None = None,
    **flags: Any,
) -> Evaluation:
    """What one set of labels reaches, or each of several named ones."""
    named = sets if isinstance(sets, Mapping) else {"chosen": sets}
    with _instance(graph, vertices, flags) as instance:
        names = {instance.write_set(f"{name}".replace("/", " "), one): name for name, one in named.items()}
        rows, groups = [], []
        for row in instance.run("evaluate", *names)["rows"]:
            row["set"] = row["set"] if "baseline" in row else names[row["set"]]
            keys = ["set", "budget", "acceptance", "noise", "transmission"]
            place = {key: row[key] for key in keys if key in row}
            groups += [{**place, **group} for group in instance.groups_of(row.pop("groups", []))]
            rows.append(_flat(row))
        return Evaluation(pd.DataFrame(rows), pd.DataFrame(groups))


def tradeoff(graph: Graph, vertices: pd.DataFrame | None = None, **flags: Any) -> pd.DataFrame:
    """A row for each point of the curve of cost and reach. `targetSet` holds its labels."""
    with _instance(graph, vertices, flags) as instance:
        points = instance.run("tradeoff")["points"]
        return pd.DataFrame([{**_flat(p), "targetSet": instance.labels_of(p["targetSet"])} for p in points])


def cascade(graph: Graph, threshold: str = "majority", seconds: float = 1) -> pd.DataFrame:
    """A row for each node, with its round in the cascade of a smallest set. Round 0 marks the targets."""
    targets = solve(graph, threshold=threshold, time=seconds).targets["vertex"]
    with _instance(graph, None, {"threshold": threshold}) as instance:
        frame = pd.DataFrame(instance.run("spread", instance.write_set("chosen", targets))["vertices"])
        frame.insert(0, "node", instance.labels_of(frame.pop("label")))
        return frame


def _flat(row: Json) -> Json:
    return {**{key: value for key, value in row.items() if key != "expected"}, **row.get("expected", {})}


def _is_missing(value: Any) -> bool:
    return pd.api.types.is_scalar(value) and bool(pd.isna(value))


def _text(value: Any) -> str:
    """A value as tss reads it. pandas turns whole numbers into floats in a column that has gaps."""
    return str(int(value) if isinstance(value, float) and value.is_integer() else value).strip()


def _network(graph: Graph, vertices: pd.DataFrame | None, weight: str | None) -> tuple[dict, list]:
    """The attributes of each vertex by its label, and the edges as triples with their weights."""
    if isinstance(graph, pd.DataFrame):
        if weight is not None and weight not in graph:
            raise TssError(f"the edges have no column {weight!r}")
        tails, heads = graph.iloc[:, 0], graph.iloc[:, 1]
        if tails.isna().any() or heads.isna().any():
            raise TssError("an edge lacks one of its ends; drop those rows")
        edges = list(zip(tails, heads, [1] * len(graph) if weight is None else graph[weight]))
        nodes: dict = {end: {} for edge in edges for end in edge[:2]}
    else:
        edges = [(u, v, 1 if weight is None else data.get(weight)) for u, v, data in graph.edges(data=True)]
        nodes = {label: dict(data) for label, data in graph.nodes(data=True)}
    if vertices is not None:
        candidates = [*(vertices[name] for name in vertices), vertices.index]
        labels = max(candidates, key=lambda values: len(nodes.keys() & set(filter(pd.api.types.is_hashable, values))))
        if nodes and not nodes.keys() & set(labels):
            raise TssError(f"no column of the vertices holds labels of the graph, such as {next(iter(nodes))!r}")
        for label, row in zip(labels, vertices.to_dict("records")):
            if not _is_missing(label):
                nodes.setdefault(label, {}).update(row)
    return nodes, edges


class _Instance:
    """A graph and its flags as files in a folder, in which tss runs."""

    def __init__(self, folder: Path, graph: Graph, vertices: pd.DataFrame | None, flags: Json) -> None:
        flags = {name: value for name, value in flags.items() if value is not None and value is not False}
        if "weight" in flags or flags.get("weighted"):
            flags = {"weight": "weight", **flags, "weighted": True}
        if isinstance(graph, nx.Graph) and graph.is_directed():
            flags["directed"] = True
        self.folder = folder
        self.nodes, edges = _network(graph, vertices, flags.pop("weight", None))
        # tss sees the labels as text, or their numbers if that would not tell them apart.
        texts = [_text(label) for label in self.nodes]
        if len(set(texts) - {""}) < len(texts):
            texts = [f"{number}" for number in range(len(texts))]
        self.names = dict(zip(self.nodes, texts))
        self.labels = dict(zip(texts, self.nodes))
        values = (row[flags["group"]] for row in self.nodes.values() if flags.get("group") in row)
        self.groups = {_text(value): value for value in values}
        self._write_graph(edges, flags)
        self.words = [self._word(name, value) for name, value in flags.items()]

    def _write_graph(self, edges: list, flags: Json) -> None:
        nodes = [
            {**{f"{key}": _text(v) for key, v in row.items() if not _is_missing(v)}, "id": self.names[label]}
            for label, row in self.nodes.items()
        ]
        links = [{"source": self.names[u], "target": self.names[v]} for u, v, _ in edges]
        if "weighted" in flags:
            links = [{**link, "weight": _text(edge[2])} for link, edge in zip(links, edges)]
        directed = "directed" in flags or "reversed" in flags
        (self.folder / "the network").write_text(json.dumps({"directed": directed, "nodes": nodes, "links": links}))

    def _word(self, name: str, value: Any) -> str:
        if name in ("require", "forbid", "start"):
            value = self.write_set(f"{name}.json", value)
        elif name in ("costs", "rewards", "thresholds"):
            if isinstance(value, str):
                raise TssError(f'{name} takes a mapping; for a column, give {name[:-1]}="column:{value}"')
            pairs = {self._name_of(label): float(amount) for label, amount in dict(value).items()}
            value = self.folder / f"{name}.json"
            value.write_text(json.dumps(pairs))
        elif name in ("html", "output", "trace"):
            value = Path(value).absolute()
        return f"--{name.replace('_', '-')}" + ("" if value is True else f"={value}")

    def _name_of(self, label: Hashable) -> str:
        if label not in self.names:
            raise TssError(f"the graph has no vertex {label!r}")
        return self.names[label]

    def write_set(self, name: str, labels: Iterable[Hashable]) -> str:
        if isinstance(labels, pd.DataFrame) and "vertex" in labels:
            labels = labels["vertex"]
        (self.folder / name).write_text(json.dumps({"targetSet": [self._name_of(label) for label in labels]}))
        return name

    def labels_of(self, names: Iterable[str]) -> list[Hashable]:
        return [self.labels[name] for name in names]

    def groups_of(self, groups: list[Json]) -> list[Json]:
        return [{**row, "group": self.groups.get(row["group"], row["group"])} for row in groups]

    def run(self, command: str, *operands: str) -> Json:
        words = ["tss", command, *self.words, "--json", "--quiet", "--", "the network", *operands]
        done = subprocess.run(words, cwd=self.folder, stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8")
        if done.returncode != 0:
            raise TssError(done.stderr.strip().removeprefix("tss: ") or f"tss ended with {done.returncode}")
        return json.loads(done.stdout)


@contextmanager
def _instance(graph: Graph, vertices: pd.DataFrame | None, flags: Json) -> Iterator[_Instance]:
    with tempfile.TemporaryDirectory(prefix="tss-") as folder:
        yield _Instance(Path(folder), graph, vertices, flags)


if __name__ == "__main__":
    club = solve(nx.karate_club_graph(), budget=2, group="club", fair=True)
    print(club.targets, club.groups, sep="\n")
