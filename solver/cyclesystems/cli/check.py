import argparse
from dataclasses import asdict

from cyclesystems.cli import ANSWERED, REJECTED, arguments
from cyclesystems.cli.running import emit, for_each, progress
from cyclesystems.errors import InputError
from cyclesystems.public import certificates
from cyclesystems.public.inputs import Instance


def configure(parser: argparse.ArgumentParser) -> None:
    arguments.add_input(parser)
    parser.add_argument("certificate", metavar="CERTIFICATE", help="from solve --certificate")


def run(args: argparse.Namespace) -> int:
    if args.input == args.certificate == "-":
        raise InputError("INPUT and CERTIFICATE cannot both be standard input")
    waiting = certificates.load(args.certificate)[::-1]

    def conclude(name: str, verdict: certificates.Check) -> int:
        if args.json:
            emit({"name": name, **asdict(verdict)})
        else:
            rules = f" (rules used: {', '.join(verdict.rules)})" if verdict.rules else ""
            state = "valid" if verdict else "rejected"
            print(f"{name}: the certificate is {state}: {verdict.reason}{rules}")
            if verdict.rests_on:
                print(verdict.rests_on)
        return ANSWERED if verdict else REJECTED

    def answer(instance: Instance) -> int:
        verdict = certificates.Check(False, None, False, "the file has none for this instance")
        if waiting:
            with progress():
                verdict = certificates.judge_certificate(instance.matroid, waiting.pop())
        return conclude(instance.name, verdict)

    status = for_each(args, answer, {"valid": None})
    if waiting and status == ANSWERED:
        reason = f"the file has {len(waiting)} more than the input has instances"
        return conclude(args.input, certificates.Check(False, None, False, reason))
    return status
