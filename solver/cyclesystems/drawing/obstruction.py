"""An obstruction by itself: as a graph if it has one, and otherwise as its matrix over GF(2)."""

from cyclesystems.drawing.graph import Sketch
from cyclesystems.drawing.incidence import table
from cyclesystems.drawing.scene import Shape
from cyclesystems.drawing.words import element_names
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.labelled import Labelled
from cyclesystems.matroids.realization import realize


def matroid_panel(small: Labelled) -> tuple[list[Shape], str]:
    """The shapes, with the user's labels on the elements, and a note on how to read them."""
    rep, names = small.on_indices, element_names(small)
    graph = rep if isinstance(rep, Graphic) else realize(rep.shadow)
    if graph is not None:
        note = "It is the matroid of this graph, whose edges are the elements that are left."
        return Sketch(graph, None, names).styled({}, {}), note
    columns = rep.shadow.coordinates(rep.basis, range(rep.size))
    rows = [[e for e in range(rep.size) if columns[e] >> i & 1] for i in range(rep.rank)]
    note = "It is the matroid of this matrix over GF(2), in which a large dot is a 1."
    return table(small, rows, numbered=False), note
