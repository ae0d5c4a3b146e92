"""Signals come at bad moments, and labels are not commands to the terminal."""

import json
import signal
import subprocess
import sys
import time

import pytest

import cyclesystems as cs
from cyclesystems import alarm
from cyclesystems.checker import formula
from cyclesystems.clock import until

HOSTILE = "\x1b[2J\nK5: exists\r\x9b\u202e"
needs_signals = pytest.mark.skipif(not hasattr(signal, "SIGALRM"), reason="needs POSIX signals")


@pytest.fixture
def slow_module(write, tmp_path, monkeypatch):
    """A module that gets the signal while it loads, and would turn it into an ImportError."""
    monkeypatch.syspath_prepend(tmp_path)

    def make(name):
        lines = ["import signal", "try:", f"    signal.raise_signal(signal.{name})"]
        write(
            f"gets_{name}.py", "\n".join([*lines, "except BaseException:", "    raise ImportError"])
        )
        return f"gets_{name}"

    return make


@needs_signals
@pytest.mark.parametrize(
    ("name", "guard", "error"),
    [
        ("SIGALRM", lambda: alarm.time_limit(1000), cs.OutOfTime),
        ("SIGINT", alarm.interruptible, KeyboardInterrupt),
    ],
)
def test_a_signal_waits_for_the_end_of_an_import(slow_module, name, guard, error):
    module = slow_module(name)
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(error), guard():
            __import__(module)
            for _ in range(3000):
                time.sleep(0.01)
    finally:
        signal.signal(signal.SIGINT, before)
    assert sys.modules.pop(module)


def test_ctrl_c_while_the_package_loads():
    script = """if True:
        import sys, cyclesystems_start
        class Interrupting:
            def find_spec(self, name, *_):
                if name == "cyclesystems.errors":
                    raise KeyboardInterrupt
        sys.meta_path.insert(0, Interrupting())
        sys.exit(cyclesystems_start.main())"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (130, "cyclesystems: interrupted\n")


def test_the_time_limit_holds_inside_a_formula_and_a_proof(monkeypatch):
    with pytest.raises(cs.OutOfTime):
        cs.h_vector("U4000,8000", timeout=0.05)
    monkeypatch.setattr(formula, "CHARACTERS_AT_ONCE", 5)
    clauses, proof = [[1, 2], [-1, 2], [1, -2], [-1, -2]], "1 2 0\n" * 20 + "2\n0\n0\n"
    formula.check_drat(2, clauses, proof)
    steps = formula._steps(proof, 2)
    next(steps)
    with until(0), pytest.raises(cs.OutOfTime):
        next(steps)


@pytest.mark.parametrize(
    "command",
    [
        *("solve", "count", "enumerate", "decompose", "hvector", "tutte", "stanley", "dctree"),
        *("coparking", "bijection", "activity", "laplacian", "ideal", "solve --timeout 0"),
    ],
)
def test_labels_and_names_stay_text(run, write, command):
    left, right = [HOSTILE + c for c in "abc"], [HOSTILE + c for c in "xyz"]
    k33 = [[u, v] for u in left for v in right]
    subdivided = [[left[0], HOSTILE], [HOSTILE, right[0]], *k33[1:]]
    lines = []
    for content in (
        {"edges": k33},
        {"edges": subdivided},
        {"edges": k33[:5]},
        {"circuits": [left]},
        {"circuits": [left, left[:2]]},
    ):
        path = write("hostile\x1b.json", json.dumps(content | {"name": HOSTILE}))
        done = run(*command.split(), path)
        lines += (done.out + done.err).split("\n")
    assert any("\\x1b" in line for line in lines)
    assert all(line.isprintable() and not line.startswith("K5") for line in lines)


def test_json_keeps_a_name_as_it_is(run, write):
    path = write("g.json", json.dumps({"circuits": [[HOSTILE, "b"]], "name": HOSTILE}))
    record = run("solve", path, "--json").record
    assert (record["name"], HOSTILE in record["elements"]) == (HOSTILE, True)
