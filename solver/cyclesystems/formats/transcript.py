"""A pasted session as plain lines: no prompts, no types, and Macaulay2's layout undone."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from cyclesystems.errors import InputError
from cyclesystems.formats.source import Line

PROMPT = re.compile(r"\s*(sage:|julia>|gap>|>>>|i\d+\s:|In ?\[\d+\]:|\.{4}:)")
RESULT = re.compile(r"\s*o\d+\s=\s")
_TYPE = re.compile(r"\s*o\d+\s:")
_RULE = re.compile(r"(\s*)-{4,}\s*$")
_COMMENT = re.compile(r"\s*(-- .*|\(\*.*\*\))\s*$")
_MACAULAY2 = re.compile(r"^\s*o\d+\s=\s|\bset \{|^Graph\{")
_NEIGHBOURS = re.compile(r"\s*(?:Graph\{)?(\S[^{}]*?)\s+=> ((?:set )?\{[^{}]*\})[\s}]*")


class Output(NamedTuple):
    prompts: list[str]
    """What was typed since the output before it."""
    lines: list[Line]


def outputs(lines: Sequence[Line]) -> list[Output]:
    found = [Output([], [])]
    depth = 0
    for line in _without_types(lines):
        is_result = RESULT.match(line.text)
        if PROMPT.match(line.text) or (depth > 0 and not is_result and line.text[0] in " ."):
            if found[-1].lines:
                found.append(Output([], []))
            found[-1].prompts.append(line.text)
            # Input goes on while a bracket is open.
            depth *= not PROMPT.match(line.text)
            depth += sum(map(line.text.count, "([{")) - sum(map(line.text.count, ")]}"))
            continue
        depth = 0
        if is_result and (before := found[-1].lines):
            if before[-1].text.startswith(" " * is_result.end()) and len(before) == 1:
                raise InputError(
                    f"line {before[0].number}: exponents and fractions are not read in this "
                    "layout; print it with toString"
                )
            found.append(Output([], []))
        found[-1].lines.append(line)
    return [Output(prompts, _unbarred(_flattened(shown))) for prompts, shown in found if shown]


def _unbarred(lines: list[Line]) -> list[Line]:
    """A matrix between bars, as one in brackets."""
    rows = [Line(n, re.sub(r"^\s*\|([^|,]*)\|\s*$", r"[\1]", text)) for n, text in lines]
    return lines if rows == lines else [Line(lines[0].number, "matrix["), *rows, Line(0, "]")]


def _without_types(lines: Sequence[Line]) -> list[Line]:
    dropped = set()
    for i, (_, text) in enumerate(lines):
        if _COMMENT.match(text) or _TYPE.match(text):
            dropped.add(i)
        if _TYPE.match(text) and "Matrix" in text:
            # Its exponents and denominators are on the lines above and below.
            beside = [j for j in (i - 1, i + 1) if 0 <= j < len(lines)]
            dropped.update(j for j in beside if re.fullmatch(r"[\sZ\d]+", lines[j].text))
    return [line for i, line in enumerate(lines) if i not in dropped]


def _flattened(lines: list[Line]) -> list[Line]:
    if not _MACAULAY2.search(lines[0].text) and not any(_RULE.match(t) for _, t in lines[1:]):
        return lines
    # Web pages keep the layout with no-break spaces.
    lines = [Line(number, text.replace("\xa0", " ")) for number, text in lines]
    if _RULE.match(lines[0].text) or _RULE.match(lines[-1].text):
        return [line for line in lines if not _RULE.match(line.text)]
    result = RESULT.match(lines[0].text)
    if result:
        lines[0] = Line(lines[0].number, " " * result.end() + lines[0].text[result.end() :])
    is_wrapped = any(_RULE.match(text) for _, text in lines)
    rows = _with_subscripts(_side_by_side(lines) if is_wrapped else lines)
    first = rows[0].text.lstrip()
    if first.startswith("Graph{") and all(lists := [_NEIGHBOURS.fullmatch(t) for _, t in rows]):
        return [Line(rows[0].number, "{" + ", ".join(f"{m[1]}: {m[2]}" for m in lists if m) + "}")]
    if result and not is_wrapped and not first.startswith("|"):
        # A string is cut anywhere, and what follows is indented to the margin.
        margin = " " * result.end()
        if all(re.match(margin + r"\S", text) for _, text in rows):
            return [Line(rows[0].number, "".join(text.strip() for _, text in rows))]
    return rows


def _side_by_side(lines: list[Line]) -> list[Line]:
    """Macaulay2 cuts a wide picture into slabs, and puts a rule between them."""
    slabs: list[list[Line]] = [[]]
    for line in lines:
        if rule := _RULE.match(line.text):
            margin, full = len(rule[1]), len(rule[0].strip())
            slabs.append([])
        else:
            slabs[-1].append(line)
    is_matrix = lines[0].text.lstrip().startswith("|")
    columns = []
    for slab in filter(None, slabs):
        texts = [t[margin:].rstrip() if not t[:margin].strip() else t.rstrip() for _, t in slab]
        width = max(map(len, texts))
        texts = [text.ljust(width) for text in texts]
        gaps = (all(text[k] == " " for text in texts) for k in range(width // 3 + 1, width))
        if is_matrix and slab is not slabs[-1] and width == full and not any(gaps):
            raise InputError(f"line {slab[0].number}: an entry may be cut in two; use toString")
        if is_matrix and len(slab) != len(slabs[0]):
            raise InputError(f"line {slab[0].number}: expected {len(slabs[0])} rows from here on")
        columns.append(texts)
    height = max(map(len, columns))
    columns = [texts + [" " * len(texts[0])] * (height - len(texts)) for texts in columns]
    # In a list, commas part the entries, so a cut between two letters lies inside a name.
    rows = [(" " * is_matrix).join(parts) for parts in zip(*columns, strict=True)]
    return [Line(lines[0].number + i, text) for i, text in enumerate(rows)]


def _with_subscripts(rows: list[Line]) -> list[Line]:
    """Raise each subscript from the line below: x_1, or x_(1,2)."""
    found, above = rows[:1], rows[0].text
    for number, text in rows[1:]:
        runs = list(re.finditer(r"\S+", text))
        if not all(_is_subscript(above, run) for run in runs):
            found.append(Line(number, above := text))
            continue
        marked = list(above)
        for run in reversed(runs):
            marked[run.start() : run.end()] = f"_({run[0]})" if "," in run[0] else f"_{run[0]}"
        found[-1], above = Line(found[-1].number, "".join(marked)), ""
    return found


def _is_subscript(above: str, run: re.Match[str]) -> bool:
    return bool(
        re.fullmatch(r"-?\w+(,-?\w+)*", run[0])
        and re.fullmatch(r"\w *", above[max(run.start() - 1, 0) : run.end()])
        and above[run.end() : run.end() + 1]
    )
