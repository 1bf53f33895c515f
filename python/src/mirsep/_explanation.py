"""What `BoundResult.explain` returns."""

from __future__ import annotations

import dataclasses

from mirsep import _java
from mirsep._cuts import Cut, Cuts
from mirsep._statistics import record_of


@dataclasses.dataclass(frozen=True)
class Family:
    """The cuts whose rows and variables have the same names without indices, or the same shapes."""

    rows: list[str]
    """The kinds of the rows that they are made of."""
    variables: list[str]
    """The kinds of their variables."""
    cuts: list[Cut] = dataclasses.field(repr=False)
    """The shortest first."""
    shortest: str
    """A member to read: shortened by the model's equations, and with eight digits."""
    split: str
    """That of this member."""
    share: float | None
    """The part of the gain over the LP, from 0 to 1, that they add to the earlier families."""
    weight: float
    """Their part of the last LP's dual values: a guess at the share that needs no further LP."""
    bound: float | None
    """That of the LP relaxation with them alone."""


@dataclasses.dataclass(frozen=True)
class TighterCoefficient:
    """A binary variable's coefficient, such as a big M, and a smaller one that is as valid."""

    row: str
    variable: str
    written: float
    proved: float
    written_side: float
    proved_side: float
    """The row's side changes too, if it is the value 0 that switches the row off."""


@dataclasses.dataclass(frozen=True)
class TighterBound:
    """A variable's bound, and a tighter one that every feasible point keeps."""

    variable: str
    upper: bool
    written: float
    proved: float


@dataclasses.dataclass(frozen=True)
class ScipRoot:
    """SCIP's root node with its own presolving, cuts and heuristics, and without restarts."""

    bound: float | None
    solution: float | None
    """The best objective value that it found."""
    finished: bool
    """False if it was stopped early."""


@dataclasses.dataclass(frozen=True)
class Explanation:
    """What the cuts of a search teach. `print` shows it as `mirsep explain` does."""

    scip_root: ScipRoot
    """What SCIP reaches without these cuts."""
    families: list[Family]
    """Up to five that carry most of the bound, the best alone first."""
    coefficients: list[TighterCoefficient]
    """Those that can be tightened, the largest first."""
    bounds: list[TighterBound]
    """Those that can be tightened."""
    _text: str = dataclasses.field(repr=False)

    def __str__(self) -> str:
        return self._text


def explanation_of(cuts: Cuts) -> Explanation:
    """Have Java explain the cuts of a search."""
    reply = _java.call("explain", cuts=cuts._handle)
    return Explanation(
        record_of(ScipRoot, reply["scip_root"]),
        [
            record_of(Family, {**family, "cuts": [cuts[k] for k in family["cuts"]]})
            for family in reply["families"]
        ],
        [record_of(TighterCoefficient, fields) for fields in reply["coefficients"]],
        [record_of(TighterBound, fields) for fields in reply["bounds"]],
        reply["text"],
    )
