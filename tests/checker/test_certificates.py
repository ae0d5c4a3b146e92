import json
import subprocess
import sys
from copy import deepcopy
from pathlib import Path
from random import Random

import dratify
import pytest
from google.protobuf import text_format
from ortools.sat import cp_model_pb2

import cyclesystems as cs
import samples
from cyclesystems.checker.fingerprints import fingerprint
from cyclesystems.checker.goals import Goal
from cyclesystems.checker.old_rules import OLD_REDUCTIONS
from cyclesystems.formats import jsontext
from cyclesystems.public.inputs import as_matroid

STORED = Path(__file__).parents[1] / "stored"


def assert_certified(matroid, proof="auto", **how):
    result = cs.solve(matroid, **how)
    verdict = cs.check(matroid, json.loads(json.dumps(result.certificate(proof=proof))))
    assert (verdict.status, verdict.reason[:9]) == (result.status, "it proves")
    return verdict


@pytest.mark.parametrize("engine", ["auto", "sat", "cpsat"])
@pytest.mark.parametrize("fundamental", [False, True])
def test_small_graphs_and_matroids(engine, fundamental):
    inputs = [*samples.connected_graphs(6), *(samples.any_kind(seed)[0] for seed in range(70))]
    for matroid in [
        *inputs,
        "F7",
        "F7*",
        "R10",
        "R12",
        "vamos",
        "K2,2,3",
        "two-sum-without-system",
    ]:
        assert_certified(matroid, engine=engine, fundamental=fundamental)


def test_every_graph_on_seven_vertices_is_certified_with_and_without_the_theorem():
    for graph in samples.connected_graphs(7):
        assert set(assert_certified(graph, "structure").rules) <= {"component", "structure"}
        assert "structure" not in assert_certified(graph).rules
        assert "structure" not in assert_certified(graph, engine="sat").rules


@pytest.mark.parametrize("fundamental", [False, True])
def test_gluings(fundamental):
    graphs = (cs.Matroid.from_edges(samples.gluing(seed, 6)) for seed in range(150))
    statuses = [
        assert_certified(graph, "structure", fundamental=fundamental).status for graph in graphs
    ]
    assert min(statuses.count("exists"), statuses.count("none")) > 5


def test_the_plain_model():
    assert assert_certified("K3,3", encoding="plain").rules == ("core",)


def test_a_certificate_has_the_oldest_version_that_can_express_it():
    results = cs.solve("K5"), cs.solve("K3,3", engine="sat"), cs.solve("K3,3"), cs.solve("K4,4")
    assert [result.certificate()["version"] for result in results] == [1, 1, 1, 3]
    assert cs.solve("K3,3").certificate(proof="structure")["version"] == 2


def stored(name):
    return json.loads((STORED / f"certificate-v1--{name}.json").read_text())


def rejection(matroid, certificate):
    verdict = cs.check(matroid, certificate)
    assert (verdict.valid, verdict.status) == (False, None)
    return verdict.reason


def readdressed(certificate, matroid):
    """The certificate with a header that fits another input, so that only its steps can fail."""
    matroid = as_matroid(matroid)
    header = {
        "elements": jsontext.elements_of(matroid),
        "fingerprint": fingerprint(matroid.on_indices),
    }
    return matroid, certificate | header


def test_another_input_is_rejected():
    certificate = cs.solve("K3,3").certificate()
    assert "another input" in rejection("K5", certificate)
    assert "another matroid" in rejection("K3,3*", certificate)
    assert "step 1" in rejection(*readdressed(certificate, "K3,3*"))
    assert "not a cycle system" in rejection(*readdressed(cs.solve("K3,3*").certificate(), "K3,3"))


@pytest.mark.parametrize("name", ["K2,2,3", "two-sum-without-system", "R12"])
@pytest.mark.parametrize("key", ["candidates", "crosses"])
def test_a_dropped_circuit_is_rejected(name, key):
    certificate = cs.solve(name, engine="sat").certificate()
    core = certificate["steps"][-1]
    gone = core[key][0]
    core[key] = [x for x in core[key] if (x[0] != gone[0] if key == "crosses" else x != gone)]
    assert "left out" in rejection(name, certificate)


