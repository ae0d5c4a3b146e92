"""Contracting a matroid that has no system, for as long as it has none.

A system survives contraction (P1), and loops and parallel elements make no difference (Lemma 4). So
a small contraction without a system shows that the matroid has none. The main theorem only guides
the way there: it tells which contractions still have no system.

A *descent* has two stages. While the matroid is large, it lists a basis so that neighbours stay
together, and tries to contract long stretches of that list. What stands in the way of a system is
usually in one place, so most stretches can go. Then it tries single elements. One whose contraction
gives a system always will, so each is tried once, and the end is minimal. Different descents end in
different places, so several are made. Their budget is in elements looked at, not in seconds, so
that the same input always gives the same obstruction.

A large graph is first cut down to what lies around the fault, if that is enough; see `focus.py`.
"""

from collections import Counter
from contextlib import suppress
from math import inf
from random import Random
from typing import NamedTuple

from cyclesystems.clock import report
from cyclesystems.engines.constructions import plane_dual
from cyclesystems.engines.obstruction.focus import around_the_fault
from cyclesystems.engines.obstruction.order import neighbours_together
from cyclesystems.engines.problem import InputMinor
from cyclesystems.engines.reduction import parallel_pairs
from cyclesystems.engines.structure import direct
from cyclesystems.engines.structure.tree import Tree
from cyclesystems.matroids.graphic import Graphic

FEWEST_ELEMENTS = 7
"""Every binary matroid with fewer has a system."""
SINGLY_UP_TO_RANK = 12
K33_ELEMENTS = 9
"""No graph's obstruction is smaller, so the descents stop there."""
QUICK_RANK = 8
"""Up to this rank SAT refutes any obstruction at once, and a smaller one is only a nicety."""
NICETY_BUDGET = 1500
MOST_DESCENTS = 30
LEAST_BUDGET = 15_000
"""About a second."""
BUDGET_IN_DECISIONS = 4
LARGE = 1000
"""The elements of a graph that is worth a focus, and whose mere contraction takes time."""
NARROWEST_FOCUS = 16


class Shrunk(NamedTuple):
    """Contract some elements of a connected minor of the input, and simplify: `minor` is left."""

    component: InputMinor
    contracted: list[int]
    """Independent elements, numbered as in the input."""
    minor: InputMinor


class _Stage(NamedTuple):
    """A component without a system, in the simplified contraction by some elements."""

    minor: InputMinor
    contracted: list[int]
    tree: Tree


class _Spent(Exception):
    """The budget is used up."""


def shrink(component: InputMinor, tree: Tree, *, at_any_cost: bool = False) -> Shrunk | None:
    """A minimal contraction of a connected minor, whose tree is stuck. None if it takes long."""
    descents = _Descents(inf if at_any_cost else _budget(component))
    ends: list[_Stage] = []
    with suppress(_Spent):
        start: _Stage | None = _Stage(component, [], tree)
        if parallel_pairs(component.matroid):
            start = descents.first_without_system(component, [])
        assert start is not None
        if focused := descents.by_focus(start):
            start, descents.spent = focused, 0
        while not _are_enough(ends, descents.spent):
            small = descents.by_stretches(start)
            ends.append(descents.by_single_elements(small, triangles_first=len(ends) % 2 == 0))
            descents.budget = _budget(focused.minor if focused else component)
    if not ends:
        return None
    best = min(ends, key=lambda end: (end.minor.matroid.rank, end.minor.matroid.size))
    return Shrunk(component, _with_other_components(component, best), best.minor)


def _are_enough(ends: list[_Stage], spent: int) -> bool:
    if not ends:
        return False
    # The start itself may be minimal.
    if not ends[0].contracted or ends[-1].minor.matroid.size <= K33_ELEMENTS:
        return True
    is_quick = any(end.minor.matroid.rank <= QUICK_RANK for end in ends)
    return len(ends) == MOST_DESCENTS or (is_quick and spent > NICETY_BUDGET)


def _with_other_components(component: InputMinor, end: _Stage) -> list[int]:
    """What to contract so that the components that were left behind become loops."""
    place = {name: e for e, name in enumerate(component.names)}
    first = [place[name] for name in (*end.contracted, *end.minor.names)]
    basis = component.named(component.matroid.basis_preferring(first))
    return sorted(set(basis).difference(end.minor.names))


