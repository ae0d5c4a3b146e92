import argparse

from cyclesystems.cli import given
from cyclesystems.cli.display import print_system, vector
from cyclesystems.cli.running import emit
from cyclesystems.coparking.bijection import pairs
from cyclesystems.public.inputs import as_order
from cyclesystems.public.system import CycleSystem


def configure(parser: argparse.ArgumentParser) -> None:
    given.add_system(parser)
    given.add_order(parser)


def run(args: argparse.Namespace) -> int:
    return given.for_each_system(args, _answer, {"basis": None, "coparking": None})


def _answer(args: argparse.Namespace, name: str, system: CycleSystem) -> None:
    matroid = system.matroid
    order = as_order(matroid, given.order(args, matroid))
    if not args.json:
        print(f"{name}: bases and coparking functions of the system")
        print_system(system)
    for basis, function in pairs(matroid.on_indices, system.indices, order):
        if args.json:
            emit({"name": name, "basis": basis, "coparking": function})
        else:
            print(f"{matroid._show(basis)}  <->  {vector(function)}")
