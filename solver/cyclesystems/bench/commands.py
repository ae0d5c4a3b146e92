"""Timing whole commands, start-up and reading included."""

import json
import os
import subprocess
import sys
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter
from typing import Any

from cyclesystems.census import codes

WHOLE_PROCESS = ("certify", "check", "command")


def whole_command(request: dict[str, Any]) -> dict[str, Any]:
    """The fields of a `Run`. For the method "check", the certificate is made first, untimed."""
    method, timeout = request["method"], request["timeout"]
    program = [request["python"] or sys.executable, "-m", "cyclesystems"]

    processor_times = []

    def timed(*arguments: str | Path) -> tuple[str, float]:
        processor_times.append(_processor_seconds())
        with Path(folder, "output").open("w+", encoding="utf-8") as output:
            start = perf_counter()
            command = [*program, *arguments, "--json", f"--timeout={timeout}"]
            exit_status = subprocess.run(command, stdout=output).returncode
            seconds = perf_counter() - start
            output.seek(0)
            if exit_status:
                return "unknown" if exit_status == 3 else "crashed", seconds
            return _status(output.readline(), request), seconds

    with TemporaryDirectory() as folder:
        instance = request["input"] or _written(request["code"], Path(folder))
        certificate = Path(folder, "certificate.json")
        if method == "command":
            name, *flags = request["command"].split()
            status, seconds = timed(name, instance, *flags)
        else:
            status, seconds = timed("solve", instance, "--certificate", certificate)
        if method == "check" and status != "unknown":
            status, seconds = timed("check", instance, certificate)
    limit = "time" if seconds >= timeout else "memory"
    return {
        "status": status,
        "seconds": seconds,
        "processor_seconds": _processor_seconds() - processor_times[-1] or None,
        "megabytes": _peak_megabytes(),
        "limit": limit if status == "unknown" else None,
    }


def _written(code: str, folder: Path) -> Path:
    if not codes.is_graph6(code) and not codes.is_json(code):
        matroid = codes.decode(code)
        code = json.dumps({"bases": list(matroid.bases()), "elements": matroid.elements})
    path = folder / ("instance.json" if codes.is_json(code) else "instance.g6")
    path.write_text(code, "utf-8")
    return path


def _status(first_line: str, request: dict[str, Any]) -> str:
    if request["method"] != "command" or request["command"] == "solve":
        return str(json.loads(first_line)["status"])
    if known := request["gives"]:
        record = json.loads(first_line)
        if any(record.get(key) != value for key, value in known.items()):
            return "wrong"
    return "answered"


def _processor_seconds() -> float:
    """Of the commands that have ended. It suffers less than the clock from a busy machine."""
    times = os.times()
    return times.children_user + times.children_system


def _peak_megabytes() -> float | None:
    with suppress(ImportError):
        resource = import_module("resource")
        unit = 2**20 if sys.platform == "darwin" else 2**10
        return float(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / unit)
    return None
