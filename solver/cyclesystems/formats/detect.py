"""Which format a file is in: by the user's word, its content or its extension."""

from collections.abc import Callable, Iterator

from cyclesystems.errors import InputError
from cyclesystems.formats import (
    adjacency,
    dimacs,
    gml,
    graph6,
    graphml,
    native,
    printed,
    revlex,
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
    "adjlist": lambda s: printed.read(s) if printed.recognises(s) else adjacency.read(s),
    "adjacency": _as("adjacency", "adjacency"),
    "matrix": _as("matrix", "matrix"),
    "dimacs": dimacs.read,
    "graphml": graphml.read,
    "gml": gml.read,
    "revlex": revlex.read,
    "circuits": lambda source: printed.read(source, "circuits"),
    "bases": lambda source: printed.read(source, "bases"),
    "printed": printed.read,
}
# Content that admits no other reading comes before the extension, and the rest after it.
_SURE = {"json": native, "graphml": graphml, "gml": gml, "dimacs": dimacs}
_LIKELY = {"revlex": revlex, "graph6": graph6, "printed": printed, "adjlist": adjacency}
_SUFFIXES = {
    suffix: form
    for form, suffixes in {
        "graph6": ".g6 .s6 .graph6 .sparse6",
        "json": ".jsonl",
        "edgelist": ".edgelist .edges .el",
        "adjlist": ".adjlist",
        "dimacs": ".col .clq .dimacs",
        "graphml": ".graphml",
        "gml": ".gml",
    }.items()
    for suffix in suffixes.split()
}


def format_of(source: Source) -> str:
    if not source.head:
        raise InputError("there is nothing in it but blank lines and comments")
    if chosen := source.options.format:
        if chosen not in READERS:
            raise InputError(f"unknown format {chosen!r}; choose from {', '.join(READERS)}")
        return chosen
    for form, module in _SURE.items():
        if module.recognises(source):
            return form
    if source.suffix == ".json":
        return "printed" if source.head[0].startswith("[") else "json"
    if source.suffix in _SUFFIXES:
        return _SUFFIXES[source.suffix]
    return next((form for form, module in _LIKELY.items() if module.recognises(source)), "csv")
