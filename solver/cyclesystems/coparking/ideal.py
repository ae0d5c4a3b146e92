"""The monomial ideal of a system.

Each nonempty subfamily gives a monomial, in which a row's exponent is its number of elements in the
unique union. The coparking functions are the monomials outside the ideal that these generate. To
find its minimal generators, we take for each circuit the largest subfamily whose unique union lies
in it, and keep the monomial if all its proper divisors pass the burning test.

For systems and their coparking functions, see S. Corry, A. Dochtermann, S. McClain, D. Perkinson
and L. Yi, "Cycle systems, coparking functions, and h-vectors of matroids", arXiv:2509.11460 (2025).
"""

from collections.abc import Iterator, Sequence

from cyclesystems.bits import mask_of, members
from cyclesystems.checker.subfamilies import subfamily_inside
from cyclesystems.clock import tick
from cyclesystems.coparking.burning import burn
from cyclesystems.coparking.functions import Vector, lower_covers
from cyclesystems.matroids.representation import Representation

Rows = Sequence[Sequence[int]]


def ideal_generators(matroid: Representation, rows: Rows) -> Iterator[Vector]:
    """The minimal vectors that are not coparking.

    Each subfamily's monomial is a multiple of one whose unique union is a circuit, so only those
    are tried (see docs/mathematics.md).
    """
    masks = [mask_of(row) for row in rows]
    seen = set()
    for circuit in matroid.circuits():
        tick()
        family = set(subfamily_inside(members(circuit), rows))
        vector = tuple((m & circuit).bit_count() * (i in family) for i, m in enumerate(masks))
        if vector not in seen and all(burn(rows, below) for below in lower_covers(vector)):
            seen.add(vector)
            yield vector
