"""Circuit systems drawn independently and exactly uniformly, for when there are too many to list.

A system of a direct sum is one of each component, and merging elements in series changes none. So
each component is reduced and counted once, and then drawn from along its decomposition. See
docs/mathematics/counting.md.
"""

from collections.abc import Generator
from random import Random

from cyclesystems.clock import tick
from cyclesystems.matroids.labelled import Labelled
from cyclesystems.search.constructions import Rows
from cyclesystems.search.direct import as_graph
from cyclesystems.search.reduction import binary_form, lift, reduce_piece
from cyclesystems.search.structure.counting import Sampler
from cyclesystems.search.structure.tree import Tree


def random_systems(matroid: Labelled, number: int, seed: int) -> Generator[Rows, None, None]:
    """That many draws, or none if there is no system. They are not yet verified."""
    if not number or matroid._rep.line:
        return
    whole = binary_form(matroid._rep)
    components = (whole.minor([], component) for component in whole.matroid.components())
    reduced = [reduce_piece(minor, parallel=False) for minor in components if minor.matroid.corank]
    trees = [Tree(as_graph(core).matroid) for core, _ in reduced]
    if any(tree.stuck for tree in trees):
        return
    samplers = [Sampler(tree) for tree in trees]
    random = Random(seed)
    for _ in range(number):
        tick()
        rows: Rows = []
        for (core, steps), sampler in zip(reduced, samplers, strict=True):
            rows += lift(
                [core.named(row) for row in sampler.draw(random)], steps, fundamental=False
            )
        yield rows
