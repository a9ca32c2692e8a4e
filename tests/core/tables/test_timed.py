from datetime import date, timedelta

import numpy as np
import pytest
from tables import as_text, first_advice
from tables import count as read

from zonescan.core import InputError, Monitor
from zonescan.core.options import Period
from zonescan.core.tables.cells.date_column import DateOrder, read_dates
from zonescan.core.tables.cells.dates import iso
from zonescan.core.tables.layout.delimited import text_grid
from zonescan.core.tables.layout.wide import melt_periods

pytestmark = pytest.mark.quick

IDS = ["a", "b", "c", "d"]
MONDAYS = [date(2021, 1, 4) + timedelta(7 * week) for week in range(12)]
DAYS = [date(2021, 1, 1) + timedelta(day) for day in range(60)]
QUARTERS = [(2019 + at // 4, at % 4 + 1) for at in range(8)]
YEARS = [str(year) for year in range(2010, 2016)]
COMPACT = [f"2021{number:02}" for number in range(1, 13)]


def study(labels, title="d", period=None, extra=(), count=2, end=""):
    """(first day, last day, periods, cases, warnings) of a table with a row for each region and label."""
    text = as_text(f"k,{title},n", [*((key, label, count) for key in IDS for label in labels), *extra])
    table, monitor = read(text, IDS, key="k", date=title, period=period, end=end)
    warnings = " ".join(each for each in monitor.warnings if "last_period" not in each.kind)
    return (*table.calendar.dates(0, table.periods), table.periods, table.cases.sum(), warnings)


@pytest.mark.parametrize(
    ("labels", "title", "first", "last"),
    [
        (COMPACT, "week", "2021-01-04", "2021-03-28"),
        (COMPACT, "epiweek", "2021-01-03", "2021-03-27"),
        (COMPACT, "ano_mes", "2021-01-01", "2021-12-31"),
        ([*COMPACT, "202201"], "d", "2021-01-01", "2022-01-31"),
        ([f"2021-{month:02}" for month in range(1, 13)], "d", "2021-01-01", "2021-12-31"),
        ([f"{year}-{year - 1999}" for year in range(2010, 2016)], "d", "2010-01-01", "2015-12-31"),
        (["1999/00", "2000/01", "2001/02"], "d", "1999-01-01", "2001-12-31"),
        (["2018-2019", "2019-2020"], "d", "2018-01-01", "2019-12-31"),
        ([f"{day:%y-%m-%d}" for day in MONDAYS], "d", "2021-01-04", "2021-03-28"),
        ([f"{day:%d/%m/%y}" for day in MONDAYS], "d", "2021-01-04", "2021-03-28"),
        ([f"15/{at % 12 + 1:02}/{20 + at // 12}" for at in range(24)], "d", "2020-01-01", "2021-12-31"),
        (["2015-S1", "2015-S2", "2016-S1", "2016-S2"], "d", "2015-01-01", "2016-12-31"),
        (["2021-S1", "2021-S2", "2021-S3"], "d", "2021-01-04", "2021-01-24"),
        (MONDAYS, "Kalenderwoche", "2021-01-04", "2021-03-28"),
        (MONDAYS, "WeekEnding", "2020-12-29", "2021-03-22"),
        ([day + timedelta(day.day == 15) for day in MONDAYS], "d", "2021-01-04", "2021-03-28"),
        (MONDAYS[::2], "d", "2021-01-04", "2021-03-28"),
        ([date(year, 3 * part - 2, 1) for year, part in QUARTERS], "d", "2019-01-01", "2020-12-31"),
        ([date(year, 3 * part, 30 + (part in (1, 4))) for year, part in QUARTERS], "d", "2019-01-01", "2020-12-31"),
        ([f"{year}-{3 * part:02}" for year, part in QUARTERS], "d", "2019-01-01", "2020-12-31"),
        ([f"Q{part} {year}" for year, part in QUARTERS], "d", "2019-01-01", "2020-12-31"),
        (["Jan-Mar 2019", "Apr-Jun 2019"], "d", "2019-01-01", "2019-06-30"),
        ([1990, 1995, 2000, 2005], "d", "1990-01-01", "2005-12-31"),
        (["2025-W52", "2025-W53", "2026-W01"], "d", "2025-12-21", "2026-01-10"),
        ([201452, 201453, 201501], "d", "2014-12-21", "2015-01-10"),
        (["2020-W52", "2020-W53", "2021-W01"], "d", "2020-12-21", "2021-01-10"),
        (["februari 2021", "maart 2021", "april 2021", "mei 2021*"], "d", "2021-02-01", "2021-05-31"),
    ],
)
def test_each_label_is_one_period(labels, title, first, last):
    assert study(labels, title) == (first, last, len(labels), 8 * len(labels), "")


def test_weeks_or_months_is_a_question_that_the_period_answers():
    with pytest.raises(InputError, match=r'"d".*weeks or months') as refusal:
        study(COMPACT)
    assert study(COMPACT, period=first_advice(refusal.value)["PERIOD"])[:3] == ("2021-01-01", "2021-12-31", 12)
    assert study(COMPACT, period=Period.WEEK)[:3] == ("2021-01-04", "2021-03-28", 12)


def test_quarters_stay_whole():
    labels = [f"{year}Q{part}" for year, part in QUARTERS]
    assert study(labels, end="2020-08-31")[:3] == ("2019-01-01", "2020-09-30", 7)
    assert study(labels, period=Period.YEAR)[2] == 2


@pytest.mark.parametrize(
    ("labels", "message"),
    [
        ([f"21-01-{day}" for day in range(10, 20)], "year could come first or last"),
        ([f"{day:%d-%b}" for day in MONDAYS], "days or years"),
        (["13/01/2021", "14/01/2021", "15/01/2021", "01/16/2021", "01/17/2021"], "day first in some"),
        ([*(f"{month} 2021" for month in ("jan", "feb", "mar", "apr", "jun", "jul")), "kvě 2021"], "no dates.*kvě"),
        ([*DAYS[:9], "2021-02", "2021-03", "2021-04"], "Some dates.*only the month"),
    ],
)
def test_dates_that_cannot_be_told_are_refused(labels, message):
    with pytest.raises(InputError, match=message):
        study(labels)


@pytest.mark.parametrize("coarse", ["2021-02", "2021"])
def test_a_rare_coarse_date_is_named_as_undated(coarse):
    *found, warning = study(DAYS, extra=[("a", coarse, 1)])
    assert (found, f'("{coarse}")' in warning) == (["2021-01-01", "2021-03-01", 60, 480], True)


def test_a_coarse_date_counts_where_the_period_holds_it():
    assert study(DAYS, period=Period.MONTH, extra=[("a", "2021-02", 1)])[3:] == (481, "")


def test_a_skipped_period_is_missing_unless_cases_are_few():
    weeks = MONDAYS[:4] + MONDAYS[5:]
    assert study(weeks, count=1)[2:] == (12, 44, "")
    assert "periods that start on: 2021-02-01. They are taken as missing" in study(weeks, count=9)[4]


def test_blank_dates_with_no_cases_are_refused():
    with pytest.raises(InputError, match="no dates"):
        study([""], count=0)


def test_a_word_that_starts_like_a_month_is_none():
    assert read_dates("d", ["Married 2020", "Setor 2010", "Population_Declared_2020"]) == [None] * 3
    assert iso(read_dates("d", ["Sept. 2020"])[0].first) == "2020-09-01"


def melt(titles, named=(), sums=None):
    """The titles that are periods. A column in `sums` adds up those at the given places."""
    counts = np.random.default_rng(0).integers(1, 50, (len(IDS), len(titles)))
    for title, places in (sums or {}).items():
        counts[:, titles.index(title)] = counts[:, places].sum(axis=1)
    text = as_text(",".join(["k", *titles]), [(key, *row) for key, row in zip(IDS, counts)])
    return melt_periods(text_grid(text, ["k"], Monitor()), DateOrder.DETECT, ["k", *named]).column("date").levels


@pytest.mark.parametrize("other", ["Pop Jan 2021", "Married 2020", "Setor 2010", "Population_Declared_2020", "Total"])
@pytest.mark.parametrize("periods", [YEARS, list(map(str, MONDAYS)), ["Cases Feb 2021", "Cases Mar 2021"]])
def test_only_the_periods_of_a_wide_table_are_cases(other, periods):
    assert melt([other, *periods]) == melt([*periods, other]) == periods


def test_a_word_before_each_year_is_dropped():
    assert melt([*(f"Y{year}" for year in YEARS), *(f"pop_{year}" for year in YEARS)]) == YEARS


def test_a_named_column_or_a_subtotal_is_no_period():
    assert melt(["2009", *YEARS], ["2009"]) == YEARS
    months = ["nov 2020", "dec 2020", "2020", "jan 2021", "feb 2021", "mrt 2021", "Razem", "apr 2021"]
    assert melt(months, sums={"2020": [0, 1], "Razem": [3, 4, 5]}) == [*months[:2], *months[3:6], months[7]]


@pytest.mark.parametrize(
    ("titles", "named"),
    [
        (["jan 2021", "feb 2021", "bře 2021", "apr 2021"], "bře 2021"),
        (["mar 2021", "apr 2021", "kvě 2021"], "kvě 2021"),
        (["Jan 2021", "Feb 2021", "Mar 2021 to date"], "to date"),
        ([*YEARS, "2016 so far"], "so far"),
        (["Cases Jan 2021", "Cases Feb 2021", "Deaths Jan 2021", "Deaths Feb 2021"], "Deaths"),
    ],
)
def test_a_column_that_may_be_a_period_is_never_dropped(titles, named):
    with pytest.raises(InputError, match=named):
        melt(titles)
