"""The elements of a decomposed matroid, in an order that keeps neighbours together.

The trees of parts and of pieces are walked depth first, so that each branch is one stretch of the
list. A large piece of a graph is listed outwards from a vertex of least degree: if its far end is
then contracted, that vertex stays adjacent to few others, and the piece does not become complete.
"""

from collections.abc import Iterator, Sequence
from random import Random

from cyclesystems.engines.structure.tree import Node, Tree
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.representation import Representation


def neighbours_together(tree: Tree, random: Random) -> Iterator[int]:
    stack = [(tree.root, _of_part(tree.root, random))]
    while stack:
        node, rest = stack[-1]
        if (i := next(rest, None)) is None:
            stack.pop()
        elif child := node.children.get(i):
            stack.append((child, _of_part(child, random)))
        elif i != node.up:
            yield node.elements[i]


def _of_part(node: Node, random: Random) -> Iterator[int]:
    size = node.matroid.size
    if node.is_bond or node.is_circuit:
        return iter(range(size))
    met: list[int] = []
    stack = [node.pieces.pieces[0]]
    while stack:
        piece = stack.pop()
        met += (piece.elements[e] for e in _of_piece(piece.matroid, random))
        below = [other for triangle in piece.below for other in triangle.below]
        stack += random.sample(below, len(below))
    return (e for e in dict.fromkeys(met) if e < size)


def _of_piece(piece: Representation, random: Random) -> Sequence[int]:
    if not isinstance(piece, Graphic) or piece.order <= 5:
        return range(piece.size)
    start = min(range(piece.order), key=lambda v: (len(piece.incident[v]), random.random()))
    queue, seen, tree_edges = [start], {start}, []
    for u in queue:
        for v, e in random.sample(piece.incident[u], len(piece.incident[u])):
            if v not in seen:
                seen.add(v)
                queue.append(v)
                tree_edges.append(e)
    return tree_edges + piece.complement(tree_edges)
