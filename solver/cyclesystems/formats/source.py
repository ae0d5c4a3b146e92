"""From a file or standard input to numbered lines of text. All decoding happens here."""

import codecs
import io
import re
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from copy import copy
from dataclasses import dataclass, replace
from importlib import import_module
from itertools import chain
from pathlib import PurePath
from typing import Any, BinaryIO, NamedTuple, TypeVar
from unicodedata import normalize

from cyclesystems import limits
from cyclesystems.clock import tick
from cyclesystems.errors import InputError, OutOfTime
from cyclesystems.matroids.labelled import Labelled

HEAD_LINES = 20
HEAD_WIDTH = 2**22
_COMMENT = re.compile(r'\s*+"*+(#|%[ %]|%$|%bip |// |//$|```)')
_SPREADSHEET = re.compile(rb"PK\x03\x04|\xd0\xcf\x11\xe0")
_CELL_ERROR = re.compile(r"#(N/A|(DIV/0|REF|VALUE|NUM)!|NAME\?)")
_PLANAR_CODE = re.compile(rb">>planar_code( [lb]e)?<<")
_COMPRESSIONS = (b"\x1f\x8b", "gzip"), (b"\xfd7zXZ\0", "lzma"), (b"BZh[1-9]1AY&SY", "bz2")
T = TypeVar("T")


def _ignore(message: str) -> None:
    """Notes are dropped unless the caller wants them."""


@dataclass(frozen=True)
class Options:
    """What a user can say to settle how a file is read."""

    format: str | None = None
    charset: str | None = None
    header: bool | None = None
    size: int | None = None
    rank: int | None = None
    field: int | None = None
    note: Callable[[str], None] = _ignore
    """Told of each reading that the file did not settle by itself."""
    columns: tuple[str | int, str | int] | None = None
    """The two ends of an edge table, or the first and last column of a matrix: names from the
    header, or numbers from 1."""
    transpose: bool = False
    """Whether the vectors are the rows of a matrix, and not its columns."""
    passed_over: Callable[[str], None] = _ignore
    """Told of each line or column that is no part of the matroid, such as "column 3"."""
    tap: Callable[[bytes], None] | None = None
    """Given the bytes of the text as they are read, after decompression."""


class NamedMatroid(NamedTuple):
    name: str
    matroid: Labelled


class Line(NamedTuple):
    number: int
    text: str


