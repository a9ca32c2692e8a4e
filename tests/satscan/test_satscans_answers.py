"""SaTScan's own answers, which tools/validate/satscan_answers.py stored, reproduced through Processing."""

import json

import pytest
from layers import run

from tools.validate import satscan_answers as answers
from tools.validate import satscan_projects as projects

NAMES = [*projects.PROJECTS, *projects.COMBINATIONS]


@pytest.mark.parametrize(
    "name", [pytest.param(each, marks=[pytest.mark.quick] * (each in NAMES[::5])) for each in NAMES]
)
def test_we_find_what_satscan_found(name, tmp_path):
    stored = json.loads(projects.ANSWERS.read_text(encoding="utf-8"))["projects"][name]
    path, _, digest = projects.write(name, tmp_path)
    assert digest == stored["digest"], "The project has changed. Run tools.validate.satscan_answers again."
    result = run("satscan", PARAMETERS=str(path), ALPHA=1, MAX_CLUSTERS=answers.MOST_CLUSTERS + 4)
    assert bool(stored["clusters"]) == bool(result["clusters"]) == (name != "random_15")  # no zone clears its floors
    if name in projects.PROJECTS:  # every stored cluster, significant or not
        result["clusters"] = result["clusters"][: len(stored["clusters"])]
    assert answers.differences(result, stored["clusters"], 1 if name in projects.PROJECTS else 0.05) == []
