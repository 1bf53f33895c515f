"""Models for the tests and the programs that they start."""

from pathlib import Path

import pyscipopt

import mirsep

KNAPSACK = Path(__file__).parents[2] / "test-instances" / "knapsack.lp"
OPTIMUM = 319


def knapsack() -> pyscipopt.Model:
    """A model whose root LP stays fractional, as SCIP neither presolves nor separates."""
    model = pyscipopt.Model()
    model.hideOutput()
    model.setPresolve(pyscipopt.SCIP_PARAMSETTING.OFF)
    model.setSeparating(pyscipopt.SCIP_PARAMSETTING.OFF)
    model.setHeuristics(pyscipopt.SCIP_PARAMSETTING.OFF)
    model.setParam("misc/catchctrlc", False)
    model.readProblem(str(KNAPSACK))
    return model


def carpenter(names=("x", "y"), kinds="II"):
    model = pyscipopt.Model()
    model.hideOutput()
    x, y = (model.addVar(name, vtype=kind) for name, kind in zip(names, kinds, strict=True))
    model.addCons(6 * x + 4 * y <= 24)
    model.addCons(x + 2 * y <= 6)
    model.setObjective(5 * x + 4 * y + 7, "maximize")
    return model


def include(model: pyscipopt.Model, **options) -> mirsep.Separator:
    separator = mirsep.include(model, **options)
    model.setParam("separating/mirsep/effort", 1)
    model.setParam("separating/mirsep/maxrounds", 2)
    model.setParam("separating/maxroundsroot", 2)
    return separator


def optimize(model: pyscipopt.Model) -> None:
    model.optimizeNogil()
    assert round(model.getObjVal()) == OPTIMUM


def solve(_: object = None) -> mirsep.Statistics:
    """Create, solve with cuts, and free."""
    model = knapsack()
    separator = include(model)
    optimize(model)
    model.free()
    statistics = separator.statistics()
    assert statistics.cuts_applied > 0
    return statistics
