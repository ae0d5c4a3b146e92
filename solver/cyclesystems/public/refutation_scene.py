"""The picture of a "none". Its words are the default engine's, whichever gave the result."""

from contextlib import suppress

from cyclesystems.drawing import reason, sizes
from cyclesystems.drawing.decomposition import decomposition_scene
from cyclesystems.drawing.scene import Scene
from cyclesystems.engines.obstruction.shrinking import Shrunk
from cyclesystems.engines.problem import Refuted
from cyclesystems.engines.structure.evidence import Evidence
from cyclesystems.errors import InputError
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.public import obstruction, scenes
from cyclesystems.public.diagnosis import Component, Diagnosis
from cyclesystems.public.matroid import Matroid
from cyclesystems.text import printable


def refutation_scene(
    matroid: Matroid, fundamental: bool, by_theorem: Refuted, shrunk: Shrunk | None
) -> Scene:
    title, graph = scenes.title_without_system("none", fundamental), matroid.on_indices
    if graph.line:
        return scenes.of_line(matroid, title)
    evidence = by_theorem.steps[-1]
    assert isinstance(evidence, Evidence)

    def blame() -> reason.Blame:
        return Component.of(matroid, evidence.component, evidence.tree).blame()

    if shrunk is not None and (found := obstruction.of_contraction(matroid, shrunk)):
        words = scenes.because(obstruction.reason(matroid, found, by_theorem.reason))
        if not isinstance(graph, Graphic):
            return reason.matroid_scene(found.matroid, found.name, title, words)
        classes = obstruction.vertex_classes(graph, shrunk)
        contraction = reason.Contraction(
            obstruction.title(found), classes, list(shrunk.minor.names)
        )
        also = f"By the main theorem: {printable(by_theorem.reason)}."
        return reason.graph_scene(matroid, blame(), contraction, title, words, also)
    if isinstance(graph, Graphic):
        # A graph that is too large to lay out still has a decomposition to show.
        with suppress(InputError):
            words = scenes.because(by_theorem.reason)
            return reason.graph_scene(matroid, blame(), None, title, words)
    sizes.require_drawable(matroid, "decomposition")
    diagnosis = Diagnosis(matroid, fundamental, evidence)
    reasons = map(scenes.because, diagnosis.reasons[: scenes.SHOWN_REASONS])
    return decomposition_scene(diagnosis.outline(), title, *reasons)
