"""Running totals give each period's own cases, in whatever order they stand."""

from datetime import date, timedelta

import numpy as np
import pytest
from tables import as_text, count, people

from zonescan.core import InputError, Monitor
from zonescan.core.tables import checked
from zonescan.core.tables.layout.delimited import text_grid
from zonescan.core.tables.reading import Reading
from zonescan.core.tables.rows.joining import Places
from zonescan.core.tables.rows.rows import read_rows

pytestmark = pytest.mark.quick

IDS = [f"r{number}" for number in range(30)]
WEEKS = [date(2021, 1, 4) + timedelta(7 * at) for at in range(12)]
SEASON = [*range(47, 53), *range(1, 7)]


def drawn(periods, rate=1e-3):
    return np.random.default_rng(2).poisson(people(2)[:, None] * rate, (30, periods))


def lines(totals, labels):
    return [(name, label, total) for name, own in zip(IDS, totals) for label, total in zip(labels, own)]


def dated(totals, **options):
    reading, monitor = Reading("id", "n", date="d", running=True, **options), Monitor()
    grid = text_grid(as_text("id,d,n", lines(totals, WEEKS)), reading.names, monitor)
    rows = checked(read_rows(grid, reading, Places.of(IDS), monitor), monitor)
    return rows.values["cases"].reshape(30, -1), monitor


def assert_advised_and_right(text, cases):
    with pytest.raises(InputError) as caught:
        count(text, IDS)
    assert caught.value.finding.choices[0][1] == {"RUNNING": True}
    assert np.nan_to_num(count(text, IDS, running=True)[0].cases).tolist() == cases.sum(axis=1).tolist()


@pytest.mark.parametrize("title", ["week", "kk"])
@pytest.mark.parametrize("order", [list, sorted, reversed, lambda rows: sorted(rows, key=lambda row: row[2] % 7)])
@pytest.mark.parametrize("labels", [SEASON, [f"W{at}" for at in range(1, 13)], list("jfmaykugsond")])
def test_undated_totals_in_any_order(title, order, labels):
    cases = drawn(12)
    assert_advised_and_right(as_text(f"id,{title},n", order(lines(cases.cumsum(axis=1), labels))), cases)


@pytest.mark.parametrize(("rate", "sparse"), [(1e-3, False), (3e-5, False), (3e-5, True)])
@pytest.mark.parametrize(
    "labels",
    [
        [f"{2019 + at // 12}-{at % 12 + 1:02}" for at in range(36)],
        [f"{2019 + at // 4}-Q{at % 4 + 1}" for at in range(12)],
    ],
)
def test_totals_that_start_again_each_year(labels, rate, sparse):
    cases = drawn(len(labels), rate)
    rows = lines(cases.reshape(30, 3, -1).cumsum(axis=2).reshape(30, -1), labels)
    assert_advised_and_right(as_text("id,d,n", [row for row in rows if row[2] or not sparse]), cases)


@pytest.mark.parametrize("title", ["month", "kk"])
@pytest.mark.parametrize("years", [1, 2])
def test_years_and_months_in_columns_of_their_own(title, years):
    cases = drawn(24)
    rows = lines(
        cases.reshape(30, years, -1).cumsum(axis=2).reshape(30, -1),
        [f"{2020 + at // 12},{at % 12 + 1}" for at in range(24)],
    )
    counts = count(as_text(f"id,year,{title},n", rows), IDS, running=True)[0]
    assert counts.cases.tolist() == cases.sum(axis=1).tolist()


def test_a_zero_after_cases_is_refused_where_it_would_change_them():
    totals = (drawn(12) + 1).cumsum(axis=1)
    totals[5, 6] = 0
    assert count(as_text("id,d,n", lines(totals, WEEKS)), IDS, running=True)[0].cases.tolist() == totals[:, -1].tolist()
    with pytest.raises(InputError, match=r"68 \(r5\)[\s\S]*'2021-02-15' AND \"id\" = 'r5'"):
        dated(totals)
    totals[3, -1] = 0
    with pytest.raises(InputError, match=r"rows: 49 \(r3\)\."):
        count(as_text("id,d,n", lines(totals, WEEKS)), IDS, running=True)


def test_a_date_left_at_zero_is_no_restart():
    totals = drawn(12).cumsum(axis=1)
    totals[:, 6] = 0
    with pytest.raises(InputError, match=r"FILTER = NOT \(\"d\" = '2021-02-15'\)$"):
        dated(totals)


def test_small_corrections_and_empty_totals_move_no_case_to_an_earlier_date():
    cases = drawn(12)
    totals = cases.cumsum(axis=1).astype(object)
    totals[4, 5], totals[9, -1] = "", totals[9, -2] - 1
    own = dated(totals)[0]
    assert own[4, 4:7].tolist() == [cases[4, 4], 0, cases[4, 5:7].sum()]
    assert own.sum(axis=1).tolist() == totals[:, -1].tolist()


def test_cases_from_before_the_first_date_are_left_out():
    cases = drawn(12)
    assert dated(cases.cumsum(axis=1))[0].tolist() == cases.tolist()
    totals = cases.cumsum(axis=1) + drawn(1, 2e-2)
    own, monitor = dated(totals)
    assert own.tolist() == cases[:, 1:].tolist()
    assert "ADD_UP" in monitor.warnings[0]
    assert dated(totals, add_up=["d"])[0].sum() == totals[:, -1].sum()


def test_counts_that_often_fall_are_not_read_as_running_totals():
    with pytest.raises(InputError, match="RUNNING = False"):
        count(as_text("id,d,n", lines(drawn(12), WEEKS)), IDS, running=True)
