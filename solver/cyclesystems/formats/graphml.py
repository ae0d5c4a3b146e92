"""GraphML and GEXF. Vertices keep their ids; data, ports and nesting do not affect the matroid."""

from collections.abc import Iterator
from xml.parsers import expat

from cyclesystems import limits
from cyclesystems.clock import tick
from cyclesystems.errors import InputError
from cyclesystems.formats import cells
from cyclesystems.formats.arcs import Arc, undirected
from cyclesystems.formats.source import Instance, Source, located
from cyclesystems.matroids.labelled import Labelled

# The second row is of GEXF and XGMML, which have the same nodes and edges.
_IN_GRAPH = {"node", "edge", "data", "desc", "key"}
_IN_GRAPH |= {"nodes", "edges", "attributes", "att", "graphics"}
_DIRECTED = dict.fromkeys(("true", "1", "directed"), True)
_DIRECTED |= dict.fromkeys(("false", "0", "undirected", "mutual"), False)


def recognises(source: Source) -> bool:
    return source.head[0].startswith(("<?xml", "<graphml", "<gexf", "<!--", "<!DOCTYPE"))


class _Reader:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.path: list[str] = []
        self.directed: list[bool] = []
        self.vertices: list[int | str] = []
        self.edges: list[Arc] = []
        self.arcs: list[Arc] = []
        self.graphs: list[Labelled] = []

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        def label(key: str) -> int | str:
            if key not in attributes:
                raise InputError(f"<{tag}> has no {key}")
            return cells.label(attributes[key])

        # Whatever a <data> element holds belongs to some other vocabulary.
        tag = "data" if self.path[-1:] == ["data"] else tag.rpartition(":")[2]
        tick()
        self.path.append(tag)
        limits.require_within(len(self.path), 4 * limits.NESTING, "levels of XML")
        if tag == "graph":
            default = attributes.get("edgedefault") or attributes.get("defaultedgetype")
            self.directed.append(default == "directed")
        elif tag in ("hyperedge", "locator") or (
            self.path[-2:-1] == ["graph"] and tag not in _IN_GRAPH
        ):
            raise InputError(f"<{tag}> is not read")
        elif tag == "edge" and self.path[:-1] == ["graphml"]:
            raise InputError("this <edge> is outside the <graph>")
        elif tag == "node" and self.directed:
            self.vertices.append(label("id"))
        elif tag == "edge" and self.directed:
            # GraphML says directed="true", and GEXF type="directed".
            flag = attributes.get("directed") or attributes.get("type", "")
            is_arc = _DIRECTED.get(flag, self.directed[-1])
            (self.arcs if is_arc else self.edges).append((label("source"), label("target")))
            limits.require_within(len(self.edges) + len(self.arcs) // 2, limits.ELEMENTS, "edges")

    def end(self, _: str) -> None:
        if self.path.pop() == "graph":
            self.directed.pop()
            if not self.directed:
                edges = self.edges + undirected(self.source, self.arcs)
                self.graphs.append(declared_graph(self.vertices, edges))
                self.vertices, self.edges, self.arcs = [], [], []


def declared_graph(vertices: list[int | str], edges: list[Arc]) -> Labelled:
    known = set(vertices)
    for edge in edges:
        if not known.issuperset(edge):
            raise InputError(f"the edge {edge} has an end that is not among the nodes")
    return Labelled.from_edges(edges, vertices=vertices)


def _refuse_entity(*_: object) -> None:
    raise InputError("XML entity definitions are not read")


def read(source: Source) -> Iterator[Instance]:
    reader, parser = _Reader(source), expat.ParserCreate("utf-8")
    parser.StartElementHandler, parser.EndElementHandler = reader.start, reader.end
    parser.EntityDeclHandler = _refuse_entity
    text = source.whole()
    skipped = text[: max(text.find("<"), 0)]
    try:
        parser.Parse(text[len(skipped) :].encode(errors="replace"), True)
    except (expat.ExpatError, InputError) as error:
        with located(f"line {parser.CurrentLineNumber + skipped.count(chr(10))}"):
            if isinstance(error, expat.ExpatError):
                raise InputError(f"not valid XML: {expat.ErrorString(error.code)}") from None
            raise
    if not reader.graphs:
        raise InputError("it has no <graph>")
    return source.numbered(reader.graphs)
