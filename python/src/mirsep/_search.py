"""The searches for cuts: for the best bound, for a proof, and at a given point."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from mirsep import _arguments, _java
from mirsep._arguments import UNLIMITED
from mirsep._cuts import Cuts
from mirsep._memory import Memory, checked
from mirsep._model import Model, ModelLike, as_model
from mirsep._proposals import Proposals, Proposer, Terms, vectors
from mirsep._result import BoundResult, Decision, Round, decision_of, result_of, rounds_of

Strategy: TypeAlias = Literal["default", "paper"]


def bound(
    model: ModelLike | None = None,
    *,
    c: ArrayLike | None = None,
    integrality: ArrayLike | None = None,
    bounds: Any = None,
    constraints: Any = None,
    time_limit: float | None = None,
    max_rounds: int | None = None,
    rank: float = 1,
    threads: int = 1,
    seed: int = 0,
    strategy: Strategy = "default",
    without: Iterable[str] = (),
    only: Iterable[str] | None = None,
    splits: Proposals | None = None,
    multipliers: Proposals | None = None,
    epsilons: ArrayLike | None = None,
    memory: Memory | None = None,
    progress: Callable[[Round], bool | None] | None = None,
) -> BoundResult:
    """Add rounds of MIR cuts to a model's LP relaxation, as `mirsep bound` does.

    Other threads keep running, and Ctrl-C raises `KeyboardInterrupt`.

    Args:
        model: a `Model`, the path of a file, an unsolved `pyscipopt.Model`, a `highspy.Highs`, or
            the costs of `scipy.optimize.milp`. It is not changed.
        c: those costs, by `milp`'s name for them.
        integrality: as in `milp`.
        bounds: as in `milp`.
        constraints: as in `milp`.
        time_limit: wall seconds for the search, or `math.inf`. The default is 60, and no limit if
            `max_rounds` is given: with one thread, such a run repeats exactly.
        max_rounds: the most rounds of cuts; 0 solves the LP alone.
        rank: the highest rank of a cut, or `math.inf` for any.
        threads: how many sources of cuts run side by side.
        seed: the seed of every random choice.
        strategy: "paper" is the published loop, as a baseline.
        without: the names of sources to switch off.
        only: the names of sources to run alone, in place of `without`.
        splits: for the source "user": mappings from integer variables to whole numbers, or a
            function that returns some for a point. That gets the point by name, on this thread.
        multipliers: likewise, mappings from rows to the numbers by which they are combined.
        epsilons: the numbers in (0, 1] that APPX-MIR-SEP uses.
        memory: what the search starts from, and adds to.
        progress: called on this thread after the first LP and after each round. If it returns
            `True`, the search ends with the status "interrupted". What it raises reaches you.

    Raises:
        OSError: if the file cannot be read, or is no model.
        TypeError, ValueError: for a bad argument.
        MirsepError: if Java 17 or later cannot run here.
    """
    source = c if model is None else model
    if source is None or (model is not None and c is not None):
        raise TypeError("give either a model or the costs c")
    if progress is not None and not callable(progress):
        raise _arguments.wrong_type("progress", "a function", progress)
    settings = _settings(time_limit, threads, seed, strategy, without, only, epsilons)
    settings["max_rounds"] = _arguments.limit("max_rounds", max_rounds, 0)
    settings["rank"] = _arguments.limit("rank", rank, 1)
    settings["memory"] = None if memory is None else checked(memory)._handle
    whole = as_model(source, integrality=integrality, bounds=bounds, constraints=constraints)
    proposer = Proposer(whole, splits=splits, multipliers=multipliers)
    settings |= proposer.fields

    def report(reply: _java.Reply) -> _java.Reply:
        if "wanted" in reply:
            return proposer.answer(reply)
        # Not any true value: `lambda round: file.write(...)` means no harm.
        answer = progress and progress(*rounds_of(reply))
        return {"stop": isinstance(answer, bool | np.bool_) and bool(answer)}

    handle, reply = _java.make(
        "bound", report, model=whole._handle, followed=progress is not None, **settings
    )
    return result_of(whole, handle, reply)


def prove(
    model: ModelLike,
    inequality: str | tuple[Terms, float],
    *,
    time_limit: float | None = None,
    max_rounds: int | None = None,
    rank: float = 1,
    threads: int = 1,
    seed: int = 0,
    without: Iterable[str] = (),
    only: Iterable[str] | None = None,
    splits: Proposals | None = None,
    multipliers: Proposals | None = None,
) -> Decision:
    """Decide whether every feasible point satisfies an inequality, as `mirsep prove` does.

    That is text such as `"x <= 20 y + s"`, or a pair `(terms, rhs)` for `terms >= rhs` with the
    terms by name. The other arguments are those of `bound`, with arrays as a `Model`.
    """
    settings = _settings(time_limit, threads, seed, "default", without, only, None)
    settings["max_rounds"] = _arguments.limit("max_rounds", max_rounds, 0)
    settings["rank"] = _arguments.limit("rank", rank, 1)
    if isinstance(inequality, str):
        settings["inequality"] = inequality
    elif isinstance(inequality, tuple) and len(inequality) == 2:
        settings |= vectors("terms", inequality[:1])
        settings["rhs"] = _arguments.number("rhs", inequality[1])
    else:
        raise _arguments.wrong_type("inequality", "a string or a pair (terms, rhs)", inequality)
    whole = as_model(model)
    proposer = Proposer(whole, splits=splits, multipliers=multipliers)
    made = _java.make("prove", proposer.answer, model=whole._handle, **settings, **proposer.fields)
    return decision_of(whole, *made)


class PointSeparator:
    """Finds cuts for given points, such as another solver's callback sees.

    It remembers the splits that helped, so keep one for all the points of a solve. Calls from
    several threads take turns. `with` or `close` frees its memory early.
    """

    model: Model
    """The model whose points it separates."""

    def __init__(
        self,
        model: ModelLike,
        *,
        time_limit: float | None = None,
        threads: int = 1,
        seed: int = 0,
        strategy: Strategy = "default",
        without: Iterable[str] = (),
        only: Iterable[str] | None = None,
        splits: Iterable[Terms] | None = None,
        multipliers: Iterable[Terms] | None = None,
        epsilons: ArrayLike | None = None,
    ) -> None:
        """Take the arguments of `bound`, with arrays as a `Model` and no functions.

        The time limit is for a call.
        """
        settings = _settings(time_limit, threads, seed, strategy, without, only, epsilons)
        for kind, given in ("splits", splits), ("multipliers", multipliers):
            settings |= {} if given is None else vectors(kind, given)
        self.model = as_model(model)
        self._handle, _ = _java.make("separator", model=self.model._handle, **settings)

    def __enter__(self) -> PointSeparator:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def separate(self, point: ArrayLike | Mapping[str, float]) -> Cuts:
        """Return rank-1 cuts that the point violates, the most efficacious first.

        They hold for the whole model, wherever the point came from. To find none is no proof that
        there are none.

        Args:
            point: a value for each variable, in the model's order or by name.

        Raises:
            ValueError: if a value is missing or not finite, or this separator is closed.
        """
        values = self.model._values("point", point)
        handle, reply = _java.make(
            "separate", model=self.model._handle, separator=self._handle, point=values
        )
        return Cuts(self.model, handle, reply)

    def close(self) -> None:
        """Free the separator. Its cuts stay usable, and closing again does nothing."""
        self._handle.close()


def _settings(
    time_limit: object,
    threads: object,
    seed: object,
    strategy: object,
    without: object,
    only: object,
    epsilons: object,
) -> dict[str, object]:
    off = _arguments.texts("without", without)
    if off and only is not None:
        raise TypeError("give either only or without")
    return {
        "time_limit": None if time_limit is None else _arguments.seconds("time_limit", time_limit),
        "max_rounds": UNLIMITED,
        "rank": 1,
        "threads": _arguments.whole("threads", threads, 1, 256),
        "seed": _arguments.whole("seed", seed, -(2**63), 2**63 - 1),
        "strategy": _arguments.choice("strategy", strategy, "default", "paper"),
        "without": off,
        "only": None if only is None else _arguments.texts("only", only),
        "epsilons": None if epsilons is None else _arguments.vector("epsilons", epsilons),
    }
