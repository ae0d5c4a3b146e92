"""Every outcome of a function that makes choices.

The function is run again and again. Each run repeats the choices of the last one, up to the last
that has another option left, and takes the first option from there on. So one plain function both
builds the first object and lists them all, however deep the choices go.
"""

from collections.abc import Callable, Iterable, Iterator
from typing import Any, Protocol, TypeVar

from cyclesystems.clock import tick

Option = TypeVar("Option")
Outcome = TypeVar("Outcome")


class Choose(Protocol):
    def __call__(self, options: Iterable[Option]) -> Option:
        """One of the options. A lazy iterable is drawn from only as far as needed."""


class DeadEnd(Exception):
    """The choices so far lead to no outcome."""


def outcomes(build: Callable[[Choose], Outcome]) -> Iterator[Outcome]:
    """`build` must depend on nothing but what `choose` returns."""
    made: list[Any] = []
    left: list[Iterator[Any]] = []
    depth = 0

    def choose(options: Iterable[Option]) -> Option:
        nonlocal depth
        if depth == len(made):
            left.append(iter(options))
            made.append(None)
            if not advance():
                raise DeadEnd
        depth += 1
        option: Option = made[depth - 1]
        return option

    def advance() -> bool:
        for option in left[-1]:
            made[-1] = option
            return True
        left.pop()
        made.pop()
        return False

    while True:
        tick()
        depth = 0
        try:
            outcome = build(choose)
        except DeadEnd:
            pass
        else:
            yield outcome
        while not (made and advance()):
            if not made:
                return
