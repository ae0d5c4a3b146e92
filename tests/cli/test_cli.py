import json
import os
import signal
import subprocess
import sys

import pytest

from cyclesystems.cli import COMMANDS

COMMAND = [sys.executable, "-m", "cyclesystems"]
HOPELESS = ["solve", "K2,2,2,2", "--encoding", "plain"]


def test_solve_answers_first(run):
    status, out, err = run("solve", "K2,2,3")
    assert (status, err) == (0, "")
    assert out.startswith("K2,2,3: none\nThere is no cycle system: ")


def test_json_keys_and_the_round_trip_through_verify(run, write):
    solved = run("solve", "K4", "--json")
    assert solved.record.keys() >= {"status", "method", "corank", "elements", "system", "seconds"}
    assert solved.record["elements"][0] == [0, 1]
    assert run("verify", "K4", write("s.json", solved.out), "--json").record["valid"] is True


def test_verify_matches_elements_listed_in_another_order(run, write):
    solved = run("solve", write("a.txt", "a b\nb c\nc a\na b\nc d\n"), "--json")
    other = write("b.txt", "d c\nb a\nb a\na c\nb c\n")
    assert run("verify", other, write("s.json", solved.out)).status == 0


def test_verify_names_the_fault(run, write):
    system = write("s.json", '{"system": [[0, 1, 2], [0, 1, 3]]}')
    checked = run("verify", "U2,4", system, "--json")
    assert checked.status == 1
    assert (checked.record["rows"], checked.record["unique_union"]) == ([0, 1], [2, 3])


def test_verify_goes_through_many_results(run, write):
    listed = write("all.json", run("enumerate", "K4", "--json").out)
    assert [r["valid"] for r in run("verify", "K4", listed, "--json").records] == [True] * 4
    graphs = write("two.g6", "C~\nEFz_\n")
    solved = write("two.json", run("solve", graphs, "--json").out)
    assert [r["valid"] for r in run("verify", graphs, solved, "--json").records] == [True, None]


def test_count_enumerate_dual_and_fundamental(run):
    assert run("count", "K3,3", "--dual", "--json").record["count"] == 6
    assert run("count", "K5", "--up-to-symmetry", "--json").record["count"] == 1
    assert len(run("enumerate", "book7", "--limit", 3, "--json").records) == 3
    assert run("solve", "K2,2,2", "--fundamental", "--json").record["status"] == "none"


def test_instances_lists_sources(run):
    records = run("instances", "--json").records
    assert "petersen" in [record["name"] for record in records]
    assert all(record["source"] for record in records)


@pytest.mark.parametrize(
    "arguments", [[*HOPELESS], ["count", "book14", "--engine", "sat"], ["enumerate", *HOPELESS[1:]]]
)
def test_a_timeout_exits_3(run, arguments):
    timed_out = run(*arguments, "--timeout", 0.2, "--json")
    assert (timed_out.status, timed_out.record["status"]) == (3, "unknown")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["solve", "petersn"], "did you mean petersen"),
        (["solve", "U5,3"], "rank"),
        (["solve", "g6:B7"], "'7' is not a graph6 character"),
        (["solve", "K4", "--engine", "z3"], "invalid choice"),
        (["solve", "K4", "--timeout", "nan"], "invalid seconds"),
        (["verify", "K4", "missing.json"], "cannot open"),
    ],
)
def test_bad_usage_exits_2(run, arguments, message):
    status, out, err = run(*arguments)
    assert (status, out) == (2, "")
    assert message in err


@pytest.mark.parametrize("engine", ["auto", "sat", "cpsat"])
@pytest.mark.slow
def test_equal_input_gives_equal_output(engine, write):
    edges = write("g.txt", "".join(f"{a} {b}\n" for a in "abcde" for b in "abcde" if a < b))
    outputs = {
        subprocess.check_output(
            [*COMMAND, "enumerate", edges, "--engine", engine],
            env={**os.environ, "PYTHONHASHSEED": hash_seed},
        )
        for hash_seed in "12"
    }
    assert len(outputs) == 1


def test_stdin():
    out = subprocess.check_output([*COMMAND, "solve", "-", "--json"], input=b"C~\nEFz_\n")
    assert [json.loads(line)["status"] for line in out.splitlines()] == ["exists", "none"]


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
@pytest.mark.parametrize("engine", ["sat", "cpsat"])
def test_progress_on_a_terminal_and_then_ctrl_c(engine):
    import pty

    ours, theirs = pty.openpty()
    process = subprocess.Popen(
        [*COMMAND, "solve", "K2,2,3", "--encoding", "plain", "--engine", engine, "--timeout", "60"],
        stdout=subprocess.PIPE,
        stderr=theirs,
        env={**os.environ, "TERM": "xterm"},
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    os.close(theirs)
    shown = b""
    while b"round" not in shown:
        shown += os.read(ours, 4096)
    process.send_signal(signal.SIGINT)
    while b"interrupted" not in shown:
        shown += os.read(ours, 4096)
    assert process.communicate()[0] == b""
    os.close(ours)
    assert process.returncode == 130
    assert b"Traceback" not in shown


def test_a_closed_pipe_is_silent():
    process = subprocess.Popen(
        [*COMMAND, "enumerate", "book9"], stdout=subprocess.PIPE, stderr=subprocess.PIPE
    )
    assert process.stdout.readline().startswith(b"book9")
    process.stdout.close()
    assert process.stderr.read() == b""
    process.wait()


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
def test_a_full_disk_is_reported():
    with open("/dev/full", "w") as full:
        done = subprocess.run([*COMMAND, "solve", "K4"], stdout=full, stderr=subprocess.PIPE)
    assert (done.returncode, done.stderr.count(b"\n")) == (2, 1)


@pytest.mark.parametrize(
    ("command", "name", "line"),
    [
        ("solve", "K3,3", "a graph with 6 vertices, 9 edges and corank 4"),
        ("count", "K3,3*", "the dual, of rank 4, of a graph with 6 vertices and 9 edges"),
        ("hvector", "U2,4", "a matroid with 4 elements and rank 2"),
    ],
)
def test_output_for_people_says_what_was_read(run, command, name, line):
    assert run(command, name).out.splitlines()[-1] == f"Read: {line}."
    assert "Read" not in run(command, name, "--json").out


def test_what_was_read_stays_out_of_code_and_pictures(run, write):
    looped = write("g.json", json.dumps({"edges": [[0, 1], [0, 1], [1, 1]]}))
    for done in run("ideal", looped, "--syntax", "sage"), run("draw", looped):
        assert "Read" not in done.out
    assert "2 vertices, 3 edges (1 loop) and corank 2." in run("ideal", looped).out


def test_the_help_groups_every_command(run):
    sections = run("--help").out.split("\n\n")
    (finding,) = [section for section in sections if section.startswith("find systems:")]
    names = [line.split()[0] for line in finding.splitlines()[1:]]
    assert names == ["solve", "filter", "count", "enumerate"]
    listed = [line.split()[0] for section in sections for line in section.splitlines()[1:]]
    assert [listed.count(command) for command in COMMANDS] == [1] * 23
