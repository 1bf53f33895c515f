"""A PySCIPOpt model, as the source of a search and as the home of its cuts.

PySCIPOpt lists no plugins, and gives a row by names that may repeat, so SCIP's own functions read
the model. They need no Java, so neither does a process that only adds the cuts of its workers.
"""

import ctypes
import functools
import sys
from collections import Counter
from ctypes import POINTER, c_char_p, c_double, c_int, c_void_p
from typing import Any

import numpy as np
import scipy.sparse

from mirsep._arguments import Vector
from mirsep._library import OKAY, MirsepError
from mirsep._pyscipopt import scip_address
from mirsep._relaxation import INFINITY, Relaxation

_STAGE_PROBLEM = 1
_VARTYPE_INTEGER = 1

#: The handlers whose constraints are one linear row each.
_LINEAR = {"linear", "setppc", "logicor", "knapsack", "varbound"}

#: The plugins that can keep SCIP from a solution, by SCIP's name for their type. Heuristics,
#: selectors, readers and displays cannot.
_RESTRICTING = {
    "Branchrule": "branching rule",
    "Eventhdlr": "event handler",
    "Prop": "propagator",
    "Relax": "relaxator",
    "Sepa": "separator",
}


def source(model: Any) -> Relaxation:
    """Return a relaxation with the model's objective, or raise `ValueError` if there is none."""
    linear = relaxation(model)
    scip = scip_address(model)
    for part, present in [
        ("a pricer, which adds variables", _function("getNActivePricers", c_int)(scip)),
        ("Benders' subproblems, with costs", _function("getNActiveBenders", c_int)(scip)),
        ("a presolver of its own, which may rewrite it", _added_plugins(scip, "Presol")),
        ("rational numbers (SCIP's exact mode)", model.version() >= 10 and _is_exact(scip)),
    ]:
        if present:
            raise ValueError(f"the PySCIPOpt model has {part}; mirsep cannot bound such a model")
    for handler in _added_plugins(scip, "Conshdlr"):
        linear.left_out[handler] = linear.left_out[handler] or 1
    for plugin, kind in _RESTRICTING.items():
        linear.left_out[kind] += len(_added_plugins(scip, plugin))
    linear.left_out["objective limit"] += abs(model.getObjlimit()) < model.infinity()
    return linear


def relaxation(model: Any) -> Relaxation:
    """Return the variables, in the order of their creation, and the rows that always hold."""
    scip = scip_address(model)
    if model.getStage() != _STAGE_PROBLEM:
        raise ValueError(
            "SCIP has no problem, or has begun to solve it; call freeTransform() first"
        )
    variables = sorted(_listed(scip, "OrigVars"), key=_function("varGetIndex", c_int))
    integer = _each("varGetType", c_int, variables) <= _VARTYPE_INTEGER
    integral = _each("varIsIntegral", c_int, variables) != 0
    left_out = Counter({"implied integer": int((integral & ~integer).sum())})
    rows = _rows(scip, left_out)
    matrix, constants = _matrix(scip, rows, variables)
    linear = Relaxation(
        cost=_each("varGetObj", c_double, variables),
        lower=_each("varGetLbGlobal", c_double, variables),
        upper=_each("varGetUbGlobal", c_double, variables),
        integer=integer,
        matrix=matrix,
        row_lower=_sides("consGetLhs", scip, rows),
        row_upper=_sides("consGetRhs", scip, rows),
        maximize=model.getObjectiveSense() == "maximize",
        constant=float(model.getObjoffset()),
        name=_names("getProbName", [scip])[0],
        variable_names=_names("varGetName", variables),
        row_names=_names("consGetName", rows),
        left_out=left_out,
    )
    linear.widen(model.infinity())
    linear.row_lower -= constants
    linear.row_upper -= constants
    left_out["huge bound"] += linear.widen(INFINITY)
    return linear


def negligible(model: Any) -> float:
    """Return the size up to which SCIP drops a coefficient."""
    return float(model.epsilon())


def add_rows(model: Any, matrix: Any, rhs: Vector) -> None:
    """Add `matrix @ x >= rhs` as linear constraints."""
    quicksum = sys.modules["pyscipopt"].quicksum
    variables = sorted(model.getVars(), key=lambda variable: variable.getIndex())
    for k, side in enumerate(rhs.tolist()):
        row = slice(matrix.indptr[k], matrix.indptr[k + 1])
        terms = zip(matrix.indices[row].tolist(), matrix.data[row].tolist(), strict=True)
        total = quicksum(coefficient * variables[j] for j, coefficient in terms)
        model.addCons(total >= side, name=f"mirsep_cut_{model.getNConss() + 1}")


