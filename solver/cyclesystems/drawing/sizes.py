"""The sizes past which a picture cannot be read."""

from itertools import islice

from cyclesystems.errors import InputError
from cyclesystems.matroids.labelled import Labelled

VERTICES = 100
ELEMENTS = 200
DECOMPOSED_ELEMENTS = 5000
ROWS = 60
OVERVIEW_ELEMENTS, OVERVIEW_VERTICES = 10_000, 1500
LAID_OUT = 2500
"""Rows and elements together, in an incidence graph."""
BASES = {"poset": 400, "tree": 200}
PANEL_SIDE = 1200
"""In points, of one copy of a graph."""
PAGE_SIDE, OVERVIEW_SIDE = 6000, 16_000
"""In points, of the whole picture. TeX cannot measure over 16,383."""

SMALLER = "draw a component or a minor, or print the system with `cyclesystems solve`"
_AS_TEXT = {
    "poset": "list the functions with `cyclesystems coparking --list`",
    "tree": "list the leaves with `cyclesystems dctree`",
}


def require(amount: int, limit: int, what: str, advice: str = SMALLER) -> None:
    if amount > limit:
        raise InputError(
            f"too large to draw: {amount:,} {what}, and the limit is {limit:,}; {advice}"
        )


def require_drawable(matroid: Labelled, kind: str) -> None:
    """The checks that are quick enough to come before the search."""
    if kind == "decomposition":
        require(len(matroid), DECOMPOSED_ELEMENTS, "elements")
        return
    if kind == "overview":
        require(len(matroid), OVERVIEW_ELEMENTS, "elements")
        return
    advice = f"try the kind `decomposition`, {SMALLER}"
    require(len(matroid), ELEMENTS, "elements", advice)
    require(matroid.corank(), ROWS, "cycles in a system", advice)
    if kind in BASES:
        # There are as many coparking functions, and as many leaves, as bases.
        limit = BASES[kind]
        if any(True for _ in islice(matroid.on_indices.bases(), limit, None)):
            raise InputError(
                f"too large to draw: over {limit} bases, the limit for a {kind}; {_AS_TEXT[kind]}"
            )
