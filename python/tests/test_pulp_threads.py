"""PuLP's `threads` reaches the plugin."""

import pulp

from mirsep.pulp import SCIP_CMD


def test_threads_and_options_both_reach_scip(tmp_path):
    plan = pulp.LpProblem("plan", pulp.LpMaximize)
    x = plan.add_variable("x", 0, 5, "Integer")
    plan += x
    plan += 2 * x <= 7
    saved = tmp_path / "used.set"
    options = ["limits/gap=0.125", "-c", f'set diffsave "{saved}"']
    plan.solve(SCIP_CMD(msg=False, threads=2, options=options))
    assert x.value() == 3
    assert {"separating/mirsep/threads = 2", "limits/gap = 0.125"} <= set(
        saved.read_text().splitlines()
    )
