"""Time limits and progress reports, shared by every long loop through `tick`."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from math import inf
from time import monotonic

from cyclesystems.errors import InputError, OutOfTime

_deadline: ContextVar[float] = ContextVar("deadline", default=inf)
_listener: ContextVar[Callable[[str], None] | None] = ContextVar("listener", default=None)


def tick() -> None:
    """Raise `OutOfTime` if the time limit in force has passed."""
    if monotonic() > _deadline.get():
        raise OutOfTime("the time limit ran out")


def report(activity: str) -> None:
    """Tell the listener, if any, what is going on."""
    tick()
    if listener := _listener.get():
        listener(activity)


def deadline_after(seconds: float | None) -> float:
    if seconds is None:
        return inf
    # NumPy's and Sage's numbers are no `float`, but can be made one. So can text, which is refused.
    with suppress(TypeError, ValueError):
        if not isinstance(seconds, str | bytes) and float(seconds) >= 0:
            return monotonic() + float(seconds)
    raise InputError(f"the timeout must be a number of seconds, at least 0, not {seconds!r}")


def halfway() -> float:
    """A deadline for work that can be done without: half of the time that is left."""
    return (monotonic() + _deadline.get()) / 2


@contextmanager
def until(deadline: float) -> Iterator[None]:
    """Run a block under a deadline. An earlier one that is already in force stays."""
    token = _deadline.set(min(deadline, _deadline.get()))
    try:
        yield
    finally:
        _deadline.reset(token)


@contextmanager
def listening(listener: Callable[[str], None]) -> Iterator[None]:
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)
