"""The programs in examples/python."""

import re
import runpy
import sys
from pathlib import Path

import pytest

EXAMPLES = Path(__file__).parents[2] / "examples" / "python"


def test_highs_solves_with_the_cuts():
    pytest.importorskip("highspy")
    made = runpy.run_path(str(EXAMPLES / "cuts_for_highs.py"))
    result, highs = made["result"], made["highs"]
    assert highs.getNumRow() == 5 + len(result.cuts)
    assert result.lp_bound < result.bound <= highs.getObjectiveValue()


def test_own_splits_raise_the_bound_and_both_inequalities_are_decided():
    made = runpy.run_path(str(EXAMPLES / "own_splits.py"))
    assert made["alone"].bound > made["alone"].lp_bound
    assert {cut.source for cut in made["alone"].cuts} == {"user"}
    assert (made["known"].answer, made["known"].rank) == ("holds", 2)
    assert made["false"].answer == "violated"


def test_the_rolling_horizon_costs_the_same_with_a_memory(monkeypatch, capsys):
    def costs(*more):
        monkeypatch.setattr(sys, "argv", ["", "--items=3", "--horizon=6", "--weeks=3", *more])
        runpy.run_path(str(EXAMPLES / "rolling_horizon.py"), run_name="__main__")
        return re.findall(r"cost (\d+)", capsys.readouterr().out)

    plain = costs("--plain")
    assert len(plain) == 3
    assert costs() == plain
