"""Telling a single instance from the first of a stream."""

from collections.abc import Iterator

from cyclesystems.errors import InputError, OutOfTime
from cyclesystems.public.inputs import Instance


class Lookahead(Iterator[Instance]):
    def __init__(self, instances: Iterator[Instance]) -> None:
        self._instances, self._given = instances, 0
        self._ahead: Instance | Exception | None = None

    def __next__(self) -> Instance:
        ahead, self._ahead = self._ahead, None
        if isinstance(ahead, Exception):
            raise ahead
        self._given += 1
        return ahead or next(self._instances)

    def has_just_one(self) -> bool:
        """A fault in the second instance is kept until its turn, so as not to lose the first."""
        if self._given == 1 and self._ahead is None:
            try:
                self._ahead = next(self._instances, None)
            except (InputError, OutOfTime) as error:
                self._ahead = error
        return self._given == 1 and self._ahead is None
