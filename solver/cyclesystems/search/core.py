"""Search on one connected binary piece."""

from collections.abc import Sequence
from contextlib import closing

from cyclesystems.search.candidates import find_candidates
from cyclesystems.search.cegar import Cegar
from cyclesystems.search.problem import Core, Found, Outcome, Piece, Refuted, Settings


def search_core(piece: Piece, settings: Settings, exposed: Sequence[int] = ()) -> Outcome:
    """A system of the piece that exposes the given elements of it, or a proof of none."""
    candidates = find_candidates(piece.matroid).circuits
    corank = piece.matroid.corank
    cegar = Cegar(piece.matroid, candidates, settings, exposed)
    with closing(cegar.systems()) as systems:
        for rows in systems:
            reason = f"a search among {len(candidates)} candidate circuits found it"
            return Found([piece.named(row) for row in rows], settings.backend, reason)
    if len(candidates) < corank:
        count = f"only {len(candidates)}" if candidates else "none"
        reason = f"a system needs {corank} circuits without a cross, and the matroid has {count}"
    else:
        reason = (
            f"only {len(candidates)} circuits can be rows, since the others have a cross, "
            f"and a complete search shows that no {corank} of them qualify"
        )
    core = Core(piece, list(exposed), list(cegar.clauses.values()))
    return Refuted(settings.backend, reason, [core], settings.fundamental)
