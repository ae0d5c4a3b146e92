import argparse

from cyclesystems.api import Result, solve
from cyclesystems.cli import ANSWERED, UNKNOWN, arguments
from cyclesystems.cli.display import print_system
from cyclesystems.cli.running import disarm, emit, for_each, progress
from cyclesystems.formats import systems
from cyclesystems.formats.source import Instance


def configure(parser: argparse.ArgumentParser) -> None:
    arguments.add_input(parser)
    parser.add_argument(
        "--fundamental", action="store_true", help="accept only a basis's fundamental circuits"
    )
    arguments.add_search(parser)


def run(args: argparse.Namespace) -> int:
    def answer(instance: Instance) -> int:
        with progress():
            result = solve(
                instance.matroid,
                engine=args.engine,
                encoding=args.encoding,
                fundamental=args.fundamental,
                seed=args.seed,
            )
        disarm()
        (_print_json if args.json else _print_text)(instance.name, result)
        return UNKNOWN if result.status == "unknown" else ANSWERED

    blank = dict.fromkeys(["corank", "elements", "system"])
    return for_each(args, answer, {"method": "timeout", "seconds": args.timeout, **blank})


def _print_json(name: str, result: Result) -> None:
    rows = None if result.system is None else result.system.indices
    emit(
        {
            "name": name,
            "status": result.status,
            "reason": result.reason,
            "method": result.method,
            "fundamental": result.fundamental,
            "corank": result.matroid.corank(),
            **systems.record(result.matroid, rows),
            "seconds": round(result.seconds, 6),
        }
    )


def _print_text(name: str, result: Result) -> None:
    kind = "fundamental system" if result.fundamental else "cycle system"
    verdict = {"exists": f"There is a {kind}", "none": f"There is no {kind}"}
    print(f"{name}: {result.status}")
    print(f"{verdict.get(result.status, 'Not decided')}: {result.reason}.")
    if result.system is not None:
        print_system(result.system)
