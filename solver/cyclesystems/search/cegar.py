"""The tuned CEGAR loop: choose rows, find a stopping set, add its clause, and go round again."""

from collections.abc import Generator, Sequence
from contextlib import closing
from itertools import count, islice

from cyclesystems.bits import mask_of, members
from cyclesystems.clock import report, tick
from cyclesystems.matroids.representation import Representation
from cyclesystems.search.guess import guesses
from cyclesystems.search.problem import Settings, require_countable
from cyclesystems.search.stopping import StoppingSets
from cyclesystems.verify.family import find_fault
from cyclesystems_encodings.backend import Poll, open_backend
from cyclesystems_encodings.selection import Selection

FIRST_SAMPLES = 3
SAMPLES = 30
SETS_PER_ROUND = 4
MOVES_PER_ELEMENT = 4
# Most small searches end within a few rounds; deep seeding pays only for those that do not.
SEEDING_ROUND = 6
SEEDS = 6
SEED_MOVES_PER_ELEMENT = 150
LARGEST_ORBIT = 4000


class Cegar:
    """The systems of a connected binary matroid that are made of the given candidates."""

    def __init__(
        self,
        matroid: Representation,
        candidates: Sequence[int],
        settings: Settings,
        exposed: Sequence[int] = (),
    ) -> None:
        self.matroid, self.settings, self.exposed = matroid, settings, exposed
        self.rows = [members(candidate) for candidate in candidates]
        self.sets = StoppingSets(matroid, candidates, settings.seed)
        self.clauses: dict[int, int] = {}
        """Each clause so far, with its stopping set."""

    def systems(self, poll: Poll = tick) -> Generator[list[list[int]], None, None]:
        """Yield each system once. The generator ends only when no other exists.

        `poll` is called before each slice of solving.
        """
        # If even all the candidates together leave a stopping set, its clause is empty.
        for elements in self.sets.sample((1 << len(self.rows)) - 1, FIRST_SAMPLES):
            self.clauses[0] = elements
            return
        require_countable(len(self.rows), self.matroid.corank)
        watchers: list[Poll] = [tick]

        def watch() -> None:
            for watcher in watchers:
                watcher()

        with closing(open_backend(self.settings.backend, self.settings.seed, watch)) as backend:
            model = Selection(
                backend,
                self.rows,
                self.matroid.corank,
                exposed=self.exposed,
                fundamental=self.settings.fundamental,
            )
            self._add(model, [1 << e for e in range(self.matroid.size)])
            watchers.append(poll)
            failures, next_seeding = 0, SEEDING_ROUND
            hints = guesses(self.matroid, self.sets.candidates)
            for round_number in count(1):
                if hint := set(next(hints, ())):
                    backend.prefer([x if x - 1 in hint else -x for x in model.variables])
                report(f"searching: round {round_number:,}, {len(self.clauses):,} clauses")
                if (solution := backend.solve()) is None:
                    return
                chosen = model.rows_in(solution)
                if violated := self._violated(chosen):
                    self._add(model, violated)
                    failures += 1
                    if failures == next_seeding:
                        next_seeding *= 2
                        self._seed(model)
                else:
                    yield [self.rows[i] for i in chosen]
                    model.forbid_together(chosen)

    def _add(self, model: Selection, stopping_sets: Sequence[int]) -> None:
        for elements in stopping_sets:
            tick()
            clause = self.sets.clause(elements)
            if clause not in self.clauses:
                self.clauses[clause] = elements
                model.require_some(members(clause))

    def _violated(self, chosen: list[int]) -> list[int]:
        """Stopping sets of the chosen rows; none only if the verifier accepts them."""
        sets, mask = self.sets, mask_of(chosen)
        found = list(islice(sets.sample(mask, SAMPLES), SETS_PER_ROUND))
        if not found:
            fault = find_fault(self.matroid, [self.rows[i] for i in chosen])
            if fault is None:
                return []
            found = [sets.residue(self.matroid.basis_preferring(fault.unique_union), mask)]
        moves = MOVES_PER_ELEMENT * self.matroid.size
        return [sets.shorten(sets.minimal(elements, mask), mask, moves) for elements in found]

    def _seed(self, model: Selection) -> None:
        """Add whole orbits of the shortest clauses that a longer local search can find."""
        sets = self.sets
        # With few candidates to spare there are few models, and little to gain.
        spare = len(self.rows) - self.matroid.corank
        moves = min(SEED_MOVES_PER_ELEMENT, spare**2) * self.matroid.size
        seeds = [sets.shorten(elements, 0, moves) for elements in sets.sample(0, SEEDS)]
        for elements in seeds:
            self._add(model, sets.orbit(elements, LARGEST_ORBIT))
