"""Models of PySCIPOpt and highspy, neither of which is imported unless the user has done so."""

import sys
from collections.abc import Sequence
from typing import Any

import numpy as np
import scipy.sparse
from numpy.typing import NDArray

from mirsep import _arrays
from mirsep._arguments import Vector
from mirsep._plugin import scip_address

_STAGE_PROBLEM = 1


def is_highs(model: object) -> bool:
    """Return whether this is a highspy model."""
    return isinstance(model, getattr(sys.modules.get("highspy"), "Highs", ()))


def usable(names: Sequence[str], count: int) -> tuple[str, ...] | None:
    """Return the names if they tell so many things apart."""
    return tuple(names) if len(names) == len(set(names) - {""}) == count else None


def scip_variables(model: Any) -> list[Any]:
    """Return the original variables in the order of their creation."""
    scip_address(model)
    if model.getStage() != _STAGE_PROBLEM:
        raise ValueError(
            "SCIP has no problem, or has begun to solve it; call freeTransform() first"
        )
    return sorted(model.getVars(), key=lambda variable: variable.getIndex())


def highs_fields(model: Any) -> dict[str, Any]:
    """Return the fields of the request "build" for a highspy model."""
    if model.getHessianNumNz() > 0:
        raise ValueError("the highspy model has a quadratic objective; mirsep needs a linear one")
    lp = model.getLp()
    entries = lp.a_matrix_
    by_column = entries.format_.name == "kColwise"
    matrix = (scipy.sparse.csc_array if by_column else scipy.sparse.csr_array)(
        (entries.value_, entries.index_, entries.start_), shape=(lp.num_row_, lp.num_col_)
    )
    return {
        **_arrays.fields(
            lp.col_cost_,
            [int(kind) for kind in lp.integrality_] or None,
            (lp.col_lower_, lp.col_upper_),
            [(matrix, lp.row_lower_, lp.row_upper_)],
        ),
        "maximize": lp.sense_.name == "kMaximize",
        "constant": float(lp.offset_),
        "variable_names": usable(lp.col_names_, lp.num_col_),
        "row_names": usable(lp.row_names_, lp.num_row_),
    }


def places(
    own: Sequence[str] | None, count: int, theirs: Sequence[str], their_count: int
) -> NDArray[np.int32]:
    """Return where a solver has each variable: by name if both have names, else by position."""
    if own is None or usable(theirs, their_count) is None:
        if their_count != count:
            raise ValueError(
                f"the cuts are for {count} variables, but this model has {their_count}, "
                "and there are no names to match them by"
            )
        return np.arange(count, dtype=np.int32)
    place = {name: k for k, name in enumerate(theirs)}
    try:
        return np.array([place[name] for name in own], dtype=np.int32)
    except KeyError as missing:
        raise ValueError(
            f"the cuts are for another model: this has no variable {missing}"
        ) from None


def add_to_scip(model: Any, names: Sequence[str] | None, matrix: Any, rhs: Vector) -> None:
    """Add the rows `matrix @ x >= rhs` as linear constraints."""
    quicksum = sys.modules["pyscipopt"].quicksum
    variables = scip_variables(model)
    where = places(names, matrix.shape[1], [each.name for each in variables], len(variables))
    for k, side in enumerate(rhs.tolist()):
        row = slice(matrix.indptr[k], matrix.indptr[k + 1])
        terms = zip(where[matrix.indices[row]].tolist(), matrix.data[row].tolist(), strict=True)
        total = quicksum(coefficient * variables[j] for j, coefficient in terms)
        model.addCons(total >= side, name=f"mirsep_cut_{model.getNConss() + 1}")


def add_to_highs(model: Any, names: Sequence[str] | None, matrix: Any, rhs: Vector) -> None:
    """Add the rows `matrix @ x >= rhs`."""
    theirs = [] if names is None else model.getLp().col_names_
    where = places(names, matrix.shape[1], theirs, model.getNumCol())
    none = np.full(rhs.size, np.inf)
    status = model.addRows(
        rhs.size, rhs, none, matrix.nnz, matrix.indptr[:-1], where[matrix.indices], matrix.data
    )
    if status.name == "kError":
        raise ValueError("HiGHS has refused the cuts; its log says why")
