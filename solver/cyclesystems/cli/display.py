"""Systems as a person reads them."""

import sys
from collections.abc import Iterable
from typing import Any

from cyclesystems.formats.systems import record
from cyclesystems.public.system import CycleSystem


def print_system(system: CycleSystem) -> None:
    # An element is in several rows, and is put into words just once.
    name = system.matroid._names().__getitem__
    rows = enumerate(system.indices, 1)
    sys.stdout.write("".join([f"  C{i} = {{{', '.join(map(name, row))}}}\n" for i, row in rows]))


def vector(entries: Iterable[int]) -> str:
    return "(" + ", ".join(map(str, entries)) + ")"


def row_names(positions: Iterable[int]) -> str:
    return ", ".join(f"C{i + 1}" for i in positions)


def described(name: str, system: CycleSystem) -> dict[str, Any]:
    """The JSON keys that say which system an answer is about."""
    return {"name": name, "status": "exists", **record(system.matroid, system.indices)}
