from datetime import date, timedelta

import numpy as np
import pytest
from layers import CELLS, PLUS, grid, layer_of, rows_of, run
from qgis.core import QgsDateTimeRange, QgsFeatureRequest, QgsProcessingException, QgsVectorLayerTemporalContext
from qgis.PyQt.QtCore import QDate, QDateTime, QTime
from reports import report
from tables import as_text, first_advice

from zonescan.core import read_record
from zonescan.core.reporting.sections.analysed import facts_of
from zonescan.core.reporting.sections.methods import paragraph_of
from zonescan.plugin.outputs.files.project import runs

pytestmark = pytest.mark.quick

WEEKS = [date(2021, 1, 4) + timedelta(7 * week) for week in range(12)]
COUNTS = np.random.default_rng(3).poisson(2 + 8 * np.outer(np.isin(CELLS, PLUS), np.isin(np.arange(12), [7, 8])))
ROWS = [(cell, week, int(COUNTS[row, at])) for row, cell in enumerate(CELLS) for at, week in enumerate(WEEKS)]
CASES = [(cell, week + timedelta((3 * turn + int(cell)) % 7)) for cell, week, count in ROWS for turn in range(count)]
FOUND = (PLUS, "2021-02-22", "2021-03-07", COUNTS[np.isin(CELLS, PLUS), 7:9].sum())


@pytest.fixture
def scan(tmp_path):
    def scan(text=None, **parameters):
        table = {"TABLE": str(tmp_path / "t.csv"), "TABLE_ID": "k"} if text else {}
        (tmp_path / "t.csv").write_text(text or "")
        return run(
            "spacetime", **{"INPUT": grid(), "ID_FIELD": "id", "DATE": "d", "REPLICATIONS": 99, **table, **parameters}
        )

    return scan


def found(result):
    best = result["clusters"][0]
    return best["members"], best["start"], best["end"], best["cases"]


@pytest.mark.parametrize(
    "spell",
    [
        str,
        lambda day: f"{day:%d/%m/%Y}",
        lambda day: f"{day.month}/{day.day}/{day:%y}",
        lambda day: f"{day:%Y-%m-%d} 13:05",
        lambda day: (day - date(1899, 12, 30)).days,
        lambda day: f"{day:%G-W%V}",
        lambda day: day - timedelta(day.weekday()),
    ],
)
def test_a_list_of_cases_with_dates_as_people_write_them(scan, spell):
    result = scan(as_text("k,d", [(cell, spell(day)) for cell, day in CASES]), POPULATION="population")
    assert (found(result), result["warnings"], result["time"]["period"], result["time"]["baseline"]) == (
        FOUND,
        "",
        1,
        2,
    )


def point(cell):
    return f"POINT({500_500 + 1000 * int(cell[1])} {8_000_500 + 1000 * int(cell[0])})"


def test_every_source_gives_the_same_cluster(scan, tmp_path):
    running = [
        (cell, week, int(COUNTS[row, : at + 1].sum()))
        for row, cell in enumerate(CELLS)
        for at, week in enumerate(WEEKS)
    ]
    points = layer_of("Point?crs=EPSG:32723&field=d:date", [(point(cell), QDate(day)) for cell, day in CASES])
    long = layer_of(
        "Point?crs=EPSG:32723&field=id:string&field=d:date&field=n:integer",
        [(point(c), c, QDate(w), n) for c, w, n in ROWS],
    )
    (tmp_path / "p.csv").write_text(
        as_text("area,year,people", [(cell, year, 1000) for cell in CELLS for year in (2020, 2021)])
    )
    with pytest.raises(QgsProcessingException, match="RUNNING"):
        scan(as_text("k,d,n", running), CASES="n")
    results = [
        scan(as_text("k,d,n,p", [(*row, 1000) for row in ROWS]), CASES="n", POPULATION="p"),
        scan(
            as_text("k,d,n", [row for row in ROWS if row[2]]),
            CASES="n",
            POPULATION_TABLE=str(tmp_path / "p.csv"),
            POPULATION_ID="area",
            POPULATION="people",
        ),
        scan(as_text("k,d,n", running), CASES="n", RUNNING=True),
        scan(
            as_text(
                ",".join(["k", *map(str, WEEKS), "Total"]),
                [(cell, *row, row.sum()) for cell, row in zip(CELLS, COUNTS)],
            ),
            DATE="",
        ),
        scan(POINTS=points, POPULATION="population"),
        scan(INPUT=long, CASES="n"),
    ]
    assert [found(each) for each in results] == [FOUND] * 6
    alone = scan(INPUT=points, ID_FIELD=None)
    assert (found(alone)[1:], alone["area"]["regions"], alone["warnings"]) == (FOUND[1:], 25, "")


