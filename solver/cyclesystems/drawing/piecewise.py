"""One position for each vertex of a graph, with the vertices of each piece kept together.

    positions(graph: Graphic) -> list[complex]

The graph may be any multigraph, connected or not. Vertex v is at x + yj, with x, y >= 0. No two
vertices are nearer than 1, so multiply by the room that a vertex needs. The same graph always gives
the same points. A component of 1,000 vertices takes under a second, and the time grows as the cube.

A vertex's *home* is the first of the `pieces` that holds it. An edge wants to be longer the more
pieces lie between the homes of its ends, and the more neighbours its ends have that they do not
share. So the tree of pieces unfolds, and an apex does not draw all of its neighbours into a knot.
"""

from math import sqrt

import networkx as nx
import numpy as np

from cyclesystems.drawing.pieces import pair, pieces_of
from cyclesystems.drawing.stress import Points, by_stress, kept_apart
from cyclesystems.matroids.graphic import Graphic

BETWEEN_COMPONENTS = 2


def positions(graph: Graphic) -> list[complex]:
    simple: nx.Graph[int] = nx.empty_graph(graph.order)
    simple.add_edges_from((u, v) for u, v in graph.ends if u != v)
    depth = _depths(graph)
    components = sorted(map(sorted, nx.connected_components(simple)), key=len, reverse=True)
    layouts = [_connected(simple, vertices, depth) for vertices in components]
    points = [0j] * graph.order
    for vertices, layout in zip(components, _in_rows(layouts), strict=True):
        for v, point in zip(vertices, layout, strict=True):
            points[v] = complex(point)
    return points


def _depths(graph: Graphic) -> dict[int, int]:
    """How many pieces lie above each vertex's home."""
    of_piece: list[int] = []
    of_vertex: dict[int, int] = {}
    for piece in pieces_of(graph):
        of_piece.append(of_piece[piece.parent] + 1 if piece.parent >= 0 else 0)
        of_vertex |= dict.fromkeys(piece.vertices - piece.cut, of_piece[-1])
    return of_vertex


def _connected(simple: "nx.Graph[int]", vertices: list[int], depth: dict[int, int]) -> Points:
    number = {v: i for i, v in enumerate(vertices)}
    around = {v: {v, *simple[v]} for v in vertices}
    lengths = {}
    for u, v in simple.edges(vertices):
        unshared = len(around[u]) + len(around[v]) - 2 * len(around[u] & around[v])
        lengths[pair(number[u], number[v])] = sqrt(2 + unshared) + abs(depth[u] - depth[v]) / 2
    return kept_apart(by_stress(len(vertices), lengths), 1)


def _in_rows(layouts: list[Points]) -> list[Points]:
    sizes = [
        complex(np.ptp(points.real), np.ptp(points.imag)) + (1 + 1j) * BETWEEN_COMPONENTS
        for points in layouts
    ]
    widest = 1.3 * sqrt(sum(size.real * size.imag for size in sizes))
    placed = []
    x = y = bottom = 0.0
    for points, size in zip(layouts, sizes, strict=True):
        if x and x + size.real > widest:
            x, y = 0, bottom
        placed.append(points - complex(points.real.min(), points.imag.min()) + complex(x, y))
        x, bottom = x + size.real, max(bottom, y + size.imag)
    return placed
