"""Counting and listing circuit systems. Those of a direct sum are products of its components'.

In each component, elements in series are merged first, which keeps the number of systems. The
engine `auto` then assembles or counts the systems along the decomposition, while the others ask the
solver for one after another. See "Counting and listing" in docs/mathematics/algorithms.md.

Up to symmetry, the other engines list all systems, and keep the first with each canonical form.
The engine `auto` counts by Burnside's lemma, and skips most repeats as it lists. See
docs/mathematics/symmetry.md.
"""

from collections import Counter
from collections.abc import Callable, Generator, Hashable, Iterator
from copy import copy
from itertools import tee
from math import prod
from typing import NamedTuple, TypeVar

from cyclesystems.bits import mask_of
from cyclesystems.checker.steps import PairStep
from cyclesystems.clock import tick
from cyclesystems.engines.constructions import Rows
from cyclesystems.engines.decide import decide
from cyclesystems.engines.problem import InputMinor, Refuted, Settings
from cyclesystems.engines.reduction import binary_form, lift, reduce_piece
from cyclesystems.engines.sat.candidates import find_candidates
from cyclesystems.engines.sat.cegar import Cegar
from cyclesystems.engines.sat.plain import plain_systems
from cyclesystems.engines.structure import assembly, counting
from cyclesystems.engines.structure.direct import as_graph
from cyclesystems.engines.structure.orbits.burnside import count_orbits
from cyclesystems.engines.structure.orbits.kinds import Kinds
from cyclesystems.engines.structure.orbits.twins import skip_twins
from cyclesystems.engines.structure.tree import Tree
from cyclesystems.errors import TooLarge
from cyclesystems.matroids.labelled import Labelled
from cyclesystems.matroids.symmetry import family_form

Item = TypeVar("Item")


def _cores(matroid: Labelled) -> Iterator[tuple[InputMinor, list[PairStep]]]:
    """The components that have circuits. Series reduction keeps their numbers of systems."""
    whole = binary_form(matroid.on_indices)
    for component in whole.matroid.components():
        if (minor := whole.minor([], component)).matroid.corank:
            core, steps = reduce_piece(minor, parallel=False)
            yield as_graph(core), steps


class Component(NamedTuple):
    core: InputMinor
    steps: list[PairStep]
    tree: Tree

    def weights(self) -> list[int]:
        """For each element of the core, the size of its series class."""
        merged = Counter(kept for step in self.steps for _, kept in step["pairs"])
        return [1 + merged[name] for name in self.core.names]

    def systems(self) -> Iterator[Rows]:
        return _lifted(assembly.systems(self.tree), self.core, self.steps)


class _Orbit(NamedTuple):
    """A system of one component, which stands for its orbit."""

    kind: Hashable
    """Equal for isomorphic components."""
    rank: int
    """Equal for isomorphic systems."""
    rows: Rows


def decomposed(matroid: Labelled) -> list[Component] | None:
    """Decomposed, or None if there is no system."""
    if matroid.on_indices.line:
        return None
    components = []
    for core, steps in sorted(_cores(matroid), key=lambda pair: pair[0].matroid.size):
        components.append(Component(core, steps, Tree(core.matroid)))
        if components[-1].tree.stuck:
            return None
    return sorted(components, key=lambda component: min(component.core.names))


def _lifted(systems: Iterator[Rows], core: InputMinor, steps: list[PairStep]) -> Iterator[Rows]:
    for rows in systems:
        yield lift([core.named(row) for row in rows], steps, fundamental=False)


def _searched(matroid: Labelled, settings: Settings) -> list[Iterator[Rows]]:
    """The systems of each component, from a solver."""
    if settings.encoding == "plain":
        return [plain_systems(matroid.on_indices, settings)]
    if isinstance(decide(matroid, settings), Refuted):
        return [iter(())]
    return [_lifted(_solutions(core, settings), core, steps) for core, steps in _cores(matroid)]


