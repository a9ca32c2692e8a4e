import json
from datetime import date, datetime, timedelta, timezone

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from zonescan import core
from zonescan.core import DatedCases, Period, dated_area

pytestmark = pytest.mark.quick

CELLS = [shapely.box(x, y, x + 1, y + 1) for y in range(3) for x in range(3)]
QUICK = core.Inference(19, resamples=0)


def study(dates, period=Period.DAY, **others):
    rows = DatedCases([cell for _ in dates for cell in range(9)], [day for day in dates for _ in range(9)])
    calendar = dated_area(CELLS, rows, period=period, **others).dated.calendar
    return calendar.dates(0, len(calendar))


@pytest.mark.parametrize("kind", [int, float, np.int16, str])
def test_a_year_is_a_year(kind):
    assert study([kind(2021), kind(2024)], "year") == ("2021-01-01", "2024-12-31")
    with pytest.raises(core.InputError, match="longer PERIOD"):
        study([kind(2021), kind(2024)], "week")


def test_other_numbers_are_read_or_refused():
    assert study([20210304, 20210306]) == study(["20210304", "20210306"]) == ("2021-03-04", "2021-03-06")
    assert study([18690, 18692]) == ("2021-03-04", "2021-03-06")
    for unclear in ([202101, 202102], [1614816000, 1614902400], [2021.5, 2022]):
        with pytest.raises(core.InputError, match="must be a day"):
            study(unclear)


@given(st.dates(date(1990, 1, 1), date(2040, 1, 1)), st.integers(-11, 13), st.integers(0, 23), st.booleans())
def test_a_time_has_the_date_of_its_own_clock(day, offset, hour, as_text):
    zone = timezone(timedelta(hours=offset, minutes=30))
    times = [datetime(day.year, day.month, day.day, hour, tzinfo=zone) + timedelta(later) for later in (0, 2)]
    assert study([each.isoformat() if as_text else each for each in times]) == (str(day), str(day + timedelta(2)))


def test_midnights_that_were_turned_to_utc_are_the_next_day():
    assert study(["2021-03-26T23:00:00Z", "2021-03-28T22:00:00Z"]) == ("2021-03-27", "2021-03-29")
    assert study(["2021-03-26T23:00", "2021-03-28T23:00"]) == ("2021-03-26", "2021-03-28")


@pytest.mark.parametrize(
    ("dates", "period"),
    [
        ([str(date(2021, 1, 4) + timedelta(7 * at)) for at in range(6)], "week"),
        ([f"2021-0{at}-01" for at in range(1, 7)], "month"),
    ],
)
def test_a_row_for_each_period_makes_no_short_period_into_a_cluster(dates, period):
    rows = DatedCases(*zip(*((cell, day, 30) for cell in range(9) for day in dates)))
    area = dated_area(CELLS, rows, [1000] * 9, period=period, baseline="population")
    assert core.analyse(area, core.Spacetime(), QUICK).significant == []


def test_what_is_masked_is_missing():
    cases = np.ma.array([3, 4, 9999, 3, 5, 4, 3, 4, 5], mask=np.arange(9) == 2)
    assert core.study_area(CELLS, cases, [100] * 9).total_cases == 31
    assert np.nansum(core.read_counts({"id": range(9), "n": cases}, range(9), table_id="id", cases="n").cases) == 31
    days = ["2021-03-04"] * 9 + ["2021-03-05"] * 9
    dated = dated_area(CELLS, DatedCases(list(range(9)) * 2, days, np.ma.append(cases, [1] * 9)), period="day")
    assert (dated.total_cases, len(dated.dated.missing.region)) == (40, 1)
    with pytest.raises(core.InputError, match="must be a day"):
        dated_area(CELLS, DatedCases(range(9), np.ma.array(days[:9], mask=cases.mask)))
    with pytest.raises(core.InputError, match="feature that exists"):
        dated_area(CELLS, DatedCases(np.ma.array(range(9), mask=cases.mask), days[:9]))


def test_a_scan_in_space_takes_dated_cases_only_against_a_population():
    rows = DatedCases(*zip(*((cell, f"2021-03-0{day}", 20 if cell == 4 else 3) for cell in range(9) for day in (1, 2))))
    found = core.analyse(dated_area(CELLS, rows, [100] * 9, period="day"), core.Circular(), QUICK)
    assert (found.clusters[0].members, found.clusters[0].cases) == ([4], 40)
    with pytest.raises(core.InputError, match="Spacetime or Watch"):
        core.analyse(dated_area(CELLS, rows, period="day"), core.Circular(), QUICK)


@pytest.mark.parametrize("ids", [np.arange(9), np.array(list("abcdefghi")), np.arange(9.0)])
def test_a_record_with_numpys_ids_and_settings_is_json(ids):
    area = core.study_area(CELLS, [3, 3, 3, 3, 30, 3, 3, 3, 3], [100] * 9, ids=ids)
    record = core.analyse(area, core.Circular(max_regions=np.int64(3)), QUICK).record()
    assert json.loads(json.dumps(record))["clusters"][0]["members"] == [ids[4]]
