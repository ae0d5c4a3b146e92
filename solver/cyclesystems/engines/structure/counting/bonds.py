"""A bond's local rows are pairs: a spanning tree on its light elements, and for each row through a
heavy marker, any light element as its partner.

By Prüfer's code, all this is a word in the light elements. A tree on m of them takes m - 2 letters,
and each row through a heavy marker takes one. So if the *load* n is m plus the number of those
rows, the word has n - 2 letters, and a light element that is j of them lies in j + 1 rows.

Once it is settled which markers are light, the light elements and the heavy ones are independent
but for the length of the word. A `Term` holds the two halves. Markers are taken in one kind after
another, and terms are sorted by load whenever that makes them fewer.
"""

from collections.abc import Sequence
from itertools import zip_longest
from math import comb
from random import Random
from typing import NamedTuple

from cyclesystems.clock import tick
from cyclesystems.engines.constructions import Rows
from cyclesystems.engines.structure.counting import sequences
from cyclesystems.engines.structure.counting.branches import (
    AT_ROOT,
    Crossing,
    Local,
    Part,
    Tally,
    tally,
)
from cyclesystems.engines.structure.counting.chance import pick
from cyclesystems.engines.structure.tree import Node, spanning_tree


class Term(NamedTuple):
    """Some elements of the bond, with `loads[n] * words[p]` ways for load n and p letters."""

    loads: list[int]
    """The ways to build the branches that are not full."""
    words: list[int]
    """The ways to write a word in the light elements, and to fill their branches to match."""

    @property
    def most_load(self) -> int:
        return len(self.loads) - 1

    def joined(self, other: "Term", room: int) -> "Term":
        """Both sets of elements together, for words that exceed the load by up to `room`."""
        loads = sequences.convolution(self.loads, other.loads)
        length = max(len(loads) + room, 1)
        return Term(loads, sequences.binomial_convolution(self.words, other.words, length))

    def by_load(self, crossing: Crossing) -> list[int]:
        """For a term with all elements but the marker above: its ways, load by load."""
        rows, is_full = crossing
        ways = [0] * len(self.loads)
        for n, builds in enumerate(self.loads):
            if builds and (letters := _letters(n, crossing)) >= 0:
                places = 1 if is_full else comb(n - 1, rows - 1)
                ways[n] = builds * places * self.words[letters]
        return ways


def _letters(load: int, crossing: Crossing) -> int:
    """The length of the word, where neither it nor the load includes the marker above."""
    return load - 2 + crossing.rows if crossing.is_full else load - crossing.rows


class LikeMarkers(NamedTuple):
    """Markers whose branches have the same tally."""

    markers: list[int]
    before: list[Term]
    """For the bond's own elements and the earlier kinds."""
    options: dict[int, Term]
    """For these markers, by how many of them are light."""


class Bond(Part):
    def __init__(self, node: Node) -> None:
        super().__init__(node)
        self._own = sorted(set(range(node.matroid.size)).difference(self.markers))
        """The elements that are no markers."""
        self._kinds: list[LikeMarkers] = []
        self._known_weights: dict[tuple[Crossing, tuple[int, ...]], list[int]] = {}
        """Those of a kind's options, given the options that were drawn for the later kinds."""

    def most_rows(self, limits: dict[int, int]) -> dict[int, int]:
        load = len(self._own) + sum(limits.values())
        return {e: load - limits[e] for e in self.markers}

    def tally(self, most: int) -> Tally:
        full: list[int] = []
        heavy: list[int] = []
        for loads, words in self._terms(most):
            full = _sum(full, sequences.correlation(loads[2:], words[1:], most))
            heavy = _sum(heavy, sequences.binomial_correlation(loads[1:], words)[1:])
        return tally(full, heavy)

    def total(self) -> int:
        if not self.below:
            return int(len(self._own) ** (len(self._own) - 2))
        return sum(sum(term.by_load(AT_ROOT)) for term in self._terms(0))

    def _terms(self, most: int) -> list[Term]:
        """The terms for all elements but the marker above, which has up to `most` rows if heavy."""
        alike: dict[Tally, list[int]] = {}
        for e, branch in self.below.items():
            alike.setdefault(branch, []).append(e)
        # The room of a term must allow for the load that is still to come.
        room = most - 2 + sum(map(_most_load, self.below.values()))
        own = len(self._own)
        terms = [Term([0] * own + [1], sequences.powers(own, own + room + 1))]
        longest = own + room
        self._kinds = []
        for branch, markers in sorted(alike.items(), key=lambda kind: _most_load(kind[0])):
            load = len(markers) * _most_load(branch)
            room -= load
            terms = _fewer(terms)
            options = _options(branch, len(markers), longest - load)
            self._kinds.append(LikeMarkers(markers, terms, options))
            terms = [term.joined(option, room) for term in terms for option in options.values()]
        return terms

    def draw(self, crossing: Crossing, random: Random) -> Local:
        if self.below:
            heavy, load = self._draw_heavy_markers(crossing, random)
        else:
            heavy, load = [], len(self._own)
        full = [e for e in self.below if e not in heavy]
        light = [*self._own, *full]
        rows_at = _share_load([self.below[e].heavy for e in heavy], load - len(light), random)
        # Each of these markers needs a partner for each time that it is listed.
        waiting = [e for e, rows in zip(heavy, rows_at, strict=True) for _ in range(rows)]
        word = self._draw_letters(full, _letters(load, crossing), random)
        if crossing.is_full:
            waiting += [self.node.up] * crossing.rows
        else:
            light.append(self.node.up)
            word += [self.node.up] * (crossing.rows - 1)
        random.shuffle(word)
        return Local(_decoded(word, light, waiting), set(heavy))

    def _draw_heavy_markers(self, crossing: Crossing, random: Random) -> tuple[list[int], int]:
        """With the load. This goes back through the kinds, from the last to the first."""
        if not self._kinds:
            self._terms(crossing.rows)  # Only the root has not been tallied.
        room = crossing.rows - 2 if crossing.is_full else -2
        settled = Term([1], [1])
        chosen: list[int] = []
        heavy: list[int] = []
        for markers, before, options in reversed(self._kinds):
            earlier = max(term.most_load for term in before)
            key = crossing, tuple(chosen)
            if key not in self._known_weights:
                self._known_weights[key] = [
                    _ways(before, settled.joined(option, room + earlier), crossing, room)
                    for option in options.values()
                ]
            chosen.append(list(options)[pick(self._known_weights[key], random)])
            heavy += random.sample(markers, len(markers) - chosen[-1])
            settled = settled.joined(options[chosen[-1]], room + earlier)
        (own,) = self._kinds[0].before
        return heavy, pick(settled.joined(own, room).by_load(crossing), random)

    def _draw_letters(self, full: list[int], length: int, random: Random) -> list[int]:
        """The letters of a word in the given markers and the bond's own elements, in no order."""
        word: list[int] = []
        singles = [self.below[e].full[1:] for e in full]
        prefixes = [sequences.powers(len(self._own), length + 1)] if full else []
        for single in singles[:-1]:
            prefixes.append(sequences.binomial_convolution(prefixes[-1], single, length + 1))
        for e, single, rest in zip(full[::-1], singles[::-1], prefixes[::-1], strict=True):
            tick()
            left = length - len(word)
            ways = [comb(left, j) * single[j] * rest[left - j] for j in range(left + 1)]
            word += [e] * pick(ways, random)
        return word + [random.choice(self._own) for _ in range(length - len(word))]


