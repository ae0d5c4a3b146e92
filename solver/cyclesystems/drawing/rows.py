"""A matroid with its system, or by itself."""

from collections.abc import Sequence

from cyclesystems.drawing import sizes
from cyclesystems.drawing.exploded.sheet import exploded_scene
from cyclesystems.drawing.graph import Sketch, graph_behind
from cyclesystems.drawing.incidence import table
from cyclesystems.drawing.overview import incidence_scene, star_scene
from cyclesystems.drawing.panels import panels
from cyclesystems.drawing.scene import Scene
from cyclesystems.drawing.words import braced, element_names, vertex_names
from cyclesystems.matroids.labelled import Labelled


def system_scene(
    matroid: Labelled, rows: Sequence[Sequence[int]], title: str, *notes: str
) -> Scene:
    graph = graph_behind(matroid)
    if graph is None and not rows:
        elements = braced(element_names(matroid), range(len(matroid)))
        return Scene.captioned(
            [], title, f"The matroid has rank {matroid.rank()} on {elements}.", *notes
        )
    if graph is None:
        return Scene.captioned(table(matroid, rows), title, *notes)
    if graph is not matroid.on_indices:
        notes = (*notes, "The matroid is the dual of this graph: its cycles are edge cuts.")
    return Scene.captioned(panels(Sketch.of(matroid, graph), rows), title, *notes)


def overview_scene(matroid: Labelled, rows: Sequence[Sequence[int]], title: str) -> Scene:
    """One picture for all the rows."""
    if not rows:
        return Scene.captioned([], title)
    graph = graph_behind(matroid)
    if graph is not None:
        sizes.require(graph.order, sizes.OVERVIEW_VERTICES, "vertices")
        names = vertex_names(matroid, graph)
        if graph is matroid.on_indices:
            return exploded_scene(graph, names, rows, title)
        if scene := star_scene(graph, names, rows, title):
            return scene
    return incidence_scene(element_names(matroid), rows, title)
