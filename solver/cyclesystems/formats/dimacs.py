"""DIMACS graphs: `p edge VERTICES EDGES`, then `e U V` for each edge, and `c` for comments."""

import re

from cyclesystems.errors import InputError
from cyclesystems.formats import cells, delimited
from cyclesystems.formats.arcs import undirected
from cyclesystems.formats.source import Source
from cyclesystems.matroids.labelled import Labelled

_PROBLEM = re.compile(r"p\s+([A-Za-z]+)\s+(\d{1,30})\s+(\d{1,30})", re.ASCII)
# Comments, node weights, and the geometric and generator descriptors.
_IGNORED = re.compile(r"c|\s*([cndvx](\s|$)|#)")


def recognises(source: Source) -> bool:
    # A long preamble may hide the p line. Twenty edges at a vertex c would have two words each.
    rows = [text.split() for text in source.head]
    is_preamble = len(rows) > 10 and {row[0] for row in rows} == {"c"} and max(map(len, rows)) > 4
    return is_preamble or any(map(_PROBLEM.match, source.head))


def read(source: Source) -> list[Labelled]:
    texts = source.each(line for line in source.content() if not _IGNORED.match(line.text))
    problem = _PROBLEM.match(next(texts, "").strip())
    if not problem or problem[1] == "cnf":
        raise InputError("expected the line 'p edge VERTICES EDGES'")
    order, size, arcs = cells.order(problem[2]), int(problem[3]), []
    for words in map(delimited.words, texts):
        # The PACE challenges leave the letter out.
        ends = words[1:3] if words[0] in ("e", "a") else words
        if len(ends) != 2 or not all(map(cells.NUMBER.fullmatch, words[3:])):
            raise InputError("expected an edge, 'e U V'")
        arcs.append((cells.index(ends[0], order), cells.index(ends[1], order)))
    edges = undirected(source, arcs)
    if size not in (len(arcs), len(edges), 2 * len(edges)):
        raise InputError(f"its p line announces {size} edges, and it lists {len(arcs)}")
    if size == 2 * len(edges) != len(arcs):
        source.note(f"its p line announces {size} edges, twice as many as it lists")
    return [Labelled.from_edges(edges, vertices=range(1, order + 1))]
