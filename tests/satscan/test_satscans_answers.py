"""SaTScan's own answers, which tools/validate/satscan_answers.py stored, reproduced through Processing."""

import json
import math

import pytest
from layers import run

from tools.validate import satscan_projects as projects

pytestmark = pytest.mark.quick


def place(cluster):
    return sorted(cluster["members"]), cluster.get("start"), cluster.get("end")


@pytest.mark.parametrize("name", projects.PROJECTS)
def test_we_find_what_satscan_found(name, tmp_path):
    stored = json.loads(projects.ANSWERS.read_text(encoding="utf-8"))["projects"][name]
    path, _, digest = projects.write(name, tmp_path)
    assert digest == stored["digest"], "The project has changed. Run tools.validate.satscan_answers again."
    result = run("satscan", PARAMETERS=str(path), ALPHA=1, MAX_CLUSTERS=len(stored["clusters"]))
    ours, theirs = (sorted(each["clusters"], key=place) for each in (result, stored))  # those that tie have no order
    assert list(map(place, ours)) == list(map(place, theirs))
    assert [each["llr"] for each in ours] == pytest.approx([each["llr"] for each in theirs], abs=1e-4)
    for mine, other in zip(ours, theirs):
        p = (mine["p_value"] + other["p_value"]) / 2
        assert abs(mine["p_value"] - other["p_value"]) <= 3.5 * math.sqrt(2 * p * (1 - p) / projects.REPLICATIONS)
