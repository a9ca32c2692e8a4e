import pytest
from layers import CELLS, PLUS, grid, rows_of, scan

from zonescan import core
from zonescan.core.reporting.words import scan_titles

pytestmark = pytest.mark.quick

ZONE_FIELDS = [
    "rank",
    "regions",
    "cases",
    "expected",
    "population",
    "rel_risk",
    "llr",
    "regularity",
    "score",
    "p_value",
    "p_gumbel",
]
GRADE_FIELDS = ["p_varied", "grade", "risk", "risk_lo", "risk_hi"]


@pytest.mark.parametrize(("model", "direction"), [(0, 0), (1, 1), (0, 2)])
@pytest.mark.parametrize("algorithm", scan_titles())
def test_every_scan_gives_every_output(algorithm, model, direction, tmp_path):
    result = scan(
        grid(inside=0 if direction == 1 else 70, cases={cell: 20 for cell in CELLS if cell not in PLUS}),
        algorithm,
        MODEL=model,
        DIRECTION=direction,
        MAX_PERCENT=30,
        RESAMPLES=19,
        ZEROS=1,
        REPORT=str(tmp_path / "report.html"),
    )
    rows, clusters = rows_of(result["OUTPUT"]), rows_of(result["CLUSTERS"])
    assert list(rows[0])[3:] == [
        "zs_cluster",
        "zs_p",
        "zs_exp",
        "zs_smr",
        "zs_q",
        "zs_freq",
        "zs_f",
        *["zs_pareto"] * (algorithm == "pareto"),
        "zs_support",
        *["zs_side"] * (direction == 2),
        "zs_grade",
        "zs_toward",
        "zs_shade",
    ]
    assert list(clusters[0]) == ZONE_FIELDS + ["scan"] * (algorithm == "combined") + GRADE_FIELDS + ["excess", "broad"]
    assert [row["id"] for row in rows if row["zs_cluster"] == 1] == result["clusters"][0]["members"]
    assert set(result["clusters"][0]["members"]) & set(PLUS)
    assert (clusters[0]["rel_risk"] < 1) == (direction == 1)
    assert (result["P_VALUE"], result["CLUSTER_COUNT"]) == (0.01, len(clusters))
    assert (result["format"], result["seed"], len(result["null"]["maxima"])) == (4, 12345, 99)
    figures = 2 + (algorithm == "pareto") + (direction != 1)  # a risk of 0 has no place on a scale of ratios
    assert (tmp_path / "report.html").read_text(encoding="utf-8").count("<figure") == figures


@pytest.mark.parametrize("algorithm", scan_titles())
def test_processing_and_the_python_api_have_the_same_defaults(algorithm):
    settings = scan(grid(), algorithm)["settings"]
    defaults = {
        name: value
        for name, value in vars(getattr(core, algorithm.capitalize())()).items()
        if not isinstance(value, tuple)
    }
    assert {name: settings[name] for name in defaults} == defaults


def test_the_front_and_its_frequency():
    result = scan(grid(), "pareto")
    assert list(rows_of(result["FRONT"])[0]) == [*ZONE_FIELDS, "p_attain"]
    assert all(zone["p_attain"] <= zone["p_value"] for zone in result["front"])
    for row in rows_of(result["OUTPUT"]):
        assert row["zs_pareto"] == sum(row["id"] in zone["members"] for zone in result["front"]) / len(result["front"])


def test_an_earlier_runs_fields_are_replaced():
    again = scan(scan(grid(), "pareto", RESAMPLES=9)["OUTPUT"])
    assert again["OUTPUT"].fields().names()[3:] == [
        "zs_cluster",
        "zs_p",
        "zs_exp",
        "zs_smr",
        "zs_support",
        "zs_grade",
        "zs_toward",
        "zs_shade",
    ]


@pytest.mark.parametrize(
    ("crs", "short", "long"), [("EPSG:32723", 0.95, 1.05), ("", 950, 1050), ("EPSG:3857", 0.5, 0.55)]
)
def test_a_radius_is_in_kilometres_on_the_ground_or_else_in_the_layers_units(crs, short, long):
    sizes = [scan(grid(crs=crs), MAX_RADIUS=radius)["clusters"][0]["regions"] for radius in (short, long)]
    assert sizes == [1, 5]
