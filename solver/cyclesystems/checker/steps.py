"""The steps of a proof of "none", as types. docs/certificates.md says what each key means.

A `Step` is what an engine writes, or what the checker has accepted. What the checker is given is
`Unchecked`: any of its keys may be missing, or hold anything.
"""

from collections.abc import Mapping
from typing import Literal, NotRequired, TypedDict

Unchecked = Mapping[str, object]


class ContractStep(TypedDict):
    rule: Literal["contract"]
    elements: list[int]


class ComponentStep(TypedDict):
    rule: Literal["component"]
    elements: list[int]


class ParallelStep(TypedDict):
    rule: Literal["parallel"]
    pairs: list[list[int]]


class SeriesStep(TypedDict):
    rule: Literal["series"]
    pairs: list[list[int]]


class LineStep(TypedDict):
    rule: Literal["line"]
    contract: list[int]
    points: list[int]


class ExcludedMinor(TypedDict):
    contract: list[int]
    keep: list[int]


class PieceEntry(TypedDict):
    elements: list[int]
    stars: NotRequired[list[list[int]]]
    not_cographic: NotRequired[ExcludedMinor]
    not_graphic: NotRequired[ExcludedMinor]
    graph: NotRequired[list[list[int]]]


class PartEntry(TypedDict):
    """It has either `graph` or `columns`."""

    elements: list[int]
    graph: NotRequired[list[list[int]]]
    columns: NotRequired[list[list[int]]]
    pieces: NotRequired[list[PieceEntry]]


class StructureStep(TypedDict):
    rule: Literal["structure"]
    parts: list[PartEntry]


class ClashEntry(TypedDict):
    rows: list[int]
    parts: list[list[int]]


class CandidateKeys(TypedDict, total=False):
    """The keys of a core that let it leave circuits out of its candidates."""

    graph: list[list[int]]
    chordless: bool
    pins: list[list[int]]


class ClauseKeys(TypedDict):
    """The keys of a core that justify its clauses."""

    stopping_sets: list[list[int]]
    bad_subfamilies: NotRequired[list[list[int]]]
    clashes: NotRequired[list[ClashEntry]]


class CoreStep(CandidateKeys, ClauseKeys):
    rule: Literal["core"]
    elements: list[int]
    exposed: list[int]
    candidates: list[list[int]]
    crosses: list[list[list[int]]]
    drat: str


class DeleteStep(TypedDict):
    rule: Literal["delete"]
    element: int


class CollapseStep(TypedDict):
    rule: Literal["collapse"]
    side: list[int]
    marker: int


class SplitStep(TypedDict):
    rule: Literal["split"]
    side: list[int]
    marker: int
    other_marker: int


class FourConnectedStep(TypedDict):
    rule: Literal["four-connected"]
    elements: list[int]
    graph: list[list[int]]


PairStep = ParallelStep | SeriesStep

OldStep = DeleteStep | CollapseStep | SplitStep | FourConnectedStep
"""These are checked, in `old_rules`, but no longer written."""

Step = ContractStep | ComponentStep | PairStep | LineStep | StructureStep | CoreStep | OldStep
"""One rule of a refutation, on the input's element numbers."""
