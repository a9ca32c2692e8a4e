"""Every algorithm runs with only its required inputs, and with each choice of each list."""

import tempfile
from pathlib import Path

import pytest
from layers import CELLS, PLUS, grid, layer_of, rows_of, run, satscan_project
from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingModelAlgorithm, QgsProcessingUtils

ALGORITHMS = {
    each.name(): each
    for each in QgsApplication.processingRegistry().providerById("zonescan").algorithms()
    if not isinstance(each, QgsProcessingModelAlgorithm)
}
CHOICES = [
    (name, definition.name(), choice)
    for name, algorithm in ALGORITHMS.items()
    for definition in algorithm.parameterDefinitions()
    if definition.type() == "enum"
    for choice in range(len(definition.options()))
]


def required(name, project):
    layer = project.addMapLayer(grid())
    if name == "install":
        return {}
    if name == "counts":
        table = layer_of("None?field=key:string", [(None, cell) for cell in CELLS + PLUS])
        return {"INPUT": layer, "ID_FIELD": "id", "TABLE": table, "TABLE_ID": "key"}
    if name in ("spacetime", "watch"):
        rows = [(cell, f"20{year}-0{1 + int(cell) % 9}-1{year % 7}") for cell in CELLS for year in range(10, 16)]
        rows += [(cell, "2015-12-31") for cell in PLUS * 8]
        table = layer_of("None?field=key:string&field=day:string", [(None, *row) for row in rows])
        return {
            "INPUT": layer,
            "ID_FIELD": "id",
            "TABLE": table,
            "TABLE_ID": "key",
            "DATE": "day",
            "POPULATION": "population",
        }
    if name == "satscan":
        folder = Path(tempfile.mkdtemp(dir=QgsProcessingUtils.tempFolder()))
        return {"PARAMETERS": satscan_project(folder)}
    if name == "power":
        layer.selectByIds([feature.id() for feature in layer.getFeatures() if feature["id"] in PLUS])
    return {"INPUT": layer, **({} if name == "neighbours" else {"CASES": "cases", "POPULATION": "population"})}


@pytest.mark.parametrize("name", ALGORITHMS)
def test_defaults(name, project):
    result = run(name, **required(name, project))
    if name == "install":
        assert result["INSTALLED"] == ""
    else:
        assert len(rows_of(result["OUTPUT"])) == {"neighbours": 72, "power": 2}.get(name, 25)
    if name == "sizes":  # with no noise, single cells tie with the whole plus, and the smallest limit wins
        assert [row["id"] for row in rows_of(result["OUTPUT"]) if row["zs_reliab"]] == PLUS
    elif name == "watch":
        assert result["ALARM_COUNT"] == 1
    elif name == "satscan":  # by default, a project asks for the Gumbel p of so strong a cluster
        assert (result["P_VALUE"], result["CLUSTER_COUNT"]) == (result["clusters"][0]["p_gumbel"], 1)
    elif ALGORITHMS[name].groupId() == "scans":
        assert (result["P_VALUE"], result["CLUSTER_COUNT"]) == (0.001, 1)


@pytest.mark.parametrize(("name", "parameter", "choice"), CHOICES)
def test_each_choice(name, parameter, choice, project):
    parameters = {**required(name, project), parameter: choice, "REPLICATIONS": 19, "RESAMPLES": 9, "RUNS": 9}
    if (parameter, choice) == ("BASELINE", 3):
        rows = [(None, cell, str(year), 1 + (int(cell) + year) % 3, 9) for cell in CELLS for year in range(2010, 2014)]
        table = layer_of("None?field=key:string&field=day:string&field=n:integer&field=well:integer", rows)
        parameters.update(TABLE=table, CASES="n", CONTROLS="well", POPULATION="")
    if (name, parameter, choice) == ("satscan", "SCAN", 2):
        with pytest.raises(QgsProcessingException, match="needs dates"):
            run(name, **parameters)
        return
    if parameter == "LINKS_MODE":
        parameters["LINKS"] = run("neighbours", INPUT=parameters["INPUT"])["OUTPUT"]
    result = run(name, **parameters)
    assert rows_of(result["OUTPUT"])
    if parameter != "SCAN" and parameter.lower() in result.get("settings", ()):
        assert result["settings"][parameter.lower()] == choice
