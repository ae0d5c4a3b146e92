"""Text that TeX prints as it stands."""

_ESCAPES = str.maketrans(
    {c: "\\" + c for c in "#$%&_{}"}
    # These would join their neighbours in ligatures, or are active under babel.
    | {c: rf"\symbol{{{ord(c)}}}\kern0pt{{}}" for c in "'`"}
    | {
        "-": r"-\kern0pt{}",
        '"': r"\texttt{\symbol{34}}",
        "\\": r"\textbackslash{}",
        "^": r"\textasciicircum{}",
        "~": r"\textasciitilde{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "|": r"\textbar{}",
    }
)


def tex_text(text: str) -> str:
    return text.translate(_ESCAPES)
