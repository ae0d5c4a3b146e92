"""The number of orbits of systems, by Burnside's lemma along the tree of 2-sums.

The orbits number the average, over the automorphisms g, of the systems that g fixes. To the part
above it, a branch is a set that g permutes: its traces if it is full, and otherwise the rows that
leave it. So each kind of branch is summed up by two averages, `full` and `heavy`, that sort what g
fixes by the cycle type of g on that set.

A doubled edge is filled in one way, by the row of both, and then has two traces. The identity fixes
them and the swap exchanges them, so `full` is (x1^2 + x2) / 2. It is heavy in one way too, with a
row through each edge, and `heavy` is the same. The formulas are in docs/mathematics/symmetry.md.
"""

from collections import Counter
from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import cache
from math import comb, prod
from typing import NamedTuple

from cyclesystems.clock import report
from cyclesystems.engines.structure import counting
from cyclesystems.engines.structure.orbits import cycle_types as types
from cyclesystems.engines.structure.orbits.cycle_types import POINT, CycleType, Key, Sum, Weight
from cyclesystems.engines.structure.orbits.kinds import Kind, Kinds
from cyclesystems.engines.structure.orbits.three_connected import PartAverages
from cyclesystems.engines.structure.tree import Tree


def count_orbits(components: Sequence[tuple[Tree, Sequence[int]]]) -> int:
    """Each component has a system, and comes with the sizes of its series classes."""
    kinds, averages = Kinds(), _Averages()
    alike: dict[Kind, list[Tree]] = {}
    for tree, weights in components:
        alike.setdefault(kinds.of_matroid(tree, weights), []).append(tree)
    total = 1
    for kind, trees in alike.items():
        orbits = counting.count(trees[0]) if kind.is_rigid else averages.orbits(kind)
        # Isomorphic components take a multiset of orbits.
        total *= comb(orbits + len(trees) - 1, len(trees))
    return total


class _Circuit(NamedTuple):
    """The cycle types that matter at a circuit."""

    rows: CycleType = ()
    """On the rows that leave its heavy branch, if it has one."""
    traces: CycleType = POINT
    """On the ways to pick a trace in every other branch."""


class _Bond(NamedTuple):
    """The cycle types that matter at a bond. Each adds up over the cycles of branches."""

    rows: CycleType = ()
    """On the rows that leave heavy branches."""
    light: CycleType = ()
    """On the light branches."""
    traces: CycleType = ()
    """On all their traces."""
    shortest: CycleType = ()
    """On the traces whose cycle is no longer than that of their branch."""
    barren: CycleType = ()
    """On the fixed light branches that have no fixed trace."""


class _Averages:
    def __init__(self) -> None:
        self.full: dict[Kind, Sum] = {}
        self.heavy: dict[Kind, Sum] = {}

    def orbits(self, root: Kind) -> int:
        needed, stack = set(), list(root.below)
        while stack:
            if (kind := stack.pop()) not in needed and kind not in self.full:
                needed.add(kind)
                stack += kind.below
        for kind in sorted(needed, key=lambda kind: kind.number):
            report(f"averaging over the automorphisms: {len(self.full):,} kinds of branch")
            self.full[kind], by_rows = self._of_kind(kind)
            # A branch that only one row leaves is full, and is counted as such.
            self.heavy[kind] = {t: weight for t, weight in by_rows.items() if types.size(t) > 1}
        total = Fraction(sum(self._of_kind(root)[1].values()))
        assert total.denominator == 1
        return total.numerator

    def _of_kind(self, kind: Kind) -> tuple[Sum, Sum]:
        """The fillings by their traces, and the systems by their rows at the marker above."""
        if kind.shape == "element":
            return {POINT: 1}, {}
        if kind.shape == "circuit":
            return self._of_circuit(kind)
        if kind.shape == "bond":
            return self._of_bond(kind)
        part = PartAverages(kind, self.full, self.heavy)
        return part.total(True) if kind.up >= 0 else {}, part.total(False)

    def _of_circuit(self, kind: Kind) -> tuple[Sum, Sum]:
        def cycle(branch: Kind, length: int) -> dict[_Circuit, Weight]:
            terms: dict[_Circuit, Weight] = {}
            for t, weight in self.full[branch].items():
                types.add(terms, {_Circuit(traces=types.tuples(t, length)): 1}, weight)
            # At most one branch is heavy, so it is fixed.
            for t, weight in self.heavy[branch].items() if length == 1 else ():
                terms[_Circuit(rows=t)] = weight
            return terms

        def join(a: _Circuit, b: _Circuit) -> _Circuit | None:
            if a.rows and b.rows:
                return None
            return _Circuit(a.rows or b.rows, types.pairs(a.traces, b.traces))

        full: Sum = {}
        by_rows: Sum = {}
        for (rows, traces), weight in _permuted(kind.below, cycle, join, _Circuit()).items():
            if not rows:
                full[traces] = weight
            ways = prod(types.fixed(traces, k) ** n for k, n in rows or POINT)
            types.add(by_rows, {rows or POINT: ways}, weight)
        return full, by_rows

    def _of_bond(self, kind: Kind) -> tuple[Sum, Sum]:
        def cycle(branch: Kind, length: int) -> dict[_Bond, Weight]:
            terms = {_Bond(types.stretched(t, length)): w for t, w in self.heavy[branch].items()}
            for t, weight in self.full[branch].items():
                own = types.fixed(t, 1)
                is_barren = length == 1 and not own
                term = _Bond(
                    light=types.cycles(length),
                    traces=types.stretched(t, length),
                    shortest=types.cycles(length, own),
                    barren=POINT if is_barren else (),
                )
                # Each cycle picks one of its own traces for its edge towards the centre.
                types.add(terms, {term: 1 if is_barren else own}, weight)
            return terms

        def join(a: _Bond, b: _Bond) -> _Bond:
            return _Bond(*map(types.union, a, b))

        full: Sum = {}
        by_rows: Sum = {}
        for bond, weight in _permuted(kind.below, cycle, join, _Bond()).items():
            if kind.up < 0:
                no_rows: CycleType = ()
                types.add(by_rows, {no_rows: _trees(bond)}, weight)
            else:
                types.add(full, {bond.traces: _trees(bond)}, weight)
                types.add(by_rows, _trees_with_marker(bond), weight)
        return full, by_rows


