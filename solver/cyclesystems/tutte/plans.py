"""Plans: in which order to join the elements of a matroid into ever larger parts.

A plan is a binary tree of parts, also known as a branch decomposition. Each part gets a table with
an entry for each state of its boundary, and a join looks at all pairs of entries. So a good plan
keeps the boundaries short, above all where the parts are large and their polynomials long.

A first plan comes from an order of vertices. It is then improved by turning ((A, B), C) into
((A, C), B), in simulated annealing, for a fraction of the time that it is expected to take. Every
plan gives the same polynomial: the estimates here decide only how long that takes.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import reduce
from math import inf
from random import Random
from typing import Any, NamedTuple, Protocol

from cyclesystems.clock import report, tick

# Times are in microseconds.
JOIN_TIME, PAIR_TIME, ROTATION_TIME = 10, 0.8, 10
STEP_TIME, WORD_TIME = 0.2, 0.001
FAST_PRODUCT_WORDS = 100
"""Past this length of the shorter factor, a product takes about linear time."""
PLANNING_SHARE = 0.1
MOST_PLANNING = 5e6
QUICK_TIME = 80
"""For each element. A plan that is this quick is not worth one more try."""
NEGLIGIBLE_SHARE = 0.002
HEAT = 0.5


class Part(NamedTuple):
    """A set of elements, with the plan for its table."""

    boundary: Any
    size: int
    states: float
    """An estimate, like the time."""
    time: float = 0
    halves: "tuple[Part, Part] | None" = None
    """The larger comes first."""
    leaf: Any = None
    """What a part without halves is made of."""


class Boundaries(Protocol):
    def union(self, one: Any, other: Any) -> tuple[Any, float]:
        """The boundary of the union of two parts, from theirs, and the most states it can have."""


class Planner:
    def __init__(self, boundaries: Boundaries, size: int, rank: int, a: int, b: int) -> None:
        self.union = boundaries.union
        # A part is taken to have its share of the rank, and a bit a coefficient for each element.
        self.x_degree = rank / size if a else 0
        self.y_degree = 1 - rank / size if b else 0

    def _words(self, size: int) -> float:
        return (1 + self.x_degree * size) * (1 + self.y_degree * size) * (1 + size / 100)

    def dense_time(self, steps: float, size: int) -> float:
        """The time of the recurrence over sets of vertices, on a graph with `size` edges."""
        words = self._words(size // 4)
        return steps * (STEP_TIME + WORD_TIME * words * min(words, FAST_PRODUCT_WORDS))

    def join(self, outer: Part, inner: Part) -> Part:
        if outer.size < inner.size:
            outer, inner = inner, outer
        boundary, most = self.union(outer.boundary, inner.boundary)
        pairs = outer.states * inner.states
        states = min(most, pairs)
        products = outer.states * min(inner.states, states)
        long, short = self._words(outer.size), self._words(inner.size)
        words = 3 * pairs * short + products * long * (3 + min(short, FAST_PRODUCT_WORDS))
        time = outer.time + inner.time + JOIN_TIME + PAIR_TIME * pairs + WORD_TIME * words
        return Part(boundary, outer.size + inner.size, states, time, (outer, inner))

    def in_turn(self, parts: Iterable[Part]) -> Part:
        tick()
        return reduce(self.join, parts)

    def by_elimination(
        self, leaves: Sequence[Part], vertices: Sequence[Iterable[int]], order: Sequence[int]
    ) -> Part:
        """For each vertex in turn, join the parts that hold it. Leaf i holds `vertices[i]`."""
        position = {v: i for i, v in enumerate(order)}
        waiting: list[list[tuple[Part, set[int]]]] = [[] for _ in range(len(order) + 1)]
        for leaf, held in zip(leaves, vertices, strict=True):
            places = {position[v] for v in held}
            waiting[min(places)].append((leaf, places))
        for i, bucket in enumerate(waiting[:-1]):
            if bucket:
                bucket.sort(key=lambda entry: entry[0].size)
                places = set().union(*(places for _, places in bucket)) - {i}
                joined = self.in_turn(part for part, _ in bucket)
                waiting[min(places, default=-1)].append((joined, places))
        plan = self.in_turn(part for part, _ in waiting[-1])
        return plan if plan.time < 2 * QUICK_TIME * plan.size else self._centred(plan)

    def _centred(self, plan: Part) -> Part:
        """The same tree, hung from its middle, so that fewer parts are large."""
        best = plan
        while plan.halves and plan.halves[0].halves:
            tick()
            (large, small), rest = plan.halves[0].halves, plan.halves[1]
            if large.size <= rest.size:
                break
            plan = self.join(large, self.join(small, rest))
            best = min(best, plan, key=_time)
        return best

    def best(self, first_plans: Iterable[Part], rival: float = inf) -> Part | None:
        """The quickest of some plans, improved. Another route would take the time `rival`."""
        best = None
        for tried, plan in enumerate(first_plans, 1):
            best = min(best or plan, plan, key=_time)
            if min(best.time, rival) < QUICK_TIME * plan.size * tried:
                return best
        return best and self._annealed(best, rival)

    def _annealed(self, plan: Part, rival: float) -> Part:
        report("Tutte polynomial: planning")
        random, best, spent = Random(0), plan, 0
        while spent < (budget := min(PLANNING_SHARE * min(best.time, rival), MOST_PLANNING)):
            heat = HEAT * (1 - spent / budget)
            plan, rotations = self._shaken(plan, heat, random.random)
            best = min(best, plan, key=_time)
            spent += ROTATION_TIME * (rotations + 1)
        return best

    def _shaken(self, plan: Part, heat: float, random: Callable[[], float]) -> tuple[Part, int]:
        """Try one rotation at each part that takes a fair share of the time, from below."""
        least = NEGLIGIBLE_SHARE * plan.time
        done: list[Part] = []
        rotations = 0
        for part, is_opened in from_below(plan, lambda part: part.time > least):
            if is_opened:
                rotations += 1
                part = self._rotated(done.pop(), done.pop(), heat, random)
            done.append(part)
        return done[0], rotations

    def _rotated(self, one: Part, other: Part, heat: float, random: Callable[[], float]) -> Part:
        plain = self.join(one, other)
        if not one.halves or (other.halves and random() < 0.5):
            one, other = other, one
        if not one.halves:
            return plain
        stays, leaves = one.halves if random() < 0.5 else one.halves[::-1]
        turned = self.join(self.join(stays, other), leaves)
        below = stays.time + leaves.time + other.time
        is_taken = (turned.time - below) * random() ** heat <= plain.time - below
        return turned if is_taken else plain


def _time(part: Part) -> float:
    return part.time


def from_below(plan: Part, opens: Callable[[Part], bool]) -> list[tuple[Part, bool]]:
    """The parts, each after its halves if it `opens`, and the larger half first."""
    tick()
    found, stack = [], [plan]
    while stack:
        part = stack.pop()
        halves = part.halves if part.halves and opens(part) else ()
        found.append((part, bool(halves)))
        stack += halves
    return found[::-1]
