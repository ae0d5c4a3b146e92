import argparse
import json
import re
import sys
from collections.abc import Iterator
from itertools import islice
from typing import Any

from cyclesystems.alarm import disarm
from cyclesystems.cli import arguments, given
from cyclesystems.cli.display import described, print_system, row_names, vector
from cyclesystems.cli.running import emit, progress
from cyclesystems.cli.summary import counted
from cyclesystems.errors import InputError
from cyclesystems.public.system import CycleSystem

BY_H_VECTOR = "This is the h-vector, by the paper's theorem: the functions were not counted."


def integers(text: str) -> list[int]:
    return [int(word) for word in re.findall(r"[^\s,()\[\]]+", text)]


def configure(parser: argparse.ArgumentParser) -> None:
    given.add_system(parser)
    parser.add_argument("--list", action="store_true", help="list every function")
    parser.add_argument("--maximal", action="store_true", help="list the maximal functions")
    parser.add_argument("--test", type=integers, metavar="2,0,2", help="run the burning test")
    parser.add_argument(
        "--sample", type=arguments.natural, metavar="N", help="list N uniformly random functions"
    )
    parser.add_argument("--seed", type=int, default=0, help="for the sample; default: 0")


def run(args: argparse.Namespace) -> int:
    if args.sample is not None and (args.list or args.maximal):
        raise InputError("--sample lists random ones of all functions; drop --list and --maximal")
    return given.for_each_system(args, _answer, {"degree_sequence": None, "counted_by": None})


def _answer(args: argparse.Namespace, name: str, system: CycleSystem) -> None:
    sampling = args.sample is not None
    listing = args.list or args.maximal or sampling
    record, lines = described(name, system), []
    if args.test is not None:
        burning = system.burn(args.test)
        record |= {
            "is_coparking": burning.is_coparking,
            "burn_order": burning.order,
            "blocking": burning.blocking,
        }
        lines.append(
            f"{vector(args.test)} is a coparking function: "
            f"the rows burn in the order {row_names(burning.order)}"
            if burning
            else f"{vector(args.test)} is not a coparking function: "
            f"no row burns in the subfamily {row_names(burning.blocking)}"
        )
    if listing or args.test is None:
        degrees, route = _count(system, only_if_quick=sampling)
        record |= {"degree_sequence": degrees, "counted_by": route}
        if degrees is not None:
            total = counted(sum(degrees), "coparking function")
            lines.append(f"{total}, with degree sequence {vector(degrees)}")
        if route == "h-vector":
            lines.append(BY_H_VECTOR)
    if sampling:
        lines.append(f"a uniform sample of {counted(args.sample, 'coparking function')}")
    functions: Iterator[tuple[int, ...]] = iter(())
    if listing:
        functions = system.coparking_functions(
            maximal=args.maximal, sample=args.sample, seed=args.seed
        )
    if not args.json:
        print(f"{name}: " + "\n".join(lines))
        print_system(system)
        sys.stdout.writelines(vector(function) + "\n" for function in functions)
    elif listing:
        _stream(record, functions, 1 if sampling else 1024)
    else:
        emit(record)


def _count(system: CycleSystem, only_if_quick: bool) -> tuple[tuple[int, ...] | None, str | None]:
    """The degree sequence, and the route to it."""
    with progress():
        if degrees := system._degrees_by_recursion():
            return degrees, "recursion"
        return (None, None) if only_if_quick else (system._degrees_by_h_vector(), "h-vector")


def _stream(record: dict[str, Any], functions: Iterator[tuple[int, ...]], at_once: int) -> None:
    """One JSON object, written as the functions come. If they are cut short, it says so."""
    disarm()
    write, separator, complete = sys.stdout.write, "", False
    write(json.dumps(record)[:-1] + ', "functions": [')
    try:
        while batch := list(islice(functions, at_once)):
            write(separator + json.dumps(batch)[1:-1])
            separator = ", "
        complete = True
    finally:
        write(f'], "complete": {json.dumps(complete)}}}\n')
