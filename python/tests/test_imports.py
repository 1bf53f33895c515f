"""The package's modules import each other one way."""

import graphlib
import re
from pathlib import Path

import mirsep


def test_no_modules_import_each_other_in_a_circle():
    """Imports inside functions and for types count too."""
    files = {file.stem: file for file in Path(mirsep.__file__).parent.glob("_[a-z]*.py")}
    imports = {
        name: files.keys() & re.findall(r"\b_\w+", " ".join(import_lines(file)))
        for name, file in files.items()
    }
    assert "_java" in imports["_plugin"]
    assert set(graphlib.TopologicalSorter(imports).static_order()) == set(files)


def import_lines(file):
    return re.findall(r"^ *(?:from|import) mirsep.*", file.read_text(), re.MULTILINE)
