"""The `cyclesystems` command. Each subcommand is a module with `configure` and `run`."""

import argparse
import gc
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from cyclesystems.alarm import interruptible
from cyclesystems.errors import InputError, OutOfTime
from cyclesystems.text import message

ANSWERED, REJECTED, BAD_INPUT, UNKNOWN, INTERRUPTED, CLOSED_PIPE = 0, 1, 2, 3, 130, 141

# Only the module of the command that runs is imported, which keeps start-up short.
GROUPS = {
    "find systems": {
        "solve": "find a cycle system, or prove that there is none",
        "filter": "pass on the lines that have a system, or that have none",
        "count": "count the circuit systems",
        "enumerate": "list the circuit systems",
    },
    "check answers": {
        "verify": "test whether a family of cycles is a system",
        "check": "check a certificate",
        "export": "write the formula and its proof for other solvers",
    },
    "study any matroid": {
        "decompose": "its parts and pieces, and the cuts between them",
        "hvector": "the h-vector and f-vector",
        "tutte": "the Tutte polynomial",
        "stanley": "check Stanley's conjecture, by a system or by a search",
        "dctree": "the deletion/contraction tree of a family, or a pure one",
        "draw": "draw a system, or why there is none; a poset; a tree",
    },
    "study a system": {
        "coparking": "count, list or test its coparking functions",
        "bijection": "pair each basis with a coparking function",
        "activity": "compare the bijection with basis activity",
        "laplacian": "the circuit Laplacian and the M-matrix test",
        "ideal": "its monomial ideal",
    },
    "run whole families": {
        "census": "decide a whole family, resumably and in parallel",
        "report": "tabulate a census store in the paper's terms",
        "results": "export a census store as CSV, JSON lines or graph6",
        "bench": "time the methods side by side",
        "instances": "list the shipped instances and the named families",
    },
}
COMMANDS = {name: summary for group in GROUPS.values() for name, summary in group.items()}


def _parser(arguments: Sequence[str]) -> argparse.ArgumentParser:
    sections = [
        "\n".join([f"{purpose}:", *(f"  {name:<11}{summary}" for name, summary in group.items())])
        for purpose, group in GROUPS.items()
    ]
    parser = argparse.ArgumentParser(
        prog="cyclesystems",
        description="Cycle systems of graphs and matroids.",
        epilog="\n\n".join([*sections, "Try: cyclesystems solve K2,2,3"]),
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="store_true", help="print the version and exit")
    commands = parser.add_subparsers(
        dest="command", metavar="COMMAND", help="one of those below; each has its own --help"
    )
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, description=summary, allow_abbrev=False)
        if name in arguments[:1]:
            import_module(f"{__name__}.{name}").configure(command)
    return parser


def _dispatch(arguments: Sequence[str]) -> int:
    parser = _parser(arguments)
    args = parser.parse_args(arguments)
    if args.version:
        from importlib.metadata import version

        print("cyclesystems", version("cyclesystems"))
        return ANSWERED
    if args.command is None:
        parser.print_help(sys.stderr)
        return BAD_INPUT
    status: int = import_module(f"{__name__}.{args.command}").run(args)
    sys.stdout.flush()
    return status


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command and return its exit status."""
    # Exact answers may have any number of digits; readers bound the numbers that they take.
    sys.set_int_max_str_digits(0)
    # At its usual pace, the collector spends half of a large run on objects that are all in use.
    gc.set_threshold(100_000)
    if hasattr(sys.stdout, "reconfigure"):
        # A label that the terminal cannot show must not lose the answer.
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        with interruptible():
            return _dispatch(sys.argv[1:] if arguments is None else arguments)
    except InputError as error:
        print(message(str(error)), file=sys.stderr)
        return BAD_INPUT
    except OutOfTime as error:
        print(message(f"unknown: {error}"), file=sys.stderr)
        return UNKNOWN
    except MemoryError:
        print("cyclesystems: unknown: out of memory", file=sys.stderr)
        return UNKNOWN
    except KeyboardInterrupt:
        print("cyclesystems: interrupted", file=sys.stderr)
        return INTERRUPTED
    except OSError as error:
        try:
            sys.stdout.flush()
        except OSError:
            # Python flushes stdout once more on exit, and would complain then.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            return CLOSED_PIPE
        print(message(str(error)), file=sys.stderr)
        return BAD_INPUT
