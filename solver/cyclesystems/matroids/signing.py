"""A totally unimodular matrix for a regular matroid, by Camion's signing.

Write the matroid in standard form, with a row for each element of a basis. The *fundamental graph*
joins each other element to the basis elements in its circuit, so its edges are the entries to sign.
In a totally unimodular matrix the entries around each cycle without a chord sum to a multiple of 4,
and this fixes the signs up to multiplying rows and columns by -1.

So we place one element at a time, keeping the placed ones connected. The first edge of the new
element gets +1. Each further edge closes a cycle without a chord whose other signs are known.
"""

from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from itertools import pairwise

from cyclesystems.clock import tick
from cyclesystems.matroids.representation import Representation

Signs = dict[int, dict[int, int]]
"""The placed elements, each with the sign of its edge to each placed neighbour."""


def signed_columns(matroid: Representation) -> list[list[int]]:
    """A column for each element of a connected regular matroid, of `rank` entries 0, 1 or -1."""
    neighbours: list[list[int]] = [[] for _ in range(matroid.size)]
    for e, circuit in matroid.fundamental_circuits(matroid.basis).items():
        neighbours[e] = circuit
        for b in circuit:
            neighbours[b].append(e)
    signs: Signs = {}
    queue, queued = [0], {0}
    for e in queue:
        tick()
        ends = [f for f in neighbours[e] if f in signs]
        own = dict.fromkeys(ends[:1], 1)
        for path in paths_between(ends, signs, signs):
            total = own[path[-1]] + sum(signs[u][v] for u, v in pairwise(path))
            own[path[0]] = 1 if total % 4 == 3 else -1
        signs[e] = own
        for f, sign in own.items():
            signs[f][e] = sign
        queue += (f for f in neighbours[e] if f not in queued)
        queued.update(neighbours[e])
    return [[signs[e].get(b, int(b == e)) for b in matroid.basis] for e in range(matroid.size)]


def paths_between(
    ends: list[int],
    neighbours: Mapping[int, Iterable[int]] | Sequence[Iterable[int]],
    placed: Container[int],
) -> Iterator[list[int]]:
    """From each end but the first, a path to an earlier one, with no chord and no end inside.

    It keeps to the placed elements. With an element whose placed neighbours are the ends, it makes
    a cycle without a chord.
    """
    queue, targets = ends[:1], set(ends)
    came_from = {start: start for start in queue}
    unreached = len(ends) - 1
    for u in queue:
        if not unreached:
            return
        for v in neighbours[u]:
            if v in placed and v not in came_from:
                came_from[v] = u
                queue.append(v)
                if v in targets:
                    unreached -= 1
                    path = [v, u]
                    while path[-1] not in targets:
                        path.append(came_from[path[-1]])
                    yield path
