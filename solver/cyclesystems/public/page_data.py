"""What the page is told about an answer. Elements and vertices are positions; labels are text."""

from collections.abc import Sequence
from contextlib import suppress
from string import ascii_uppercase
from typing import Any

from cyclesystems.drawing import sizes
from cyclesystems.drawing.graph import Sketch, graph_behind
from cyclesystems.drawing.line import line_scene
from cyclesystems.drawing.obstruction import matroid_panel
from cyclesystems.drawing.page import Page, assembled, geometry
from cyclesystems.drawing.scene import MARGIN, Scene, bounds, moved
from cyclesystems.drawing.svg import to_svg
from cyclesystems.errors import InputError
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.representation import Representation
from cyclesystems.public import obstruction, scenes
from cyclesystems.public.decomposition import NotBinary, decompose
from cyclesystems.public.matroid import Matroid
from cyclesystems.public.result import Result
from cyclesystems.public.system import CycleSystem
from cyclesystems.text import printable

Data = dict[str, Any]
NO_PIECES: Data = {"pieces": [], "cuts": []}
QUICK_TO_DECOMPOSE = 1000
"""Elements of a matroid that is not a graph's. Its cuts take seconds to find, and soon minutes."""


def page_of(answer: CycleSystem | Result, opens_at_pieces: bool) -> Page:
    matroid = answer.matroid
    system = answer.system if isinstance(answer, Result) else answer
    rows = None if system is None else system.indices
    graph = graph_behind(matroid)
    if graph is not None:
        drawn = geometry.of_graph(graph)
    elif rows:
        drawn = geometry.of_table(len(rows), len(matroid))
    else:
        drawn = geometry.of_bars(len(matroid))
    names = None if graph is None else [printable(str(v)) for v in _vertex_labels(matroid, graph)]
    has_pieces = (
        opens_at_pieces or graph is matroid.on_indices or len(matroid) <= QUICK_TO_DECOMPOSE
    )
    data: Data = {
        "elements": [matroid._name(e) for e in range(len(matroid))],
        "figure": drawn.as_data() | {"vertices": names, "isTable": graph is None and bool(rows)},
        "rows": rows,
        "columns": _columns(matroid.on_indices) if rows else None,
        **(_decomposition(matroid) if has_pieces else NO_PIECES),
        "obstruction": None,
        "firstTab": "pieces" if opens_at_pieces else None,
    }
    title = "A cycle system" if rows else "The empty cycle system: there is no circuit"
    summary, inset = _summary(matroid, graph, bool(rows)), ""
    if not has_pieces:
        summary += " Its pieces are slow to find; to see them, draw the kind decomposition."
    if isinstance(answer, Result) and system is None:
        title = scenes.title_without_system(answer.status, answer.fundamental)
        summary = f"{scenes.because(answer.reason)} {summary}"
        if found := answer.obstruction:
            data["obstruction"] = _obstruction(matroid, found, drawn)
            # The script marks the obstruction even if it is too large for a picture of its own.
            with suppress(InputError):
                scene, data["obstruction"]["note"] = _inset(matroid, found)
                inset = to_svg(scene)
    return assembled(title, summary, data, inset)


def _vertex_labels(matroid: Matroid, graph: Graphic) -> Sequence[Any]:
    return range(graph.order) if matroid._vertices is None else matroid._vertices


def _vertex_numbers(matroid: Matroid) -> dict[Any, int]:
    """Empty unless the matroid is that of a graph."""
    if not isinstance(graph := matroid.on_indices, Graphic):
        return {}
    return {label: v for v, label in enumerate(_vertex_labels(matroid, graph))}


def _summary(matroid: Matroid, graph: Graphic | None, has_rows: bool) -> str:
    def counted(number: int, one: str, many: str) -> str:
        return f"{number:,} {one if number == 1 else many}"

    corank = f"corank {matroid.corank():,}"
    if graph is None:
        elements = counted(len(matroid), "element", "elements")
        how = "a column, with a dot in each row that holds it" if has_rows else "a bar"
        return f"The matroid has {elements} and {corank}. Each element is {how}."
    order, size = counted(graph.order, "vertex", "vertices"), counted(graph.size, "edge", "edges")
    if graph is matroid.on_indices:
        return f"The graph has {order}, {size} and {corank}."
    return (
        f"The matroid has {corank}, and is the dual of this graph with {order} and {size}: "
        "its cycles are edge cuts."
    )


