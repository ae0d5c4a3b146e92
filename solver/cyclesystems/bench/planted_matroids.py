"""Seeded regular matroids with a planted system, and matroids that just miss theirs.

The rows grow by the moves of the main theorem, from the vertex stars of a graph that is not planar.
The matroid is the binary one whose cycle space they span. It is *nudged* by one last cone, glued to
a triangular row that is no ear, and *spoilt* by a Fano plane in that place, which is not regular.
Random matrices, which have no such structure, are here for comparison.
"""

from collections import Counter
from collections.abc import Callable
from itertools import combinations, count, pairwise
from random import Random

import networkx as nx

from cyclesystems import limits
from cyclesystems.bits import transpose
from cyclesystems.errors import InputError
from cyclesystems.matroids.representation import Binary

Row = frozenset[int]

SMALLEST = 12
DISC_ORDERS = (4, 6, 6, 8, 10)
CONE_SIZES = (1, 2, 2, 3)


class _Rows:
    def __init__(self, random: Random) -> None:
        self.random, self.fresh = random, count()
        self.rows = [frozenset(next(self.fresh) for _ in range(3))]
        self._fill(self.rows[0], nx.complete_bipartite_graph(3, 3))

    def times(self) -> Counter[int]:
        return Counter(e for row in self.rows for e in row)

    def triangle(self, is_ear: bool | None = None) -> list[int]:
        """A random triangular row, with its least covered element last; or [] if there is none."""
        times = self.times()
        triangles = [
            sorted(row, key=lambda e: (-times[e], e)) for row in self.rows if len(row) == 3
        ]
        fitting = [row for row in triangles if is_ear in (None, times[row[2]] == 1)]
        return self.random.choice(fitting) if fitting else []

    def _fill(self, row: Row, dual: "nx.Graph[int]") -> None:
        """Replace a row by the stars of a cubic graph, whose vertex 0 is the hole."""
        name = {frozenset(edge): next(self.fresh) for edge in dual.edges}
        name |= {frozenset((0, v)): e for v, e in zip(dual[0], sorted(row), strict=True)}
        self.rows.remove(row)
        self.rows += (frozenset(name[frozenset((u, v))] for v in dual[u]) for u in dual if u)

    def disc(self) -> None:
        dual = nx.random_regular_graph(3, self.random.choice(DISC_ORDERS), self.random)
        if (row := self.triangle()) and nx.edge_connectivity(dual) == 3:
            self._fill(frozenset(row), dual)

    def glue(self, is_ear: bool = True) -> None:
        if row := self.triangle(is_ear):
            inner = [next(self.fresh) for _ in range(self.random.choice(CONE_SIZES))]
            spokes = [row[0], *inner, row[1]]
            chords = [pair for pair in combinations(spokes, 2) if self.random.random() < 0.8]
            pairs = sorted({*pairwise(spokes), *chords} - {(row[0], row[1])})
            self.rows += (frozenset((*pair, next(self.fresh))) for pair in pairs)

    def rub_out(self) -> None:
        """Merge two rows, unless the sum would share two elements with a third."""
        first = self.random.choice(self.rows)
        e = self.random.choice(sorted(first))
        holding = [row for row in self.rows if e in row]
        if len(holding) == 2:
            merged, times = holding[0] ^ holding[1], self.times()
            others = [row for row in self.rows if e not in row]
            if sum(times[f] == 1 for f in merged) < 2 and all(len(merged & r) < 2 for r in others):
                self.rows = [*others, merged]

    def grown(self, size: int) -> "_Rows":
        if size < SMALLEST:
            raise InputError(f"a matroid of this kind needs at least {SMALLEST} elements")
        steps: list[Callable[[], None]] = [self.disc, self.glue, self.rub_out]
        weights = [self.random.uniform(*span) for span in ((1, 2), (1, 2), (0, 8))]
        while len(self.times()) < size:
            self.random.choices(steps, weights)[0]()
        return self

    def matrix(self) -> list[list[int]]:
        """A matrix over GF(2), with its columns shuffled and its rows mixed."""
        elements = self.random.sample(sorted(self.times()), len(self.times()))
        cycles = [sum(1 << i for i, e in enumerate(elements) if e in row) for row in self.rows]
        matroid = Binary(transpose(cycles, len(elements))).dual()
        rows = transpose(matroid.columns, matroid.rank)
        for _ in range(10 * len(rows)):
            i, j = self.random.sample(range(len(rows)), 2)
            rows[i] ^= rows[j]
        return [[row >> e & 1 for e in range(len(elements))] for row in rows]


def planted(size: int, random: Random) -> list[list[int]]:
    """A regular matroid with a system, on `size` elements or a few more."""
    return _Rows(random).grown(size).matrix()


def nudged(size: int, random: Random) -> list[list[int]]:
    """A regular matroid that may or may not have a system."""
    grown = _Rows(random).grown(size)
    grown.glue(is_ear=False)
    return grown.matrix()


def spoilt(size: int, random: Random) -> list[list[int]]:
    """A matroid with no system, which is regular but for one corner."""
    grown = _Rows(random).grown(size)
    while not (row := grown.triangle()):
        grown = _Rows(random).grown(size)
    centre = next(grown.fresh)
    grown.rows += (frozenset((centre, e, next(grown.fresh))) for e in row)
    return grown.matrix()


def at_random(size: int, random: Random) -> list[list[int]]:
    """A matrix of coin tosses, half as high as it is wide. Unless it is tiny, it is not regular."""
    if size < SMALLEST:
        raise InputError(f"a matroid of this kind needs at least {SMALLEST} elements")
    limits.require_table(size // 2, size)
    return [[random.getrandbits(1) for _ in range(size)] for _ in range(size // 2)]


PLANTED = {"planted-matroid": planted, "nudged-matroid": nudged, "spoilt-matroid": spoilt}
MATROIDS = PLANTED | {"random-matroid": at_random}
