"""Other programs' answers, reproduced through Processing."""

import csv
import json
import math

import pytest
from layers import CELLS, PLUS, PLUS_LLR, rows_of, run, scan
from qgis.core import QgsProcessingException, QgsVectorLayer

from zonescan.core.reporting.words import scan_titles
from zonescan.plugin.compat import new_field

XY = {"X_FIELD": "x", "Y_FIELD": "y"}
SCOTLAND = {"ID_FIELD": "district", "POPULATION": None, "EXPECTED": "expected"}
ENTRIES = {
    "northeast_circular": ("northeast", "circular", XY),
    "northeast_circular_centroids": ("northeast", "circular", {}),
    "northeast_circular_10": ("northeast", "circular", {**XY, "MAX_PERCENT": 10}),
    "northeast_radius": ("northeast", "circular", {**XY, "MAX_RADIUS": 3000}),
    "northeast_low": ("northeast", "circular", {**XY, "DIRECTION": 1}),
    "northeast_both": ("northeast", "circular", {**XY, "DIRECTION": 2}),
    "northeast_bernoulli": ("northeast", "circular", {**XY, "MODEL": 1}),
    "northeast_elliptic": ("northeast", "elliptic", XY),
    "northeast_elliptic_free": ("northeast", "elliptic", {**XY, "PENALTY": 0}),
    "scotland_circular": ("scotland", "circular", SCOTLAND),
    "minas_gerais_circular": ("minas_gerais", "circular", {"ID_FIELD": "code"}),
    "northeast_flexible_10": ("northeast", "flexible", {**XY, "NEIGHBOURS": 10}),
    "northeast_flexible_15": ("northeast", "flexible", XY),
    "northeast_restricted_30": ("northeast", "flexible", {**XY, "NEIGHBOURS": 30, "RESTRICTED": True}),
}


def data(shared, name):
    return str(shared / "data" / f"{name}.gpkg")


def benchmark_links(shared):
    return {"LINKS": str(shared / "data" / "northeast_links.csv"), "LINKS_MODE": 1}


def reference_column(shared, name):
    with (shared / "reference" / name).open() as file:
        return {key: float(value) for key, value in list(csv.reader(file))[1:]}


def assert_reproduces(shared, name, layer, algorithm="circular", **parameters):
    files = ("flexscan.json", "satscan.json", "satscan_more.json")
    entry = next(filter(None, (json.loads((shared / "reference" / file).read_text()).get(name) for file in files)))
    count = entry.get("replications", 999)
    result = scan(layer, algorithm, REPLICATIONS=count, ALPHA=1, MAX_CLUSTERS=len(entry["clusters"]), **parameters)
    empty = {key for key, expected in zip(result["ids"], result["columns"]["zs_exp"]) if expected == 0}
    assert len(rows_of(result["CLUSTERS"])) == len(entry["clusters"])
    for ours, theirs in zip(result["clusters"], entry["clusters"]):
        assert set(ours["members"]) - empty == set(theirs["members"]) - empty
        assert (ours["llr"], ours["score"]) == pytest.approx(
            (theirs["llr"], theirs.get("score", theirs["llr"])), abs=1e-4
        )
        assert ours["cases"] == theirs["cases"]
        assert ours["rel_risk"] == pytest.approx(theirs.get("relative_risk", ours["rel_risk"]), abs=0.006)
        p = (ours["p_value"] + theirs["p_value"]) / 2
        assert abs(ours["p_value"] - theirs["p_value"]) <= 3.5 * math.sqrt(2 * p * (1 - p) / count)


@pytest.mark.parametrize("name", ENTRIES)
def test_reference_entries(shared, name):
    source, algorithm, parameters = ENTRIES[name]
    links = benchmark_links(shared) if algorithm == "flexible" else {}
    assert_reproduces(shared, name, data(shared, source), algorithm, **parameters, **links)


def test_age_adjusted_pennsylvania(shared):
    table = {
        "TABLE": str(shared / "data" / "penn_strata.csv"),
        "TABLE_ID": "county",
        "CASES": "cases",
        "POPULATION": "population",
    }
    counts = run(
        "counts", INPUT=data(shared, "penn_counties"), ID_FIELD="county", STRATA=["race", "gender", "age"], **table
    )
    assert_reproduces(shared, "penn_adjusted", counts["OUTPUT"], ID_FIELD="county", EXPECTED="expected")


def test_new_york_leukemia(shared):
    layer = QgsVectorLayer(data(shared, "ny_leukemia"))
    layer.addExpressionField("floor(cases)", new_field("whole", int))
    fields = {"ID_FIELD": "areakey", "POPULATION": "pop8", "MAX_PERCENT": 10, **XY}
    assert_reproduces(shared, "ny_leukemia_circular", layer, CASES="whole", **fields)
    fractional = scan(layer, **fields)
    assert "rounded to 592" in fractional["notes"]
    assert "repaired for the analysis: 5" in fractional["notes"]
    assert fractional["warnings"] == ""


