"""Large graphs are decided, certified and checked as graphs, with no matrix and no bitmasks."""

from hashlib import sha256

import pytest

import cyclesystems as cs
import samples
from cyclesystems.bench.generators import generate
from cyclesystems.checker.fingerprints import LISTED_UP_TO, fingerprint, sketch
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.representation import Binary


@pytest.fixture
def no_wide_masks(monkeypatch):
    for name in "shadow", "neighbours":
        build = getattr(Graphic, name).func

        def of_small_graph(graph, build=build):
            assert graph.order < 100
            return build(graph)

        monkeypatch.setattr(Graphic, name, property(of_small_graph))


@pytest.mark.parametrize(
    ("kind", "seed", "proof", "last_rule"),
    [
        ("planted", 0, "auto", None),
        ("two-summed", 0, "auto", None),
        ("stacked", 0, "auto", None),
        ("triangulated-grid", 0, "auto", None),
        ("ladder", 0, "auto", None),
        ("nudged", 1, "auto", "core"),
        ("nudged", 1, "structure", "structure"),
        ("cubic", 0, "auto", "core"),
        ("cubic", 0, "structure", "structure"),
        ("moebius", 0, "structure", "structure"),
    ],
)
def test_a_graph_stays_a_graph(no_wide_masks, kind, seed, proof, last_rule):
    matroid = cs.Matroid.from_edges(generate(kind, 500, seed, natural=proof == "auto"))
    certificate = cs.solve(matroid).certificate(proof=proof)
    assert certificate.get("steps", [{}])[-1].get("rule") == last_rule
    assert cs.check(matroid, certificate).status == ("none" if last_rule else "exists")


def test_so_does_the_dual_of_a_graph(no_wide_masks):
    path = [(v, v + 1) for v in range(1499, 1700)]
    matroid = cs.Matroid.from_edges(generate("moebius", 1500) + path).dual()
    assert cs.check(matroid, cs.solve(matroid).certificate()).status == "exists"


def test_the_sketch_is_as_documented():
    def weight(b):
        return int(sha256(str(b).encode()).hexdigest()[:16], 16)

    matroid = Graphic(3, [(0, 1), (0, 1), (1, 2), (0, 2), (2, 2)])
    lines = f"5\n1 {weight(0)}\n3 {weight(0) ^ weight(2)}\n4 0\n"
    assert sketch(matroid) == sha256(lines.encode()).hexdigest()


def test_the_sketch_tells_apart_what_the_fingerprint_does():
    graphs = [samples.multigraph(seed)[0].on_indices for seed in range(200)]
    matroids = graphs + [graph.dual() for graph in graphs]
    matroids += [Binary(matroid.shadow.columns) for matroid in matroids]
    pairs = {(fingerprint(matroid), sketch(matroid)) for matroid in matroids}
    assert len(pairs) == len(dict(pairs)) == len({new for _, new in pairs}) > 100


def test_only_a_large_certificate_has_a_sketch():
    def ring(size):
        return cs.Matroid.from_edges([(v, (v + 1) % size) for v in range(size)], range(size))

    small = cs.solve(ring(LISTED_UP_TO)).certificate()
    assert (small["version"], "sketch" in small) == (1, False)
    matroid = ring(LISTED_UP_TO + 1)
    large = cs.solve(matroid).certificate()
    assert (large["version"], "fingerprint" in large) == (3, False)
    assert cs.check(matroid, large)
    assert "another matroid" in cs.check(matroid.dual(), large).reason
    del large["sketch"]
    assert "another matroid" in cs.check(matroid, large).reason
    assert cs.check(matroid, large | {"version": 1, "fingerprint": fingerprint(matroid.on_indices)})


def test_a_large_refutation_keeps_the_version_of_its_sketch():
    matroid = cs.Matroid.from_edges(generate("moebius", 1400))
    assert cs.solve(matroid).certificate(proof="structure")["version"] == 3


@pytest.mark.parametrize("kind", ["nudged", "blown-up-k33", "cubic"])
def test_a_focus_leads_to_a_checked_obstruction(kind, monkeypatch):
    monkeypatch.setattr("cyclesystems.engines.obstruction.shrinking.LARGE", 30)
    matroids = [cs.Matroid.from_edges(generate(kind, 100, seed)) for seed in range(3)]
    refuted = [result for result in map(cs.solve, matroids) if result.status == "none"]
    assert refuted
    for result in refuted:
        assert cs.check(result.matroid, result.certificate(proof="short")).status == "none"
