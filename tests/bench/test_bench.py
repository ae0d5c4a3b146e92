import json
import sys
from collections import Counter
from xml.etree import ElementTree

import pytest

import cyclesystems as cs
import samples
from cyclesystems.bench import output, suite, trial
from cyclesystems.bench.levels import level_systems
from cyclesystems.census.codes import decode
from cyclesystems.formats.source import Options


def test_the_baselines_agree_with_the_brute_force():
    cases = [samples.any_kind(seed) for seed in range(80)]
    cases += [samples.of_edges(g.edges) for g in samples.biconnected_graphs(5, 6) if g.size() <= 9]
    for matroid, brute in cases:
        found = (frozenset(map(frozenset, rows)) for rows in level_systems(matroid.on_indices))
        expected = brute.systems()
        assert Counter(found) == Counter(expected)
        for method in "paper", "lemma1", "lemma3":
            assert trial.decide(matroid, method) == ("exists" if expected else "none")


@pytest.mark.parametrize(
    "name",
    [
        "paper",
        "matroids",
        *(pytest.param(name, marks=pytest.mark.slow) for name in ("hard", "large", "planted")),
    ],
)
def test_each_known_answer_has_a_certificate(name):
    for case in suite.cases(name, Options()):
        matroid = decode(case.code)
        assert cs.check(matroid, cs.solve(matroid).certificate()).status == case.expected


@pytest.mark.slow
def test_a_run_on_a_users_file(run, write, tmp_path):
    plot = tmp_path / "cactus.svg"
    done = run(
        "bench", write("g.g6", "C~\nEFz_\n"), "--methods", "paper,auto", "--json", "--plot", plot
    )
    assert [record["status"] for record in done.records] == ["exists", "exists", "none", "none"]
    assert ElementTree.parse(plot).getroot().tag.endswith("svg")


@pytest.mark.slow
def test_whole_commands_are_timed(run):
    done = run("bench", "K3,3", "K3,3*", "--methods", "certify,check", "--json")
    assert [record["status"] for record in done.records] == ["none", "none", "exists", "exists"]
    assert (
        run("bench", "K5", "--methods", "check", "--timeout", 0, "--json").record["limit"] == "time"
    )


def test_a_limit_is_shown_as_a_lower_bound(run):
    done = run("bench", "K2,2,2,2", "--methods", "paper,auto", "--timeout", 0.5)
    assert (done.status, done.out.count(">")) == (0, 2)
    runs = [
        suite.Run("g", "a", "unknown", 10, 10, None, "time"),
        suite.Run("g", "b", "none", 0.005, 1),
    ]
    assert output.rows([runs])[1] == ["g", "none", ">10 s, >2,000x", "5 ms", ""]


@pytest.mark.skipif(sys.platform != "linux", reason="needs RLIMIT_DATA")
def test_the_memory_limit_holds(run):
    done = run("bench", "K2,2,2,2", "--methods", "paper", "--memory", 1, "--timeout", 300, "--json")
    assert done.record["limit"] == "memory"


def test_a_wrong_answer_fails_the_run(run, write, monkeypatch):
    wrong = write("wrong.json", json.dumps({"instances": [{"input": "K4", "status": "none"}]}))
    monkeypatch.setattr(suite, "suites", lambda: {"wrong": wrong})
    done = run("bench", "wrong", "--methods", "auto")
    assert (done.status, "auto says exists; the known answer is none" in done.err) == (1, True)


@pytest.mark.slow
def test_a_suite_of_commands_checks_their_answers(run, write, monkeypatch):
    entries = [{"input": "K4", "command": "count", "gives": {"count": n}} for n in (4, 5)]
    path = write("commands.json", json.dumps({"instances": entries}))
    monkeypatch.setattr(suite, "suites", lambda: {"commands": path})
    done = run("bench", "commands", "--json", "--beside", sys.executable)
    assert [(record["method"], record["status"]) for record in done.records] == [
        (method, status)
        for status in ("answered", "wrong")
        for method in ("command beside", "command")
    ]
    assert (done.status, 'command did not give {"count": 5}' in done.err) == (1, True)
