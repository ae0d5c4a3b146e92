"""Against Sage itself. Slow, since it needs `pip install ".[sage]"`; without that these fail."""

from importlib import import_module

import pytest

import cyclesystems as cs
from other_numbers import takes_numbers

pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("ignore::UserWarning")]


class Sage:
    """The names of a Sage session."""

    def __getattr__(self, name):
        parts = (
            import_module(f"sage.all__sagemath_{part}") for part in ("modules", "graphs", "pari")
        )
        return next(vars(part)[name] for part in parts if name in vars(part))


@pytest.fixture
def sage():
    return Sage()


def h_vector(matroid):
    polynomial = matroid.tutte_polynomial()
    terms = polynomial.dict().items()
    return tuple(sum(c for (i, _), c in terms if i == k) for k in range(matroid.rank(), -1, -1))


def test_graphs(sage):
    assert cs.solve(sage.graphs.PetersenGraph()).status == "none"
    graph = sage.graphs.WheelGraph(6)
    assert all(
        graph.subgraph(edges=row).degree().count(2) == len(row) for row in cs.solve(graph).system
    )
    multigraph = sage.Graph([(0, 1), (0, 1), (1, 1)], multiedges=True, loops=True)
    assert cs.solve(multigraph).matroid.corank() == 2


def test_matroids_both_ways(sage):
    catalog = sage.matroids.catalog
    k5 = sage.matroids.CompleteGraphic(5)
    having = [
        k5,
        k5.dual(),
        sage.matroids.Wheel(4),
        sage.Matroid(circuits=["abc"], groundset="abcd"),
        sage.Matroid(sage.graphs.CubeGraph(3)),
        sage.matroids.Wheel(3, field=sage.GF(4)),
    ]
    lacking = [
        catalog.Fano(),
        catalog.NonFano(),
        catalog.Vamos(),
        catalog.R10(),
        catalog.Q6(),
        sage.matroids.Uniform(2, 4),
    ]
    for matroid in having + lacking:
        result = cs.solve(matroid)
        assert (result.status == "exists") == any(matroid is m for m in having)
        assert all(matroid.is_circuit(row) for row in result.system or ())
        assert cs.h_vector(matroid) == h_vector(matroid)
        assert result.matroid.to_sage().equals(matroid)
        assert cs.check(matroid, result.certificate())


def test_matrices(sage):
    rows = [[1, 1, 0], [0, 1, 1], [1, 0, 1]]
    assert [cs.solve(sage.matrix(ring, rows)).matroid.rank() for ring in (sage.GF(2), sage.QQ)] == [
        2,
        3,
    ]
    assert cs.solve(sage.matrix(sage.GF(4), rows)).matroid.rank() == 2
    assert cs.Matroid.from_matrix(sage.matrix(sage.ZZ, rows), sage.Integer(2)).rank() == 2
    assert cs.solve(sage.matrix(sage.GF(3), 0, 2)).matroid.corank() == 2
    ternary = sage.matrix(sage.GF(3), rows)
    for given in ternary, ternary.rows():
        with pytest.raises(cs.InputError, match="characteristic 3"):
            cs.Matroid.from_matrix(given, 2)
    with pytest.raises(cs.InputError, match="prime"):
        cs.solve(sage.matrix(sage.Zmod(4), rows))


def test_a_matrix_over_gf4_is_refused_but_its_matroid_is_not(sage):
    field = sage.GF(4)
    line = sage.matrix(field, [[1, 0, 1, 1], [0, 1, 1, field.gen()]])
    for build in cs.solve, lambda m: cs.Matroid.from_matrix(m.rows(), 2):
        with pytest.raises(cs.InputError, match=r"outside GF\(2\)"):
            build(line)
    assert cs.solve(sage.Matroid(line)).status == "none"


def test_numbers(sage, write):
    takes_numbers(sage.Integer, write)
    for seconds in sage.QQ(11) / 2, sage.RR(5.5), sage.RDF(5.5):
        assert cs.solve("K4", timeout=seconds).status == "exists"


def test_multigraphs_and_lists_of_edges(sage):
    edges = [(0, 1), (0, 1), (0, 1), (1, 2), (0, 2), (2, 2)]
    graph = sage.Graph(edges, multiedges=True, loops=True)
    system = cs.solve(graph).system
    listed = list(graph.edge_iterator())
    for row, positions in zip(system, system.indices, strict=True):
        cycle = sage.Graph([e[:2] for e in row], multiedges=True, loops=True)
        assert set(cycle.degree()) == {2}
        assert [listed[i][:2] for i in positions] == [e[:2] for e in row]
    for same in cs.Matroid.from_graph(graph), graph.edges(), graph.edges(labels=False):
        assert cs.h_vector(same) == cs.h_vector(edges)
    with pytest.raises(cs.InputError, match="directed"):
        cs.Matroid.from_graph(sage.DiGraph([(0, 1)]))
    with pytest.raises(cs.InputError, match="from_circuits"):
        cs.solve(list(sage.matroids.Uniform(1, 4).circuits()))


def test_what_sage_prints(sage, write):
    graph = sage.graphs.WheelGraph(5)
    matroid = sage.Matroid(graph)
    printed = [
        (graph.edges(), {}),
        (graph.to_dictionary(), {}),
        (graph.adjacency_matrix(), {}),
        (graph.sparse6_string(), {}),
        (graph.incidence_matrix(oriented=True), {"field": 0}),
        (list(matroid.circuits()), {}),
        (list(matroid.bases()), {}),
    ]
    for thing, options in printed:
        (found,) = cs.read(write("printed.txt", str(thing)), **options)
        assert cs.h_vector(found) == h_vector(matroid)
    for thing in matroid.circuits(), matroid, graph:
        with pytest.raises(cs.InputError, match="list"):
            list(cs.read(write("printed.txt", repr(thing))))


def test_the_ideal_is_valid_sage(sage, run):
    code = run("ideal", "paper-fan", "--syntax", "sage").out
    python = import_module("sage.repl.preparse").preparse(code)
    names = {key: getattr(sage, key) for key in ("PolynomialRing", "QQ", "Integer")}
    exec(python, names)
    found = sorted(tuple(g.exponents()[0]) for g in names["I"].gens())
    assert found == sorted(cs.solve("paper-fan").system.ideal_generators())
