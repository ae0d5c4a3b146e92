"""Python's own values for the numbers and labels of NumPy, Sage, SymPy and python-flint."""

from contextlib import suppress
from operator import index
from typing import Any

from cyclesystems.errors import InputError


def as_integer(value: Any, what: str, least: int | None = None) -> int:
    """A whole number of any library. `what` names it in the message."""
    with suppress(TypeError, ValueError, ArithmeticError):
        # `index` never rounds, but it does not take 2.0.
        whole = index(value) if hasattr(value, "__index__") else int(value)
        if whole == value and type(value) is not bool and (least is None or whole >= least):
            return int(whole)
    bound = "" if least is None else f", at least {least}"
    raise InputError(f"{what} must be an integer{bound}, not {value!r:.60}")


def as_seed(value: Any) -> Any:
    """What `random.Random` takes stays as it is. It takes no other library's integers."""
    if isinstance(value, int | float | str | bytes | None):
        return value
    return as_integer(value, "the seed")


def as_label(value: Any) -> Any:
    """Python's number or text for NumPy's, also inside a tuple. The two are equal, as keys too."""
    kind = type(value)
    if kind is tuple:
        return tuple(map(as_label, value))
    # Not a date, whose `item` may be a bare count of nanoseconds.
    if kind.__module__ == "numpy" and hasattr(value, "item") and not value.shape:
        return value.item() if value.dtype.kind in "biufUS" else value
    return value