def test_it_stops_to_ask_and_its_advice_holds(scan):
    swappable = as_text(
        "k,d,n",
        [
            (cell, f"{1 + at % 2:02}/{1 + at:02}/2021", n)
            for row, cell in enumerate(CELLS)
            for at, n in enumerate(COUNTS[row])
        ],
    )
    monthly = as_text(
        "k,d,n",
        [(cell, f"2021-{1 + at:02}-01", n) for row, cell in enumerate(CELLS) for at, n in enumerate(COUNTS[row])],
    )
    for text, settings, message in (
        (swappable, {"PERIOD": 2}, "could be swapped"),
        (monthly, {"PERIOD": 1}, "only the month"),
    ):
        with pytest.raises(QgsProcessingException, match=message) as refusal:
            scan(text, CASES="n", **settings)
        assert found(scan(text, CASES="n", **{**settings, **first_advice(refusal.value)}))[:3] == (
            PLUS,
            "2021-08-01",
            "2021-09-30",
        )
    mistyped = as_text("k,d", [*CASES, ("00", "1921-02-01")])
    with pytest.raises(QgsProcessingException, match="1921-02-01") as refusal:
        scan(mistyped)
    assert found(scan(mistyped, **first_advice(refusal.value))) == FOUND


def test_cases_with_no_date_or_outside_the_study_and_a_thin_last_period_are_named(scan):
    rows = [("00", ""), *((cell, day) for at, (cell, day) in enumerate(CASES) if day < WEEKS[-1] or at % 5 == 0)]
    warnings = scan(as_text("k,d", rows), START="2021-01-11", END="2021-03-28")["warnings"]
    assert all(
        text in warnings
        for text in (
            'no date in "d", which are not counted: 1. Their rows are: 2',
            f"not counted: {COUNTS[:, 0].sum()}.",
            "reports are still coming in",
        )
    )


def test_a_prospective_scan_sees_only_what_is_going_on(scan, tmp_path):
    text = as_text("k,d,n", ROWS)
    now = scan(text, CASES="n", PROSPECTIVE=True, END="2021-03-07", REPORT=str(tmp_path / "r.html"))
    assert (found(now), rows_of(now["CLUSTERS"])[0]["recurrence"]) == (FOUND, 700)
    assert "22 February to 7 March 2021" in now["notes"]
    assert read_record(now["RESULT"])["clusters"][0]["timing"]["starts"] == ["2021-02-22", "2021-02-28"]
    assert (tmp_path / "r.html").read_text(encoding="utf-8").count("<figure") == 4
    over = scan(text, CASES="n", PROSPECTIVE=True, MAX_PERIODS=2)
    assert over["CLUSTER_COUNT"] == 0
    assert "No significant cluster is going on as of 28 March 2021." in over["notes"]


def test_clusters_that_share_a_region_are_not_passed_off_as_separate_outbreaks(scan):
    rows = [(cell, week, 2 + 9 * (cell == "22")) for cell in CELLS for week in WEEKS]
    settings = {"CASES": "n", "POPULATION": "population", "MAX_PERIODS": 3}
    result = scan(as_text("k,d,n", rows), BASELINE=1, FILTER="\"k\" <> 'a. b'", **settings)
    record = read_record(result["RESULT"])
    assert "3 of the clusters include #22, which may always be high." in result["notes"]
    seen = report(record)
    assert "may share regions with a stronger one" in paragraph_of(seen)
    assert "Not adjusted for trend or season" in dict(facts_of(seen))["Adjusted for"]
    assert seen.scope().endswith("not adjusted for trend or season. Filtered by: \"k\" <> 'a. b'.")
    assert seen.timing(seen.answer.clusters[0]).startswith("It is much the same through the whole study.")
    assert scan(as_text("k,d,n", rows), BASELINE=0, **settings)["CLUSTER_COUNT"] == 0


def test_with_nothing_significant_there_is_no_alarm_to_doubt(scan):
    batches = [(cell, week, 12 * (n > 3 and week < WEEKS[-1]) + 1) for cell, week, n in ROWS]
    result = scan(as_text("k,d,n", batches), CASES="n", PROSPECTIVE=True, MAX_PERIODS=1)
    assert (result["CLUSTER_COUNT"], result["warnings"]) == (0, "")
    assert "false alarm" not in result["warnings"] + result["notes"]


def test_the_layers_follow_the_temporal_controller(scan):
    scan(
        as_text("k,d,n", ROWS),
        CASES="n",
        load=True,
        **dict.fromkeys(("OUTPUT", "CLUSTERS", "PERIODS"), "TEMPORARY_OUTPUT"),
    )

    def shown(role, week):
        layer, context = runs.all[-1].layer(role), QgsVectorLayerTemporalContext()
        context.setLayer(layer)
        frame = QgsDateTimeRange(*(QDateTime(QDate(WEEKS[at]), QTime(0, 0)) for at in (week, week + 1)))
        return len(
            list(
                layer.getFeatures(
                    QgsFeatureRequest().setFilterExpression(
                        layer.temporalProperties().createFilterString(context, frame)
                    )
                )
            )
        )

    assert [[shown(role, week) for week in (6, 7, 8, 9)] for role in ("clusters", "periods", "regions")] == [
        [0, 1, 1, 0],
        [0, 5, 5, 0],
        [0] * 4,
    ]


def test_a_job_that_is_too_large_is_refused_at_once(scan):
    with pytest.raises(QgsProcessingException, match=r"too large.*MAX_PERIODS"):
        scan(as_text("k,d", CASES), PERIOD=0, START="1980-01-01", MAX_PERIODS=7000, REPLICATIONS=99_999)
