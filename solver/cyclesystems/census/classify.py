"""The paper's classes of graphs, matroid isomorphism classes, and contraction-minimality."""

from hashlib import sha256
from itertools import combinations
from typing import NamedTuple

from cyclesystems.bits import members, reach
from cyclesystems.clock import tick
from cyclesystems.engines.constructions import apexes, plane_dual
from cyclesystems.engines.problem import InputMinor
from cyclesystems.engines.structure.direct import as_graph
from cyclesystems.matroids.connectivity import is_three_connected
from cyclesystems.matroids.decomposition import decompose
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.representation import Representation
from cyclesystems.matroids.symmetry import family_form, symmetry
from cyclesystems.public.matroid import Matroid
from cyclesystems.public.solving import solve_or_raise


class Classes(NamedTuple):
    """The three classes of graphs are None for a matroid that is not given as a graph."""

    fundamental: bool
    planar: bool | None
    coned: bool | None
    k33_free: bool | None
    matroid_class: str


def has_system(matroid: Matroid, engine: str, fundamental: bool = False) -> bool:
    return solve_or_raise(matroid, engine=engine, fundamental=fundamental).status == "exists"


def is_minimal(rep: Representation, engine: str = "auto") -> bool:
    """For a matroid without a system: has the contraction of each non-loop one?"""
    proper = [e for e in range(rep.size) if rep.greedy([e])]
    return all(has_system(Matroid(_contracted(rep, e)), engine) for e in proper)


def _contracted(rep: Representation, e: int) -> Representation:
    """A graph is made simple again, which changes no answer (Lemma 4) and is quicker to decide."""
    minor = rep.minor([e], rep.complement([e]))
    if not isinstance(minor, Graphic):
        return minor
    return Graphic(minor.order, sorted({(min(u, v), max(u, v)) for u, v in minor.ends if u != v}))


def classify(matroid: Matroid, exists: bool, engine: str = "auto") -> Classes:
    rep = matroid.on_indices
    fundamental = exists and has_system(matroid, engine, fundamental=True)
    pieces = [rep.minor([], component) for component in rep.components()]
    forms = sorted(repr(_form(piece)) for piece in pieces)
    name = sha256(" ".join(forms).encode()).hexdigest()[:24]
    if not isinstance(rep, Graphic):
        return Classes(fundamental, None, None, None, name)
    planar = plane_dual(rep) is not None
    k33_free = planar or all(_is_k33_free(part.matroid) for p in pieces for part in decompose(p))
    return Classes(fundamental, planar, bool(apexes(rep)), k33_free, name)


def _is_k33_free(part: Representation) -> bool:
    """By Hall's theorem, a 3-connected graph with no K3,3 minor is planar or K5."""
    assert isinstance(part, Graphic)
    return part.order <= 5 or plane_dual(part) is not None


def _form(rep: Representation) -> object:
    """Equal for connected matroids exactly when they are isomorphic."""
    if not isinstance(rep, Graphic) and rep.is_surely_binary:
        rep = as_graph(InputMinor(rep, range(rep.size))).matroid
    if isinstance(rep, Graphic) and rep.is_simple:
        return _least_twist(rep.neighbours)
    return rep.size, family_form(list(rep.circuits()), rep.size)


def _least_twist(neighbours: list[int]) -> tuple[int, ...]:
    """By Whitney's theorem, 2-connected graphs with one matroid differ by twists at 2-cuts."""
    forms = [symmetry(neighbours).form]
    if is_three_connected(neighbours):
        return forms[0]
    seen = set(forms)
    for form in forms:
        for u, v in combinations(range(len(form)), 2):
            tick()
            cut = 1 << u | 1 << v
            rest = (1 << len(form)) - 1 ^ cut
            # Twisting the last side is the same as twisting all the others.
            while (side := reach(form, rest & -rest, rest)) != rest:
                rest ^= side
                twisted = list(form)
                moved = (form[u] ^ form[v]) & side
                for w in members(moved):
                    twisted[w] ^= cut
                twisted[u] ^= moved
                twisted[v] ^= moved
                if moved and (other := symmetry(twisted).form) not in seen:
                    seen.add(other)
                    forms.append(other)
    return min(forms)
