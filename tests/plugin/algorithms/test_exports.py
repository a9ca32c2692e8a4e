"""Tables and layers in the shapes that ministries and census offices export, against their right answers."""

import json
from pathlib import Path

import pytest
from layers import rows_of, run
from qgis.core import QgsProcessingException, QgsVectorLayer

FOLDER = Path(__file__).resolve().parents[4] / "shared" / "awkward" / "exports"
CASES = json.loads((FOLDER / "cases.json").read_text(encoding="utf-8")) if FOLDER.is_dir() else {"absent": {}}


def source(folder, value, last):
    if value == "@":
        return last
    if value.startswith("delimitedtext:"):
        name, _, options = value.removeprefix("delimitedtext:").partition("?")
        return QgsVectorLayer(f"{(folder / name).as_uri()}?{options}", name, "delimitedtext")
    return str((folder / value).resolve())


@pytest.mark.parametrize("name", CASES)
def test_an_export_is_read_right_or_its_fault_is_named(shared, name):
    case, results = CASES[name], []
    try:
        for algorithm, parameters in case["steps"]:
            last = results and results[-1]["OUTPUT"]
            sources = {
                key: source(FOLDER / name, parameters[key], last) for key in ("INPUT", "TABLE") if key in parameters
            }
            quick = {"REPLICATIONS": 99, "RESAMPLES": 0} if algorithm != "counts" else {}
            results.append(run(algorithm, **{**parameters, **sources, **quick}))
    except QgsProcessingException as error:
        assert any(text in str(error) for text in case.get("or_refusal", ())), error
        return
    if any(text in result["warnings"] for result in results for text in case.get("or_warning", ())):
        return
    rows, right = rows_of(results[-1]["OUTPUT"]), dict(case["right"])
    if cluster := right.pop("cluster", None):
        best = results[-1]["clusters"][0]
        assert (sorted(best["members"]), best["llr"]) == (cluster["members"], pytest.approx(cluster["llr"], abs=1e-3))
    assert results[-1]["OUTPUT"].crs().authid() == right.pop("crs", results[-1]["OUTPUT"].crs().authid())
    assert results[0].get("UNMATCHED_ROWS", 0) == right.pop("unmatched_rows", 0)
    assert {field: sum(row[field] or 0 for row in rows) for field in right} == right


@pytest.mark.parametrize("many", [0, 10**6])
def test_the_german_cases_as_a_table_and_as_points(shared, many, monkeypatch):
    monkeypatch.setattr("zonescan.plugin.inputs.points._MANY", many)
    data = shared / "data"
    uri = f"{(data / 'germany_cases.csv').as_uri()}?xField=x&yField=y&crs=EPSG:3035"
    ways = [
        {"TABLE": str(data / "germany_cases.csv"), "TABLE_ID": "district"},
        {"POINTS": QgsVectorLayer(uri, "cases", "delimitedtext")},
    ]
    results = [run("counts", INPUT=str(data / "germany.gpkg"), ID_FIELD="key", **way) for way in ways]
    assert [(sum(row["cases"] for row in rows_of(each["OUTPUT"])), each["warnings"]) for each in results] == [
        (636, "")
    ] * 2
