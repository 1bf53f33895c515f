"""The commands `mirsep` and `mirsep-scip`, which hand over to the launcher beside the jar."""

import os
import signal
import sys
from pathlib import Path
from typing import NoReturn

from mirsep._library import library

_PACKAGE = Path(__file__).parent
_SCRIPTS = _PACKAGE / "lib" / "mirsep"


def scip_command() -> str:
    """Return the path of `mirsep-scip`, a `scip` program that has the separator.

    >>> problem.solve(pulp.SCIP_CMD(path=mirsep.scip_command()))
    >>> pyomo.environ.SolverFactory("scip", executable=mirsep.scip_command()).solve(model)
    """
    import importlib.metadata

    # With `pip --target`, the commands are here, cannot import the package, and are misrecorded.
    if not (_PACKAGE.parent / "bin" / "mirsep-scip").exists():
        for record in importlib.metadata.distributions(name="mirsep", path=[str(_PACKAGE.parent)]):
            for file in record.files or ():
                if file.name == "mirsep-scip" and os.path.exists(path := str(file.locate())):
                    return os.path.realpath(path)
    return str(_SCRIPTS / "scip")


def main() -> None:
    """Run `mirsep`."""
    _launch("launcher")


def scip() -> None:
    """Run `mirsep scip`."""
    _launch("scip")


def _launch(script: str) -> NoReturn:
    for ignored_by_python in signal.SIGPIPE, signal.SIGXFSZ:
        signal.signal(ignored_by_python, signal.SIG_DFL)
    environment = {
        **os.environ,
        "MIRSEP_PYTHON_PREFIX": sys.prefix,
        "MIRSEP_PYTHON_ARCHIVE": os.fsdecode(library.mirsepClassArchive() or b""),
    }
    shell = "/bin/bash" if os.path.exists("/bin/bash") else "bash"
    try:
        os.execvpe(shell, [shell, str(_SCRIPTS / script), *sys.argv[1:]], environment)
    except OSError as error:
        print(f"mirsep: cannot run bash: {error.strerror}", file=sys.stderr)
        sys.exit(3)
