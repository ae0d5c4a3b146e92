"""A stream as a sequence of turns: each instance, with what its reading left to be said."""

import argparse
from collections.abc import Callable, Iterator
from time import monotonic
from typing import Any, NamedTuple

from cyclesystems.alarm import time_limit
from cyclesystems.cli import arguments
from cyclesystems.errors import InputError, OutOfTime


class Turn(NamedTuple):
    instance: Any
    """None if reading it failed. That ends the stream."""
    failure: InputError | OutOfTime | None
    passed_over: list[str]
    seconds: float | None
    """What reading has left of the time limit."""


Action = Callable[[argparse.Namespace, Turn], int]
"""Takes a turn: prints its result, and returns its exit status. With `--jobs` it is pickled and
runs in another process, so it hands anything that must outlast the turn to `args.keep`."""


def read_turns(args: argparse.Namespace, instances: Iterator[Any]) -> Iterator[Turn]:
    """A fault is kept until its turn, so as not to lose the answers before it."""
    passed_over, left = arguments.passed_over(args), None
    while True:
        try:
            if args.timeout is None:
                instance = next(instances, None)
            else:
                start = monotonic()
                with time_limit(args.timeout):
                    instance = next(instances, None)
                left = max(args.timeout - (monotonic() - start), 0)
        except (InputError, OutOfTime) as error:
            yield Turn(None, error, [], None)
            return
        if instance is None:
            return
        yield Turn(instance, None, list(passed_over), left)
        passed_over.clear()
