"""The phrases that the general route and the short cut for small graphs both give as reasons."""

from collections.abc import Iterable

from cyclesystems.matroids.labelled import Labelled
from cyclesystems.text import printable

SHOWN = 8

COMPONENTS = "each connected component has a system"
ONE_CIRCUIT = "it has at most one circuit"
CONE = "it is a cone, and the triangles at the apex form one"
PLANAR = "it is planar, and the bounded faces form one"
COGRAPHIC = "it is the dual of a graph, whose vertex stars form one"
GLUED_GRAPH = "it is glued from cones and planar graphs whose systems fit"
GLUED_MATROID = "it is glued from cones and duals of graphs whose systems fit"
NEITHER = "is 4-connected and neither planar nor a cone"
NO_APEX_SUITS = "is a cone, but each apex misses a 3-cut or is on an added edge"


def in_component(matroid: Labelled, element: int) -> str:
    return f"in the component of {matroid._name(element)}, "


def part(place: str) -> str:
    return f"its 3-connected part {place}"


def piece_of_graph(place: str) -> str:
    return f"the piece {place}, with its 3-cuts made triangles,"


def vertices(matroid: Labelled, numbers: Iterable[int]) -> str:
    labels = matroid._vertices
    names = sorted([printable(str(v if labels is None else labels[v])) for v in numbers])
    # Shorter names first, which puts numbers in order.
    names.sort(key=len)
    more = [f"and {len(names) - SHOWN} more"] * (len(names) > SHOWN)
    return "{" + ", ".join(names[:SHOWN] + more) + "}"
