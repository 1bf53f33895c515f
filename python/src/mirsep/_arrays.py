"""Turns the arguments of `scipy.optimize.milp` into a `Relaxation`."""

from collections import Counter
from typing import Any

import numpy as np
import scipy.sparse

from mirsep._arguments import Vector, reals, vector, wrong_type
from mirsep._relaxation import Relaxation

_INTEGER, _SEMI_CONTINUOUS, _SEMI_INTEGER = 1, 2, 3


def relaxation(c: Any, integrality: Any, bounds: Any, constraints: Any) -> Relaxation:
    """Return the model, in which a semi-continuous variable may take any value up to its range."""
    cost = vector("c", c)
    if cost.size == 0:
        raise ValueError("c is empty, so the model has no variables")
    kinds = vector("integrality", 0 if integrality is None else integrality, cost.size)
    if not np.isin(kinds, (0, _INTEGER, _SEMI_CONTINUOUS, _SEMI_INTEGER)).all():
        raise ValueError("integrality must hold only 0, 1, 2 and 3")
    lower, upper = _bounds(bounds, cost.size)
    semi = kinds >= _SEMI_CONTINUOUS
    lower[semi] = np.minimum(lower[semi], 0)
    upper[semi] = np.maximum(upper[semi], 0)
    integer = np.isin(kinds, (_INTEGER, _SEMI_INTEGER))
    left_out = Counter({"semi-continuous": int(semi.sum())})
    rows = _rows(constraints, cost.size)
    return Relaxation(cost, lower, upper, integer, *rows, left_out=left_out)


def _bounds(bounds: Any, size: int) -> tuple[Vector, Vector]:
    if bounds is None:
        bounds = 0, np.inf
    elif hasattr(bounds, "lb"):
        bounds = bounds.lb, bounds.ub
    try:
        lower, upper = bounds
    except TypeError:
        raise wrong_type("bounds", "a scipy.optimize.Bounds or a pair (lb, ub)", bounds) from None
    except ValueError:
        raise ValueError("bounds must be one pair (lb, ub), not a pair for each variable") from None
    return vector("the lower bounds", lower, size), vector("the upper bounds", upper, size)


def _rows(constraints: Any, width: int) -> tuple[Any, Vector, Vector]:
    blocks = _blocks(constraints, width) or [_block((np.empty((0, width)),), width)]
    matrices, lower, upper = zip(*blocks, strict=True)
    return scipy.sparse.vstack(matrices, format="csr"), np.concatenate(lower), np.concatenate(upper)


def _blocks(constraints: Any, width: int) -> list[tuple[Any, Vector, Vector]]:
    """As in SciPy, three things are one constraint if they can be read as that."""
    if constraints is None:
        return []
    if hasattr(constraints, "lb"):
        return [_block(constraints, width)]
    if not isinstance(constraints, tuple | list):
        wanted = "a scipy.optimize.LinearConstraint, a tuple (A, lb, ub) or a list of those"
        raise wrong_type("constraints", wanted, constraints)
    if len(constraints) == 3 and _is_side(constraints[1]):
        return [_block(constraints, width)]
    return [_block(constraint, width) for constraint in constraints]


def _is_side(part: Any) -> bool:
    """Return whether this is a number or a sequence of numbers, and so no constraint."""
    if isinstance(part, tuple | list):
        return all(map(np.isscalar, part))
    return not hasattr(part, "lb")


def _block(constraint: Any, width: int) -> tuple[Any, Vector, Vector]:
    if hasattr(constraint, "lb") and hasattr(constraint, "A"):
        constraint = constraint.A, constraint.lb, constraint.ub
    if not isinstance(constraint, tuple | list) or not 1 <= len(constraint) <= 3:
        wanted = "a scipy.optimize.LinearConstraint or a tuple (A, lb, ub)"
        raise wrong_type("a constraint", wanted, constraint)
    matrix = _matrix(constraint[0], width)
    lower = constraint[1] if len(constraint) > 1 else -np.inf
    upper = constraint[2] if len(constraint) > 2 else np.inf
    return (
        matrix,
        vector("a constraint's lb", lower, matrix.shape[0]),
        vector("a constraint's ub", upper, matrix.shape[0]),
    )


def _matrix(coefficients: Any, width: int) -> Any:
    name = "a constraint's matrix"
    if not scipy.sparse.issparse(coefficients):
        coefficients = np.atleast_2d(reals(name, coefficients))
    elif coefficients.dtype.kind == "c":
        raise TypeError(f"{name} must have real numbers, not complex ones")
    if len(coefficients.shape) != 2 or coefficients.shape[1] != width:
        raise ValueError(
            f"{name} has the shape {coefficients.shape}, but needs a column for each of the "
            f"{width} values of c"
        )
    return scipy.sparse.csr_array(coefficients, dtype=np.float64, copy=True)
