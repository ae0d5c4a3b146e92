"""What the tables hold: polynomials in x and y, or their values at x = 2**a and y = 2**b.

Python's integers serve while the values are short. But they give each coefficient of a small part
as many bits as the largest of the whole matroid needs, and they multiply slowly. So long values are
kept as FLINT's polynomials, and turned into an integer at the end.
"""

from typing import Any

Value = Any
"""An integer, or a polynomial of FLINT."""

LONGEST_INTEGER = 2**13
"""In bits. With two variables FLINT is slower, and takes over later."""
WORD = 64
"""In bits. FLINT keeps a shorter coefficient in place, and a longer one behind a header."""


class Integers:
    def __init__(self, a: int, b: int) -> None:
        self.a, self.b = a, b
        self.x: Value = 1 << a
        self.y: Value = 1 << b

    def integer(self, value: Value) -> int:
        return int(value)

    def bits(self, value: Value) -> int:
        """About the memory that a value takes."""
        return int(value.bit_length())

    def bundle(self, copies: int) -> Value:
        """1 + y + y**2 + ..., the weight of taking at least one of some parallel elements."""
        return (self.y**copies - 1) // (self.y - 1) if self.b and copies > 1 else copies


class Polynomials(Integers):
    """A variable whose value is 1 is left out."""

    def __init__(self, a: int, b: int) -> None:
        import flint

        super().__init__(a, b)
        if a and b:
            self.x, self.y = flint.fmpz_mpoly_ctx.get(("x", "y"), "lex").gens()
        else:
            variable = flint.fmpz_poly([0, 1])
            self.x, self.y = (variable, 1) if a else (1, variable)

    def integer(self, value: Value) -> int:
        if isinstance(value, int):
            return value
        if self.a and self.b:
            terms = [(self.a * int(i) + self.b * int(j), c) for (i, j), c in value.terms()]
        else:
            terms = [((self.a + self.b) * i, c) for i, c in enumerate(value.coeffs())]
        return _packed(sorted(terms), 0)

    def bits(self, value: Value) -> int:
        if isinstance(value, int) or not value:
            return int(value or 0).bit_length()
        if self.a and self.b:
            # Rows of terms rise and fall, so a few of them stand for the rest.
            digits = max(value.coefficient(len(value) * k // 5).bit_length() for k in range(5))
        else:
            digits = value.height_bits()
        return len(value) * (2 * WORD if digits < WORD - 1 else int(digits) + 5 * WORD)


def _packed(terms: list[tuple[int, Value]], offset: int) -> int:
    """The sum of c * 2**(place - offset), by halves, so that few additions are long."""
    if len(terms) < 2:
        return sum(int(c) << place - offset for place, c in terms)
    half = len(terms) // 2
    middle = terms[half][0]
    return _packed(terms[:half], offset) + (_packed(terms[half:], middle) << middle - offset)


def ring_for(rank: int, corank: int, a: int, b: int) -> Integers:
    longest = LONGEST_INTEGER * (4 if a and b else 1)
    return Integers(a, b) if a * rank + b * corank <= longest else Polynomials(a, b)
