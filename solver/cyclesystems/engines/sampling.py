"""Circuit systems drawn independently and exactly uniformly, for when there are too many to list.

A system of a direct sum is one of each component, and merging elements in series changes none. So
each component is reduced and counted once, and then drawn from along its decomposition. See
docs/mathematics/counting.md.
"""

from collections.abc import Generator
from random import Random

from cyclesystems.clock import tick
from cyclesystems.engines.constructions import Rows
from cyclesystems.engines.listing import decomposed
from cyclesystems.engines.reduction import lift
from cyclesystems.engines.structure.counting import Sampler
from cyclesystems.matroids.labelled import Labelled


def random_systems(matroid: Labelled, number: int, seed: int) -> Generator[Rows, None, None]:
    """That many draws, or none if there is no system. They are not yet verified."""
    if not number or (components := decomposed(matroid)) is None:
        return
    samplers = [Sampler(component.tree) for component in components]
    random = Random(seed)
    for _ in range(number):
        tick()
        rows: Rows = []
        for (core, steps, _tree), sampler in zip(components, samplers, strict=True):
            drawn = [core.named(row) for row in sampler.draw(random)]
            rows += lift(drawn, steps, fundamental=False)
        yield rows
