"""What one cell of a table, or one word of a line, can be."""

import re
from collections.abc import Iterable, Sequence

from cyclesystems import limits
from cyclesystems.errors import InputError

NUMBER = re.compile(r"[-+\u2212]?(\d++([.,]\d*)?|\.\d+)([eE][-+]?\d+)?(//?\d+)?", re.ASCII)
NUMBERS = {"whole", "decimal"}
"""The kinds of a number."""
ARROW = re.compile(r"--?|<?->|[\u2013\u2014\u2192\u2194\uf3d4]")
SYMBOL = r"(?:[A-Za-z]?\d++|[A-Za-z])"
"""A label as short as 7, a or v7."""
_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,17}")
_SYNTAX = re.compile(r"\w\W*(--|->|=>|:=|[\uf3d4\u2192\u2194])|[,;]$|^[-=:&|~<>.!\\\u2013\u2014]+$")
_JOINED = re.compile(r"\w(?! +\w)[-\u2013\u2014,;:~|>(){}\[\] ]++\w")
SYMBOLS = re.compile(rf"{SYMBOL}(?:[ ,;]+{SYMBOL})++")


def label(text: str) -> int | str:
    """An integer where the text is exactly how one prints, so that 01 and 1 stay apart."""
    return int(text) if _INTEGER.fullmatch(text) else text


def natural(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) <= 30):
        raise InputError(f"{text!r:.40} is not a whole number")
    return int(text)


def order(text: str, what: str = "vertices") -> int:
    limits.require_within(found := natural(text), limits.VERTICES, what)
    return found


def index(text: str, last: int, what: str = "vertex", first: int = 1) -> int:
    if not first <= (found := natural(text)) <= last:
        raise InputError(f"{text!r:.40} is not a {what} from {first} to {last}")
    return found


def value(text: str) -> float:
    if not re.fullmatch(r"[-+]?(\d{1,99}(\.\d*)?|\.\d+)([eE][-+]?0*\d{1,3})?", text, re.ASCII):
        raise InputError(f"{text!r:.40} is not a number")
    return min(float(text), 1e30)


def are_whole(texts: Iterable[str]) -> bool:
    return all(map(_INTEGER.fullmatch, texts))


def are_distinct(texts: Sequence[object]) -> bool:
    return len(set(texts)) == len(texts)


def counts_up(texts: Sequence[str]) -> bool:
    """Are these 0, 1, 2, ... or 1, 2, 3, ..., as the numbers of rows or columns are?"""
    return any(all(x == str(i) for i, x in enumerate(texts, first)) for first in (0, 1))


def fills_range(numbers: set[int]) -> bool:
    """Are these all the numbers from 0 or 1 up to some end?"""
    return min(numbers, default=2) in (0, 1) and max(numbers) - min(numbers) == len(numbers) - 1


def kind(text: str) -> str:
    """The same for 7 and 12, for 0.5 and 2.0, for a and b, for v1 and v23, and for all words."""
    if NUMBER.fullmatch(text):
        return "whole" if _INTEGER.fullmatch(text) else "decimal"
    if len(text) == 1:
        return "a" if text.islower() else "A"
    return re.sub(r"\d+", "0", text) if text[-1:].isdigit() else "word"


def kinds(texts: Iterable[str]) -> set[str]:
    return set(map(kind, texts))


def is_unbalanced(text: str) -> bool:
    return any(text.count(a) != text.count(b) for a, b in ("()", "[]", "{}"))


def is_notation(text: str) -> bool:
    """Is this a piece of some program's syntax, such as `[1` or `a->`, and not a name?"""
    return not text.isalnum() and (is_unbalanced(text) or bool(_SYNTAX.search(text)))


def is_compound(text: str) -> bool:
    """Could this be a whole edge or list, such as `1-2`, `(a, b)` or `1 2 3`?"""
    return not text.isalnum() and bool(SYMBOLS.fullmatch(text) or _JOINED.search(text))
