import pytest
from layers import PLUS, grid, rows_of, run
from qgis.core import QgsProcessingException


def test_power_study_from_a_field_or_the_selection(project):
    layer = project.addMapLayer(grid(extra="truth:integer", more=dict.fromkeys(PLUS, 1)))
    layer.selectByExpression("truth = 1")
    study = {
        "INPUT": layer,
        "POPULATION": "population",
        "TOTAL_CASES": 200,
        "SCANS": "circular, genetic",
        "RUNS": 100,
        "REPLICATIONS": 99,
    }
    result = run("power", TRUTH="truth", **study)
    rows = rows_of(result["OUTPUT"])
    assert rows == rows_of(run("power", **study)["OUTPUT"])
    assert [row["scan"] for row in rows] == ["circular", "genetic"]
    assert all(
        row["size"] < 0.2 and row["power_lo"] <= row["power"] > 0.7 and min(row["sensitivity"], row["ppv"]) > 0.5
        for row in rows
    )
    assert [row["id"] for row in rows_of(result["FOUND"]) if row["f_circular"] > 0.5] == PLUS
    for wrong, message in (({"SCANS": "round"}, "averaged, circular"), ({"TRUTH": "cases"}, "must be 1")):
        with pytest.raises(QgsProcessingException, match=message):
            run("power", **{**study, **wrong})
