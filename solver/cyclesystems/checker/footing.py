"""What a valid certificate rests on, in one sentence. The full table is in docs/certificates.md."""

from collections.abc import Iterable

from cyclesystems.checker.steps import Step

_WHERE = "(unrefereed; see docs/mathematics.md)"


def rests_on(steps: list[Step] | None, is_binary: bool) -> str:
    """`steps` is None for a system. `is_binary` says whether the input is known to be."""
    # The checker works on the shadow, and Lemma 2 covers an input that may differ from it.
    shadow = [] if is_binary else [2]
    if steps is None:
        camion = ", and on Camion's theorem" * (not is_binary)
        return f"It rests on {_named([1, 4, 5, *shadow])} and at most Theorem 9 {_WHERE}{camion}."
    rules = {step["rule"] for step in steps}
    if "line" in rules:
        return f"It rests on {_named([2])}, that a matroid with a system is binary {_WHERE}."
    if "structure" in rules:
        return f"It rests on our main theorem {_WHERE}."
    lemmas = [number for step in steps for number in _lemmas(step)] + shadow
    grounds = ["a checked SAT proof"] * ("core" in rules) + ["basic facts from the paper"]
    if lemmas:
        grounds.append(_named(lemmas))
    if "four-connected" in rules:
        grounds.append("our Theorem 7")
    end = "" if rules & {"split", "four-connected"} else ", and on no structure theorem"
    return f"It rests on {_listed(grounds)} {_WHERE}{end}."


def _lemmas(step: Step) -> list[int]:
    if step["rule"] != "core":
        return {"series": [4], "parallel": [4], "collapse": [4], "split": [4, 8]}.get(
            step["rule"], []
        )
    lemmas = [1]
    if step["crosses"] or step.get("chordless"):
        lemmas += [3]
    if step.get("clashes"):
        lemmas += [3, 4, 20]
    if not step.get("chordless") and ("graph" in step or "pins" in step):
        lemmas += [3, 6]
    return lemmas


def _named(lemmas: Iterable[int]) -> str:
    numbers = [str(number) for number in sorted(set(lemmas))]
    return f"our Lemma{'s' * (len(numbers) > 1)} {_listed(numbers)}"


def _listed(items: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(items[:-1]), items[-1]]))
