"""T(2**a, 2**b) of a 2-connected graph, by the route that is expected to be the quickest.

A small or dense graph takes the recurrence over sets of vertices. Any other gets a plan, from a
tree decomposition or from a sweep. Where the tree decomposition has a dense piece that meets the
rest in a few vertices, the recurrence makes the table of that piece, as one leaf of the plan.
"""

from collections import Counter
from collections.abc import Iterator

from cyclesystems.matroids.graphic import Graphic
from cyclesystems.tutte import orders, subsets, tables
from cyclesystems.tutte.partitions import BELL, WIDEST, Partitions
from cyclesystems.tutte.plans import Part, Planner
from cyclesystems.tutte.values import ring_for

TIME_AN_EDGE = 50
"""The least that a plan takes to make and follow, in microseconds."""
WIDEST_BAG, WIDEST_SWEEP, STARTS = 200, 20, 8
NARROW = 5
"""Pieces meet in at most this many vertices."""
LEAST_DENSE = 9


def evaluate(graph: Graphic, a: int, b: int) -> int:
    classes = subsets.twin_classes(graph)
    partitions = Partitions(graph)
    planner = Planner(partitions, graph.size, graph.rank, a, b)
    dense_time = planner.dense_time(subsets.steps(classes), graph.size)
    ring = ring_for(graph.rank, graph.corank, a, b)
    if dense_time > TIME_AN_EDGE * graph.size:
        plan = planner.best(first_plans(graph, partitions, planner), dense_time)
        if plan and plan.time < dense_time:
            return tables.evaluate(plan, partitions, ring)
    return ring.integer(subsets.table(graph, classes, 0, ring)[b""])


def first_plans(graph: Graphic, partitions: Partitions, planner: Planner) -> Iterator[Part]:
    copies = Counter((min(edge), max(edge)) for edge in graph.ends)
    bundles = {edge: partitions.bundle(*edge, k) for edge, k in copies.items()}
    starts = sorted(range(graph.order), key=lambda v: graph.neighbours[v].bit_count())

    def sweeps(starts: list[int]) -> Iterator[Part]:
        for start in starts:
            if order := orders.sweep(graph.neighbours, start, WIDEST_SWEEP):
                position = {v: i for i, v in enumerate(order)}
                when = {edge: sorted(map(position.__getitem__, edge))[::-1] for edge in bundles}
                yield planner.in_turn(bundles[edge] for edge in sorted(when, key=when.__getitem__))

    # A sweep is the quickest to find, and often good enough for a small graph.
    yield from sweeps(starts[:1])
    if bags := orders.least_fill(orders.neighbours_in(bundles), WIDEST_BAG):
        leaves = _with_dense_pieces(bundles, bags, partitions, planner)
        if len(leaves) > 1:
            yield planner.by_elimination(leaves, [leaf.boundary for leaf in leaves], list(bags))
    yield from sweeps(starts[1:STARTS])


def _with_dense_pieces(
    bundles: dict[tuple[int, int], Part],
    bags: orders.Neighbours,
    partitions: Partitions,
    planner: Planner,
) -> list[Part]:
    """The leaves, with one for all edges of a piece wherever that saves time."""
    if max(map(len, bags.values())) < LEAST_DENSE:
        return list(bundles.values())
    leaves, left = [], dict(bundles)
    for piece in _pieces(bags):
        width = max(len(bags[v] & piece) for v in piece)
        if width >= LEAST_DENSE:
            edges = [(u, v) for u, v in left if u in piece and v in piece]
            ends = [edge for edge in edges for _ in range(left[edge].size)]
            leaf = partitions.dense(ends, planner)
            # Joining its edges one by one would go through the partitions of a bag, many times.
            steps = len(edges) * BELL[min(width + 1, WIDEST)]
            if leaf.time < planner.dense_time(steps, len(ends)):
                leaves.append(leaf)
                for edge in edges:
                    del left[edge]
    return [*leaves, *left.values()]


def _pieces(bags: orders.Neighbours) -> list[set[int]]:
    """The vertices of the subtrees that are left when the tree is cut wherever it is narrow."""
    position = {v: i for i, v in enumerate(bags)}
    pieces: list[set[int]] = []
    piece_of: dict[int, set[int]] = {}
    for v, later in reversed(bags.items()):
        parent = min(later, key=position.__getitem__, default=None)
        if parent is None or len(later) <= min(NARROW, len(bags[parent])):
            pieces.append(set(later))
            piece_of[v] = pieces[-1]
        else:
            piece_of[v] = piece_of[parent]
        piece_of[v].add(v)
    return pieces
