"""The data of `decompose` describe the input, and nothing else."""

from collections import Counter
from itertools import combinations
from random import Random

import networkx as nx
import pytest

import cyclesystems as cs
import samples
from brute import Brute, subsets


def vectors_of(matroid, found):
    """Every element, added or not, as a 0/1 column: an edge by its ends, or by the first basis."""
    if all(part["vertices"] is not None for part in found["parts"]):
        own = {e: {e[0]} ^ {e[1]} for e in matroid.elements}
        added = [set(entry["ends"]) for entry in found["added"]]
    else:
        basis = []
        for e in matroid.elements:
            basis += [e] * matroid.is_independent([*basis, e])
        own = {
            e: {e}
            if e in basis
            else {b for b in basis if matroid.is_independent({*basis, e} - {b})}
            for e in matroid.elements
        }
        added = [set(entry["sum_of"]) for entry in found["added"]]
    places = list(set().union(*own.values()))

    def columns(entry):
        sets = [own[e] for e in entry["elements"]] + [added[i] for i in entry["added"]]
        return [[int(place in chosen) for place in places] for chosen in sets]

    return columns


def check(matroid):
    found = cs.decompose(matroid)
    parts, pieces = found["parts"], found["pieces"]
    columns = vectors_of(matroid, found)

    def local(entry):
        return Brute.of_columns(columns(entry), 2)

    def rank(entry):
        return local(entry).size - local(entry).corank

    two_cuts = [cut for cut in found["cuts"] if cut["kind"] == "2-cut"]
    assert Counter(e for part in parts for e in part["elements"]) == Counter(matroid.elements)
    assert sum(map(rank, parts)) - len(two_cuts) == matroid.rank()
    assert len(parts) - len(two_cuts) == len(matroid.components())
    assert len({part["component"] for part in parts}) == len(matroid.components())
    for cut in two_cuts:
        first, second = (parts[i] for i in cut["sides"])
        assert set(first["added"]) & set(second["added"]) == set(cut["added"]) != set()
        assert first["kind"] == "3-connected" or first["kind"] != second["kind"]
    for part in parts:
        brute = local(part)
        circuits = {
            "loop": [{0}],
            "coloop": [],
            "series": [brute.ground],
            "parallel": list(map(set, combinations(brute.ground, 2))),
        }
        if part["kind"] in circuits:
            assert brute.circuits() == circuits[part["kind"]]
            assert not part["pieces"]
            continue
        for side in subsets(brute.ground, 2) if brute.size <= 9 else ():
            rest = brute.ground.difference(side)
            assert len(rest) < 2 or brute.rank(side) + brute.rank(rest) > rank(part) + 1
        inside = [pieces[i] for i in part["pieces"]]
        assert sum(rank(piece) - 2 for piece in inside) == rank(part) - 2
        assert {e for piece in inside for e in piece["elements"]} == set(part["elements"])
    for cut in found["cuts"]:
        if cut["kind"] == "3-cut":
            assert local(cut).circuits() == [{0, 1, 2}]
            for piece in (pieces[i] for i in cut["sides"]):
                assert all(set(cut[key]) <= set(piece[key]) for key in ("elements", "added"))
    for piece in pieces:
        alone = cs.Matroid.from_matrix(zip(*columns(piece), strict=True), 2)
        methods = {
            "planar": {"cone", "planar"},
            "cographic": {"cone", "planar", "cographic"},
            "cone": {"cone"},
            "neither": {"structure"},
        }
        assert cs.solve(alone).method in methods[piece["kind"]]
    return found


@pytest.mark.parametrize("seed", range(25))
def test_graphs_and_their_matrices(seed):
    for edges in samples.small_sum(seed), samples.hard_graph(seed, 12):
        graph = cs.Matroid.from_edges(edges)
        kinds = [
            Counter(part["kind"] for part in check(matroid)["parts"])
            for matroid in (graph, samples.as_matrix(graph, seed, field=(2, 3, 0)[seed % 3]))
        ]
        assert kinds[0] == kinds[1]


def test_every_kind_of_input():
    for seed in range(150):
        matroid, brute = samples.any_kind(seed)
        if brute.is_binary():
            check(matroid)
        else:
            with pytest.raises(cs.InputError, match=r"U\(2,4\)"):
                cs.decompose(matroid)


def test_a_matroid_that_only_looks_binary_is_refused():
    # Over the rationals, these columns of the Fano plane pass Camion's test.
    columns = [[n >> i & 1 for n in range(1, 8)] for i in range(3)]
    assert cs.decompose(cs.Matroid.from_matrix(columns, 2))["pieces"][0]["kind"] == "neither"
    with pytest.raises(cs.InputError, match=r"U\(2,4\)"):
        cs.decompose(cs.Matroid.from_matrix(columns, 0))


def test_the_parts_do_not_depend_on_the_order_of_the_edges():
    edges = list(nx.ladder_graph(6).edges)
    shapes = {
        frozenset(
            (part["kind"], frozenset(part["vertices"]))
            for part in cs.decompose(cs.Matroid.from_edges(Random(seed).sample(edges, 16)))["parts"]
        )
        for seed in range(10)
    }
    assert [len(shape) for shape in shapes] == [9]


def test_the_command_gives_labels(run, write):
    path = write("g.csv", "a,b\nb,c\nc,a\nc,d\nd,a\n")
    record = run("decompose", path, "--json").record
    assert record["added"] == [{"ends": ["a", "c"], "sum_of": None}] * 2
    (bond,) = (part for part in record["parts"] if part["kind"] == "parallel")
    assert (bond["elements"], bond["added"]) == ([["c", "a"]], [0, 1])
    assert "parallel, on the vertices {a, c}" in run("decompose", path).out
    assert "cographic, on {" in run("decompose", "K3,3*").out
    assert run("decompose", "U2,4", "--json").record["status"] == "non-binary"
