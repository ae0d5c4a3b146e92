"""Pictures of systems, of their coparking functions and of DC-trees."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from os import PathLike, fspath
from pathlib import PurePath
from typing import Any, Literal

from cyclesystems.api import Result, solve
from cyclesystems.clock import deadline_after, until
from cyclesystems.dctree import DCTree
from cyclesystems.draw import limits
from cyclesystems.draw.png import to_png
from cyclesystems.draw.poset import poset_scene
from cyclesystems.draw.scene import Scene, printable
from cyclesystems.draw.svg import to_svg
from cyclesystems.draw.tikz import to_tikz
from cyclesystems.errors import InputError
from cyclesystems.formats.output import write_atomically
from cyclesystems.inputs import as_matroid
from cyclesystems.matroids.matroid import Matroid
from cyclesystems.system import CycleSystem

KINDS = ("system", "poset", "tree")
FORMATS = ("svg", "png", "tikz")
EXTENSIONS = {".svg": "svg", ".png": "png", ".tex": "tikz", ".tikz": "tikz"}
NOTEBOOK_SECONDS = 5


class Picture:
    """What `draw` returns. It shows itself in Jupyter."""

    def __init__(self, scene: Scene) -> None:
        self._scene = scene

    def __repr__(self) -> str:
        return f"<Picture: {self._scene.title}>"

    def _repr_svg_(self) -> str:
        return self.svg()

    def svg(self) -> str:
        """A complete SVG document."""
        return to_svg(self._scene)

    def tikz(self) -> str:
        """A `tikzpicture` environment, for a LaTeX document that loads TikZ."""
        return to_tikz(self._scene)

    def png(self) -> bytes:
        """A PNG image. This needs matplotlib, from the extra `plot`."""
        return to_png(self._scene)

    def save(self, path: str | PathLike[str], format: str | None = None) -> None:
        """Write "svg", "png" or "tikz"; by default, the format that the extension names."""
        write_atomically(path, getattr(self, format_of(path, format))())


def format_of(path: str | PathLike[str], format: str | None) -> str:
    if format is None:
        if (format := EXTENSIONS.get(PurePath(path).suffix.lower())) is None:
            raise InputError(
                f"cannot tell the picture's format from the name {fspath(path)!r}; "
                f"end it in one of {', '.join(EXTENSIONS)}"
            )
    elif format not in FORMATS:
        raise InputError(f"the format must be one of {', '.join(FORMATS)}, not {format!r}")
    return format


def draw(
    thing: Any,
    path: str | PathLike[str] | None = None,
    *,
    kind: Literal["system", "poset", "tree"] | None = None,
    order: Iterable[Hashable] | None = None,
    format: str | None = None,
) -> Picture:
    """Draw a `CycleSystem`, a `Result`, a `DCTree`, or the system that `solve` finds for `thing`.

    `kind` is "system", "poset" for the coparking functions, or "tree" for the DC-tree under
    `order`. The default is "tree" for a `DCTree`, and otherwise "system". With a `path`, the
    picture is also saved. One that would be too large to read raises `InputError`.

    >>> draw("K4"), draw("K3,3")
    (<Picture: A cycle system>, <Picture: There is no cycle system>)
    >>> draw("K4", kind="poset").svg()[:4]
    '<svg'
    """
    if kind is None:
        kind = "tree" if isinstance(thing, DCTree) else "system"
    if kind not in KINDS:
        raise InputError(f"the kind must be one of {', '.join(KINDS)}, not {kind!r}")
    if order is not None and kind != "tree":
        raise InputError('only a tree depends on an order; pass kind="tree"')
    if path is not None:
        format = format_of(path, format)
    elif format is not None:
        raise InputError("a format goes with a path; or call svg(), png() or tikz() on the picture")
    solved = isinstance(thing, CycleSystem | Result | DCTree)
    matroid = thing.matroid if solved else as_matroid(thing)
    limits.require_drawable(matroid, kind)
    picture = Picture(_scene(thing if solved else solve(matroid), kind, order))
    if path is not None:
        picture.save(path, format)
    return picture


def _scene(
    thing: CycleSystem | Result | DCTree, kind: str, order: Iterable[Hashable] | None
) -> Scene:
    # These load numpy and networkx.
    from cyclesystems.draw.system import system_scene
    from cyclesystems.draw.tree import tree_scene

    if isinstance(thing, DCTree):
        if kind == "tree":
            return tree_scene(thing if order is None else DCTree(thing.matroid, thing.rows, order))
        thing = CycleSystem(thing.matroid, thing.rows)
    elif isinstance(thing, Result):
        if thing.system is None:
            noun = "fundamental cycle system" if thing.fundamental else "cycle system"
            unknown = thing.status == "unknown"
            title = f"No {noun} was found in time" if unknown else f"There is no {noun}"
            if kind != "system":
                raise InputError(f"{title.lower()}, so there is no {kind} to draw: {thing.reason}")
            return system_scene(thing.matroid, (), title, f"Reason: {printable(thing.reason)}.")
        thing = thing.system
    if kind == "poset":
        return poset_scene(thing)
    if kind == "tree":
        return tree_scene(thing.dc_tree(order))
    title = "A cycle system" if len(thing) else "The empty cycle system: there is no circuit"
    return system_scene(thing.matroid, thing.indices, title)


def notebook_svg(thing: CycleSystem | Result | DCTree | Matroid) -> str | None:
    """What Jupyter shows, or None for the plain text. A matroid is its graph, with no search."""
    try:
        from cyclesystems.draw.graph import graph_behind
        from cyclesystems.draw.system import system_scene

        with until(deadline_after(NOTEBOOK_SECONDS)):
            if not isinstance(thing, Matroid):
                return draw(thing).svg()
            if graph_behind(thing) is None or len(thing) > limits.ELEMENTS:
                return None
            return to_svg(system_scene(thing, (), repr(thing).strip("<>")))
    except Exception:
        # Looking at a value must never fail, even if a label's own __str__ does.
        return None
