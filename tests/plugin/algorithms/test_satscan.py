"""SaTScan's space-time answers and its projects, through Processing."""

import json
import math

import pytest
from layers import assert_plus, rows_of, run, satscan_project
from qgis.core import QgsProcessingException

GERMANY = {"ID_FIELD": "key", "TABLE_ID": "district", "DATE": "date", "PERIOD": 2, "MAX_PERIODS": 12}
ENTRIES = {
    "new_mexico": "NewMexicoSpaceTimePoisson",
    "nyc_fever": "NYCSpaceTimePermutation",
    "humberside": "NHumbersideSpatialBernoulli",
    "germany_poisson": {"POPULATION": "population", "BASELINE": 1, "START": "2002-01-01", "END": "2008-12-31"},
    "germany_permutation": {"BASELINE": 0, "MAX_RADIUS": 100, "START": "2002-01-01", "END": "2008-12-31"},
    "germany_prospective": {
        "POPULATION": "population",
        "BASELINE": 1,
        "PROSPECTIVE": True,
        "PERIOD": 1,
        "MAX_PERIODS": 8,
        "START": "2004-03-15",
        "END": "2005-03-13",
    },
}


@pytest.mark.parametrize("name", ENTRIES)
def test_reference_entries(shared, name):
    theirs, data = (
        json.loads((shared / "reference" / "satscan_more.json").read_text())[name]["clusters"],
        shared / "data",
    )
    every = {"ALPHA": 1, "MAX_CLUSTERS": len(theirs)}
    if isinstance(ENTRIES[name], str):
        result = run("satscan", PARAMETERS=str(data / "satscan" / f"{ENTRIES[name]}.prm"), **every)
    else:
        files = {"INPUT": str(data / "germany.gpkg"), "TABLE": str(data / "germany_cases.csv")}
        result = run("spacetime", **{**files, **GERMANY, **ENTRIES[name], **every})
    idle = {key for key, expected in zip(result["ids"], result["columns"]["zs_exp"]) if expected == 0}

    def key(zone):  # Humberside's clusters tie in pairs
        return -round(zone["llr"], 3), sorted(set(zone["members"]) - idle)

    assert len(result["clusters"]) == len(theirs)
    for mine, other in zip(sorted(result["clusters"], key=key), sorted(theirs, key=key)):
        assert (key(mine)[1], mine["cases"], mine["start"], mine["end"]) == (
            key(other)[1],
            other["cases"],
            other.get("start"),
            other.get("end"),
        )
        assert (mine["llr"], mine["expected"]) == (
            pytest.approx(other["llr"], abs=1e-4),
            pytest.approx(other["expected"], abs=0.006),
        )
        p = (mine["p_value"] + other["p_value"]) / 2
        assert abs(mine["p_value"] - other["p_value"]) <= 3.5 * math.sqrt(2 * p * (1 - p) / 999)


def test_the_ordinal_project_is_refused_by_name(shared):
    with pytest.raises(QgsProcessingException, match=r"ModelType=3 \(ordinal\)"):
        run("satscan", PARAMETERS=str(shared / "data" / "satscan" / "MarylandSpatialOrdinal.prm"))


def test_a_project_that_has_moved_runs_as_styled_layers(project, tmp_path):
    result = run(
        "satscan",
        load=True,
        PARAMETERS=satscan_project(tmp_path),
        OUTPUT="TEMPORARY_OUTPUT",
        REPORT=str(tmp_path / "r.html"),
    )
    assert_plus(result)
    (layer,) = project.layerTreeRoot().checkedLayers()
    assert (layer.crs().isValid(), len(rows_of(layer)), layer.renderer().classAttribute()) == (False, 25, "zs_support")
    assert "a.cas" in (tmp_path / "r.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "setting",
    [
        "IterativeScan=y",
        "UseGridFile=y",
        "CriteriaForReportingSecondaryClusters=1",
        "MinimumCasesInHighRateClusters=5",
        "TimeTrendAdjustmentType=4",
        "ReportGiniClusters=y",
        "AnalysisType=2",
        "CaseFile2=b.cas",
        "CaseFile-SourceType=1",
        "ASettingOfNextYear=y",
        "MaxSpatialSizeInPopulationAtRisk=half",
    ],
)
def test_a_setting_that_we_lack_is_refused_by_name(tmp_path, setting):
    with pytest.raises(QgsProcessingException, match=setting):
        run("satscan", PARAMETERS=satscan_project(tmp_path, **dict([setting.split("=")])))


@pytest.mark.parametrize(
    ("file", "line", "message"),
    [
        ("a.cas", "99 1", "no coordinates"),
        ("a.cas", "00 x", "no valid number"),
        ("a.geo", "00 5 5", "second place"),
        ("a.pop", "00", "too few"),
    ],
)
def test_a_faulty_line_is_named(tmp_path, file, line, message):
    path = satscan_project(tmp_path)
    (tmp_path / file).write_text((tmp_path / file).read_text() + line)
    with pytest.raises(QgsProcessingException, match=f'{file}.*{message}.*26 \\("{line}"'):
        run("satscan", PARAMETERS=path)
