"""The `structure` step of a certificate: the two trees, for the checker to go through again."""

from collections.abc import Callable, Sequence
from random import Random

from cyclesystems.bits import members
from cyclesystems.checker.steps import ExcludedMinor, PartEntry, PieceEntry, StructureStep
from cyclesystems.clock import tick
from cyclesystems.engines.problem import InputMinor
from cyclesystems.engines.structure.pieces import Piece
from cyclesystems.engines.structure.tree import Node, Tree
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.realization import realize
from cyclesystems.matroids.representation import Binary, Representation


class Evidence:
    """The step, written only when it is called for."""

    def __init__(self, tree: Tree, component: InputMinor) -> None:
        self.tree, self.component = tree, component

    def __call__(self) -> StructureStep:
        return structure_step(self.tree, self.component.names)

    def __reduce__(self) -> tuple[type, tuple[StructureStep]]:
        # The trees are too deep to copy or to send to another process, and the step is not.
        return dict, (self(),)


def structure_step(tree: Tree, names: Sequence[int]) -> StructureStep:
    def name(e: int) -> int:
        return names[e] if e < tree.size else tree.size - 1 - e

    return {"rule": "structure", "parts": [_part(node, name) for node in tree.nodes]}


def _part(node: Node, name: Callable[[int], int]) -> PartEntry:
    part: PartEntry = {"elements": [name(e) for e in node.elements]}
    # The checker lets a part without pieces meet any demand.
    matroid = node.pieces.whole if node.refusals else node.matroid
    if isinstance(matroid, Graphic):
        part["graph"] = _edges(matroid)
    else:
        columns = matroid.shadow.coordinates(matroid.basis, range(matroid.size))
        part["columns"] = [members(column) for column in columns]
    if node.refusals:
        part["pieces"] = [_piece(piece, matroid) for piece in node.pieces.pieces]
    return part


def _edges(graph: Graphic) -> list[list[int]]:
    return [list(edge) for edge in graph.ends]


def _piece(piece: Piece, whole: Representation) -> PieceEntry:
    entry: PieceEntry = {"elements": piece.elements}
    if piece.stars:
        entry["stars"] = piece.stars
    elif not isinstance(whole, Graphic):
        matroid = piece.matroid.shadow
        entry["not_cographic"] = _excluded_minor(matroid.dual())
        if piece.graph is None:
            entry["not_graphic"] = _excluded_minor(matroid)
        else:
            entry["graph"] = _edges(piece.graph)
    return entry


def _excluded_minor(matroid: Binary) -> ExcludedMinor:
    """A minimal minor that is not graphic: by Tutte's theorem, F7, F7*, K5* or K3,3*."""
    random = Random(0)
    names, contracted = list(range(matroid.size)), []
    for contract in True, False:
        waiting = random.sample(names, len(names))
        batch = len(waiting) // 2
        while waiting:
            tick()
            gone = [names.index(name) for name in waiting[:batch]]
            kept = matroid.complement(gone)
            minor = matroid.minor(gone if contract else [], kept)
            if realize(minor) is None:
                contracted += waiting[:batch] if contract else []
                matroid, names = minor, [names[e] for e in kept]
                waiting, batch = waiting[batch:], 2 * batch
            elif batch > 1:
                batch = max(len(gone) // 4, 1)
            else:
                del waiting[0]
    return {"contract": sorted(contracted), "keep": names}
