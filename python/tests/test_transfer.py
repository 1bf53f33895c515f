"""`add_to` takes a model that is at least as tight as the cuts' own, and no other."""

import math
import pickle
from pathlib import Path

import numpy as np
import pyscipopt
import pytest

import mirsep

LOT_SIZING = Path(__file__).parents[2] / "test-instances" / "lot-sizing.mps"


def rows(x, y):
    return [6 * x + 4 * y <= 24, x + 2 * y <= 6]


def day(make_rows=rows, order="xy", **x):
    model = pyscipopt.Model()
    model.hideOutput()
    options = {"x": {"vtype": "I", "ub": 9, **x}, "y": {"vtype": "I"}}
    variables = {name: model.addVar(name, **options.get(name, {})) for name in order}
    model.addConss(make_rows(variables["x"], variables["y"]))
    model.setObjective(5 * variables["x"] + 4 * variables["y"], "maximize")
    return model


@pytest.fixture(scope="module", params=["result", "pickled", "selection", "point"])
def cuts(request):
    result = mirsep.bound(day(), rank=math.inf)
    if request.param == "point":
        return mirsep.PointSeparator(result.model).separate([3, 1.5])
    if request.param == "selection":
        return pickle.loads(pickle.dumps(result.select(100))).cuts
    return (pickle.loads(pickle.dumps(result)) if request.param == "pickled" else result).cuts


@pytest.mark.parametrize(
    ("change", "optimum"),
    [
        ({"order": "zyx"}, 20),
        ({"ub": 3}, 19),
        ({"ub": None, "make_rows": lambda x, y: [*rows(x, y), 2 * x <= 19]}, 20),
        ({"make_rows": lambda x, y: [x + y <= 3, *reversed(rows(x, y))]}, 15),
        ({"make_rows": lambda x, y: [6 * x + 4 * y <= 18, x + 2 * y == 6]}, 12),
        ({"make_rows": lambda x, y: [-0.6 * x - 0.4 * y >= -2.4, 3 * x + 6 * y <= 18]}, 20),
        ({"ub": 2, "make_rows": lambda x, y: [y <= 2]}, 18),
    ],
)
def test_a_tighter_model_takes_the_cuts(cuts, change, optimum):
    model = day(**change)
    before = model.getNConss()
    cuts.add_to(model)
    assert model.getNConss() - before == len(cuts) > 0
    model.optimize()
    assert model.getObjVal() == pytest.approx(optimum)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"vtype": "C"}, "'x' that is not integer"),
        ({"vtype": "M"}, "'x' that is not integer"),
        ({"lb": -1}, "'x' that has a smaller lower bound"),
        ({"ub": 10}, "'x' that has a larger upper bound"),
        ({"make_rows": lambda x, y: rows(x, y)[:1]}, "row 'c2'"),
        ({"make_rows": lambda x, y: [6 * x + 4 * y <= 24.001, x + 2 * y <= 6]}, "row 'c1'"),
        ({"make_rows": lambda x, y: [6 * x + 4 * y >= 24, x + 2 * y <= 6]}, "row 'c1'"),
        ({"make_rows": lambda x, y: [-6 * x - 4 * y <= 24, x + 2 * y <= 6]}, "row 'c1'"),
        ({"make_rows": lambda x, y: [6 * x + 3.99999999 * y <= 24, x + 2 * y <= 6]}, "row 'c1'"),
    ],
)
def test_a_looser_model_is_refused_and_stays_as_it_was(cuts, change, cause):
    model = day(**change)
    before = model.getNConss()
    with pytest.raises(ValueError, match=cause):
        cuts.add_to(model)
    assert model.getNConss() == before


@pytest.mark.parametrize(
    "loosen",
    [
        lambda model, row: model.addConsCoeff(row, model.addVar("overtime"), -1),
        lambda model, row: model.setModifiable(row, True),
        lambda model, row: model.setCheck(row, False),
    ],
)
def test_a_row_that_need_not_hold_is_not_that_row(cuts, loosen):
    model = day()
    loosen(model, model.getConss()[0])
    with pytest.raises(ValueError, match="row 'c1'"):
        cuts.add_to(model)


def test_highs_is_checked_too_and_may_have_any_objective(cuts, highs):
    x, y = highs.addIntegral(lb=1, ub=9), highs.addIntegral()
    highs.addConstrs(rows(x, y))
    highs.passHessian(2, 2, 1, [0, 1, 2], [0, 1], [1.0, 1.0])
    highs.changeRowBounds(1, -np.inf, 7)
    with pytest.raises(ValueError, match="row 'c2'"):
        cuts.add_to(highs)
    highs.changeRowBounds(1, -np.inf, 5)
    cuts.add_to(highs)
    assert highs.getNumRow() == 2 + len(cuts)


def test_a_term_that_the_solver_would_drop_is_paid_for_by_the_side(highs):
    """Without the term of y, the cuts would allow no more than x <= 0.

    The cut's integers would be too large, so it keeps its own scale.
    """
    row = [4e6, -1], -np.inf, 2e6
    result = mirsep.bound([-1, 1e-6], integrality=[1, 0], bounds=(0, [1, 4e6]), constraints=row)
    assert 0 < abs(result.cuts.matrix.data).min() < 1e-4
    x, y = highs.addBinary(obj=-1), highs.addVariable(ub=4e6, obj=2e-7)
    highs.addConstr(4e6 * x - y <= 2e6)
    highs.setOptionValue("small_matrix_value", 1e-4)
    result.add_to(highs)
    highs.run()
    assert highs.getObjectiveValue() == pytest.approx(-0.6)


def test_the_pickled_cuts_of_a_file_are_checked_without_java(run, tmp_path):
    (tmp_path / "result").write_bytes(pickle.dumps(mirsep.bound(LOT_SIZING, max_rounds=2)))
    program = f"""
        import pickle, pyscipopt
        result = pickle.load(open("result", "rb"))
        model = pyscipopt.Model()
        model.hideOutput()
        model.readProblem({str(LOT_SIZING)!r})
        first, before = model.getConss()[0], model.getNConss()
        result.add_to(model)
        assert model.getNConss() - before == len(result.cuts) > 0
        model.delCons(first)
        result.add_to(model)
    """
    assert "lacks their row" in run(program, 1, JAVA_HOME="absent").stderr
