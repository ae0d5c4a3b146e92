"""Series and parallel reduction (Lemma 4), and the way back for a system.

Of two parallel elements one is deleted, and of two in series one is contracted, until no such pair
is left. Neither step changes whether there is a system. On the way back, an element in series joins
every row that holds its partner, and a parallel element makes a new row with its partner. The lemma
is in docs/mathematics/rows.md.
"""

from collections.abc import Hashable, Sequence

from cyclesystems.checker.steps import PairStep
from cyclesystems.clock import tick
from cyclesystems.engines.problem import InputMinor
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.representation import Representation
from cyclesystems.matroids.series import series_keys


def binary_form(matroid: Representation) -> InputMinor:
    """The whole input, as the graph or the binary matrix on which the search works.

    If a matroid differs from its shadow, it is not binary. So "none" for the shadow is "none" for
    the matroid in any case (Lemma 2), and "exists" is left to the verifier.
    """
    names = range(matroid.size)
    if isinstance(matroid, Graphic):
        # Its minors are to trace their vertices to this graph, and no further back.
        return InputMinor(Graphic.on_edges(matroid.ends, Graphic(matroid.order, [])), names)
    return InputMinor(matroid.shadow, names)


def _repeats(keys: Sequence[Hashable]) -> list[tuple[int, int]]:
    first: dict[Hashable, int] = {}
    return [(e, first[key]) for e, key in enumerate(keys) if first.setdefault(key, e) != e]


def parallel_pairs(matroid: Representation) -> list[tuple[int, int]]:
    """In a loopless binary matroid: each element that is parallel to an earlier one, with it."""
    if isinstance(matroid, Graphic):
        return _repeats([(u, v) if u < v else (v, u) for u, v in matroid.ends])
    return _repeats(matroid.shadow.columns)


def series_pairs(matroid: Representation) -> list[tuple[int, int]]:
    """Likewise for series, in a binary matroid without coloops."""
    return _repeats(series_keys(matroid))


def reduce_piece(minor: InputMinor, *, parallel: bool = True) -> tuple[InputMinor, list[PairStep]]:
    """Shrink a connected binary minor until no two elements are in series or parallel."""
    steps: list[PairStep] = []
    while minor.matroid.size > 1:
        tick()
        if parallel and (pairs := parallel_pairs(minor.matroid)):
            steps.append({"rule": "parallel", "pairs": [minor.named(pair) for pair in pairs]})
        elif pairs := series_pairs(minor.matroid):
            steps.append({"rule": "series", "pairs": [minor.named(pair) for pair in pairs]})
        else:
            break
        gone = [e for e, _ in pairs]
        contracted = gone if steps[-1]["rule"] == "series" else []
        minor = minor.minor(contracted, minor.matroid.complement(gone))
    return minor, steps


def lift(rows: list[list[int]], steps: Sequence[PairStep], fundamental: bool) -> list[list[int]]:
    """Undo a reduction on the rows of a system. A fundamental system stays so if asked."""
    rows = [list(row) for row in rows]
    holding: dict[int, list[list[int]]] = {}
    for row in rows:
        for e in row:
            holding.setdefault(e, []).append(row)
    for step in reversed(steps):
        tick()
        for new, old in step["pairs"]:
            through = holding.setdefault(old, [])
            if step["rule"] == "series":
                holding[new] = list(through)
                for row in through:
                    row.append(new)
                continue
            # The pair itself would cover an exposed element a second time; a copy of its row
            # does not, but may only be made if the row has no other exposed element to lose.
            row = [old, new]
            if fundamental and len(through) == 1:
                others = [e for e in through[0] if e != old]
                if all(len(holding[e]) > 1 for e in others):
                    row = [*others, new]
            rows.append(row)
            for e in row:
                holding.setdefault(e, []).append(row)
    return rows
