"""Stopping sets (Lemma 1): coindependent sets that no chosen row meets exactly once.

Every coindependent set gives a true clause, "choose a candidate that meets it exactly once". The
work here is to find sets whose clauses are short, and that the current choice violates.

To find one, start from the complement of a basis, and remove any element that is the only one left
in some chosen row. What remains, if anything, is a stopping set. A random walk then adds, drops and
swaps elements to shorten its clause, and now and then accepts a longer one to get out of a local
minimum. The lemma is in docs/mathematics/rows.md.
"""

from collections.abc import Iterator, Sequence
from functools import cached_property
from math import log
from random import Random

from cyclesystems.bits import exactly_once, lowest, mask_of, members, transpose
from cyclesystems.clock import tick
from cyclesystems.matroids.representation import Representation
from cyclesystems.matroids.symmetry import family_symmetry

TEMPERATURE = 0.25
# Elements that this many rows hold, or more, are all alike to `likely_bases`.
CROWDED = 3


class StoppingSets:
    """Sets of elements and sets of candidates are both bitmasks."""

    def __init__(self, matroid: Representation, candidates: Sequence[int], seed: int) -> None:
        self.matroid = matroid
        self.candidates = candidates
        self.holding = transpose(candidates, matroid.size)
        self.random = Random(seed)

    def clause(self, elements: int) -> int:
        """The candidates that meet the set exactly once."""
        return exactly_once(self.holding, members(elements))

    def residue(self, basis: Sequence[int], chosen: int) -> int:
        """The largest stopping set that avoids a basis; 0 if the rows peel its complement."""
        rest = (1 << self.matroid.size) - 1 ^ mask_of(basis)
        rows = [self.candidates[i] for i in members(chosen)]
        while rest:
            waiting, before = [], rest
            for row in rows:
                met = row & rest
                if met & met - 1:
                    waiting.append(row)
                else:
                    rest ^= met
            if rest == before:
                break
            rows = waiting[::-1]
        return rest

    def sample(self, chosen: int, tries: int) -> Iterator[int]:
        """The stopping sets that some random cobases leave."""
        order = list(range(self.matroid.size))
        for _ in range(tries):
            tick()
            self.random.shuffle(order)
            if found := self.residue(self.matroid.greedy(order), chosen):
                yield found

    def likely_bases(self, chosen: int, tries: int) -> Iterator[list[int]]:
        """Random bases. Every other one favours the elements that few of the chosen rows hold.

        Those are what unique unions are made of, and a fault shows only if the basis holds its own.
        """
        uniform = self.random.random
        weights = [min((h & chosen).bit_count(), CROWDED) ** 2 for h in self.holding]
        for attempt in range(tries):
            tick()
            keys = [uniform() * (1 if attempt % 2 else weight) for weight in weights]
            yield self.matroid.greedy(sorted(range(len(keys)), key=keys.__getitem__))

    def minimal(self, elements: int, chosen: int) -> int:
        """A minimal stopping set inside a given one."""
        order = members(elements)
        self.random.shuffle(order)
        for e in order:
            if elements >> e & 1:
                tick()
                rest, dropped = elements ^ 1 << e, [e]
                for x in dropped:
                    for i in members(self.holding[x] & chosen):
                        met = self.candidates[i] & rest
                        if met and not met & met - 1:
                            rest ^= met
                            dropped.append(met.bit_length() - 1)
                elements = rest or elements
        return elements

    def shorten(self, elements: int, chosen: int, moves: int) -> int:
        """Add, drop and swap elements at random, seeking a shorter clause that is still violated.

        The set stays inside a cobasis, which is pivoted as needed, so it stays coindependent.
        """
        matroid, holding, uniform = self.matroid, self.holding, self.random.random
        size = matroid.size
        inside = members(elements)
        basis = matroid.greedy(matroid.complement(inside))
        # The cobasis elements that each element can be exchanged for.
        partners = [0] * size
        for f, circuit in matroid.fundamental_circuits(basis).items():
            for e in (f, *circuit):
                partners[e] |= 1 << f
        # How often each candidate meets the set, as binary digits across a few masks.
        digits = [0] * max(map(int.bit_count, self.candidates), default=1).bit_length()
        for e in inside:
            digits = _add(digits, holding[e], 0)
        best = elements
        length = shortest = self.clause(elements).bit_count()
        for move in range(moves):
            if not move & 255:
                tick()
            e = int(uniform() * size)
            bit, leaving = 1 << e, -1
            if elements & bit:
                if elements == bit:
                    continue
                trial = _add(digits, holding[e], -1)
            else:
                trial = _add(digits, holding[e], 0)
                if not partners[e] & ~elements:
                    options = members(partners[e])
                    leaving = options[int(uniform() * len(options))]
                    trial = _add(trial, holding[leaving], -1)
            once = trial[0]
            for digit in trial[1:]:
                once &= ~digit
            growth = once.bit_count() - length
            if once & chosen or (growth > 0 and growth > -TEMPERATURE * log(1 - uniform())):
                continue
            if not elements & bit and partners[e] != bit:
                pivot = 1 << (leaving if leaving >= 0 else lowest(partners[e] & ~elements))
                change = partners[e] | bit
                partners = [p ^ change if p & pivot else p for p in partners]
                elements &= ~pivot
            elements ^= bit
            digits, length = trial, length + growth
            if length < shortest:
                best, shortest = elements, length
                if not length:
                    break
        return best

    @cached_property
    def _symmetries(self) -> list[list[int]]:
        """Permutations of the candidates' incidence graph that preserve the matroid."""
        matroid = self.matroid
        circuits = [[e, *rest] for e, rest in matroid.fundamental_circuits(matroid.basis).items()]
        return [
            image
            for image in family_symmetry(self.candidates, matroid.size).generators
            if all(matroid.sums_to_zero(image[e] for e in circuit) for circuit in circuits)
        ]

    def orbit(self, elements: int, most: int) -> list[int]:
        """Images of a set under automorphisms of the matroid, one for each distinct clause."""
        size = self.matroid.size
        clauses = [self.clause(elements)]
        images = {clauses[0]: elements}
        for clause in clauses:
            tick()
            if len(clauses) >= most:
                break
            literals = members(clause)
            for image in self._symmetries:
                moved = mask_of(image[size + i] - size for i in literals)
                if moved not in images:
                    images[moved] = mask_of(image[e] for e in members(images[clause]))
                    clauses.append(moved)
        return list(images.values())


def _add(digits: list[int], carry: int, sign: int) -> list[int]:
    """Add 1 (sign 0) or subtract 1 (sign -1) in each of the counters that `carry` selects."""
    result = []
    for digit in digits:
        result.append(digit ^ carry)
        carry &= digit ^ sign
    return result
