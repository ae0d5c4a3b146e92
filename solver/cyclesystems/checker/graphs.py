"""The facts about graphs that certificates claim, by routes that the search does not take."""

from itertools import combinations
from random import Random
from typing import Any

from cyclesystems.checker.goals import listed, numbers, require
from cyclesystems.clock import tick
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.representation import Binary


def read_graph(value: Any) -> Graphic:
    edges = listed(value, "'graph'")
    ends = [numbers(edge, 2 * len(edges), "an edge") for edge in edges]
    require({*map(len, ends)} == {2}, "the graph has the wrong edges")
    return Graphic.on_edges((u, v) for u, v in ends)


def require_same(graph: Graphic, matroid: Binary) -> None:
    require(graph.size == matroid.size, "the graph has the wrong edges")
    circuits = matroid.fundamental_circuits(matroid.basis)
    require(
        graph.rank == matroid.rank
        and all(graph.sums_to_zero([e, *rest]) for e, rest in circuits.items()),
        "the graph does not have the matroid that the reductions lead to",
    )


def is_planar(graph: Graphic) -> bool:
    import networkx as nx

    return nx.is_planar(nx.Graph(graph.ends))


def is_connected(graph: Graphic, k: int) -> bool:
    """Is it k-connected? In any order of the vertices, take the first one that a smaller cut parts
    from an earlier one. It is among the first k, or the cut parts it from all earlier ones."""
    adjacent = [{v for v, _ in arcs} for arcs in graph.incident]
    if graph.order <= k:
        return False
    # A random order keeps the paths short; with hubs early, they end there and do not fan out.
    random = Random(0)
    order = sorted(range(graph.order), key=lambda v: random.random() / (1 + len(adjacent[v])))
    for u, v in combinations(order[:k], 2):
        if v not in adjacent[u] and not _has_fan(adjacent, u, adjacent[v], k):
            return False
    earlier = set(order[:k])
    for v in order[k:]:
        if not _has_fan(adjacent, v, earlier, k):
            return False
        earlier.add(v)
    return True


def _has_fan(adjacent: list[set[int]], source: int, targets: set[int], k: int) -> bool:
    """Do k paths lead from the source to targets, with nothing but the source in common?

    This is a flow in which vertex v is entered at the node ~v, and left at the node v.
    """
    sink = len(adjacent)
    flow: dict[int, set[int]] = {}  # for each node, the nodes that send it a unit
    for _ in range(k):
        tick()
        came, queue = {source: source}, [source]
        for node in queue:
            if node >= 0:
                ahead = [~v for v in adjacent[node]]
            else:
                ahead = [sink if ~node in targets else ~node]
            ahead = [other for other in ahead if node not in flow.get(other, ())]
            for other in (*ahead, *flow.get(node, ())):
                if other not in came:
                    came[other] = node
                    queue.append(other)
            if sink in came:
                break
        else:
            return False
        node = sink
        while node != source:
            if node in flow.get(came[node], ()):
                flow[came[node]].remove(node)
            else:
                flow.setdefault(node, set()).add(came[node])
            node = came[node]
    return True
