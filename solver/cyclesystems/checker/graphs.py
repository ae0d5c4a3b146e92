"""The facts about graphs that certificates claim, by routes that the search does not take."""

from itertools import combinations
from random import Random

from cyclesystems.checker.goals import listed, numbers, require
from cyclesystems.clock import tick
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.representation import Binary


def read_ends(value: object) -> list[tuple[int, int]]:
    """The ends of each edge, as the certificate numbers them."""
    edges = listed(value, "'graph'")
    ends = [numbers(edge, 2 * len(edges), "an edge") for edge in edges]
    require({*map(len, ends)} == {2}, "the graph has the wrong edges")
    return [(u, v) for u, v in ends]


def read_graph(value: object) -> Graphic:
    return Graphic.on_edges(read_ends(value))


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
    entrances = [[~v for v in around] for around in adjacent]
    if graph.order <= k:
        return False
    # A random order keeps the paths short; with hubs early, they end there and do not fan out.
    random = Random(0)
    order = sorted(range(graph.order), key=lambda v: random.random() / (1 + len(adjacent[v])))
    for u, v in combinations(order[:k], 2):
        if v not in adjacent[u] and not _has_fan(entrances, u, adjacent[v], k):
            return False
    earlier = set(order[:k])
    for v in order[k:]:
        if not _has_fan(entrances, v, earlier, k):
            return False
        earlier.add(v)
    return True


def _has_fan(entrances: list[list[int]], source: int, targets: set[int], k: int) -> bool:
    """Do k paths lead from the source to targets, with nothing but the source in common?

    This is a flow in which vertex v is entered at the node ~v, and left at the node v. At most one
    unit passes from ~v to v or, if v is a target, ends at ~v.
    """
    sender: dict[int, int] = {}  # for each node that gets a unit, the node that sends it
    for _ in range(k):
        tick()
        came, queue = {source: source, ~source: source}, [source]
        for node in queue:
            if node >= 0:
                ahead = [*entrances[node], ~node] if node in sender else entrances[node]
            elif node in sender:
                ahead = [sender[node]]
            elif ~node in targets:
                break
            else:
                ahead = [~node]
            for other in ahead:
                if other not in came:
                    came[other] = node
                    queue.append(other)
        else:
            return False
        while node != source:
            if sender.get(came[node]) == node:
                del sender[came[node]]
            else:
                sender[node] = came[node]
            node = came[node]
    return True
