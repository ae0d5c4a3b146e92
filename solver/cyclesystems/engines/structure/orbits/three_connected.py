"""A 3-connected part's share in Burnside's lemma.

A *plan* says which markers are heavy, and gives the local rows, with all alternatives at those
markers. An automorphism that fixes a system fixes its plan. Whether it does depends only on the
rows through the elements that it moves, so plans are told apart by their watched rows alone. For
one plan of each orbit, we average over its stabilizer the number of ways to lead each row on
through the branches below, such that the result is fixed too.
"""

from collections import Counter
from collections.abc import Iterator, Mapping
from fractions import Fraction
from itertools import combinations
from math import gcd, prod
from typing import NamedTuple

from cyclesystems import limits
from cyclesystems.clock import report, tick
from cyclesystems.engines.constructions import Rows, dual_graph
from cyclesystems.engines.structure.orbits import cycle_types as types
from cyclesystems.engines.structure.orbits.cycle_types import POINT, CycleType, Sum, Weight
from cyclesystems.engines.structure.orbits.groups import (
    Permutation,
    conjugacy_classes,
    cycles_of,
    orbits,
)
from cyclesystems.engines.structure.orbits.kinds import Kind
from cyclesystems.engines.structure.orbits.patterns import Patterns
from cyclesystems.matroids.representation import Representation

Row = frozenset[int]


class Plan(NamedTuple):
    heavy: frozenset[int]
    rows: frozenset[Row]
    """Those that hold a watched element."""


class Bundle(NamedTuple):
    """The rows of the whole that start at one cycle of local rows, or of heavy markers."""

    length: int
    starts: Sum
    """The cycle types of the rows that start at one member of the cycle."""
    options: list[tuple[Row, int]]
    """The local rows that they may take: one of each cycle, with the length of that cycle."""


