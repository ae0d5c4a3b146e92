"""A drawing without crossings that has the given faces, with the hole outside.

A point in each face of four or more sides cuts the faces into triangles. Then the drawing is right
so long as no triangle turns over, and it is clear if no triangle is thin.

The layout by stress comes first, as it leaves a grid a grid. If it is wrong or crowded, the hole is
pinned to a regular polygon and each other point goes to a weighted mean of its neighbours, which
turns no triangle over (Tutte's theorem; see `layout`). Giving large triangles more weight evens out
their areas. Last, Newton's method lessens the *strain*, the sum of height**-3 over the triangles.
"""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from cyclesystems.clock import tick
from cyclesystems.drawing.exploded.traces import Cycle, as_cycle, sides
from cyclesystems.drawing.layout import gaps, has_crossing, levelled, polygon
from cyclesystems.drawing.stress import Points, by_stress

Triangles = NDArray[np.intp]
REWEIGHTINGS = 6
POWER, MOST_STEPS = 3, 80
WORK = 6 * 10**9
"""A step costs the cube of the number of points, so a very large piece gets few."""
# A layout by stress needs no rival if all vertices keep this far from edges of length about 1.
AMPLE_GAP = 0.45


def plane_points(faces: list[Cycle], hole: Cycle) -> dict[int, complex]:
    # Numbering the hole first makes pieces of one shape equal, so that they are laid out once.
    vertices = [*hole, *sorted({v for face in faces for v in face}.difference(hole))]
    number = {v: i for i, v in enumerate(vertices)}
    renamed = tuple(sorted(as_cycle([number[v] for v in face]) for face in faces))
    return dict(zip(vertices, _laid_out(len(vertices), len(hole), renamed), strict=True))


@lru_cache(1024)
def _laid_out(order: int, rim: int, faces: tuple[Cycle, ...]) -> tuple[complex, ...]:
    pairs = sorted({ends for face in faces for ends in sides(face)})
    edges, triangles = np.array(pairs), _triangles(order, faces)
    outline = np.array(sides(tuple(range(rim))))
    layouts = []
    if rim > 3 and len(faces) > 1:
        points = by_stress(order, dict.fromkeys(pairs, 1))
        centres = [points[list(face)].mean() for face in faces if len(face) > 3]
        areas = _areas(np.append(points, centres), triangles)
        if areas.min() * areas.max() > 0 and not has_crossing(points, outline):
            layouts.append(points)
    if not layouts or gaps(layouts[0], edges).min() < AMPLE_GAP:
        layouts.append(_relieved(_evened(triangles, rim), triangles, rim)[:order])
    best = max(layouts, key=lambda points: gaps(points, edges).min() / points.std())
    return tuple(map(complex, levelled(best, outline)))


def _triangles(order: int, faces: tuple[Cycle, ...]) -> Triangles:
    """All turning the same way as the hole 0, 1, 2, ... The points in the faces come last."""
    at: dict[tuple[int, int], list[int]] = {}
    for i, face in enumerate(faces):
        for j, v in enumerate(face):
            at.setdefault((face[j - 1], v), []).append(i)
            at.setdefault((v, face[j - 1]), []).append(i)
    turned: dict[int, Cycle] = {}
    darts = [(0, 1)]
    for u, v in darts:
        for i in at[u, v]:
            if i not in turned:
                face = faces[i]
                turned[i] = face = face if face[face.index(v) - 1] == u else face[::-1]
                darts += [(w, face[j - 1]) for j, w in enumerate(face)]
    triangles = []
    for _, face in sorted(turned.items()):
        if len(face) == 3:
            triangles.append(face)
        else:
            triangles += [(face[j - 1], v, order) for j, v in enumerate(face)]
            order += 1
    return np.array(triangles)


def _areas(points: Points, triangles: Triangles) -> NDArray[np.float64]:
    """Twice the signed areas."""
    a, b, c = points[triangles].T
    return np.asarray(((b - a).conj() * (c - a)).imag, float)


def _opposite_sides(points: Points, triangles: Triangles) -> Points:
    return points[triangles[:, [2, 0, 1]]] - points[triangles[:, [1, 2, 0]]]


