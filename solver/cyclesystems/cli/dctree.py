import argparse

from cyclesystems.cli import ANSWERED, given
from cyclesystems.cli.display import vector
from cyclesystems.cli.running import emit, for_each, progress
from cyclesystems.errors import InputError
from cyclesystems.formats.systems import record
from cyclesystems.public.dctree import DCTree
from cyclesystems.public.inputs import Instance
from cyclesystems.public.matroid import Matroid
from cyclesystems.public.questions import find_pure_tree


def configure(parser: argparse.ArgumentParser) -> None:
    given.add_system(parser)
    given.add_order(parser)
    parser.add_argument(
        "--search", action="store_true", help="search for a family and order with a pure tree"
    )
    parser.add_argument(
        "--complete", action="store_true", help="search among all cycles, and say if none will do"
    )
    parser.add_argument("--seed", type=int, default=0, help="for the search; default: 0")


def tree_of(args: argparse.Namespace, matroid: Matroid) -> DCTree:
    """The tree of the family in --system, which need not be a system, or of a found system."""
    if args.system is not None:
        rows = given.rows(args, matroid)
        return DCTree(matroid, map(matroid._labels, rows), given.order(args, matroid))
    system = given.system_or_reason(args, matroid)
    if isinstance(system, str):
        raise InputError(
            "there is no cycle system; give a family with --system, "
            "or find one with `cyclesystems dctree --search`"
        )
    return system.dc_tree(given.order(args, matroid))


def run(args: argparse.Namespace) -> int:
    args.search = args.search or args.complete
    if args.search and (args.system or args.order):
        raise InputError("--search chooses the family and the order; drop --system and --order")

    return for_each(args, _answer, {"pure": None})


def _answer(args: argparse.Namespace, instance: Instance) -> int:
    name, matroid = instance
    if args.search:
        with progress():
            tree = find_pure_tree(matroid, timeout=None, seed=args.seed, complete=args.complete)
    else:
        tree = tree_of(args, matroid)
    if tree is None:
        reason = "no family of cycles has a pure tree, under any order"
        if args.json:
            emit({"name": name, "status": "none", "reason": reason, "pure": False})
        else:
            print(f"{name}: none: {reason}")
        return ANSWERED
    degrees, pure, complete = tree.degree_sequence(), tree.is_pure(), tree.is_complete()
    if args.json:
        leaves = [{"basis": leaf.basis, "vector": leaf.vector} for leaf in tree._leaves]
        verdict = {"pure": pure, "complete": complete, "degree_sequence": degrees}
        family = {**record(matroid, tree._rows), "order": tree._order}
        emit({"name": name, **verdict, **family, "leaves": leaves})
        return ANSWERED
    state = "pure" if pure else "not pure" if complete else "stuck before its leaves"
    print(f"{name}: the tree is {state}, with degree sequence {vector(degrees)}")
    for number, row in enumerate(tree._rows, 1):
        print(f"  C{number} = {matroid._show(row)}")
    print("  order:", " < ".join(map(matroid._name, tree._order)))
    for leaf in tree._leaves:
        basis = "stuck" if leaf.basis is None else matroid._show(leaf.basis)
        print(f"{basis}  <->  {vector(leaf.vector)}")
    return ANSWERED
