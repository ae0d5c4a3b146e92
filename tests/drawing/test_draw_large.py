"""The one picture of a large system, checked against the rows that it is to show."""

import xml.etree.ElementTree as ET
from collections import Counter
from itertools import combinations
from random import Random

import networkx as nx
import numpy as np
import pytest

import cyclesystems as cs
from cyclesystems.bench.generators import generate
from cyclesystems.bench.planted_matroids import planted
from cyclesystems.drawing import marks
from cyclesystems.drawing.exploded.cards import Dealer
from cyclesystems.drawing.exploded.traces import Rows, sides
from cyclesystems.drawing.layout import gaps, has_crossing
from cyclesystems.drawing.pieces import pieces_of
from cyclesystems.drawing.piecewise import positions
from cyclesystems.drawing.scene import Box, Stroke, Text
from cyclesystems.drawing.spacing import Spacing
from cyclesystems.matroids.graphic import Graphic


def cards_of(system):
    graph = system.matroid.on_indices
    spacing = Spacing(list(map(str, range(graph.order))))
    cards = Dealer(pieces_of(graph), Rows(graph, system.indices), spacing).roots()
    for card in cards:
        cards += card.children
    return cards


def rows_of(system):
    ends = system.matroid.on_indices.ends
    return {frozenset(tuple(sorted(ends[e])) for e in row) for row in system.indices}


def read_off(cards, edges):
    """The rows, as the legend tells a reader to find them."""
    cycles = {face for card in cards for face in card.faces}
    for card in cards:
        if card.apex is not None:
            cycles |= {
                tuple(sorted((card.apex, *e))) for e in card.patch.pairs if card.apex not in e
            }
    rows = {frozenset(sides(cycle)) for cycle in cycles - {card.hole for card in cards}}
    for added in {e for card in cards for e in card.patch.pairs} - edges:
        first, *others = through = [row for row in rows if added in row] or [None]
        rows = rows.difference(through) | {first ^ row for row in others}
    return rows


def names_at(scene):
    return {shape.at: shape.text for shape in scene.shapes if isinstance(shape, Text)}


def drawn_edges(scene, pen):
    name = names_at(scene)
    strokes = (s for s in scene.shapes if isinstance(s, Stroke) and s == Stroke(s.points, *pen))
    return {frozenset(map(name.get, s.points)) for s in strokes if s.points[0] in name}


@pytest.mark.parametrize("kind", ["planted", "planar", "stacked", "cone-with-quadrilaterals"])
def test_the_cards_give_back_the_rows(kind):
    for seed in range(6):
        edges = generate(kind, 25, seed)
        for system in cs.systems(edges, sample=2, seed=seed):
            rows = rows_of(system)
            assert read_off(cards_of(system), set().union(*rows)) == rows


def test_rows_from_beyond_a_2_cut_may_cross_a_card_by_other_routes():
    paths = [(end, middle) for end in (1, 2) for middle in (5, 6, 7)]
    wheel, cone = [*nx.wheel_graph(5).edges, *paths], [*combinations(range(5), 2), *paths]
    crossed = 0
    for edges in wheel, cone:
        for system in cs.systems(edges, sample=40, seed=0):
            for card in cards_of(system):
                assert (card.apex is None) != (card.outer is None)
                assert card.hole not in card.patch.traces or len(card.patch.cells) == 1
                crossed += card.is_crossed
    assert crossed


@pytest.mark.parametrize(
    "graph",
    [
        generate("planar", 70, 0),
        generate("ladder", 40, 0),
        generate("planted", 60, 1),
        nx.cartesian_product(nx.cycle_graph(5), nx.path_graph(12)),
    ],
)
@pytest.mark.slow
def test_a_plane_card_has_no_crossing_and_room_for_its_labels(graph):
    for card in cards_of(cs.solve(graph).system):
        if card.outer:
            number = {v: i for i, v in enumerate(card.points)}
            points = np.array(list(card.points.values()))
            edges = np.array([(number[u], number[v]) for u, v in card.patch.pairs])
            assert card.is_labelled and gaps(points, edges).min() > 8
            assert not has_crossing(points, edges)


