"""The lines of an input just as they came, for passing them on."""

from collections import deque

from cyclesystems.errors import InputError


class Verbatim:
    """Give `feed` to `Options.tap`. The lines are numbered as in `source.py`, with their ends."""

    def __init__(self) -> None:
        self._lines: deque[bytes] = deque()
        self._unfinished: list[bytes] = []
        self._first = 1

    def feed(self, data: bytes) -> None:
        """Take the next bytes. There are none at the end of the input."""
        self._unfinished.append(data)
        if not data or b"\n" in data or b"\r" in data or self._ends_in_return():
            lines = b"".join(self._unfinished).splitlines(keepends=True)
            # A return may yet be followed by a line feed.
            self._unfinished = [lines.pop()] if data and not data.endswith(b"\n") else []
            self._lines += lines

    def _ends_in_return(self) -> bool:
        return len(self._unfinished) > 1 and self._unfinished[-2].endswith(b"\r")

    def line(self, number: int) -> bytes:
        """Each line can be asked for once, and in order."""
        for _ in range(min(number - self._first, len(self._lines))):
            self._lines.popleft()
        self._first = number + 1
        if not self._lines or b"\0" in self._lines[0]:
            raise InputError("lines in this encoding cannot be passed on; save the text as UTF-8")
        return self._lines.popleft()
