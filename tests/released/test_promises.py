"""Every release's folder here was written by that release. Never edit or remake one."""

import html
import json
import re
import sqlite3
from contextlib import closing
from functools import partial
from pathlib import Path

import analyses
import numpy as np
import processing
import pytest
import surface
from layers import CELLS, PLUS, grid, rows_of, run
from qgis.core import QgsProcessingModelAlgorithm
from releases import assert_holds, assert_same, assert_whole, copied, each, stored_in
from reports import headline

from zonescan.core import read_record

HERE = Path(__file__).parent
EXACT_SCANS = ("circular", "elliptic", "flexible", "sizes", "spacetime")  # a heuristic search may find better zones
LATER_COLUMNS = ("zs_missing", "zs_shade", "zs_look")
FILES = ("INPUT", "TABLE", "POINTS", "POPULATION_TABLE", "PARAMETERS", "PREVIOUS")


@pytest.fixture(params=sorted(HERE.glob("*/surface.json")), ids=lambda path: path.parent.name)
def released(request):
    return json.loads(request.param.read_text(encoding="utf-8"))


def test_algorithms_keep_their_parameters_choices_and_outputs(released):
    today = surface.algorithms()
    for name, then in released["algorithms"].items():
        now = today[name]
        assert then["outputs"].items() <= now["outputs"].items(), name
        for parameter, facts in now["parameters"].items():
            old = then["parameters"].get(parameter)
            if old is None:  # a saved model fails QGIS's validation without a value for a new, required parameter
                assert facts["optional"], (name, parameter)
                continue
            assert (facts["type"], facts["default"]) == (old["type"], old["default"]), (name, parameter)
            assert facts["optional"] >= old["optional"], (name, parameter)
            choices = old.get("choices", [])
            assert facts.get("choices", [])[: len(choices)] == choices, (name, parameter)
            if "range" in old:
                assert facts["range"][0] <= old["range"][0] <= old["range"][1] <= facts["range"][1], (name, parameter)
        assert set(then["parameters"]) <= set(now["parameters"]), name


def test_layers_keep_their_fields(released, tmp_path):
    today = surface.fields(tmp_path)
    for output, fields in released["fields"].items():
        assert list(today[output].items())[: len(fields)] == list(fields.items()), output


def test_the_python_api_keeps_its_names_and_arguments(released):
    def by_position(arguments):
        return [each for each in arguments if each[1] != "KEYWORD_ONLY"]

    today = surface.python()
    for name, then in released["python"].items():
        now = today[name]
        assert then.get("values", {}).items() <= now.get("values", {}).items(), name
        assert set(then.get("members", ())) <= set(now.get("members", ())), name
        old, new = then.get("arguments", []), now.get("arguments", [])
        assert by_position(new)[: len(by_position(old))] == by_position(old), name
        assert [each for each in old if each not in new] == [], name
        assert [each for each in new if each not in old and each[2] == "required"] == [], name


@each("results/*.json")
def test_result_files_open_whole(path):
    assert_whole(read_record(path), json.loads(path.read_text(encoding="utf-8")))


@each("python/*.json")
def test_records_from_python_open_whole(path):
    assert_whole(read_record(path), stored_in(path))


@each("results/*.json", formats=lambda number: number < 3)
def test_result_files_open_ungraded(path):
    record = read_record(path)
    assert {zone[name] for zone in record["clusters"] for name in ("grade", "p_varied", "risk")} == {None}
    assert "stand" not in headline(record)


@each("files/saved.gpkg")
def test_a_saved_geopackage_gives_its_result_whole(path, tmp_path):
    path = copied(path, tmp_path)
    with closing(sqlite3.connect(path)) as database:
        (stored,) = database.execute("SELECT content FROM zonescan WHERE part = 'record'").fetchone()
    assert_whole(read_record(path), json.loads(stored))


def run_again(record, folder):
    """Today's record for the same parameters, with the files that they name in `folder`."""

    def placed(parameters):
        return {name: f"{folder}/{value}" if name in FILES else value for name, value in parameters.items()}

    parameters = {"RESAMPLES": record["settings"]["resamples"], **placed(record["parameters"])}
    if "join" in record:
        counts = {**placed(record["join"]["parameters"]), "OUTPUT": "TEMPORARY_OUTPUT"}
        parameters["INPUT"] = processing.run("zonescan:counts", counts)["OUTPUT"]
        parameters["INPUT"].setName(record["input"]["name"])  # as the panel does
    return read_record(processing.run(f"zonescan:{record.get('algorithm', record['scan'])}", parameters)["RESULT"])


def significant_rows(record):
    alpha = record["parameters"]["ALPHA"]
    return {row for cluster in record["clusters"] if cluster["p_value"] <= alpha for row in cluster["rows"]}


