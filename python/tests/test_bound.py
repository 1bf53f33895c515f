"""mirsep.bound and its result."""

import copy
import gc
import json
import math
import pickle
import subprocess
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
import scipy.sparse
from arrays import CARPENTER, packing
from scipy.optimize import Bounds, LinearConstraint, milp

import mirsep

INSTANCES = Path(__file__).parents[2] / "test-instances"
A = np.array([[6, 4], [1, 2]])


@pytest.fixture(scope="module")
def result():
    return mirsep.bound(**packing(), max_rounds=8, seed=3)


def test_the_cuts_give_the_bound_and_keep_the_optimum(result):
    model = packing()
    both = [model["constraints"], result.cuts.as_constraint()]
    relaxed = {**model, "integrality": 0}
    assert result.status == "round-limit"
    assert result.lp_bound == pytest.approx(milp(**relaxed).fun)
    assert result.bound == pytest.approx(milp(**{**relaxed, "constraints": both}).fun)
    assert result.bound == pytest.approx(model["c"] @ result.point)
    best = milp(**model)
    assert result.lp_bound < result.bound <= best.fun
    assert (result.cuts.matrix @ best.x.round() >= result.cuts.rhs - 1e-9).all()
    assert [each.number for each in result.trace] == list(range(9))
    assert sum(source.cuts_kept for source in result.sources.values()) == len(result.cuts)


def test_the_cuts_by_name_are_the_rows_of_the_matrix(result):
    names = result.model.variable_names
    by_name = [[cut.terms.get(name, 0) for name in names] for cut in result.cuts]
    assert (by_name == result.cuts.matrix.toarray()).all()
    assert [cut.rhs for cut in result.cuts[:]] == list(result.cuts.rhs)
    last = result.cuts[-1]
    assert last.rank == 1
    assert all(number.is_integer() for number in [last.split_rhs, *last.split_terms.values()])
    assert str(mirsep.Cut({"x": 0.5, "y": -1.0}, 2.0, 1, {}, 0)) == "0.5 x - y >= 2"


@pytest.mark.parametrize("reading", ["double", "decimal"])
def test_the_bound_is_proved(result, reading):
    check = result.verify(reading)
    assert check
    assert (check.cuts_proved, check.rank, check.failure) == (len(result.cuts), 1, None)
    assert check.proved_bound == pytest.approx(result.bound)


