import argparse
import sys
from pathlib import PurePath
from shutil import which

from cyclesystems.bench import output, suite
from cyclesystems.bench.commands import WHOLE_PROCESS
from cyclesystems.census.report import STYLES, render
from cyclesystems.cli import ANSWERED, REJECTED, arguments
from cyclesystems.cli.running import emit
from cyclesystems.errors import InputError
from cyclesystems.formats.output import require_writable, write_atomically
from cyclesystems.text import message, printable

PLOTS = ("svg", "png", "pdf")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "inputs", nargs="+", metavar="SUITE", help=f"{', '.join(suite.suites())}, or any INPUT"
    )
    parser.add_argument(
        "--methods",
        metavar="A,B",
        help=f"from {', '.join(suite.METHODS)}; ratios are to the last (default: "
        f"{','.join(suite.DEFAULT_METHODS)}; or command, for a suite of commands)",
    )
    parser.add_argument(
        "--beside",
        metavar="PYTHON",
        help="run whole commands also with the release that is installed for this interpreter",
    )
    parser.add_argument(
        "--timeout", type=arguments.seconds, default=10, metavar="S", help="for a run (default: 10)"
    )
    parser.add_argument(
        "--memory",
        type=arguments.natural,
        default=2000,
        metavar="MB",
        help="for a run (default: 2000)",
    )
    parser.add_argument("--style", choices=STYLES, default="table", help="default: table")
    parser.add_argument("--plot", metavar="FILE", help="write a cactus plot: .svg, .png or .pdf")
    parser.add_argument("--json", action="store_true", help="print one JSON object a run")
    arguments.add_reading(parser)


def run(args: argparse.Namespace) -> int:
    methods = [] if args.methods is None else args.methods.split(",")
    if unknown := [method for method in methods if method not in suite.METHODS]:
        raise InputError(f"unknown method {unknown[0]!r}; choose from {', '.join(suite.METHODS)}")
    if args.timeout > 1e6:
        raise InputError("--timeout must be at most a million seconds")
    if args.beside and not which(args.beside):
        raise InputError(f"--beside takes a Python interpreter, and {args.beside} cannot be run")
    if args.plot:
        if (form := PurePath(args.plot).suffix[1:].lower()) not in PLOTS:
            raise InputError("the name of the plot must end in .svg, .png or .pdf")
        require_writable(args.plot)
        figure = output.new_figure()
    cases = [case for name in args.inputs for case in suite.cases(name, arguments.options(args))]
    if not cases:
        raise InputError("there is no instance to run")
    has_commands = any(case.command != "solve" for case in cases)
    methods = methods or (["command"] if has_commands else list(suite.DEFAULT_METHODS))
    columns = [
        (method, args.beside) for method in methods if method in WHOLE_PROCESS and args.beside
    ]
    columns += [(method, "") for method in methods]
    results, faults = [], []
    for number, case in enumerate(cases, 1):
        runs = []
        for method, python in columns:
            if sys.stderr.isatty():
                print(printable(f"{number}/{len(cases)} {case.name}: {method}"), file=sys.stderr)
            runs.append(suite.run_case(case, method, args.timeout, args.memory, python))
            if args.json:
                emit(runs[-1]._asdict() | {"expected": case.expected})
                sys.stdout.flush()
        results.append(runs)
        faults += suite.faults(case, runs)
    if not args.json:
        print(render(output.rows(results), args.style))
    if args.plot:
        write_atomically(args.plot, output.cactus(figure, results, form))
    for fault in faults:
        print(message(fault), file=sys.stderr)
    return REJECTED if faults else ANSWERED
