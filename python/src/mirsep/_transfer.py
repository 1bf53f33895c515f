"""Carries cuts over to another model, provided that they hold there.

They do if that model is at least as tight as their own: it has each integer variable, and each
bound and row of theirs follows from its bounds, or from one of its rows.
"""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NoReturn

import numpy as np
import scipy.sparse
from numpy.typing import NDArray

from mirsep._arguments import Vector
from mirsep._relaxation import Relaxation, distinct

#: Numbers that differ relatively by this much are the same: solvers write 15 digits to a file.
_ROUND_OFF = 2e-14


def carried(
    matrix: Any, rhs: Vector, own: Relaxation, target: Relaxation, negligible: float
) -> tuple[Any, Vector]:
    """Return the cuts `matrix @ x >= rhs` in the target's columns, without negligible terms.

    Raises:
        ValueError: unless the target is at least as tight as their own model.
    """
    places = _places(own, target)
    lower, upper = _bounds(target)
    _check_variables(own, target.integer[places], lower[places], upper[places])
    _check_rows(own, _moved(own.matrix, places, lower.size), target, lower, upper)
    moved = _moved(matrix, places, lower.size)
    # The solver would drop these terms and leave the side, which could cut off a solution.
    small = moved.copy()
    small.data[abs(small.data) > negligible] = 0
    small.eliminate_zeros()
    sides = rhs - _most(small, lower, upper)
    kept = np.flatnonzero(np.isfinite(sides))
    return (moved - small)[kept], sides[kept]


def _places(own: Relaxation, target: Relaxation) -> NDArray[np.int32]:
    """Return where the target has each variable: by name if both have names, else by position."""
    count, their_count = own.cost.size, target.cost.size
    names = distinct(own.variable_names, count)
    theirs = distinct(target.variable_names, their_count)
    if names is None or theirs is None:
        if their_count != count:
            raise ValueError(
                f"the cuts are for {count} variables, but this model has {their_count}, "
                "and there are no names to match them by"
            )
        return np.arange(count, dtype=np.int32)
    place = {name: k for k, name in enumerate(theirs)}
    try:
        return np.array([place[name] for name in names], dtype=np.int32)
    except KeyError as missing:
        _refuse(f"has no variable {missing}")


def _moved(matrix: Any, places: NDArray[np.int32], width: int) -> Any:
    parts = matrix.data, places[matrix.indices], matrix.indptr
    return scipy.sparse.csr_array(parts, shape=(matrix.shape[0], width)).sorted_indices()


def _bounds(model: Relaxation) -> tuple[Vector, Vector]:
    """Return the bounds, tightened by the rows with one variable and by integrality."""
    lower, upper = model.lower.copy(), model.upper.copy()
    rows = np.flatnonzero(np.diff(model.matrix.indptr) == 1)
    entries = model.matrix.indptr[rows]
    sides = np.array([model.row_lower[rows], model.row_upper[rows]]) / model.matrix.data[entries]
    negative = model.matrix.data[entries] < 0
    np.maximum.at(lower, model.matrix.indices[entries], np.where(negative, sides[1], sides[0]))
    np.minimum.at(upper, model.matrix.indices[entries], np.where(negative, sides[0], sides[1]))
    return (
        np.where(model.integer, np.maximum(lower, -_floor(-lower)), lower),
        np.where(model.integer, np.minimum(upper, _floor(upper)), upper),
    )


def _floor(values: Vector) -> Vector:
    """Round down, but not what a solver's usual tolerance takes for the next whole number."""
    return np.floor(values + 1e-6)


def _check_variables(
    own: Relaxation, integer: NDArray[np.bool_], lower: Vector, upper: Vector
) -> None:
    for fault, found in [
        ("is not integer", own.integer & ~integer),
        ("has a smaller lower bound", ~_at_most(own.lower, lower)),
        ("has a larger upper bound", ~_at_most(upper, own.upper)),
    ]:
        if found.any():
            j = int(found.argmax())
            name = own.variable_names[j] if own.variable_names else f"x{j}"
            _refuse(f"has a variable {name!r} that {fault}")


def _check_rows(
    own: Relaxation, rows: Any, target: Relaxation, lower: Vector, upper: Vector
) -> None:
    """`rows` are the own ones in the target's columns."""
    least, most = -_most(-rows, lower, upper), _most(rows, lower, upper)
    alike = defaultdict(list)
    for i, key, terms, scale in _directions(target.matrix):
        alike[key].append((i, terms, scale))
    for i, key, terms, scale in _directions(rows):
        for k, their_terms, their_scale in alike.get(key, ()):
            if terms.tobytes() == their_terms.tobytes() or _same(terms, their_terms):
                factor = scale / their_scale
                low, high = target.row_lower[k] * factor, target.row_upper[k] * factor
                least[i] = max(least[i], low if factor > 0 else high)
                most[i] = min(most[i], high if factor > 0 else low)
    looser = ~(_at_most(own.row_lower, least) & _at_most(most, own.row_upper))
    if looser.any():
        i = int(looser.argmax())
        name = own.row_names[i] if own.row_names else f"c{i}"
        _refuse(f"lacks their row {name!r}, or has it with other coefficients or a looser side")


def _directions(matrix: Any) -> Iterator[tuple[int, bytes, Vector, float]]:
    """Yield each row that has terms: a key that its multiples share, its terms, and their scale."""
    lengths = np.diff(matrix.indptr)
    rows = np.flatnonzero(lengths)
    scales = matrix.data[matrix.indptr[rows]]
    terms = matrix.data / np.repeat(scales, lengths[rows])
    keys = np.column_stack([matrix.indices, terms.astype(np.float32)])
    start = matrix.indptr.tolist()
    for i, scale in zip(rows.tolist(), scales.tolist(), strict=True):
        row = slice(start[i], start[i + 1])
        yield i, keys[row].tobytes(), terms[row], scale


def _most(matrix: Any, lower: Vector, upper: Vector) -> Vector:
    """Return the largest value of each row within the bounds."""
    ends = np.where(matrix.data > 0, upper[matrix.indices], lower[matrix.indices])
    rows = np.repeat(np.arange(matrix.shape[0]), np.diff(matrix.indptr))
    return np.bincount(rows, matrix.data * ends, matrix.shape[0]).astype(np.float64)


def _same(one: Vector, other: Vector) -> bool:
    return bool(np.allclose(one, other, rtol=_ROUND_OFF, atol=0))


def _at_most(one: Vector, other: Vector) -> NDArray[np.bool_]:
    return (one <= other) | np.isclose(one, other, rtol=_ROUND_OFF, atol=0)


def _refuse(fault: str) -> NoReturn:
    raise ValueError(f"the cuts are for another model: this {fault}") from None
