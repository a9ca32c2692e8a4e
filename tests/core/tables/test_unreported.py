"""Zeros that mean "not reported", and those that are true."""

import numpy as np
import plain
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from tables import as_text, count, follow

from tools.validate import zeros
from zonescan.core import DatedCases, InputError, Monitor, Period, dated_area, study_area

IDS = [f"r{at}" for at in range(36)]
PEOPLE = np.random.default_rng(0).integers(5000, 20_000, 36)
FIRST = np.datetime64("2024-03-04")


def usual(steps, mean=20, seed=1):
    return np.random.default_rng(seed).poisson(np.outer(PEOPLE / PEOPLE.mean(), np.full(steps, mean)))


def read(counts, form="zeros", reader=follow, **options):
    rows = [(IDS[row], FIRST + step, value) for (row, step), value in np.ndenumerate(counts)]
    if form == "list":
        text = as_text("id,d", [row[:2] for row in rows for _ in range(row[2])])
    else:
        text = as_text("id,d,n", [row for row in rows if row[2] or form == "zeros"])
    return reader(text, IDS, "" if form == "list" else "n", "p", fields={"p": PEOPLE}, **options)


def missing(table):
    return set(zip(table.missing.region.tolist(), table.missing.period.tolist()))


def left_out(table):
    return np.flatnonzero(np.isnan(table.cases)).tolist()


FORMS = pytest.mark.parametrize("form", ["zeros", "no zeros", "list"])


@pytest.mark.parametrize("steps", [1, 8])
def test_regions_that_never_reported_are_left_out(steps):
    counts = usual(steps, 80)
    counts[:4] = 0
    table, monitor = read(counts, date="d" * (steps > 1))
    assert (left_out(table), monitor.asked) == ([0, 1, 2, 3], [])
    assert left_out(read(counts, date="d" * (steps > 1), zeros="true")[0]) == []


def test_zeros_that_may_be_a_low_rate_are_a_question():
    counts = usual(1, 20)
    counts[:5] = 0
    assert read(counts)[1].asked == ["empty_regions"]


def test_a_list_that_covers_a_part_of_the_map_is_a_question():
    counts = usual(1, 40)
    counts[:22] = 0
    counts[0] = 1
    table, monitor = read(counts, "list")
    assert (left_out(table)[1:], monitor.asked) == (list(range(1, 22)), ["empty_regions"])
    assert left_out(read(counts, "list", count, absent=1)[0]) == []


@pytest.mark.parametrize("start", [0, 20])
def test_the_region_that_holds_the_others_cases_goes_with_them(start):
    counts = usual(30)
    counts[5, start:] += counts[:4, start:].sum(axis=0)
    counts[:4, start:] = 0
    table, monitor = read(counts, date="d")
    assert len(monitor.asked) == 1
    assert missing(table) == {(row, step) for row in (0, 1, 2, 3, 5) for step in range(start, 30)}


@FORMS
@settings(max_examples=10, deadline=None, derandomize=True)
@given(st.integers(1, 8), st.integers(5, 20), st.integers(3, 6), st.integers(0, 999))
def test_a_silence_and_its_catch_up_are_missing(form, regions, start, length, seed):
    counts, stop = usual(30, seed=seed), start + length
    counts[:regions, stop] += counts[:regions, start:stop].sum(axis=1)
    counts[:regions, start:stop] = 0
    table = read(counts, form, date="d")[0]
    assert missing(table) == {(row, step) for row in range(regions) for step in range(start, stop + 1)}
    assert table.cases.sum() == counts.sum() - counts[:regions, stop].sum()


def test_an_outbreak_after_a_silence_is_no_catch_up():
    counts = usual(30)
    counts[0, 26:] = 0, 0, 0, 900
    assert missing(read(counts, date="d")[0]) == {(0, 26), (0, 27), (0, 28)}


def test_silent_days_take_their_share_of_a_week():
    counts = usual(70)
    counts[:5, 35] += counts[:5, 32:35].sum(axis=1)
    counts[:5, 32:35] = 0
    table = read(counts, date="d", period=Period.WEEK)[0]
    assert table.missing.by_period(10)[4:6] == pytest.approx([5 * 3 / 7, 5 / 7])


@FORMS
def test_a_day_on_which_nobody_reported(form):
    counts = usual(30, 5)
    counts[:, 21] += counts[:, 20]
    counts[:, 20] = 0
    assert missing(read(counts, form, date="d")[0]) == {(row, step) for row in range(36) for step in (20, 21)}


@pytest.mark.parametrize("period", [Period.DAY, Period.WEEK])
def test_the_study_ends_with_its_reports(period):
    counts = usual(70, 3)
    counts[:, 60:] = 0
    table = read(counts, date="d", period=period)[0]
    assert (table.calendar.dates(0, table.periods)[1], missing(table)) == (str(FIRST + 59), set())
    assert read(counts, date="d", zeros=1)[0].periods == 70


@FORMS
@pytest.mark.parametrize("steps", [slice(2), slice(3, 6), slice(6, 8)])
def test_a_sum_that_lacks_some_dates_is_a_question(form, steps):
    counts = usual(8, 40)
    counts[:9, steps] = 0
    table, monitor = read(counts, form)
    assert (left_out(table), monitor.asked) == (list(range(9)), ["short_sums"])
    with pytest.raises(InputError) as refusal:
        read(counts, form, count)
    assert [list(choice) for _, choice in refusal.value.finding.choices] == [["ZEROS"], ["FILTER"], ["ZEROS"]]


def test_late_cases_do_a_sum_no_harm():
    counts = usual(12, 40)
    counts[:9, 6] += counts[:9, 3:6].sum(axis=1)
    counts[:9, 3:6] = 0
    assert left_out(read(counts, reader=count)[0]) == []


def test_arrays_are_checked_alike():
    counts, shapes, monitor = usual(30), plain.squares(6), Monitor()
    counts[:4, 20:] = 0
    region, step = np.indices(counts.shape).reshape(2, -1)
    dated = DatedCases(region, FIRST + step, counts.ravel())
    assert dated_area(shapes, dated, period=Period.DAY).history.missing.value.sum() == 40
    assert dated_area(shapes, dated, period=Period.DAY, zeros="true").history.missing.value.sum() == 0
    totals = counts[:, 20:].sum(axis=1)
    assert (len(study_area(shapes, totals, PEOPLE, monitor=monitor)), len(monitor.warnings)) == (32, 1)
    assert len(study_area(shapes, totals, PEOPLE, zeros="true")) == 36


@pytest.mark.parametrize("name", zeros.HONEST)
def test_true_zeros_are_believed(name):
    assert zeros.false_doubts(name, 12) == 0


def test_the_public_data_is_believed(shared):
    assert [name for name, kinds in zeros.public(60) if kinds] == []
