import argparse
import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from cyclesystems.alarm import time_limit
from cyclesystems.census import codes
from cyclesystems.cli import ANSWERED, UNKNOWN, arguments
from cyclesystems.cli.running import progress, take_turns
from cyclesystems.cli.summary import counted
from cyclesystems.cli.turns import Turn
from cyclesystems.errors import InputError, OutOfTime
from cyclesystems.formats import is_file, shipped
from cyclesystems.formats.detect import format_of
from cyclesystems.formats.source import located, open_source
from cyclesystems.formats.verbatim import Verbatim
from cyclesystems.public.solving import solve_or_raise
from cyclesystems.text import message


class _Line(NamedTuple):
    place: str
    code: str
    verbatim: bytes


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "input", metavar="INPUT", help="a file with an instance a line, or - for stdin"
    )
    parser.add_argument("--none", action="store_true", help="pass on those without a system")
    parser.add_argument(
        "--fundamental", action="store_true", help="count only fundamental systems as systems"
    )
    arguments.add_dual(parser)
    arguments.add_timeout(parser)
    arguments.add_jobs(parser)
    arguments.add_reading(parser)


def run(args: argparse.Namespace) -> int:
    tally: Counter[str] = Counter()
    wanted = "none" if args.none else "exists"

    def keep(decided: tuple[str, bytes]) -> None:
        status, line = decided
        tally[status] += 1
        if status == wanted:
            sys.stdout.buffer.write(line)
            sys.stdout.buffer.flush()

    status = take_turns(args, _decide, _lines(args), keep)
    kind = "fundamental system" if args.fundamental else "system"
    counts = (
        f"{counted(tally.total(), 'line')} read, "
        f"{tally[wanted]:,} with {'no' if args.none else 'a'} {kind} passed on"
    )
    undecided = f", {tally['unknown']:,} undecided" if tally["unknown"] else ""
    print(message(counts + undecided), file=sys.stderr)
    return status


def _lines(args: argparse.Namespace) -> Iterator[_Line]:
    path = args.input if is_file(args.input) else shipped.find(args.input)
    if path is None:
        raise InputError(f"{args.input[:200]!r} is not a file; filter takes a file, or - for stdin")
    verbatim = Verbatim()
    with open_source(str(path), replace(arguments.options(args), tap=verbatim.feed)) as source:
        if not source.head:
            # The filter before this one may have passed nothing on.
            return
        if (lines := codes.one_a_line(source, format_of(source))) is None:
            raise InputError(
                "filter needs an instance a line: graph6, sparse6, revlex strings or JSON"
            )
        for number, on_line in groupby(lines, attrgetter("number")):
            first, *others = on_line
            if others:
                raise InputError(f"line {number} holds several instances; write one a line")
            yield _Line(f"{source.name}: line {number}", first.text, verbatim.line(number))


def _decide(args: argparse.Namespace, turn: Turn) -> int:
    if isinstance(turn.failure, OutOfTime):
        reason = f"unknown: {turn.failure} while reading, so the rest is unread"
        print(message(reason), file=sys.stderr)
        return UNKNOWN
    if turn.failure:
        raise turn.failure
    place, code, verbatim = turn.instance
    try:
        with time_limit(turn.seconds), progress(), located(place):
            matroid = codes.decode(code)
            matroid = matroid.dual() if args.dual else matroid
            status = solve_or_raise(matroid, fundamental=args.fundamental).status
    except OutOfTime as error:
        print(message(f"{place}: unknown: {error}: {code[:60]}"), file=sys.stderr)
        status = "unknown"
    args.keep((status, verbatim))
    return UNKNOWN if status == "unknown" else ANSWERED
