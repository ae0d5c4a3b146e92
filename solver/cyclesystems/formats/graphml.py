"""GraphML and GEXF. Vertices keep their ids; data, ports and nesting do not affect the matroid."""

from collections import defaultdict
from xml.parsers import expat

from cyclesystems import limits
from cyclesystems.clock import tick
from cyclesystems.errors import InputError
from cyclesystems.formats import cells
from cyclesystems.formats.arcs import Arc, declared_graph, undirected
from cyclesystems.formats.source import Source
from cyclesystems.matroids.labelled import Labelled

# The last five are of GEXF and XGMML, which have the same nodes and edges.
_IN_GRAPH = "node", "edge", "data", "desc", "key", "nodes", "edges", "attributes", "att", "graphics"
_DIRECTED = dict.fromkeys(("true", "1", "directed"), "arcs")
_DIRECTED |= dict.fromkeys(("false", "0", "undirected", "mutual"), "edges")


def recognises(source: Source) -> bool:
    return source.head[0].startswith(("<?xml", "<graphml", "<gexf", "<!--", "<!DOCTYPE"))


def read(source: Source) -> list[Labelled]:
    graphs: list[Labelled] = []
    path: list[str] = []
    defaults: list[str] = []  # For each open <graph>, whether it has "edges" or "arcs".
    parts: dict[str, list[Arc]] = defaultdict(list)

    def start(tag: str, attributes: dict[str, str]) -> None:
        tick()
        # Whatever a <data> element holds belongs to some other vocabulary.
        path.append(tag := "data" if path[-1:] == ["data"] else tag.rpartition(":")[2])
        limits.require_within(len(path), 4 * limits.NESTING, "levels of XML")
        if tag == "graph":
            default = attributes.get("edgedefault") or attributes.get("defaultedgetype")
            defaults.append("arcs" if default == "directed" else "edges")
        elif tag in ("hyperedge", "locator") or (path[-2:-1] == ["graph"] and tag not in _IN_GRAPH):
            raise InputError(f"<{tag}> is not read")
        elif path == ["graphml", "edge"]:
            raise InputError("this <edge> is outside the <graph>")
        elif tag == "node" and defaults:
            parts["nodes"].append((cells.label(attributes["id"]), None))
        elif tag == "edge" and defaults:
            # GraphML says directed="true", and GEXF type="directed".
            flag = attributes.get("directed") or attributes.get("type", "")
            ends = cells.label(attributes["source"]), cells.label(attributes["target"])
            parts[_DIRECTED.get(flag, defaults[-1])].append(ends)
            size = len(parts["edges"]) + len(parts["arcs"]) // 2
            limits.require_within(size, limits.ELEMENTS, "edges")

    def end(_: str) -> None:
        if path.pop() == "graph" and defaults.pop() and not defaults:
            edges = parts["edges"] + undirected(source, parts["arcs"])
            graphs.append(declared_graph(parts["nodes"], edges))
            parts.clear()

    def refuse_entity(*_: object) -> None:
        raise InputError("XML entity definitions are not read")

    parser = expat.ParserCreate("utf-8")
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.EntityDeclHandler = refuse_entity
    comments, bracket, text = source.whole().partition("<")
    try:
        parser.Parse((bracket + text).encode(errors="replace"), True)
    except expat.ExpatError as error:
        raise InputError(f"not valid XML: {expat.ErrorString(error.code)}") from None
    except KeyError as error:
        raise InputError(f"<{path[-1]}> has no {error.args[0]}") from None
    finally:
        source.line = parser.CurrentLineNumber + comments.count("\n")
    if not graphs:
        raise InputError("it has no <graph>")
    return graphs
