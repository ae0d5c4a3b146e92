"""Hashes of a matroid with its order of elements, however it is represented.

They guard against mix-ups only: every step of a certificate is checked against the input itself.
"""

from collections.abc import Iterable
from hashlib import sha256

from cyclesystems.matroids.circuit_sums import circuit_sums
from cyclesystems.matroids.representation import Representation

LISTED_UP_TO = 2000
"""With more elements, the fundamental circuits may be too long to list."""


def fingerprint(matroid: Representation) -> str:
    """Of the fundamental circuits of the first basis."""
    circuits = matroid.fundamental_circuits(matroid.basis)
    return _hash_of_lines(matroid, ([e, *sorted(rest)] for e, rest in circuits.items()))


def sketch(matroid: Representation) -> str:
    """Of one number for each of those circuits. For a graph or its dual, it takes linear time."""
    weights = {b: int.from_bytes(sha256(b"%d" % b).digest()[:8], "big") for b in matroid.basis}
    return _hash_of_lines(matroid, circuit_sums(matroid, weights, 0).items())


def _hash_of_lines(matroid: Representation, lines: Iterable[Iterable[int]]) -> str:
    digest = sha256(f"{matroid.size}\n".encode())
    for line in lines:
        digest.update((" ".join(map(str, line)) + "\n").encode())
    return digest.hexdigest()
