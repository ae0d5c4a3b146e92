"""Listing systems by depth-first search, which for many solutions is quicker than a solver."""

from collections.abc import Iterator, Sequence

from cyclesystems.bits import members
from cyclesystems.clock import report, tick
from cyclesystems.matroids.representation import Representation
from cyclesystems.search.stopping import StoppingSets
from cyclesystems.verify.family import find_fault, small_fault

SAMPLES = 3


class Backtrack:
    """Branch on the known clause with the fewest candidates left, and learn more as needed."""

    def __init__(self, matroid: Representation, candidates: Sequence[int], seed: int) -> None:
        self.matroid, self.candidates = matroid, candidates
        self.sets = StoppingSets(matroid, candidates, seed)
        self.clauses = list(dict.fromkeys(self.sets.holding))
        self._clashes: dict[int, int] = {}
        self._independent: dict[int, bool] = {}

    def systems(self) -> Iterator[list[list[int]]]:
        """Yield each system made of the candidates once."""
        corank = self.matroid.corank
        stack = [(0, (1 << len(self.candidates)) - 1)]
        visited = 0
        while stack:
            tick()
            if (visited := visited + 1) % 1024 == 0:
                report(f"listing: {visited:,} partial systems")
            chosen, allowed = stack.pop()
            if chosen.bit_count() + allowed.bit_count() < corank:
                continue
            unmet = [clause & allowed for clause in self.clauses if not clause & chosen]
            if chosen.bit_count() == corank:
                if not unmet and self._accepts(chosen):
                    yield [members(self.candidates[i]) for i in members(chosen)]
                continue
            if not unmet:
                # Fewer than g rows cannot peel a cobasis.
                unmet = [
                    self._learn(s, chosen) & allowed for s in self.sets.sample(chosen, SAMPLES)
                ]
            for i in members(min(unmet, key=int.bit_count)):
                allowed ^= 1 << i
                stack.append((chosen | 1 << i, self._compatible(chosen, i, allowed)))

    def _learn(self, elements: int, chosen: int) -> int:
        sets = self.sets
        short = sets.shorten(sets.minimal(elements, chosen), chosen, 4 * self.matroid.size)
        self.clauses.append(sets.clause(short))
        return self.clauses[-1]

    def _accepts(self, chosen: int) -> bool:
        rows = [members(self.candidates[i]) for i in members(chosen)]
        fault = find_fault(self.matroid, rows)
        if fault:
            independent = small_fault(self.matroid, rows, fault).unique_union
            self._learn(
                self.sets.residue(self.matroid.basis_preferring(independent), chosen), chosen
            )
        return fault is None

    def _compatible(self, chosen: int, new: int, allowed: int) -> int:
        """Drop candidates that make a bad triple with the new row and an earlier one."""
        first = self.candidates[new]
        for old in members(chosen):
            second = self.candidates[old]
            pair = 1 << new | 1 << old
            if pair not in self._clashes:
                self._clashes[pair] = sum(
                    1 << i
                    for i, third in enumerate(self.candidates)
                    if self._is_independent((first ^ second ^ third) & ~(first & second))
                )
            allowed &= ~self._clashes[pair]
        return allowed

    def _is_independent(self, elements: int) -> bool:
        if elements not in self._independent:
            tick()
            self._independent[elements] = self.matroid.is_independent(members(elements))
        return self._independent[elements]
