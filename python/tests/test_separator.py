"""The separator in this process."""

import copy
import dataclasses
import importlib.metadata
import os
import pickle
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import models
import pyscipopt
import pytest

import mirsep


def on_a_new_thread(function, *arguments):
    with ThreadPoolExecutor(1) as pool:
        return pool.submit(function, *arguments).result()


def test_cuts_are_applied_and_counted_as_by_scip():
    model = models.knapsack()
    separator = models.include(model)
    assert separator.statistics().calls == 0
    model.optimize()
    statistics = separator.statistics()
    assert model.getObjVal() == pytest.approx(models.OPTIMUM)
    assert statistics.cuts_found >= statistics.cuts_applied == model.getNCutsApplied() > 0
    assert statistics.seconds > 0
    assert statistics.reason is None
    assert statistics.closure_bound is not None
    assert statistics.bound_gained > 0
    assert statistics.restarts == 0
    assert statistics.stopped
    assert statistics.sources["gomory"].calls > 0
    assert sum(source.cuts_kept for source in statistics.sources.values()) > 0
    assert dataclasses.asdict(statistics)["sources"]["gomory"]["nodes"] == 0
    assert {statistics} == {pickle.loads(pickle.dumps(statistics))}


def test_a_solve_without_a_call_has_a_reason():
    model = models.knapsack()
    separator = models.include(model)
    model.setParam("separating/mirsep/freq", -1)
    model.optimize()
    assert separator.statistics().calls == 0
    assert separator.statistics().reason
    assert separator.statistics().closure_bound is None


def test_a_copy_has_no_separator_until_it_gets_its_own():
    model = models.knapsack()
    original = models.include(model)
    duplicate = pyscipopt.Model(sourceModel=model, origcopy=True)
    assert "separating/mirsep/effort" not in duplicate.getParams()
    own = models.include(duplicate)
    models.optimize(duplicate)
    assert own.statistics().cuts_applied > 0
    assert original.statistics().calls == 0


def test_threads_that_java_does_not_know_can_solve_and_free():
    model = models.knapsack()
    separator = models.include(model)
    on_a_new_thread(models.optimize, model)
    before = on_a_new_thread(separator.statistics)
    on_a_new_thread(model.free)
    others = [models.knapsack() for _ in range(4)]
    for other in others:
        models.include(other)
    assert before.cuts_applied > 0
    assert separator.statistics() == before


@pytest.mark.parametrize("method", ["optimize", "optimizeNogil"])
def test_a_failure_reaches_the_caller_with_its_cause(method):
    model = models.knapsack()
    models.include(model)
    model.setParam("separating/mirsep/strategy", "best")
    with pytest.raises(mirsep.MirsepError, match="strategy: 'best'"):
        on_a_new_thread(getattr(model, method))
    model.freeTransform()
    model.setParam("separating/mirsep/strategy", "default")
    models.optimize(model)
    with pytest.raises(OSError, match="not found"):
        model.readProblem("absent.lp")


def test_misuse_is_refused_and_leaves_the_model_usable():
    model = models.knapsack()
    separator = models.include(model)
    with pytest.raises(mirsep.MirsepError, match="already included"):
        mirsep.include(model)
    models.optimize(model)
    solved = models.knapsack()
    solved.optimize()
    with pytest.raises(mirsep.MirsepError, match="before SCIP begins to solve"):
        mirsep.include(solved)
    model.free()
    with pytest.raises(mirsep.MirsepError, match="freed"):
        mirsep.include(model)
    with pytest.raises(TypeError, match="not str"):
        mirsep.include("model.lp")
    with pytest.raises(TypeError, match="cannot be copied"):
        copy.copy(separator)


def resident_megabytes():
    pages = int(Path("/proc/self/statm").read_text().split()[1])
    return pages * os.sysconf("SC_PAGE_SIZE") / 2**20


@pytest.mark.skipif(not Path("/proc/self/statm").exists(), reason="needs Linux's /proc")
def test_cycles_from_four_threads_keep_memory_flat():
    """A SCIP instance that stayed would be megabytes. Java's young heap may grow by 96."""
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(models.solve, range(20)))
        warm = resident_megabytes()
        list(pool.map(models.solve, range(80)))
    assert resident_megabytes() < warm + 128


def test_the_package_has_the_version_of_its_jar():
    with zipfile.ZipFile(Path(mirsep.__file__).with_name("lib") / "mirsep" / "mirsep.jar") as jar:
        manifest = jar.read("META-INF/MANIFEST.MF").decode().splitlines()
    assert f"Implementation-Version: {importlib.metadata.version('mirsep')}" in manifest
