"""Counting coparking functions: by the recursion within its budget, and by the h-vector beyond."""

from collections import Counter
from math import inf

import pytest

import cyclesystems as cs
from cyclesystems.coparking import degrees
from small_systems import small_system, standard_monomials


@pytest.mark.parametrize("count", [200, pytest.param(3000, marks=pytest.mark.slow)])
def test_both_routes_agree_with_the_definition(count):
    for system in map(small_system, range(count)):
        rep, rows = system.matroid.on_indices, system.indices
        functions = standard_monomials(rows)
        by_degree = Counter(map(sum, functions))
        expected = tuple(by_degree[k] for k in range(len(by_degree)))
        assert system._degrees_by_recursion() == system._degrees_by_h_vector() == expected
        assert degrees.fewest_bases(rep) <= len(functions)
        tops = [a for a in functions if sum(a) == len(expected) - 1]
        assert degrees.generated_degrees(tops) == expected
        assert degrees.degree_sequence(rep, rows, inf, len(functions)) == expected
        if len(functions) > 1:
            assert degrees.degree_sequence(rep, rows, inf, len(functions) - 1) is None


def test_the_command_says_which_route_it_took(run, monkeypatch):
    counted = run("coparking", "K6", "--json").record
    assert counted["counted_by"] == "recursion"
    assert "h-vector" not in run("coparking", "K6").out
    assert run("coparking", "K3,3", "--json").record["counted_by"] is None
    monkeypatch.setattr(degrees, "BUDGET", 100)
    assert run("coparking", "K6", "--json").record == counted | {"counted_by": "h-vector"}
    assert "This is the h-vector" in run("coparking", "K6").out


def test_beyond_the_recursion():
    system = cs.solve("K12").system
    assert system._degrees_by_recursion() is None
    assert sum(system.degree_sequence()) == 12**10
