"""The vertices of a graph without a system, listed outwards from where its tree is stuck.

The fault lies in the branch that is stuck, and mostly near its top. Contracting each component of
the other vertices to a point leaves the near pieces as they are, with a K4 in place of each far
branch. So a first step towards an obstruction need not decide any large graph.
"""

from collections.abc import Iterator

from cyclesystems.engines.structure.fitting import Fitting
from cyclesystems.engines.structure.pieces import Piece
from cyclesystems.engines.structure.tree import Node, Tree
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.representation import Representation


def around_the_fault(graph: Graphic, tree: Tree) -> list[int]:
    """The vertices of the stuck branch of the graph's tree, the nearest to its top first."""
    assert tree.stuck is not None
    number = {name: v for v, name in enumerate(graph.origin)}
    nodes, names = [tree.stuck], list[int]()
    for node in nodes:
        names += (name for piece in _pieces_of(node) for name in _outwards(piece))
        nodes += sorted(node.children.values(), key=lambda child: child.is_willing)
    return [number[name] for name in dict.fromkeys(names)]


def _pieces_of(node: Node) -> Iterator[Representation]:
    if not node.refusals:
        yield node.matroid
        return
    fitting = node.refusals[-1]
    top = fitting.stuck or node.pieces.pieces[0]
    # A side that can be a disc is much like the K4 that takes its place, so the others come first.
    near = [top]
    for piece in near:
        near += _awkward_below(piece, fitting) if top.choices else []
    everything = [top]
    for piece in everything:
        everything += (other for triangle in piece.below for other in triangle.below)
    yield from (piece.matroid for piece in dict.fromkeys(near + everything))


def _awkward_below(piece: Piece, fitting: Fitting) -> list[Piece]:
    return [other for t in piece.below if not fitting.can_be_disc(t) for other in t.below]


def _outwards(piece: Representation) -> list[int]:
    """Its vertices, breadth first, under their numbers in the input."""
    assert isinstance(piece, Graphic)
    queue, seen = [0], {0}
    for u in queue:
        for v, _ in piece.incident[u]:
            if v not in seen:
                seen.add(v)
                queue.append(v)
    return [piece.origin[v] for v in queue]
