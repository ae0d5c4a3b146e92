import argparse
import json
from contextlib import closing

from cyclesystems.alarm import time_limit
from cyclesystems.cli import ANSWERED, arguments
from cyclesystems.cli.running import emit, progress
from cyclesystems.cli.summary import as_read
from cyclesystems.clock import tick
from cyclesystems.engines.decide import deciding_core
from cyclesystems.engines.problem import Settings
from cyclesystems.engines.sat.core import checked_proof
from cyclesystems.errors import InputError
from cyclesystems.formats.output import require_writable, write_atomically
from cyclesystems_encodings.cnf import Cnf


def configure(parser: argparse.ArgumentParser) -> None:
    arguments.add_input(parser)
    parser.add_argument("--dimacs", metavar="FILE", help="write the search's last formula as CNF")
    parser.add_argument("--drat", metavar="FILE", help="write the proof that it is unsatisfiable")
    parser.add_argument(
        "--cpsat", metavar="FILE", help="write it as a CP-SAT model, in text format"
    )
    parser.add_argument("--fundamental", action="store_true", help="as for solve")
    parser.add_argument("--seed", type=int, default=0, help="for the search; default: 0")


def run(args: argparse.Namespace) -> int:
    if not (args.dimacs or args.drat or args.cpsat):
        raise InputError("name a file to write, with --dimacs, --drat or --cpsat")
    for path in filter(None, (args.dimacs, args.drat, args.cpsat)):
        require_writable(path, args.input)
    files: dict[str, str] = {}
    with time_limit(args.timeout), progress():
        name, matroid = arguments.only_instance(args, "export")
        settings = Settings("sat", fundamental=args.fundamental, seed=args.seed)
        core, exists = deciding_core(matroid, settings)
        if args.drat and exists:
            raise InputError(f"{name} has a system, so there is no DRAT proof; drop --drat")
        formula = Cnf(tick)
        core.encode(formula)
        if args.dimacs:
            rows = (matroid._show(core.minor.named(row)) for row in core.cegar.rows)
            comments = [f"variable {x} selects {json.dumps(row)}" for x, row in enumerate(rows, 1)]
            files[args.dimacs] = formula.dimacs(comments)
        if args.drat:
            files[args.drat] = checked_proof(formula)
        if args.cpsat:
            from cyclesystems_encodings.cpsat import CpSat

            with closing(CpSat(args.seed, tick)) as model:
                core.encode(model)
            files[args.cpsat] = str(model.model.proto)
    for path, text in files.items():
        write_atomically(path, text)
    status = "exists" if exists else "none"
    if args.json:
        sizes = {"variables": formula.variables, "clauses": len(formula.clauses)}
        emit({"name": name, "status": status, "files": list(files), **sizes})
    else:
        print(f"{name}: {status}; wrote {', '.join(files)}")
        if exists:
            print("Every system satisfies the formula, but not every solution is a system.")
        print(as_read(matroid, arguments.passed_over(args)))
    return ANSWERED
