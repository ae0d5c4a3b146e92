import argparse
from functools import partial

from cyclesystems.alarm import disarm
from cyclesystems.cli import ANSWERED, REJECTED, UNKNOWN, given
from cyclesystems.cli.arguments import note
from cyclesystems.cli.display import described, vector
from cyclesystems.cli.running import emit, for_each, progress
from cyclesystems.errors import InputError
from cyclesystems.formats import jsontext, witnesses
from cyclesystems.formats.output import require_writable, write_atomically
from cyclesystems.public.inputs import Instance
from cyclesystems.public.invariants import h_vector
from cyclesystems.public.stanley import StanleyCheck, check_saved, check_stanley, search_for
from cyclesystems.public.system import CycleSystem

KEYS = ("confirmed", "reason", "h_vector", "degree_sequence", "pure", "method")
NO_SYSTEM = "To look for a pure multicomplex all the same, add --search."


def configure(parser: argparse.ArgumentParser) -> None:
    given.add_system(parser)
    parser.add_argument(
        "--search", action="store_true", help="find a pure multicomplex, even without a system"
    )
    parser.add_argument("--save", metavar="FILE", help="write the witnesses that --search finds")
    parser.add_argument("--witness", metavar="FILE", help="check saved witnesses, with no search")
    parser.add_argument("--seed", type=int, default=0, help="for the search; default: 0")


def run(args: argparse.Namespace) -> int:
    if args.witness is not None and (args.search or args.system or args.save):
        raise InputError("--witness only checks; drop --search, --save and --system")
    if args.save is not None and not args.search:
        raise InputError("--save writes what --search finds; add --search")
    if args.search or args.witness is not None:
        return _with_witnesses(args)

    return given.for_each_system(args, _answer, {"confirmed": False, "method": None}, NO_SYSTEM)


def _answer(args: argparse.Namespace, name: str, system: CycleSystem) -> None:
    with progress():
        check = check_stanley(system)
    if args.json:
        emit(described(name, system) | {key: getattr(check, key) for key in KEYS})
    else:
        _print(name, check)


def _with_witnesses(args: argparse.Namespace) -> int:
    if args.input == args.witness == "-":
        raise InputError("INPUT and the witness file cannot both be standard input")
    if args.save is not None:
        require_writable(args.save, args.input)
    saved = None if args.witness is None else witnesses.Saved(args.witness)
    lines: dict[tuple[int, ...], str] = {}
    blank = {"confirmed": False, "method": "timeout", "maximal": None}
    try:
        return for_each(args, partial(_answer_by_witness, saved), blank, keep=lines.update)
    finally:
        # What was found is kept even after a bad line or Ctrl-C.
        if lines:
            write_atomically(args.save, "".join(lines.values()))


def _answer_by_witness(
    saved: witnesses.Saved | None, args: argparse.Namespace, instance: Instance
) -> int:
    name, matroid = instance
    start = matroid if args.system is None else given.system_or_reason(args, matroid)
    assert not isinstance(start, str)
    with progress():
        if saved is None:
            check = search_for(start, args.seed, wants_witness=args.save is not None)
        else:
            check = check_saved(h_vector(matroid), saved)
    disarm()
    is_unsaved = args.save is not None and check.maximal is None
    if is_unsaved:
        note(f"{name}: no witness is saved in {args.save}, as it is too large to list")
    elif args.save is not None:
        document = check.witness()
        args.keep({tuple(document["h_vector"]): jsontext.dump(document)})
    if args.json:
        record = {key: getattr(check, key) for key in (*KEYS, "maximal")}
        emit({"name": name, "version": witnesses.VERSION, **record})
    else:
        _print(name, check)
    return UNKNOWN if is_unsaved else ANSWERED if check else REJECTED


def _print(name: str, check: StanleyCheck) -> None:
    print(f"{name}: {'confirmed' if check else 'not confirmed'}: {check.reason}.")
    if check.h_vector is not None:
        print(f"h = {vector(check.h_vector)}")
