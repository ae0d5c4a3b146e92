import argparse

from cyclesystems.cli import given
from cyclesystems.cli.display import described, print_system
from cyclesystems.cli.running import emit, progress
from cyclesystems.cli.summary import counted
from cyclesystems.formats.algebra import SYNTAXES, ideal
from cyclesystems.public.system import CycleSystem


def configure(parser: argparse.ArgumentParser) -> None:
    given.add_system(parser)
    parser.add_argument("--syntax", choices=SYNTAXES, default="text", help="print code for this")


def run(args: argparse.Namespace) -> int:
    return given.for_each_system(args, _answer, {"generators": None})


def _answer(args: argparse.Namespace, name: str, system: CycleSystem) -> None:
    with progress():
        generators = system.ideal_generators()
    text = ideal(generators, len(system), args.syntax)
    if args.json:
        emit(described(name, system) | {"generators": generators, "ideal": text})
    elif args.syntax == "text":
        print(f"{name}: {counted(len(generators), 'minimal generator')}: {text}")
        print_system(system)
    else:
        print(text)
