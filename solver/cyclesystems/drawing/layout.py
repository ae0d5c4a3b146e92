"""Where the vertices of a connected simple graph go.

Several layouts compete, and the one that keeps vertices farthest from other edges, for its size,
wins. For a planar graph, only those without crossings take part.

The first layouts make distances on the page follow those in the graph, as in E. R. Gansner, Y.
Koren and S. North, "Graph drawing by stress majorization", Graph Drawing (2004). If none is clear
enough, a planar graph also gets layouts with each inner vertex at the mean of its neighbours, from
W. T. Tutte, "How to draw a graph", Proc. London Math. Soc. 13 (1963), and networkx's layout on a
grid. A graph that is not planar also gets a circle. Each layout is then tried again with its
vertices pushed away from the edges.
"""

from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations
from random import Random
from typing import cast

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from cyclesystems.clock import tick

Points = NDArray[np.complex128]
Edges = NDArray[np.intp]
OUTER_FACES = 4
STEPS = 150
STARTS = 3
SWAP_ROUNDS = 3
# A plane layout whose vertices all keep this far from other edges needs no rival.
AMPLE_GAP = 0.6
# The first layout with this share of the best score wins.
PLANAR_SHARE, NONPLANAR_SHARE = 0.8, 0.6


def offsets(points: Points, edges: Edges) -> tuple[Points, NDArray[np.float64]]:
    """For each vertex and edge, the vector from the edge's nearest point, and where that lies."""
    start = points[edges[:, 0]]
    span = points[edges[:, 1]] - start
    t = np.clip(((points[:, None] - start) / np.where(span, span, 1)).real, 0, 1)
    return points[:, None] - start - t * span, t


def gaps(points: Points, edges: Edges) -> NDArray[np.float64]:
    """The distance from each vertex to each edge; infinite for its own edges."""
    distances: NDArray[np.float64] = np.abs(offsets(points, edges)[0])
    distances[edges.T, np.arange(len(edges))] = np.inf
    return distances


def has_crossing(points: Points, edges: Edges) -> bool:
    start, end = points[edges[:, 0]], points[edges[:, 1]]
    normal = (end - start).conj()
    sides = ((start[:, None] - start) * normal).imag * ((end[:, None] - start) * normal).imag
    # At an end that two edges share, the sign is only that of a rounding error.
    are_apart = (edges[:, None, :, None] != edges[None, :, None, :]).all((2, 3))
    return bool(((sides < -1e-18) & (sides.T < -1e-18) & are_apart).any())


def _clarity(points: Points, edges: Edges) -> float:
    apart = np.abs(points[:, None] - points)
    if np.count_nonzero(apart < 1e-9) > len(points):
        return 0
    return float(gaps(points, edges).min() / apart.max())


def _times(matrix: NDArray[np.float64], vector: Points) -> Points:
    # The operator @ would use threads, which on a busy machine are far slower at these sizes.
    return np.asarray((matrix * vector).sum(1), complex)


def polygon(corners: int) -> Points:
    return np.exp(2j * np.pi * np.arange(corners) / corners)


def _by_distance(graph: "nx.Graph[int]", seed: int) -> Points:
    """Stress majorization: distances on the page follow those in the graph."""
    n, random = len(graph), Random(seed)
    distance = nx.floyd_warshall_numpy(graph, range(n)) + np.eye(n)
    weight = distance**-2.0 - np.eye(n)
    inverse = np.linalg.pinv(np.diag(weight.sum(1)) - weight, 1e-10)
    points = np.array([complex(random.random(), random.random()) for _ in range(n)])
    if seed == 0:
        # From a random start a grid often comes out twisted; from its principal axes it does not.
        squares = distance**2 - np.eye(n)
        squares -= squares.mean(0)
        axes = np.linalg.eigh(squares.mean(1, keepdims=True) - squares)[1]
        points = axes[:, -1] + 1j * axes[:, -2] + points / 100
    for _ in range(2 * STEPS):
        tick()
        apart = points[:, None] - points
        points = _times(inverse, (weight * distance * apart / (np.abs(apart) + 1e-12)).sum(1))
    return points


def _on_circle(graph: "nx.Graph[int]", edges: Edges) -> Points:
    """In an order that keeps the chords short."""
    points = polygon(len(graph))

    def length() -> float:
        return float(np.abs(points[edges[:, 0]] - points[edges[:, 1]]).sum())

    best = length()
    for _ in range(SWAP_ROUNDS):
        tick()
        for u, v in combinations(range(len(graph)), 2):
            points[[u, v]] = points[[v, u]]
            if (trial := length()) < best - 1e-9:
                best = trial
            else:
                points[[u, v]] = points[[v, u]]
    return points


