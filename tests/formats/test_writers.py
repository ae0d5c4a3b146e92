"""What the real writers save is read as itself, or refused with a flag that then reads it."""

from random import Random

import networkx as nx
import pytest

import cyclesystems as cs
import writers
from advice import offers
from cyclesystems.formats.source import Options
from cyclesystems.public.inputs import instances_in

pytestmark = pytest.mark.filterwarnings("ignore::RuntimeWarning")


def is_equal(found, table):
    if len(found) != 1:
        return False
    if table.field is not None:
        expected = cs.Matroid.from_matrix(table.meaning, table.field)
        return len(found[0]) == len(expected) and bases(found[0]) == bases(expected)
    if found[0]._vertices is None:
        return False
    graph = nx.MultiGraph([edge[:2] for edge in found[0].elements])
    return nx.is_isomorphic(graph, nx.MultiGraph(list(table.meaning.edges())))


def bases(matroid):
    return {frozenset(map(matroid.elements.index, basis)) for basis in matroid.bases()}


def outcome(path, table, **flags):
    """One of "equal", "advised", "noted", "refused" and "misread"."""
    notes = []
    options = Options(field=table.field, note=notes.append, **flags)
    try:
        found = [instance.matroid for instance in instances_in(str(path), options)]
    except cs.InputError as error:
        more = [offer for offer in offers(str(error)) if not offer.keys() & flags.keys()]
        helps = any(outcome(path, table, **flags, **o) in ("equal", "advised") for o in more)
        return "advised" if helps else "refused"
    if is_equal(found, table):
        return "equal"
    is_noted = any("--header" in note for note in notes) and "header" not in flags
    return (
        "noted" if is_noted and outcome(path, table, **flags, header=True) == "equal" else "misread"
    )


def allowed(file):
    table = file.table
    if table.layout == "edges":
        # Without its index, pandas' header 0,1 is the same text as an edge from 0 to 1.
        if not table.columns and "'header': True, 'index': False" in file.writer:
            return {"equal", "advised", "noted"}
        # Above names, so is a header of two words that do not say what they head.
        if table.columns == ["left", "right"] and isinstance(table.rows[0][0], str):
            return {"equal", "advised"}
    return {"equal"} if file.is_default else {"equal", "advised"}


def faults(files, folder):
    for file in files:
        if file.text.startswith("0 1") and "noted" in allowed(file):
            # Parted by spaces, it is byte for byte what networkx writes for another graph.
            continue
        (folder / file.name).write_text(file.text, newline="")
        if (result := outcome(folder / file.name, file.table)) not in allowed(file):
            yield f"{result}: {file.table.layout} by {file.writer}\n{file.text}"


@pytest.mark.parametrize("seed", range(4))
def test_each_default_and_a_sample_of_the_options(tmp_path, seed):
    random = Random(seed)
    files = [f for f in writers.files(seed, tmp_path) if f.is_default or random.random() < 0.1]
    assert list(faults(files, tmp_path)) == []


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(20))
def test_every_option(tmp_path, seed):
    assert list(faults(writers.files(seed, tmp_path), tmp_path)) == []


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(8))
def test_r(tmp_path, seed):
    assert list(faults(writers.files(seed, tmp_path, with_r=True), tmp_path)) == []
