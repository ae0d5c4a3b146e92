import argparse
from typing import Any

from cyclesystems.alarm import disarm
from cyclesystems.cli import ANSWERED, UNKNOWN, arguments
from cyclesystems.cli.display import print_system
from cyclesystems.cli.running import emit, for_each, progress
from cyclesystems.errors import InputError
from cyclesystems.formats import systems
from cyclesystems.formats.jsontext import dump, plain
from cyclesystems.formats.output import require_writable, write_atomically
from cyclesystems.public.inputs import Instance
from cyclesystems.public.matroid import Matroid
from cyclesystems.public.obstruction import Obstruction
from cyclesystems.public.result import PROOFS, Result
from cyclesystems.public.solving import solve


def configure(parser: argparse.ArgumentParser) -> None:
    arguments.add_stream(parser)
    parser.add_argument(
        "--fundamental", action="store_true", help="accept only a basis's fundamental circuits"
    )
    parser.add_argument("--certificate", metavar="FILE", help="write the evidence, for check")
    parser.add_argument(
        "--proof",
        choices=PROOFS,
        default="auto",
        help="of a certificate: short lemmas and SAT, or the structure theorem; default: short if "
        "that is quick",
    )
    parser.add_argument(
        "--obstruction",
        action=argparse.BooleanOptionalAction,
        help="explain none by a small contraction; default: if the input is a single instance",
    )
    arguments.add_search(parser)


def run(args: argparse.Namespace) -> int:
    documents: list[dict[str, Any]] = []
    if args.certificate is not None:
        require_writable(args.certificate, args.input)
    elif args.proof != "auto":
        raise InputError("--proof chooses the kind of a certificate; add --certificate FILE")

    def keep(document: dict[str, Any]) -> None:
        # Each instance first takes its place with an empty document.
        if document:
            documents.pop()
        documents.append(document)

    blank = dict.fromkeys(["corank", "elements", "system", "obstruction"])
    try:
        return for_each(
            args, _answer, {"method": "timeout", "seconds": args.timeout, **blank}, keep=keep
        )
    finally:
        # What was proved is kept even after a bad line or Ctrl-C.
        if any(documents):
            from cyclesystems.public.certificates import blank as unproved

            text = "".join(dump(document or unproved("unknown")) for document in documents)
            write_atomically(args.certificate, text)


def _answer(args: argparse.Namespace, instance: Instance) -> int:
    if args.certificate is not None:
        args.keep({})
    with progress():
        result = solve(
            instance.matroid,
            fundamental=args.fundamental,
            **arguments.search_options(args),
        )
        if args.certificate is not None and result.status != "unknown":
            args.keep(result.certificate(proof=args.proof))
        explains = result.status == "none" and (
            args.is_single if args.obstruction is None else args.obstruction
        )
        found = result.obstruction if explains else None
        reason = result.reason if explains else result._engine_reason
    if args.timeout is not None:
        disarm()
    if args.json:
        _print_json(instance.name, result, reason, found)
    else:
        _print_text(instance.name, result, reason)
    return UNKNOWN if result.status == "unknown" else ANSWERED


def _print_json(name: str, result: Result, reason: str, found: Obstruction | None) -> None:
    rows = None if result.system is None else result.system.indices
    emit(
        {
            "name": name,
            "status": result.status,
            "reason": reason,
            "method": result.method,
            "fundamental": result.fundamental,
            "corank": result.matroid.corank(),
            **systems.record(result.matroid, rows),
            "obstruction": None if found is None else _record(result.matroid, found),
            "seconds": round(result.seconds, 6),
        }
    )


def _record(matroid: Matroid, found: Obstruction) -> dict[str, Any]:
    return {
        "name": found.name,
        "graph6": found.graph6,
        "elements": [matroid._index(label) for label in found.matroid.elements],
        "contracted": matroid._indices(found.contracted),
        "vertex_sets": None if found.vertex_sets is None else plain(found.vertex_sets),
    }


def _print_text(name: str, result: Result, reason: str) -> None:
    kind = "fundamental system" if result.fundamental else "cycle system"
    verdict = {"exists": f"There is a {kind}", "none": f"There is no {kind}"}
    print(f"{name}: {result.status}\n{verdict.get(result.status, 'Not decided')}: {reason}.")
    if result.system is not None:
        print_system(result.system)
