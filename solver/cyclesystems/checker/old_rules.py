"""The rules that are no longer written: `delete`, `collapse`, `split` and `four-connected`.

Stored certificates use them, so they are still checked. See docs/certificates.md.
"""

import networkx as nx

from cyclesystems.checker.core_rule import as_listed, claimed_graph
from cyclesystems.checker.goals import Goal, Reduction, require
from cyclesystems.checker.steps import Unchecked
from cyclesystems.matroids.representation import Binary


def _delete(goal: Goal, step: Unchecked) -> list[Goal]:
    (e,) = goal.find([step.get("element")], "the deleted element")
    require(goal.names[e] in goal.exposed, "the deleted element need not be exposed")
    return [goal.minor([], goal.matroid.complement([e]), goal.exposed)]


def _summand(goal: Goal, side: list[int], marker: object) -> tuple[Goal, int]:
    """The matroid with one side of a 2-separation replaced by a marker, which comes last."""
    matroid, rest = goal.matroid.shadow, goal.matroid.complement(side)
    (p,) = goal.find([marker], "the marker")
    require(p in side, "the marker is not on the side that it stands for")
    require(goal.is_connected(), "the matroid is not connected")
    shared = matroid.rank_of(side) + matroid.rank_of(rest) - matroid.rank
    require(shared == 1, "the side does not give a 2-separation")
    # The two spans share one vector: the part in `rest` of any circuit that meets both sides.
    basis, inside = matroid.greedy(rest + side), set(rest)
    for circuit in matroid.fundamental(basis, sorted(set(side).difference(basis))):
        vector = 0
        for e in inside.intersection(circuit):
            vector ^= matroid.columns[e]
        if vector:
            break
    columns = [matroid.columns[e] for e in rest]
    exposed = goal.exposed.intersection(goal.names[e] for e in rest if matroid.columns[e] != vector)
    return Goal(Binary([*columns, vector]), [goal.names[e] for e in (*rest, p)], exposed), len(rest)


def _collapse(goal: Goal, step: Unchecked) -> list[Goal]:
    return [_summand(goal, goal.find(step.get("side"), "the side"), step.get("marker"))[0]]


def _split(goal: Goal, step: Unchecked) -> list[Goal]:
    side = goal.find(step.get("side"), "the side")
    near, p = _summand(goal, side, step.get("marker"))
    far, q = _summand(goal, goal.matroid.complement(side), step.get("other_marker"))
    # Earlier demands carry over only when the near side is a single bridge of the separation.
    if len(near.matroid.minor([p], range(p)).components()) > 1:
        near.exposed = set()
    near.exposed.add(near.names[p])
    far.exposed = {far.names[q]}
    return [near, far]


def check_four_connected(goal: Goal, step: Unchecked) -> None:
    goal = as_listed(goal, step)
    graph = claimed_graph(goal.matroid.shadow, step.get("graph"), 4)
    require(not nx.is_planar(graph), "the graph is planar")
    for v, around in graph.adjacency():
        spokes = {goal.names[edge["element"]] for edge in around.values()}
        require(len(around) < len(graph) - 1 or spokes & goal.exposed, f"{v} is an apex")


OLD_REDUCTIONS: dict[str, Reduction] = {"delete": _delete, "collapse": _collapse, "split": _split}
