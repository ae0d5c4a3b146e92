"""Running a command on each instance: time limits, progress and output."""

import argparse
import json
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from time import monotonic
from typing import TYPE_CHECKING, Any

from cyclesystems.alarm import time_limit
from cyclesystems.cli import ANSWERED, UNKNOWN, arguments
from cyclesystems.cli.summary import as_read
from cyclesystems.clock import listening
from cyclesystems.errors import OutOfTime, method_of
from cyclesystems.public.inputs import Instance
from cyclesystems.text import printable

if TYPE_CHECKING:
    from rich.status import Status

QUIET_SECONDS = 0.5


def emit(record: dict[str, Any]) -> None:
    # One write, so that an interruption leaves no half line.
    sys.stdout.write(json.dumps(record) + "\n")


@contextmanager
def progress() -> Iterator[None]:
    """On a terminal, show what the block is doing once it has taken a while."""
    if not sys.stderr.isatty():
        yield
        return
    start = monotonic()
    status: Status | None = None

    def show(activity: str) -> None:
        nonlocal status
        if (elapsed := monotonic() - start) < QUIET_SECONDS:
            return
        if status is None:
            from rich.console import Console

            status = Console(stderr=True).status("")
            status.start()
        status.update(f"{activity} ({elapsed:.0f} s)")

    try:
        with listening(show):
            yield
    finally:
        if status is not None:
            status.stop()


def for_each(
    args: argparse.Namespace,
    answer: Callable[[Instance], int],
    blank: dict[str, Any],
    found: Iterator[Instance] | None = None,
) -> int:
    """Answer for each instance in turn, and return the worst exit status.

    The time limit covers reading an instance too. `blank` holds the JSON keys of an answer that
    the limit cut off.
    """
    found = arguments.instances(args) if found is None else found
    is_for_people = not args.json and vars(args).get("syntax", "text") == "text"
    worst, passed_over = ANSWERED, arguments.passed_over(args)
    while True:
        instance = summary = None
        try:
            with time_limit(args.timeout):
                if (instance := next(found, None)) is None:
                    return worst
                summary = as_read(instance.matroid, passed_over) if is_for_people else None
                passed_over.clear()
                worst = max(worst, answer(instance))
        except OutOfTime as error:
            worst = UNKNOWN
            name = args.input if instance is None else instance.name
            reason = str(error) if instance else f"{error} while reading, so the rest is unread"
            if args.json:
                method = {"method": method_of(error)} if "method" in blank else {}
                emit({"name": name, "status": "unknown", "reason": reason, **blank, **method})
            else:
                print(printable(f"{name}: unknown: {reason}"))
        if summary:
            print(summary)
        sys.stdout.flush()
