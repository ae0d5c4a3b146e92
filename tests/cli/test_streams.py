"""`--jobs`, which must change nothing but the time, and `filter`."""

import gzip
import json
import os
import re
import signal
import subprocess
from random import Random

import networkx as nx
import psutil
import pytest

from censuses import COMMAND, has_ended, processes, wait_until
from cyclesystems.cli import jobs
from cyclesystems.formats.verbatim import Verbatim

K4, K5, K33, K2222 = "C~", "D~{", "EFz_", "G]~v~w"
SIX = [
    nx.to_graph6_bytes(graph, header=False).decode()
    for graph in nx.graph_atlas_g()
    if len(graph) == 6 and nx.is_connected(graph)
]
# With this flag K2,2,2,2 takes far longer than any test.
SLOWLY = ["--encoding", "plain"]


def lines(*codes):
    return "".join(code + "\n" for code in codes)


def same_with_jobs(run, *arguments):
    one, several = run(*arguments), run(*arguments, "--jobs", 2)
    timeless = [re.sub(r'"seconds": [^,}]*', "", done.out) for done in (one, several)]
    assert (one.status, timeless[0], one.err) == (several.status, timeless[1], several.err)
    return one


@pytest.mark.parametrize(
    "command",
    [
        "solve",
        "solve --json --obstruction",
        "hvector --dual",
        "enumerate --sample 2",
        "coparking --maximal --json",
        *(
            pytest.param(command, marks=pytest.mark.slow)
            for command in "count tutte decompose stanley dctree bijection activity ideal".split()  # noqa: SIM905
        ),
        pytest.param("laplacian", marks=pytest.mark.slow),
    ],
)
def test_the_output_is_that_of_one_job(run, write, command):
    name, *flags = command.split()
    assert same_with_jobs(run, name, write("six.g6", "".join(SIX)), *flags).out.count("\n") >= 60


@pytest.mark.slow
def test_files_that_are_written_and_files_that_are_paired(run, write, tmp_path):
    graphs = write("six.g6", "".join(SIX[-40:]))
    for command, flags in ("solve", ["--certificate"]), ("stanley", ["--search", "--save"]):
        saved = [tmp_path / f"{command}{n}.json" for n in (1, 2)]
        for n, path in enumerate(saved, 1):
            assert run(command, graphs, *flags, path, "--jobs", n).status == 0
        assert saved[0].read_bytes() == saved[1].read_bytes()
    certificates = (tmp_path / "solve2.json").read_text().splitlines()
    certificates[5] = certificates[6]
    done = same_with_jobs(run, "check", graphs, write("wrong.json", lines(*certificates)))
    assert (done.status, done.out.count("rejected")) == (1, 1)
    systems = write("systems.json", run("solve", graphs, "--json").out)
    assert same_with_jobs(run, "verify", graphs, systems).out.count("no system is given") == 3


def test_a_bad_line_ends_the_run_after_the_answers_before_it(run, write):
    done = same_with_jobs(run, "solve", write("bad.g6", "".join([*SIX, "E?\n", *SIX])), "--json")
    assert (done.status, len(done.records)) == (2, 112)
    assert "line 113" in done.err


def test_an_error_in_a_worker_comes_in_its_turn(run, write):
    done = same_with_jobs(run, "dctree", write("in.g6", lines(K4, K5, K33, K4)), "--json")
    assert (done.status, len(done.records)) == (2, 2)


def test_a_note_is_given_once(run, write):
    named = [f'{{"name": "{name}", "edges": [[0, 1]]}}\n' for name in ["a"] * 30 + ["é"]]
    done = same_with_jobs(run, "hvector", write("in.jsonl", "".join(named).encode("cp1252")))
    assert done.err.count("not UTF-8") == 1


def test_a_time_limit_is_for_each_instance(run, write):
    path = write("in.g6", lines(K4, K2222, K4))
    done = run("solve", path, *SLOWLY, "--timeout", 1.5, "--json", "--jobs", 2)
    assert [record["status"] for record in done.records] == ["exists", "unknown", "exists"]
    assert done.status == 3


def test_a_worker_that_is_far_ahead_waits_and_goes_on(run, write, monkeypatch):
    monkeypatch.setattr(jobs, "MOST_HELD", 100)
    assert same_with_jobs(run, "solve", write("in.g6", "".join(SIX[:20]))).status == 0


