"""A quick look for a contraction to the Fano plane F7, before a large matrix is decomposed.

Write the matrix in terms of a basis, and contract all of that basis but three elements. What is
left is three rows, and if all seven nonzero columns occur in them, it is F7 with loops and parallel
elements. F7 has no system, so by P1 and Lemma 4 the matroid has none. A matrix that is far from
regular shows this in most sets of three rows. Finding nothing proves nothing.
"""

from random import Random

from cyclesystems.bits import mask_of, members
from cyclesystems.clock import tick
from cyclesystems.engines.obstruction.proof import reductions
from cyclesystems.engines.obstruction.shrinking import Shrunk
from cyclesystems.engines.problem import InputMinor, Refuted
from cyclesystems.engines.structure.evidence import Evidence
from cyclesystems.engines.structure.tree import Tree
from cyclesystems.matroids.representation import Binary

FEWEST_ELEMENTS = 50
"""A smaller matrix is decomposed in no time."""
TRIALS = 100
"""Each looks once at every column."""


class FanoEvidence(Evidence):
    """The `structure` step for F7, with the contraction that leads there."""

    def __init__(self, contraction: Shrunk) -> None:
        super().__init__(Tree(contraction.minor.matroid), contraction.minor)
        self.contraction = contraction


def refutation(component: InputMinor) -> Refuted | None:
    if not isinstance(component.matroid, Binary) or component.matroid.size < FEWEST_ELEMENTS:
        return None
    if (found := contraction_to_fano(component.matroid)) is None:
        return None
    gone, kept = found
    contraction = Shrunk(component, component.named(gone), component.minor(gone, kept))
    evidence = FanoEvidence(contraction)
    if not evidence.tree.stuck:
        raise AssertionError("the contraction is not F7")
    steps = reductions(contraction, len(component.names))
    # These words hold even if the input differs from the binary matroid that was searched.
    return Refuted("structure", "it is not regular, and so has none", [*steps, evidence])


def contraction_to_fano(matroid: Binary) -> tuple[list[int], list[int]] | None:
    """What to contract, and one element for each point of the plane."""
    random = Random(0)
    # Some column must have a 1 in all three rows, and the fullest lead to the fullest rows.
    full = sorted((c for c in matroid.standard if c.bit_count() >= 3), key=int.bit_count)
    for trial in range(TRIALS if full else 0):
        tick()
        column = random.choice(full[-1 - trial * len(full) // TRIALS :])
        rows = mask_of(random.sample(members(column), 3))
        points = {c & rows: e for e, c in enumerate(matroid.standard) if c & rows}
        if len(points) == 7:
            gone = [b for i, b in enumerate(matroid.basis) if not rows >> i & 1]
            return gone, sorted(points.values())
    return None
