"""The memory that searches and solves share."""

import pickle
from pathlib import Path

import models
import pytest
from arrays import packing

import mirsep


def test_a_search_starts_from_the_memory_of_a_similar_model(tmp_path, monkeypatch):
    memory = mirsep.Memory()
    assert len(memory) == 0
    mirsep.bound(**packing(), max_rounds=15, memory=memory)
    monkeypatch.chdir(tmp_path)
    memory.write("packing.memory")
    stored = mirsep.Memory.read(tmp_path / "packing.memory")
    assert len(stored) == len(memory) > 0
    similar = packing()
    similar["c"][0] -= 1
    cold = mirsep.bound(**similar, max_rounds=2)
    assert stored.describe_match(cold.model) != stored.describe_match(models.KNAPSACK)
    warm = mirsep.bound(cold.model, max_rounds=2, memory=stored)
    assert warm.verify().proved_bound > cold.bound


def test_solves_add_to_a_memory():
    memory = mirsep.Memory()
    for _ in range(2):
        model = models.knapsack()
        with pytest.raises(TypeError, match=r"must be a mirsep\.Memory, not str"):
            mirsep.include(model, memory="file")
        models.include(model, memory=memory)
        models.optimize(model)
        assert len(memory) > 0
    with pytest.raises(TypeError, match="as a file"):
        pickle.dumps(memory)


def test_a_file_that_is_no_memory_is_refused_and_stays(tmp_path):
    file = tmp_path / "notes.txt"
    with pytest.raises(FileNotFoundError):
        mirsep.Memory.read(file)
    file.write_text("my notes")
    for use in mirsep.Memory.read, mirsep.Memory().write:
        with pytest.raises(OSError, match=r"notes\.txt"):
            use(file)
    assert Path(file).read_text() == "my notes"