def test_the_files_are_written_where_python_now_works(result, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result.write_cuts("cuts.json")
    result.write_model(Path("stronger.lp.gz"))
    assert result.write_certificate("bound.vipr").proved_bound == pytest.approx(result.bound)
    assert Path("bound.vipr").read_text().count("VER 1.") == 1
    assert result.model.verify("cuts.json").proved_bound == pytest.approx(result.bound)
    assert mirsep.bound("stronger.lp.gz", max_rounds=0).bound == pytest.approx(result.bound)
    other = mirsep.Model(INSTANCES / "knapsack.lp").verify("cuts.json")
    assert not other
    assert "another model" in other.failure


def test_a_selection_keeps_a_budget_and_its_part_of_the_bound(result):
    budget = result.cuts.matrix.nnz // 2
    chosen = result.select(budget)
    assert 0 < chosen.cuts.matrix.nnz <= budget
    model = packing()
    model.update(integrality=0, constraints=[model["constraints"], chosen.cuts.as_constraint()])
    assert chosen.bound == pytest.approx(milp(**model).fun)
    gains = [bound - result.lp_bound for bound in (chosen.bound, result.bound)]
    assert chosen.share == pytest.approx(gains[0] / gains[1])
    assert chosen.cuts.verify().cuts_proved == len(chosen.cuts)
    assert all(cut in result.cuts for cut in result.select().cuts)
    with pytest.raises(ValueError, match="non_zeros must be from 0"):
        result.select(-1)


def test_a_solution_proves_the_gap(tmp_path):
    assert mirsep.bound(**CARPENTER, rank=math.inf).verify().proved_gap == 0
    root = mirsep.bound(**CARPENTER, max_rounds=0)
    assert root.verify().proved_gap is root.solution is None
    assert root.with_found_solution().solution == pytest.approx([4, 0])
    (tmp_path / "best.sol").write_text("objective value: -20\nx0 4\n")
    root.write_cuts(tmp_path / "cuts.json")
    for check in [
        root.with_solution([4, 1e-9]).verify(),
        root.with_solution({"x1": 0, "x0": 4}).write_certificate(tmp_path / "gap.vipr"),
        root.model.verify(tmp_path / "cuts.json", solution=tmp_path / "best.sol"),
    ]:
        assert (check.proved_objective, check.proved_gap) == (-20, pytest.approx(1 / 20))
    infeasible = root.with_solution([5, 0]).verify()
    assert (infeasible.valid, infeasible.proved_gap) == (False, None)
    assert "c0" in infeasible.solution_failure
    with pytest.raises(ValueError, match="1 values for 2"):
        root.with_solution([4])


def test_the_installed_command_gives_the_same_bound(result, tmp_path):
    mirsep.bound(result.model, max_rounds=0).write_model(tmp_path / "model.mps")
    command = [Path(mirsep.scip_command()).with_name("mirsep"), "bound", "model.mps", "--json"]
    output = subprocess.check_output([*command, "--max-rounds=8", "--seed=3"], cwd=tmp_path)
    report = json.loads(output)
    assert (report["status"], report["bound"]) == (result.status, result.bound)


@pytest.mark.parametrize(
    "constraints",
    [
        LinearConstraint(A, ub=[24, 6]),
        (scipy.sparse.csc_matrix(A), [-np.inf, -np.inf], np.array([24, 6])),
        [([6, 4], 0, 24), LinearConstraint([1, 2], 0, 6)],
        [([6, 4], 0, 24), ([1, 2], 0, 6), ([1, 0], -1)],
        [
            (
                scipy.sparse.coo_array(([3, 3, 4, 1, 2], ([0, 0, 0, 1, 1], [0, 0, 1, 0, 1]))),
                0,
                [24, 6],
            )
        ],
    ],
)
def test_constraints_are_read_as_by_scipy(constraints):
    model = {**CARPENTER, "constraints": constraints, "bounds": Bounds(0, 9)}
    result = mirsep.bound(**model, rank=math.inf)
    assert (result.status, result.lp_bound) == ("integral", pytest.approx(-21))
    assert result.bound == pytest.approx(milp(**model).fun)


def test_a_model_has_names_a_sense_and_a_constant():
    rows = CARPENTER["constraints"]
    names = ["Tisch", "Stühle \U0001fa91"]
    model = mirsep.Model(
        [5, 4], integrality=1, constraints=rows, maximize=True, constant=7, variable_names=names
    )
    result = mirsep.bound(model, rank=math.inf)
    assert (result.lp_bound, result.bound) == pytest.approx((28, 27))
    assert {name for cut in result.cuts for name in cut.terms} == set(names)


def test_a_semi_continuous_variable_may_be_zero_and_no_optimum_is_claimed():
    result = mirsep.bound([1, 1], integrality=[2, 3], bounds=(2, 5))
    assert (result.status, result.bound) == ("stalled", 0)
    assert result.model.left_out == {"semi-continuous": 2}


def test_infeasible_and_unbounded_relaxations_have_infinite_bounds():
    infeasible = mirsep.bound([1], integrality=1, constraints=([2], 1, 1))
    assert (infeasible.status, infeasible.bound) == ("infeasible", math.inf)
    assert infeasible.verify().proved_bound == math.inf
    unbounded = mirsep.bound([-1])
    assert (unbounded.status, unbounded.bound, len(unbounded.cuts)) == ("unbounded", -math.inf, 0)


def test_progress_comes_on_the_callers_thread_and_can_stop_the_search():
    seen = []

    def follow(state):
        seen.append((state, threading.current_thread()))
        return state.number == 2 or len(seen)

    result = mirsep.bound(**packing(), progress=follow)
    assert (result.status, result.rounds) == ("interrupted", 2)
    assert seen == [(state, threading.current_thread()) for state in result.trace]
    assert result.verify().proved_bound == pytest.approx(result.bound)


def test_an_exception_in_progress_reaches_the_caller():
    with pytest.raises(ZeroDivisionError):
        mirsep.bound(
            **packing(), time_limit=math.inf, progress=lambda state: 1 / (3 - state.number)
        )


def test_threads_share_a_model_and_repeat_each_other(result):
    with ThreadPoolExecutor(3) as pool:
        runs = pool.map(lambda _: mirsep.bound(result.model, max_rounds=8, seed=3), range(3))
        assert [run.bound for run in runs] == [result.bound] * 3


def test_a_pickled_result_keeps_its_data_and_a_copy_keeps_all():
    result = mirsep.bound(**CARPENTER)
    pickled, copied = pickle.loads(pickle.dumps(result)), copy.deepcopy(result)
    assert (pickled.bound, pickled.cuts[:]) == (result.bound, result.cuts[:])
    del result
    gc.collect()
    assert copied.verify()
    with pytest.raises(ValueError, match="pickled"):
        pickled.verify()


def test_a_point_is_separated_by_position_or_by_name(tmp_path):
    model = mirsep.Model(CARPENTER["c"], integrality=1, constraints=CARPENTER["constraints"])
    with mirsep.PointSeparator(model) as separator:
        cuts = separator.separate([3, 1.5])
        assert separator.separate({"x1": 1.5, "x0": 3})
        assert not separator.separate(np.array([4, 0]))
        for point, cause in [([3], "1 values for 2"), ([3, np.nan], "'x1'"), ({"x0": 3}, "'x1'")]:
            with pytest.raises(ValueError, match=cause):
                separator.separate(point)
    with pytest.raises(ValueError, match="closed"):
        separator.separate([3, 1.5])
    assert (cuts.matrix @ [3, 1.5] < cuts.rhs).all()
    assert cuts.verify().cuts_proved == len(cuts) > 0
    cuts.write(tmp_path / "cuts.json")
    assert model.verify(tmp_path / "cuts.json").cuts_proved == len(cuts)


@pytest.mark.parametrize(
    ("change", "error", "cause"),
    [
        ({"c": None}, TypeError, "either a model or"),
        ({"c": {}}, TypeError, "must be a path, .* not dict"),
        ({"c": INSTANCES / "knapsack.lp"}, TypeError, "go with the costs"),
        ({"c": []}, ValueError, "c is empty"),
        ({"c": [[1, 2]]}, ValueError, "c must have one dimension"),
        ({"c": [1, "a"]}, ValueError, "c must be an array of real"),
        ({"c": [1, 1j]}, TypeError, "c must be an array of real"),
        ({"c": [1, np.inf]}, ValueError, "'x1' has the coefficient Infinity"),
        ({"c": [1, 2, 3]}, ValueError, r"shape \(2, 2\), but needs a column for each of the 3"),
        ({"integrality": [1, 0.5]}, ValueError, "only 0, 1, 2 and 3"),
        ({"integrality": [1, 1, 1]}, ValueError, "integrality must have 1 or 2 values"),
        ({"bounds": 5}, TypeError, "bounds must be"),
        ({"bounds": (0, None)}, TypeError, "upper bounds must be"),
        ({"bounds": (np.nan, 1)}, ValueError, "'x0' cannot have the lower bound NaN"),
        ({"constraints": A}, TypeError, "constraints must be"),
        ({"constraints": (A, 0, [1, 2, 3])}, ValueError, "ub must have 1 or 2 values"),
        ({"constraints": ([1, np.nan], 0, 1)}, ValueError, "'c0' has the coefficient NaN"),
        ({"time_limit": -1}, ValueError, "time_limit must not be negative"),
        ({"time_limit": "1"}, TypeError, "time_limit must be a number"),
        ({"max_rounds": 1.5}, TypeError, "max_rounds must be a whole number"),
        ({"rank": 0}, ValueError, "rank must be from 1"),
        ({"threads": 2**40}, ValueError, "threads must be from 1 to 256"),
        ({"strategy": "best"}, ValueError, "'default' or 'paper'"),
        ({"without": ["nothing"]}, ValueError, "no source 'nothing'"),
        ({"epsilons": [2]}, ValueError, "epsilon"),
        ({"memory": "memory.bin"}, TypeError, "memory must be a mirsep.Memory"),
        ({"progress": 1}, TypeError, "progress must be a function"),
    ],
)
def test_a_bad_argument_is_named(change, error, cause):
    with pytest.raises(error, match=cause):
        mirsep.bound(**{**CARPENTER, **change})


@pytest.mark.parametrize(
    ("names", "cause"),
    [(["a"], "2 names, not 1"), (["a", "a"], "'a' more than once"), (["a", "\0"], "cannot have")],
)
def test_bad_names_are_refused(names, cause):
    with pytest.raises(ValueError, match=cause):
        mirsep.Model([1, 2], variable_names=names)


def test_bad_files_are_os_errors(result, tmp_path):
    with pytest.raises(FileNotFoundError, match="absent"):
        mirsep.bound(tmp_path / "absent.mps")
    with pytest.raises(FileNotFoundError, match="absent"):
        result.write_cuts(tmp_path / "absent" / "cuts.json")
    with pytest.raises(OSError, match="mps"):
        result.write_model(tmp_path / "model.txt")
    (tmp_path / "short.lp").write_text("Minimize\n x +")
    with pytest.raises(OSError, match=r"short\.lp"):
        mirsep.bound(tmp_path / "short.lp")


def test_ctrl_c_comes_from_another_thread_and_no_solver_is_needed(run):
    program = """
        import math, os, signal, sys, threading
        sys.modules["pyscipopt"] = sys.modules["highspy"] = None
        import arrays, mirsep
        signal.signal(signal.SIGINT, signal.default_int_handler)
        large = arrays.packing(30, 500)
        model = mirsep.Model(large.pop("c"), **large)
        threading.Timer(0.3, os.kill, [os.getpid(), signal.SIGINT]).start()
        try:
            mirsep.bound(model, time_limit=math.inf, rank=math.inf)
        except KeyboardInterrupt:
            print(mirsep.bound(**arrays.CARPENTER, max_rounds=0).bound)
        if os.fork() == 0:
            try:
                mirsep.bound(model)
            except mirsep.MirsepError as error:
                print("spawn" in str(error))
            sys.exit()
        assert os.wait()[1] == 0
        searching = threading.Event()
        options = {"time_limit": math.inf, "progress": lambda _: searching.set()}
        threading.Thread(target=mirsep.bound, args=[model], kwargs=options, daemon=True).start()
        searching.wait()
    """
    assert run(program, prelude="", PYTHONUNBUFFERED="1").stdout == "-21.0\nTrue\n"
