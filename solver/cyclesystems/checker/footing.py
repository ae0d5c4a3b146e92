"""What a valid certificate rests on, in one sentence. The full table is in docs/certificates.md."""

from typing import Any

Step = dict[str, Any]
_THEOREMS = {"structure": "the main theorem", "four-connected": "Theorem 7", "split": "Lemma 8"}


def rests_on(steps: list[Step] | None, is_binary: bool) -> str:
    """`steps` is None for a system. `is_binary` says whether the input is known to be."""
    if steps is None:
        return "It rests on the verifier, and so on our Lemmas 1 and 5, and at most on Theorem 9."
    rules = {step["rule"] for step in steps}
    if "line" in rules:
        return "It rests on our Lemma 2: a matroid with a system is binary."
    for rule, theorem in _THEOREMS.items():
        if rule in rules:
            return f"It rests on {theorem} of this project, which is unrefereed."
    # The steps speak of the shadow, and Lemma 2 covers an input that differs from it.
    lemmas = sorted(
        {number for step in steps for number in _lemmas(step)}.union([] if is_binary else [2])
    )
    names = " and ".join(filter(None, [", ".join(map(str, lemmas[:-1])), str(lemmas[-1])]))
    return (
        f"It rests on a checked SAT proof, the paper's P1 to P4 and our short "
        f"Lemma{'s' * (len(lemmas) > 1)} {names}, and on no structure theorem."
    )


def _lemmas(step: Step) -> list[int]:
    if step["rule"] in ("series", "parallel", "collapse"):
        return [4]
    if step["rule"] != "core":
        return []
    lemmas = (
        [1]
        + [3] * bool(step["crosses"] or step.get("chordless"))
        + [4, 20] * bool(step.get("clashes"))
    )
    if not step.get("chordless") and ("graph" in step or "pins" in step):
        lemmas += [3, 6]
    return lemmas
