"""Fixtures that several files share."""

import os
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

PRELUDE = "import ctypes, faulthandler, multiprocessing, os, signal, sys, mirsep, models\n"


@pytest.fixture
def run(tmp_path):
    """Runs a Python program in a process of its own."""

    def run_program(program, exit_code=0, prelude=PRELUDE, **variables):
        environment = {**os.environ, "PYTHONPATH": str(Path(__file__).parent), **variables}
        command = [sys.executable, "-c", prelude + textwrap.dedent(program)]
        end = subprocess.run(
            command, env=environment, cwd=tmp_path, capture_output=True, text=True, timeout=120
        )
        assert end.returncode == exit_code, end.stdout + end.stderr
        return end

    return run_program


@pytest.fixture
def highs():
    solver = pytest.importorskip("highspy").Highs()
    solver.setOptionValue("output_flag", False)
    return solver
