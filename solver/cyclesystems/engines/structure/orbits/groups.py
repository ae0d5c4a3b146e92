"""Orbits, stabilizers and conjugacy classes of a permutation group, given by its generators.

The stabilizer comes from Schreier's lemma. The classes come from a list of the whole group.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from fractions import Fraction
from typing import TypeVar

from cyclesystems import limits
from cyclesystems.clock import tick

Permutation = tuple[int, ...]
Point = TypeVar("Point", bound=Hashable)


def after(second: Permutation, first: Permutation) -> Permutation:
    return tuple([second[i] for i in first])


def inverse(permutation: Permutation) -> Permutation:
    return tuple(sorted(range(len(permutation)), key=permutation.__getitem__))


def cycles_of(permutation: Permutation, points: Iterable[int]) -> Iterator[list[int]]:
    """The cycles through the given points."""
    seen: set[int] = set()
    for start in points:
        if start not in seen:
            cycle = [start]
            while permutation[cycle[-1]] != start:
                cycle.append(permutation[cycle[-1]])
            seen.update(cycle)
            yield cycle


def orbits(
    points: Iterable[Point],
    generators: Sequence[Permutation],
    act: Callable[[Permutation, Point], Point],
) -> Iterator[tuple[Point, set[Permutation]]]:
    """One point of each orbit, with generators of its stabilizer."""
    seen: set[Point] = set()
    identity = tuple(range(len(generators[0]))) if generators else ()
    for start in points:
        if start in seen:
            continue
        way_to, way_back = {start: identity}, {start: identity}
        queue, stabilizer = [start], set()
        for point in queue:
            tick()
            for g in generators:
                image, way = act(g, point), after(g, way_to[point])
                if image in way_to:
                    stabilizer.add(after(way_back[image], way))
                else:
                    way_to[image], way_back[image] = way, inverse(way)
                    queue.append(image)
        seen.update(queue)
        yield start, stabilizer


def conjugacy_classes(
    generators: Iterable[Permutation], degree: int
) -> Iterator[tuple[Permutation, Fraction]]:
    """One element of each class, with the share of the group that the class takes up."""
    group = {tuple(range(degree))}
    needed: list[Permutation] = []
    for g in generators:
        if g not in group:
            needed.append(g)
            _extend(group, needed)
    order = len(group)
    conjugators = [(g, inverse(g)) for g in needed]
    while group:
        members = [group.pop()]
        for h in members:
            tick()
            for g, back in conjugators:
                if (conjugate := tuple([g[h[i]] for i in back])) in group:
                    group.remove(conjugate)
                    members.append(conjugate)
        yield members[0], Fraction(len(members), order)


def _extend(group: set[Permutation], generators: list[Permutation]) -> None:
    """Grow the group of all generators but the last into that of all, a coset at a time."""
    old = list(group)
    leaders = old[:1]
    for leader in leaders:
        for g in generators:
            tick()
            if (new := after(g, leader)) not in group:
                entries = (len(group) + len(old)) * len(g)
                limits.give_up_past(entries, limits.TABLE_ENTRIES, "entries in a table of a group")
                group.update(after(new, h) for h in old)
                leaders.append(new)