@contextmanager
def located(place: str) -> Iterator[None]:
    """Put the place in front of any input error."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{place}: {error}") from None


def is_comment(text: str) -> bool:
    return _COMMENT.match(text) is not None


class Source:
    """Text that can be looked into (`head`) and then streamed once (`lines`) or held whole."""

    def __init__(self, name: str, lines: Iterator[Line], options: Options) -> None:
        self.name, self.options = name, options
        suffixes = [s.lower() for s in PurePath(name).suffixes if s not in (".gz", ".xz", ".bz2")]
        self.suffix = suffixes[-1] if suffixes else ""
        self.head: list[str] = []
        """The first lines that are neither blank nor comments, stripped."""
        self.preamble: list[str] = []
        """The comments before them."""
        self.passed: list[str] = []
        """What the reader has passed over."""
        self.binary: BinaryIO | None = None
        """For planar_code, the bytes after its header."""
        self.line = 0
        """Where the reader is, if it says so. An error is then given this place."""
        self._noted: set[str] = set()
        seen = []
        for line in _bounded(lines):
            seen.append(line)
            limits.require_within(len(seen), limits.WORDS, "lines of next to nothing")
            if line.text.strip() and not is_comment(line.text):
                self.head.append(line.text[:HEAD_WIDTH].strip())
                if len(self.head) == HEAD_LINES:
                    break
            elif line.text.strip() and not self.head:
                self.preamble.append(line.text)
        self._lines: Iterable[Line] = chain(seen, lines)

    def note(self, message: str) -> None:
        if message not in self._noted:
            self._noted.add(message)
            self.options.note(f"{self.name}: {message}")

    def pass_over(self, what: str, read_as: str = "") -> None:
        if what not in self.passed:
            self.passed.append(what)
            self.options.passed_over(what)
        if read_as:
            self.note(f"{what} was read as {read_as}")

    def pass_titles(self, numbers: Iterable[int]) -> None:
        for number in numbers:
            self.pass_over(f"line {number}", "a title")

    def each(self, numbered: Iterable[tuple[int, T]]) -> Iterator[T]:
        """The items of numbered lines, keeping `line` and the clock up to date."""
        for self.line, item in numbered:
            tick()
            yield item
            self.line = 0

    def matches(self, token: re.Pattern[str]) -> Iterator[re.Match[str]]:
        """The same for the tokens of the whole text."""
        text, self.line, end = self.whole(), 1, 0
        for match in token.finditer(text):
            tick()
            self.line += text.count("\n", end, end := match.start())
            yield match

    def lines(self) -> Iterator[Line]:
        """The lines that are neither blank nor comments, streamed."""
        return (line for line in self._lines if line.text.strip() and not is_comment(line.text))

    def content(self, most: int | None = None) -> list[Line]:
        """The same, for formats whose file is one instance."""
        for number, text in self.all_lines(most):
            if text[:1] == "#" and (error := _CELL_ERROR.match(text)):
                raise InputError(f"line {number}: {error[0]} is a spreadsheet's error, no comment")
        return list(self.lines())

    def all_lines(self, most: int | None = None) -> list[Line]:
        """Every line, comments too. They are kept, so that another reader can try them."""
        if not isinstance(self._lines, list):
            self._lines = list(_bounded(self._lines, most or limits.WORDS))
        return self._lines

    def text_of(self, number: int) -> str:
        return self.all_lines()[number - 1].text

    def trial(self, **settings: Any) -> "Source":
        """A copy with other options that tells of nothing, for a reading that may not be taken."""
        self.all_lines()
        other = copy(self)
        other.options = replace(self.options, note=_ignore, passed_over=_ignore, **settings)
        other.passed, other._noted = [], set()
        return other

    def whole(self) -> str:
        return "\n".join(line.text for line in _bounded(self._lines))


def _bounded(lines: Iterable[Line], most: int | None = None) -> Iterator[Line]:
    """Stop at the limits, before the rest is read. `most` is for formats with a row a line."""
    total = rows = 0
    for line in lines:
        # Each line costs memory of its own, however short it is.
        total += len(line.text) + 32
        rows += line.text != ""
        if total > limits.BYTES:
            limits.require_within(total, limits.BYTES, "bytes of text")
        if most and (rows > most or line.number > 3 * most):
            raise InputError(f"too large: it has more than {most:,} lines")
        if len(line.text) > limits.WORDS:
            brackets = sum(map(line.text.count, "([{"))
            limits.require_within(brackets, 2 * limits.WORDS, f"brackets in line {line.number}")
            widest = 2 * limits.WORDS if most and brackets < 3 else limits.TABLE_ENTRIES
            gaps = max(map(line.text.count, " \t,;" if most else ","))
            limits.require_within(gaps, widest, f"separators in line {line.number}")
        yield line


def _charset(start: bytes) -> str:
    if start.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if declared := re.match(rb"<\?xml[^>]*encoding=[\"']((?:iso|windows|cp)[-\w]+)", start, re.I):
        return declared[1].decode()
    # UTF-16 without a mark shows in the zero halves of its ASCII characters.
    odd, even = start[1::2].count(0), start[::2].count(0)
    if max(odd, even) > len(start) // 4 > min(odd, even):
        return "utf-16-le" if odd > even else "utf-16-be"
    return "utf-8"


def _decoded(name: str, stream: "io.BufferedReader[_Borrowed]", options: Options) -> Iterator[Line]:
    charset = options.charset or _charset(stream.peek(256)[:256])
    guessing = options.charset is None and charset == "utf-8"
    try:
        text = io.TextIOWrapper(stream, charset, "surrogateescape" if guessing else "strict")
    except (LookupError, ValueError):
        raise InputError(f"unknown text encoding {charset!r}; name one with --charset") from None
    number, legacy, advice = 0, 0, "name its encoding with --charset"
    try:
        for number, line in enumerate(iter(lambda: text.readline(limits.BYTES + 1), ""), 1):
            if len(line) > 999 or not number % 999:
                tick()
                limits.require_within(len(line), limits.BYTES, f"bytes in line {number}")
            if "\0" in line:
                raise InputError(f"line {number}: this is not a text file")
            if not line.isascii():
                if guessing and re.search("[\udc80-\udcff]", line):
                    # Any single-byte code page keeps labels apart; only their spelling is at stake.
                    raw = line.encode("utf-8", "surrogateescape")
                    line = "".join(bytes([b]).decode("cp1252", "ignore") or chr(b) for b in raw)
                    if (legacy := legacy + 1) == 1:
                        read_as = "is not UTF-8, so it was read as Windows-1252"
                        options.note(f"{name}: line {number} {read_as}; if need be, {advice}")
                line = normalize("NFC", line.replace("\ufeff", "").replace("\u200b", ""))
            yield Line(number, line.rstrip("\n\x1a"))
    except UnicodeError:
        raise InputError(f"the text after line {number} is not {charset}; {advice}") from None


class _Borrowed(io.RawIOBase):
    """A stream that fills each read, so that a peek sees enough, and is not ours to close."""

    def __init__(self, stream: BinaryIO, tap: Callable[[bytes], None] | None = None) -> None:
        self._stream, self._tap = stream, tap

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: memoryview) -> int:  # type: ignore[override]
        try:
            data = self._stream.read(len(buffer))
        except OutOfTime:
            raise
        except Exception as error:  # Each decompressor has errors of its own.
            raise InputError(f"the file is damaged or cut off: {error}") from None
        if self._tap:
            self._tap(data)
        buffer[: len(data)] = data
        return len(data)


@contextmanager
def open_source(path: str, options: Options) -> Iterator[Source]:
    """Open a file, or standard input for "-". Errors inside the block are given its name."""
    name = "stdin" if path == "-" else path
    with ExitStack() as stack, located(name):
        try:
            raw = sys.stdin.buffer if path == "-" else stack.enter_context(open(path, "rb"))
        except (OSError, ValueError) as error:
            raise InputError(f"cannot open it: {getattr(error, 'strerror', error)}") from None
        stream = io.BufferedReader(_Borrowed(raw))
        for mark, module in _COMPRESSIONS:
            if re.match(mark, stream.peek(10)):
                unpacked = stack.enter_context(import_module(module).open(stream))
                stream = io.BufferedReader(_Borrowed(unpacked))
        if _SPREADSHEET.match(stream.peek(4)):
            raise InputError("this is not a text file; if it is a spreadsheet, save it as CSV")
        header = _PLANAR_CODE.match(stream.peek(18))
        if options.format == "planar_code" or header:
            title = stream.read(header.end()).decode() if header else "planar_code"
            source = Source(name, iter([Line(1, title)]), options)
            source.binary = stream
        else:
            if options.tap:
                stream = io.BufferedReader(_Borrowed(stream, options.tap))
            source = Source(name, _decoded(name, stream, options), options)
        try:
            yield source
        except InputError as error:
            if not source.line or str(error).startswith("line "):
                raise
            raise InputError(f"line {source.line}: {error}") from None