def _solutions(core: InputMinor, settings: Settings) -> Iterator[Rows]:
    if core.matroid.corank == 1:
        yield [list(range(core.matroid.size))]
    else:
        yield from Cegar(core.matroid, find_candidates(core.matroid).circuits, settings).systems()


def _product(
    factors: list[Iterator[Item]], may_follow: Callable[[Item, Item], bool] = lambda *_: True
) -> Iterator[list[Item]]:
    """Unlike `itertools.product`, this draws from the factors only as far as it must."""
    if not factors:
        yield []
        return
    replays = [tee(factor, 1)[0] for factor in factors[1:]]
    running = [factors[0]]
    chosen: list[Item] = []
    while running:
        tick()
        item = next(running[-1], None)
        del chosen[len(running) - 1 :]
        if item is None:
            running.pop()
        elif chosen and not may_follow(chosen[-1], item):
            continue
        elif len(running) == len(factors):
            yield [*chosen, item]
        else:
            chosen.append(item)
            running.append(copy(replays[len(running) - 1]))


def _unions(factors: list[Iterator[Rows]]) -> Iterator[Rows]:
    return ([row for rows in parts for row in rows] for parts in _product(factors))


def _first_of_each_form(systems: Iterator[Rows], size: int) -> Iterator[tuple[Hashable, Rows]]:
    seen = set()
    for rows in systems:
        # A system spans the cycle space, so any isomorphism of two is an automorphism of M.
        if (form := family_form([mask_of(row) for row in rows], size)) not in seen:
            seen.add(form)
            yield form, rows


def _representatives(components: list[Component], size: int) -> Iterator[Rows]:
    """One system of each orbit. Isomorphic components take their orbits in increasing order."""
    kinds = Kinds()
    sizes = Counter(component.tree.size for component in components)
    ranks: dict[Hashable, int] = {}

    def orbits(component: Component, kind: Hashable) -> Iterator[_Orbit]:
        skip_twins(component.tree, component.weights())
        for form, rows in _first_of_each_form(component.systems(), size):
            yield _Orbit(kind, ranks.setdefault(form, len(ranks)), rows)

    alike: dict[Hashable, list[Component]] = {}
    for component in components:
        tree = component.tree
        kind = kinds.of_matroid(tree, component.weights()) if sizes[tree.size] > 1 else tree
        alike.setdefault(kind, []).append(component)
    factors = [orbits(component, kind) for kind, same in alike.items() for component in same]
    for chosen in _product(factors, lambda a, b: a.kind is not b.kind or a.rank <= b.rank):
        yield [row for orbit in chosen for row in orbit.rows]


def _is_by_structure(settings: Settings) -> bool:
    return settings.engine == "auto" and settings.encoding != "plain"


def circuit_systems(
    matroid: Labelled, settings: Settings, up_to_symmetry: bool
) -> Generator[Rows, None, None]:
    if not _is_by_structure(settings):
        systems = _unions(_searched(matroid, settings))
        if up_to_symmetry:
            systems = (rows for _, rows in _first_of_each_form(systems, len(matroid)))
        yield from systems
    elif (components := decomposed(matroid)) is None:
        return
    elif up_to_symmetry:
        yield from _representatives(components, len(matroid))
    else:
        yield from _unions([component.systems() for component in components])


def count_systems(matroid: Labelled, settings: Settings, up_to_symmetry: bool) -> int:
    if not _is_by_structure(settings):
        if up_to_symmetry:
            return sum(1 for _ in circuit_systems(matroid, settings, True))
        return prod(sum(1 for _ in factor) for factor in _searched(matroid, settings))
    if (components := decomposed(matroid)) is None:
        return 0
    # A circuit has just one system.
    components = [component for component in components if component.core.matroid.corank > 1]
    if not up_to_symmetry:
        return prod(counting.count(component.tree) for component in components)
    try:
        return count_orbits([(component.tree, component.weights()) for component in components])
    except TooLarge:
        # A group may be too large to list where the systems are few.
        return sum(1 for _ in _representatives(components, len(matroid)))
