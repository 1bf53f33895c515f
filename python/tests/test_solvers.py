"""Models of PySCIPOpt and highspy, as the source of a search and as the home of its cuts."""

from pathlib import Path

import numpy as np
import pytest
from arrays import CARPENTER
from models import carpenter

import mirsep

LOT_SIZING = Path(__file__).parents[2] / "test-instances" / "lot-sizing.mps"


def highs_lp_bound(highs):
    highs.setOptionValue("solve_relaxation", True)
    highs.run()
    return highs.getObjectiveValue()


def scip_lp_bound(model):
    model.relax()
    model.optimize()
    return model.getObjVal()


@pytest.mark.parametrize("names", [("x", "y"), ("x", "x")])
def test_a_scip_model_is_bounded_and_takes_the_cuts(names):
    """SCIP lists the integer variable first, though it was created second."""
    model = carpenter(names, "CI")
    result = mirsep.bound(model, rank=np.inf)
    assert (result.lp_bound, result.bound) == pytest.approx((28, 27 + 2 / 3))
    result.add_to(model)
    assert scip_lp_bound(model) == pytest.approx(result.bound)


def test_what_is_not_linear_in_a_scip_model_is_left_out():
    model = carpenter()
    model.addConsSOS1(model.getVars())
    result = mirsep.bound(model, rank=np.inf)
    assert (result.status, result.model.left_out) == ("stalled", {"SOS1": 1})


def test_a_solved_or_freed_scip_model_is_refused():
    model = carpenter()
    result = mirsep.bound(model)
    model.optimize()
    for use in mirsep.bound, result.add_to:
        with pytest.raises(ValueError, match="freeTransform"):
            use(model)
    model.freeTransform()
    assert mirsep.bound(model).bound == result.bound
    model.free()
    assert result.verify()
    for use in mirsep.bound, result.add_to:
        with pytest.raises(mirsep.MirsepError, match="freed"):
            use(model)


def test_cuts_are_refused_by_a_model_with_other_variables():
    model = carpenter(("x", "z"))
    with pytest.raises(ValueError, match="no variable 'y'"):
        mirsep.bound(carpenter()).add_to(model)
    model.addVar()
    with pytest.raises(ValueError, match="for 2 variables, but this model has 3"):
        mirsep.bound(**CARPENTER).add_to(model)
    assert model.getNConss() == 2
    with pytest.raises(TypeError, match="not str"):
        mirsep.bound(**CARPENTER).add_to("model.lp")


def test_highs_takes_cuts_by_position(highs):
    x, y = highs.addIntegral(obj=-5), highs.addIntegral(obj=-4)
    highs.addConstrs(6 * x + 4 * y <= 24, x + 2 * y <= 6)
    mirsep.bound(**CARPENTER, max_rounds=0).add_to(highs)
    assert highs_lp_bound(highs) == pytest.approx(-21)
    mirsep.bound(**CARPENTER, rank=np.inf).add_to(highs)
    assert highs_lp_bound(highs) == pytest.approx(-20)


def test_highs_takes_cuts_by_name(highs):
    y, x = highs.addIntegral(name="y"), highs.addIntegral(name="x")
    highs.addConstrs(6 * x + 4 * y <= 24, x + 2 * y <= 6)
    highs.maximize(5 * x + 4 * y + 7)
    assert mirsep.bound(highs, max_rounds=0).bound == pytest.approx(28)
    mirsep.bound(carpenter(), rank=np.inf).add_to(highs)
    assert highs_lp_bound(highs) == pytest.approx(27)


def test_a_highs_model_is_the_model_of_its_file(highs):
    highs.readModel(str(LOT_SIZING))
    result = mirsep.bound(highs, max_rounds=3)
    assert result.bound == mirsep.bound(LOT_SIZING, max_rounds=3).bound > result.lp_bound
    result.add_to(highs)
    assert highs_lp_bound(highs) == pytest.approx(result.bound)
