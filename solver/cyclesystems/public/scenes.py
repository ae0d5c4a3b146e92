"""What each kind of answer looks like, for `draw` and for the objects' own display in Jupyter.

The drawing modules load numpy and networkx, so each is imported on use.
"""

from collections.abc import Callable, Sequence
from contextlib import suppress

from cyclesystems.clock import deadline_after, until
from cyclesystems.drawing import sizes
from cyclesystems.drawing.scene import Scene
from cyclesystems.drawing.svg import to_svg
from cyclesystems.errors import InputError
from cyclesystems.matroids.labelled import Labelled
from cyclesystems.text import printable

NOTEBOOK_SECONDS = 5
SHOWN_REASONS = 3


def for_notebook(scene: Callable[[], Scene | None]) -> str | None:
    """What Jupyter shows, or None for the plain text."""
    try:
        with until(deadline_after(NOTEBOOK_SECONDS)):
            return None if (found := scene()) is None else to_svg(found)
    except Exception:
        # Looking at a value must never fail, even if a label's own __str__ does.
        return None


def of_graph(matroid: Labelled, title: str) -> Scene | None:
    """The bare graph, if the matroid has one. Nothing is solved."""
    from cyclesystems.drawing.graph import graph_behind
    from cyclesystems.drawing.rows import system_scene

    if len(matroid) > sizes.ELEMENTS or graph_behind(matroid) is None:
        return None
    return system_scene(matroid, (), title)


def of_system(matroid: Labelled, rows: Sequence[Sequence[int]]) -> Scene:
    """A panel for each row; or the overview, if that would be too large."""
    from cyclesystems.drawing.rows import system_scene

    with suppress(InputError):
        sizes.require_drawable(matroid, "system")
        return system_scene(matroid, rows, _title_of(rows))
    return of_overview(matroid, rows)


def of_overview(matroid: Labelled, rows: Sequence[Sequence[int]]) -> Scene:
    from cyclesystems.drawing.rows import overview_scene

    sizes.require_drawable(matroid, "overview")
    return overview_scene(matroid, rows, _title_of(rows))


def _title_of(rows: Sequence[Sequence[int]]) -> str:
    return "A cycle system" if rows else "The empty cycle system: there is no circuit"


def title_without_system(status: str, fundamental: bool) -> str:
    noun = _noun(fundamental)
    return (
        f"It is not known whether there is a {noun}"
        if status == "unknown"
        else f"There is no {noun}"
    )


def of_unknown(matroid: Labelled, fundamental: bool, reason: str) -> Scene:
    from cyclesystems.drawing.rows import system_scene

    sizes.require_drawable(matroid, "system")
    return system_scene(matroid, (), title_without_system("unknown", fundamental), because(reason))


def of_decomposition(matroid: Labelled, fundamental: bool) -> Scene:
    from cyclesystems.drawing.decomposition import decomposition_scene
    from cyclesystems.public.diagnosis import Diagnosis

    if matroid.on_indices.line:
        return of_line(matroid, "There is no cycle system, and no decomposition")
    diagnosis = Diagnosis(matroid, fundamental)
    title = f"The decomposition: there is {'no' if diagnosis.reasons else 'a'} {_noun(fundamental)}"
    reasons = map(because, diagnosis.reasons[:SHOWN_REASONS])
    return decomposition_scene(diagnosis.outline(), title, *reasons)


def of_line(matroid: Labelled, title: str) -> Scene:
    from cyclesystems.drawing.line import line_scene
    from cyclesystems.engines.decide import decide
    from cyclesystems.engines.problem import Settings

    line = matroid.on_indices.line
    assert line is not None
    return line_scene(matroid, line, title, because(decide(matroid, Settings()).reason))


def _noun(fundamental: bool) -> str:
    return "fundamental cycle system" if fundamental else "cycle system"


def because(reason: str) -> str:
    return f"Reason: {printable(reason)}."
