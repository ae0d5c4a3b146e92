"""The obstruction behind a "none", in the user's own labels."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from cyclesystems.engines.obstruction import shrinking
from cyclesystems.engines.obstruction.naming import name_of
from cyclesystems.formats import graph6
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.representation import FourPointLine, Representation
from cyclesystems.public.matroid import Matroid
from cyclesystems.text import printable

SHOWN_SETS = 12
SHOWN_MEMBERS = 6
SHOWN_ELEMENTS = 16


@dataclass(frozen=True)
class Obstruction:
    """A small matroid without a system, which the input becomes when some elements are contracted.

    Loops, parallel elements and other components are left out. It is minimal: contracting any
    further element gives it a system. If `method` is "non-binary", it is a U(2,4) minor.

    Attributes:
        name: Its usual name, such as "K2,2,3", "F7" or "R10"; or None. "K3,4+e" is K3,4 with an
            edge in its side of three.
        graph6: Its graph6 string, or None if it is not the matroid of a graph.
        matroid: The obstruction itself. Its elements are some of the input's, under their labels.
        contracted: The elements that are contracted. They are independent.
        vertex_sets: If the input is a graph, the set of its vertices that each vertex of `graph6`
            stands for; otherwise None.

    >>> import cyclesystems as cs
    >>> found = cs.solve("petersen").obstruction
    >>> found.name, len(found.contracted), len(found.vertex_sets)
    ('K3,3', 4, 6)
    """

    name: str | None
    graph6: str | None
    matroid: Matroid
    contracted: tuple[Any, ...]
    vertex_sets: tuple[tuple[Any, ...], ...] | None


def of_line(matroid: Matroid, line: FourPointLine) -> Obstruction:
    minor = matroid._minor(line.contract, line.points)
    return Obstruction("U2,4", None, minor, matroid._labels(line.contract), None)


def of_contraction(matroid: Matroid, found: shrinking.Shrunk) -> Obstruction | None:
    """None if the input turns out to differ from its shadow, in which `found` was sought."""
    if not matroid.on_indices.is_surely_binary and not _holds_for(matroid.on_indices, found):
        return None
    small, kept = found.minor
    code = vertex_sets = None
    if isinstance(matroid.on_indices, Graphic):
        classes = vertex_classes(matroid.on_indices, found)
        number = {v: i for i, vertices in enumerate(classes) for v in vertices}
        ends = (matroid.on_indices.ends[e] for e in kept)
        code = graph6.encode(len(classes), ((number[u], number[v]) for u, v in ends))
        labels = matroid._vertices or range(matroid.on_indices.order)
        vertex_sets = tuple(tuple(labels[v] for v in vertices) for vertices in classes)
    elif isinstance(small, Graphic):
        code = graph6.encode(small.order, small.ends)
    minor = matroid._minor(found.contracted, list(kept))
    return Obstruction(name_of(small), code, minor, matroid._labels(found.contracted), vertex_sets)


def _holds_for(matroid: Representation, found: shrinking.Shrunk) -> bool:
    small, kept = found.minor
    rest = sorted(set(found.component.names).difference(found.contracted, kept))
    contraction = matroid.minor(found.contracted, [*kept, *rest])
    own = range(len(kept))
    return (
        matroid.is_independent(found.contracted)
        and set(contraction.minor([], own).circuits()) == set(small.circuits())
        and all(
            any(contraction.rank_of([e, f]) == 1 for f in own)
            for e in range(len(kept), contraction.size)
        )
    )


def vertex_classes(graph: Graphic, found: shrinking.Shrunk) -> list[list[int]]:
    """The vertices of the component, grouped by the vertex that they are contracted to."""
    image = graph.merged_by(found.contracted)
    classes: dict[int, list[int]] = {}
    for v in sorted({v for e in found.component.names for v in graph.ends[e]}):
        classes.setdefault(image[v], []).append(v)
    return list(classes.values())


def title(found: Obstruction) -> str:
    if found.name or found.graph6:
        return found.name or f"g6:{found.graph6}"
    small = found.matroid
    return f"a matroid of rank {small.rank()} on {small._show(range(len(small)), SHOWN_ELEMENTS)}"


def reason(matroid: Matroid, found: Obstruction, by_structure: str) -> str:
    """Why there is no system, given what the main theorem says of the whole input."""
    if not found.contracted:
        is_all = len(found.matroid) == len(matroid)
        but = "" if is_all else "but for parallel elements and other components, "
        return f"{but}it is {title(found)}, a minimal obstruction; {by_structure}"
    if found.vertex_sets is None:
        how = f"contract {matroid._show(matroid._indices(found.contracted), SHOWN_ELEMENTS)}"
    else:
        sets = [_braced(vertices) for vertices in found.vertex_sets if len(vertices) > 1]
        more = [f"and {len(sets) - SHOWN_SETS} more sets"] * (len(sets) > SHOWN_SETS)
        how = f"merge the vertices {', '.join(sets[:SHOWN_SETS] + more)}"
    return f"it contracts to {title(found)}, which has none ({how})"


def _braced(vertices: tuple[Any, ...]) -> str:
    # Shorter names first, which puts numbers in order.
    names = sorted((printable(str(v)) for v in vertices), key=lambda name: (len(name), name))
    if len(names) > SHOWN_MEMBERS + 1:
        names[SHOWN_MEMBERS:] = [f"and {len(names) - SHOWN_MEMBERS:,} more"]
    return "{" + ", ".join(names) + "}"