def _rows(scip: int, left_out: Counter[str]) -> list[int]:
    """Return the constraints that are rows of the relaxation, and count the others."""
    constraints = _listed(scip, "OrigConss")
    handlers = _names("conshdlrGetName", [*map(_function("consGetHdlr", c_void_p), constraints)])
    checked, enforced, modifiable = (
        _function(f"consIs{flag}", c_int) for flag in ("Checked", "Enforced", "Modifiable")
    )
    rows = []
    for constraint, handler in zip(constraints, handlers, strict=True):
        if handler not in _LINEAR:
            left_out[handler] += 1
        elif modifiable(constraint):
            left_out["modifiable"] += 1
        elif not (checked(constraint) and enforced(constraint)):
            left_out["unchecked"] += 1  # SCIP may accept a solution that violates it.
        else:
            rows.append(constraint)
    return rows


def _matrix(scip: int, rows: list[int], variables: list[int]) -> tuple[Any, Vector]:
    """Return the rows' coefficients, and the constants that negated variables add to them."""
    start, addresses, values = _terms(scip, rows)
    used, index = np.unique(addresses, return_inverse=True)
    place = {variable: j for j, variable in enumerate(variables)}
    columns, signs, offsets = np.zeros(used.size, np.int32), np.ones(used.size), np.zeros(used.size)
    for k, variable in enumerate(used.tolist()):
        if variable not in place and _function("varIsNegated", c_int)(variable):
            signs[k], offsets[k] = -1, _function("varGetNegationConstant", c_double)(variable)
            variable = _function("varGetNegationVar", c_void_p)(variable)
        if variable not in place:
            (name,) = _names("varGetName", [variable])
            raise ValueError(f"a constraint has the variable {name!r}, which is not in the model")
        columns[k] = place[variable]
    terms = scipy.sparse.csr_array((values, index, start), shape=(len(rows), used.size))
    parts = values * signs[index], columns[index], start
    return scipy.sparse.csr_array(parts, shape=(len(rows), len(variables))), terms @ offsets


def _terms(scip: int, rows: list[int]) -> tuple[list[int], Any, Vector]:
    """Return where each row starts, and the variables and coefficients of all."""
    get_count = _function("getConsNVars", c_int, c_void_p, POINTER(c_int), POINTER(c_int))
    count, known, start = c_int(), c_int(), [0]
    for row in rows:
        _check(get_count(scip, row, count, known), known)
        start.append(start[-1] + count.value)
    addresses, values = np.zeros(start[-1], np.uintp), np.zeros(start[-1])
    for name, array in ("getConsVars", addresses), ("getConsVals", values):
        get = _function(name, c_int, c_void_p, c_void_p, c_int, POINTER(c_int))
        first, size = array.ctypes.data, array.itemsize
        for row, begin, end in zip(rows, start, start[1:], strict=False):
            if begin < end:
                _check(get(scip, row, first + begin * size, end - begin, known), known)
    return start, addresses, values


def _check(code: int, known: c_int) -> None:
    if code != OKAY or not known:
        raise MirsepError("SCIP could not list the terms of a linear constraint")


def _sides(name: str, scip: int, rows: list[int]) -> Vector:
    get, known = _function(name, c_double, c_void_p, POINTER(c_int)), c_int()
    return np.array([get(scip, row, known) for row in rows], dtype=np.float64)


def _is_exact(scip: int) -> bool:
    return bool(_function("isExact", c_int)(scip))


def _added_plugins(scip: int, plugin: str) -> set[str]:
    """Return the names of the plugins of a type that are neither SCIP's nor mirsep's."""
    added = _plugins(scip, plugin) - _default_plugins()[plugin]
    return {name for name in added if not name.startswith("mirsep")}


@functools.cache
def _default_plugins() -> dict[str, set[str]]:
    fresh = sys.modules["pyscipopt"].Model()
    types = "Conshdlr", "Presol", *_RESTRICTING
    return {plugin: _plugins(scip_address(fresh), plugin) for plugin in types}


def _plugins(scip: int, plugin: str) -> set[str]:
    return set(_names(f"{plugin.lower()}GetName", _listed(scip, f"{plugin}s")))


def _listed(scip: int, things: str) -> list[int]:
    count = _function(f"getN{things}", c_int)(scip)
    return _function(f"get{things}", POINTER(c_void_p))(scip)[:count] if count else []


def _names(name: str, things: list[int]) -> tuple[str, ...]:
    get = _function(name, c_char_p)
    return tuple(get(thing).decode(errors="backslashreplace") for thing in things)


def _each(name: str, result: Any, things: list[int]) -> Any:
    return np.fromiter(map(_function(name, result), things), result, len(things))


@functools.cache
def _function(name: str, result: Any, *further: Any) -> Any:
    """Return a function of PySCIPOpt's SCIP that takes a pointer, and further parameters."""
    library = ctypes.PyDLL(sys.modules["pyscipopt.scip"].__file__)
    return ctypes.PYFUNCTYPE(result, c_void_p, *further)((f"SCIP{name}", library))
