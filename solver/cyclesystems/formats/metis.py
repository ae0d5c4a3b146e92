"""METIS: `VERTICES EDGES [FORMAT [WEIGHTS]]`, then line i lists the neighbours of vertex i."""

import re
from collections.abc import Iterator

from cyclesystems import limits
from cyclesystems.clock import tick
from cyclesystems.errors import InputError
from cyclesystems.formats import cells, delimited
from cyclesystems.formats.arcs import from_both_ends
from cyclesystems.formats.source import Instance, Line, Source, is_comment, located
from cyclesystems.matroids.labelled import Labelled

_HEADER = re.compile(r"\s*(\d{1,18})\s+(\d{1,18})(?:\s+([01]{1,3})(?:\s+(\d{1,9}))?)?\s*", re.ASCII)


def read(source: Source) -> Iterator[Instance]:
    lines = [
        Line(number, delimited.uncommented(text))
        for number, text in source.all_lines()
        if not is_comment(text) and not text.lstrip().startswith("%")
    ]
    first, *filled = [line for line in lines if line.text.strip()] or [Line(1, "")]
    if not (header := _HEADER.fullmatch(first.text)):
        raise InputError(f"line {first.number}: METIS starts with 'VERTICES EDGES'")
    order, size = int(header[1]), int(header[2])
    limits.require_within(order, limits.VERTICES, "vertices")
    has_size, has_weights, has_edge_weights = map(int, (header[3] or "").zfill(3))
    skipped = has_size + has_weights * max(int(header[4] or 1), 1)
    if len(filled) < order:
        # A blank line is a vertex without neighbours.
        last = filled[-1].number if filled else 0
        filled = [line for line in lines if first.number < line.number <= last]
    if len(filled) > order:
        raise InputError(f"line {filled[order].number}: METIS has one line for each of {order}")
    arcs = []
    for v, (number, text) in enumerate(filled, 1):
        tick()
        with located(f"line {number}"):
            words = [cells.natural(word) for word in text.split()]
            if len(words) < skipped or (has_edge_weights and (len(words) - skipped) % 2):
                raise InputError("a weight is missing")
            for u in words[skipped :: 1 + has_edge_weights]:
                if not 1 <= u <= order or u == v:
                    raise InputError(f"{u} is not another vertex from 1 to {order}")
                arcs.append((number, v, u))
    edges = from_both_ends(arcs)
    if len(edges) != size:
        raise InputError(f"line {first.number} announces {size} edges, and there are {len(edges)}")
    yield Instance(source.name, Labelled.from_edges(edges, vertices=range(1, order + 1)))
