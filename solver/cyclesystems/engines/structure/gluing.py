"""From choices that fit to the rows of a system of the 3-connected part.

The pieces' rows are glued into a system of the completion (Theorem 14), and then the new elements
are rubbed out (Theorem 15).
"""

from collections import Counter

from cyclesystems.clock import tick
from cyclesystems.engines.constructions import Rows
from cyclesystems.engines.structure.pieces import Piece, PieceTree
from cyclesystems.matroids.representation import find


def system_of(tree: PieceTree, chosen: dict[Piece, int]) -> Rows:
    """The part's system, from choices that fit. A piece without one owns the triangle above."""
    return _rubbed_out(_glued(tree, chosen), tree.size)


def _glued(tree: PieceTree, chosen: dict[Piece, int]) -> Rows:
    """The system of the completion (Theorem 14)."""
    times: Counter[tuple[int, ...]] = Counter()
    for piece in tree.pieces:
        tick()
        if piece in chosen:
            times.update(tuple(sorted(row)) for row in piece.rows(chosen[piece]))
        else:
            assert piece.stars and piece.above
            times.update({tuple(sorted(star)) for star in piece.stars} - {piece.above.elements})
    # A triangle is a row only if all its pieces, one above and the others below, have it as one.
    owned = {t.elements for t in tree.triangles if times[t.elements] <= len(t.below)}
    return [list(row) for row in times if row not in owned]


def _rubbed_out(rows: Rows, size: int) -> Rows:
    """The system without the new elements (Theorem 15)."""
    times = Counter(e for row in rows for e in row if e >= size)
    # An exposed new element goes with its row. Any other lies in two rows, which become one.
    rows = [row for row in rows if all(times[e] != 1 for e in row)]
    first: dict[int, int] = {}
    pairs = [(first.setdefault(e, i), i) for i, row in enumerate(rows) for e in row if e >= size]
    return merged_across(rows, pairs, size)


def merged_across(rows: Rows, pairs: list[tuple[int, int]], size: int) -> Rows:
    """Unite the rows at each pair of positions, and leave out the elements from `size` on."""
    parent = list(range(len(rows)))
    for i, j in pairs:
        parent[find(parent, i)] = find(parent, j)
    merged: dict[int, list[int]] = {}
    for i, row in enumerate(rows):
        merged.setdefault(find(parent, i), []).extend(e for e in row if e < size)
    return list(merged.values())
