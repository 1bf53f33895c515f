"""The command mirsep-scip, under the modelling tools that call a program `scip`."""

import shutil
import subprocess
from pathlib import Path

import pytest

import mirsep

#: Maximize an integer x with 2 x <= 7, in AMPL's format.
NL = """g3 1 1 0
 1 1 1 0 0
 0 0 0 0 0 0
 0 0
 0 0 0
 0 0 0 1
 0 1 0 0 0
 1 1
 0 0
 0 0 0 0 0
C0
n0
O0 1
n0
r
1 7
b
2 0
k0
J0 1
0 2
G0 1
0 1
"""


def test_pulp_solves_with_its_defaults_and_can_set_the_separator(tmp_path):
    pulp = pytest.importorskip("pulp")
    plan = pulp.LpProblem("plan", pulp.LpMaximize)
    x, y = (plan.add_variable(name, 0, None, "Integer") for name in "xy")
    plan += 5 * x + 4 * y
    plan += 6 * x + 4 * y <= 24
    plan += x + 2 * y <= 6
    log = tmp_path / "scip.log"
    for options in [], ["separating/mirsep/freq=-1"]:
        plan.solve(pulp.SCIP_CMD(path=mirsep.scip_command(), options=options, logPath=str(log)))
        assert (pulp.LpStatus[plan.status], x.value(), y.value()) == ("Optimal", 4, 0)
    assert "switched off" in log.read_text()


def test_pyomo_solves_with_its_defaults_and_can_set_the_separator(capfd):
    pyomo = pytest.importorskip("pyomo.environ")
    model = pyomo.ConcreteModel()
    model.x = pyomo.Var([0, 1], within=pyomo.NonNegativeIntegers)
    model.boards = pyomo.Constraint(expr=6 * model.x[0] + 4 * model.x[1] <= 24)
    model.days = pyomo.Constraint(expr=model.x[0] + 2 * model.x[1] <= 6)
    model.gain = pyomo.Objective(expr=5 * model.x[0] + 4 * model.x[1], sense=pyomo.maximize)
    solver = pyomo.SolverFactory("scip", executable=mirsep.scip_command())
    at_once = {
        "separating/mirsep/effort": 1,
        "separating/mirsep/delay": False,
        "presolving/maxrounds": 0,
        "propagating/maxroundsroot": 0,
    }
    for options in {}, at_once:
        results = solver.solve(model, options=options, tee=True)
        assert pyomo.check_optimal_termination(results)
        assert pyomo.value(model.gain) == results.solver.dual_bound == pytest.approx(20)
    assert "(mirsep)" in capfd.readouterr().out


def test_a_call_from_ampl_finds_the_scip_of_pyscipopt(tmp_path):
    pytest.importorskip("pyscipopt")
    (tmp_path / "model.nl").write_text(NL)
    subprocess.run([mirsep.scip_command(), "model", "-AMPL"], cwd=tmp_path, check=True)
    assert (tmp_path / "model.sol").read_text().splitlines()[-2:] == ["3", "objno 0 0"]


def test_a_package_in_a_folder_of_its_own_has_a_command_that_needs_no_python_path(run, tmp_path):
    """As `pip install --target` leaves it, for a program that extends `sys.path`."""
    package = Path(mirsep.__file__).parent
    shutil.copytree(package, tmp_path / "my packages" / "mirsep")
    program = """
        import subprocess, sys
        sys.path.insert(0, "my packages")
        import mirsep, models
        print(mirsep.scip_command(), flush=True)
        subprocess.run([mirsep.scip_command(), "--version"], cwd="/", check=True)
        subprocess.run([mirsep.scip_command(), "-f", models.KNAPSACK], cwd="/", check=True)
    """
    command, version, *log = run(program, prelude="").stdout.splitlines()
    assert Path(command).is_relative_to(tmp_path.resolve())
    assert version.startswith("SCIP version 9.0")
    assert ["objective", "value:", "319"] in map(str.split, log)
