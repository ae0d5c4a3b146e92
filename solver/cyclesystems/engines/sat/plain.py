"""The plain model, which rests on the definition and uses none of our lemmas.

Choose exactly g of all the circuits. While some subfamily has an independent unique union, forbid
a minimal such subfamily. Circuits suffice, by the paper's corollary on circuit systems.
"""

from collections.abc import Generator
from contextlib import closing
from itertools import count

from cyclesystems.bits import members
from cyclesystems.checker.family import minimal_fault
from cyclesystems.checker.subfamilies import bad_subfamily
from cyclesystems.clock import report, tick
from cyclesystems.engines.problem import Settings, require_countable
from cyclesystems.engines.sat.candidates import all_circuits
from cyclesystems.matroids.representation import Representation
from cyclesystems_encodings.engines import open_backend
from cyclesystems_encodings.selection import Selection


def plain_systems(
    matroid: Representation, settings: Settings, among: list[int] | None = None
) -> Generator[list[list[int]], None, None]:
    """Yield each circuit system once."""
    circuits = []
    for circuit in all_circuits(matroid) if among is None else among:
        tick()
        circuits.append(members(circuit))
    require_countable(len(circuits), matroid.corank)
    with closing(open_backend(settings.backend, settings.seed, tick)) as backend:
        model = Selection(backend, circuits, matroid.corank, fundamental=settings.fundamental)
        model.require_all_rows()
        for round_number in count(1):
            report(f"plain search: round {round_number:,}")
            if (solution := backend.solve()) is None:
                return
            chosen = model.rows_in(solution)
            rows = [circuits[i] for i in chosen]
            if bad := bad_subfamily(matroid, rows):
                chosen = [chosen[i] for i in minimal_fault(matroid, rows, bad).rows]
            else:
                yield rows
            model.forbid_together(chosen)
