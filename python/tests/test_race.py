"""A copy that races the user's solve, beside plugins that are written in Python."""

import time

import models
import pyscipopt
import pytest

import mirsep

FEASIBLE = {"result": pyscipopt.SCIP_RESULT.FEASIBLE}


class Watcher(pyscipopt.Eventhdlr):
    """Calls a function at each node."""

    def __init__(self, function):
        self.function = function

    def eventinitsol(self):
        self.model.catchEvent(pyscipopt.SCIP_EVENTTYPE.NODEFOCUSED, self)

    def eventexec(self, event):
        self.function()


class Lenient(pyscipopt.Conshdlr):
    def conscheck(self, *arguments):
        return FEASIBLE

    def consenfolp(self, *arguments):
        return FEASIBLE

    def conslock(self, *arguments):
        pass


def racing():
    model = models.knapsack()
    separator = mirsep.include(model)
    model.setParam("separating/mirsep/threads", 2)
    model.setParam("separating/mirsep/delay", False)
    model.setParam("separating/maxroundsroot", 1)
    model.setParam("branching/mostinf/priority", 1_000_000)
    return model, separator


def test_a_copy_that_finishes_first_ends_the_solve():
    model, separator = racing()

    def wait_for_the_copy():
        if model.getNNodes() > 1 and separator.statistics().race_solutions == 0:
            time.sleep(0.5)

    model.includeEventhdlr(Watcher(wait_for_the_copy), "watcher", "")
    model.optimize()
    statistics = separator.statistics()
    assert model.getStatus() == "optimal"
    assert model.getObjVal() == pytest.approx(models.OPTIMUM)
    assert statistics.race_solutions > 0
    assert statistics.race_bound >= models.OPTIMUM - 1e-6
    assert model.getNCutsApplied() == 0


def test_a_python_constraint_handler_leaves_no_copy(capfd):
    model, separator = racing()
    model.includeConshdlr(Lenient(), "lenient", "", chckpriority=-1, needscons=False)
    model.hideOutput(False)
    model.optimize()
    statistics = separator.statistics()
    assert model.getObjVal() == pytest.approx(models.OPTIMUM)
    assert "no race, as the problem cannot be copied" in capfd.readouterr().out
    assert (statistics.race_bound, statistics.solutions) == (None, 0)


def test_a_constraint_that_is_added_in_the_solve_ends_the_race():
    model, separator = racing()
    total = pyscipopt.quicksum(model.getVars())

    def add_a_constraint():
        if model.getNNodes() == 2:
            model.addCons(total >= 1)

    model.includeEventhdlr(Watcher(add_a_constraint), "watcher", "")
    model.optimize()
    assert model.getObjVal() == pytest.approx(models.OPTIMUM)
    assert "a constraint or a variable that the copy lacks" in separator.statistics().stopped
