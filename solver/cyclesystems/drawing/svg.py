"""Scenes as SVG."""

from html import escape

from cyclesystems.drawing.scene import PAPER, Box, Polygon, Scene, Shape, Stroke, number


def _element(shape: Shape) -> str:
    if isinstance(shape, Stroke):
        start, *rest = (f"{number(p.real)},{number(p.imag)}" for p in shape.points)
        path = f"M{start} {'C' if rest[1:] else 'L'}{' '.join(rest)}"
        dashes = ' stroke-dasharray="4 3"' * shape.dashed
        return (
            f'<path d="{path}" fill="none" stroke="#{shape.colour}" '
            f'stroke-width="{number(shape.width)}"{dashes}/>'
        )
    if isinstance(shape, Polygon):
        corners = " ".join(f"{number(p.real)},{number(p.imag)}" for p in shape.points)
        return f'<polygon points="{corners}" fill="#{shape.fill}"/>'
    if isinstance(shape, Box):
        corner = shape.at - shape.size / 2
        outline = f' stroke="#{shape.outline}"' if shape.outline else ""
        return (
            f'<rect x="{number(corner.real)}" y="{number(corner.imag)}" '
            f'width="{number(shape.size.real)}" height="{number(shape.size.imag)}" '
            f'rx="{number(shape.rounding)}" fill="#{shape.fill}"{outline}/>'
        )
    x, y = number(shape.baseline.real), number(shape.baseline.imag)
    turn = f' transform="rotate(-90 {x} {y})"' * shape.turned
    return (
        f'<text x="{x}" y="{y}" font-size="{number(shape.size)}" fill="#{shape.colour}" '
        f'text-anchor="{shape.anchor}"{turn}>{escape(shape.text)}</text>'
    )


def to_svg(scene: Scene) -> str:
    width, height = number(scene.size.real), number(scene.size.imag)
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}pt" height="{height}pt" '
        f'viewBox="0 0 {width} {height}" font-family="DejaVu Sans, Helvetica, Arial, sans-serif">',
        f"<title>{escape(scene.title)}</title>",
        # Without paper of its own, the picture would vanish on a dark page.
        f'<rect width="{width}" height="{height}" fill="#{PAPER}"/>',
        *map(_element, scene.shapes),
        "</svg>\n",
    ]
    # Character references survive a pipe of any encoding.
    return "\n".join(lines).encode("ascii", "xmlcharrefreplace").decode()
