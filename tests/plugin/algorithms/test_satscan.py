"""SaTScan's space-time answers and its projects, through Processing."""

import json
import math
from datetime import date

import pytest
from layers import CELLS, PLUS, assert_plus, grid, layer_of, rows_of, run, satscan_project, saved
from qgis.core import QgsProcessingException
from reports import afterword, headline

from zonescan.core.satscan.dates import CENSUS, day_of
from zonescan.core.satscan.sources import cells_of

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
    assert (layer.crs().isValid(), len(rows_of(layer)), layer.name()) == (False, 25, "Clusters, by their risk")
    assert "a.cas" in (tmp_path / "r.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "setting",
    [
        "IterativeScan=y",
        "UseGridFile=y",
        "CriteriaForReportingSecondaryClusters=6",
        "SpatialAdjustmentType=2",
        "AnalysisType=2",
        "CaseFile2=b.cas",
        "CaseFile-SourceType=3",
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


def test_all_that_we_lack_is_refused_at_once_in_satscans_words(tmp_path):
    lacking = {"IterativeScan": "y", "UseLocationsNetworkFile": "y", "ModelType": 5, "MonteCarloReps": "many"}
    words = r"iterative scans.*network file.*ModelType=5 \(normal\).*Monte Carlo replications"
    with pytest.raises(QgsProcessingException, match=words):
        run("satscan", PARAMETERS=satscan_project(tmp_path, **lacking))


def test_keys_that_change_nothing_pass_and_a_later_versions_is_named(tmp_path):
    idle = {"PurposeLocationsNetworkFile": 1, "RandomSeed": 7, "EarlySimulationTermination": "y", "MaxTemporalSize": 0}
    result = run("satscan", PARAMETERS=satscan_project(tmp_path, **idle, ASettingOfNextYear="y"))
    assert_plus(result)
    assert [("ASettingOfNextYear" in each, "Seed" in each) for each in result["warnings"].splitlines()] == [
        (True, False)
    ]


@pytest.mark.parametrize(
    ("line", "delimiter", "cells"),
    [
        ('"New Hanover"\t3  2021/3/4 ', "", ["New Hanover", "3", "2021/3/4"]),
        ('a, "b, ""c""" ,,"",4', ",", ["a", 'b, "c"', "", "", "4"]),
        (" ; ;", ";", []),
    ],
)
def test_cells_are_read_as_satscan_reads_them(line, delimiter, cells):
    assert cells_of(line, delimiter, '"') == cells


def test_so_are_dates():
    texts = "2021/3/4", "2021-03-04", "3/4/2021", "21.3.4", "2021*3*4"
    assert {day_of(text, False, last_year=2021) for text in texts} == {date(2021, 3, 4).toordinal()}
    assert [date.fromordinal(day_of(text, False, CENSUS)) for text in ("99", "2/1999")] == [
        date(1999, 7, 1),
        date(1999, 2, 15),
    ]
    assert {day_of(text, False) for text in ("2021/13/1", "2021/2/30", "20210304", "x", "")} == {None}


def test_the_import_wizards_shapefile_and_dbf_and_csv(tmp_path):
    (tmp_path / "people.csv").write_text("a title\npeople;place\n" + "".join(f'1000;"{cell}"\n' for cell in CELLS))
    saved(grid(), tmp_path / "map.shp")
    sources = {
        "CoordinatesFile": ("map.shp", 2, "1,shapeX,shapeY"),
        "CaseFile": ("map.dbf", 1, "1,2"),
        "PopulationFile": ("people.csv", 0, "2,unspecifiedPopDate,1"),
    }
    settings = {
        key + end: value
        for key, own in sources.items()
        for end, value in zip(("", "-SourceType", "-SourceFieldMap"), own)
    }
    text = {
        "PopulationFile-SourceDelimiter": ";",
        "PopulationFile-SourceSkip": 1,
        "PopulationFile-SourceFirstRowHeader": "y",
    }
    assert_plus(run("satscan", PARAMETERS=satscan_project(tmp_path, **settings, **text)))


def dated_project(folder):
    """In plain time, from 1 to 40."""
    timing = {"PrecisionCaseTimes": 4, "TimeAggregationUnits": 4, "StartDate": 1, "EndDate": 40}
    path = satscan_project(folder, AnalysisType=4, ModelType=2, MonteCarloReps=99, **timing)
    rows = (
        f"{cell} {(at + int(cell)) % 3 + 9 * (cell in PLUS and at > 38)} {at}\n"
        for cell in CELLS
        for at in range(1, 41)
    )
    (folder / "a.cas").write_text("".join(rows))
    return path


def test_plain_time_is_never_shown_as_dates_and_a_strong_cluster_has_the_gumbel_p(tmp_path):
    result = run("satscan", PARAMETERS=dated_project(tmp_path), REPORT=str(tmp_path / "r.html"))
    best = result["clusters"][0]
    assert (best["members"], "time 39 to 40" in headline(result), "units of time" in afterword(result)) == (
        PLUS,
        True,
        True,
    )
    assert best["recurrence"] == 1 / best["p_value"] > 1e6
    assert "February" not in (tmp_path / "r.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(("scan", "name"), [(0, "spacetime"), (1, "spacetime"), (2, "watch")])
def test_the_result_is_drawn_on_polygons_whose_ids_match(tmp_path, scan, name):
    polygons = grid(id={cell: str(int(cell)) for cell in CELLS})
    layers = {"OUTPUT": "TEMPORARY_OUTPUT", "CLUSTERS": "TEMPORARY_OUTPUT"}
    result = run("satscan", PARAMETERS=dated_project(tmp_path), MAP=polygons, SCAN=scan, **layers)
    assert (result["scan"], result["clusters"][0]["members"], result["OUTPUT"].crs()) == (name, PLUS, polygons.crs())
    assert next(result["CLUSTERS"].getFeatures()).geometry().area() == 5e6


def test_locations_without_a_polygon_are_named(tmp_path):
    path = satscan_project(tmp_path)
    result = run("satscan", PARAMETERS=path, MAP=grid(id={"00": "x"}), MAP_ID="id", REPORT=str(tmp_path / "r.html"))
    assert_plus(result)
    assert "not on the map: 00" in result["warnings"]
    with pytest.raises(QgsProcessingException, match="in no polygon's id: 00, 01"):
        run("satscan", PARAMETERS=path, MAP=layer_of("Polygon?field=a:string", [(None, "b")]))


@pytest.mark.parametrize("is_list", [False, True])
def test_cases_and_controls_in_time_from_a_table(tmp_path, is_list):
    counts = [
        (cell, f"2021-0{month}-01", 9 if cell in PLUS and month == 3 else 1 + (int(cell) + month) % 2)
        for cell in CELLS
        for month in range(1, 7)
    ]
    rows = [f"{cell},{day},{n},{10 - n}" for cell, day, n in counts]
    columns = {"CASES": "a", "CONTROLS": "b"}
    if is_list:
        rows = [f"{cell},{day},{'pos' if at < n else 'neg'},x" for cell, day, n in counts for at in range(10)]
        columns = {"CASES": "a", "CASE_VALUE": "pos"}
    (tmp_path / "t.csv").write_text("\n".join(["key,day,a,b", *rows]))
    table = {"TABLE": str(tmp_path / "t.csv"), "TABLE_ID": "key", "DATE": "day", "REPORT": str(tmp_path / "r.html")}
    result = run("spacetime", INPUT=grid(), ID_FIELD="id", REPLICATIONS=99, **table, **columns)
    best = result["clusters"][0]
    assert (result["settings"]["model"], best["members"], best["start"], best["cases"]) == (1, PLUS, "2021-03-01", 45)
    assert result["warnings"] == ""


def test_a_tab_keeps_an_empty_cell_and_a_file_is_found_in_any_case(tmp_path):
    source = {"CaseFile-SourceType": 0, "CaseFile-SourceDelimiter": "\t", "CaseFile-SourceFieldMap": "1,3"}
    path = satscan_project(tmp_path, CaseFile=r'"C:\Data\A.CAS"', **source)
    lines = (f"{cell}\t{'New York' * (cell > '20')}\t{12 if cell in PLUS else 2}\t40\n" for cell in CELLS)
    (tmp_path / "a.cas").write_text("".join(lines))
    assert_plus(run("satscan", PARAMETERS=path))


@pytest.mark.parametrize(("precision", "words"), [(3, "tells less"), (2, "TimeAggregationUnits=3")])
def test_a_month_is_not_taken_for_its_first_day(tmp_path, precision, words):
    days = {"StartDate": "2021/1/1", "EndDate": "2021/2/28", "TimeAggregationUnits": 3, "TimeAggregationLength": 1}
    path = satscan_project(tmp_path, AnalysisType=3, PrecisionCaseTimes=precision, **days)
    (tmp_path / "a.cas").write_text("00 1 2021/1/5\n01 1 2021/2\n")
    with pytest.raises(QgsProcessingException, match=words):
        run("satscan", PARAMETERS=path)


def test_a_dbf_that_is_cut_short_is_refused(tmp_path):
    saved(grid(), tmp_path / "map.shp")
    (tmp_path / "cut.dbf").write_bytes((tmp_path / "map.dbf").read_bytes()[:-200])
    source = {"CaseFile-SourceType": 1, "CaseFile-SourceFieldMap": "1,2"}
    with pytest.raises(QgsProcessingException, match="cut short"):
        run("satscan", PARAMETERS=satscan_project(tmp_path, CaseFile="cut.dbf", **source))
