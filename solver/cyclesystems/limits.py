"""Limits on input, far above real use, that keep a slip of the keyboard from exhausting memory."""

from cyclesystems.errors import InputError, TooLarge

VERTICES = 100_000
ELEMENTS = 500_000
BYTES = 128 * 2**20
"""Of one instance, after decompression. A file with an instance a line may be of any length."""
WORDS = 2 * ELEMENTS + VERTICES
"""The most lines of a file that has an arc or a vertex on each, and the most items in a list."""
NESTING = 32
DIGITS = 4000
DENSE_BITS = 2**32
TABLE_ENTRIES = 25_000_000
# A search that needs more than these gives "unknown".
CIRCUITS = 2_000_000
COUNTER_SIZE = 10_000_000
MONOMIALS = 5_000_000


def require_within(amount: int, limit: int, what: str) -> None:
    if amount > limit:
        shown = f"{amount:,}" if amount < 10**30 else "more than 10^30"
        raise InputError(f"too large: {shown} {what}, and the limit is {limit:,}")


def require_dense(height: int, width: int) -> None:
    require_within(height * width, DENSE_BITS, "bits in the matrix that this needs")


def require_table(height: int, width: int) -> None:
    require_within(height * width, TABLE_ENTRIES, "entries in the table")


def give_up_past(amount: int, limit: int, what: str) -> None:
    if amount > limit:
        raise TooLarge(f"the search would need more than {limit:,} {what}")
