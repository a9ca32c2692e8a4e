"""Every release's folder here was written by that release. Never edit or remake one."""

import json
import shutil
from pathlib import Path

import processing
import pytest
import surface
from layers import CELLS, PLUS, grid, rows_of
from qgis.core import QgsProcessingModelAlgorithm

from zonescan.core import read_record
from zonescan.plugin import RESOURCES

HERE = Path(__file__).parent
RESULTS = sorted(HERE.glob("*/results/*.json"))
EXACT_SCANS = ("circular", "elliptic", "flexible")  # a heuristic search may find better zones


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


def assert_holds(now, then, where=""):
    """Everything of `then` is in `now`, to rounding."""
    if isinstance(then, dict):
        for key, value in then.items():
            assert_holds(now[key], value, f"{where}/{key}")
    elif isinstance(then, list):
        assert len(now) == len(then), where
        for mine, theirs in zip(now, then):
            assert_holds(mine, theirs, where)
    else:
        assert now == (pytest.approx(then, rel=1e-7) if isinstance(then, float) else then), where


@pytest.mark.parametrize("path", RESULTS, ids=lambda path: path.stem)
def test_result_files_open_whole(path):
    stored = json.loads(path.read_text(encoding="utf-8"))
    del stored["format"]
    assert_holds(read_record(path), stored)


@pytest.mark.parametrize("path", RESULTS, ids=lambda path: path.stem)
def test_a_seed_keeps_its_answer(path, tmp_path):
    then = read_record(path)
    sample = shutil.copy(RESOURCES / "sample" / "nc_sids.gpkg", tmp_path)
    now = read_record(processing.run(f"zonescan:{then['scan']}", {**then["parameters"], "INPUT": sample})["RESULT"])
    if then["scan"] in EXACT_SCANS:
        kept = ("settings", "parts", "area", "clusters", "null", "intensity", "ids", "columns")
        assert_holds(now, {key: then[key] for key in kept})
    else:
        assert_holds(now, {key: then[key] for key in ("settings", "parts", "area", "ids")})
        best = [max(zone["score"] for zone in each["front"] or each["clusters"]) for each in (now, then)]
        assert best[0] >= best[1] - 1e-7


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
