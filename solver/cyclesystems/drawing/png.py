"""Scenes as PNG, through matplotlib."""

import warnings
from io import BytesIO
from math import sqrt
from typing import TYPE_CHECKING

from cyclesystems.clock import tick
from cyclesystems.drawing.scene import Box, Polygon, Scene, Shape, Stroke, Text
from cyclesystems.errors import InputError

if TYPE_CHECKING:
    from matplotlib.artist import Artist

PIXELS_PER_POINT = 2
MOST_PIXELS = 30_000_000
FONT = "DejaVu Sans"  # It comes with matplotlib.


def _artist(shape: Shape) -> "Artist":
    from matplotlib import patches, path, text

    if isinstance(shape, Stroke):
        step = path.Path.CURVE4 if shape.points[2:] else path.Path.LINETO
        codes = [path.Path.MOVETO] + [step] * (len(shape.points) - 1)
        return patches.PathPatch(
            path.Path([(point.real, point.imag) for point in shape.points], codes),
            fill=False,
            edgecolor=f"#{shape.colour}",
            linewidth=shape.width,
            linestyle="--" if shape.dashed else "-",
        )
    if isinstance(shape, Polygon):
        corners = [(point.real, point.imag) for point in shape.points]
        return patches.Polygon(corners, facecolor=f"#{shape.fill}", edgecolor="none")
    if isinstance(shape, Box):
        corner = shape.at - shape.size / 2
        return patches.FancyBboxPatch(
            (corner.real, corner.imag),
            shape.size.real,
            shape.size.imag,
            f"round,pad=0,rounding_size={shape.rounding}",
            facecolor=f"#{shape.fill}",
            edgecolor=f"#{shape.outline}" if shape.outline else "none",
        )
    return text.Text(
        shape.baseline.real,
        shape.baseline.imag,
        shape.text,
        color=f"#{shape.colour}",
        fontfamily=FONT,
        fontsize=shape.size,
        horizontalalignment="left" if shape.anchor == "start" else "center",
        rotation=90 * shape.turned,
        rotation_mode="anchor",
        parse_math=False,
    )


def _warn_of_missing_glyphs(scene: Scene) -> None:
    from matplotlib import font_manager

    known = font_manager.get_font(font_manager.findfont(FONT)).get_charmap()
    used = {c for shape in scene.shapes if isinstance(shape, Text) for c in shape.text}
    if missing := sorted(c for c in used if ord(c) not in known):
        shown = " ".join(missing[:8])
        warnings.warn(f"the PNG's font lacks {shown}; SVG shows every character", stacklevel=4)


def to_png(scene: Scene) -> bytes:
    try:
        from matplotlib import style
        from matplotlib.figure import Figure
    except ImportError:
        raise InputError(
            'PNG needs matplotlib: run `pip install ".[plot]"` in the source folder, '
            "or draw as SVG or TikZ"
        ) from None

    width, height = scene.size.real, scene.size.imag
    density = min(PIXELS_PER_POINT, sqrt(MOST_PIXELS / (width * height)))
    stream = BytesIO()
    # The user's own settings could send the labels through TeX.
    with style.context("default"):
        _warn_of_missing_glyphs(scene)
        figure = Figure(figsize=(width / 72, height / 72))
        axes = figure.add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(height, 0))
        axes.set_axis_off()
        for shape in scene.shapes:
            tick()
            axes.add_artist(_artist(shape)).set_zorder(1)
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not")
            figure.savefig(stream, format="png", dpi=72 * density, metadata={"Software": None})
    return stream.getvalue()
