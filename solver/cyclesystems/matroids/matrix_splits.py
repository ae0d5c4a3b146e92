"""The 2-separations of a binary matrix, as splits of its fundamental graph.

The *fundamental graph* joins each element outside a basis to the rest of its fundamental circuit.
Its induced subgraphs are minors. The 2-separations are its *splits*: the cuts whose edges form a
complete bipartite graph, with two or more vertices on each side. See W. H. Cunningham,
"Decomposition of directed graphs", SIAM J. Algebraic Discrete Methods 3 (1982).

Sort the vertices into layers by their distance from a root, and take the side of a split that
avoids the root. Its *border*, the vertices with an edge across, all have the same neighbours on the
other side. So the border lies in one layer, and the rest of the side is deeper. That rest consists
of whole *branches*, the components of the deeper layers, and only of ones that hang from the border
alone. To find the borders in a layer, start with all of it as one class. Divide a class whenever
its members differ in a neighbour outside the branches that hang from it alone. This never parts a
border, and each class that is left is one.

In the first layer this would only find the side of all vertices but the root. So one neighbour of
the root is kept out, and the splits that part it from the root are sought separately.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from cyclesystems.bits import lowest, mask_of, members, transpose
from cyclesystems.clock import report, tick
from cyclesystems.matroids.representation import Binary, merged


class FundamentalGraph:
    """Sets of vertices are masks."""

    def __init__(self, neighbours: dict[int, int], basis: int) -> None:
        self.neighbours, self.basis = neighbours, basis
        self.vertices = mask_of(neighbours)

    @staticmethod
    def of(matroid: Binary) -> FundamentalGraph:
        outside = [0] * matroid.size
        for e in matroid.complement(matroid.basis):
            outside[e] = matroid.standard[e]
        rows = [0] * matroid.size
        for b, row in zip(matroid.basis, transpose(outside, matroid.rank), strict=True):
            rows[b] = row
        columns = transpose(rows, matroid.size)
        neighbours = {e: rows[e] | columns[e] for e in range(matroid.size)}
        return FundamentalGraph(neighbours, mask_of(matroid.basis))

    def induced(self, vertices: int) -> FundamentalGraph:
        neighbours = {v: self.neighbours[v] & vertices for v in members(vertices)}
        return FundamentalGraph(neighbours, self.basis & vertices)

    def add(self, e: int, circuit: int) -> None:
        """A new element outside the basis, with the rest of its fundamental circuit."""
        self.vertices |= 1 << e
        self.neighbours[e] = circuit
        for b in members(circuit):
            self.neighbours[b] |= 1 << e

    def exchange(self, entering: int, leaving: int) -> None:
        """Change the basis. The two elements are adjacent."""
        neighbours, both = self.neighbours, 1 << entering | 1 << leaving
        circuit, cocircuit = neighbours[entering] & ~both, neighbours[leaving] & ~both
        for own, other in (circuit, cocircuit), (cocircuit, circuit):
            change = other | both
            for v in members(own):
                neighbours[v] ^= change
        neighbours[entering] = cocircuit | 1 << leaving
        neighbours[leaving] = circuit | 1 << entering
        self.basis ^= both

    def around(self, vertices: int) -> int:
        """All their neighbours."""
        found, neighbours = 0, self.neighbours
        while vertices:
            v = vertices.bit_length() - 1
            vertices ^= 1 << v
            found |= neighbours[v]
        return found

    def layers(self, root: int, within: int) -> list[int]:
        layers = [1 << root]
        while (within := within & ~layers[-1]) and (layer := self.around(layers[-1]) & within):
            layers.append(layer)
        return layers


class Split(NamedTuple):
    side: int
    inner: int
    """A vertex of the side's border. In what is left, it stands for the side."""
    outer: int
    """A neighbour of `inner` off the side. With the side, it stands for all the rest."""


class _Branch(NamedTuple):
    vertices: int
    hangs_from: int


class _Class(NamedTuple):
    border: int
    hanging: int
    """The vertices of the branches that hang from it alone."""
    unsorted: int
    """The members that have gained a neighbour outside those since the class was made."""


def split_at_separations(matroid: Binary, markers: Iterator[int]) -> list[tuple[Binary, list[int]]]:
    """The circuits, bonds and 3-connected parts of a connected matroid, with their elements."""
    graph = FundamentalGraph.of(matroid)
    found: list[tuple[Binary, list[int]]] = []
    for within, stands_for in parts(graph, graph.vertices, markers):
        report(f"decomposing: {len(found):,} parts")
        vertices = members(within)
        columns = [
            1 << e if graph.basis >> e & 1 else graph.neighbours[e] & within for e in vertices
        ]
        found.append((Binary(columns), [stands_for.get(e, e) for e in vertices]))
    return found