def _least_heights(points: Points, triangles: Triangles) -> NDArray[np.float64]:
    longest = np.abs(_opposite_sides(points, triangles)).max(1)
    return np.asarray(_areas(points, triangles) / (longest + 1e-300), float)


def _depths(triangles: Triangles, rim: int) -> Triangles:
    """How many steps each point is from the hole."""
    depth = np.where(np.arange(triangles.max() + 1) < rim, 0, len(triangles))
    while (depth[triangles].max(1) > (nearest := depth[triangles].min(1)) + 1).any():
        np.minimum.at(depth, triangles.ravel(), nearest.repeat(3) + 1)
    return np.asarray(depth, np.intp)


def _evened(triangles: Triangles, rim: int) -> Points:
    order = int(triangles.max()) + 1
    corners = polygon(rim)
    weight = np.ones(len(triangles))
    depth = _depths(triangles, rim)
    # Without a stronger pull outwards, nested rings would shrink faster than floats can follow.
    outwards = 1 + (depth[:, None] > depth) * (depth.max() - depth[:, None])
    layouts = []
    for _ in range(REWEIGHTINGS if order > rim + 1 else 1):
        tick()
        pull = np.zeros((order, order))
        for turn in [1, 2, 0], [2, 0, 1]:
            np.add.at(pull, (triangles, triangles[:, turn]), weight[:, None])
        pull = (pull * outwards)[rim:]
        pull /= pull.sum(1, keepdims=True)
        held = (pull[:, :rim] * corners).sum(1)
        x, y = np.linalg.solve(np.eye(order - rim) - pull[:, rim:], np.c_[held.real, held.imag]).T
        layouts.append(np.append(corners, x + 1j * y))
        areas = _areas(layouts[-1], triangles)
        weight *= np.clip(areas / areas.mean(), 0.05, 20) ** 0.4
    return max(layouts, key=lambda points: _least_heights(points, triangles).min())


def _strain(points: Points, triangles: Triangles) -> float:
    """It grows without bound as a triangle gets thin."""
    areas = _areas(points, triangles)[:, None]
    if areas.min() <= 1e-30:
        return np.inf
    return float(((np.abs(_opposite_sides(points, triangles)) / areas) ** POWER).sum())


def _newton_step(points: Points, triangles: Triangles, rim: int) -> Points:
    """The Gauss-Newton step for the strain, as a function of the heights' logarithms."""
    side, area = _opposite_sides(points, triangles), _areas(points, triangles)[:, None]
    strain = (np.abs(side) / area) ** POWER
    # At [t, k, c] is the gradient in corner c of the logarithm of the height over side k.
    ends = np.array([[0, 1, -1], [-1, 0, 1], [1, -1, 0]])
    slope = (1j * side / area)[:, None, :] + ends / side.conj()[:, :, None]
    slopes = np.concatenate([slope.real, slope.imag], axis=2)
    unknowns = np.c_[2 * triangles, 2 * triangles + 1]
    force, stiffness = np.zeros(2 * len(points)), np.zeros((2 * len(points),) * 2)
    np.add.at(force, unknowns, np.einsum("tk,tki->ti", strain, slopes))
    blocks = POWER * np.einsum("tk,tki,tkj->tij", strain, slopes, slopes)
    np.add.at(stiffness, (unknowns[:, :, None], unknowns[:, None, :]), blocks)
    free = stiffness[2 * rim :, 2 * rim :]
    free[np.diag_indices_from(free)] *= 1 + 1e-6
    step = np.linalg.solve(free, force[2 * rim :])
    return np.append(np.zeros(rim), step[::2] + 1j * step[1::2])


def _relieved(points: Points, triangles: Triangles, rim: int) -> Points:
    strain = _strain(points, triangles)
    if len(points) == rim or strain == np.inf:
        return points
    for _ in range(min(MOST_STEPS, WORK // (len(points) - rim) ** 3)):
        tick()
        step = _newton_step(points, triangles, rim)
        trials = [points + step * 2.0**k for k in range(2, -9, -1)]
        strains = [_strain(trial, triangles) for trial in trials]
        if min(strains) > strain * (1 - 1e-3):
            break
        strain = min(strains)
        points = trials[strains.index(strain)]
    return points
