"""The steps of a certificate that contracts the input to an obstruction, which SAT refutes."""

from cyclesystems.checker.steps import Step
from cyclesystems.engines.obstruction.shrinking import Shrunk
from cyclesystems.engines.problem import Refuted, Settings
from cyclesystems.engines.reduction import parallel_pairs
from cyclesystems.engines.sat.candidates import for_short_proof
from cyclesystems.engines.sat.core import Core

MOST_ELEMENTS = 42
"""Past this, SAT can take many seconds. K2,2,2,2,2 has 40."""
HIGHEST_RANK = 14
"""Likewise. At rank 17, the proof for 40 elements can take minutes to check."""


def is_small(obstruction: Shrunk) -> bool:
    matroid = obstruction.minor.matroid
    return matroid.size <= MOST_ELEMENTS and matroid.rank <= HIGHEST_RANK


def short_steps(obstruction: Shrunk, size: int) -> list[Step]:
    """`size` is that of the input."""
    minor = obstruction.minor
    core = Core(minor, Settings("sat"), for_short_proof(minor.matroid))
    if not isinstance(core.search(), Refuted):
        raise AssertionError("the search and the main theorem disagree")
    return [*reductions(obstruction, size), core.step()]


def reductions(obstruction: Shrunk, size: int) -> list[Step]:
    """The steps that lead from an input of that size to the obstruction."""
    component, contracted, minor = obstruction
    steps: list[Step] = []
    if len(component.names) < size:
        steps.append({"rule": "component", "elements": list(component.names)})
    if contracted:
        steps.append({"rule": "contract", "elements": contracted})
    place = {name: e for e, name in enumerate(component.names)}
    gone, kept = [place[name] for name in contracted], [place[name] for name in minor.names]
    # With the obstruction's elements first, they are the ones that stay.
    order = kept + component.matroid.complement(gone + kept)
    contraction, names = component.matroid.minor(gone, order), component.named(order)
    proper = {e for e in range(len(order)) if contraction.greedy([e])}
    if len(proper) < len(order):
        steps.append({"rule": "component", "elements": sorted(names[e] for e in proper)})
    if pairs := [[names[e], names[f]] for e, f in parallel_pairs(contraction) if e in proper]:
        steps.append({"rule": "parallel", "pairs": pairs})
    return steps
