"""Polynomials and ideals as text, for people and for computer algebra systems."""

from collections.abc import Sequence

SYNTAXES = ("text", "macaulay2", "singular", "sage")


def monomial(names: Sequence[str], exponents: Sequence[int]) -> str:
    powers = zip(names, exponents, strict=True)
    return "*".join(x if k == 1 else f"{x}^{k}" for x, k in powers if k) or "1"


def bivariate(coefficients: dict[tuple[int, int], int]) -> str:
    terms = []
    for exponents, c in sorted(coefficients.items(), reverse=True):
        term = monomial("xy", exponents)
        terms.append(term if c == 1 else str(c) if term == "1" else f"{c}*{term}")
    return " + ".join(terms)


def ideal(generators: Sequence[Sequence[int]], variables: int, syntax: str) -> str:
    names = [f"x{i}" for i in range(1, variables + 1)]
    ring, monomials = ", ".join(names), ", ".join(monomial(names, g) for g in generators)
    if syntax == "text":
        return f"({monomials or 0})"
    if not variables:
        # With no rows the ring is the field. Singular has no ring without variables.
        return {
            "macaulay2": "S = QQ[];\nI = ideal(0_S);",
            "singular": "ring S = 0, (x), dp;\nideal I = x;",
            "sage": "S = QQ\nI = S.ideal(0)",
        }[syntax]
    return {
        "macaulay2": f"S = QQ[{ring}];\nI = monomialIdeal({monomials});",
        "singular": f"ring S = 0, ({ring}), dp;\nideal I = {monomials};",
        "sage": f"S.<{ring}> = PolynomialRing(QQ, {variables})\nI = S.ideal([{monomials}])",
    }[syntax]
