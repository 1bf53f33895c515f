"""What `bound` and `prove` return."""

from __future__ import annotations

import dataclasses
import math
from typing import Literal, TypeAlias

from mirsep import _arguments, _java
from mirsep._arguments import StrPath, Vector
from mirsep._cuts import Cuts
from mirsep._explanation import Explanation, explanation_of
from mirsep._model import Model, Solution, SolverModel
from mirsep._statistics import Source, sources_of
from mirsep._verification import Reading, Verification

Status: TypeAlias = Literal[
    "integral",
    "closure-reached",
    "stalled",
    "time-limit",
    "round-limit",
    "interrupted",
    "infeasible",
    "unbounded",
]


@dataclasses.dataclass(frozen=True)
class Round:
    """The state after a round of cuts."""

    number: int
    """0 for the first LP."""
    seconds: float
    """Since the search began."""
    bound: float
    """The bound so far."""
    cuts: int
    """The number of cuts in the LP."""


@dataclasses.dataclass(frozen=True, eq=False)
class Selection:
    """The cuts of a search that are chosen for another solver, and what they keep of its bound."""

    cuts: Cuts
    """They have `add_to`, `as_constraint` and `write_model`."""
    bound: float | None
    """The bound of the LP relaxation with them; `None` if that was not solved."""
    share: float | None
    """The part, from 0 to 1, that they keep of the search's gain over its `lp_bound`."""


@dataclasses.dataclass(frozen=True, eq=False)
class BoundResult:
    """The end of a search. Bounds are in the model's sense, and hold however it ended.

    A pickled result keeps its data and `add_to`, but can no longer verify or write.
    """

    status: Status
    """Why the search ended, in the words of `mirsep bound`."""
    lp_bound: float | None
    """The bound of the LP relaxation; `None` if the search ended before it was known."""
    bound: float | None
    """The same with the cuts. Infinite for an infeasible or unbounded relaxation."""
    cuts: Cuts
    """The cuts that give the bound, after those that they were derived from."""
    rounds: int
    """The number of rounds after the first LP."""
    seconds: float
    """The wall time of the search."""
    point: Vector | None = dataclasses.field(repr=False)
    """The last solution of the LP, if there is one."""
    solution: Vector | None = dataclasses.field(repr=False)
    """The solution that the proofs take, before it is made exact.

    It is that of `with_solution` or `with_found_solution`, or else the last point if integral.
    """
    trace: tuple[Round, ...] = dataclasses.field(repr=False)
    """The state after the first LP and after each round."""
    sources: dict[str, Source] = dataclasses.field(repr=False)
    """The work of each source that took part."""

    @property
    def model(self) -> Model:
        """The model that was searched."""
        return self.cuts.model

    def verify(self, reading: Reading = "double") -> Verification:
        """Check the cuts and any `solution`, and derive the bound and gap, in exact arithmetic.

        Args:
            reading: whether the model's numbers stand for the nearest doubles, as for a solver, or
                for the decimals that are written.
        """
        return self.cuts.verify(reading)

    def with_solution(self, solution: Solution) -> BoundResult:
        """Return this result with a solution, so that its proofs state both sides of the gap.

        They round its integer variables, and make the continuous ones exactly feasible if they can.

        Args:
            solution: a value for each variable, in the model's order or by name, or the path of a
                solver's solution file.
        """
        values = self.model._solution(solution)
        made = _java.make("with solution", cuts=self.cuts._handle, solution=values)
        return result_of(self.model, *made)

    def with_found_solution(self, time_limit: float = 10) -> BoundResult:
        """Return this result with the best solution, if any, of a short search near its point.

        That ends once the gap is closed, after some thousand nodes, or after so many seconds.
        """
        seconds = _arguments.seconds("time_limit", time_limit)
        made = _java.make("with found solution", cuts=self.cuts._handle, time_limit=seconds)
        return result_of(self.model, *made)

    def select(self, non_zeros: int | None = None) -> Selection:
        """Choose the cuts that are worth their non-zeros to a solver that branches on the model.

        Without a budget that is none, if SCIP's own cuts reach about as far.

        Args:
            non_zeros: a budget, within which as much of the bound is kept as can be.
        """
        budget = (
            None if non_zeros is None else _arguments.whole("non_zeros", non_zeros, 0, 2**63 - 1)
        )
        handle, reply = _java.make("select", cuts=self.cuts._handle, non_zeros=budget)
        cuts = Cuts(self.model, handle, reply)
        return Selection(cuts, _if_known(reply["bound"]), _if_known(reply["share"]))

    def explain(self) -> Explanation:
        """Say which families of cuts give the bound, and what in the model can be tightened.

        This takes up to 40% of the search's time, and SCIP's root node up to all of it again. A
        shorter search counts as one of ten seconds.
        """
        return explanation_of(self.cuts)

    def add_to(self, model: SolverModel) -> None:
        """Add all cuts to a PySCIPOpt or highspy model, as `Cuts.add_to` does. See `select`."""
        self.cuts.add_to(model)

    def write_cuts(self, path: StrPath) -> None:
        """Write the cuts with their proofs and duals, for `mirsep verify` or `Model.verify`."""
        self.cuts.write(path)

    def write_model(self, path: StrPath) -> None:
        """Write the model with the cuts, as `.mps` or `.lp`, possibly `.gz`."""
        self.cuts.write_model(path)

    def write_certificate(self, path: StrPath) -> Verification:
        """Write the proof of the bound and any solution as a VIPR file; return what it proves."""
        file = _arguments.output_path(path)
        return Verification(**_java.call("write certificate", cuts=self.cuts._handle, path=file))


