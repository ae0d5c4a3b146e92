"""T(x, 1) of a small connected graph, in about 2**n steps for n vertices.

T(x, 1) is the sum over the spanning forests of z = x - 1 for each tree but that of the last vertex.
A tree has one vertex more than it has edges. So its factor z is z for each way to mark a vertex,
plus -z for each way to mark an edge. A marked edge parts its tree into two, with a root at each
end. Hence the sum is over the sets R of roots, of

    (the ways to cover R by marked vertices and disjoint marked edges, each with its weight)
    * (the forests that have one tree for each root, and one for the last vertex).

By the matrix-tree theorem, the second factor is the minor of the Laplacian on the other vertices.
For a triangle, the sets R of sizes 0, 1 and 2 give 1 * 3, twice z * 2, and (z * z - z) * 1, which
add up to x * x + x + 1.

Both factors are listed for all R at once, and each new vertex doubles the lists.
"""

from functools import cache
from operator import mul

from cyclesystems.matroids.graphic import Graphic

MOST_VERTICES = 11


def suits(graph: Graphic) -> bool:
    return graph.order <= MOST_VERTICES and graph.rank == graph.order - 1


def evaluate(graph: Graphic, x: int) -> int:
    laplacian = [[0] * graph.order for _ in range(graph.order)]
    for u, v in graph.ends:
        laplacian[u][u] += 1
        laplacian[v][v] += 1
        laplacian[u][v] -= 1
        laplacian[v][u] -= 1
    lower = [row[: v + 1] for v, row in enumerate(laplacian[:-1])]
    return sum(map(mul, _markings(lower, x - 1), reversed(_principal_minors(lower))))


def _markings(lower: list[list[int]], z: int) -> list[int]:
    """The first factor, for each set as a bitmask. `lower` is the Laplacian's lower triangle."""
    ways = [1]
    for v, row in enumerate(lower):
        # The vertex v is marked by itself, or together with an earlier neighbour u.
        with_v = list(ways)
        for u in range(v):
            if weight := row[u]:
                for with_u, without in _pairs(v, u):
                    with_v[with_u] += weight * ways[without]
        ways += [z * value for value in with_v]
    return ways


@cache
def _pairs(count: int, u: int) -> list[tuple[int, int]]:
    return [(s, s ^ 1 << u) for s in range(1 << count) if s >> u & 1]


def _principal_minors(lower: list[list[int]]) -> list[int]:
    """Those of a positive definite matrix, by Bareiss's elimination, which divides exactly.

    After k steps, `entries[i][j][s]` is the minor on the set s of the first k indices, bordered by
    the row k + i and the column k + j.
    """
    minors = [1]
    entries = [[[entry] for entry in row] for row in lower]
    while entries:
        pivots, *column = (row.pop(0) for row in entries)
        del entries[0]
        sets = range(len(minors))
        for row, left in zip(entries, column, strict=True):
            for entry, top in zip(row, column, strict=False):
                for s in sets:
                    entry.append((pivots[s] * entry[s] - left[s] * top[s]) // minors[s])
        minors += pivots
    return minors
