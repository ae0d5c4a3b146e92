import argparse
import sys

from cyclesystems.cli import ANSWERED, arguments
from cyclesystems.cli.display import print_system
from cyclesystems.cli.running import emit, for_each, progress
from cyclesystems.formats.systems import record
from cyclesystems.public.inputs import Instance
from cyclesystems.public.solving import systems


def configure(parser: argparse.ArgumentParser) -> None:
    arguments.add_stream(parser)
    parser.add_argument("--limit", type=arguments.natural, metavar="N", help="stop after N systems")
    parser.add_argument(
        "--up-to-symmetry", action="store_true", help="one system from each orbit of automorphisms"
    )
    parser.add_argument(
        "--sample",
        type=arguments.natural,
        metavar="N",
        help="N independent, uniformly random systems, which may repeat; see --seed",
    )
    arguments.add_search(parser)


def run(args: argparse.Namespace) -> int:
    return for_each(args, _answer, {"system": None})


def _answer(args: argparse.Namespace, instance: Instance) -> int:
    found = systems(
        instance.matroid,
        up_to_symmetry=args.up_to_symmetry,
        sample=args.sample,
        **arguments.search_options(args),
    )
    number = 0
    while number not in (args.limit, args.sample):
        with progress():
            system = next(found, None)
        if system is None:
            if not number and not args.json:
                print(f"{instance.name}: no circuit system")
            break
        number += 1
        if args.json:
            emit({"name": instance.name, **record(instance.matroid, system.indices)})
        else:
            print(f"{instance.name}: system {number}")
            print_system(system)
        sys.stdout.flush()
    return ANSWERED
