"""Printed graphs: a list of edges, a dictionary of neighbours, or vertices and edges."""

from cyclesystems.errors import InputError
from cyclesystems.formats import adjacency, literal
from cyclesystems.formats.arcs import Arc, undirected
from cyclesystems.formats.literal import ARC, INSTEAD, Group, Item
from cyclesystems.formats.source import Source
from cyclesystems.matroids.labelled import Labelled


def is_vertices_and_edges(items: list[Item]) -> bool:
    match items:
        case [Group(items=listed), Group(items=[_, *_] as edges)]:
            vertices = set(map(literal.label, listed))
            ends = (edge.items[:2] if isinstance(edge, Group) else [] for edge in edges)
            return all(len(x) == 2 and vertices.issuperset(map(literal.label, x)) for x in ends)
    return False


def of_mapping(source: Source, group: Group) -> Labelled:
    lists = []
    for key, around in zip(group.items[::2], group.items[1::2], strict=True):
        if not isinstance(around, Group):
            raise InputError("expected each vertex with a list of neighbours")
        neighbours = around.items
        if around.is_mapping:
            pairs = zip(neighbours[::2], neighbours[1::2], strict=True)
            neighbours = [u for u, data in pairs for _ in range(_copies(data))]
        lists.append((literal.label(key), list(map(literal.label, neighbours))))
    keys = {key for key, _ in lists}
    # Sage's circuit closures, or neighbours with weights.
    if tuple in {type(u) for _, around in lists for u in around} - set(map(type, keys)):
        raise InputError(f"these are flats or pairs, not neighbours; {INSTEAD}")
    if keys & {"edges", "links", "circuits", "bases"} or keys == {"V", "E"}:
        raise InputError("the keys are not vertices; write it as JSON")
    return adjacency.from_lists(source, lists, from_sage=True)


def _copies(data: Item) -> int:
    """Parallel edges are a list of labels in Sage, and attributes by number in networkx."""
    if not isinstance(data, Group) or not data.items:
        return 1
    if data.is_mapping:
        return len(data.items) // 2 if data.items[0] == 0 else 1
    return len(data.items) if data.opening == "[" else 1


def of_edges(source: Source, members: list[Group], vertices: list[Item]) -> Labelled:
    edges: list[Arc] = []
    arcs: list[Arc] = []
    for member in members:
        if len(member.items) not in (2, 3):
            raise InputError(f"line {member.line}: an edge has two ends, and perhaps a label")
        u, v = member.items[:2]
        if isinstance(v, Group) and v.opening.strip() in "[{" and not isinstance(u, Group):
            raise InputError(f"line {member.line}: {u!r:.40} is paired with a list; {INSTEAD}")
        (arcs if member.opening == ARC else edges).append((literal.label(u), literal.label(v)))
    edges += undirected(source, arcs)
    return Labelled.from_edges(edges, vertices=map(literal.label, vertices))


def vertices_and_edges(group: Group) -> tuple[list[Item], Group] | None:
    """The vertices and edges of graph(VERTICES, EDGES), or of Graph[EDGES, OPTIONS]."""
    if group.name.lower() != "graph" or group.opening[-1] == "{" or group.is_mapping:
        return None
    is_mathematica = group.opening == "Graph["
    lists = [x for x in group.items if not (isinstance(x, Group) and x.opening == ARC)]
    match lists:
        case [Group(opening="{") as edges] if is_mathematica and len(group.items) > 1:
            return [], edges
        case [Group() as vertices, Group() as edges, *options] if is_mathematica or not options:
            if not edges.items or is_vertices_and_edges([vertices, edges]):
                return vertices.items, edges
    return None
