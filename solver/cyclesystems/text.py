"""Users' text, made safe to show."""


def printable(text: str) -> str:
    """With control characters spelt out. A terminal or TeX would obey them, XML cannot hold them,
    and a line break in a name could pass for a line of ours."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def message(text: str) -> str:
    """An error or a note for the terminal. Only its first line starts at the margin."""
    first, *rest = map(printable, text.split("\n"))
    return "\n".join([f"cyclesystems: {first}", *(f"  {line.removeprefix('  ')}" for line in rest)])