@pytest.mark.parametrize(
    ("name", "queen", "rook", "parts"),
    [
        ("northeast", 634, 616, 5),
        ("minas_gerais", 2429, 2370, 1),
        ("hexagons", 552, 552, 1),
        ("scotland", 117, 115, 4),
        ("penn_counties", 173, 165, 1),
        ("ny_leukemia", 812, 764, 1),
    ],
)
def test_link_counts(shared, name, queen, rook, parts):
    for contiguity, tolerance, count in ((0, 0, queen), (0, None, queen), (1, 0, rook)):
        kinds = [
            row["kind"]
            for row in rows_of(
                run("neighbours", INPUT=data(shared, name), CONTIGUITY=contiguity, TOLERANCE=tolerance)["OUTPUT"]
            )
        ]
        assert (kinds.count("border"), kinds.count("island")) == (count, parts - 1)


def test_scotlands_border(shared):
    rows = rows_of(scan(data(shared, "scotland"), RESAMPLES=10_000, **SCOTLAND)["OUTPUT"])
    theirs = reference_column(shared, "scotland_border.csv")
    for row in rows:
        share = (row["zs_freq"] + theirs.get(row["district"], 0)) / 2
        assert abs(row["zs_freq"] - theirs.get(row["district"], 0)) <= 3.5 * math.sqrt(2 * share * (1 - share) / 10_000)
        assert row["zs_f"] == row["zs_freq"]


def test_marshalls_rates(shared):
    rows = rows_of(scan(data(shared, "northeast"), SMOOTHING=True, RESAMPLES=9, **benchmark_links(shared))["OUTPUT"])
    assert {row["id"]: row["zs_rate"] for row in rows} == pytest.approx(
        reference_column(shared, "northeast_smoothed.csv"), rel=1e-9
    )


@pytest.mark.parametrize("regularity", [0, 1])
def test_the_northeast_is_significant_by_the_adjusted_p(shared, regularity):
    assert scan(data(shared, "northeast"), "pareto", REPLICATIONS=999, REGULARITY=regularity)["P_VALUE"] == 0.001


def test_the_default_scan_keeps_the_northeasts_cities_apart_and_calls_them_only_raised(shared):
    result = scan(data(shared, "northeast"), "averaged", REPLICATIONS=999)
    ranks = dict(zip(result["ids"], result["columns"]["zs_cluster"]))
    assert len({ranks[name] for name in ("PAPhiladelphia", "PAAllegheny", "NYErie")} - {None}) == 3
    assert ({each["grade"] for each in result["clusters"]}, result["warnings"]) == ({1}, "")


@pytest.mark.parametrize("algorithm", scan_titles())
def test_every_scan_finds_the_cluster_planted_in_minas_gerais(shared, algorithm):
    rows = rows_of(scan(data(shared, "minas_gerais"), algorithm, ID_FIELD="code", RESAMPLES=9)["OUTPUT"])
    assert any(row["planted"] and row["zs_cluster"] == 1 for row in rows)


@pytest.mark.parametrize(
    ("name", "llr", "parameters"),
    [
        ("hairline_gaps", PLUS_LLR, {}),
        ("tied_distances", 27.571096, {}),
        ("all_are_cases", 33.789515, {"MODEL": 1}),
        ("numbers_as_text", PLUS_LLR, {}),
        ("missing_values", 36.877716, {}),
        ("huge_counts", 38190850.10, {}),
        ("markup_and_bowtie", PLUS_LLR, {}),
    ],
)
def test_awkward_grids(shared, name, llr, parameters):
    best = scan(str(shared / "awkward" / f"{name}.geojson"), RESAMPLES=99, **parameters)["clusters"][0]
    assert [CELLS[row] for row in best["rows"]] == PLUS
    assert best["llr"] == pytest.approx(llr, rel=1e-7)


@pytest.mark.parametrize(
    ("name", "counts"), [("t_junction", [1, 1]), ("two_corners", [3, 2]), ("hairline_gaps", [72, 40])]
)
def test_awkward_borders(shared, name, counts):
    source = str(shared / "awkward" / f"{name}.geojson")
    assert [
        run("neighbours", INPUT=source, CONTIGUITY=kind, JOIN_ISLANDS=False)["OUTPUT"].featureCount() for kind in (0, 1)
    ] == counts


def test_awkward_refusal(shared):
    with pytest.raises(QgsProcessingException, match=r'"cases".*"population": 04'):
        scan(str(shared / "awkward" / "cases_without_population.geojson"))


def test_a_ministrys_export(shared):
    table = {
        "TABLE": str(shared / "awkward" / "minas_gerais_export.csv"),
        "TABLE_ID": "Município",
        "CASES": "Casos",
        "POPULATION": "População",
    }
    result = run("counts", INPUT=data(shared, "minas_gerais"), ID_FIELD="code", **table)
    rows = rows_of(result["OUTPUT"])
    assert [(row["cases"], row["population"]) for row in rows] == [(row["cases_1"], row["populat_1"]) for row in rows]
    assert all(text in result["notes"] for text in ("853 of 853", "check digit", '"Total"', "Fonte"))
    assert result["warnings"] == ""
