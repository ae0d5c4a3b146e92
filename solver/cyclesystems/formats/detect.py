"""Which format a file is in: by the user's word, its content or its extension."""

import re
from collections.abc import Callable, Iterator

from cyclesystems.errors import InputError
from cyclesystems.formats import (
    adjacency,
    dimacs,
    dot,
    gml,
    graph6,
    graphml,
    metis,
    mtx,
    native,
    pajek,
    plantri,
    printed,
    revlex,
    showg,
    tables,
)
from cyclesystems.formats.edge_grammar import SUFFIXES
from cyclesystems.formats.matrices import NEEDS_FIELD
from cyclesystems.formats.source import NamedMatroid, Source
from cyclesystems.matroids.labelled import Labelled

Reader = Callable[[Source], Iterator[NamedMatroid]]


def _whole(read: Callable[..., list[Labelled]], *form: str) -> Reader:
    """For formats that are read all at once. Their instances are named after the file."""

    def reader(source: Source) -> Iterator[NamedMatroid]:
        for i, matroid in enumerate(found := read(source, *form), 1):
            yield NamedMatroid(f"{source.name}:{i}" if len(found) > 1 else source.name, matroid)

    return reader


def _layout(source: Source, form: str) -> list[Labelled]:
    """A layout may be written as a table, or as a printed list."""
    if printed.recognises(source):
        return printed.read(source, form.replace("edgelist", "edges"))
    return adjacency.read(source) if form == "adjlist" else tables.read(source, form)


def _any_table(source: Source) -> list[Labelled]:
    is_printed = any(map(printed.MATRIX_ROW.match, source.head))
    return printed.read(source) if is_printed else tables.read(source)


# Each format's reader, and the extensions that select it.
_FORMATS: dict[str, tuple[Reader, str]] = {
    "graph6": (graph6.read, ".g6 .s6 .graph6 .sparse6"),
    "sparse6": (graph6.read, ""),
    "json": (native.read, ".json .jsonl"),
    "edgelist": (_whole(_layout, "edgelist"), SUFFIXES),
    "adjlist": (_whole(_layout, "adjlist"), ".adjlist"),
    **{x: (_whole(_layout, x), "") for x in ("edges", "adjacency", "weighted", "matrix")},
    "csv": (_whole(_any_table), ""),
    "dimacs": (_whole(dimacs.read), ".col .clq .dimacs"),
    **{x: (_whole(graphml.read), f".{x}") for x in ("graphml", "gexf")},
    "gml": (_whole(gml.read), ".gml"),
    "dot": (_whole(dot.read), ".dot .gv"),
    "pajek": (_whole(pajek.read), ".paj .pajek"),
    "metis": (_whole(metis.read), ".metis .mgraph"),
    "mtx": (_whole(mtx.read), ".mtx"),
    "showg": (_whole(showg.read), ""),
    "plantri": (plantri.read, ""),
    "planar_code": (plantri.read_code, ""),
    "revlex": (revlex.read, ""),
    **{x: (_whole(printed.read, x), "") for x in ("circuits", "bases")},
    "printed": (_whole(printed.read), ""),
}
READERS = {form: reader for form, (reader, _) in _FORMATS.items()}
# Content that admits no other reading comes before the extension, and the rest after it.
_MARKED = {"mtx": mtx, "dot": dot, "pajek": pajek, "showg": showg}
_SURE = _MARKED | {"json": native, "graphml": graphml, "gml": gml, "dimacs": dimacs}
_LIKELY = {"revlex": revlex, "graph6": graph6, "plantri": plantri, "printed": printed}
# Formats that are not read: GDF, LEDA, UCINET, Tulip, TSPLIB, dreadnaut, Magma, GAP, Maple, LaTeX.
_FOREIGN = ".tgf .sif .lgl .gdf .gw .lgr .dl .tlp .hcp .tsp .dre .magma .gap .mpl .tex .tikz"
_FOREIGN_START = re.compile(
    r"nodedef>|LEDA\.GRAPH|(?i:dl,? +n *=)|\(tlp |TYPE *: *(HCP|A?TSP)|;n\d+g|n=\d+ \$=\d+ "
    r"|(\w+ *:= *)?((Multi)?Graph *<|rec\( )|\w+ *:= *Matrix\(\d|\\(begin\{|draw\b|documentclass)"
)


def _refuse_foreign(source: Source) -> None:
    advice = "is not read; save the graph as graph6 or GraphML, or write one edge a line"
    if any(map(_FOREIGN_START.match, source.head)):
        number = next(n for n, text in source.lines() if _FOREIGN_START.match(text.strip()))
        raise InputError(f"line {number} suggests a format that {advice}")
    if source.suffix in _FOREIGN.split():
        raise InputError(f"the format {source.suffix} {advice} in a .txt file")


def format_of(source: Source) -> str:
    if not source.head:
        raise InputError("there is nothing in it but blank lines and comments")
    options = source.options
    if source.binary and options.format not in (None, "planar_code", "plantri"):
        raise InputError(f"this is planar_code, not {options.format}")
    form = "planar_code" if source.binary else _chosen(source) or _detected(source)
    if options.format == "matrix" or options.transpose:
        if options.field is None:
            raise InputError(NEEDS_FIELD)
        if form not in ("csv", "matrix", "printed", "mtx", "showg"):
            raise InputError(f"it is read as {form}, and so is no matrix of vectors")
    if columns := options.columns:
        are_names = all(isinstance(c, str) for c in columns)
        are_numbers = all(isinstance(c, int) and c > 0 for c in columns)
        if len(set(columns)) != 2 or len(columns) != 2 or not (are_names or are_numbers):
            raise InputError("--columns takes two different names, or numbers from 1")
        if form not in ("csv", "edgelist", "edges", "matrix"):
            raise InputError(f"--columns is for edge tables and vectors, and this is {form}")
    return form


def _chosen(source: Source) -> str | None:
    if (form := source.options.format) and form not in READERS:
        raise InputError(f"unknown format {form!r}; choose from {', '.join(READERS)}")
    if form not in ("edgelist", "edges", "csv", "adjlist", "adjacency", "weighted", "matrix"):
        return form
    # These name a layout, which a file with a mark of its own may well have.
    return next((name for name, module in _MARKED.items() if module.recognises(source)), form)


def _detected(source: Source) -> str:
    for form, module in _SURE.items():
        if module.recognises(source):
            return form
    _refuse_foreign(source)
    for form, (_, suffixes) in _FORMATS.items():
        if source.suffix in suffixes.split():
            return "printed" if source.suffix == ".json" and source.head[0][0] == "[" else form
    if source.options.columns:
        return "csv"
    likely = (form for form, module in _LIKELY.items() if module.recognises(source))
    return next(likely, "adjlist" if adjacency.recognises(source) else "csv")