@each("results/*.json", formats=lambda number: number < 3)
def test_a_seed_keeps_its_answer(path, tmp_path):
    then = read_record(copied(path, tmp_path))
    now = run_again(then, tmp_path)
    if then.get("algorithm") == "satscan":  # corrected: as in SaTScan, the Gumbel p is reported and a grid's ties split
        assert now["clusters"][0]["p_value"] == now["clusters"][0]["p_gumbel"] < 1e-15
        with (tmp_path / then["parameters"]["PARAMETERS"]).open("a") as project:
            project.write("\nPValueReportType=1\n")
        now = run_again(then, tmp_path)
        assert (np.array(now["null"]["maxima"]) >= np.array(then.pop("null")["maxima"]) - 1e-9).all()
        then["clusters"][0]["p_gumbel"] = now["clusters"][0]["p_gumbel"]
    assert_holds(now, {key: then[key] for key in ("settings", "parts", "area", "ids")})
    if then["scan"] in EXACT_SCANS:
        kept, stored = (
            ("clusters", "null", "intensity", "columns", "time", "sizes"),
            json.loads(path.read_text("utf-8")),
        )
        then["clusters"] = [{key: new[key] for key in old} for new, old in zip(then["clusters"], stored["clusters"])]
        assert_holds(now, {key: then[key] for key in kept if key in then})
    elif then["scan"] == "swarm":  # it seeks no optimum, and may report one stored cluster as several
        ours, stored = significant_rows(now), significant_rows(then)
        assert len(ours & stored) > 2 / 3 * max(len(ours), len(stored))
    else:
        best = [max(zone["score"] for zone in record["front"] or record["clusters"]) for record in (now, then)]
        assert best[0] >= best[1] - 1e-7


def lasting(record):
    """A record without what depends on the release, the day, the folder and layers' ids, or needs a new run."""
    record = {**record, "version": None, "inner": None}
    record["columns"] = {name: values for name, values in record["columns"].items() if name not in LATER_COLUMNS}
    record["clusters"] = [{**zone, "anchor": None, "searched": None} for zone in record["clusters"]]
    if "parameters" in record:
        given, layer = record["parameters"], record["input"]
        files = {name: re.sub(r"^[^|]*[/\\]|&uid=\{.*\}", "", given[name]) for name in FILES if name in given}
        record["parameters"] = {**given, **files}
        record["input"] = {**layer, "layer_id": bool(layer["layer_id"]), "others": dict.fromkeys(layer["others"])}
        record["made"] = bool(record["made"])
    if record.get("time"):  # what limited a zone's size, and the map's rise, were not stored
        record["clusters"] = [{**zone, "broad": None} for zone in record["clusters"]]
        record["time"] = {key: value for key, value in record["time"].items() if key not in ("change", "by_expected")}
    return record


def assert_rings_as_before(now, then):
    """A watch's usual levels and p-values are not promised for a seed. Its alarms and their statuses stay."""

    def alarms(record):
        return [
            (zone["status"], zone["first_rang"], zone["leading"][0]) for zone in record["clusters"] if zone["status"]
        ]

    assert_holds(now, {key: then[key] for key in ("settings", "parts", "ids", "names", "time")})
    assert [each[:2] for each in alarms(now)] == [each[:2] for each in alarms(then)]
    assert all(old[2] in zone["rows"] for old, zone in zip(alarms(then), now["clusters"]))
    assert now["watch"]["replay"]["cases"] == then["watch"]["replay"]["cases"]


@each("results/*.json", formats=lambda number: number >= 3)
def test_a_seed_keeps_its_whole_record(path, tmp_path):
    then = read_record(copied(path, tmp_path))
    if previous := then["parameters"].get("PREVIOUS"):
        copied(path.with_name(previous), tmp_path)
    now = run_again(then, tmp_path)
    then.pop("join", None)  # only the panel notes it
    if then["scan"] == "watch":
        assert_rings_as_before(now, then)
        return
    now["parameters"] = {name: now["parameters"][name] for name in then["parameters"]}  # a release may add some
    for new, old in zip(now["clusters"], then["clusters"]):
        if abs(old["cases"] - old["expected"]) < 3 * old["expected"] ** 0.5 and old["grade"]:
            old.update(grade=0, slight=True, risk_lo=new["risk_lo"])  # corrected: its own cases did not bear it out
            for name in ("zs_grade", "zs_toward"):
                pairs = zip(now["columns"][name], then["columns"][name])
                then["columns"][name] = [0.0 if ours == 0 else theirs for ours, theirs in pairs]
        if path.stem == "spacetime_population":  # corrected: it had the people of all dates, and not of its own
            old["rates"] = new["rates"]
    if path.stem == "satscan_gini":  # corrected: the stronger of two clusters had the larger p-value with variation
        then["clusters"][0]["p_varied"] = then["clusters"][1]["p_varied"]
    assert_same(lasting(now), lasting(then))


