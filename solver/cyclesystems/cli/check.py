import argparse
from dataclasses import asdict
from typing import Any, NamedTuple

from cyclesystems.cli import ANSWERED, REJECTED, arguments
from cyclesystems.cli.running import emit, for_each, progress
from cyclesystems.errors import InputError
from cyclesystems.public import certificates
from cyclesystems.public.matroid import Matroid


class _Claim(NamedTuple):
    name: str
    matroid: Matroid
    documents: list[Any]
    """Its certificate, unless the file has run out."""


def configure(parser: argparse.ArgumentParser) -> None:
    arguments.add_stream(parser)
    parser.add_argument("certificate", metavar="CERTIFICATE", help="from solve --certificate")


def run(args: argparse.Namespace) -> int:
    if args.input == args.certificate == "-":
        raise InputError("INPUT and CERTIFICATE cannot both be standard input")
    waiting = certificates.load(args.certificate)[::-1]
    claims = (
        _Claim(name, matroid, [waiting.pop()] if waiting else [])
        for name, matroid in arguments.instances(args)
    )
    status = for_each(args, _answer, {"valid": None}, claims)
    if waiting and status == ANSWERED:
        reason = f"the file has {len(waiting)} more than the input has instances"
        return _conclude(args, args.input, certificates.Check(False, None, False, reason))
    return status


def _answer(args: argparse.Namespace, claim: _Claim) -> int:
    verdict = certificates.Check(False, None, False, "the file has none for this instance")
    if claim.documents:
        with progress():
            verdict = certificates.judge_certificate(claim.matroid, *claim.documents)
    return _conclude(args, claim.name, verdict)


def _conclude(args: argparse.Namespace, name: str, verdict: certificates.Check) -> int:
    if args.json:
        emit({"name": name, **asdict(verdict)})
    else:
        rules = f" (rules used: {', '.join(verdict.rules)})" if verdict.rules else ""
        state = "valid" if verdict else "rejected"
        print(f"{name}: the certificate is {state}: {verdict.reason}{rules}")
        if verdict.rests_on:
            print(verdict.rests_on)
    return ANSWERED if verdict else REJECTED
