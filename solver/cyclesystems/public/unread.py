"""What stands for an input whose reading the time limit cut short."""

from collections.abc import Iterator
from typing import Any

from cyclesystems.clock import until
from cyclesystems.errors import OutOfTime, TooLarge
from cyclesystems.public.input_types import MatroidLike
from cyclesystems.public.inputs import as_matroid
from cyclesystems.public.matroid import Matroid
from cyclesystems.public.open_files import is_open_file


class Unread(Matroid):
    """It reads the input on first use, so that even an "unknown" result has its matroid."""

    _source: MatroidLike | None
    """None for a stream, of which a part is gone."""

    def __getattr__(self, name: str) -> Any:
        if name not in ("elements", "on_indices", "_position", "_vertices", "_by_ends"):
            raise AttributeError(name)
        if self._source is None:
            raise OutOfTime("the time limit ran out while the input was being read")
        vars(self).update(vars(as_matroid(self._source)))
        return vars(self)[name]

    def __repr__(self) -> str:
        return super().__repr__() if "on_indices" in vars(self) else "<Matroid, not yet read>"


def read_until(deadline: float, thing: MatroidLike) -> Matroid:
    """The matroid, or an `Unread` if the deadline comes first."""
    try:
        with until(deadline):
            return as_matroid(thing)
    except TooLarge:
        raise
    except OutOfTime:
        is_stdin = isinstance(thing, str) and thing == "-"
        is_stream = is_stdin or isinstance(thing, Iterator) or is_open_file(thing)
        unread = Unread.__new__(Unread)
        unread._source = None if is_stream else thing
        return unread
