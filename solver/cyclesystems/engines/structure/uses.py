"""What the pieces may do with an element that they share (Theorems 14 and 15).

These rules are all that `fitting`, which chooses systems, has in common with `counting`, which
weighs them. An element is new if its number is `size` or more.
"""

from enum import IntEnum

from cyclesystems.engines.structure.pieces import Piece, Triangle


class Use(IntEnum):
    """What some of the pieces that hold an element do with it."""

    EXPOSED = 0
    COVERED = 1
    """One of them has it in two rows or more."""
    EAR = 2
    """It is the exposed element of a shared row, so it must stay exposed."""
    SPARE = 3
    """Likewise, and that row is its home, which is dropped with it."""


Uses = tuple[Use, ...]

FINAL_IF_NEW = (Use.COVERED, Use.SPARE)
"""Once all pieces are in, a new element must lie in two rows, or be dropped with its one row."""


def together(size: int, e: int, first: Use, second: Use) -> Use | None:
    """Rule 1: the use of e by two groups of pieces, or None if they clash."""
    if not first or not second:
        return first or second
    if first == second == Use.COVERED:
        # A new element may have only two rows.
        return first if e < size else None
    return None if Use.COVERED in (first, second) else max(first, second)


def as_ear(size: int, triangle: Triangle, uses: Uses, is_row: bool) -> Uses | None:
    """Rule 3: the uses once two pieces have the triangle as a row, or None if they cannot.

    `is_row` says that no third piece owns it, so that it is a row of the completion too.
    """
    pairs = list(zip(triangle.elements, uses, strict=True))
    tip = next((e for e, use in pairs if use != Use.COVERED), None)
    if tip is None:
        return None
    if not is_row or tip not in triangle.home_of:
        return tuple(max(use, Use.EAR) if e == tip else use for e, use in pairs)
    # Dropping the spare row gives each other new element room for one more.
    return tuple(Use.SPARE if e == tip else use if e < size else Use.EXPOSED for e, use in pairs)


def suits(size: int, piece: Piece, exposed: set[int]) -> bool:
    """A cone can own no triangle, and its spokes have too many rows to be new."""
    if piece.stars:
        return True
    triangles = filter(None, (piece.above, *piece.below))
    return not any(exposed.issuperset(triangle.elements) for triangle in triangles) and all(
        e < size or e in exposed for e in piece.elements
    )
