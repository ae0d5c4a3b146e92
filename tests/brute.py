"""The definitions, written plainly. Nothing here comes from the package."""

from fractions import Fraction
from functools import cache
from itertools import combinations


def subsets(items, least=0):
    items = list(items)
    return (s for k in range(least, len(items) + 1) for s in combinations(items, k))


def unique_union(rows):
    seen, again = frozenset(), frozenset()
    for row in rows:
        seen, again = seen.union(row), again | seen.intersection(row)
    return seen - again


def matrix_rank(columns, field):
    rows = [[Fraction(x) if not field else x % field for x in column] for column in columns]
    rank = 0
    while rows:
        row = rows.pop()
        j = next((j for j, x in enumerate(row) if x), None)
        if j is not None:
            rank += 1
            rows = [[a * row[j] - b * r[j] for a, b in zip(r, row, strict=True)] for r in rows]
            if field:
                rows = [[x % field for x in r] for r in rows]
    return rank


class Brute:
    """A matroid on 0..size-1, given by a rank function."""

    def __init__(self, size, rank):
        self.size = size
        self.ground = frozenset(range(size))
        self._rank = cache(rank)
        self.corank = size - self.rank(self.ground)
        self.circuits = cache(self._circuits)

    @classmethod
    def of_edges(cls, edges):
        def rank(chosen):
            trees = []
            for e in chosen:
                ends = set(edges[e])
                touching = [tree for tree in trees if tree & ends]
                trees = [tree for tree in trees if not tree & ends] + [ends.union(*touching)]
            return sum(len(tree) - 1 for tree in trees)

        return cls(len(edges), rank)

    @classmethod
    def of_columns(cls, columns, field):
        return cls(len(columns), lambda chosen: matrix_rank([columns[e] for e in chosen], field))

    def rank(self, elements):
        return self._rank(frozenset(elements))

    def dual(self):
        full = self.rank(self.ground)
        return Brute(self.size, lambda s: len(s) + self.rank(self.ground - s) - full)

    def dependent(self, elements):
        return self.rank(elements) < len(elements)

    def _circuits(self):
        return [
            frozenset(s)
            for s in subsets(self.ground)
            if self.dependent(s) and not any(self.dependent(set(s) - {e}) for e in s)
        ]

    def bases(self):
        chosen = combinations(self.ground, self.size - self.corank)
        return [frozenset(s) for s in chosen if not self.dependent(s)]

    def is_cycle(self, row):
        return all(self.rank(set(row) - {e}) == self.rank(row) for e in row)

    def is_system(self, rows):
        return (
            len(rows) == self.corank
            and all(map(self.is_cycle, rows))
            and all(self.dependent(unique_union(s)) for s in subsets(rows, 1))
        )

    def systems(self):
        """Every circuit system. Each subfamily of one has the unique union property too."""

        def extend(rows, others):
            if len(rows) == self.corank:
                yield frozenset(rows)
                return
            for i, row in enumerate(others):
                fitting = [
                    other
                    for other in others[i + 1 :]
                    if all(self.dependent(unique_union([*s, row, other])) for s in subsets(rows))
                ]
                if len(rows) + 1 + len(fitting) >= self.corank:
                    yield from extend([*rows, row], fitting)

        return set(extend([], self.circuits()))

    def has_fundamental_system(self):
        circuits = self.circuits()
        return any(
            self.is_system([c for c in circuits if len(c - basis) == 1]) for basis in self.bases()
        )

    def is_binary(self):
        cocircuits = self.dual().circuits()
        return all(len(c & d) % 2 == 0 for c in self.circuits() for d in cocircuits)

    def has_cross(self, row):
        """Is the row the 4-circuit of a restriction that is a subdivided M(K4)?"""
        circuits = self.circuits()
        for extra in subsets(self.ground - row, 2):
            part = row.union(extra)
            inside = [c for c in circuits if c <= part]
            if len(part) - self.rank(part) == 3 and len(inside) == 7 and self.is_cycle(part):
                series = {e: frozenset(c for c in inside if e in c) for e in part}
                # Six classes, and not the seven of F7*; the row takes four of them.
                if len(set(series.values())) == 6 and len({series[e] for e in row}) == 4:
                    return True
        return False
