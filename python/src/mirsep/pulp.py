"""PuLP's solver for the SCIP that has the plugin. Importing this module needs PuLP."""

from typing import Any

import pulp  # type: ignore[import-untyped]

from mirsep._command import scip_command


class SCIP_CMD(pulp.SCIP_CMD):  # type: ignore[misc]
    """`pulp.SCIP_CMD` on `mirsep-scip`. It passes `threads` on, which PuLP's own class drops.

    >>> problem.solve(mirsep.pulp.SCIP_CMD(threads=2, timeLimit=60))
    """

    def __init__(self, *, threads: int | None = None, **arguments: Any) -> None:
        """Take the keyword arguments of `pulp.SCIP_CMD`."""
        options = [] if threads is None else [f"separating/mirsep/threads={threads}"]
        options += arguments.pop("options", None) or []
        super().__init__(**{"path": scip_command(), "options": options, **arguments})
