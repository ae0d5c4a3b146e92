"""An entry of a table in `fitting`. It remembers how it arose, and so can be counted or listed."""

from dataclasses import dataclass
from typing import TypeVar

from cyclesystems.engines.structure.choices import Choose
from cyclesystems.engines.structure.pieces import Piece

Key = TypeVar("Key")


@dataclass(eq=False, slots=True)
class Ways:
    """Choices for some of the pieces. A piece that gets none is a disc in the triangle above."""

    count: int
    exposed: int
    """How many elements these choices leave exposed for good, where that is being maximized."""
    options: list[tuple["Ways | tuple[Piece, int]", ...]]
    """Each option is a list of independent parts."""

    def pick(self, choose: Choose) -> dict[Piece, int]:
        """One of these ways, found by letting `choose` decide wherever there are options."""
        chosen: dict[Piece, int] = {}
        stack: list[Ways | tuple[Piece, int]] = [self]
        while stack:
            part = stack.pop()
            if isinstance(part, Ways):
                stack += part.options[0] if len(part.options) == 1 else choose(part.options)
            else:
                piece, choice = part
                chosen[piece] = choice
        return chosen


def add_option(table: dict[Key, Ways], key: Key, parts: tuple[Ways, ...], exposed: int = 0) -> None:
    """Record that these independent parts together reach a key, unless other options expose more.

    `exposed` counts the elements that are left exposed for good in putting the parts together.
    """
    count = 1
    for part in parts:
        count *= part.count
        exposed += part.exposed
    known = table.get(key)
    if known is None or known.exposed < exposed:
        table[key] = Ways(count, exposed, [parts])
    elif known.exposed == exposed:
        known.count += count
        known.options.append(parts)
