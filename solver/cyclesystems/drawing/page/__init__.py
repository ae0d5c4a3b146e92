"""The page on which to explore an answer: one HTML file, with its data, style and script inside.

The script is kept as modules, so that the linter can follow its names. The page gets them one after
another, without their imports. Its policy allows just that script and that style, and no fetch.
"""

import json
import re
from base64 import b64encode
from collections.abc import Mapping
from hashlib import sha256
from html import escape
from importlib.resources import files
from string import Template
from typing import NamedTuple

MODULES = (
    "mathematics.js",
    "document.js",
    "list.js",
    "figure.js",
    "views.js",
    "system_views.js",
    "matroid_views.js",
    "main.js",
)
"""Each comes after those that it imports."""
NOTEBOOK_HEIGHT = 680


class Page(NamedTuple):
    title: str
    html: str

    def framed(self) -> str:
        """For a notebook. In a frame of its own, it sees neither the notebook nor other pages."""
        return (
            f'<iframe title="{escape(self.title)}" sandbox="allow-scripts" width="100%" '
            f'height="{NOTEBOOK_HEIGHT}" style="border: 1px solid #d5dadf; box-sizing: border-box" '
            f'srcdoc="{escape(self.html)}"></iframe>'
        )


def assembled(title: str, summary: str, data: Mapping[str, object], inset: str) -> Page:
    """`data` is for the script, and `inset` is an SVG picture of the obstruction, or empty."""
    script, style = _script(), _read("page.css")
    html = Template(_read("page.html")).substitute(
        policy=f"default-src 'none'; script-src {_digest(script)}; style-src {_digest(style)}; "
        "base-uri 'none'; form-action 'none'",
        title=_as_text(title),
        summary=_as_text(summary),
        style=style,
        script=script,
        inset=inset,
        # Without a "<", no label can end the element that holds the data.
        data=json.dumps(data, separators=(",", ":"), allow_nan=False).replace("<", r"\u003c"),
    )
    return Page(title, html)


def _read(name: str) -> str:
    return files(__name__).joinpath(name).read_text("utf-8")


def _script() -> str:
    joined = re.sub(r"^import [^;]*;\n|^export ", "", "\n".join(map(_read, MODULES)), flags=re.M)
    # Escapes keep the page in ASCII, which survives a pipe of any encoding.
    return '"use strict";\n' + re.sub(r"[^\0-\x7f]", lambda c: rf"\u{{{ord(c[0]):x}}}", joined)


def _digest(text: str) -> str:
    return f"'sha256-{b64encode(sha256(text.encode()).digest()).decode()}'"


def _as_text(words: str) -> str:
    return escape(words).encode("ascii", "xmlcharrefreplace").decode()
