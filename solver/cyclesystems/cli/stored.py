"""For commands that read a census store."""

import argparse

from cyclesystems.census.store import Family, Store
from cyclesystems.errors import InputError


def add_store(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("store", metavar="STORE", help="from census --store")
    parser.add_argument(
        "--vertices", type=int, nargs="+", metavar="N", help="the graphs of these orders"
    )


def chosen(args: argparse.Namespace, store: Store) -> list[Family]:
    """By default, the families that a census was asked for, without those that only served it."""
    families = store.families()
    if args.vertices is None:
        return [family for family in families if family.requested]
    if missing := set(args.vertices).difference(family.vertices for family in families):
        raise InputError(f"{args.store} has no census of the graphs on {min(missing)} vertices")
    return [family for family in families if family.vertices in args.vertices]