def _most_load(branch: Tally) -> int:
    return max(len(branch.heavy) - 1, 1)


def _sum(first: Sequence[int], second: Sequence[int]) -> list[int]:
    return [a + b for a, b in zip_longest(first, second, fillvalue=0)]


def _options(branch: Tally, number: int, room: int) -> dict[int, Term]:
    """The terms for a number of markers with the same tally, by how many of them are light."""
    builds = [[1]]
    while branch.heavy and len(builds) <= number:
        builds.append(sequences.convolution(builds[-1], branch.heavy))
    options = {}
    words = [1]
    for light in range(number + 1 if branch.full[1] else 1):
        heavy = number - light
        if light:
            length = max(light + heavy * _most_load(branch) + room + 1, 1)
            words = sequences.binomial_convolution(words, branch.full[1:], length)
        if heavy < len(builds):
            subsets = comb(number, light)
            options[light] = Term([0] * light + [subsets * x for x in builds[heavy]], words)
    return options


def _fewer(terms: list[Term]) -> list[Term]:
    """The same ways in one term for each load, if that takes fewer terms."""
    loads = sorted({n for term in terms for n, builds in enumerate(term.loads) if builds})
    if len(terms) <= len(loads):
        return terms
    words_at: dict[int, list[int]] = {n: [] for n in loads}
    for term in terms:
        tick()
        for n, builds in enumerate(term.loads):
            if builds:
                # Words for a lesser load need not be as long.
                needed = term.words[: max(len(term.words) - (term.most_load - n), 1)]
                words_at[n] = _sum(words_at[n], [builds * x for x in needed])
    return [Term([0] * n + [1], words) for n, words in words_at.items()]


def _ways(terms: list[Term], rest: Term, crossing: Crossing, room: int) -> int:
    return sum(sum(term.joined(rest, room).by_load(crossing)) for term in terms)


def _share_load(heavy: list[tuple[int, ...]], load: int, random: Random) -> list[int]:
    """For heavy markers with these H, their numbers of rows, which sum to the load."""
    prefixes = [[1]]
    for ways in heavy[:-1]:
        prefixes.append(sequences.convolution(prefixes[-1], ways))
    shares = []
    for ways, rest in reversed(list(zip(heavy, prefixes, strict=False))):
        fitting = [
            x * rest[load - d] if 0 <= load - d < len(rest) else 0 for d, x in enumerate(ways)
        ]
        shares.append(pick(fitting, random))
        load -= shares[-1]
    return shares[::-1]


def _decoded(word: list[int], light: list[int], waiting: list[int]) -> Rows:
    """The local rows: first a tree on the light elements, and then the partners."""
    if len(light) == 1:
        return [[e, *light] for e in waiting]
    place = {e: i for i, e in enumerate(light)}
    code, partners = word[: len(light) - 2], word[len(light) - 2 :]
    tree = [[light[i] for i in edge] for edge in spanning_tree(tuple(place[e] for e in code))]
    return tree + [list(pair) for pair in zip(waiting, partners, strict=True)]
