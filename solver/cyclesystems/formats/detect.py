"""Which format a file is in: by the user's word, its content or its extension."""

from collections.abc import Callable, Iterator

from cyclesystems.errors import InputError
from cyclesystems.formats import edgelist, graph6, native, revlex
from cyclesystems.formats.source import Instance, Source

READERS: dict[str, Callable[[Source], Iterator[Instance]]] = {
    "graph6": graph6.read,
    "sparse6": graph6.read,
    "json": native.read,
    "revlex": revlex.read,
    "edgelist": edgelist.read,
    "csv": edgelist.read,
}
_SUFFIXES = {".g6": "graph6", ".s6": "graph6", ".json": "json", ".jsonl": "json"}


def format_of(source: Source) -> str:
    if not source.head:
        raise InputError("there is nothing in it but blank lines and comments")
    if chosen := source.options.format:
        if chosen not in READERS:
            raise InputError(f"unknown format {chosen!r}; choose from {', '.join(READERS)}")
        return chosen
    if native.recognises(source):
        return "json"
    if source.suffix in _SUFFIXES:
        return _SUFFIXES[source.suffix]
    if revlex.recognises(source):
        return "revlex"
    return "graph6" if graph6.recognises(source) else "edgelist"
