import argparse

from cyclesystems.cli import ANSWERED, arguments
from cyclesystems.cli.running import emit, for_each, progress
from cyclesystems.cli.summary import counted
from cyclesystems.public.inputs import Instance
from cyclesystems.public.solving import count


def configure(parser: argparse.ArgumentParser) -> None:
    arguments.add_stream(parser)
    parser.add_argument(
        "--up-to-symmetry", action="store_true", help="count orbits of the matroid's automorphisms"
    )
    arguments.add_search(parser)


def run(args: argparse.Namespace) -> int:
    return for_each(args, _answer, {"count": None})


def _answer(args: argparse.Namespace, instance: Instance) -> int:
    with progress():
        number = count(
            instance.matroid,
            up_to_symmetry=args.up_to_symmetry,
            **arguments.search_options(args),
        )
    if args.json:
        emit({"name": instance.name, "count": number, "up_to_symmetry": args.up_to_symmetry})
    else:
        suffix = " up to symmetry" * args.up_to_symmetry
        print(f"{instance.name}: {counted(number, 'circuit system')}{suffix}")
    return ANSWERED
