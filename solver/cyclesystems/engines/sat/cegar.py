"""The tuned search: choose rows, find out why they are no system, add clauses, and go round again.

The solver has a variable for each candidate, and may choose at most g. Its choice is tried on some
random bases, and goes to the verifier only if it passes them all. A basis on which it fails gives
two clauses, each shortened by local search: some row must meet a certain stopping set exactly once
(Lemma 1), and not all of a certain bad subfamily are rows. In a 3-connected graph, triples of
candidates that clash in a contraction are forbidden as well. If all that goes on for long, whole
orbits of short stopping-set clauses are added, which is what refutes dense symmetric inputs.

Every clause holds for every system, and is derived here: the verifier only points to a basis. So a
refutation rests on none of the structure theory that the verifier uses.

The lemmas are in docs/mathematics/rows.md. The loop is named after E. Clarke, O. Grumberg, S. Jha,
Y. Lu and H. Veith, "Counterexample-guided abstraction refinement", CAV (2000).
"""

from collections.abc import Generator, Iterable, Sequence
from contextlib import closing
from functools import cached_property
from itertools import count

from cyclesystems.bits import mask_of, members
from cyclesystems.checker.family import find_fault
from cyclesystems.clock import report, tick
from cyclesystems.engines.problem import Settings, require_countable
from cyclesystems.engines.sat.bad_subfamilies import BadSubfamilies
from cyclesystems.engines.sat.candidates import is_three_connected_graph
from cyclesystems.engines.sat.clashes import Clashes
from cyclesystems.engines.sat.clauses import Clauses
from cyclesystems.engines.sat.guess import guesses
from cyclesystems.engines.sat.stopping import StoppingSets
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.representation import Representation
from cyclesystems_encodings.cnf import Cnf
from cyclesystems_encodings.engines import open_backend
from cyclesystems_encodings.selection import Selection

FIRST_SAMPLES = 3
SAMPLES = 30
FAULTS_PER_ROUND = 4
MOVES_PER_ELEMENT = 4
# A dense graph has far more clashes than a refutation needs, and each is a burden to CP-SAT.
TRIPLES_PER_ROUND = 1000
# Most small searches end within a few rounds; deep seeding pays only for those that do not.
SEEDING_ROUND = 6
SEEDS = 6
SEED_MOVES_PER_ELEMENT = 150
LARGEST_ORBIT = 4000
MANY_FORBIDDEN = 500


class Cegar:
    """The systems of a connected binary matroid that are made of the given candidates."""

    def __init__(
        self, matroid: Representation, candidates: Sequence[int], settings: Settings
    ) -> None:
        self.matroid, self.settings = matroid, settings
        self.rows = [members(candidate) for candidate in candidates]
        self.sets = StoppingSets(matroid, candidates, settings.seed)
        self.clauses = Clauses()
        self._subfamilies = BadSubfamilies(matroid, candidates, self.sets.holding, self.sets.random)

    def systems(self) -> Generator[list[list[int]], None, None]:
        """Yield each system once. The generator ends only when no other exists."""
        # If even all the candidates together leave a stopping set, its clause is empty.
        for elements in self.sets.sample((1 << len(self.rows)) - 1, FIRST_SAMPLES):
            self.clauses.stopping_sets[0] = elements
            return
        require_countable(len(self.rows), self.matroid.corank)
        settings, corank = self.settings, self.matroid.corank
        with closing(open_backend(settings.backend, settings.seed, tick)) as backend:
            model = Selection(backend, self.rows, corank, fundamental=settings.fundamental)
            self._add(model, [1 << e for e in range(self.matroid.size)])
            failures, next_seeding = 0, SEEDING_ROUND
            hints = guesses(self.matroid, self.sets.candidates)
            for round_number in count(1):
                if hint := set(next(hints, ())):
                    backend.prefer([x if x - 1 in hint else -x for x in model.variables])
                report(f"searching: round {round_number:,}, {len(self.clauses):,} clauses")
                if (solution := backend.solve()) is None:
                    return
                chosen = mask_of(model.rows_in(solution))
                if not (faults := self._faults(chosen)):
                    yield self._rows_of(chosen)
                    model.forbid_together(members(chosen))
                    continue
                for basis, elements in faults:
                    self._learn(model, chosen, basis, elements)
                if self._clashes:
                    self._forbid(model, self._clashes.find(chosen, TRIPLES_PER_ROUND))
                failures += 1
                if failures == next_seeding:
                    next_seeding *= 2
                    self._seed(model)

    def shorten_refutation(self) -> None:
        """Without the short clauses, a proof may have to count rows, which takes many steps."""
        if len(self.clauses.forbidden) > MANY_FORBIDDEN:
            self._seed(Selection(Cnf(tick), self.rows, self.matroid.corank))

    def _add(self, model: Selection, stopping_sets: Sequence[int]) -> None:
        for elements in stopping_sets:
            tick()
            clause = self.sets.clause(elements)
            if clause not in self.clauses.stopping_sets:
                self.clauses.stopping_sets[clause] = elements
                model.require_some(members(clause))

    def _forbid(self, model: Selection, families: Iterable[int]) -> None:
        for family in families:
            if family not in self.clauses.forbidden:
                self.clauses.forbidden.add(family)
                # Otherwise the solver would dodge these clauses by choosing too few rows.
                model.require_all_rows()
                model.forbid_together(members(family))

    def _faults(self, chosen: int) -> list[tuple[list[int], int]]:
        """Bases on which the rows fail, with their stopping sets; none only for a system."""
        sets, found = self.sets, []
        for basis in sets.likely_bases(chosen, SAMPLES):
            if elements := sets.residue(basis, chosen):
                found.append((basis, elements))
                if len(found) == FAULTS_PER_ROUND:
                    break
        if not found and (fault := find_fault(self.matroid, self._rows_of(chosen))):
            basis = self.matroid.basis_preferring(fault.unique_union)
            found.append((basis, sets.residue(basis, chosen)))
        # The clause of the empty set is empty, and would pass for a refutation.
        if not all(elements for _, elements in found):
            raise AssertionError("the verifier's fault is not one")
        return found

    def _learn(self, model: Selection, chosen: int, basis: list[int], elements: int) -> None:
        sets, moves = self.sets, MOVES_PER_ELEMENT * self.matroid.size
        self._add(model, [sets.shorten(sets.minimal(elements, chosen), chosen, moves)])
        if bad := self._subfamilies.inside(basis, chosen):
            self._forbid(model, [self._subfamilies.shrink(bad)])

    def _rows_of(self, chosen: int) -> list[list[int]]:
        return [self.rows[i] for i in members(chosen)]

    @cached_property
    def _clashes(self) -> Clashes | None:
        if isinstance(self.matroid, Graphic) and is_three_connected_graph(self.matroid):
            return Clashes(self.matroid, self.sets.candidates)
        return None

    def _seed(self, model: Selection) -> None:
        """Add whole orbits of the shortest clauses that a longer local search can find."""
        sets = self.sets
        # With few candidates to spare there are few models, and little to gain.
        spare = len(self.rows) - self.matroid.corank
        moves = min(SEED_MOVES_PER_ELEMENT, spare**2) * self.matroid.size
        seeds = [sets.shorten(elements, 0, moves) for elements in sets.sample(0, SEEDS)]
        for elements in seeds:
            self._add(model, sets.orbit(elements, LARGEST_ORBIT))
