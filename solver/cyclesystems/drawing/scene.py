"""What a picture is made of, whatever its format.

A point is a complex number x + yj, in typographic points, with y growing downwards.
"""

from __future__ import annotations

import textwrap
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal
from unicodedata import east_asian_width

from cyclesystems.drawing import sizes
from cyclesystems.text import printable

INK, FAINT, PALE, PAPER = "222222", "9AA0A6", "E8EAED", "FFFFFF"
ACCENT, TINT = "C8401E", "FBE6DE"
HUES = (
    ("0B6FB8", "CFE5F6"),
    ("B87A00", "FBE9B9"),
    ("15875A", "CDEEDD"),
    ("8A45B5", "E8D7F4"),
    ("C2377F", "FAD6E8"),
    ("0E8F9C", "C6F0F2"),
    ("7A5230", "E6D6C6"),
    ("6F8500", "E4EFB4"),
    ("3B3F9E", "C9CBF0"),
    ("55606B", "D5DADF"),
)
"""Pairs of a line colour and a fill. None is the accent, which marks a fault."""
MARGIN = 12
LONGEST_LABEL = 24
# Advances in ems, a little above those of DejaVu Sans, the widest font that is likely to be used.
_ADVANCES = dict.fromkeys(" !'(),-./:;I[\\]fijlrt|", 0.42) | dict.fromkeys("%@MWmw", 1.0)


def label(value: object) -> str:
    """A user's label as one short line."""
    text = str(value)
    if len(text) > LONGEST_LABEL:
        # Long names often differ only at the end.
        text = f"{text[: LONGEST_LABEL - 11]}...{text[-8:]}"
    return printable(text)


def text_width(text: str, size: float) -> float:
    """An estimate: the font is the viewer's choice."""

    def advance(c: str) -> float:
        if east_asian_width(c) in "WF":
            return 1.05
        return _ADVANCES.get(c, 0.65 if c.islower() or c.isdigit() else 0.8)

    return size * sum(map(advance, text))


def number(value: float) -> str:
    """A length as the text formats write it."""
    return f"{round(value, 1) + 0.0:g}"


@dataclass(frozen=True)
class Stroke:
    """A segment between two points, or the cubic Bezier curve of four."""

    points: tuple[complex, ...]
    colour: str = INK
    width: float = 1
    dashed: bool = False

    def along(self, t: float) -> complex:
        points = list(self.points)
        while len(points) > 1:
            points = [a + t * (b - a) for a, b in pairwise(points)]
        return points[0]

    def extremes(self) -> list[complex]:
        return [self.along(k / 8) for k in range(9)] if self.points[2:] else list(self.points)

    def moved(self, by: complex) -> Stroke:
        return replace(self, points=tuple(point + by for point in self.points))


@dataclass(frozen=True)
class Box:
    """A rectangle around a point. Rounded by half its side, a square is a disc."""

    at: complex
    size: complex
    fill: str = PAPER
    outline: str | None = None
    rounding: float = 0

    @classmethod
    def disc(cls, at: complex, radius: float, fill: str) -> Box:
        return cls(at, (2 + 2j) * radius, fill, rounding=radius)

    def extremes(self) -> list[complex]:
        return [self.at - self.size / 2, self.at + self.size / 2]

    def moved(self, by: complex) -> Box:
        return replace(self, at=self.at + by)


@dataclass(frozen=True)
class Polygon:
    """A filled region, with no outline."""

    points: tuple[complex, ...]
    fill: str = PAPER

    def extremes(self) -> list[complex]:
        return list(self.points)

    def moved(self, by: complex) -> Polygon:
        return replace(self, points=tuple(point + by for point in self.points))


@dataclass(frozen=True)
class Text:
    """One line of printable characters. A turned one reads upwards."""

    at: complex
    text: str
    size: float = 10
    colour: str = INK
    anchor: Literal["start", "middle"] = "middle"
    turned: bool = False

    @property
    def baseline(self) -> complex:
        """`at` is at half height, but every format places text by its baseline."""
        return self.at + 0.35 * self.size * (1 if self.turned else 1j)

    def box(self, padding: float = 0, fill: str = PAPER, outline: str | None = None) -> Box:
        width, height = text_width(self.text, self.size), 1.1 * self.size
        centre = self.at + (self.anchor == "start") * width / 2 * (-1j if self.turned else 1)
        size = complex(height, width) if self.turned else complex(width, height)
        return Box(centre, size + (2 + 2j) * padding, fill, outline, 3)

    def extremes(self) -> list[complex]:
        return self.box().extremes()

    def moved(self, by: complex) -> Text:
        return replace(self, at=self.at + by)


Shape = Stroke | Box | Polygon | Text


def bounds(shapes: Iterable[Shape]) -> tuple[complex, complex]:
    """The top left corner and the size of the rectangle that holds the shapes."""
    points = [point for shape in shapes for point in shape.extremes()] or [0j]
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return complex(min(xs), min(ys)), complex(max(xs) - min(xs), max(ys) - min(ys))


def moved(shapes: Iterable[Shape], by: complex) -> Iterator[Shape]:
    return (shape.moved(by) for shape in shapes)


@dataclass(frozen=True)
class Scene:
    """Shapes in the order of painting, all between the origin and `size`."""

    title: str
    size: complex
    shapes: tuple[Shape, ...]

    @classmethod
    def captioned(
        cls, shapes: list[Shape], title: str, *notes: str, limit: int = sizes.PAGE_SIDE
    ) -> Scene:
        """The shapes, with the title and the notes below them."""
        corner, size = bounds(shapes)
        placed = list(moved(shapes, -corner))
        y = size.imag + 8
        for text, points in (title, 12), *((note, 9) for note in notes):
            columns = int(max(size.real, 340) / (0.55 * points))
            for line in textwrap.wrap(text, columns, break_on_hyphens=False):
                y += 1.5 * points
                placed.append(Text(y * 1j, line, points, anchor="start"))
        corner, size = bounds(placed)
        margin = (1 + 1j) * MARGIN
        size += 2 * margin
        whole = complex(round(size.real), round(size.imag))
        sizes.require(round(max(size.real, size.imag)), limit, "points across")
        return cls(title, whole, tuple(moved(placed, margin - corner)))
