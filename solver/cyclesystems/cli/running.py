"""Running a command on each instance: time limits, progress and output."""

import argparse
import json
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from functools import partial
from itertools import chain, islice
from time import monotonic
from typing import TYPE_CHECKING, Any

from cyclesystems.alarm import time_limit
from cyclesystems.cli import ANSWERED, UNKNOWN, arguments
from cyclesystems.cli.summary import as_read
from cyclesystems.cli.turns import Action, Turn, read_turns
from cyclesystems.clock import listening
from cyclesystems.errors import OutOfTime, method_of
from cyclesystems.text import printable

if TYPE_CHECKING:
    from rich.status import Status

QUIET_SECONDS = 0.5
_to_json = json.JSONEncoder(check_circular=False).encode


def emit(record: dict[str, Any]) -> None:
    # One write, so that an interruption leaves no half line.
    sys.stdout.write(_to_json(record) + "\n")


def progress() -> AbstractContextManager[None]:
    """On a terminal, show what the block is doing once it has taken a while."""
    return _progress_shown() if sys.stderr.isatty() else nullcontext()


@contextmanager
def _progress_shown() -> Iterator[None]:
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


def take_turns(
    args: argparse.Namespace,
    step: Action,
    instances: Iterator[Any],
    keep: Callable[[Any], object] | None = None,
) -> int:
    """Returns the worst exit status. `keep` is called in this process, in the input's order."""
    turns = read_turns(args, instances)
    first = list(islice(turns, 2))
    args.is_single = len(first) < 2
    if args.is_single or not _may_share_out(args):
        args.keep = keep
        return max((step(args, turn) for turn in chain(first, turns)), default=ANSWERED)
    from cyclesystems.cli.jobs import in_parallel

    return in_parallel(args, step, chain(first, turns), keep)


def _may_share_out(args: argparse.Namespace) -> bool:
    """A worker can open a file of `--system` again, but not a pipe."""
    system = vars(args).get("system")
    # `verify` has read its file already.
    is_reopened = system is not None and args.command != "verify"
    is_piped = is_reopened and (not os.path.isfile(args.system) or args.system.startswith("/dev/"))
    return vars(args).get("jobs", 1) != 1 and not is_piped


def for_each(
    args: argparse.Namespace,
    answer: Callable[[argparse.Namespace, Any], int],
    blank: dict[str, Any],
    found: Iterator[Any] | None = None,
    keep: Callable[[Any], object] | None = None,
) -> int:
    """Answer for each instance in turn, and return the worst exit status.

    `answer` is bound by the rules of a `Action`. `blank` holds the JSON keys of an answer that the
    time limit cut off. `found` takes the place of the input's instances, with anything that has a
    `name` and a `matroid`.
    """
    found = arguments.instances(args) if found is None else found
    return take_turns(args, partial(_take_turn, answer, blank), found, keep)


def _take_turn(
    answer: Callable[[argparse.Namespace, Any], int],
    blank: dict[str, Any],
    args: argparse.Namespace,
    turn: Turn,
) -> int:
    instance, summary = turn.instance, None
    try:
        if turn.failure:
            raise turn.failure
        with nullcontext() if turn.seconds is None else time_limit(turn.seconds):
            if not args.json and vars(args).get("syntax", "text") == "text":
                summary = as_read(instance.matroid, turn.passed_over)
            status = answer(args, instance)
    except OutOfTime as error:
        status = UNKNOWN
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
    return status
