"""DIMACS graphs: `p edge VERTICES EDGES`, then `e U V` for each edge, and `c` for comments."""

import re
from collections.abc import Iterator

from cyclesystems import limits
from cyclesystems.clock import tick
from cyclesystems.errors import InputError
from cyclesystems.formats import cells, delimited
from cyclesystems.formats.arcs import undirected
from cyclesystems.formats.source import Instance, Source, located
from cyclesystems.matroids.labelled import Labelled

_PROBLEM = re.compile(r"p\s+([A-Za-z]+)\s+(\d{1,30})\s+(\d{1,30})", re.ASCII)
# Node weights, and the geometric and generator descriptors.
_IGNORED = ("c", "n", "d", "v", "x")


def recognises(source: Source) -> bool:
    if any(_PROBLEM.match(text) for text in source.head):
        return True
    # A long preamble. Twenty edges at a vertex called c would have two words each.
    return (
        len(source.head) > 10
        and all(t.split()[0] == "c" for t in source.head)
        and any(len(text.split()) > 4 for text in source.head)
    )


def read(source: Source) -> Iterator[Instance]:
    order = size = None
    arcs = []
    for number, text in source.content():
        tick()
        words = delimited.uncommented(text).split()
        if not words or words[0] in _IGNORED or text.startswith("c"):
            continue
        with located(f"line {number}"):
            if order is None:
                problem = _PROBLEM.match(text.strip())
                if not problem or problem[1] == "cnf":
                    raise InputError("expected the line 'p edge VERTICES EDGES'")
                order, size = int(problem[2]), int(problem[3])
                limits.require_within(order, limits.VERTICES, "vertices")
                continue
            # The PACE challenges leave the letter out.
            ends = words[1:3] if words[0] in ("e", "a") else words
            if len(ends) != 2 or not all(map(cells.NUMBER.fullmatch, words[3:])):
                raise InputError("expected an edge, 'e U V'")
            arcs.append((cells.index(ends[0], order), cells.index(ends[1], order)))
    if order is None:
        raise InputError("it has no line 'p edge VERTICES EDGES'")
    edges = undirected(source, arcs)
    if size not in (len(arcs), len(edges), 2 * len(edges)):
        raise InputError(f"its p line announces {size} edges, and it lists {len(arcs)}")
    if size == 2 * len(edges) != len(arcs):
        source.note(f"its p line announces {size} edges, twice as many as it lists")
    yield Instance(source.name, Labelled.from_edges(edges, vertices=range(1, order + 1)))
