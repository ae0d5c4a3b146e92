"""What researchers hold in Python is taken as the matroid that it is, or refused."""

import gzip
import io
import json
import random
import subprocess
import sys
from itertools import combinations, count

import flint
import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import rustworkx
import scipy.sparse
import sympy
from sympy.polys.agca.extensions import FiniteExtension
from sympy.polys.matrices import DomainMatrix

import cyclesystems as cs
from other_numbers import takes_numbers

K4 = list(combinations(range(4), 2))
ROWS = [[1, 1, 0], [0, 1, 1], [1, 0, 1]]
LINE = [[1, 0, 1, 1], [0, 1, 1, 2]]


def taken(thing):
    return cs.solve(thing).matroid


def circuits(matroid):
    """By position, so that labels do not matter."""
    return {frozenset(map(matroid.elements.index, circuit)) for circuit in matroid.circuits()}


def in_rustworkx(edges, kind=rustworkx.PyGraph):
    graph = kind()
    graph.extend_from_edge_list(edges)
    return graph


def table(edges, *names):
    return pd.DataFrame(edges, columns=names or None)


def test_numpy_numbers(write):
    takes_numbers(np.int64, write)
    assert cs.solve("K4", timeout=np.float32(30)).status == "exists"


@pytest.mark.parametrize(
    "call",
    [
        lambda: cs.solve("K4", timeout="5"),
        lambda: cs.solve("K4", timeout=np.float32("nan")),
        lambda: cs.solve("K4", seed=np.float32(1.5)),
        lambda: cs.Matroid.uniform(2.5, 4),
        lambda: cs.read("K4", size="4"),
        lambda: cs.read("K4", columns="ab"),
        lambda: cs.read("K4", columns=(0, 1)),
    ],
)
def test_what_is_no_such_number_is_refused(call):
    with pytest.raises(cs.InputError, match="must be"):
        call()


HOLDERS = {
    "list": list,
    "iterator": iter,
    "tuples of NumPy's integers": lambda edges: list(map(tuple, np.array(edges))),
    "with attributes": lambda edges: [(u, v, {"weight": 2}) for u, v in edges],
    "igraph": igraph.Graph,
    "rustworkx": in_rustworkx,
    "rustworkx's edges": lambda edges: in_rustworkx(edges).edge_list(),
    "frame": lambda edges: table(edges, "v1", "v2"),
    "weights first": lambda edges: table([(0.5, *e) for e in edges], "w", "Source", "Target"),
    "array": lambda edges: cs.Matroid.from_edges(np.array(edges)),
    "floats": lambda edges: cs.Matroid.from_edges(np.array(edges, float)),
    "nameless frame": lambda edges: cs.Matroid.from_edges(table(edges)),
}


@pytest.mark.parametrize("holder", HOLDERS)
def test_multigraphs_keep_their_edges_in_order_under_plain_labels(holder):
    for seed in range(8):
        draw = random.Random(seed)
        edges = [tuple(sorted(draw.choices(range(5), k=2))) for _ in range(9)]
        found, expected = taken(HOLDERS[holder](edges)), cs.Matroid.from_edges(edges)
        assert repr(found.elements) == repr(expected.elements)
        assert circuits(found) == circuits(expected)


def test_simple_graphs_in_every_form():
    graph = nx.Graph([*K4, (3, 4), (4, 0)])
    edges, adjacency = sorted(graph.edges), nx.to_pandas_adjacency(graph)
    saved = pd.read_csv(io.StringIO(adjacency.to_csv()), index_col=0)
    graphs = [
        nx.check_planarity(graph)[1],
        nx.Graph(map(tuple, np.array(edges))),
        igraph.Graph(edges),
        in_rustworkx(edges),
        adjacency,
        saved,
    ]
    arrays = [nx.to_numpy_array(graph), nx.to_scipy_sparse_array(graph), adjacency != 0]
    lists = [set(edges), graph.edges, np.array(edges), list(map(list, edges)), table(edges)]
    for found in *map(taken, graphs + lists), *map(cs.Matroid.from_graph, graphs + arrays):
        assert repr(sorted(tuple(sorted(edge)) for edge in found.elements)) == repr(edges)
        assert cs.h_vector(found) == cs.h_vector(graph)


def test_igraph_names_are_used_only_if_they_tell_the_vertices_apart():
    path = igraph.Graph([(0, 1), (1, 2)])
    for names, first in ("abc", ("a", "b")), ("aba", (0, 1)), (["a", "b", None], (0, 1)):
        path.vs["name"] = list(names)
        assert (taken(path).elements[0], taken(path).rank()) == (first, 2)


@pytest.mark.parametrize(
    "graph",
    [
        nx.complete_graph(3).to_directed(),
        nx.MultiDiGraph(K4),
        igraph.Graph(K4, directed=True),
        in_rustworkx(K4, rustworkx.PyDiGraph),
    ],
)
def test_directed_graphs_are_refused_with_advice_that_works(graph):
    with pytest.raises(cs.InputError, match="directed") as refusal:
        cs.solve(graph)
    merge = str(refusal.value).split("pass ")[1].split()[0]
    assert cs.solve(eval(merge, {"graph": graph})).status == "exists"


