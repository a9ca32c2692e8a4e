"""What was not reported shows in the headline and on the map."""

import numpy as np
import pytest
from layers import CELLS, grid, rows_of, run
from qgis.core import QgsVectorLayer, QgsVectorLayerUtils
from reports import headline
from tables import as_text

QUICK = {"REPLICATIONS": 99, "RESAMPLES": 0}


def table(folder, counts):
    rows = [(CELLS[row], np.datetime64("2024-03-04") + day, value) for (row, day), value in np.ndenumerate(counts)]
    (folder / "t.csv").write_text(as_text("id,day,n", rows))
    return {"INPUT": grid(), "ID_FIELD": "id", "TABLE": str(folder / "t.csv"), "TABLE_ID": "id", "CASES": "n"}


@pytest.mark.parametrize(("in_counts", "in_scan", "count"), [(0, 0, 3), (1, 0, 0), (0, 1, 0)])
def test_counts_and_then_a_scan(tmp_path, in_counts, in_scan, count):
    counts = np.random.default_rng(1).poisson(60, (25, 1))
    counts[:3] = 0
    joined = run("counts", **table(tmp_path, counts), ZEROS=in_counts)["OUTPUT"]
    result = run("circular", INPUT=joined, CASES="cases", POPULATION="population", ZEROS=in_scan, **QUICK)
    assert result["columns"]["zs_exp"].count(None) == count
    assert ("3 places are left out" in headline(result)) == bool(count)


def test_a_watch_is_not_calm_about_regions_that_stopped(tmp_path):
    counts = np.random.default_rng(1).poisson(15, (25, 40))
    counts[:3, 35:] = 0
    result = run("watch", **table(tmp_path, counts), DATE="day", **QUICK)
    assert headline(result) == "No alarm in what was reported as of 12 April 2024. Unreported dates are left out."
    assert [row["zs_missing"] for row in rows_of(result["OUTPUT"])] == [5] * 3 + [0] * 22


def test_a_watch_ends_with_the_reports(tmp_path):
    counts = np.random.default_rng(1).poisson(15, (25, 40))
    counts[:, 35:] = 0
    result = run("watch", **table(tmp_path, counts), DATE="day", **QUICK)
    assert headline(result) == "No alarm as of 7 April 2024. Later dates are not yet reported."


def test_the_map_sets_regions_with_unreported_dates_apart(tmp_path):
    counts = np.random.default_rng(1).poisson(15, (25, 40))
    counts[:3, 20:] = 0
    result = run("spacetime", **table(tmp_path, counts), DATE="day", OUTPUT=str(tmp_path / "out.gpkg"), **QUICK)
    layer = QgsVectorLayer(result["OUTPUT"])
    renderer = layer.renderer()
    values, _ = QgsVectorLayerUtils.getValues(layer, renderer.classAttribute())
    (own,) = (each for each in renderer.ranges() if each.label() == "Some dates not reported")
    is_apart = [own.lowerValue() <= each <= own.upperValue() for each in values]
    assert (is_apart, result["CLUSTER_COUNT"]) == ([True] * 3 + [False] * 22, 0)
