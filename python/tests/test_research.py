"""Own splits and multipliers, `prove` and `explain`."""

import math
import pickle
import threading

import numpy as np
import pytest

import mirsep

SUM = {"x": 1, "y": 1}


@pytest.fixture(scope="module")
def pair():
    """The LP has x = y = 3/4, and only the split on x + y shows that their sum is at most 1."""
    return mirsep.Model(
        [1, 1, 0],
        integrality=[1, 1, 0],
        bounds=(-5, 5),
        constraints=([[3, 1, 0], [1, 3, 0]], -np.inf, 3),
        maximize=True,
        variable_names=["x", "y", "s"],
        row_names=["a", "b"],
    )


def test_a_cut_of_an_own_split_says_where_it_comes_from(pair):
    result = mirsep.bound(pair, splits=[SUM], only=["user"])
    assert result.bound == pytest.approx(1)
    assert list(result.sources) == ["user"]
    (cut,) = pickle.loads(pickle.dumps(result)).cuts
    sign = cut.split_terms["x"]
    assert (cut.source, cut.rank, cut.cut_multipliers) == ("user", 1, {})
    assert cut.multipliers == pytest.approx({"a": sign / 4, "b": sign / 4})
    assert cut.dual * cut.terms["x"] == pytest.approx(-1)


def test_functions_get_each_point_on_this_thread_beside_progress(pair):
    seen, rounds = [], []

    def quarters(point):
        seen.append((threading.current_thread(), point["x"]))
        yield {"a": 0.25, "b": np.float32(0.25)}

    result = mirsep.bound(
        pair, splits=lambda _: [], multipliers=quarters, only=["user"], progress=rounds.append
    )
    assert result.bound == pytest.approx(1)
    assert seen[0] == (threading.current_thread(), pytest.approx(0.75))
    assert tuple(rounds) == result.trace


def test_a_point_separator_takes_lists(pair):
    with mirsep.PointSeparator(pair, splits=[SUM], only=["user"]) as separator:
        assert [cut.source for cut in separator.separate([0.75, 0.75, 0])] == ["user"]


@pytest.mark.parametrize(
    ("arguments", "error", "cause"),
    [
        ({"splits": [{"z": 1}]}, ValueError, "no variable 'z'"),
        ({"splits": lambda _: [{"s": 1}]}, ValueError, "continuous variable 's'"),
        ({"splits": [{"x": 0.5}]}, ValueError, "whole numbers"),
        ({"splits": SUM}, TypeError, "sequence of mappings"),
        ({"splits": [[1, 1, 0]]}, TypeError, "each of splits"),
        ({"splits": lambda _: None}, TypeError, "not NoneType"),
        ({"multipliers": [{"a": math.nan}]}, ValueError, "'a' in multipliers .* NaN"),
        ({"multipliers": [{"a": math.inf}]}, ValueError, "'a' has the coefficient Infinity"),
        ({"multipliers": lambda _: 1 / 0}, ZeroDivisionError, "zero"),
        ({"only": ["mine"]}, ValueError, "no source 'mine'"),
        ({"without": ["rows"]}, TypeError, "either only or without"),
    ],
)
def test_bad_ideas_are_named(pair, arguments, error, cause):
    with pytest.raises(error, match=cause):
        mirsep.bound(pair, **{"only": ["user"], **arguments})


def test_an_inequality_holds_is_violated_or_is_not_decided(pair, tmp_path):
    proved = mirsep.prove(pair, "x + y <= 1.25", splits=lambda _: [SUM], only=["user"])
    assert proved
    assert (proved.rank, proved.lp_bound) == (1, pytest.approx(1.5))
    assert "x + y <= 1 or >= 2" in str(proved)
    proved.write_proof(tmp_path / "proof.json")
    assert pair.verify(tmp_path / "proof.json").cuts_proved == len(proved.cuts) + 1

    false = mirsep.prove(pair, ({"x": -1, "y": -1}, 0))
    assert (false.answer, false.point["x"] + false.point["y"]) == ("violated", 1)
    with pytest.raises(ValueError, match="not proved"):
        false.write_proof(tmp_path / "none.json")

    unknown = mirsep.prove(pair, "x + y <= 1", max_rounds=0)
    assert (unknown.answer, unknown.bound) == ("not-decided", pytest.approx(1.5))
    with pytest.raises(ValueError, match="no variable 'w'"):
        mirsep.prove(pair, "w >= 0")


def test_an_explanation_names_the_family_and_the_big_m():
    model = mirsep.Model(
        [1, 50],
        integrality=[0, 1],
        bounds=(0, [1e6, 1]),
        constraints=([[1, -1e6], [1, 0]], [-np.inf, 10], [0, 40]),
        variable_names=["make_1", "open_1"],
        row_names=["link_1", "demand_1"],
    )
    result = mirsep.bound(model)
    explanation = result.explain()
    assert explanation.scip_root.bound == pytest.approx(60)
    family = explanation.families[0]
    assert "link" in family.rows
    assert (family.share, family.bound) == pytest.approx((1, 60))
    assert family.cuts[0] in result.cuts
    assert family.shortest in str(explanation)
    tighter = {bound.variable: bound.proved for bound in explanation.bounds if bound.upper}
    assert tighter == pytest.approx({"make_1": 40})
    assert explanation.coefficients == [
        mirsep.TighterCoefficient("link_1", "open_1", -1e6, -40, 0, 0)
    ]