def parts(
    graph: FundamentalGraph, whole: int, markers: Iterator[int]
) -> Iterator[tuple[int, dict[int, int]]]:
    """The vertices of each part of a connected subgraph, and the markers that some stand for."""
    stack: list[tuple[int, dict[int, int]]] = [(whole, {})]
    while stack:
        before, stands_for = stack.pop()
        within = before
        if 1 not in ((within & graph.basis).bit_count(), (within & ~graph.basis).bit_count()):
            for side, inner, outer in _splits(graph, within):
                own = {v: stands_for.pop(v) for v in members(side) if v in stands_for}
                own[outer] = stands_for[inner] = next(markers)
                stack.append((side | 1 << outer, own))
                within ^= side ^ 1 << inner
        if within == before:
            yield within, stands_for
        else:
            stack.append((within, stands_for))


def _splits(graph: FundamentalGraph, within: int) -> Iterator[Split]:
    """Some splits, unless there is none. Each is one of the graph that those before it leave."""
    tick()
    root = lowest(within)
    layers = graph.layers(root, within)
    kept_out = lowest(layers[1])
    branches: list[_Branch] = []
    for depth in range(len(layers) - 1, 0, -1):
        layer, above = layers[depth], layers[depth - 1]
        for border, side in _borders(graph, within, layer & ~(1 << kept_out), branches):
            inner = lowest(border)
            yield Split(side, inner, lowest(graph.neighbours[inner] & above))
            within ^= side ^ 1 << inner
        if depth > 1:
            branches = _branches_with(graph, layer & within, branches, within, above)
    if within.bit_count() >= 4:
        # Any third vertex lies on one of the two sides.
        seed = lowest(within ^ 1 << root ^ 1 << kept_out)
        for inner, outer in (root, kept_out), (kept_out, root):
            if side := _side_with(graph, within, inner, outer, seed):
                yield Split(side, inner, outer)
                return


def _borders(
    graph: FundamentalGraph, within: int, layer: int, branches: list[_Branch]
) -> Iterator[tuple[int, int]]:
    """The largest borders in a layer, each with its side, if that has two vertices or more."""
    next_layer = graph.around(layer)
    branch_at = {v: branch for branch in branches for v in members(branch.vertices & next_layer)}
    hanging = sum(vertices for vertices, hangs_from in branches if not hangs_from & ~layer)
    classes = [_Class(layer, hanging, layer)]
    while classes:
        tick()
        border, hanging, unsorted = classes.pop()
        outside = within & ~hanging
        alike: dict[int, int] = {}
        for v in members(unsorted):
            seen = graph.neighbours[v] & outside
            alike[seen] = alike.get(seen, 0) | 1 << v
        rest = border ^ unsorted
        if len(alike) + bool(rest) == 1:
            if (side := border | hanging).bit_count() > 1:
                yield border, side
            continue
        # Each branch goes with one of the new classes, or now hangs from several.
        divided, shared = [], 0
        for group in alike.values():
            own, near = 0, graph.around(group)
            while near := near & hanging:
                vertices, hangs_from = branch_at[near.bit_length() - 1]
                hanging ^= vertices
                if hangs_from & ~group:
                    shared |= vertices
                else:
                    own |= vertices
            if own or group & group - 1:
                divided.append((group, own))
        divided += [(rest, hanging)] if rest else []
        stirred = graph.around(shared & next_layer)
        classes += (_Class(group, own, group & stirred) for group, own in divided)


def _branches_with(
    graph: FundamentalGraph, layer: int, branches: list[_Branch], within: int, above: int
) -> list[_Branch]:
    """The branches once this layer is part of them."""
    left = (branch for branch in branches if branch.vertices & within)
    joined = merged((branch.vertices | branch.hangs_from) & within for branch in left)
    alone = members(layer & ~sum(joined))
    return [_Branch(vertices, graph.around(vertices & layer) & above) for vertices in joined] + [
        _Branch(1 << v, graph.neighbours[v] & above) for v in alone
    ]


def _side_with(graph: FundamentalGraph, within: int, inner: int, outer: int, seed: int) -> int:
    """The least side of a split across this edge that holds `inner` and `seed`; 0 if none does."""
    neighbours, last = graph.neighbours, 1 << outer
    other, waiting = within ^ 1 << inner ^ 1 << seed, 1 << seed
    while waiting and other != last:
        v = waiting.bit_length() - 1
        # Each vertex of the side has, on the other, the neighbours of `inner` or none.
        wrong = neighbours[v] ^ neighbours[inner] if neighbours[v] & last else neighbours[v]
        forced = wrong & other
        other ^= forced
        waiting ^= forced | 1 << v
    return 0 if other == last else within ^ other
