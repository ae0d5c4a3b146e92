import argparse
from typing import NamedTuple

from cyclesystems import tutte
from cyclesystems.cli import given
from cyclesystems.cli.display import described, print_system, vector
from cyclesystems.cli.running import emit, progress
from cyclesystems.coparking.activity import active, is_proved_to_preserve
from cyclesystems.coparking.bijection import pairs
from cyclesystems.coparking.degrees import fewest_bases
from cyclesystems.errors import InputError
from cyclesystems.matroids.representation import Representation
from cyclesystems.public.inputs import as_order
from cyclesystems.public.questions import find_activity_order
from cyclesystems.public.system import CycleSystem

LISTED_BASES = 1_000_000


class _Entry(NamedTuple):
    basis: list[int]
    coparking: tuple[int, ...]
    internally_active: list[int]
    externally_active: list[int]


def configure(parser: argparse.ArgumentParser) -> None:
    given.add_system(parser)
    given.add_order(parser)
    parser.add_argument("--search", action="store_true", help="search for an order that works")
    parser.add_argument("--seed", type=int, default=0, help="for the search; default: 0")


def run(args: argparse.Namespace) -> int:
    if args.search and args.order:
        raise InputError("--search chooses the order; drop --order")

    return given.for_each_system(args, _answer, {"preserves_activity": None})


def _answer(args: argparse.Namespace, name: str, system: CycleSystem) -> None:
    matroid, rep = system.matroid, system.matroid.on_indices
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
    is_proved = is_proved_to_preserve(rep, system.indices, order)
    with progress():
        table = None if is_proved and _has_too_many_bases(rep) else _table(system, order)
    preserved = all(
        sum(function) == len(basis) - len(internal) for basis, function, internal, _ in table or ()
    )
    if args.json:
        bases = None if table is None else [entry._asdict() for entry in table]
        verdict = {"preserves_activity": preserved, "order": order, "bases": bases}
        emit(described(name, system) | verdict)
        return
    verb = "preserves" if preserved else "does not preserve"
    print(f"{name}: the order {' < '.join(map(matroid._name, order))} {verb} activity")
    print_system(system)
    if table is None:
        print("That is proved for systems of this kind. The bases are too many to list.")
    names = [matroid._name(e) for e in range(len(matroid))]
    for basis, function, internal, external in table or ():
        inside, active_inside, active_outside = (
            "{" + ", ".join(names[e] for e in chosen) + "}"
            for chosen in (basis, internal, external)
        )
        print(
            f"{inside}  <->  {vector(function)}  "
            f"active inside: {active_inside}, outside: {active_outside}"
        )


def _has_too_many_bases(matroid: Representation) -> bool:
    return fewest_bases(matroid) > LISTED_BASES or sum(tutte.h_vector(matroid)) > LISTED_BASES


def _table(system: CycleSystem, order: list[int]) -> list[_Entry]:
    rep = system.matroid.on_indices
    return [
        _Entry(basis, function, *active(rep.fundamental_circuits(basis), basis, order))
        for basis, function in pairs(rep, system.indices, order)
    ]
