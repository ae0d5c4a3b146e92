"""Which format a file is in: by the user's word, its content or its extension."""

import re
from collections.abc import Callable, Iterator

from cyclesystems.errors import InputError
from cyclesystems.formats import (
    adjacency,
    dimacs,
    dot,
    edge_grammar,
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
from cyclesystems.formats.source import Instance, Source

Reader = Callable[[Source], Iterator[Instance]]


def _as(form: str, printed_form: str) -> Reader:
    """A reader for something that may be written as a table or as a printed list."""
    return lambda source: (
        printed.read(source, printed_form)
        if printed.recognises(source)
        else tables.read(source, form)
    )


READERS: dict[str, Reader] = {
    "graph6": graph6.read,
    "sparse6": graph6.read,
    "json": native.read,
    "edgelist": _as("edgelist", "edges"),
    "edges": _as("edgelist", "edges"),
    "csv": tables.read,
    "adjlist": lambda s: printed.read(s, "adjlist") if printed.recognises(s) else adjacency.read(s),
    "adjacency": _as("adjacency", "adjacency"),
    "weighted": _as("weighted", "weighted"),
    "matrix": _as("matrix", "matrix"),
    "dimacs": dimacs.read,
    "graphml": graphml.read,
    "gexf": graphml.read,
    "gml": gml.read,
    "dot": dot.read,
    "pajek": pajek.read,
    "metis": metis.read,
    "mtx": mtx.read,
    "showg": showg.read,
    "plantri": plantri.read,
    "planar_code": plantri.read_code,
    "revlex": revlex.read,
    "circuits": lambda source: printed.read(source, "circuits"),
    "bases": lambda source: printed.read(source, "bases"),
    "printed": printed.read,
}
# Content that admits no other reading comes before the extension, and the rest after it.
_MARKED = {"mtx": mtx, "dot": dot, "pajek": pajek, "showg": showg}
_SURE = _MARKED | {"json": native, "graphml": graphml, "gml": gml, "dimacs": dimacs}
_LIKELY = {
    "revlex": revlex,
    "graph6": graph6,
    "plantri": plantri,
    "printed": printed,
    "adjlist": adjacency,
}
# These name a layout, which a file with a mark of its own may well have.
_LAYOUTS = ("edgelist", "edges", "csv", "adjlist", "adjacency", "weighted", "matrix")
_SUFFIXES = {
    suffix: form
    for form, suffixes in {
        "graph6": ".g6 .s6 .graph6 .sparse6",
        "json": ".jsonl",
        "edgelist": " ".join(edge_grammar.SUFFIXES),
        "adjlist": ".adjlist",
        "dimacs": ".col .clq .dimacs",
        "graphml": ".graphml .gexf",
        "gml": ".gml",
        "dot": ".dot .gv",
        "pajek": ".paj .pajek",
        "metis": ".metis .mgraph",
        "mtx": ".mtx",
    }.items()
    for suffix in suffixes.split()
}
# Formats that are not read: their extensions, and how a line near the top starts.
_FOREIGN = {
    "the Trivial Graph Format": (".tgf", None),
    "Cytoscape's SIF": (".sif", None),
    "LGL": (".lgl", None),
    "GDF": (".gdf", r"nodedef>"),
    "LEDA": (".gw .lgr", r"LEDA\.GRAPH"),
    "UCINET's DL": (".dl", r"(?i)dl,? +n *="),
    "Tulip": (".tlp", r"\(tlp "),
    "TSPLIB": (".hcp .tsp", r"TYPE *: *(HCP|A?TSP)"),
    "dreadnaut's input": (".dre", r";n\d+g|n=\d+ \$=\d+ "),
    "Magma": (".magma", r"(\w+ *:= *)?(Multi)?Graph *<"),
    "GAP": (".gap", r"(\w+ *:= *)?rec\( "),
    "Maple": (".mpl", r"\w+ *:= *Matrix\(\d"),
    "LaTeX": (".tex .tikz", r"\\(begin\{|draw\b|documentclass)"),
}


def _refuse_foreign(source: Source) -> None:
    for name, (suffixes, start) in _FOREIGN.items():
        marked = [text for text in source.head if start and re.match(start, text)]
        if marked or source.suffix in suffixes.split():
            lines = (n for n, text in source.lines() if text.strip() in marked)
            sign = f"line {next(lines)}" if marked else f"the extension {source.suffix}"
            raise InputError(
                f"{sign} suggests {name}, which is not read; save the graph as graph6 or GraphML, "
                "or write one edge a line" + ("" if marked else " in a .txt file")
            )


def format_of(source: Source) -> str:
    if not source.head:
        raise InputError("there is nothing in it but blank lines and comments")
    options = source.options
    form = _chosen(source, options.format) if options.format else _detected(source)
    if options.format == "matrix" or options.transpose:
        if options.field is None:
            raise InputError("a matrix of vectors needs --field: a prime, or 0 for the rationals")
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


def _chosen(source: Source, form: str) -> str:
    if form not in READERS:
        raise InputError(f"unknown format {form!r}; choose from {', '.join(READERS)}")
    if source.binary and form not in ("planar_code", "plantri"):
        raise InputError(f"this is planar_code, not {form}")
    marked = (name for name, module in _MARKED.items() if module.recognises(source))
    return "planar_code" if source.binary else next(marked, form) if form in _LAYOUTS else form


def _detected(source: Source) -> str:
    if source.binary:
        return "planar_code"
    for form, module in _SURE.items():
        if module.recognises(source):
            return form
    _refuse_foreign(source)
    if source.suffix == ".json":
        return "printed" if source.head[0].startswith("[") else "json"
    if source.suffix in _SUFFIXES:
        return _SUFFIXES[source.suffix]
    if source.options.columns:
        return "csv"
    return next((form for form, module in _LIKELY.items() if module.recognises(source)), "csv")