def _columns(rep: Representation) -> Sequence[Sequence[int]]:
    """A matrix over GF(2), by the places of each column's ones. A matroid with a system has one."""
    if isinstance(rep, Graphic):
        return [() if u == v else (u, v) for u, v in rep.ends]
    place = {b: i for i, b in enumerate(rep.basis)}
    circuits = rep.fundamental_circuits(rep.basis)
    return [sorted(place[b] for b in circuits.get(e, [e])) for e in range(rep.size)]


def _decomposition(matroid: Matroid) -> Data:
    """One list of the parts, each followed by its pieces, and the cuts between its entries."""
    try:
        found = decompose(matroid)
    except NotBinary:
        return NO_PIECES
    number = _vertex_numbers(matroid)

    def located(entry: Data) -> Data:
        added = [found["added"][k]["ends"] for k in entry["added"]]
        return {
            "kind": entry["kind"],
            "elements": matroid._indices(entry["elements"]),
            "vertices": [number[v] for v in entry["vertices"]] if number else None,
            "pairs": [[number[v] for v in ends] for ends in added if ends],
        }

    listing: list[Data] = []
    place_of_part, place_of_piece = {}, {}
    for i, part in enumerate(found["parts"]):
        place_of_part[i] = len(listing)
        listing.append(located(part) | {"name": f"part {i}", "isPiece": False})
        for k in part["pieces"]:
            place_of_piece[k] = len(listing)
            listing.append(located(found["pieces"][k]) | {"name": f"piece {k}", "isPiece": True})
    place = {"2-cut": place_of_part, "3-cut": place_of_piece}
    cuts = [
        located(cut) | {"sides": [place[cut["kind"]][side] for side in cut["sides"]]}
        for cut in found["cuts"]
    ]
    return {"pieces": listing, "cuts": cuts}


def _obstruction(
    matroid: Matroid, found: obstruction.Obstruction, drawn: geometry.Geometry
) -> Data:
    lettered = []
    if found.vertex_sets is not None:
        number = _vertex_numbers(matroid)
        sets = [[number[v] for v in vertices] for vertices in found.vertex_sets]
        goals = geometry.contracted(drawn.points, sets, _quotient(matroid, found))
        lettered = [
            {"name": _letter(k), "vertices": vertices, "point": geometry.coordinates(goals[k])}
            for k, vertices in enumerate(sets)
        ]
    return {
        "name": obstruction.title(found),
        "contracted": matroid._indices(found.contracted),
        "kept": matroid._indices(found.matroid.elements),
        "sets": lettered,
        "note": "",
    }


def _quotient(matroid: Matroid, found: obstruction.Obstruction) -> Graphic:
    """The obstruction of a graph, with the vertex k for its set k."""
    assert isinstance(matroid.on_indices, Graphic) and found.vertex_sets is not None
    number = _vertex_numbers(matroid)
    image = {number[v]: k for k, vertices in enumerate(found.vertex_sets) for v in vertices}
    ends = (matroid.on_indices.ends[e] for e in matroid._indices(found.matroid.elements))
    return Graphic(len(found.vertex_sets), [(image[u], image[v]) for u, v in ends])


def _letter(k: int) -> str:
    turn, place = divmod(k, len(ascii_uppercase))
    return f"{ascii_uppercase[place]}{turn or ''}"


def _inset(matroid: Matroid, found: obstruction.Obstruction) -> tuple[Scene, str]:
    """The obstruction by itself, and a note on how to read it."""
    title = obstruction.title(found)
    if line := matroid.on_indices.line:
        note = "Any two of the four elements that are kept are a basis, and any three a circuit."
        return line_scene(matroid, line, title, "Only binary matroids have systems."), note
    sizes.require(len(found.matroid), sizes.ELEMENTS, "elements")
    if found.vertex_sets is None:
        shapes, note = matroid_panel(found.matroid)
    else:
        small = _quotient(matroid, found)
        shapes = Sketch(small, [_letter(k) for k in range(small.order)], [""] * small.size).paint()
        note = "Contract each lettered set to one vertex. The edges that are kept make this graph."
    corner, size = bounds(shapes)
    margin = MARGIN * (1 + 1j)
    return Scene(title, size + 2 * margin, tuple(moved(shapes, margin - corner))), note
