from datetime import date, timedelta

import numpy as np
import pytest
from layers import CELLS, PLUS, grid, rows_of, run
from qgis.core import QgsProcessingException
from tables import as_text

from zonescan.plugin.outputs.files.project import runs

pytestmark = pytest.mark.quick

WEEKS = [date(2021, 1, 4) + timedelta(7 * week) for week in range(40)]
COUNTS = np.random.default_rng(3).poisson(2 + 12 * np.outer(np.isin(CELLS, PLUS), np.isin(np.arange(40), [36, 37])))
LAYERS = dict.fromkeys(("OUTPUT", "CLUSTERS", "HISTORY"), "TEMPORARY_OUTPUT")


@pytest.fixture
def watch(tmp_path):
    def watch(weeks, rows=None, **parameters):
        counted = [
            (cell, week, COUNTS[row, at]) for row, cell in enumerate(CELLS) for at, week in enumerate(WEEKS[:weeks])
        ]
        (tmp_path / "t.csv").write_text(as_text("k,d" if rows else "k,d,n", rows or counted))
        table = {"TABLE": str(tmp_path / "t.csv"), "TABLE_ID": "k", "DATE": "d", "CASES": "" if rows else "n"}
        return run("watch", **{"INPUT": grid(), "ID_FIELD": "id", "REPLICATIONS": 99, **table, **parameters})

    return watch


def test_a_schedule_that_reads_and_writes_one_file(watch, tmp_path):
    files, said = dict.fromkeys(("PREVIOUS", "RESULT"), str(tmp_path / "last.json")), []
    for weeks in range(36, 41):
        result = watch(weeks, **files, **LAYERS)
        zones = [(row["alarm"], row["status"], row["recent"]) for row in rows_of(result["CLUSTERS"]) if row["status"]]
        said.append((result["ALARM_COUNT"], result["NEW_COUNT"], zones))
        assert result["warnings"] == ""
    recent = COUNTS[np.isin(CELLS, PLUS)].sum(axis=0)
    assert said == [
        (0, 0, []),
        (1, 1, [(True, "new", recent[36])]),
        (1, 0, [(True, "continuing", recent[37])]),
        (0, 0, [(False, "ended", recent[38])]),
        (0, 0, []),
    ]
    history = rows_of(result["HISTORY"])
    assert [(str(row["start"]), row["status"]) for row in history if row["alarm"]] == [
        (str(WEEKS[36]), "new"),
        (str(WEEKS[37]), "continuing"),
    ]
    assert [row["cases"] for row in history] == COUNTS.sum(axis=0)[1:].tolist()


@pytest.mark.parametrize(
    ("weeks", "title", "words"), [(36, "no alarm", "No alarm as of"), (37, "1 alarm", "New alarm: ")]
)
def test_the_layers_and_the_report(watch, tmp_path, project, weeks, title, words):
    files = {name: str(tmp_path / f"{name}.gpkg") for name in LAYERS}
    result = watch(weeks, load=True, REPORT=str(tmp_path / "r.html"), **files)
    assert (
        project.layerTreeRoot().children()[0].name() == f"Watch to {WEEKS[weeks].day - 1} September 2021: n ({title})"
    )
    assert len(runs.all[-1].layer("clusters").renderer().categories()) == result["ALARM_COUNT"]
    report = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert (words in report, "it would have rung in none of" in report, "not significant" in report) == (
        True,
        True,
        False,
    )


@pytest.mark.parametrize(("delay", "weeks"), [(0, 39), (3, 38), (7, 38), (8, 37)])
def test_late_days_are_left_out_by_whole_weeks(watch, delay, weeks):
    result = watch(39, DELAY=delay)
    assert (result["time"]["edges"][-1], result["ALARM_COUNT"], result["warnings"]) == (
        str(WEEKS[weeks]),
        weeks < 39,
        "",
    )


@pytest.mark.parametrize(("step", "period"), [(1, 0), (5, 1)])
def test_a_list_is_watched_by_the_day_if_most_days_have_a_case(watch, step, period):
    rows = [(CELLS[day % 23], WEEKS[0] + timedelta(day)) for day in range(400) if day * day % 11 % step == 0]
    assert watch(0, rows)["time"]["period"] == period


def test_a_previous_result_that_does_not_fit_is_refused(watch, tmp_path):
    later = watch(38)["RESULT"]
    other = run("circular", INPUT=grid(), CASES="cases", POPULATION="population", RESAMPLES=0)["RESULT"]
    for path, words in (
        (later, "and these data only"),
        (other, "result of a watch"),
        (tmp_path / "no.json", "cannot be read"),
    ):
        with pytest.raises(QgsProcessingException, match=words):
            watch(37, PREVIOUS=str(path))


def test_an_alarm_whose_regions_do_not_report_has_not_ended(watch, tmp_path):
    files = dict.fromkeys(("PREVIOUS", "RESULT"), str(tmp_path / "last.json"))
    watch(38, **files)
    lines = [f"{cell},{week},{COUNTS[row, at]}" for row, cell in enumerate(CELLS) for at, week in enumerate(WEEKS[:38])]
    lines += [f"{cell},{WEEKS[38]},{'n/a' if cell in PLUS else 2}" for cell in CELLS]
    (tmp_path / "late.csv").write_text("\n".join(["k,d,n", *lines]))
    result = watch(0, TABLE=str(tmp_path / "late.csv"), REPORT=str(tmp_path / "r.html"), **files, **LAYERS)
    assert [(row["status"], bool(row["recent"])) for row in rows_of(result["CLUSTERS"])] == [("continuing", False)]
    assert (result["ALARM_COUNT"], result["NEW_COUNT"]) == (1, 0)
    assert "There is no report in the last week" in (tmp_path / "r.html").read_text(encoding="utf-8")
    assert watch(40, **files, **LAYERS)["clusters"][0]["status"] == "ended"


@pytest.mark.parametrize(("negatives", "alarms"), [(40, 1), (280, 0)])
def test_more_positives_from_more_tests_are_no_alarm(watch, tmp_path, negatives, alarms):
    rows = [
        (cell, week, COUNTS[row, at], negatives if cell in PLUS and at > 35 else 40)
        for row, cell in enumerate(CELLS)
        for at, week in enumerate(WEEKS[:38])
    ]
    (tmp_path / "tests.csv").write_text(as_text("k,d,n,negative", rows))
    result = watch(38, TABLE=str(tmp_path / "tests.csv"), CONTROLS="negative", REPORT=str(tmp_path / "r.html"))
    assert result["ALARM_COUNT"] == alarms


def test_one_mistyped_late_date_does_not_silence_it(watch):
    rows = [(cell, WEEKS[0] + timedelta(day)) for cell in CELLS for day in range(int(cell) % 3, 60, 3)]
    with pytest.raises(QgsProcessingException, match=r"may be mistyped: 2021-04-04"):
        watch(0, [*rows, (CELLS[0], date(2021, 4, 4))])


def test_the_last_run_of_another_series_is_named(watch, tmp_path):
    rows = [(cell, week) for cell in CELLS for week in WEEKS[:30]]
    other = watch(0, rows, RESULT=str(tmp_path / "other.json"))["RESULT"]
    assert "another series" in watch(36, PREVIOUS=other)["warnings"]
