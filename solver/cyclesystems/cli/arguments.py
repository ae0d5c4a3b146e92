"""The arguments that commands share, and reading the input that they name."""

import argparse
import re
import sys
from collections.abc import Iterator
from itertools import islice
from typing import Any

from cyclesystems.errors import InputError
from cyclesystems.formats.detect import READERS
from cyclesystems.formats.source import Options
from cyclesystems.public.inputs import Instance, instances_in
from cyclesystems.text import message, printable


def seconds(text: str) -> float:
    if not (value := float(text)) >= 0:
        raise ValueError(text)
    return value


def natural(text: str) -> int:
    if (value := int(text)) < 0:
        raise ValueError(text)
    return value


def add_input(parser: argparse.ArgumentParser, *, optional: bool = False) -> None:
    parser.add_argument(
        "input",
        metavar="INPUT",
        nargs="?" if optional else None,
        help="a file, - for stdin, g6:STRING, or a name such as K5, K3,3, U2,4 or petersen",
    )
    add_dual(parser)
    parser.add_argument("--json", action="store_true", help="print one JSON object a line")
    add_timeout(parser)
    add_reading(parser)


def add_stream(parser: argparse.ArgumentParser) -> None:
    """An INPUT whose instances are answered one by one."""
    add_input(parser)
    add_jobs(parser)


def add_dual(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--dual", action="store_true", help="take the dual matroid")


def add_timeout(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--timeout", type=seconds, metavar="S", help="give up on an instance after S seconds"
    )


def add_jobs(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--jobs",
        type=natural,
        default=1,
        metavar="N",
        help="share a stream out among N processes, or 0 for one a core; default: 1",
    )


def add_reading(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("reading a file")
    group.add_argument("--format", choices=READERS, metavar="F", help=", ".join(READERS))
    group.add_argument(
        "--field", type=natural, metavar="P", help="of a matrix: a prime, or 0 for Q"
    )
    group.add_argument("--size", type=natural, metavar="N", help="the number of elements")
    group.add_argument("--rank", type=natural, metavar="R", help="the rank of revlex matroids")
    group.add_argument("--charset", metavar="NAME", help="its text encoding, such as cp1251")
    group.add_argument(
        "--header", action=argparse.BooleanOptionalAction, help="whether its first row is a header"
    )
    group.add_argument(
        "--columns",
        nargs=2,
        metavar=("A", "B"),
        help="an edge's two ends, or a matrix's first and last column; names, or numbers from 1",
    )
    group.add_argument("--transpose", action="store_true", help="the vectors are its rows")


def add_search(parser: argparse.ArgumentParser) -> None:
    # Not at the top, so that `check` and `verify` load nothing of the search.
    from cyclesystems.engines.problem import ENCODINGS, ENGINES

    group = parser.add_argument_group("searching")
    group.add_argument("--engine", choices=ENGINES, default="auto", help="default: auto")
    group.add_argument(
        "--encoding",
        choices=ENCODINGS,
        default="tuned",
        help="plain uses the definition alone, and is slow",
    )
    group.add_argument("--seed", type=int, default=0, help="for the random choices; default: 0")


def search_options(args: argparse.Namespace) -> dict[str, Any]:
    """What `add_search` asked for, as keyword arguments of the library."""
    return {"engine": args.engine, "encoding": args.encoding, "seed": args.seed}


def note(text: str) -> None:
    print(message(f"note: {text}"), file=sys.stderr)


def passed_over(args: argparse.Namespace) -> list[str]:
    """What reading has passed over, and no "Read:" line has named yet."""
    found: list[str] = vars(args).setdefault("passed_over", [])
    return found


def _columns(words: list[str] | None) -> tuple[str | int, str | int] | None:
    if words and all(re.fullmatch("[1-9][0-9]{0,8}", word) for word in words):
        return int(words[0]), int(words[1])
    return (words[0], words[1]) if words else None


def options(args: argparse.Namespace) -> Options:
    return Options(
        format=args.format,
        charset=args.charset,
        header=args.header,
        size=args.size,
        rank=args.rank,
        field=args.field,
        note=note,
        columns=_columns(args.columns),
        transpose=args.transpose,
        passed_over=passed_over(args).append,
    )


def instances(args: argparse.Namespace) -> Iterator[Instance]:
    for name, matroid in instances_in(args.input, options(args)):
        name = name if args.json else printable(name)
        yield Instance(f"dual of {name}", matroid.dual()) if args.dual else Instance(name, matroid)


def only_instance(args: argparse.Namespace, purpose: str) -> Instance:
    found = list(islice(instances(args), 2))
    if len(found) != 1:
        raise InputError(
            f"{purpose} takes one instance, and {args.input} does not hold exactly one"
        )
    return found[0]
