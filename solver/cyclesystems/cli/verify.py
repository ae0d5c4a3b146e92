import argparse
from collections.abc import Iterator
from itertools import cycle, islice
from typing import NamedTuple

from cyclesystems.cli import ANSWERED, REJECTED, arguments
from cyclesystems.cli.running import emit, for_each, progress
from cyclesystems.errors import InputError
from cyclesystems.formats import jsontext
from cyclesystems.formats.source import Options
from cyclesystems.formats.systems import WrittenFamily, read_families
from cyclesystems.public.matroid import Matroid
from cyclesystems.public.system import judge_family


class _Claim(NamedTuple):
    name: str
    matroid: Matroid
    family: WrittenFamily | None


def configure(parser: argparse.ArgumentParser) -> None:
    arguments.add_stream(parser)
    parser.add_argument("system", metavar="SYSTEM_FILE", help="such as the output of solve --json")


def run(args: argparse.Namespace) -> int:
    if args.input == args.system == "-":
        raise InputError("INPUT and SYSTEM_FILE cannot both be standard input")
    families = read_families(args.system, Options(charset=args.charset, note=arguments.note))

    def paired() -> Iterator[_Claim]:
        """One instance for all the families, or else one for each."""
        instances = list(islice(arguments.instances(args), len(families) + 1))
        if len(instances) not in (1, len(families)):
            raise InputError(
                f"{args.system} holds {len(families)} results, "
                f"and {args.input} holds neither that many instances nor just one"
            )
        for (name, matroid), family in zip(cycle(instances), families):
            yield _Claim(name, matroid, None if family.is_absent and len(families) > 1 else family)

    return for_each(args, _answer, {"valid": None}, paired())


def _answer(args: argparse.Namespace, claim: _Claim) -> int:
    name, matroid, family = claim
    if family is None:
        if args.json:
            emit({"name": name, "valid": None, "reason": "no system is given"})
        else:
            print(f"{name}: no system is given")
        return ANSWERED
    with progress():
        verdict = judge_family(matroid, family.rows(matroid))
    if args.json:
        emit(
            {
                "name": name,
                "valid": verdict.valid,
                "reason": verdict.reason,
                "rows": verdict.rows,
                "unique_union": matroid._indices(verdict.unique_union),
                "elements": jsontext.elements_of(matroid),
            }
        )
    else:
        print(f"{name}: {'valid' if verdict else 'not a cycle system'}: {verdict.reason}")
    return ANSWERED if verdict else REJECTED
