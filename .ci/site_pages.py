"""The two pages that only the site has: the README as its first page, and the API reference."""

import re
from pathlib import Path

from mkdocs.structure.files import File

import cyclesystems

ROOT = Path(__file__).parent.parent
STYLE = ".rst-content table.docutils td, .rst-content table.docutils th { white-space: normal; }"
OUTSIDE = re.compile(r"\[([^]]+)\]\((?:\.\./)*((?:proofs/|CITATION)[^)#]*)\)")


def on_files(files, config):
    readme = (ROOT / "README.md").read_text("utf-8").replace("](docs/", "](")
    names = sorted(cyclesystems.__all__, key=lambda name: (name[0].isupper(), name))
    reference = "# API reference\n\n" + "\n".join(f"::: cyclesystems.{name}\n" for name in names)
    for path, content in ("index.md", readme), ("reference.md", reference), ("site.css", STYLE):
        files.append(File.generated(config, path, content=content))
    return files


def on_page_markdown(markdown, **_):
    """A link to a file outside docs/ leads nowhere on the site, so only its text stays."""

    def plain_if_there(link):
        return link[1] if (ROOT / link[2]).exists() else link[0]

    return OUTSIDE.sub(plain_if_there, markdown)
