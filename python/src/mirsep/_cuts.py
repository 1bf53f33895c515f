"""Cuts as data."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, overload

import numpy as np
import scipy.sparse

from mirsep import _arguments, _highs, _java, _scip, _transfer, _verification
from mirsep._arguments import StrPath, Vector
from mirsep._model import Model, SolverModel
from mirsep._pyscipopt import is_scip
from mirsep._verification import Reading, Verification

if TYPE_CHECKING:
    import scipy.optimize


@dataclasses.dataclass(frozen=True)
class Cut:
    """An inequality `terms >= rhs` that every feasible point of its model satisfies."""

    terms: dict[str, float]
    """The coefficients by variable name."""
    rhs: float
    """What the terms add up to at least."""
    rank: int
    """1 if it follows from the model's rows, and else one more than the cuts that it needs."""
    split_terms: dict[str, float]
    """Its split: it holds where these are at most `split_rhs`, and where they are above that."""
    split_rhs: float
    """The whole number of the split."""
    source: str = ""
    """The source that found it."""
    dual: float = 0.0
    """Its dual value in the search's last LP: how fast the bound gains as `rhs` rises."""
    multipliers: dict[str, float] = dataclasses.field(default_factory=dict)
    """By row name, the combination of rows that is rounded."""
    cut_multipliers: dict[int, float] = dataclasses.field(default_factory=dict)
    """The rest of that combination, on earlier cuts by their index in the search's `cuts`."""

    def __str__(self) -> str:
        terms = (
            f"{'-' if c < 0 else '+'} {'' if abs(c) == 1 else _number(abs(c)) + ' '}{name}"
            for name, c in self.terms.items()
        )
        return f"{' '.join(terms).removeprefix('+ ') or 0} >= {_number(self.rhs)}"


def _number(value: float) -> str:
    return str(value + 0.0).removesuffix(".0")


class Cuts(Sequence[Cut]):
    """A sequence of `Cut`, and the same as the rows `matrix @ x >= rhs`."""

    model: Model
    """The model that they hold for. Its `variable_names` are those of the matrix's columns."""
    matrix: scipy.sparse.csr_array
    """A row for each cut, and a column for each variable."""
    rhs: Vector
    """The right-hand sides."""

    def __init__(self, model: Model, handle: _java.Handle, reply: _java.Reply) -> None:
        """Not for users: `bound` and `PointSeparator` make cuts."""
        self.model = model
        self._handle = handle
        self.rhs = reply["rhs"].copy()
        parts = tuple(reply[part] for part in ("value", "index", "start"))
        shape = len(self), len(model.variable_names)
        self.matrix = scipy.sparse.csr_array(parts, shape=shape, copy=True)
        self._reply = reply

    def __len__(self) -> int:
        return self.rhs.size

    @overload
    def __getitem__(self, index: int) -> Cut: ...

    @overload
    def __getitem__(self, index: slice) -> list[Cut]: ...

    def __getitem__(self, index: int | slice) -> Cut | list[Cut]:
        chosen = range(len(self))[index]
        return [*map(self._cut, chosen)] if isinstance(chosen, range) else self._cut(chosen)

    def __repr__(self) -> str:
        return f"<mirsep.Cuts: {len(self)} with {self.matrix.nnz} non-zeros>"

    def as_constraint(self) -> scipy.optimize.LinearConstraint:
        """Return the cuts as a further constraint for `scipy.optimize.milp`."""
        from scipy.optimize import LinearConstraint

        return LinearConstraint(self.matrix, self.rhs, np.inf)

    def add_to(self, model: SolverModel) -> None:
        """Add the cuts as rows to an unsolved `pyscipopt.Model`, or to a `highspy.Highs`.

        Variables are matched by name if both models have distinct names, and else by the order of
        their creation. The model must be at least as tight as the one that the cuts were made for.
        It may have more rows, tighter sides and bounds, and any objective.

        Raises:
            ValueError: if the model lacks a variable, a row, a bound or the integrality that the
                cuts' own model has, or SCIP has begun to solve. No cut is added.
        """
        if not is_scip(model) and not _highs.is_highs(model):
            raise _arguments.wrong_type("model", "a pyscipopt.Model or a highspy.Highs", model)
        solver = _scip if is_scip(model) else _highs
        own, target = self.model._relaxation, solver.relaxation(model)
        rows = _transfer.carried(self.matrix, self.rhs, own, target, solver.negligible(model))
        solver.add_rows(model, *rows)

    def verify(self, reading: Reading = "double") -> Verification:
        """Check the cuts' proofs in exact arithmetic, and the bound if they are those of a run.

        Args:
            reading: whether the model's numbers stand for the nearest doubles, as for a solver, or
                for the decimals that are written.
        """
        return _verification.verify("verify", reading, cuts=self._handle)

    def write(self, path: StrPath) -> None:
        """Write the cuts with their proofs, for `mirsep verify` or `Model.verify`."""
        _java.call("write cuts", cuts=self._handle, path=_arguments.output_path(path))

    def write_model(self, path: StrPath) -> None:
        """Write the model with the cuts, as `.mps` or `.lp`, possibly `.gz`."""
        _java.call("write model", cuts=self._handle, path=_arguments.output_path(path))

    def _cut(self, k: int) -> Cut:
        variables, rows = self.model.variable_names, self.model.row_names
        return Cut(
            terms={variables[j]: c for j, c in self._entries("", k)},
            rhs=float(self._reply["rhs"][k]),
            rank=int(self._reply["ranks"][k]),
            split_terms={variables[j]: c for j, c in self._entries("split_", k)},
            split_rhs=float(self._reply["split_rhs"][k]),
            source=self._reply["cut_sources"][k],
            dual=float(self._reply["duals"][k]),
            multipliers={rows[i]: c for i, c in self._entries("multiplier_", k)},
            cut_multipliers=dict(self._entries("parent_", k)),
        )

    def _entries(self, prefix: str, k: int) -> Iterator[tuple[int, float]]:
        start, index, value = (self._reply[prefix + part] for part in ("start", "index", "value"))
        row = slice(start[k], start[k + 1])
        return zip(index[row].tolist(), value[row].tolist(), strict=True)
