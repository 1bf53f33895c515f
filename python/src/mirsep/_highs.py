"""A highspy model, as the source of a search and as the home of its cuts."""

import sys
from typing import Any

import numpy as np
import scipy.sparse

from mirsep import _arrays
from mirsep._arguments import Vector
from mirsep._relaxation import INFINITY, Relaxation, distinct

#: The types of column, with their `integrality` in `milp`. HiGHS does not enforce the last.
_TYPES = {
    "kContinuous": 0,
    "kInteger": 1,
    "kSemiContinuous": 2,
    "kSemiInteger": 3,
    "kImplicitInteger": 0,
}


def is_highs(model: object) -> bool:
    """Return whether this is a highspy model, without importing highspy."""
    return isinstance(model, getattr(sys.modules.get("highspy"), "Highs", ()))


def source(model: Any) -> Relaxation:
    """Return a relaxation with the model's objective, or raise `ValueError` if there is none."""
    if model.getHessianNumNz() > 0:
        raise ValueError("the highspy model has a quadratic objective; mirsep needs a linear one")
    if hasattr(model, "addLinearObjective"):
        if not hasattr(model, "getNumLinearObjectives"):
            raise ValueError("this highspy does not tell which objectives a model has; upgrade it")
        if model.getNumLinearObjectives() > 0:
            raise ValueError(
                "the highspy model has objectives from addLinearObjective, which replace its "
                "costs; mirsep needs one objective, as setObjective gives it"
            )
    linear = relaxation(model)
    if (abs(linear.cost) >= _option(model, "infinite_cost")).any():
        raise ValueError("the highspy model has an infinite cost; fix that variable instead")
    linear.left_out["objective limit"] += _option(model, "objective_bound") < np.inf
    if hasattr(model, "cbMipDefineLazyConstraints"):
        linear.left_out["lazy callback"] += len(model.cbMipDefineLazyConstraints.callbacks)
    return linear


def relaxation(model: Any) -> Relaxation:
    """Return the model's columns and rows."""
    lp = model.getLp()
    types = [kind.name for kind in lp.integrality_]
    if unknown := set(types) - set(_TYPES):
        raise ValueError(f"the highspy model has a column of the unknown type {unknown.pop()}")
    entries = lp.a_matrix_
    by_column = entries.format_.name == "kColwise"
    matrix = (scipy.sparse.csc_array if by_column else scipy.sparse.csr_array)(
        (entries.value_, entries.index_, entries.start_), shape=(lp.num_row_, lp.num_col_)
    )
    linear = _arrays.relaxation(
        lp.col_cost_,
        [_TYPES[kind] for kind in types] or None,
        (lp.col_lower_, lp.col_upper_),
        [(matrix, lp.row_lower_, lp.row_upper_)],
    )
    linear.maximize = lp.sense_.name == "kMaximize"
    linear.constant = float(lp.offset_)
    linear.variable_names = distinct(tuple(lp.col_names_), lp.num_col_)
    linear.row_names = distinct(tuple(lp.row_names_), lp.num_row_)
    linear.left_out["implied integer"] += types.count("kImplicitInteger")
    linear.left_out["huge bound"] += linear.widen(min(INFINITY, _option(model, "infinite_bound")))
    return linear


def negligible(model: Any) -> float:
    """Return the size up to which HiGHS drops a coefficient."""
    return _option(model, "small_matrix_value")


def add_rows(model: Any, matrix: Any, rhs: Vector) -> None:
    """Add the rows `matrix @ x >= rhs`."""
    none = np.full(rhs.size, np.inf)
    status = model.addRows(
        rhs.size, rhs, none, matrix.nnz, matrix.indptr[:-1], matrix.indices, matrix.data
    )
    if status.name == "kError":
        raise ValueError("HiGHS has refused the cuts; its log says why")


def _option(model: Any, name: str) -> float:
    return float(getattr(model.getOptions(), name))
