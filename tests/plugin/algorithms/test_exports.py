"""Tables and layers in the shapes that ministries and census offices export, against their right answers."""

import json
from pathlib import Path

import pytest
from layers import rows_of, run
from qgis.core import QgsProcessingException, QgsVectorLayer
from tables import first_advice

FOLDER = Path(__file__).resolve().parents[4] / "shared" / "awkward"
CASES = {
    f"{path.parent.name}/{name}": case
    for path in sorted(FOLDER.glob("*/cases.json"))
    for name, case in json.loads(path.read_text(encoding="utf-8")).items()
} or {"absent": {}}
# These need a change to the file or another column, which no choice can make.
NO_WAY_ON = {
    "exports/nested_levels",
    "exports/thousands_dots_typed_by_qgis",
    "exports/whole_number_rate",
    "gaps/city_and_its_boroughs_as_points",
    "gaps/degrees_under_a_metric_crs",
    "gaps/nested_codes_as_points",
}
# Only a person can tell whether these are wrong.
WARNED = {"exports/sentinel_9999", "exports/lon_lat_centre_fields", "records/geocoder_fallback_point"}


def source(folder, value, last):
    if value == "@":
        return last
    if value.startswith("delimitedtext:"):
        name, _, options = value.removeprefix("delimitedtext:").partition("?")
        return QgsVectorLayer(f"{(folder / name).as_uri()}?{options}", name, "delimitedtext")
    return str((folder / value).resolve())


@pytest.mark.parametrize("name", CASES)
def test_an_export_is_read_right_or_its_fault_is_named(shared, name):
    """Where a refusal offers choices, the first must lead to the right numbers."""
    case, results = CASES[name], []
    for algorithm, given in case["steps"]:
        last = results and results[-1]["OUTPUT"]
        sources = {key: source(FOLDER / name, given[key], last) for key in ("INPUT", "TABLE", "POINTS") if key in given}
        parameters = {**given, **sources, "REPLICATIONS": 99, "RESAMPLES": 0}
        try:
            results.append(run(algorithm, **parameters))
        except QgsProcessingException as error:
            assert any(text in str(error) for text in case.get("or_refusal", ())), error
            if name in NO_WAY_ON:
                return
            results.append(run(algorithm, **{**parameters, **first_advice(error)}))
    if name in WARNED:
        assert any(text in result["warnings"] for result in results for text in case["or_warning"])
        return
    rows, right = rows_of(results[-1]["OUTPUT"]), dict(case["right"])
    for field, value in right.pop("cluster", {}).items():
        found = results[-1]["clusters"][0][field]
        assert (sorted(found) if field == "members" else found) == (
            pytest.approx(value, abs=1e-3) if field == "llr" else value
        )
    if "significant" in right and (count := right.pop("significant")) is None:  # any answer to the first run is wrong
        assert results[-1]["parameters"]["CASES"] != case["steps"][-1][1]["CASES"]
    elif "significant" in case["right"]:
        assert results[-1]["CLUSTER_COUNT"] == count
    assert results[-1]["OUTPUT"].crs().authid() == right.pop("crs", results[-1]["OUTPUT"].crs().authid())
    assert results[0].get("UNMATCHED_ROWS", 0) == right.pop("unmatched_rows", 0)
    assert {field: sum(row[field] or 0 for row in rows) for field in right} == pytest.approx(right)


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
