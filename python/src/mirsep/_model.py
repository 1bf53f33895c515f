"""A model that has crossed into Java."""

from __future__ import annotations

import collections
import functools
import os
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
import scipy.sparse
from numpy.typing import ArrayLike

from mirsep import _arguments, _arrays, _highs, _java, _scip, _verification
from mirsep._arguments import StrPath, Vector
from mirsep._pyscipopt import is_scip
from mirsep._relaxation import INFINITY, Relaxation
from mirsep._verification import Reading, Verification

if TYPE_CHECKING:
    import highspy
    import pyscipopt

SolverModel: TypeAlias = "pyscipopt.Model | highspy.Highs"
ModelLike: TypeAlias = "Model | StrPath | SolverModel | ArrayLike"
Solution: TypeAlias = "ArrayLike | Mapping[str, float] | StrPath"


class Model:
    """A mixed-integer linear program. It never changes, and threads may share it.

    `bound` makes one by itself. Make your own to name the variables of arrays or to maximize, or to
    search several times without reading again.
    """

    variable_names: tuple[str, ...]
    """In the order of every array. Without names of their own they are x0, x1 and so on."""
    row_names: tuple[str, ...]
    """Without names of their own they are c0, c1 and so on."""
    maximize: bool
    """Whether the objective is maximized."""
    left_out: dict[str, int]
    """How many parts of each kind, such as "indicator", the original has and this model lacks.

    Cuts and bounds hold for the original all the same.
    """

    def __init__(
        self,
        source: StrPath | SolverModel | ArrayLike,
        *,
        integrality: ArrayLike | None = None,
        bounds: Any = None,
        constraints: Any = None,
        maximize: bool = False,
        constant: float = 0.0,
        variable_names: Iterable[str] | None = None,
        row_names: Iterable[str] | None = None,
    ) -> None:
        """Read or copy a model. The keywords go with arrays only.

        Args:
            source: the path of a file that `mirsep bound` reads, an unsolved `pyscipopt.Model`, a
                `highspy.Highs`, or the costs `c` of `scipy.optimize.milp`.
            integrality: 1 for an integer variable and 0 for a continuous one, as in `milp`.
            bounds: a `scipy.optimize.Bounds` or a pair `(lb, ub)`; by default 0 and infinity.
            constraints: a `scipy.optimize.LinearConstraint`, a tuple `(A, lb, ub)` or a list of
                those. `A` may be sparse.
            maximize: whether to maximize `c @ x + constant`.
            constant: the objective's constant term.
            variable_names: a distinct name for each variable.
            row_names: a distinct name for each row.

        Raises:
            OSError: if the file cannot be read, or is no model.
            TypeError, ValueError: for a bad argument, or a model with a part that could enlarge it
                or change its objective, such as a pricer.
        """
        maximize = _arguments.flag("maximize", maximize)
        constant = _arguments.number("constant", constant)
        if _is_whole(source):
            refuse_arrays(integrality, bounds, constraints, variable_names, row_names)
            refuse_arrays(maximize or None, constant or None)
            self._take(source)
            return
        linear = _arrays.relaxation(source, integrality, bounds, constraints)
        linear.widen(INFINITY)
        linear.maximize, linear.constant = maximize, constant
        linear.variable_names = _names("variable_names", variable_names, linear.cost.size)
        linear.row_names = _names("row_names", row_names, linear.row_lower.size)
        self._build(linear)

    def __getstate__(self) -> dict[str, Any]:
        # Another process has no Java object to ask for the rows that `add_to` checks.
        return {**vars(self), "_relaxation": self._relaxation}

    def __repr__(self) -> str:
        return f"<mirsep.Model {self._summary}>"

    def verify(
        self, cut_file: StrPath, reading: Reading = "double", *, solution: Solution | None = None
    ) -> Verification:
        """Check a file of cuts against this model, as `mirsep verify` does.

        Args:
            cut_file: as `write_cuts` writes it.
            reading: as for `BoundResult.verify`.
            solution: as for `BoundResult.with_solution`, in place of any in the file.
        """
        path = _arguments.input_path(cut_file)
        values = None if solution is None else self._solution(solution)
        return _verification.verify(
            "verify file", reading, model=self._handle, path=path, solution=values
        )

    def _values(self, argument: str, values: ArrayLike | Mapping[str, float]) -> Vector:
        if not isinstance(values, Mapping):
            return _arguments.vector(argument, values)
        try:
            return _arguments.vector(argument, [values[name] for name in self.variable_names])
        except KeyError as missing:
            raise ValueError(f"the {argument} has no value for variable {missing}") from None

    def _solution(self, solution: Solution) -> Vector:
        if not isinstance(solution, str | os.PathLike):
            return self._values("solution", solution)
        path = _arguments.input_path(solution)
        values: Vector = _java.call("read solution", model=self._handle, path=path)["values"]
        return values

    @functools.cached_property
    def _relaxation(self) -> Relaxation:
        """That of a file is fetched when it is first needed; `_build` sets any other."""
        reply = _java.call("arrays", model=self._handle)
        shape = reply["row_lower"].size, len(self.variable_names)
        parts = reply.pop("value"), reply.pop("index"), reply.pop("start")
        return Relaxation(
            matrix=scipy.sparse.csr_array(parts, shape=shape, copy=True),
            integer=np.isin(np.arange(shape[1]), reply.pop("integers")),
            variable_names=self.variable_names,
            row_names=self.row_names,
            **reply,
        )

    def _take(self, source: Any) -> None:
        if is_scip(source):
            self._build(_scip.source(source))
        elif _highs.is_highs(source):
            self._build(_highs.source(source))
        else:
            self._make("read", path=_arguments.input_path(source))

    def _build(self, linear: Relaxation) -> None:
        self._make("build", **linear.fields())
        vars(self)["_relaxation"] = linear

    def _make(self, operation: str, /, **fields: object) -> None:
        self._handle, reply = _java.make(operation, **fields)
        self._summary: str = reply["summary"]
        self.variable_names = reply["variable_names"]
        self.row_names = reply["row_names"]
        self.maximize = reply["maximize"]
        counts = reply["left_out_counts"].tolist()
        self.left_out = dict(zip(reply["left_out_kinds"], counts, strict=True))


def as_model(source: ModelLike, **arrays: Any) -> Model:
    """Return the model that the first arguments of a search stand for."""
    if isinstance(source, Model):
        refuse_arrays(*arrays.values())
        return source
    return Model(source, **arrays)


def refuse_arrays(*given: object) -> None:
    """Raise an error if parts of a model are given beside a whole one."""
    if any(part is not None for part in given):
        raise TypeError(
            "integrality, bounds, constraints and the like go with the costs c, not a whole model"
        )


def _is_whole(source: object) -> bool:
    if isinstance(source, str | os.PathLike) or is_scip(source) or _highs.is_highs(source):
        return True
    if isinstance(source, list | tuple | range) or hasattr(source, "__array__"):
        return False
    wanted = "a path, a pyscipopt.Model, a highspy.Highs or an array of costs"
    raise _arguments.wrong_type("the model", wanted, source)


def _names(argument: str, given: Iterable[str] | None, count: int) -> tuple[str, ...] | None:
    if given is None:
        return None
    names = _arguments.texts(argument, given)
    if len(names) != count:
        raise ValueError(f"{argument} must have {count} names, not {len(names)}")
    if len(set(names)) != count:
        repeated, _ = collections.Counter(names).most_common(1)[0]
        raise ValueError(f"{argument} has {repeated!r} more than once")
    return names
