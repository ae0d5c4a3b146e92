"""Counting and listing circuit systems. Those of a direct sum are products of its components'."""

from collections.abc import Generator, Iterator
from copy import copy
from itertools import tee
from math import prod

from cyclesystems.bits import mask_of
from cyclesystems.clock import tick
from cyclesystems.matroids.matroid import Matroid
from cyclesystems.matroids.symmetry import family_form
from cyclesystems.search.backtrack import Backtrack
from cyclesystems.search.candidates import find_candidates
from cyclesystems.search.cegar import Cegar
from cyclesystems.search.decide import decide
from cyclesystems.search.plain import plain_systems
from cyclesystems.search.problem import Piece, Refuted, Settings
from cyclesystems.search.reduction import binary_form, lift, reduce_piece

Rows = list[list[int]]
# Past this, dead ends outnumber systems, and clause learning wins.
BACKTRACK_CORANK = 8


def _of_component(piece: Piece, settings: Settings) -> Iterator[Rows]:
    # Series reduction keeps the number of systems; parallel reduction does not.
    core, steps = reduce_piece(piece, parallel=False)
    candidates = find_candidates(core.matroid).circuits
    systems: Iterator[Rows]
    if settings.engine == "auto" and core.matroid.corank <= BACKTRACK_CORANK:
        systems = Backtrack(core.matroid, candidates, settings.seed).systems()
    else:
        systems = Cegar(core.matroid, candidates, settings).systems()
    for rows in systems:
        yield lift([core.named(row) for row in rows], steps, fundamental=False)


def _factors(matroid: Matroid, settings: Settings) -> list[Iterator[Rows]]:
    rep = matroid._rep
    if settings.encoding == "plain":
        return [plain_systems(rep, settings)]
    if isinstance(decide(matroid, settings), Refuted):
        return [iter(())]
    whole = Piece(binary_form(rep), range(rep.size))
    pieces = [whole.minor([], component) for component in whole.matroid.components()]
    return [_of_component(piece, settings) for piece in pieces if piece.matroid.corank]


def _product(factors: list[Iterator[Rows]]) -> Iterator[Rows]:
    """Unlike `itertools.product`, this draws from the factors only as far as it must."""
    if not factors:
        yield []
        return
    replays = [tee(factor, 1)[0] for factor in factors[1:]]
    running = [factors[0]]
    chosen: list[Rows] = []
    while running:
        tick()
        rows = next(running[-1], None)
        del chosen[len(running) - 1 :]
        if rows is None:
            running.pop()
        elif len(running) == len(factors):
            yield [row for part in (*chosen, rows) for row in part]
        else:
            chosen.append(rows)
            running.append(copy(replays[len(running) - 1]))


def circuit_systems(
    matroid: Matroid, settings: Settings, up_to_symmetry: bool
) -> Generator[Rows, None, None]:
    seen = set()
    for rows in _product(_factors(matroid, settings)):
        if up_to_symmetry:
            # A system spans the cycle space, so any isomorphism of two is an automorphism of M.
            form = family_form([mask_of(row) for row in rows], len(matroid))
            if form in seen:
                continue
            seen.add(form)
        yield rows


def count_systems(matroid: Matroid, settings: Settings, up_to_symmetry: bool) -> int:
    if up_to_symmetry:
        return sum(1 for _ in circuit_systems(matroid, settings, True))
    return prod(sum(1 for _ in factor) for factor in _factors(matroid, settings))
