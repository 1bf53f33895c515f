"""A model's variables and linear rows, as arrays."""

import dataclasses
from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from mirsep._arguments import Vector

#: The search takes a bound or a side of this size for infinite, as SCIP and HiGHS do by default.
INFINITY = 1e20


@dataclasses.dataclass(eq=False)
class Relaxation:
    """What is understood of a model. Each of the model's solutions satisfies it."""

    cost: Vector
    lower: Vector
    upper: Vector
    integer: NDArray[np.bool_]
    matrix: Any
    """Compressed rows, with sorted columns and no zeros."""
    row_lower: Vector
    row_upper: Vector
    maximize: bool = False
    constant: float = 0.0
    name: str = ""
    variable_names: Sequence[str] | None = None
    row_names: Sequence[str] | None = None
    left_out: Counter[str] = dataclasses.field(default_factory=Counter)
    """The parts of the model that can only restrict it further, by kind."""

    def __post_init__(self) -> None:
        self.matrix.sum_duplicates()
        self.matrix.eliminate_zeros()

    def widen(self, infinity: float) -> int:
        """Drop the bounds and sides of this size or more, and return how many were finite."""
        dropped = 0
        limits = (-1, self.lower), (1, self.upper), (-1, self.row_lower), (1, self.row_upper)
        for sign, values in limits:
            huge = sign * values >= infinity
            dropped += int(np.isfinite(values[huge]).sum())
            values[huge] = sign * np.inf
        return dropped

    def fields(self) -> dict[str, Any]:
        """Return the fields of the request "build". Java checks the numbers in them."""
        left_out = +self.left_out
        return {
            "cost": self.cost,
            "lower": self.lower,
            "upper": self.upper,
            "integers": np.flatnonzero(self.integer),
            "start": self.matrix.indptr,
            "index": self.matrix.indices,
            "value": self.matrix.data,
            "row_lower": self.row_lower,
            "row_upper": self.row_upper,
            "maximize": self.maximize,
            "constant": self.constant,
            "name": self.name,
            "variable_names": self.variable_names,
            "row_names": self.row_names,
            "left_out_kinds": tuple(left_out),
            "left_out_counts": np.array([*left_out.values()], dtype=np.int32),
        }


def distinct(names: Sequence[str] | None, count: int) -> Sequence[str] | None:
    """Return the names if they tell so many things apart."""
    return names if names is not None and len(names) == len(set(names) - {""}) == count else None
