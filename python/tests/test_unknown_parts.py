"""Parts of a solver's model that are no rows: left out if they only restrict it, else refused."""

import math

import pyscipopt
import pytest
from models import carpenter

import mirsep

HEURISTIC = pyscipopt.SCIP_HEURTIMING.BEFORENODE
PRESOLVE = pyscipopt.SCIP_PRESOLTIMING.FAST


def left_out(model):
    """Returns the parts, once it is seen that they keep a solution from being claimed."""
    result = mirsep.bound(model, rank=math.inf)
    complete = not result.model.left_out
    assert (result.status == "integral") == complete
    assert (result.verify().proved_objective is not None) == complete
    return result.model.left_out


def fill(highs):
    x, y = highs.addIntegral(obj=-5), highs.addIntegral(obj=-4)
    highs.addConstrs(6 * x + 4 * y <= 24, x + 2 * y <= 6)
    return highs


class Handler(pyscipopt.Conshdlr):
    def conslock(self, *arguments):
        pass


class Listener(pyscipopt.Eventhdlr):
    pass


@pytest.mark.parametrize(
    ("kind", "add"),
    [
        ("tours", lambda m: m.includeConshdlr(Handler(), "tours", "", needscons=False)),
        ("propagator", lambda m: m.includeProp(pyscipopt.Prop(), "own", "", 0, 0, PRESOLVE)),
        ("separator", lambda m: m.includeSepa(pyscipopt.Sepa(), "own", "")),
        ("relaxator", lambda m: m.includeRelax(pyscipopt.scip.Relax(), "own", "")),
        ("branching rule", lambda m: m.includeBranchrule(pyscipopt.Branchrule(), "b", "", 1, 9, 1)),
        ("event handler", lambda m: m.includeEventhdlr(Listener(), "own", "")),
        ("objective limit", lambda m: m.setObjlimit(30)),
        ("implied integer", lambda m: m.addVar(vtype="M")),
        ("modifiable", lambda m: m.addCons(m.getVars()[0] <= 1, modifiable=True)),
        ("unchecked", lambda m: m.addCons(m.getVars()[0] <= 1, check=False)),
        ("unchecked", lambda m: m.addCons(m.getVars()[0] <= 1, enforce=False)),
    ],
)
def test_what_can_only_restrict_a_scip_model_is_left_out(kind, add):
    model = carpenter()
    add(model)
    assert left_out(model) == {kind: 1}
    assert mirsep.bound(model, max_rounds=0).bound == pytest.approx(28)


def test_a_heuristic_mirsep_itself_and_an_earlier_solve_leave_a_scip_model_whole():
    model = carpenter()
    mirsep.include(model)
    model.optimize()
    model.freeTransform()
    model.includeHeur(pyscipopt.Heur(), "own", "", "Y", timingmask=HEURISTIC)
    assert left_out(model) == {}


@pytest.mark.parametrize("take", [mirsep.bound, mirsep.Model, mirsep.PointSeparator])
@pytest.mark.parametrize(
    ("cause", "add"),
    [
        ("pricer", lambda m: m.includePricer(pyscipopt.Pricer(), "own", "")),
        ("presolver", lambda m: m.includePresol(pyscipopt.Presol(), "own", "", 0, -1)),
        ("Benders", lambda m: activate(m, pyscipopt.Benders())),
    ],
)
def test_what_can_enlarge_a_scip_model_is_refused(take, cause, add):
    model = carpenter()
    add(model)
    with pytest.raises(ValueError, match=cause):
        take(model)


def activate(model, benders):
    model.includeBenders(benders, "own", "")
    model.activateBenders(benders, 1)


def test_negated_and_repeated_variables_are_rows_of_the_originals(tmp_path):
    (tmp_path / "model.cip").write_text(
        """STATISTICS
  Problem name     : cover
OBJECTIVE
  Sense            : maximize
VARIABLES
  [binary] <a>: obj=3, original bounds=[0,1]
  [binary] <b>: obj=1, original bounds=[0,1]
CONSTRAINTS
  [knapsack] <room>: +2<~a>[B] +4<b>[B] <= 3;
  [linear] <twice>: +2<a>[B] +2<a>[B] <= 3;
END
"""
    )
    model = pyscipopt.Model()
    model.hideOutput()
    model.readProblem(str(tmp_path / "model.cip"))
    assert mirsep.bound(model, max_rounds=0).bound == pytest.approx(3 * 0.75 + 2.5 / 4)


def test_a_bound_is_infinite_where_the_solver_takes_it_so(highs):
    model = pyscipopt.Model()
    model.setParam("numerics/infinity", 1e12)
    model.addVar(ub=1e13, obj=-1)
    assert mirsep.bound(model).bound == -math.inf
    highs.addVariable(ub=1e17, obj=-1)
    highs.setOptionValue("infinite_bound", 1e16)
    result = mirsep.bound(highs)
    assert (result.bound, result.model.left_out) == (-math.inf, {"huge bound": 1})


def test_what_can_only_restrict_a_highs_model_is_left_out(highs):
    types = pytest.importorskip("highspy").HighsVarType
    assert left_out(fill(highs)) == {}
    highs.addVariable(ub=1, type=types.kImplicitInteger)
    highs.addVariable(lb=1, ub=2, type=types.kSemiContinuous)
    highs.setOptionValue("objective_bound", -25)
    highs.cbMipDefineLazyConstraints.subscribe(print)
    kinds = "implied integer", "semi-continuous", "objective limit", "lazy callback"
    assert left_out(highs) == dict.fromkeys(kinds, 1)


def test_a_highs_model_with_another_objective_than_its_costs_is_refused(highs):
    goal = pytest.importorskip("highspy").HighsLinearObjective()
    goal.weight, goal.coefficients = 1, [1, 1]
    fill(highs).addLinearObjective(goal)
    with pytest.raises(ValueError, match="addLinearObjective"):
        mirsep.bound(highs)
    highs.clearLinearObjectives()
    highs.changeColCost(0, 1e21)
    with pytest.raises(ValueError, match="infinite cost"):
        mirsep.bound(highs)
    highs.passHessian(2, 2, 1, [0, 1, 2], [0, 1], [1.0, 1.0])
    with pytest.raises(ValueError, match="quadratic"):
        mirsep.bound(highs)