@pytest.mark.parametrize(
    ("thing", "message"),
    [
        (ROWS, "item 1"),
        ([(0, 1, 2), (2, 3, 4)], "item 1"),
        (["ab", "bc", "ca"], "item 1"),
        ([frozenset(edge) for edge in K4], "item 1"),
        ([(0, 1), (2, 3)], "circuits"),
        ([[1, 2], [2, 3]], "rows of a matrix"),
        (((1, 0), (0, 1), (1, 1), (1, -1)), "rows of a matrix"),
        ([[1, 0], [0, 1], [1, 2], [1, 3]], "rows of a matrix"),
        (np.array(LINE).T, "rows of a matrix"),
        (table(np.array(LINE).T), "rows of a matrix"),
        (np.array(K4) / 2, "rows of a matrix"),
        (np.array(K4).T, "from_matrix"),
        (np.argwhere(1 - np.eye(4)), "both directions"),
        (iter([]), "used up"),
        ({(0, 0): [(0, 1)], (0, 1): [(0, 0)]}, "not a dict"),
        (nx.grid_2d_graph(2, 3).adj, "AdjacencyView"),
        (cs.solve([(0, 1), (0, 1)]).system, "not a CycleSystem"),
        (np.int64(3), "expected|from_matrix"),
        (scipy.sparse.csr_array(1 - np.eye(3)), "from_graph"),
        (table(1 - np.eye(3)), "cannot tell"),
        (table(ROWS, *"abc"), "cannot tell"),
        (table(K4, "target", "weight"), "cannot tell the ends"),
        (table([(0, 1, 2)], "u", "v", "multiplicity"), "parallel"),
        (table([(0, 1), (1, None)], "u", "v"), "row 1 of the frame"),
        (table([(0, "1"), (1, "x")], "u", "v"), "one type"),
        (pd.read_csv(io.StringIO("0,1\n1,2\n2,3\n3,0\n")), "header=None"),
    ],
)
def test_what_may_mean_something_else_is_refused(thing, message):
    with pytest.raises(cs.InputError, match=message):
        cs.solve(thing)


@pytest.mark.parametrize(
    ("build", "thing", "message"),
    [
        (cs.Matroid.from_edges, nx.grid_2d_graph(2, 2), "from_graph"),
        (cs.Matroid.from_edges, nx.to_pandas_adjacency(nx.path_graph("ab")), "from_graph"),
        (cs.Matroid.from_edges, np.array([[0, np.nan]]), "lacks an end"),
        (cs.Matroid.from_graph, np.array(ROWS), "not symmetric"),
        (cs.Matroid.from_graph, 2 - 2 * np.eye(3), "weights"),
        (cs.Matroid.from_graph, table(K4), "from_edges"),
        (cs.Matroid.from_graph, K4, "from_edges"),
        (cs.Matroid.from_circuits, table(K4, "ab", "cd"), "names"),
    ],
)
def test_a_constructor_refuses_what_is_meant_for_another(build, thing, message):
    with pytest.raises(cs.InputError, match=message):
        build(thing)


def test_numpy_labels_become_plain_and_older_certificates_still_hold():
    labels = np.arange(3)
    for matroid in (
        cs.Matroid.from_circuits([labels]),
        cs.Matroid.from_bases(np.array(K4[:2] + K4[3:4])),
        cs.Matroid.from_matrix(ROWS, 2, labels),
        cs.Matroid.from_edges(K4[:3], labels),
    ):
        assert json.dumps(matroid.elements) == "[0, 1, 2]"
    result = cs.solve(np.array(K4))
    assert cs.verify(result.matroid, np.array(list(result.system)))
    older = result.certificate() | {"elements": [[str(u), str(v)] for u, v in K4]}
    assert cs.check(np.array(K4), older)
    assert not cs.check(np.array(K4), older | {"elements": older["elements"][::-1]})


@pytest.mark.parametrize("form", ["csr_matrix", "csc_array", "coo_array", "lil_array", "dok_array"])
def test_sparse_matrices_and_frames_are_their_rows(form):
    draw = np.random.default_rng(0)
    for field, scale in (2, 1), (3, 1), (3, 1.0), (0, 1), (0, 0.5):
        rows = draw.integers(-2, 4, (3, 6)) * scale
        expected = circuits(cs.Matroid.from_matrix(rows.tolist(), field))
        for matrix in getattr(scipy.sparse, form)(rows), table(rows, *"abcdef"):
            assert circuits(cs.Matroid.from_matrix(matrix, field)) == expected


def test_matrices_are_read_as_they_print():
    stored_twice = scipy.sparse.coo_array(([1, -1, 0], ([0, 0, 0], [0, 0, 1])))
    assert cs.Matroid.from_matrix(stored_twice, 0).rank() == 0
    tenths = np.array([[0.1, 0.3], [1, 3]], np.float32)
    for matrix in tenths, table(tenths), scipy.sparse.csr_array(tenths):
        assert cs.Matroid.from_matrix(matrix, 0).rank() == 1
    assert cs.Matroid.from_matrix(table(ROWS, *"abc") != 0, 2).elements == ("a", "b", "c")
    assert cs.Matroid.from_matrix(scipy.sparse.identity(20_000), 3).rank() == 20_000
    with pytest.raises(cs.InputError, match="index_col"):
        cs.Matroid.from_matrix(pd.read_csv(io.StringIO(table(ROWS).to_csv())), 2)


