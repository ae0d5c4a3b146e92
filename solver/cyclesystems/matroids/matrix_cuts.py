"""The cuts of a binary matrix that two elements span."""

from collections import Counter

from cyclesystems.clock import tick
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.representation import Binary


def split_at_spanned_cuts(matroid: Binary) -> tuple[Binary, list[list[int]], list[tuple[int, ...]]]:
    columns = matroid.coordinates(matroid.basis, range(matroid.size))
    number = {column: e for e, column in enumerate(columns)}
    # An element that spans no cut with another spans none within a side, so it is tried once.
    stack = [(list(range(matroid.size)), list(range(matroid.size)))]
    pieces, triangles = [], []
    while stack:
        elements, untried = stack.pop()
        piece = Binary([columns[e] for e in elements])
        while untried and (y := partner_in_cut(piece, elements.index(untried[-1]))) is None:
            untried.pop()
        if not untried or y is None:
            pieces.append(elements)
            continue
        x, y = untried[-1], elements[y]
        if (z := number.setdefault(columns[x] ^ columns[y], len(columns))) == len(columns):
            columns.append(columns[x] ^ columns[y])
            untried.append(z)
        triangles.append(triangle := tuple(sorted((x, y, z))))
        rest = [e for e in elements if e not in triangle]
        for bridge in Binary(columns).minor([x, y], rest).components():
            side = [*triangle, *(rest[i] for i in bridge)]
            stack.append((side, sorted(set(untried).intersection(side))))
    return Binary(columns), pieces, triangles


def partner_in_cut(matroid: Binary, x: int) -> int | None:
    """In a 3-connected matroid, an element that spans a cut together with x, if there is one."""
    if matroid.rank <= 3:
        return None
    column = matroid.columns[x]
    # Of two columns that differ by x, the smaller stands for their point in the contraction.
    points = {min(c, c ^ column): e for e, c in enumerate(matroid.columns) if e != x}
    contraction, names = Binary(list(points)), list(points.values())
    waiting = list(range(contraction.size))
    while waiting:
        tick()
        basis = contraction.basis_preferring(waiting)
        arcs = [(e, b) for e, rest in contraction.fundamental_circuits(basis).items() for b in rest]
        blocks = Graphic(contraction.size, arcs).blocks()
        holding = Counter(b for block in blocks for b in {arcs[i][1] for i in block})
        for b, times in holding.items():
            if times > 1:
                return names[b]
        waiting = sorted(set(waiting).difference(basis))
    return None
