"""The circuits that can be rows: those without a cross (Lemma 3).

A cross is two disjoint paths, off the circuit, whose ends alternate around it. In general we list
all circuits, and look among them for two that make a cross on a third. In a 3-connected matroid,
only polynomially many circuits need that test (Lemma 6): `peripheral.py` finds them in a graph, and
`pinned.py` in a matrix. Each cross is kept for the certificate. The lemmas are in
docs/mathematics/rows.md.
"""

from typing import NamedTuple

from cyclesystems import limits
from cyclesystems.bits import mask_of, members
from cyclesystems.checker.circuits import circuits_of
from cyclesystems.clock import report, tick
from cyclesystems.engines.sat import pinned
from cyclesystems.engines.sat.peripheral import find_cross, pinned_cycles, triangles
from cyclesystems.matroids.connectivity import is_three_connected
from cyclesystems.matroids.decomposition import decompose
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.representation import Binary, Representation

# Up to this corank, listing all circuits is as quick, and a certificate then takes less on trust.
LISTED_CORANK = 7


class Cross(NamedTuple):
    """A circuit, and two more that make it the 4-circuit of a subdivided M(K4)."""

    circuit: int
    first: int
    second: int


class Candidates(NamedTuple):
    circuits: list[int]
    crosses: list[Cross]
    """Why each circuit that was looked at and left out cannot be a row."""
    pins: list[list[int]] | None = None
    """For a matrix whose circuits were not all looked at, the cocircuits that stood in."""
    chordless: bool = False
    """Whether the circuits that were not looked at are those with a chord (Lemma 3(b))."""


def all_circuits(matroid: Representation) -> list[int]:
    """Shortest first."""
    circuits = []
    for circuit in matroid.circuits():
        circuits.append(circuit)
        if len(circuits) % 4096 == 0:
            limits.give_up_past(
                len(circuits) * (1 + matroid.size // 256), limits.CIRCUITS, "circuits"
            )
            report(f"listing circuits: {len(circuits):,}")
    circuits.sort(key=int.bit_count)
    return circuits


def find_candidates(matroid: Representation) -> Candidates:
    """Circuits of a connected binary matroid, among them every row of every system."""
    if isinstance(matroid, Graphic):
        return _of_graph(matroid) if is_three_connected_graph(matroid) else cross_free(matroid)
    if matroid.corank > LISTED_CORANK and matroid.rank > 2 and len(decompose(matroid)) == 1:
        return of_matrix(matroid.shadow)
    return cross_free(matroid)


def for_short_proof(matroid: Representation) -> Candidates:
    """The same for a small matroid, by Lemma 3 alone."""
    if matroid.corank <= LISTED_CORANK:
        return cross_free(matroid)
    chordless = sorted(circuits_of(matroid.shadow, chordless=True), key=int.bit_count)
    return _without_crosses(matroid.shadow, chordless)._replace(chordless=True)


def of_matrix(matroid: Binary) -> Candidates:
    """For a 3-connected matroid. If it is not regular, it has no rows to miss (Lemma 2)."""
    cocircuits = pinned.pins(matroid)
    looked_at = pinned.pinned_circuits(matroid, cocircuits)
    return _without_crosses(matroid, looked_at)._replace(pins=cocircuits)


def _without_crosses(matroid: Binary, looked_at: list[int]) -> Candidates:
    found = Candidates([], [])
    for circuit in looked_at:
        tick()
        if cross := pinned.find_cross(matroid, circuit):
            found.crosses.append(Cross(circuit, *cross))
        else:
            found.circuits.append(circuit)
    return found


def _of_graph(matroid: Graphic) -> Candidates:
    def circuit(cycle: list[int]) -> int:
        return mask_of(matroid.edges_around(cycle))

    neighbours = matroid.neighbours
    found = Candidates([], [])
    for triangle in triangles(neighbours):
        found.circuits.append(circuit(triangle))
        limits.give_up_past(len(found.circuits) * matroid.size, limits.DENSE_BITS, "bits")
    for cycle in pinned_cycles(neighbours):
        if cross := find_cross(neighbours, cycle):
            found.crosses.append(Cross(circuit(cycle), *map(circuit, cross)))
        else:
            found.circuits.append(circuit(cycle))
    return Candidates(list(dict.fromkeys(found.circuits)), found.crosses)


def is_three_connected_graph(matroid: Representation) -> bool:
    return (
        isinstance(matroid, Graphic)
        and matroid.is_simple
        and is_three_connected(matroid.neighbours)
    )


def cross_free(matroid: Representation) -> Candidates:
    """Exactly the cross-free circuits of a binary matroid, by listing all circuits."""
    circuits = all_circuits(matroid)
    known = set(circuits)
    found = Candidates([], [])
    for i, circuit in enumerate(circuits):
        if i % 256 == 0:
            report(f"looking for crosses: circuit {i:,} of {len(circuits):,}")
        if cross := _cross(matroid, circuit, circuits, known):
            found.crosses.append(cross)
        else:
            found.circuits.append(circuit)
    return found


def _cross(matroid: Representation, row: int, circuits: list[int], known: set[int]) -> Cross | None:
    if row.bit_count() < 4:
        return None
    # Each other circuit of a theta on the row is an arc of the row and a path off it.
    paths: dict[int, list[int]] = {}
    for circuit in circuits:
        arc = circuit & row
        if arc.bit_count() < 2 or (row ^ arc).bit_count() < 2 or circuit ^ row not in known:
            continue
        tick()
        if circuit ^ row in paths.get(row ^ arc, ()):
            continue
        for other_arc, others in paths.items():
            if arc & other_arc and arc & ~other_arc and other_arc & ~arc and arc | other_arc != row:
                for other in others:
                    if not circuit & other & ~row:
                        union = members(row | circuit | other)
                        if len(union) - matroid.rank_of(union) == 3:
                            return Cross(row, other, circuit)
        paths.setdefault(arc, []).append(circuit)
    return None