def test_the_given_apex_and_hole_are_shown():
    for apex in 0, 7:
        rows = [[(apex, u), (apex, v), (u, v)] for u, v in combinations({*range(13)} - {apex}, 2)]
        scene = cs.draw(cs.CycleSystem(nx.complete_graph(13), rows))._scene
        dark = [s.at for s in scene.shapes if isinstance(s, Box) and s.fill == marks.APEX.fill]
        assert {names_at(scene).get(at) for at in dark} - {None} == {str(apex)}
    (card,) = cards_of(cs.plane_faces(nx.grid_2d_graph(9, 9)))
    assert (len(card.hole), len(card.faces)) == (32, 64)


def test_just_the_exposed_edges_are_thick():
    edges = generate("planted", 60, 0)
    system = cs.solve(edges).system
    scene = cs.draw(system)._scene
    times = Counter(frozenset(map(str, edge)) for row in system for edge in row)
    assert drawn_edges(scene, marks.EXPOSED) == {edge for edge in times if times[edge] == 1}
    thin = drawn_edges(scene, marks.SHARED) | drawn_edges(scene, marks.SPOKE)
    assert thin == {edge for edge in times if times[edge] > 1}


def test_a_row_is_shown_in_the_block_that_it_belongs_to():
    first, second = [(0, 1), (1, 2), (0, 2)], [(2, 3), (3, 4), (2, 4)]
    matroid = cs.Matroid.from_edges([*first, *second, (4, 5), (5, 5)])
    system = cs.CycleSystem(matroid, [first + second, second, [(5, 5), *first]])
    assert [card.patch.traces for card in cards_of(system)] == [{(0, 1, 2)}, {(2, 3, 4)}]
    words = " ".join(names_at(cs.draw(system, kind="overview")._scene).values())
    assert "other blocks: 2" in words and "1 loop and 1 bridge" in words


def test_a_matroid_without_a_graph_shows_its_incidences():
    system = cs.solve(cs.Matroid.from_matrix(planted(120, Random(0)), field=2)).system
    scene = cs.draw(system)._scene
    expected = {frozenset([f"C{i}", str(e)]) for i, row in enumerate(system, 1) for e in row}
    assert drawn_edges(scene, marks.EXPOSED) | drawn_edges(scene, marks.SHARED) == expected


def test_the_dual_of_a_graph_shows_its_hole():
    graph = nx.Graph(generate("cubic", 70, 0))
    stars = [list(graph.edges(v)) for v in graph if v != 5]
    scene = cs.draw(cs.CycleSystem(cs.Matroid.from_graph(graph).dual(), stars))._scene
    assert drawn_edges(scene, marks.EXPOSED) == {frozenset(["5", str(v)]) for v in graph[5]}


def test_labels_stay_text_and_the_bytes_repeat():
    name = {0: "<b>&", 1: r"$\frac{$"}
    edges = [(name.get(u, u), name.get(v, v)) for u, v in generate("planted", 30, 0)]
    picture = cs.draw(edges)
    assert {*name.values()} <= {text.text for text in ET.fromstring(picture.svg()).iter()}
    assert r"\frac" not in picture.tikz() and "-- cycle;" in picture.tikz()
    assert picture.png()[1:4] == b"PNG"
    assert picture.svg() == cs.draw(edges).svg()


def test_positions_are_apart_in_any_multigraph():
    random = Random(0)
    for order in 0, 1, 2, 5, 30, 120:
        ends = [(random.randrange(order), random.randrange(order)) for _ in range(3 * order // 2)]
        points = positions(Graphic(order, ends))
        assert len(points) == order and points == positions(Graphic(order, ends))
        assert all(abs(a - b) > 0.999 for a, b in combinations(points, 2))
        assert all(point.real >= 0 <= point.imag for point in points)


def test_a_piece_meets_the_earlier_ones_only_in_its_cut():
    for kind in "planted", "k33-minor-free", "ladder":
        graph = Graphic.on_edges([*generate(kind, 40, 0), (0, "a"), ("a", "b"), ("c", "d")])
        pieces, seen = pieces_of(graph), set()
        for vertices, parent, cut in pieces:
            assert vertices & seen == cut and (parent < 0 or cut <= pieces[parent].vertices)
            seen |= vertices
        assert all(any(piece.vertices >= {*ends} for piece in pieces) for ends in graph.ends)
