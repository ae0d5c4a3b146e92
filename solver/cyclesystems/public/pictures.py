"""Pictures of systems or why there is none, of coparking functions, DC-trees and decompositions."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from functools import cached_property
from os import PathLike, fspath
from pathlib import PurePath
from typing import Literal

from cyclesystems.drawing import sizes
from cyclesystems.drawing.page import Page
from cyclesystems.drawing.png import to_png
from cyclesystems.drawing.poset import poset_scene
from cyclesystems.drawing.scene import Scene
from cyclesystems.drawing.svg import to_svg
from cyclesystems.drawing.tikz import to_tikz
from cyclesystems.errors import InputError
from cyclesystems.formats.output import write_atomically
from cyclesystems.public import scenes
from cyclesystems.public.dctree import DCTree
from cyclesystems.public.input_types import MatroidLike
from cyclesystems.public.inputs import as_matroid
from cyclesystems.public.matroid import Matroid
from cyclesystems.public.result import Result
from cyclesystems.public.solving import solve
from cyclesystems.public.system import CycleSystem

KINDS = ("system", "overview", "poset", "tree", "decomposition")
FORMATS = ("svg", "png", "tikz", "html")
EXTENSIONS = {".svg": "svg", ".png": "png", ".tex": "tikz", ".tikz": "tikz", ".html": "html"}
KINDS_WITH_PAGE = ("system", "decomposition")
PAGE_VERTICES, PAGE_ELEMENTS = 5_000, 20_000

Solved = CycleSystem | Result | DCTree


class Picture:
    """What `draw` returns. It shows itself in Jupyter. The constructor is internal.

    >>> import cyclesystems as cs
    >>> cs.draw("K3")
    <Picture: A cycle system>
    """

    def __init__(
        self, thing: Solved | Matroid, kind: str, order: Iterable[Hashable] | None, is_page: bool
    ) -> None:
        self._thing, self._kind, self._is_page = thing, kind, is_page
        self._matroid = thing.matroid if isinstance(thing, Solved) else thing
        # The page and the still picture have different limits, so only one of them is made now.
        if is_page:
            self._title = self._page.title
        else:
            self._scene = self._drawn(order)
            self._title = self._scene.title

    @cached_property
    def _solved(self) -> Solved:
        return self._thing if isinstance(self._thing, Solved) else solve(self._thing)

    @cached_property
    def _scene(self) -> Scene:
        return self._drawn(None)

    def _drawn(self, order: Iterable[Hashable] | None) -> Scene:
        # However large the input is, an obstruction is small.
        if self._kind != "system":
            sizes.require_drawable(self._matroid, self._kind)
        if self._kind == "decomposition":
            fundamental = isinstance(self._thing, Result) and self._thing.fundamental
            return scenes.of_decomposition(self._matroid, fundamental)
        return _scene(self._solved, self._kind, order)

    @cached_property
    def _page(self) -> Page:
        from cyclesystems.public.page_data import page_of

        require_page(self._matroid, self._kind)
        answer = self._solved
        if isinstance(answer, DCTree):
            answer = CycleSystem(self._matroid, answer.rows)
        return page_of(answer, opens_at_pieces=self._kind == "decomposition")

    def __repr__(self) -> str:
        return f"<Picture: {self._title}>"

    def _repr_svg_(self) -> str | None:
        return None if self._is_page else self.svg()

    def _repr_html_(self) -> str | None:
        return self._page.framed() if self._is_page else None

    def html(self) -> str:
        """A page on which to explore the answer in a browser. It needs no network and no server.

        Raises:
            InputError: The picture is a poset or a tree.

        >>> import cyclesystems as cs
        >>> cs.draw("K3").html()[:15]
        '<!doctype html>'
        """
        return self._page.html

    def svg(self) -> str:
        """A complete SVG document.

        >>> import cyclesystems as cs
        >>> cs.draw("K3").svg()[:4]
        '<svg'
        """
        return to_svg(self._scene)

    def tikz(self) -> str:
        """A `tikzpicture` environment, for a LaTeX document that loads TikZ.

        >>> import cyclesystems as cs
        >>> "begin{tikzpicture}" in cs.draw("K3").tikz()
        True
        """
        return to_tikz(self._scene)

    def png(self) -> bytes:
        """A PNG image. This needs matplotlib, from the extra `plot`.

        >>> import cyclesystems as cs
        >>> cs.draw("K3").png()[1:4]
        b'PNG'
        """
        return to_png(self._scene)

    def save(self, path: str | PathLike[str], format: str | None = None) -> None:
        """Write the picture to a file.

        Args:
            path: The file, which is replaced if it exists.
            format: "svg", "png", "tikz" or "html". By default the extension decides: .svg, .png,
                .tex, .tikz or .html.

        >>> import cyclesystems as cs
        >>> import os, tempfile
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     cs.draw("K3").save(os.path.join(folder, "triangle.svg"))
        ...     os.listdir(folder)
        ['triangle.svg']
        """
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


def require_page(matroid: Matroid, kind: str) -> None:
    """The checks that come before the search."""
    from cyclesystems.drawing.graph import graph_behind

    if kind not in KINDS_WITH_PAGE:
        raise InputError(f"a page shows a system or a decomposition; draw the {kind} as SVG")
    sizes.require(len(matroid), PAGE_ELEMENTS, "elements")
    if (graph := graph_behind(matroid)) is not None:
        sizes.require(graph.order, PAGE_VERTICES, "vertices")


def draw(
    thing: MatroidLike | CycleSystem | Result | DCTree,
    path: str | PathLike[str] | None = None,
    *,
    kind: Literal["system", "overview", "poset", "tree", "decomposition"] | None = None,
    order: Iterable[Hashable] | None = None,
    format: str | None = None,
) -> Picture:
    """A picture of a system, of why there is none, or of what follows from one.

    Args:
        thing: A `CycleSystem`, a `Result` or a `DCTree`; or any input of `solve`, which is solved.
        path: A file to save it in as well.
        kind: "system", which shows the reason if there is none; "overview" for all rows in one
            picture, as a large system is always drawn; "poset" for the coparking functions; "tree"
            for the DC-tree; or "decomposition" for the parts and cuts of the matroid. The default
            is "tree" for a `DCTree`, and otherwise "system".
        order: For a tree, all the elements, least first.
        format: With a `path`, "svg", "png", "tikz" or "html". By default the extension decides.
            "html" needs no path: the picture then shows itself in a notebook as a page to explore.

    Raises:
        InputError: The picture would be too large to read, or needs a system and there is none.

    >>> import cyclesystems as cs
    >>> cs.draw("K4"), cs.draw("K3,3")
    (<Picture: A cycle system>, <Picture: There is no cycle system>)
    >>> cs.draw("K4", kind="poset").svg()[:4]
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
    elif format not in (None, "html"):
        raise InputError("a format goes with a path; or call svg(), png() or tikz() on the picture")
    thing = thing if isinstance(thing, Solved) else as_matroid(thing)
    picture = Picture(thing, kind, order, is_page=format == "html")
    if path is not None:
        picture.save(path, format)
    return picture


def _scene(thing: Solved, kind: str, order: Iterable[Hashable] | None) -> Scene:
    if isinstance(thing, DCTree):
        if kind == "tree":
            return (thing if order is None else DCTree(thing.matroid, thing.rows, order))._scene()
        thing = CycleSystem(thing.matroid, thing.rows)
    elif isinstance(thing, Result):
        if kind == "system":
            return thing._scene()
        if thing.system is None:
            title = scenes.title_without_system(thing.status, thing.fundamental)
            raise InputError(f"{title.lower()}, so there is no {kind} to draw: {thing.reason}")
        thing = thing.system
    if kind == "overview":
        return scenes.of_overview(thing.matroid, thing.indices)
    if kind == "poset":
        return poset_scene(thing.matroid, thing.indices)
    if kind == "tree":
        return thing.dc_tree(order)._scene()
    return scenes.of_system(thing.matroid, thing.indices)
