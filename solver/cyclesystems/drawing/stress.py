"""Points for the vertices of a large connected graph, whose edges have wanted lengths.

This is the stress majorization of `layout`, with each point moved by itself, in single precision,
so that 1,000 vertices take under a second. The time is cubic, and the memory quadratic.
"""

from collections.abc import Mapping
from random import Random

import numpy as np
from numpy.typing import NDArray

from cyclesystems.clock import tick

Points = NDArray[np.complex128]
Square = NDArray[np.float32]
MOST_STEPS, FEWEST_STEPS = 200, 30
PAIRS_IN_ALL_STEPS = 60_000_000
GOLDEN_ANGLE = 2.399963


def _distances(order: int, lengths: Mapping[tuple[int, int], float]) -> Square:
    distance = np.full((order, order), np.inf, np.float32)
    for (u, v), length in lengths.items():
        distance[u, v] = distance[v, u] = length
    np.fill_diagonal(distance, 0)
    # Taking the vertices of small degree first keeps most of the early rounds short.
    for k in np.argsort(np.isfinite(distance).sum(1), kind="stable"):
        tick()
        near = np.flatnonzero(np.isfinite(distance[k]))
        if 3 * len(near) < order:
            distance[near] = np.minimum(distance[near], distance[near, k, None] + distance[k])
        else:
            np.minimum(distance, distance[:, k, None] + distance[k], out=distance)
    return distance


def _principal_axes(distance: Square) -> Points:
    """A start that has the right overall shape. Chance parts the vertices that look alike."""
    squares = distance.astype(float) ** 2
    squares -= squares.mean(0)
    products = (squares.mean(1, keepdims=True) - squares) / 2
    random = Random(0)
    noise = np.array([[random.random() - 0.5 for _ in distance] for _ in range(2)])
    axes: list[NDArray[np.float64]] = []
    for axis in noise:
        for _ in range(20):
            axis = np.einsum("ij,j", products, axis)
            for other in axes:
                axis -= other * (other * axis).sum() / ((other * other).sum() + 1e-12)
            axis /= max((axis * axis).sum() ** 0.5, 1e-12)
        axes.append(axis * abs(np.einsum("i,ij,j", axis, products, axis)) ** 0.5)
    return np.asarray(axes[0] + 1j * axes[1] + (noise[0] + 1j * noise[1]) / 10, complex)


def by_stress(order: int, lengths: Mapping[tuple[int, int], float]) -> Points:
    """Distances on the page follow those along the edges."""
    if order == 1:
        return np.zeros(1, complex)
    distance = _distances(order, lengths)
    start = _principal_axes(distance)
    np.fill_diagonal(distance, np.inf)
    inverse = 1 / distance
    weight = inverse * inverse
    # All points move at once, so a full step could swing to and fro.
    pace = 0.9 / weight.sum(1)
    x, y = start.real.astype(np.float32), start.imag.astype(np.float32)
    for _ in range(min(MOST_STEPS, max(FEWEST_STEPS, PAIRS_IN_ALL_STEPS // order**2))):
        tick()
        dx, dy = x[:, None] - x, y[:, None] - y
        push = inverse / np.sqrt(dx * dx + dy * dy + 1e-9) - weight
        x += pace * np.einsum("ij,ij->i", push, dx)
        y += pace * np.einsum("ij,ij->i", push, dy)
    return np.asarray(x + 1j * y, complex)


def kept_apart(points: Points, least: float) -> Points:
    """Each point in turn goes to the first place on a spiral that is this far from the earlier."""
    placed = points.copy()
    for i in range(1, len(points)):
        tick()
        turn = 0
        while np.abs(placed[:i] - placed[i]).min() < least:
            turn += 1
            placed[i] = points[i] + 0.3 * least * turn**0.5 * np.exp(1j * GOLDEN_ANGLE * turn)
    return placed