def test_false_witnesses_are_rejected():
    honest = cs.solve("K2,2,3", engine="sat").certificate()
    certificate = deepcopy(honest)
    star = [e for e, edge in enumerate(honest["steps"][-1]["graph"]) if 0 in edge]
    certificate["steps"][-1]["stopping_sets"].append(star)
    assert "not a nonempty coindependent set" in rejection("K2,2,3", certificate)
    certificate = deepcopy(honest)
    core = certificate["steps"][-1]
    core["crosses"].append([core["candidates"].pop(), *core["crosses"][0][1:]])
    assert "cross on" in rejection("K2,2,3", certificate)
    line = cs.solve("U2,4").certificate()
    assert "not U(2,4)" in rejection(*readdressed(line, "C4"))


def test_a_wrong_contraction_is_rejected():
    honest = stored("petersen")
    contracted = honest["steps"][0]["elements"]
    for other in set(range(15)).difference(contracted):
        certificate = deepcopy(honest)
        certificate["steps"][0]["elements"][0] = other
        assert "step" in rejection("petersen", certificate)


@pytest.mark.parametrize("share", [0, 0.3, 0.6, 0.999])
def test_a_cut_off_proof_is_rejected(share):
    certificate = cs.solve("K2,2,2,2", engine="sat").certificate()
    core = certificate["steps"][-1]
    lines = core["drat"].splitlines(keepends=True)
    assert len(lines) > 20
    core["drat"] = "".join(lines[: int(len(lines) * share)])
    assert "DRAT" in rejection("K2,2,2,2", certificate)


def test_a_proof_cannot_lean_on_a_clause_that_it_deleted():
    matroid, certificate = readdressed(cs.solve("K3,3").certificate(proof="structure"), "K5")
    core = {
        "rule": "core",
        "elements": list(range(10)),
        "exposed": [],
        "candidates": [matroid._indices(circuit) for circuit in matroid.circuits()],
        "crosses": [],
        "stopping_sets": [],
        "drat": "171 0\n172 -171 0\nd 172 -171 0\n-172 0\n0\n",
    }
    assert "DRAT proof fails" in rejection(matroid, certificate | {"steps": [core]})


def test_a_claim_cannot_be_widened():
    certificate = cs.solve("K2,2,2", engine="sat", fundamental=True).certificate()
    assert "DRAT" in rejection("K2,2,2", certificate | {"fundamental": False})
    assert "not fundamental" in rejection(
        "K2,2,2", cs.solve("K2,2,2").certificate() | {"fundamental": True}
    )
    assert "does not hold" in rejection("petersen", stored("petersen") | {"fundamental": True})
    assert "end before" in rejection("K2,2,2", certificate | {"steps": []})


@pytest.mark.parametrize(
    ("name", "why"), [("K5", "apex"), ("K2,2,2", "planar"), ("paper-unique", "4-connected")]
)
def test_the_theorem_is_held_to_its_hypotheses(name, why):
    matroid, certificate = readdressed(cs.solve("K3,3").certificate(proof="structure"), name)
    graph = [list(edge) for edge in matroid.on_indices.ends]
    certificate["steps"] = [
        {"rule": "four-connected", "elements": list(range(len(graph))), "graph": graph}
    ]
    assert why in rejection(matroid, certificate)


def test_a_split_needs_both_of_its_proofs():
    matroid = as_matroid("two-sum-without-system")
    honest = stored("two-sum-without-system")
    rules = [step["rule"] for step in honest["steps"]]
    assert rules == ["split", "core", "core"]
    assert "end before" in rejection(matroid, honest | {"steps": honest["steps"][:2]})
    split, _, near = honest["steps"]
    assert "exposed" in rejection(matroid, honest | {"steps": [split | {"rule": "collapse"}, near]})


def mutated(value, random):
    if isinstance(value, dict | list) and value and random.random() < 0.9:
        key = random.choice(list(value) if isinstance(value, dict) else range(len(value)))
        value[key] = mutated(value[key], random)
        return value
    return random.choice(
        [None, True, -1, 0, 3, 10**9, "x", "1 0", "999999999 0", [], [[]], {}, [0, 0]]
    )


def test_damage_never_proves_none_for_a_graph_with_a_system():
    names = "two-sum-without-system", "petersen", "K2,2,3"
    sources = [
        *map(stored, names),
        *(
            cs.solve(name).certificate(proof=proof)
            for proof in ("structure", "short")
            for name in names
        ),
    ]
    for seed in range(1350):
        random = Random(seed)
        source = deepcopy(sources[seed % 9])
        source["steps"] = mutated(source["steps"], random)
        assert rejection(*readdressed(source, "parallel-connection"))
        assert cs.check(names[seed % 3], source).status in ("none", None)