def test_matrices_of_flint_and_sympy_keep_their_field():
    for ternary in (
        flint.nmod_mat(LINE, 3),
        flint.fmpz_mod_mat(LINE, flint.fmpz_mod_ctx(3)),
        DomainMatrix.from_list(LINE, sympy.GF(3)),
    ):
        assert cs.solve(ternary).status == "none"
        with pytest.raises(cs.InputError, match="characteristic 3"):
            cs.Matroid.from_matrix(ternary, 2)
    assert [taken(m).rank() for m in (flint.nmod_mat(ROWS, 2), flint.fmpq_mat(ROWS))] == [2, 3]
    x = sympy.Symbol("x")
    gf4 = FiniteExtension(sympy.Poly(x**2 + x + 1, x, modulus=2))
    for matrix in (
        DomainMatrix([[gf4.one, gf4.generator]], (1, 2), gf4),
        DomainMatrix.from_list(LINE, sympy.GF(4)),
    ):
        for build in cs.solve, lambda m: cs.Matroid.from_matrix(m, 2):
            with pytest.raises(cs.InputError):
                build(matrix)


@pytest.mark.slow
def test_galois_arrays_keep_their_field():
    import galois

    assert [taken(galois.GF(q)(ROWS)).rank() for q in (2, 3, 4)] == [2, 3, 2]
    assert taken(galois.GF(5)(K4)).elements == (0, 1)
    for form in lambda matrix: matrix, list:
        assert cs.Matroid.from_matrix(form(galois.GF(3)(LINE)), 3).rank() == 2
        with pytest.raises(cs.InputError, match=r"outside GF\(2\)"):
            cs.Matroid.from_matrix(form(galois.GF(4)(LINE)), 2)
        with pytest.raises(cs.InputError, match="characteristic 3"):
            cs.Matroid.from_matrix(form(galois.GF(3)(LINE)), 2)
    with pytest.raises(cs.InputError, match=r"outside GF\(2\)"):
        cs.solve(galois.GF(4)(LINE))


def test_open_files(tmp_path):
    text = "é b\nb c\nc é\n"
    plain, packed = tmp_path / "a.edges", tmp_path / "a.edges.gz"
    plain.write_text(text, "utf-16")
    packed.write_bytes(gzip.compress(text.encode()))
    for opened in (
        lambda: io.StringIO(text),
        lambda: io.BytesIO(text.encode()),
        lambda: plain.open(encoding="utf-16"),
        lambda: plain.open("rb"),
        lambda: packed.open("rb"),
        lambda: gzip.open(packed),  # noqa: SIM115
        lambda: gzip.open(packed, "rt", encoding="utf-8"),  # noqa: SIM115
    ):
        with opened() as first, opened() as second:
            assert taken(first).elements == (("é", "b"), ("b", "c"), ("c", "é"))
            assert [m.corank() for m in cs.read(second)] == [1]
            assert not first.closed
    with pytest.raises(cs.InputError, match="closed"):
        cs.solve(first)
    with pytest.raises(cs.InputError, match="several"):
        cs.solve(io.StringIO("C~\nBw\n"))
    with plain.open(encoding="utf-8") as file, pytest.raises(cs.InputError, match='"rb"'):
        cs.solve(file)
    (tmp_path / "bad.gml").write_text("graph [ node [")
    with (tmp_path / "bad.gml").open() as file, pytest.raises(cs.InputError) as refusal:
        cs.solve(file)
    assert str(refusal.value).startswith(file.name)


def test_a_system_can_be_sliced():
    system = cs.solve("K5").system
    assert (system[:2], system[::-1]) == ((system[0], system[1]), tuple(system)[::-1])


def test_the_timeout_covers_reading():
    endless = ((i, i + 1) for i in count())
    result = cs.solve(endless, timeout=0)
    assert (result.status, result.method) == ("unknown", "timeout")
    assert "not yet read" in repr(result)
    with pytest.raises(cs.OutOfTime):
        len(result.matroid)
    with pytest.raises(cs.OutOfTime):
        cs.count(endless, timeout=0)
    stream = cs.systems(endless, timeout=0)
    with pytest.raises(cs.OutOfTime):
        next(stream)
    result = cs.solve(nx.cycle_graph(5000), timeout=0)
    assert "not yet read" in repr(result)
    assert result.matroid.dual().rank() == 1


def test_no_library_is_imported_for_plain_input():
    code = (
        "import io, sys, cyclesystems as cs; cs.solve([(0, 1), (1, 2), (2, 0)]);"
        "cs.solve(io.StringIO('C~')); cs.Matroid.from_matrix([[1]], 2);"
        "print({'pandas', 'scipy', 'igraph', 'rustworkx', 'galois', 'sympy'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
