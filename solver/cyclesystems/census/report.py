"""A census in the paper's terms, as a table."""

import re
from typing import NamedTuple

from cyclesystems.census.store import Family, Store
from cyclesystems.formats.tex import tex_text
from cyclesystems.text import printable

STYLES = ("table", "markdown", "latex")


class Heading(NamedTuple):
    key: str
    title: str
    condition: str
    needs: str = "status"
    """The figure is given only if every answer has this column."""


HEADINGS = (
    Heading("total", "all", "1"),
    Heading("planar", "planar", "planar", "planar"),
    Heading("coned", "coned", "coned", "planar"),
    Heading("k33_free", "K3,3-minor-free", "k33_free", "planar"),
    Heading("planar_coned_or_k33_free", "one of these three", "coned OR k33_free", "planar"),
    Heading("exists", "with a system", "status = 'exists'"),
    Heading("fundamental", "with a fundamental system", "fundamental", "fundamental"),
    Heading(
        "exists_not_fundamental",
        "with a system, but no fundamental one",
        "status = 'exists' AND NOT fundamental",
        "fundamental",
    ),
    Heading("none", "with no system", "status = 'none'"),
    Heading(
        "minimal", "contraction-minimal among those", "minimal", "(status = 'none' AND minimal)"
    ),
    Heading("unknown", "unknown", "status = 'unknown'"),
)


def figures(store: Store, family: Family, by_class: bool) -> dict[str, int | None]:
    """A matroid class counts as coned if one of its graphs is."""
    needs = sorted({"matroid_class", *(heading.needs for heading in HEADINGS)})
    gaps = dict(zip(needs, store.count(family, (f"{n} IS NULL" for n in needs)), strict=True))
    if by_class and gaps["matroid_class"]:
        return dict.fromkeys(heading.key for heading in HEADINGS)
    counts = store.count(family, (heading.condition for heading in HEADINGS), by_class)
    return {h.key: None if gaps[h.needs] else n for h, n in zip(HEADINGS, counts, strict=True)}


def table(store: Store, families: list[Family], by_class: bool, style: str) -> str:
    """Empty if there is no figure to show."""
    columns = [figures(store, family, by_class) for family in families]
    titles = [family.title + " (unfinished)" * (not family.complete) for family in families]
    rows = [["matroid classes" if by_class else "instances", *titles]]
    for heading in HEADINGS:
        values = [column[heading.key] for column in columns]
        if any(value is not None for value in values):
            rows.append([heading.title, *("" if n is None else f"{n:,}" for n in values)])
    return render(rows, style) if len(rows) > 1 else ""


def render(rows: list[list[str]], style: str) -> str:
    rows = [[printable(cell) for cell in row] for row in rows]
    numeric = len(rows[0]) - 1
    if style == "latex":
        head, *body = (" & ".join(map(tex_text, row)) + r" \\" for row in rows)
        lines = [
            rf"\begin{{tabular}}{{l{'r' * numeric}}}",
            head,
            r"\hline",
            *body,
            r"\end{tabular}",
        ]
    elif style == "markdown":
        cells = ([re.sub(r"([\\|*_`<\[])", r"\\\1", cell) for cell in row] for row in rows)
        head, *body = ("| " + " | ".join(row) + " |" for row in cells)
        lines = [head, "|---|" + "--:|" * numeric, *body]
    else:
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        lines = [
            "  ".join([row[0].ljust(widths[0]), *map(str.rjust, row[1:], widths[1:])]).rstrip()
            for row in rows
        ]
    return "\n".join(lines)
