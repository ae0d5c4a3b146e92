"""Families for the search to try first. They order the search, and never prune it.

Most systems of 3-connected graphs are cones whose triangles are cut into faces. So take a
likely apex, and pick a cycle basis that looks like such a system.
"""

from collections.abc import Iterator, Sequence

from cyclesystems.bits import mask_of, members, reach, transpose
from cyclesystems.clock import tick
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.representation import Binary, Representation

APEXES = 3


def guesses(matroid: Representation, candidates: Sequence[int]) -> Iterator[list[int]]:
    """Each guess is a list of positions in `candidates`."""
    if not isinstance(matroid, Graphic) or len(candidates) < matroid.corank:
        return
    neighbours = matroid.neighbours
    spans, separating = [], []
    for candidate in candidates:
        tick()
        spans.append(mask_of(v for e in members(candidate) for v in matroid.ends[e]))
        rest = (1 << matroid.order) - 1 ^ spans[-1]
        separating.append(reach(neighbours, rest & -rest, rest) != rest)
    # An edge in three faces is a spoke, and leads to a vertex of the base.
    faces = [c for c, cut in zip(candidates, separating, strict=True) if not cut]
    spokes = [0] * matroid.order
    for (u, v), holding in zip(matroid.ends, transpose(faces, matroid.size), strict=True):
        if holding.bit_count() > 2:
            spokes[u] |= 1 << v
            spokes[v] |= 1 << u
    likeliest = sorted(
        range(matroid.order), key=lambda v: (-spokes[v].bit_count(), -neighbours[v].bit_count())
    )
    cycles = Binary(candidates)
    for apex in likeliest[:APEXES]:
        for base in spokes[apex], neighbours[apex]:
            # A circuit in the base bounds a cone of others, so it comes last.
            ranks = []
            for span, cut in zip(spans, separating, strict=True):
                corners = -1 if span >> apex & 1 else (span & base).bit_count()
                ranks.append((corners > 2, cut, corners))
            basis = cycles.greedy(sorted(range(len(candidates)), key=ranks.__getitem__))
            if len(basis) < matroid.corank:
                return
            yield basis
