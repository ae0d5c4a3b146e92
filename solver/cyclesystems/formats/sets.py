"""Lists of sets: whether they are edges, circuits or bases, and their matroid."""

import re
from collections import Counter
from collections.abc import Hashable, Sequence
from itertools import chain, combinations

from cyclesystems import limits
from cyclesystems.errors import InputError
from cyclesystems.formats import cells, delimited
from cyclesystems.formats.delimited import Row
from cyclesystems.formats.source import Line, Source
from cyclesystems.matroids.building import in_order
from cyclesystems.matroids.labelled import Labelled

Sets = list[list[Hashable]]
TYPED = re.compile(r"[^(\[{}\])]*|\s*(\w+ = )?\{[A-Za-z\d, ]+\}\s*|\s*\{?(\{\w+\}[\s,;}]*)++")
"""Text that is typed and not printed: no brackets, `{124, 135}` or `{124}, {135}`."""
FORMS = {"circuits": Labelled.from_circuits, "bases": Labelled.from_bases}


def fits(rows: list[list[int]]) -> bool:
    """Are these circuits, bases or faces? No row repeats a number, and all are of one range."""
    if len(rows) < 2 or any(len(set(row)) < len(row) for row in rows):
        return False
    ends, later = {v for row in rows for v in row[:2]}, {v for row in rows for v in row[2:]}
    if len(set(map(len, rows))) > 1:
        return min(ends) <= min(later) and max(later) <= max(ends)
    if max(later) > max(ends) + 1 or len(later) == 1:
        return False
    sides = Counter(pair for row in rows for pair in combinations(sorted(row[:3]), 2))
    return all(row == sorted(row) for row in rows) or set(sides.values()) == {2}


def complaint(sets: Sequence[Sequence[Hashable]], form: str) -> str | None:
    """Why the sets are not the circuits, or the bases, of a matroid."""
    try:
        FORMS[form](sets)
    except InputError as error:
        return f"as {form}, {error}"
    return None


def typed(source: Source, lines: list[Line], form: str) -> Sets:
    """One set a line, perhaps after its name; or as textbooks have it: `124` or `1 2 3; 3 4 5`."""
    if re.fullmatch(r"\s*\{?(\{\w+\}[\s,;}]*)++", lines[0].text):
        lines = [Line(n, word) for n, text in lines for word in re.findall(r"\w+", text)]
    lines = [Line(n, re.sub(r"^\s*\w+\s*[:=]\s|[{}]|\.\s*$", "", text)) for n, text in lines]
    rows, header = delimited.split(lines), source.options.header
    if rows and (header or (header is None and _is_count(rows[0], rows[1:]))):
        source.pass_over(f"line {rows.pop(0).number}", "" if header else "a count")
    texts = [text for number, text in lines if rows and number >= rows[0].number]
    sets = [row.fields for row in rows]
    for mark in ";|,":
        parts = [part.strip() for text in texts for part in text.split(mark) if part.strip()]
        # Cells that recur are labels.
        if len(texts) < len(parts) == len(set(parts)) and any(map(cells.SYMBOLS.fullmatch, parts)):
            sets = [re.split(r"[\s,]+", part) for part in parts]
            break
    if len(sets) > 2 and {s[-1] for s in sets} in ({"0"}, {"-1"}):
        source.line = rows[0].number
        raise InputError(f"{sets[0][-1]} may end each set; delete it, or else write it first")
    return [list(map(cells.label, s)) for s in _unpacked(source, sets, form)]


def _is_count(row: Row, rest: list[Row]) -> bool:
    """A lone count that is also a label is no loop, since no other set could hold that."""
    first, labels = row.fields, {x for _, fields in rest for x in fields}
    counts = {str(len(rest)), str(len(labels))} if len(first) < 3 < len(rest) + 1 else set()
    if len(first) == 1 and first[0] in counts & labels:
        return True
    has_word = rest and any(re.fullmatch(r"[A-Za-z]{4,}:?", x) for x in first)
    is_title = has_word and (cells.are_whole(labels) or first[0].lower().rstrip(":") in FORMS)
    if is_title or (counts.issuperset(first) and not labels.issuperset(first)):
        raise InputError(f"line {row.number} may be a title or count; give --header or --no-header")
    return False


def _unpacked(source: Source, sets: list[list[str]], form: str) -> list[list[str]]:
    """Read `124` and `abd` as sets, unless they are more like labels."""
    words = list(chain.from_iterable(sets))
    packed = list(map(list, words))
    is_plain = all(map(str.isdigit, words)) or re.fullmatch("[a-z]+|[A-Z]+", "".join(words))
    if not is_plain or len(set(words)) < len(words) or any(len(set(w)) < len(w) for w in words):
        return sets
    lengths = set(map(len, words))
    if len(words) == 1 and packed[0] != sorted(packed[0]):
        return sets
    if len(sets) < len(words):
        # With several on a line, they may be the elements of one set.
        are_names = any(w != sorted(w) and w[0].isalpha() for w in packed)
        is_matroid = not complaint(packed, form)
        if are_names or (max(lengths) < 3 and (1 in lengths or not is_matroid)):
            return sets
        if lengths == {2} or not is_matroid:
            advice = "write each set on a line of its own, as in [1, 2, 4]"
            raise InputError(f"{words[0]!r:.40} may be an element, or a set of several; {advice}")
    if lengths - {1}:
        source.note(f"each character of {max(words, key=len)!r:.40} was read as an element")
    return packed


def matroid(source: Source, sets: Sets, form: str, from_zero: bool = False) -> Labelled:
    elements = in_order(dict.fromkeys(chain.from_iterable(sets)))
    size, numbered = source.options.size, all(type(e) is int and e >= 0 for e in elements)
    from_zero &= numbered
    if size is not None and not numbered:
        raise InputError("--size needs elements that are numbers; list others in a JSON file")
    if size is None:
        missed = "coloops" if form == "circuits" else "loops"
        source.note(f"{form} do not show {missed}; to add some, give --size, or use a JSON file")
    if size is not None or from_zero:
        first = 0 if from_zero or 0 in elements else 1
        size = max(elements, default=-1) + 1 if size is None else size
        limits.require_within(size, limits.ELEMENTS, "elements")
        elements = list(range(first, first + size))
    return FORMS[form](sets, elements)
