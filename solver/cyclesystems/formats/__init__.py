"""Readers and writers, one module a format. `read_instances` takes any INPUT of the command.

The readers are our own because a misread file gives a confident answer about the wrong matroid.
networkx's readers must be told the format, and are lenient: its edge list reader takes "hello
world" for an edge, skips a line of one word, merges parallel edges by default, and reports a bad
vertex without its line number. Its graphs also list their edges by vertex, not in the file's order,
on which our element numbers, certificates and bijection depend. And it reads no matroids. A reader
here keeps the order and the parallel edges, and accounts for all of its text or refuses it and
names the line.
"""

import os
from collections.abc import Iterator
from difflib import get_close_matches

from cyclesystems.errors import InputError
from cyclesystems.formats import graph6, shipped
from cyclesystems.formats.detect import READERS, format_of
from cyclesystems.formats.source import NamedMatroid, Options, located, open_source
from cyclesystems.matroids.named_families import FAMILIES, family_member
from cyclesystems.matroids.named_graphs import GRAPHS, named_graph

_DEFAULTS = Options()


def is_file(name: str) -> bool:
    return name == "-" or (os.path.exists(name) and not os.path.isdir(name))


def read_instances(name: str, options: Options = _DEFAULTS) -> Iterator[NamedMatroid]:
    """The instances in a file, in standard input, in `g6:STRING`, or under a name."""
    if name.startswith(("g6:", "s6:")):
        with located(name[:60]):
            matroid = graph6.parse(graph6.bare(name[3:]))
        yield NamedMatroid(name[3:], matroid)
    elif is_file(name):
        with open_source(name, options) as source:
            yield from READERS[format_of(source)](source)
    elif (member := family_member(name)) is not None:
        yield NamedMatroid(name, member)
    elif path := shipped.find(name):
        yield from read_instances(str(path))
    elif (member := named_graph(name)) is not None:
        yield NamedMatroid(name, member)
    elif name.endswith("*") and len(name) < 100:
        for instance in read_instances(name[:-1], options):
            yield NamedMatroid(instance.name + "*", instance.matroid.dual())
    elif os.path.isdir(name):
        raise InputError(f"{name} is a folder, not a file")
    else:
        raise InputError(f"{name[:200]!r} is neither a file nor a known name{_suggestion(name)}")


def _suggestion(name: str) -> str:
    names = [*shipped.files(), *shipped.ALIASES, *GRAPHS, *(family.example for family in FAMILIES)]
    folder = os.path.dirname(name)
    if os.path.isdir(folder or ".") and os.access(folder or ".", os.R_OK):
        names += [os.path.join(folder, entry) for entry in os.listdir(folder or ".")]
    by_lower = {known.lower(): known for known in names}
    if near := get_close_matches(name.lower()[:200], by_lower, 1):
        return f"; did you mean {by_lower[near[0]]}?"
    return "; `cyclesystems instances` lists the names"
