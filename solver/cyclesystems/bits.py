"""Sets of small integers as bitmasks."""

from collections.abc import Iterable, Sequence


def mask_of(indices: Iterable[int]) -> int:
    mask = 0
    for i in indices:
        mask |= 1 << i
    return mask


def members(mask: int) -> list[int]:
    """The set bits, in increasing order."""
    found = []
    while mask:
        top = mask.bit_length() - 1
        found.append(top)
        mask ^= 1 << top
    found.reverse()
    return found


def lowest(mask: int) -> int:
    return (mask & -mask).bit_length() - 1


def exactly_once(masks: Sequence[int], chosen: Iterable[int]) -> int:
    """The bits that are set in exactly one of the masks at the chosen positions."""
    some = twice = 0
    for i in chosen:
        twice |= some & masks[i]
        some |= masks[i]
    return some & ~twice


def transpose(rows: Iterable[int], width: int) -> list[int]:
    """For each of `width` columns, the mask of the rows that hold it."""
    columns = [0] * width
    for i, row in enumerate(rows):
        bit = 1 << i
        for j in members(row):
            columns[j] |= bit
    return columns


def reach(neighbours: Sequence[int], start: int, within: int) -> int:
    """The vertices reached from the set `start` by steps into the set `within`."""
    left, frontier = within & ~start, start
    while frontier and left:
        v = frontier.bit_length() - 1
        new = neighbours[v] & left
        left ^= new
        frontier ^= new | 1 << v
    return start | within ^ left
