import argparse

from cyclesystems.cli import given
from cyclesystems.cli.display import described, print_system
from cyclesystems.cli.running import emit, progress
from cyclesystems.errors import InputError
from cyclesystems.public.questions import find_m_matrix_system
from cyclesystems.public.system import CycleSystem


def configure(parser: argparse.ArgumentParser) -> None:
    given.add_system(parser)
    parser.add_argument(
        "--search", action="store_true", help="search all circuit systems for an M-matrix"
    )


def run(args: argparse.Namespace) -> int:
    if args.search and args.system:
        raise InputError("--search chooses the system; drop --system")

    return given.for_each_system(args, _answer, {"laplacian": None, "is_m_matrix": None})


def _answer(args: argparse.Namespace, name: str, system: CycleSystem) -> None:
    with progress():
        passes = system.has_m_matrix()
        if args.search and not passes and (better := find_m_matrix_system(system.matroid)):
            system, passes = better, True
    matrix = system.laplacian()
    if args.json:
        verdict = {"laplacian": matrix, "is_m_matrix": passes, "searched": args.search}
        emit(described(name, system) | verdict)
        return
    others = ", and nor is that of any other circuit system" * (args.search and not passes)
    print(f"{name}: the Laplacian is {'' if passes else 'not '}an M-matrix{others}")
    print_system(system)
    width = max((len(str(x)) for row in matrix for x in row), default=0)
    for row in matrix:
        print(" ".join(f"{x:{width}}" for x in row))
