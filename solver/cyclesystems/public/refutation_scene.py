"""The picture of a "none". Its words are the default engine's, whichever gave the result."""

from contextlib import suppress

from cyclesystems.drawing import reason, sizes
from cyclesystems.drawing.decomposition import decomposition_scene
from cyclesystems.drawing.scene import Scene
from cyclesystems.errors import InputError
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.public import obstruction, scenes
from cyclesystems.public.diagnosis import Diagnosis
from cyclesystems.public.matroid import Matroid
from cyclesystems.search.obstruction.shrinking import Shrunk
from cyclesystems.text import printable


def refutation_scene(matroid: Matroid, fundamental: bool, shrunk: Shrunk | None) -> Scene:
    title = scenes.title_without_system("none", fundamental)
    if matroid._rep.line:
        return scenes.of_line(matroid, title)
    diagnosis = Diagnosis(matroid, fundamental)
    by_theorem = diagnosis.reasons[0]
    if shrunk is not None and (found := obstruction.of_contraction(matroid, shrunk)):
        words = scenes.because(obstruction.reason(matroid, found, by_theorem))
        if not isinstance(graph := matroid._rep, Graphic):
            return reason.matroid_scene(found.matroid, found.name, title, words)
        classes = obstruction.vertex_classes(graph, shrunk)
        contraction = reason.Contraction(
            obstruction.title(found), classes, list(shrunk.minor.names)
        )
        also = f"By the main theorem: {printable(by_theorem)}."
        return reason.graph_scene(matroid, diagnosis.blame(), contraction, title, words, also)
    reasons = [scenes.because(words) for words in diagnosis.reasons[: scenes.SHOWN_REASONS]]
    if diagnosis.is_graph:
        # A graph that is too large to lay out still has a decomposition to show.
        with suppress(InputError):
            return reason.graph_scene(matroid, diagnosis.blame(), None, title, reasons[0])
    sizes.require_drawable(matroid, "decomposition")
    return decomposition_scene(diagnosis.outline(), title, *reasons)