class PartAverages:
    def __init__(self, kind: Kind, full: Mapping[Kind, Sum], heavy: Mapping[Kind, Sum]) -> None:
        assert kind.node is not None
        report("sorting the systems of a 3-connected part by symmetry")
        self.node, self.up = kind.node, kind.up
        below = {e: branch for e, branch in enumerate(kind.below) if branch.shape != "element"}
        self.full = {e: full[branch] for e, branch in below.items()}
        self.heavy = {e: heavy[branch] for e, branch in below.items() if heavy[branch]}
        self.markers = {*below, self.up} - {-1}
        self.unwilling = frozenset(e for e in below if not self.full[e])
        self.patterns = Patterns(self.node.fitting(self.unwilling, frozenset()))
        self.generators = [g for g in kind.generators if not self._is_idle(g)]
        self.watched = self.markers.union(*map(_support, self.generators))
        for e in {*self.heavy, self.up} - {-1}:
            if self.node.allows(self.unwilling | {e}, frozenset()):
                self.watched |= cographic_sides(self.node.matroid, e)
        self.classes = [
            (self._watched_rows(rows), self._options(rows), number)
            for rows, number in self.patterns.classes(self.watched)
        ]

    def total(self, is_full: bool) -> Sum:
        """By cycle type: on the traces if the branch is full, else on the rows at `up`."""
        plans = self._plans(self.unwilling | {self.up} if is_full else self.unwilling)
        total: Sum = {}
        for plan, stabilizer in orbits(plans, self.generators, _moved):
            # Only the action on the markers and on their rows matters from here on.
            points = [frozenset([e]) for e in self.markers]
            points += (row for row in plan.rows if not self.markers.isdisjoint(row))
            place = {point: i for i, point in enumerate(points)}
            acting = {tuple(place[_image(g, point)] for point in points) for g in stabilizer}
            for g, share in conjugacy_classes(acting, len(points)):
                types.add(total, self._fixed(plan.heavy, points, g), share * plans[plan])
        return total

    def _is_idle(self, g: Permutation) -> bool:
        """Does it fix every system, and every row through a marker? Then it changes no orbit."""
        for example, _ in self.patterns.classes(_support(g)):
            rows = set(map(frozenset, example))
            for row in rows:
                image = _image(g, row)
                if image != row and (image not in rows or not self.markers.isdisjoint(row)):
                    return False
        return True

    def _watched_rows(self, rows: Rows) -> frozenset[Row]:
        return frozenset(frozenset(row) for row in rows if not self.watched.isdisjoint(row))

    def _options(self, rows: Rows) -> dict[int, list[Row]]:
        """For each exposed marker that can be heavy, its row and its alternatives."""
        times = Counter(e for row in rows for e in row)
        exposed = [e for e in (*self.heavy, self.up) if times[e] == 1]
        return {e: list(map(frozenset, self.node.alternatives(rows, e, ()))) for e in exposed}

    def _plans(self, required: frozenset[int]) -> dict[Plan, Weight]:
        """The plans in which these markers are heavy, each with the number that it stands for."""
        plans: dict[Plan, Weight] = {}
        for rows, options, number in self.classes:
            if required <= options.keys():
                for heavy in _supersets(required, options.keys() - {self.up}):
                    free = [[row for row in options[e] if row & heavy == {e}] for e in heavy]
                    plan = Plan(heavy, rows.union(*free))
                    # Each selection leads to the same plan.
                    plans[plan] = plans.get(plan, 0) + Fraction(number, prod(map(len, free)))
                    limits.give_up_past(len(plans) * len(rows), limits.TABLE_ENTRIES, "rows")
        return plans

    def _fixed(self, heavy: frozenset[int], points: list[Row], g: Permutation) -> Sum:
        """For one automorphism of a plan, which permutes the markers and the rows as g does."""
        markers = len(self.markers)
        row_cycles = [(points[c[0]], len(c)) for c in cycles_of(g, range(markers, len(points)))]
        bundles = [Bundle(n, {POINT: 1}, [(row, n)]) for row, n in row_cycles if not row & heavy]
        light = []
        for cycle in cycles_of(g, range(markers)):
            members = frozenset().union(*(points[i] for i in cycle))
            if members <= heavy:
                options = [(row, n) for row, n in row_cycles if row & members]
                bundles.append(Bundle(len(cycle), self.heavy.get(min(members), {}), options))
            elif self.up not in members:
                light.append(members)
        return self._summed_out(bundles, light)

    def _summed_out(self, bundles: list[Bundle], light: list[Row]) -> Sum:
        """The product of the bundles, summed over a type of traces for each cycle of light markers.

        A cycle gets its type when the first bundle needs it, and loses it after the last.
        """
        waiting = [
            (bundle, [cycle for cycle in light if any(row & cycle for row, _ in bundle.options)])
            for bundle in bundles
        ]
        uses = Counter(cycle for _, met in waiting for cycle in met)
        typed: list[Row] = []
        table: dict[tuple[CycleType, ...], Sum] = {(): {(): 1}}
        while waiting:
            waiting.sort(key=lambda item: -len(set(item[1]).difference(typed)))
            bundle, met = waiting.pop()
            for cycle in [cycle for cycle in met if cycle not in typed]:
                typed.append(cycle)
                table = _branched(table, self.full[min(cycle)])
            uses.subtract(met)
            places = [typed.index(cycle) for cycle in met]
            kept = [i for i, cycle in enumerate(typed) if uses[cycle]]
            factors: dict[tuple[CycleType, ...], Sum] = {}
            before, table = table, {}
            for chosen, terms in before.items():
                if (key := tuple(chosen[i] for i in places)) not in factors:
                    factors[key] = self._of_bundle(bundle, dict(zip(met, key, strict=True)))
                entry = table.setdefault(tuple(chosen[i] for i in kept), {})
                types.add(entry, types.multiply(terms, factors[key], types.union), 1)
            typed = [typed[i] for i in kept]
        return table[()]

    def _of_bundle(self, bundle: Bundle, traces: dict[Row, CycleType]) -> Sum:
        staying: CycleType = ()
        rising: CycleType = ()
        for row, length in bundle.options:
            if self.up in row:
                rising = types.union(rising, _led_on(row, length, traces))
            else:
                staying = types.union(staying, _led_on(row, length, traces))
        if not bundle.starts:
            # The marker above is the heavy one, and these are its traces.
            return {rising: 1}
        total: Sum = {}
        for start, weight in bundle.starts.items():
            ways: Sum = {(): 1}
            for k, n in types.stretched(start, bundle.length):
                stay, rise = (types.fixed(t, k) // bundle.length for t in (staying, rising))
                ways = types.multiply(ways, types.binomial(stay, rise, k, n), types.union)
            types.add(total, ways, weight)
        return total


def cographic_sides(matroid: Representation, e: int) -> set[int]:
    """Split at all separating triangles through e, and take the elements of the cographic sides.

    The rows through e and through these elements settle the alternatives of e.
    """
    columns = matroid.shadow.columns
    number = {column: f for f, column in enumerate(columns)}
    found: set[int] = set()
    stack = [list(range(matroid.size))]
    while stack:
        side = stack.pop()
        for x in side:
            tick()
            if (y := number.get(columns[x] ^ columns[e], -1)) > x and y in side:
                rest = [f for f in side if f not in (e, x, y)]
                if len(bridges := matroid.minor([x, y], rest).components()) > 1:
                    stack += ([e, x, y, *(rest[i] for i in bridge)] for bridge in bridges)
                    break
        else:
            if dual_graph(matroid.minor([], side)) is not None:
                found.update(side)
    return found


def _led_on(row: Row, length: int, traces: dict[Row, CycleType]) -> CycleType:
    """The type on all ways to pick traces at the light markers, for a cycle of local rows."""
    found = POINT
    for markers, t in traces.items():
        # Once round the cycle of rows, the row's markers are permuted in cycles of this length.
        common = gcd(len(markers), length)
        period = len(markers) // common
        for _ in range(len(row & markers) // period):
            found = types.pairs(found, types.tuples(types.power(t, length // common), period))
    return types.stretched(found, length)


def _branched(
    table: dict[tuple[CycleType, ...], Sum], options: Sum
) -> dict[tuple[CycleType, ...], Sum]:
    found: dict[tuple[CycleType, ...], Sum] = {}
    for chosen, terms in table.items():
        tick()
        for t, weight in options.items():
            types.add(found.setdefault((*chosen, t), {}), terms, weight)
    return found


def _supersets(required: frozenset[int], allowed: set[int]) -> Iterator[frozenset[int]]:
    optional = allowed - required
    for size in range(len(optional) + 1):
        for more in combinations(optional, size):
            tick()
            yield required.union(more)


def _support(g: Permutation) -> list[int]:
    return [e for e, image in enumerate(g) if image != e]


def _image(g: Permutation, elements: frozenset[int]) -> frozenset[int]:
    return frozenset([g[e] for e in elements])


def _moved(g: Permutation, plan: Plan) -> Plan:
    return Plan(_image(g, plan.heavy), frozenset([_image(g, row) for row in plan.rows]))