def _barycentric(order: int, faces: list[list[int]], outer: list[int]) -> Points:
    """Tutte's layout, with helper vertices in the faces to make the graph 3-connected."""
    helped: nx.Graph[int] = nx.empty_graph(order)
    pinned = outer
    for face in faces:
        nx.add_cycle(helped, face)
        ring = face
        if len(set(face)) < len(face) or (face is not outer and len(face) > 3):
            ring = list(range(len(helped), len(helped) + len(face)))
            nx.add_cycle(helped, ring)
            helped.add_edges_from(zip(ring * 2, face + face[1:] + face[:1], strict=True))
        if face is outer:
            pinned = ring
        elif ring is not face:
            nx.add_star(helped, [len(helped), *ring])
    adjacent = nx.to_numpy_array(helped, range(len(helped)))
    equations = np.diag(adjacent.sum(1)) - adjacent
    equations[pinned] = np.eye(len(helped))[pinned]
    target = np.zeros(len(helped), complex)
    target[pinned] = polygon(len(pinned))
    return np.asarray(np.linalg.solve(equations, target)[:order], complex)


def _relaxed(points: Points, edges: Edges) -> Points:
    """Push vertices away from edges, in steps too short for one to pass through another."""
    first, second = (np.eye(len(points))[ends] for ends in edges.T)
    for step in range(STEPS):
        tick()
        offset, t = offsets(points, edges)
        gap = gaps(points, edges)
        span = points[edges[:, 1]] - points[edges[:, 0]]
        # The gradient of a soft minimum of the gaps, over the root mean square of the lengths.
        push = offset * gap**-6.0 / (gap**-4.0).sum()
        pull = span / (np.abs(span) ** 2).sum()
        force = push.sum(1) + _times(first.T, pull - (push * (1 - t)).sum(0))
        force -= _times(second.T, pull + (push * t).sum(0))
        room = np.minimum(gap.min(1), np.where(first + second, gap.min(0)[:, None], np.inf).min(0))
        size = np.abs(force)
        points = points + force / (size + 0.05 * size.max() + 1e-12) * room * (1 - step / STEPS) / 3
    return points


def _plane_layouts(embedding: "nx.PlanarEmbedding[int]") -> Iterator[Points]:
    seen: set[tuple[int, int]] = set()
    darts = sorted(embedding.edges)
    faces = [embedding.traverse_face(u, v, seen) for u, v in darts if (u, v) not in seen]
    for outer in sorted(faces, key=len, reverse=True)[:OUTER_FACES]:
        yield _barycentric(len(embedding), faces, outer)
    # Tutte's layout can crowd vertices exponentially; this one on a grid cannot.
    grid = nx.combinatorial_embedding_to_pos(embedding)
    yield np.array([complex(*grid[v]) for v in range(len(embedding))])


def levelled(points: Points, edges: Edges) -> Points:
    """Turned so that an edge is level and the frame is small, with a mean edge length of 1."""
    spans = points[edges[:, 1]] - points[edges[:, 0]]

    def cost(turned: Points) -> tuple[float, ...]:
        width, height = np.ptp(turned.real), np.ptp(turned.imag)
        return round(width + 1.2 * height, 2), round(turned.imag.max() - turned.imag.mean(), 2)

    turns = np.abs(spans) / spans / np.abs(spans).mean()
    choices: list[Points] = [points * turn * sign for turn in turns for sign in (1, -1)]
    return min(choices, key=cost)


@lru_cache(256)
def positions(order: int, pairs: tuple[tuple[int, int], ...]) -> tuple[complex, ...]:
    """A point for each of the vertices 0..order-1. The mean edge length is 1."""
    if order < 3:
        return (0j, 1 + 0j)[:order]
    graph: nx.Graph[int] = nx.empty_graph(order)
    graph.add_edges_from(pairs)
    edges = np.array(pairs)
    planar, embedding = nx.check_planarity(graph)
    layouts = [_by_distance(graph, seed) for seed in range(STARTS)]
    if planar:
        layouts = [points for points in layouts if not has_crossing(points, edges)]
    if not any(planar and gaps(points, edges).min() > AMPLE_GAP for points in layouts):
        if planar:
            layouts += _plane_layouts(cast("nx.PlanarEmbedding[int]", embedding))
        else:
            layouts.insert(0, _on_circle(graph, edges))
        layouts = [points for points in layouts if _clarity(points, edges) > 1e-6]
        layouts += [_relaxed(points, edges) for points in layouts]
    # The earlier layouts are the more regular, which is worth a little room.
    scores = [_clarity(points, edges) for points in layouts]
    enough = max(scores) * (PLANAR_SHARE if planar else NONPLANAR_SHARE)
    best = next(points for points, score in zip(layouts, scores, strict=True) if score >= enough)
    return tuple(map(complex, levelled(best, edges)))
