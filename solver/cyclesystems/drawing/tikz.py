"""Scenes as a `tikzpicture`, which needs no TikZ library."""

from cyclesystems.drawing.scene import Box, Polygon, Scene, Shape, Stroke, number
from cyclesystems.formats.tex import tex_text


def _point(point: complex) -> str:
    return f"({number(point.real)},{number(-point.imag)})"


def _colour(code: str) -> str:
    red, green, blue = bytes.fromhex(code)
    return f"{{rgb,255:red,{red};green,{green};blue,{blue}}}"


def _command(shape: Shape) -> str:
    if isinstance(shape, Stroke):
        start, *controls, end = map(_point, shape.points)
        link = f".. controls {' and '.join(controls)} .." if controls else "--"
        style = f"draw={_colour(shape.colour)}, line width={number(shape.width)}pt"
        return rf"\path[{style}{', dashed' * shape.dashed}] {start} {link} {end};"
    if isinstance(shape, Polygon):
        corners = " -- ".join(map(_point, shape.points))
        return rf"\path[fill={_colour(shape.fill)}] {corners} -- cycle;"
    if isinstance(shape, Box):
        style = f"fill={_colour(shape.fill)}, rounded corners={number(shape.rounding)}pt"
        if shape.outline:
            style += f", draw={_colour(shape.outline)}"
        return rf"\path[{style}] {' rectangle '.join(map(_point, shape.extremes()))};"
    size = number(shape.size)
    style = (
        f"anchor={'base west' if shape.anchor == 'start' else 'base'}, "
        rf"text={_colour(shape.colour)}, font=\sffamily\fontsize{{{size}}}{{{size}}}\selectfont"
    )
    text = tex_text(shape.text)
    return rf"\node[{style}{', rotate=90' * shape.turned}] at {_point(shape.baseline)} {{{text}}};"


def to_tikz(scene: Scene) -> str:
    lines = [
        r"\begin{tikzpicture}[x=1pt, y=1pt, inner sep=0pt, outer sep=0pt, line width=1pt]",
        rf"\useasboundingbox (0,0) rectangle {_point(scene.size)};",
        *map(_command, scene.shapes),
        "\\end{tikzpicture}\n",
    ]
    return "\n".join(lines)