@dataclasses.dataclass(frozen=True, eq=False)
class Decision:
    """Whether an inequality holds. True only if it is proved; `print` shows the reasons."""

    answer: Literal["holds", "violated", "not-decided"]
    """Both a proof and a violating point are checked exactly."""
    inequality: str
    """As it was understood, with all terms on the left."""
    lp_bound: float | None
    """The right-hand side that the LP relaxation supports, if that was solved."""
    bound: float | None
    """The same with cuts. It tells how near a proof was."""
    rank: int
    """The highest among the `cuts`; 0 if the LP relaxation needs none."""
    cuts: Cuts
    """Those from which it follows, with the model's rows. Each has its split."""
    point: dict[str, float] | None = dataclasses.field(repr=False)
    """A feasible point that violates it."""
    _text: str = dataclasses.field(repr=False)

    def __bool__(self) -> bool:
        return self.answer == "holds"

    def __str__(self) -> str:
        return self._text

    def write_proof(self, path: StrPath) -> None:
        """Write a cut file whose last cut is the inequality, for `Model.verify`."""
        if not self:
            raise ValueError("the inequality is not proved")
        _java.call("write proof", cuts=self.cuts._handle, path=_arguments.output_path(path))


def decision_of(model: Model, handle: _java.Handle, reply: _java.Reply) -> Decision:
    """Return the decision in the reply to the request "prove"."""
    values = reply["point"].tolist()
    return Decision(
        reply["answer"],
        reply["inequality"],
        _if_known(reply["lp_bound"]),
        _if_known(reply["bound"]),
        reply["rank"],
        Cuts(model, handle, reply),
        dict(zip(model.variable_names, values, strict=True)) if values else None,
        reply["text"],
    )


def rounds_of(reply: _java.Reply) -> tuple[Round, ...]:
    """Return the rounds in a reply or a report."""
    columns = (reply[f"round_{field.name}"].tolist() for field in dataclasses.fields(Round))
    return tuple(map(Round, *columns))


def result_of(model: Model, handle: _java.Handle, reply: _java.Reply) -> BoundResult:
    """Return the result in the reply to the request "bound"."""
    return BoundResult(
        status=reply["status"],
        lp_bound=_if_known(reply["lp_bound"]),
        bound=_if_known(reply["bound"]),
        cuts=Cuts(model, handle, reply),
        rounds=reply["rounds"],
        seconds=reply["seconds"],
        point=reply["point"].copy() if reply["point"].size else None,
        solution=reply["solution"].copy() if reply["solution"].size else None,
        trace=rounds_of(reply),
        sources=sources_of(reply["sources"]),
    )


def _if_known(bound: float) -> float | None:
    return None if math.isnan(bound) else bound
