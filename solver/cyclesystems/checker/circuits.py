"""The circuits of a small binary matroid, by a route that the engines do not take.

A circuit is grown from its largest element. While the chosen columns do not cancel, some further
column must cancel their top 1, and each is tried in turn.
"""

from collections.abc import Iterator

from cyclesystems.bits import mask_of
from cyclesystems.clock import tick
from cyclesystems.matroids.representation import Binary


def circuits_of(matroid: Binary, *, chordless: bool = False) -> Iterator[int]:
    """Every circuit or, if `chordless`, those that Lemma 3(b) leaves as possible rows."""
    columns = matroid.coordinates(matroid.basis, range(matroid.size))
    chords = _never_chords(matroid) if chordless else []
    # `residues` has the columns of the possible chords, with the chosen elements contracted.
    residues = {f: columns[f] for f in chords}
    pivots: list[int] = []
    stack = [([e], columns[e], list(range(e)), residues, pivots) for e in range(matroid.size)]
    while stack:
        tick()
        chosen, total, free, residues, pivots = stack.pop()
        if not total:
            yield mask_of(chosen)
            continue
        # Of two vectors that differ by a pivot, the smaller stands for both in the contraction.
        pivot = columns[chosen[-1]]
        for earlier in pivots:
            pivot = min(pivot, pivot ^ earlier)
        if not pivot:
            continue
        residues = {f: min(r, r ^ pivot) for f, r in residues.items() if f != chosen[-1]}
        # An element that is spanned must close the circuit, or it will be a chord.
        if any(not residue and columns[f] != total for f, residue in residues.items()):
            continue
        top = total.bit_length() - 1
        for e in [e for e in free if columns[e] >> top & 1]:
            free = [f for f in free if f != e]
            stack.append(([*chosen, e], total ^ columns[e], free, residues, [*pivots, pivot]))


def _never_chords(matroid: Binary) -> list[int]:
    """The elements that no row spans without holding them: those whose contraction is connected."""
    found = []
    for e in range(matroid.size):
        tick()
        contraction = matroid.minor([e], matroid.complement([e]))
        if matroid.columns[e] and contraction.rank and len(contraction.components()) == 1:
            found.append(e)
    return found