def test_the_commands(run, write, tmp_path):
    graphs, path = write("g.g6", "C~\nEFz_\n"), tmp_path / "c.json"
    assert run("solve", graphs, "--certificate", path).status == 0
    checked = run("check", graphs, path, "--json")
    assert [(r["valid"], r["status"]) for r in checked.records] == [
        (True, "exists"),
        (True, "none"),
    ]
    assert run("check", "g6:C~", path).status == 1
    assert run("check", graphs, write("bad.json", path.read_text()[:-30])).status == 2
    assert run("solve", graphs, "--certificate", graphs).status == 2
    before = path.read_text()
    assert run("solve", "K3,3", "--timeout", 0, "--certificate", path).status == 3
    assert path.read_text() == before


def test_checking_loads_nothing_of_the_search_or_the_solvers():
    path = str(STORED / "certificate-v1--two-sum-without-system.json")
    newer = str(STORED / "certificate-v2--R12.json")
    script = (
        "import sys, cyclesystems as cs\n"
        "from cyclesystems.cli import main\n"
        f"assert cs.check('two-sum-without-system', {path!r})\n"
        f"assert main(['check', 'two-sum-without-system', {path!r}]) == 0\n"
        f"assert cs.check('R12', {newer!r})\n"
        "print(*sys.modules)"
    )
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert "dratify" in loaded
    banned = "cyclesystems.engines", "cyclesystems_encodings", "pysat", "ortools"
    assert [module for module in loaded if module.startswith(banned)] == []


def test_export(run, tmp_path):
    cnf, drat, model = (tmp_path / name for name in ("f.cnf", "f.drat", "f.txt"))
    assert run("export", "K2,2,2,2", "--dimacs", cnf, "--drat", drat, "--cpsat", model).status == 0
    assert dratify.check_proof(dratify.parse_dimacs(cnf.read_text()), drat.read_text()).ok
    assert len(text_format.Parse(model.read_text(), cp_model_pb2.CpModelProto()).variables) == 32
    assert "no DRAT proof" in run("export", "K5", "--drat", drat).err


@pytest.mark.parametrize("path", sorted(STORED.glob("certificate-v*")), ids=lambda path: path.name)
def test_certificates_of_released_versions_still_check(path):
    assert cs.check(path.stem.split("--")[1], path).valid


def test_version_1_gluings_still_check():
    rules = set()
    for line in (STORED / "gluings-v1.jsonl").read_text().splitlines():
        certificate = json.loads(line)
        graph = cs.Matroid.from_edges(edge[:2] for edge in certificate["elements"])
        rules.update(cs.check(graph, certificate).rules)
    assert rules == {"split", "collapse", "series", "delete", "core"}


@pytest.mark.skipif(sys.platform == "win32", reason="needs RLIMIT_FSIZE")
@pytest.mark.parametrize(
    "command", [["solve", "--engine", "sat", "--certificate"], ["export", "--drat"]]
)
def test_a_proof_that_a_full_disk_cut_short_is_not_written(command, tmp_path):
    import resource

    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (50, 50))

    path = tmp_path / "proof"
    path.write_text("earlier")
    line = [sys.executable, "-B", "-m", "cyclesystems", *command, path, "K2,2,2,2"]
    done = subprocess.run(line, capture_output=True, text=True, preexec_fn=limit)
    assert (done.returncode, done.stderr.count("\n"), path.read_text()) == (2, 1, "earlier")
    assert "incomplete" in done.stderr
    assert "TMPDIR" in done.stderr
    assert subprocess.run(line, capture_output=True).returncode == 0
    assert path.read_text() != "earlier"


def test_what_follows_the_empty_clause_is_not_checked():
    certificate = cs.solve("K2,2,2,2", engine="sat").certificate()
    certificate["steps"][-1]["drat"] += "1 0\n-1 0\n"
    assert cs.check("K2,2,2,2", certificate)
    certificate["steps"][-1]["drat"] += "1"
    assert "DRAT" in rejection("K2,2,2,2", certificate)


def test_a_side_may_be_one_element_and_the_marker_takes_the_demands_of_its_parallels():
    matroid = cs.Matroid.from_edges([(0, 1), (0, 1), (1, 2), (0, 2)]).on_indices.shadow
    goal = Goal(matroid, range(4), [1, 2])
    (collapsed,) = OLD_REDUCTIONS["collapse"](goal, {"side": [0], "marker": 0})
    assert (sorted(collapsed.names), collapsed.exposed) == ([0, 1, 2, 3], {2})