def _permuted(
    branches: list[Kind],
    cycle: Callable[[Kind, int], dict[Key, Weight]],
    join: Callable[[Key, Key], Key | None],
    nothing: Key,
) -> dict[Key, Weight]:
    """The average, over the permutations of like branches, of the product of their cycles' sums."""
    total: dict[Key, Weight] = {nothing: 1}
    known = cache(cycle)
    for kind, copies in Counter(branches).items():
        averages: list[dict[Key, Weight]] = [{nothing: 1}]
        for n in range(1, copies + 1):
            # The cycle through the last of n copies has each length equally often.
            average: dict[Key, Weight] = {}
            for length in range(1, n + 1):
                terms = types.multiply(averages[n - length], known(kind, length), join)
                types.add(average, terms, Fraction(1, n) if n > 1 else 1)
            averages.append(average)
        total = types.multiply(total, averages[-1], join)
    return total


def _trees(bond: _Bond) -> Weight:
    """The fixed ways to lay a tree on the light branches, and to lead the heavy ones' rows in.

    This is (S3) without its factor A, which `cycle` in `_of_bond` has applied. `shortest[k]` is the
    sum of a(c) over the cycles c of length k, so `targets - k * shortest[k]` is b(k).
    """
    light, shortest = dict(bond.light), dict(bond.shortest)
    # The centre of the tree is a fixed branch, or else an edge whose ends are exchanged.
    centre = min(light, default=0)
    ways: Weight
    if centre == 1 and bond.barren:
        ways = int(light[1] == 1)
    elif centre == 1:
        ways = Fraction(types.fixed(bond.traces, 1)) ** (light[1] - 2)
    elif centre == 2:
        ways = types.fixed(bond.traces, 2) ** (light[2] - 1)
    else:
        return 0
    for k, n in bond.light[1:]:
        targets = types.fixed(bond.traces, k)
        ways *= (targets - k * shortest[k]) * targets ** (n - 1)
    return ways * prod(types.fixed(bond.traces, k) ** n for k, n in bond.rows)


def _trees_with_marker(bond: _Bond) -> Sum:
    """The same with the marker above in the tree, by the cycle type on the rows through it."""
    if bond.barren:
        return {}
    shortest = dict(bond.shortest)
    ways: Sum = {(): 1}
    for k, _ in bond.light:
        roots = types.fixed(bond.traces, k) - k * shortest[k]
        ways = types.multiply(ways, types.binomial(roots, 1, k, 1), types.union)
    for k, n in types.union(bond.rows, tuple((k, n - 1) for k, n in bond.light if n > 1)):
        free = types.binomial(types.fixed(bond.traces, k), 1, k, n)
        ways = types.multiply(ways, free, types.union)
    return ways
