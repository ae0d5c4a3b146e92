"""How far a census has confirmed Stanley's conjecture, as figures and as tables."""

from collections import Counter
from typing import Any

from cyclesystems.census.report import render
from cyclesystems.census.store import Family, Store
from cyclesystems.coparking.multicomplex import METHODS, THEOREM


def figures(store: Store, families: list[Family]) -> dict[str, Any]:
    """An h-vector that several of the families have counts once."""
    distinct = store.witnesses.distinct([family.id for family in families])
    witnessed = [h for h in distinct if h.status == "confirmed"]
    confirmed = sum(h.instances for h in witnessed)
    return {
        "confirmed": confirmed,
        "unknown": sum(store.count(family, ["1"])[0] for family in families) - confirmed,
        "h_vectors": len(distinct),
        "methods": dict.fromkeys(METHODS, 0) | Counter(str(h.method) for h in witnessed),
        "pending": sum(h.status is None for h in distinct),
        "resisted": [
            {
                "h_vector": h.h_vector,
                "instances": h.instances,
                "method": h.method,
                "timeout": h.timeout,
            }
            for h in distinct
            if h.status == "unknown"
        ],
    }


def tables(store: Store, families: list[Family], style: str) -> str:
    """Empty if there is no family."""
    if not families:
        return ""
    titles = [family.title + " (unfinished)" * (not family.complete) for family in families]
    columns = [figures(store, [family]) for family in families]
    if len(families) > 1:
        titles.append("together")
        columns.append(figures(store, families))
    methods = [*METHODS, THEOREM] if THEOREM in columns[-1]["methods"] else METHODS
    counts = {
        "instances confirmed": [c["confirmed"] for c in columns],
        "instances unknown": [c["unknown"] for c in columns],
        "distinct h-vectors": [c["h_vectors"] for c in columns],
        **{f"by {method}": [c["methods"].get(method, 0) for c in columns] for method in methods},
        "resisted": [len(c["resisted"]) for c in columns],
    }
    if columns[-1]["pending"]:
        counts["not yet searched"] = [c["pending"] for c in columns]
    rows = [[title, *(f"{n:,}" for n in values)] for title, values in counts.items()]
    parts = [[["Stanley's conjecture", *titles], *rows]]
    if resisted := columns[-1]["resisted"]:
        rows = [[_vector(h["h_vector"]), f"{h['instances']:,}", h["method"]] for h in resisted]
        parts.append([["h-vectors that resisted", "instances", "cause"], *rows])
    return "\n\n".join(render(part, style) for part in parts)


def _vector(h: list[int]) -> str:
    return f"({', '.join(map(str, h))})"
