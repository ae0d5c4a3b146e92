"""A pure multicomplex with a given degree sequence, for matroids that have no system.

The start is the construction of Boij, Migliore, Miró-Roig, Nagel and Zanello, "On the shape of a
pure O-sequence", Mem. Amer. Math. Soc. 218 (2012). Suppose that the differences of h are the degree
sequence of an order ideal D. Multiply each monomial of D by the power of a new variable that brings
it to the top degree. The results generate a pure multicomplex with the degree sequence h.

The h-vector of a matroid mostly falls at its end, so its differences give such a D only up to some
degree p. The same monomials still have the right divisors up to degree p, but there are too many of
them. So we keep just enough to cover degree p, and fill up at random. If p is the last degree but
one, that is the answer. Otherwise simulated annealing corrects the degrees in between.

A monomial is the sorted tuple of its variables, and the new variable is 0.
"""

from collections.abc import Iterator, Sequence
from itertools import islice
from math import exp
from random import Random
from typing import NamedTuple

from cyclesystems.clock import report, tick
from cyclesystems.coparking.functions import Vector
from cyclesystems.errors import OutOfTime

Monomial = tuple[int, ...]

METHODS = ("system", "differentiable", "cover", "annealing")
"""From the least laborious to the most."""
THEOREM = "theorem"
"""The method of an answer that rests on the paper's theorem, with no multicomplex written down."""
# A start that fails is followed by one with twice the moves, at the next temperature.
STARTS = 8
FIRST_MOVES, MOVES_PER_MONOMIAL = 2000, 20
TEMPERATURES = (0.2, 0.5, 0.1, 1.0)


class Multicomplex(NamedTuple):
    maximal: list[Vector]
    method: str


def pure_multicomplex(h: Sequence[int], seed: int) -> Multicomplex:
    """For h with no trailing zeros and at least two entries. Raises `OutOfTime` if it fails."""
    random, top = Random(seed), len(h) - 1
    levels = _lex_ideal([b - a for a, b in zip([0, *h], h, strict=False)])
    if len(levels) == len(h):
        tops = [_padded(m, top) for level in levels for m in level]
        return Multicomplex([_exponents(m, h[1]) for m in tops], "differentiable")
    for start in range(STARTS):
        ideal = _cover(levels, h, random)
        method = "annealing" if ideal.distance(h) else "cover"
        moves = (FIRST_MOVES + MOVES_PER_MONOMIAL * h[-1]) << start
        if _anneal(ideal, h, moves, TEMPERATURES[start % len(TEMPERATURES)], random):
            return Multicomplex([_exponents(m, h[1]) for m in ideal.tops], method)
    raise OutOfTime("the search for a pure multicomplex gave up, which refutes nothing")


def _padded(monomial: Monomial, degree: int) -> Monomial:
    return (0,) * (degree - len(monomial)) + monomial


def _exponents(monomial: Monomial, variables: int) -> Vector:
    exponents = [0] * variables
    for v in monomial:
        exponents[v] += 1
    return tuple(exponents)


def _divisors(monomial: Monomial) -> list[Monomial]:
    """Those of one degree less."""
    return [
        monomial[:i] + monomial[i + 1 :]
        for i, v in enumerate(monomial)
        if not i or v != monomial[i - 1]
    ]


def _lex_ideal(sizes: Sequence[int]) -> list[list[Monomial]]:
    """The first monomials of each degree, for as long as they form an order ideal. By Macaulay's
    theorem, no other order ideal has these sizes for longer."""
    levels: list[list[Monomial]] = [[()]]
    for degree, size in enumerate(sizes[1:], 1):
        tick()
        level = list(islice(_in_colex_order(degree), max(size, 0)))
        if size < 0 or (level and degree > 1 and level[-1][1:] not in levels[-1]):
            break
        levels.append(level)
    return levels


def _in_colex_order(degree: int) -> Iterator[Monomial]:
    monomial = (1,) * degree
    while True:
        yield monomial
        i = monomial.count(monomial[0]) - 1
        monomial = (1,) * i + (monomial[i] + 1, *monomial[i + 1 :])


class _Ideal:
    """The divisors of some monomials of one degree, kept up to date as these come and go."""

    def __init__(self, degree: int) -> None:
        self.tops: list[Monomial] = []
        self.sizes = [0] * (degree + 1)
        self.above: dict[Monomial, int] = {}
        """For each member, how many members of the next degree it divides; 1 at the top."""

    def add(self, top: Monomial) -> None:
        queue = [top]
        for monomial in queue:
            self.above[monomial] = times = self.above.get(monomial, 0) + 1
            if times == 1:
                self.sizes[len(monomial)] += 1
                queue += _divisors(monomial)

    def remove(self, top: Monomial) -> None:
        queue = [top]
        for monomial in queue:
            self.above[monomial] -= 1
            if not self.above[monomial]:
                del self.above[monomial]
                self.sizes[len(monomial)] -= 1
                queue += _divisors(monomial)

    def distance(self, h: Sequence[int]) -> int:
        return sum(abs(a - b) for a, b in zip(self.sizes, h, strict=True))


def _cover(levels: list[list[Monomial]], h: Sequence[int], random: Random) -> _Ideal:
    top, reach = len(h) - 1, len(levels) - 1
    ideal = _Ideal(top)

    def take(monomial: Monomial) -> None:
        tick()
        if monomial not in ideal.above and len(ideal.tops) < h[-1]:
            ideal.add(monomial)
            ideal.tops.append(monomial)

    def gain(monomial: Monomial) -> int:
        return sum(_padded(m, reach) not in ideal.above for m in _divisors(monomial))

    # Taking a multiple of a monomial that is not yet covered may cover others as well.
    multiples: dict[Monomial, list[Monomial]] = {}
    for level in reversed(levels):
        for monomial in level:
            if _padded(monomial, reach) not in ideal.above:
                take(_padded(max(multiples.get(monomial, [monomial]), key=gain), top))
        multiples = {}
        for monomial in level:
            for divisor in _divisors(monomial):
                multiples.setdefault(divisor, []).append(monomial)
    for monomial in random.sample([m for level in levels for m in level], h[reach]):
        take(_padded(monomial, top))
    while len(ideal.tops) < h[-1]:
        take(_moved(random.choice(ideal.tops), h[1], random))
    return ideal


def _moved(monomial: Monomial, variables: int, random: Random) -> Monomial:
    i = random.randrange(len(monomial))
    return tuple(sorted((*monomial[:i], *monomial[i + 1 :], random.randrange(variables))))


def _anneal(
    ideal: _Ideal, h: Sequence[int], moves: int, temperature: float, random: Random
) -> bool:
    """Exchange one top monomial at a time, for a neighbour of itself or of another."""
    tops, distance = ideal.tops, ideal.distance(h)
    for move in range(moves):
        if not distance:
            break
        if not move % 256:
            report(f"looking for a pure multicomplex: {distance:,} monomials off")
        i = random.randrange(len(tops))
        new = _moved(tops[i] if move % 2 else random.choice(tops), h[1], random)
        if new not in ideal.above:
            ideal.add(new)
            ideal.remove(tops[i])
            growth = ideal.distance(h) - distance
            if growth <= 0 or random.random() < exp(-growth / temperature):
                tops[i], distance = new, distance + growth
            else:
                ideal.add(tops[i])
                ideal.remove(new)
    return not distance
