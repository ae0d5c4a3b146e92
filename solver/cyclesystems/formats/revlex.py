"""Revlex strings, as in the matroid databases: one matroid a line, one character for each subset
of the rank's size, `*` for a basis and `0` otherwise. The order is colex: 01, 02, 12, 03, ..."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations, compress
from math import comb
from pathlib import PurePath

from cyclesystems import limits
from cyclesystems.bits import mask_of, members
from cyclesystems.errors import InputError
from cyclesystems.formats.source import Line, NamedMatroid, Source
from cyclesystems.matroids.axioms import check_bases
from cyclesystems.matroids.labelled import Labelled
from cyclesystems.matroids.listed import ByBases

LARGEST_SIZE = 2000


@lru_cache(4)
def _subsets(size: int, rank: int) -> list[int]:
    # Colex order is the order of the bitmasks as numbers.
    return sorted(map(mask_of, combinations(range(size), rank)))


def parse(text: str, size: int, rank: int) -> Labelled:
    if stray := re.search(r"[^0*]", text):
        raise InputError(f"{stray[0]!r} is not a revlex character; a line holds just one string")
    if len(text) != comb(size, rank):
        raise InputError(
            f"size {size} and rank {rank} need {comb(size, rank):,} characters, not {len(text):,}"
        )
    rep = ByBases(size, compress(_subsets(size, rank), map("*".__eq__, text)))
    matroid = Labelled(rep)
    check_bases(rep, lambda mask: matroid._show(members(mask)))
    return matroid


def shape(source: Source) -> tuple[int, int]:
    """The size and the rank, from the options or a database's file name, such as allr4n09.txt."""
    size, rank = source.options.size, source.options.rank
    if named := re.search(r"r(\d+)n(\d+)\.txt", PurePath(source.name).name.lower()):
        size = int(named[2]) if size is None else size
        rank = int(named[1]) if rank is None else rank
    if size is None or rank is None:
        raise InputError("revlex strings do not tell their size and rank; give --size and --rank")
    if not 0 <= rank <= size:
        raise InputError(f"--rank must be from 0 to --size, and is {rank}")
    limits.require_within(size, LARGEST_SIZE, "elements in a revlex string")
    limits.require_within(comb(size, rank), limits.ELEMENTS, "subsets in a revlex string")
    return size, rank


def recognises(source: Source) -> bool:
    # With anything beside them, the strings are still no edges.
    string = r'^"?[0*]*\*[0*]*"?$|(^|[\s,;])[0*]{2,}\*[0*]*($|[\s,;])'
    return 2 * sum(bool(re.search(string, text)) for text in source.head) > len(source.head)


def records(source: Source) -> Iterator[Line]:
    return (Line(number, text.strip().strip('"')) for number, text in source.lines())


def read(source: Source) -> Iterator[NamedMatroid]:
    size, rank = shape(source)
    for text in source.each(records(source)):
        name = text if len(text) <= 40 else f"{source.name}:{source.line}"
        yield NamedMatroid(name, parse(text, size, rank))