@each("python/*.json")
def test_a_program_keeps_its_whole_record(path, monkeypatch):
    if path.stem == "spacetime":  # corrected: its first week had one day's people, and so was a false cluster
        assert "2021-01-04" in [each["end"] for each in read_record(path)["clusters"] if each["p_value"] <= 0.05]
        assert "2021-01-04" not in [each.end for each in analyses.spacetime().significant]
        monkeypatch.setattr(analyses, "dated_area", partial(analyses.dated_area, start="2021-01-04"))
    now = json.loads(json.dumps(getattr(analyses, path.stem)().record()))
    if now["scan"] == "watch":
        assert_rings_as_before(now, read_record(path))
        return
    assert_same(lasting(now), lasting(read_record(path)))


@each("files/counts.gpkg")
def test_a_counts_layer_still_tells_a_scan_how_it_was_made(path, tmp_path):
    """Only its style knows the id field, the strata, the table and the filter."""
    fields = {"CASES": "cases", "EXPECTED": "expected", "REPLICATIONS": 19, "RESAMPLES": 0}
    result = run("circular", INPUT=str(copied(path, tmp_path)), REPORT=str(tmp_path / "report.html"), **fields)
    assert "Davidson" in [result["names"][row] for row in result["clusters"][0]["rows"]]
    assert result["input"]["origins"]["EXPECTED"]["strata"] == ["Age group"]
    report = html.unescape((tmp_path / "report.html").read_text(encoding="utf-8"))
    assert [text for text in ("deaths.csv", "Age group", "\"Year\" = '2021'") if text not in report] == []


def model_of(path):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(path))
    assert model.validate() == (True, [])
    return model


@pytest.mark.parametrize("path", sorted(HERE.glob("*/table_to_age_adjusted_clusters.model3")))
def test_the_model_from_a_table_runs(path, tmp_path):
    rows = [f"{cell},{age},{6 if cell in PLUS else 1},500\n" for cell in CELLS for age in ("young", "old")]
    (tmp_path / "table.csv").write_text("region,age,cases,population\n" + "".join(rows))
    inputs = {"regions": grid(inside=2), "region_id": "id", "table": str(tmp_path / "table.csv"), "table_id": "region"}
    columns = {"cases": "cases", "population": "population", "strata": "age"}
    outputs = dict.fromkeys(("scan:regions", "scan:clusters", "scan:report"), "TEMPORARY_OUTPUT")
    results = processing.run(model_of(path), {**inputs, **columns, **outputs})
    assert [row["id"] for row in rows_of(results["scan:regions"]) if row["zs_cluster"]] == PLUS


@pytest.mark.parametrize("path", sorted(HERE.glob("*/two_scans_compared.model3")))
def test_the_model_that_compares_runs(path):
    outputs = dict.fromkeys(("circular:clusters", "pareto:clusters", "both:agreement"), "TEMPORARY_OUTPUT")
    results = processing.run(
        model_of(path), {"regions": grid(), "cases": "cases", "population": "population", **outputs}
    )
    assert (1, 1) in [(row["rank"], row["pareto_rank"]) for row in rows_of(results["both:agreement"])]


@each("watch_to_new_alarms.model3")
def test_the_model_that_watches_runs_on_its_last_result(path, tmp_path):
    model = model_of(copied(path, tmp_path))
    inputs = {"regions": str(tmp_path / "grid.geojson"), "table": str(tmp_path / "grid_days.csv")}
    outputs = dict.fromkeys(("watch:regions", "watch:history", "watch:result", "watch:report"), "TEMPORARY_OUTPUT")
    parameters = {**inputs, **outputs, "new:alarms": "TEMPORARY_OUTPUT"}
    first = processing.run(model, {**parameters, "end": "2021-03-13"})
    assert [row["id"] for row in rows_of(first["watch:regions"]) if row["zs_cluster"] == 1] == PLUS
    assert [row["status"] for row in rows_of(first["new:alarms"])] == ["new"]
    assert rows_of(first["watch:history"])[-1]["alarm"]
    assert "Daily watch" in Path(first["watch:report"]).read_text(encoding="utf-8")
    record = read_record(first["watch:result"])
    given = {"RECURRENCE": 200, "PAST_PERIODS": 56, "MIN_PERIODS": 2, "DELAY": 1, "MIN_CASES": 5, "MIN_RISK": 1.5}
    assert_holds(record["parameters"], {**given, "HIDE_BELOW": 7})

    second = processing.run(model, {**parameters, "end": "2021-03-14", "previous": first["watch:result"]})
    assert [zone["status"] for zone in read_record(second["watch:result"])["clusters"]] == ["continuing"]
    assert rows_of(second["new:alarms"]) == []
