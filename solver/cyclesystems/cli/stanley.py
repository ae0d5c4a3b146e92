import argparse
from dataclasses import asdict

from cyclesystems.cli import given
from cyclesystems.cli.display import described, vector
from cyclesystems.cli.running import emit, progress
from cyclesystems.questions import check_stanley
from cyclesystems.system import CycleSystem


def configure(parser: argparse.ArgumentParser) -> None:
    given.add_system(parser)


def run(args: argparse.Namespace) -> int:
    def answer(name: str, system: CycleSystem) -> None:
        with progress():
            check = check_stanley(system)
        if args.json:
            emit(described(name, system) | asdict(check))
        else:
            print(f"{name}: {'confirmed' if check else 'not confirmed'}: {check.reason}.")
            print(f"h = {vector(check.h_vector)}")

    return given.for_each_system(args, answer, {"confirmed": False})
