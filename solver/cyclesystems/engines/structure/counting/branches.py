"""What passes through a marker, and what each kind of part must be able to do with it."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from random import Random
from typing import NamedTuple

from cyclesystems.engines.constructions import Rows
from cyclesystems.engines.structure.counting.sequences import ratio
from cyclesystems.engines.structure.tree import Node


@dataclass(frozen=True)
class Tally:
    """A branch, as the part above sees it. Both tuples are indexed by the rows that cross."""

    full: tuple[int, ...]
    """F(k): the ways to fill the branch, and to pick a trace in it for each of k >= 1 rows."""
    heavy: tuple[int, ...]
    """H(d): the systems of the branch that have its marker in d >= 2 rows."""

    def ways(self, rows: int, is_full: bool) -> int:
        """Past its end a tuple counts as 0, since no system has that many rows at the marker."""
        numbers = self.full if is_full else self.heavy
        return numbers[rows] if rows < len(numbers) else 0

    @cached_property
    def traces(self) -> int | None:
        """The factor by which each further row multiplies F, or None if that varies."""
        return ratio(self.full[1:])


def tally(full: list[int], heavy: list[int]) -> Tally:
    """From F(1), F(2), ... and H(2), H(3), ..."""
    heavy = [0, 0, *heavy]
    while heavy and not heavy[-1]:
        heavy.pop()
    return Tally((0, *full), tuple(heavy))


class Crossing(NamedTuple):
    """How a system meets a branch."""

    rows: int
    is_full: bool


AT_ROOT = Crossing(0, is_full=True)


class Local(NamedTuple):
    """How a system meets a part."""

    rows: Rows
    """A local row is repeated for each row that leaves it."""
    heavy: set[int]
    """The markers whose branches are not full."""


class Part(ABC):
    """A circuit, a bond or a 3-connected part. Elements are given by their positions in it."""

    def __init__(self, node: Node) -> None:
        self.node = node
        self.markers = [*node.children, *([node.up] if node.up >= 0 else [])]
        self.below: dict[int, Tally] = {}
        """For each marker but the one above. It must be filled before the part is counted."""

    @abstractmethod
    def most_rows(self, limits: dict[int, int]) -> dict[int, int]:
        """For each marker, a bound on its rows while it is light.

        Each other marker e may be heavy, with up to `limits[e]` rows.
        """

    @abstractmethod
    def tally(self, most: int) -> Tally:
        """That of the part's branch, with F(k) up to k = most."""

    @abstractmethod
    def total(self) -> int:
        """The number of systems, if the part is the root."""

    @abstractmethod
    def draw(self, crossing: Crossing, random: Random) -> Local:
        """Random local rows, each outcome in proportion to the ways of completing it below."""


def largest_other(markers: list[int], limits: dict[int, int]) -> dict[int, int]:
    """How often a local row with these markers can occur while a given one of them is light."""
    first, second, *_ = sorted([1, 1, *(limits[e] for e in markers)], reverse=True)
    return {e: second if limits[e] == first else first for e in markers}
