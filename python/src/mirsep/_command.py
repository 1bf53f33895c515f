"""The commands `mirsep` and `mirsep-scip`, which hand over to the launcher beside the jar."""

import os
import signal
import sys
from pathlib import Path
from typing import NoReturn

from mirsep._library import library

_LAUNCHER = Path(__file__).with_name("lib") / "mirsep" / "launcher"


def scip_command() -> str:
    """Return the path of `mirsep-scip`, a `scip` program that has the separator.

    >>> problem.solve(pulp.SCIP_CMD(path=mirsep.scip_command()))
    >>> pyomo.environ.SolverFactory("scip", executable=mirsep.scip_command()).solve(model)

    Raises:
        FileNotFoundError: if the package was installed without its commands.
    """
    import importlib.metadata
    import shutil

    recorded = [str(file.locate()) for file in importlib.metadata.files("mirsep") or ()]
    for path in [*recorded, shutil.which("mirsep-scip") or ""]:
        if os.path.basename(path) == "mirsep-scip" and os.path.exists(path):
            return os.path.realpath(path)
    raise FileNotFoundError("the command mirsep-scip is missing; install mirsep again")


def main() -> None:
    """Run `mirsep`."""
    _launch(sys.argv[1:])


def scip() -> None:
    """Run `mirsep scip`."""
    if sys.argv[1:] == ["--version"]:
        # Pyomo allows two seconds for this, which Java and SCIP may need on a busy machine.
        print("SCIP version 9.0 or later, with mirsep; the option -v shows which")
    else:
        _launch(["scip", *sys.argv[1:]])


def _launch(arguments: list[str]) -> NoReturn:
    for ignored_by_python in signal.SIGPIPE, signal.SIGXFSZ:
        signal.signal(ignored_by_python, signal.SIG_DFL)
    environment = {
        **os.environ,
        "MIRSEP_PYTHON_PREFIX": sys.prefix,
        "MIRSEP_PYTHON_ARCHIVE": os.fsdecode(library.mirsepClassArchive() or b""),
    }
    shell = "/bin/bash" if os.path.exists("/bin/bash") else "bash"
    try:
        os.execvpe(shell, [shell, str(_LAUNCHER), *arguments], environment)
    except OSError as error:
        print(f"mirsep: cannot run bash: {error.strerror}", file=sys.stderr)
        sys.exit(3)
