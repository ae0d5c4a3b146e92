"""JSON as our formats use it: exact numbers, no repeated keys, and any number of documents."""

import json
import re
from collections import Counter
from collections.abc import Hashable, Iterator
from decimal import Decimal
from typing import Any

from cyclesystems import limits
from cyclesystems.errors import InputError
from cyclesystems.formats.source import Source, is_comment
from cyclesystems.matroids.labelled import Labelled

_VISIBLE = re.compile(r"\S")


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(found := dict(pairs)) < len(pairs):
        ((key, _),) = Counter(key for key, _ in pairs).most_common(1)
        raise InputError(f"the key {key!r} appears twice in one object")
    return found


def _integer(text: str) -> int:
    limits.require_within(len(text), limits.DIGITS, "digits in a number")
    return int(text)


def text_of(source: Source) -> str:
    """The whole text, with comment lines blanked so that line numbers hold."""
    lines = source.whole().split("\n")
    return "\n".join("" if is_comment(t) and not t.lstrip().startswith('"') else t for t in lines)


def documents(text: str, first_line: int = 1) -> Iterator[tuple[int, Any]]:
    """Each top-level value, with the line on which it starts."""
    decoder = json.JSONDecoder(
        parse_float=Decimal, parse_int=_integer, object_pairs_hook=_without_repeats
    )
    line, start, end = first_line, 0, 0
    while visible := _VISIBLE.search(text, end):
        line += text.count("\n", start, start := visible.start())
        try:
            value, end = decoder.raw_decode(text, start)
        except json.JSONDecodeError as error:
            place = f"line {error.lineno + first_line - 1}, column {error.colno}"
            raise InputError(f"{place}: not valid JSON: {error.msg}") from None
        except RecursionError:
            raise InputError(f"line {line}: brackets are nested too deeply") from None
        except (ValueError, ArithmeticError) as error:
            raise InputError(f"line {line}: {error}") from None
        yield line, value


def require_version(document: dict[str, Any], newest: int) -> None:
    version = document.get("version", 1)
    if not isinstance(version, int | Decimal) or not version >= 1:
        raise InputError(f"'version' must be a number from 1 up, not {version!r:.40}")
    if version > newest:
        raise InputError(
            f"the file has format version {version}, and this release reads up to {newest}; "
            "upgrade cyclesystems"
        )


def label(value: Any, depth: int = 0) -> Hashable:
    """A JSON value as a label: lists become tuples."""
    if isinstance(value, list | tuple):
        limits.require_within(depth, limits.NESTING, "levels of brackets")
        return tuple(label(part, depth + 1) for part in value)
    if isinstance(value, Decimal):
        return int(value) if value.adjusted() < 20 and value == int(value) else str(value)
    if isinstance(value, str) or type(value) is int:
        return value
    raise InputError(f"a label must be text, a number or a list of these, not {value!r:.60}")


def plain(value: Any) -> Any:
    """A label as JSON can hold it."""
    if isinstance(value, tuple):
        return [part if type(part) is int else plain(part) for part in value]
    return value if isinstance(value, str | int) else str(value)


def elements_of(matroid: Labelled) -> list[Any]:
    """The labels in order. A graph's edge is [u, v], parallel or not."""
    return [plain(x[:2] if matroid._by_ends else x) for x in matroid.elements]


def dump(document: dict[str, Any]) -> str:
    """As one line, without spaces."""
    return json.dumps(document, separators=(",", ":")) + "\n"
