"""Why a tree has no system: the part, piece or cut at fault, and words that name it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from cyclesystems.engines import phrases
from cyclesystems.engines.phrases import SHOWN
from cyclesystems.engines.structure.fitting import Fitting
from cyclesystems.engines.structure.pieces import Piece, Triangle
from cyclesystems.engines.structure.tree import Node, Tree
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.labelled import Labelled

SHOWN_CUTS = 3
ONCE, OFTEN = "a single row", "several rows"


@dataclass(frozen=True)
class Fault:
    """A sentence, and the things that it names. They all lie in the part `node`."""

    words: str
    node: Node
    pieces: Sequence[Piece] = ()
    triangles: Sequence[Triangle] = ()
    markers: Sequence[int] = ()


class Reasons:
    """A graph's parts are named by their vertices, and any other matroid's by their elements."""

    def __init__(self, matroid: Labelled, names: Sequence[int], tree: Tree) -> None:
        self.matroid, self.names, self.tree = matroid, names, tree
        self.is_graph = isinstance(matroid.on_indices, Graphic)
        self.system = "fundamental system" if tree.fundamental else "system"

    def ends(self, node: Node, e: int) -> tuple[int, int]:
        """The input's vertices that an element of a part, or of its pieces, joins."""
        graph = node.matroid if node.is_bond or node.is_circuit else node.pieces.whole
        assert isinstance(graph, Graphic)
        u, v = graph.ends[e]
        return graph.origin[u], graph.origin[v]

    def fault(self) -> Fault:
        node = self.tree.stuck
        assert node is not None
        if node.is_bond or node.is_circuit:
            return self._of_two_cuts(node)
        fitting = node.fitting(frozenset(), frozenset())
        if not fitting.ways:
            return self._of_pieces(node, fitting)
        needs = [
            f"{self._markers(node, markers)} in {rows}"
            for markers, rows in ((node.exposed, ONCE), (node.covered, OFTEN))
            if markers
        ]
        words = (
            f"{self._part(node)} has no {self.system} with {' and '.join(needs)}, "
            "as the other sides of its 2-cuts require"
        )
        return Fault(words, node, node.pieces.pieces, markers=sorted(node.exposed | node.covered))

    def _of_two_cuts(self, node: Node) -> Fault:
        is_exposure = not node.allows(node.exposed, frozenset())
        markers, rows = (node.exposed, ONCE) if is_exposure else (node.covered, OFTEN)
        marker = self._markers(node, [min(markers)])
        if node.is_circuit:
            words = (
                f"{self._markers(node, markers)} are in series, and none of the sides that they "
                f"stand for has a {self.system} with that element in {rows}"
            )
        elif is_exposure:
            words = f"no side of the 2-cut at {marker} has a {self.system} with it in {rows}"
        else:
            words = (
                f"at most one side of the 2-cut at {marker} may have it in one row, and two must"
            )
        return Fault(words, node, markers=sorted(markers))

    def _of_pieces(self, node: Node, fitting: Fitting) -> Fault:
        piece = fitting.stuck
        if piece is None:
            words = f"{self._part(node)} has systems, but in each some row has no element to itself"
            return Fault(words, node, node.pieces.pieces)
        subject = self._piece(node, piece)
        if not piece.choices and self.is_graph:
            return Fault(f"{subject} {phrases.NEITHER}", node, [piece])
        if not piece.choices:
            words = (
                f"{subject} is neither the dual of a graph nor a cone, "
                "and no two of its elements span a 3-separation"
            )
            return Fault(words, node, [piece])
        if not any(fitting.suits(piece, set(piece.exposed(i))) for i in piece.choices):
            return Fault(f"{subject} {phrases.NO_APEX_SUITS}", node, [piece])
        cuts = [triangle for triangle in piece.below if not fitting.can_be_disc(triangle)]
        for cut in cuts:
            if not fitting.sides[cut, False] and not fitting.sides[cut, True]:
                cuts = [cut]
        if len(cuts) == 1:
            sides, where = len(cuts[0].below) + 1, self._cut(node, cuts[0])
            words = f"the {sides} sides of the 3-cut {where} have no systems that fit together"
            return Fault(words, node, triangles=cuts)
        listed = _listed([self._cut(node, cut) for cut in cuts])
        choice = "hole" if piece.stars else "apex"
        words = f"no choice of {choice} in {subject} suits all that hangs on its 3-cuts {listed}"
        return Fault(words, node, [piece], cuts)

    def _part(self, node: Node) -> str:
        if len(self.tree.nodes) == 1:
            return "it"
        return phrases.part(self._place(node, range(node.matroid.size)))

    def _piece(self, node: Node, piece: Piece) -> str:
        if len(node.pieces.pieces) == 1:
            return self._part(node)
        if self.is_graph:
            return phrases.piece_of_graph(self._place(node, piece.elements))
        return f"the piece of rank {piece.matroid.rank} {self._place(node, piece.elements)}"

    def _place(self, node: Node, elements: Iterable[int]) -> str:
        if self.is_graph:
            return f"on the vertices {self._vertices(node, elements)}"
        own = self._own(node, elements)
        return f"that holds {self.matroid._show(own, SHOWN)}" if own else "in its middle"

    def _cut(self, node: Node, triangle: Triangle) -> str:
        if self.is_graph:
            return self._vertices(node, triangle.elements)
        pieces = list(triangle.below)
        for piece in pieces:
            pieces += (other for below in piece.below for other in below.below)
        beyond = {e for piece in pieces for e in piece.elements}.difference(triangle.elements)
        return f"around {self.matroid._show(self._own(node, beyond, deep=True), SHOWN)}"

    def _markers(self, node: Node, markers: Iterable[int]) -> str:
        if self.is_graph:
            return _listed([f"the edge on {self._vertices(node, [i])}" for i in sorted(markers)])
        sides = (self._own(node, [i], deep=True) for i in sorted(markers))
        return _listed([f"the marker for {self.matroid._show(side, 3)}" for side in sides])

    def _vertices(self, node: Node, elements: Iterable[int]) -> str:
        return phrases.vertices(self.matroid, {v for e in elements for v in self.ends(node, e)})

    def _own(self, node: Node, elements: Iterable[int], deep: bool = False) -> list[int]:
        """The input's elements among these and, if `deep`, in the branches that they lead to."""
        found, stack = [], [(node, i) for i in elements if i < node.matroid.size]
        for node, i in stack:
            if node.elements[i] < self.tree.size:
                found.append(self.names[node.elements[i]])
            elif deep and (child := node.children.get(i)):
                stack += ((child, j) for j in range(child.matroid.size))
        return sorted(found)


def _listed(items: list[str]) -> str:
    if len(items) > SHOWN_CUTS:
        items = [*items[:SHOWN_CUTS], f"{len(items) - SHOWN_CUTS} more"]
    return " and ".join(filter(None, [", ".join(items[:-1]), items[-1]]))
