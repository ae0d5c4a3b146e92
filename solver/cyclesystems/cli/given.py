"""For commands that work on a system: the one in a file, or else the one that `solve` finds."""

import argparse
from collections.abc import Callable
from functools import partial
from typing import Any

from cyclesystems.cli import ANSWERED, arguments
from cyclesystems.cli.running import emit, for_each, progress
from cyclesystems.errors import InputError
from cyclesystems.formats.elements import parse_order
from cyclesystems.formats.source import Options, located
from cyclesystems.formats.systems import read_families
from cyclesystems.public.inputs import Instance
from cyclesystems.public.matroid import Matroid
from cyclesystems.public.solving import solve_or_raise
from cyclesystems.public.system import CycleSystem

Answer = Callable[[argparse.Namespace, str, CycleSystem], None]


def add_system(parser: argparse.ArgumentParser, *, is_stream: bool = True) -> None:
    (arguments.add_stream if is_stream else arguments.add_input)(parser)
    parser.add_argument("--system", metavar="FILE", help="use this system, and do not search")


def add_order(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--order",
        nargs="+",
        metavar="E",
        help="the elements, least first: labels, edges as u-v, or positions from 0",
    )


def order(args: argparse.Namespace, matroid: Matroid) -> tuple[Any, ...] | None:
    return None if args.order is None else matroid._labels(parse_order(matroid, args.order))


def rows(args: argparse.Namespace, matroid: Matroid) -> list[list[int]]:
    families = read_families(args.system, Options(charset=args.charset, note=arguments.note))
    if len(families) > 1:
        raise InputError(f"{args.system} holds {len(families)} systems, and --system takes one")
    return families[0].rows(matroid)


def system_or_reason(args: argparse.Namespace, matroid: Matroid) -> CycleSystem | str:
    with progress():
        if args.system is not None:
            given = rows(args, matroid)
            with located(args.system):
                return CycleSystem._of_indices(matroid, given)
        result = solve_or_raise(matroid)
    return result._engine_reason if result.system is None else result.system


def for_each_system(
    args: argparse.Namespace, answer: Answer, blank: dict[str, Any], advice: str = ""
) -> int:
    return for_each(args, partial(_with_system, answer, blank, advice), blank)


def _with_system(
    answer: Answer, blank: dict[str, Any], advice: str, args: argparse.Namespace, instance: Instance
) -> int:
    system = system_or_reason(args, instance.matroid)
    if isinstance(system, CycleSystem):
        answer(args, instance.name, system)
    elif args.json:
        emit({"name": instance.name, "status": "none", "reason": system, **blank})
    else:
        print(f"{instance.name}: there is no cycle system: {system}. {advice}".rstrip())
    return ANSWERED
