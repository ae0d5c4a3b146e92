"""METIS: `VERTICES EDGES [FORMAT [WEIGHTS]]`, then line i lists the neighbours of vertex i."""

import re

from cyclesystems.errors import InputError
from cyclesystems.formats import cells, delimited
from cyclesystems.formats.arcs import from_both_ends
from cyclesystems.formats.source import Line, Source, is_comment
from cyclesystems.matroids.labelled import Labelled

_HEADER = re.compile(r"(\d{1,18}) (\d{1,18})(?: ([01]{1,3})(?: (\d{1,9}))?)?", re.ASCII)


def read(source: Source) -> list[Labelled]:
    lines = [x for x in source.all_lines() if not is_comment(x.text) and x.text.lstrip()[:1] != "%"]
    first, *filled = [line for line in lines if line.text.strip()] or [Line(1, "")]
    if not (header := _HEADER.fullmatch(" ".join(delimited.words(first.text)))):
        raise InputError(f"line {first.number}: METIS starts with 'VERTICES EDGES'")
    order, size, arcs = cells.order(header[1]), int(header[2]), []
    has_size, has_weights, has_edge_weights = map(int, (header[3] or "").zfill(3))
    skipped = has_size + has_weights * max(int(header[4] or 1), 1)
    if 0 < len(filled) < order:
        # A blank line is a vertex without neighbours.
        filled = [line for line in lines if first.number < line.number <= filled[-1].number]
    for v, text in enumerate(source.each(filled), 1):
        numbers = list(map(cells.natural, delimited.words(text)))
        around = numbers[skipped :: 1 + has_edge_weights]
        if len(numbers) != skipped + len(around) * (1 + has_edge_weights):
            raise InputError("a weight is missing")
        if v > order or not all(1 <= u <= order and u != v for u in around):
            raise InputError(f"each of the vertices 1 to {order} has one line, which lists others")
        arcs += [(source.line, v, u) for u in around]
    edges = from_both_ends(arcs)
    if len(edges) != size:
        raise InputError(f"line {first.number} announces {size} edges, and there are {len(edges)}")
    return [Labelled.from_edges(edges, vertices=range(1, order + 1))]