@pytest.mark.parametrize("blow", ["interrupt", "kill", "kill the workers"])
@pytest.mark.slow
def test_no_process_is_left(write, blow):
    path = write("in.g6", lines(K4, K4, K2222, K2222, K2222))
    with processes() as start:
        process = start(*COMMAND, "solve", path, *SLOWLY, "--json", "--jobs", 2)
        # An answer does not wait for the slow instance after it.
        assert [json.loads(process.stdout.readline())["name"] for _ in range(2)] == [K4, K4]
        workers = psutil.Process(process.pid).children()
        assert len(workers) == 2
        if blow == "interrupt":
            os.killpg(process.pid, signal.SIGINT)
            expected = 130, "cyclesystems: interrupted\n"
        elif blow == "kill":
            process.kill()
            expected = -9, ""
        else:
            for worker in workers:
                worker.kill()
            expected = 3, "cyclesystems: unknown: a worker was lost .*\n"
        out, err = process.communicate(timeout=60)
        assert (process.returncode, out) == (expected[0], "")
        assert re.fullmatch(expected[1], err)
        wait_until(lambda: all(map(has_ended, workers)))


def test_a_closed_pipe_stops_an_endless_answer(write):
    path = write("in.g6", lines(*[nx.to_graph6_bytes(nx.complete_graph(14)).decode().strip()] * 3))
    with processes() as start:
        process = start(*COMMAND, "bijection", path, "--jobs", 2)
        assert process.stdout.readline()
        workers = psutil.Process(process.pid).children()
        process.stdout.close()
        assert (process.wait(60), process.stderr.read()) == (141, "")
        assert workers and all(map(has_ended, workers))


def piped(data, *flags):
    done = subprocess.run([*COMMAND, "filter", "-", *flags], input=data, capture_output=True)
    return done.returncode, done.stdout, done.stderr.decode()


@pytest.mark.parametrize("flags", [[], ["--jobs", "2"]])
def test_filter_passes_lines_on_byte_for_byte(flags):
    having = [b">>graph6<<C~\r\n", b"  D~{ \r", b":Fa@x^\n", b"C~"]
    data = having[0] + b"# caf\xc3\xa9\n\n" + having[1] + b"EFz_\r\n" + having[2] + having[3]
    counts = "cyclesystems: 5 lines read, 4 with a system passed on\n"
    assert piped(data, *flags) == (0, b"".join(having), counts)
    assert piped(gzip.compress(data), "--none", *flags)[:2] == (0, b"EFz_\r\n")


@pytest.mark.parametrize("flags", [[], ["--fundamental"], ["--dual"]])
def test_filter_agrees_with_solve(run, write, flags):
    path = write("six.g6", "".join(SIX))
    statuses = [record["status"] for record in run("solve", path, "--json", *flags).records]
    for status, choice in ("exists", []), ("none", ["--none"]):
        wanted = [line for line, found in zip(SIX, statuses, strict=True) if found == status]
        assert run("filter", path, *choice, *flags).out == "".join(wanted)


def test_filter_takes_other_formats_with_an_instance_a_line(run, write):
    revlex = write("in.txt", lines("******", "0*****"))
    assert run("filter", revlex, "--size", 4, "--rank", 2, "--none").out == "******\n"
    native = lines('{"edges": [[0, 1]] }', '{"circuits": [[0,1,2],[0,1,3],[0,2,3],[1,2,3]]}')
    assert run("filter", write("in.jsonl", native)).out == '{"edges": [[0, 1]] }\n'


def test_filter_takes_an_empty_stream():
    assert piped(b"") == (0, b"", "cyclesystems: 0 lines read, 0 with a system passed on\n")


def test_filter_names_the_lines_that_it_cannot_decide(run, write):
    path = write("in.g6", lines(K4, K33))
    for choice in [], ["--none"]:
        done = same_with_jobs(run, "filter", path, "--timeout", 0, *choice)
        assert (done.status, done.out) == (3, "")
        assert f"line 2: unknown: the time limit ran out: {K33}" in done.err
        assert done.err.endswith("passed on, 2 undecided\n")


@pytest.mark.parametrize(
    ("content", "passed", "cause"),
    [
        (lines(K4, K5, "E?", K4), lines(K4, K5), "line 3: graph6 needs"),
        ("0 1\n1 2\n", "", "an instance a line"),
        ("['C~', 'D~{']\n", "", "line 1 holds several"),
        (lines(K4, K5).encode("utf-16"), "", "UTF-8"),
    ],
)
def test_filter_refuses(run, write, content, passed, cause):
    done = run("filter", write("in.txt", content))
    assert (done.status, done.out) == (2, passed)
    assert cause in done.err


def test_lines_are_whole_wherever_a_read_ends():
    random = Random(0)
    for _ in range(500):
        data = bytes(random.choices(b"ab\r\n", k=12))
        verbatim, start = Verbatim(), 0
        while start <= len(data):
            chunk = data[start : start + random.randint(1, 4)]
            verbatim.feed(chunk)
            start += len(chunk) or 1
        expected = data.splitlines(keepends=True)
        assert [verbatim.line(n + 1) for n in range(len(expected))] == expected
