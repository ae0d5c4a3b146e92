import argparse

from cyclesystems.cli import given
from cyclesystems.cli.display import described, print_system, vector
from cyclesystems.cli.running import emit, progress
from cyclesystems.coparking.activity import active
from cyclesystems.coparking.bijection import pairs
from cyclesystems.errors import InputError
from cyclesystems.public.inputs import as_order
from cyclesystems.public.questions import find_activity_order
from cyclesystems.public.system import CycleSystem


def configure(parser: argparse.ArgumentParser) -> None:
    given.add_system(parser)
    given.add_order(parser)
    parser.add_argument("--search", action="store_true", help="search for an order that works")
    parser.add_argument("--seed", type=int, default=0, help="for the search; default: 0")


def run(args: argparse.Namespace) -> int:
    if args.search and args.order:
        raise InputError("--search chooses the order; drop --order")

    def answer(name: str, system: CycleSystem) -> None:
        matroid, rep = system.matroid, system.matroid._rep
        labels = given.order(args, matroid)
        if args.search:
            with progress():
                labels = find_activity_order(system, seed=args.seed)
            if labels is None:
                if args.json:
                    emit(described(name, system) | {"preserves_activity": False, "order": None})
                else:
                    print(f"{name}: no order preserves activity")
                return
        order = as_order(matroid, labels)
        table = [
            (basis, function, *active(rep.fundamental_circuits(basis), basis, order))
            for basis, function in pairs(rep, system.indices, order)
        ]
        preserved = all(sum(a) == len(basis) - len(internal) for basis, a, internal, _ in table)
        if args.json:
            keys = "basis", "coparking", "internally_active", "externally_active"
            bases = [dict(zip(keys, entry, strict=True)) for entry in table]
            verdict = {"preserves_activity": preserved, "order": order, "bases": bases}
            emit(described(name, system) | verdict)
            return
        verb = "preserves" if preserved else "does not preserve"
        print(f"{name}: the order {' < '.join(map(matroid._name, order))} {verb} activity")
        print_system(system)
        for basis, function, internal, external in table:
            print(
                f"{matroid._show(basis)}  <->  {vector(function)}  "
                f"active inside: {matroid._show(internal)}, outside: {matroid._show(external)}"
            )

    return given.for_each_system(args, answer, {"preserves_activity": None})
