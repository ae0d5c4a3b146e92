"""The rooted tree of 2-sums of a connected binary matroid, and what each branch can do.

By Theorem 9, a branch acts on the part above it only through its marker. If it has no system that
exposes the marker, the part above must expose it. For fundamental systems there is the opposite
demand too: if the branch can only expose the marker, the part above must not.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator
from functools import cached_property
from itertools import product

from cyclesystems.bits import members
from cyclesystems.checker.theta import has_theta
from cyclesystems.clock import report, tick
from cyclesystems.engines.constructions import Rows
from cyclesystems.engines.sat.candidates import find_candidates
from cyclesystems.engines.structure.fitting import Fitting
from cyclesystems.engines.structure.pieces import PieceTree
from cyclesystems.matroids.decomposition import Part, decompose, rooted
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.realization import realize
from cyclesystems.matroids.representation import Representation


class Node:
    """A part. Its elements are given by their positions in it."""

    def __init__(self, part: Part, up: int, fundamental: bool) -> None:
        self.matroid, self.elements = part
        self.is_bond, self.is_circuit = self.matroid.rank == 1, self.matroid.corank == 1
        if not (self.is_bond or self.is_circuit or isinstance(self.matroid, Graphic)):
            self.matroid = realize(self.matroid.shadow) or self.matroid
        self.up, self.fundamental = up, fundamental
        """The marker that leads to the root, or -1."""
        self.children: dict[int, Node] = {}
        self.exposed: frozenset[int] = frozenset()
        self.covered: frozenset[int] = frozenset()
        """The markers that the branches below need exposed, and need not to be."""
        self.is_willing = False
        self.refusals: list[Fitting] = []
        """For a 3-connected part, the demands that it could not meet."""
        self._fittings: dict[tuple[frozenset[int], frozenset[int]], Fitting] = {}

    @cached_property
    def pieces(self) -> PieceTree:
        return PieceTree(self.matroid)

    def fitting(self, exposed: frozenset[int], covered: frozenset[int]) -> Fitting:
        if (exposed, covered) not in self._fittings:
            fitting = Fitting(self.pieces, exposed, covered, self.fundamental)
            self._fittings[exposed, covered] = fitting
            if not fitting.ways:
                self.refusals.append(fitting)
        return self._fittings[exposed, covered]

    def demands(self, expose_up: bool) -> tuple[frozenset[int], frozenset[int]]:
        """What the part must expose and must cover, as it is to expose its own marker or not."""
        if expose_up:
            return self.exposed | {self.up}, self.covered
        return self.exposed, self.covered | ({self.up} - {-1} if self.fundamental else set())

    def allows(self, exposed: frozenset[int], covered: frozenset[int]) -> bool:
        """Is there a system that exposes these, each in its own row, and covers those twice?"""
        size = self.matroid.size
        if self.is_circuit:
            return len(exposed) <= 1 and len(covered) < size
        if self.is_bond:
            return len(covered) <= 1 and len(exposed) < size
        return self.fitting(exposed, covered).ways is not None

    def systems(self, expose_up: bool) -> Iterator[Rows]:
        """The systems of the part alone that meet its demands, given that there are some."""
        exposed, covered = self.demands(expose_up)
        size = self.matroid.size
        if self.is_circuit:
            yield [list(range(size))]
        elif self.is_bond:
            inner = sorted(set(range(size)) - exposed, key=lambda i: i != self.up)
            yield from (spanning_tree(code) for code in product(inner, repeat=size - 2))
        else:
            yield from self.fitting(exposed, covered).systems()

    def alternatives(self, rows: Rows, e: int, heavy: Collection[int]) -> Iterator[list[int]]:
        """The row of the exposed element e, and then the circuits that could replace it."""
        own = next(row for row in rows if e in row)
        yield own
        if self.is_bond:
            yield from ([e, f] for f in range(self.matroid.size) if f not in (*own, *heavy))
        elif not self.is_circuit:
            others = [row for row in rows if row is not own]
            for circuit in self._candidates[e]:
                is_free = circuit != set(own) and all(f == e or f not in heavy for f in circuit)
                if is_free and not has_theta([*others, circuit]):
                    yield sorted(circuit)

    @cached_property
    def _candidates(self) -> list[list[set[int]]]:
        through: list[list[set[int]]] = [[] for _ in range(self.matroid.size)]
        for mask in find_candidates(self.matroid).circuits:
            for e in (circuit := set(members(mask))):
                through[e].append(circuit)
        return through


def spanning_tree(code: tuple[int, ...]) -> Rows:
    """The tree with this Prüfer code. Its leaves are the vertices that the code leaves out."""
    last = {v: i for i, v in enumerate(code)}
    leaves = [v for v in range(len(code) + 2) if v not in last]
    edges = []
    # Any fixed rule for the next leaf gives a bijection; this one takes the newest.
    for i, v in enumerate(code):
        edges.append([leaves.pop(), v])
        if last[v] == i:
            leaves.append(v)
    return [*edges, leaves]


class Tree:
    """`nodes` has each part after the one above it. `stuck` is a branch with no system, if any."""

    def __init__(self, matroid: Representation, fundamental: bool = False) -> None:
        self.size, self.fundamental = matroid.size, fundamental
        self.nodes: list[Node] = []
        for part, parent, up, down in rooted(decompose(matroid)):
            self.nodes.append(Node(part, up, fundamental))
            if parent >= 0:
                self.nodes[parent].children[down] = self.nodes[-1]
        self.root = self.nodes[0]
        self.stuck = next((node for node in reversed(self.nodes) if not self._settle(node)), None)

    def _settle(self, node: Node) -> bool:
        tick()
        if not node.is_bond and not node.is_circuit:
            report("fitting the pieces together")
        children = node.children.items()
        node.exposed = frozenset(i for i, child in children if not child.is_willing)
        if self.fundamental:
            node.covered = frozenset(i for i, c in children if not c.allows(*c.demands(False)))
        node.is_willing = node is not self.root and node.allows(*node.demands(True))
        return node.is_willing or node.allows(*node.demands(False))

    @cached_property
    def can_be_heavy(self) -> set[Node]:
        """The branches with a system in which the marker above lies in two rows or more."""
        found: set[Node] = set()
        for node in self.nodes[:0:-1]:
            if node.is_circuit:
                if found.intersection(node.children.values()):
                    found.add(node)
            elif node.allows(node.exposed, frozenset([node.up])):
                found.add(node)
        return found
