"""Limits on input, far above real use, that keep a slip of the keyboard from exhausting memory."""

from cyclesystems.errors import InputError

VERTICES = 1_000_000
ELEMENTS = 1_000_000
BYTES = 128 * 2**20
"""Of one instance, after decompression. A file with an instance a line may be of any length."""
NESTING = 32
DIGITS = 4000


def require_within(amount: int, limit: int, what: str) -> None:
    if amount > limit:
        shown = f"{amount:,}" if amount < 10**30 else "more than 10^30"
        raise InputError(f"too large: {shown} {what}, and the limit is {limit:,}")
