"""The outcome of the exact check."""

import dataclasses
from typing import Literal, TypeAlias

from mirsep import _java
from mirsep._arguments import choice

Reading: TypeAlias = Literal["double", "decimal"]


@dataclasses.dataclass(frozen=True)
class Verification:
    """What follows from the proofs and the model in exact arithmetic. True if it is `valid`."""

    valid: bool
    """Whether all claims are proved: the cuts, for this model, and any bound or solution."""
    cuts_proved: int
    """The number of cuts that were proved before any failure."""
    rank: int
    """The highest rank among those; 0 if there are none."""
    failure: str | None = None
    """What fails first, and why: a cut, counting from 1, or else the bound or the solution."""
    proved_bound: float | None = None
    """The bound that follows from a run's cuts and duals; infinite for an infeasible model."""
    bound_failure: str | None = None
    """Why the duals prove no bound, if there are duals and all cuts are proved."""
    proved_objective: float | None = None
    """The value of an exactly feasible solution, rounded so that the optimum is no worse."""
    proved_gap: float | None = None
    """|objective - bound| / max(1, |objective|), if both are proved. Zero proves optimality."""
    solution_failure: str | None = None
    """Why the solution is not proved, if there was one."""

    def __bool__(self) -> bool:
        return self.valid


def verify(operation: str, reading: Reading, **fields: object) -> Verification:
    """Have Java check cuts."""
    decimal = choice("reading", reading, "double", "decimal") == "decimal"
    return Verification(**_java.call(operation, decimal=decimal, **fields))