class _Descents:
    def __init__(self, budget: float) -> None:
        self.budget, self.spent, self.random = budget, 0, Random(0)

    def by_focus(self, stage: _Stage) -> _Stage | None:
        """Keep more and more vertices around the fault, and contract each edge that misses them."""
        graph = stage.minor.matroid
        if not isinstance(graph, Graphic) or graph.size < LARGE:
            return None
        vertices, count = around_the_fault(graph, stage.tree), NARROWEST_FOCUS
        while count < min(graph.order // 2, 4 * len(vertices) + NARROWEST_FOCUS):
            kept = set(vertices[:count])
            far = (e for e, ends in enumerate(graph.ends) if kept.isdisjoint(ends))
            if smaller := self._contracted(stage, stage.minor.named(far)):
                return smaller
            count *= 4
        return None

    def by_stretches(self, stage: _Stage) -> _Stage:
        stretches = 2
        while (rank := stage.minor.matroid.rank) > max(SINGLY_UP_TO_RANK, 2 * stretches):
            order = neighbours_together(stage.tree, self.random)
            basis = stage.minor.named(stage.minor.matroid.greedy(order))
            for i in reversed(range(stretches)):
                stretch = basis[i * rank // stretches : (i + 1) * rank // stretches]
                stage = self._contracted(stage, stretch) or stage
            # If little went, most stretches touch the fault, and shorter ones are needed.
            if 4 * stage.minor.matroid.rank > 3 * rank:
                stretches *= 2
        return stage

    def by_single_elements(self, stage: _Stage, triangles_first: bool) -> _Stage:
        """An element of a triangle takes another with it, which tends to leave a sparser end."""
        untried = self.random.sample(stage.minor.names, len(stage.minor.names))
        while untried:
            name = untried.pop()
            if smaller := self._contracted(stage, [name]):
                stage = smaller
                if triangles_first:
                    untried.sort(key=_triangles_through(stage.minor).__getitem__)
        return stage

    def _contracted(self, stage: _Stage, names: list[int]) -> _Stage | None:
        """Contract those of these elements that are left. None if that gives a system."""
        chosen, minor = set(names), stage.minor
        gone = minor.matroid.greedy(e for e, name in enumerate(minor.names) if name in chosen)
        if not gone:
            return None
        report(f"looking for a small obstruction: {len(minor.names):,} elements are left")
        if len(minor.names) >= LARGE:
            self._spend(len(minor.names) // 4)
        contraction = minor.minor(gone, minor.matroid.complement(gone))
        return self.first_without_system(contraction, stage.contracted + minor.named(gone))

    def first_without_system(self, minor: InputMinor, contracted: list[int]) -> _Stage | None:
        repeats = (e for e, _ in parallel_pairs(minor.matroid))
        simple = minor.minor([], minor.matroid.complement(repeats))
        for elements in sorted(simple.matroid.components(), key=len):
            if len(elements) < FEWEST_ELEMENTS:
                continue
            component = direct.as_graph(simple.minor([], elements))
            if direct.cone(component):
                continue
            self._spend(_cost(component))
            if isinstance(component.matroid, Graphic) and plane_dual(component.matroid) is not None:
                continue
            if (tree := Tree(component.matroid)).stuck:
                return _Stage(component, contracted, tree)
        return None

    def _spend(self, cost: int) -> None:
        self.spent += cost
        if self.spent > self.budget:
            raise _Spent


def _triangles_through(minor: InputMinor) -> Counter[int]:
    columns = minor.matroid.shadow.columns
    points = set(columns)
    pairs = zip(minor.names, columns, strict=True)
    return Counter({name: sum(x ^ y in points for y in columns) // 2 for name, x in pairs})


def _budget(minor: InputMinor) -> int:
    return max(LEAST_BUDGET, BUDGET_IN_DECISIONS * _cost(minor))


def _cost(minor: InputMinor) -> int:
    """Of deciding a connected minor."""
    size = minor.matroid.size
    return size if isinstance(minor.matroid, Graphic) else size * (2 + size // 100)
