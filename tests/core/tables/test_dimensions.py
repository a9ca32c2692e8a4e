"""Tables with random dimensions are read right or refused, and ordinary ones are never refused."""

import itertools
from datetime import date, timedelta

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from tables import as_text, count, people

from zonescan.core import InputError
from zonescan.core.tables.cells.date_column import DateOrder, read_dates
from zonescan.core.tables.cells.dates import iso
from zonescan.core.tables.cells.ranges import overlaps, range_holding

IDS = [f"r{number}" for number in range(30)]
# No word here is one that the code knows.
DIMENSIONS = {
    "sukupuoli": ["miehet", "naiset"],
    "ika": ["0-14", "15-44", "45-64", "65-"],
    "syy": ["aa", "bb", "cc", "dd", "ee", "ff", "gg", "hh", "ii", "jj"],
    "kieli": ["suomi", "ruotsi", "muu"],
    "paiva": [str(date(2021, 3, 1) + timedelta(day)) for day in range(12)],
}


def cube(seed, titles, rate):
    """Cases by region and each dimension, with shares that differ by level."""
    rng = np.random.default_rng(seed)
    means = people(seed) * rate * rng.gamma(20, 1 / 20, 30)
    for title in titles:
        size = len(DIMENSIONS[title])
        means = means[..., None] * rng.dirichlet(np.full(size, 50 if title in ("paiva", "sukupuoli") else 4))
    return rng.poisson(means)


def lines(cases, labels, sparse, seed):
    places = itertools.product(IDS, *labels)
    rows = [(*place, value) for place, value in zip(places, cases.ravel().tolist()) if value or not sparse]
    return [rows[at] for at in np.random.default_rng(seed).permutation(len(rows))] if seed % 3 == 0 else rows


TITLES = st.lists(st.sampled_from(list(DIMENSIONS)), min_size=1, max_size=3, unique=True)
SEEDS, RATES = st.integers(0, 10**6), st.sampled_from([2e-4, 2e-3, 0.05])


@settings(max_examples=250)
@given(SEEDS, TITLES, RATES, st.booleans())
def test_an_ordinary_table_joins_with_no_question(seed, titles, rate, sparse):
    cases = cube(seed, titles, rate)
    text = as_text(",".join(["id", *titles, "n"]), lines(cases, [DIMENSIONS[each] for each in titles], sparse, seed))
    counts, truth = count(text, IDS)[0].cases, cases.reshape(30, -1).sum(axis=1)
    assert np.nan_to_num(counts).tolist() == truth.tolist()
    assert np.isnan(counts).sum() <= 3


FAULTS = ("total", "total with unknowns", "two totals", "subtotal", "running", "total without some parts")


@settings(max_examples=400)
@given(SEEDS, TITLES, RATES, st.booleans(), st.sampled_from(FAULTS))
def test_a_table_that_overlaps_is_read_right_or_refused(seed, titles, rate, sparse, fault):
    titles = ["paiva", *(each for each in titles if each != "paiva")][:3] if fault == "running" else titles
    cases, labels, rng = (
        cube(seed, titles, rate),
        [list(DIMENSIONS[each]) for each in titles],
        np.random.default_rng(seed),
    )
    truth = cases.reshape(30, -1).sum(axis=1)
    if fault == "running":
        cases = cases.cumsum(axis=1)
    for axis in {"two totals": {1, len(titles)}, "running": ()}.get(fault, {1}):
        some = slice(2) if fault == "subtotal" and cases.shape[axis] > 2 else slice(None)
        whole = cases.take(range(cases.shape[axis])[some], axis).sum(axis=axis, keepdims=True)
        assume((whole.reshape(30, -1).sum(axis=1) > 0).sum() >= 12)  # a handful of cases can show nothing
        if fault == "total with unknowns":
            cases = cases - rng.binomial(cases, 0.02)
        if fault == "total without some parts":
            cases = np.where((np.arange(30) % 10 == 0).reshape(-1, *[1] * len(titles)), -1, cases)
        cases = np.concatenate([whole, cases], axis)
        labels[axis - 1].insert(0, "yhteensa")
    rows = [row for row in lines(cases, labels, sparse, seed) if row[-1] >= 0]
    try:
        counts = count(as_text(",".join(["id", *titles, "n"]), rows), IDS)[0].cases
    except InputError as error:
        assert any(f'"{title}"' in error.finding for title in titles)
    else:
        assert np.nan_to_num(counts).tolist() == truth.tolist()


@pytest.mark.parametrize("sparse", [False, True])
def test_running_totals_give_each_regions_last(sparse):
    cases = cube(1, ["paiva", "sukupuoli"], 2e-3)
    rows = lines(cases.cumsum(axis=1), [DIMENSIONS["paiva"], DIMENSIONS["sukupuoli"]], sparse, 3)
    counts = count(as_text("id,paiva,sukupuoli,n", rows), IDS, running=True)[0]
    assert np.nan_to_num(counts.cases).tolist() == cases.sum(axis=(1, 2)).tolist()


def test_a_weeks_total_on_each_day_is_refused():
    daily = np.random.default_rng(1).poisson(people(1)[:, None] * 1e-3, (30, 36))
    weekly = np.array([daily[:, day : day + 7].sum(axis=1) for day in range(30)]).T
    days = [str(date(2021, 3, 1) + timedelta(day)) for day in range(30)]
    with pytest.raises(InputError, match="several periods"):
        count(as_text("id,d,n", lines(weekly, [days], False, 1)), IDS)


def test_a_population_that_is_repeated_for_each_day_is_taken_once():
    cases = cube(2, ["paiva", "ika"], 5e-4)
    rows = [
        (*row, (100 + IDS.index(row[0])) * (1 + DIMENSIONS["ika"].index(row[2])))
        for row in lines(cases, [DIMENSIONS["paiva"], DIMENSIONS["ika"]], False, 1)
    ]
    counts = count(as_text("id,paiva,ika,n,p", rows), IDS, population="p")[0]
    assert counts.population == pytest.approx([10 * (100 + at) for at in range(30)])


def test_a_table_of_a_part_of_the_map_gives_the_rest_no_zeros():
    counts, monitor = count(as_text("id,n", [(name, 1 + 7 * at) for at, name in enumerate(IDS[:10])]), IDS)
    assert np.isnan(counts.cases[10:]).all()
    assert "ABSENT" in monitor.warnings[0]


def test_a_table_with_no_header_and_blanks_between_its_columns():
    text = "a  2 2001/1/5\nb\t1   2001/2/5\n a 4 2001/1/9\nc 0 2001/1/9\n"
    assert count(text, key="column 1", cases="column 2")[0].cases.tolist() == [6, 1, 0]
    assert count("1 2\n2 1\n3 5\n", (1, 2, 3), key="1", cases="2")[0].cases.tolist() == [2, 1, 5]


@pytest.mark.parametrize(
    ("labels", "pairs"),
    [
        (["0-4", "5-9", "10+", "Not stated"], []),
        (["0-5", "5-10", "10 and over"], []),
        (["Menor 1 ano", "1 a 4 anos", "0 a 6 dias", "80 anos e mais"], []),
        (["unter 15", "15 bis 64", "65 und älter"], []),
        (["Y_LT5", "Y5-14", "Y_GE15"], []),
        (["Under 18", "18-64", "Over 64"], []),
        (["Q1 2019", "Q2 2019", "Q1 2020", "Q4 2020"], []),
        (["Q1-2019", "Q2-2019", "Q1-2020"], []),
        (["2019-W20", "2019-W21", "2019-W30"], []),
        (["V01-V99", "W00-W19", "X60-X84", "X85-Y09"], []),
        (["0-11m", "1-4", "5-14"], []),
        (["0-5 kk", "6-11 kk", "1-4", "5-14"], []),
        (["C00-D48", "D10-D36", "E10-E14"], [(0, 1)]),
        (["0-14 years", "0-4", "15+"], [(0, 1)]),
        (["0-17", "18-64", "Over 50"], [(2, 1)]),
        (["0-64", "65+", "75+"], [(1, 2)]),
        (["2019", "2020", "2019-2021"], [(2, 0), (2, 1)]),
        (["2018-20", "2019-21"], [(0, 1)]),
        (["<18", "0-4", "18-64"], [(0, 1)]),
    ],
)
def test_ranges_that_overlap(labels, pairs):
    assert [pair[:2] for pair in overlaps(labels)] == pairs


def test_an_exact_age_finds_its_range():
    assert [range_holding(age, ["<5", "5-64", "65 and over"]) for age in (0, 4.9, 5, 64, 65, 99)] == [0, 0, 1, 1, 2, 2]


@pytest.mark.parametrize(
    ("cells", "first", "last"),
    [
        *(
            ([cell], "2021-03-04", "2021-03-04")
            for cell in (
                "2021-03-04",
                "2021/3/4",
                "2021-03-04T23:10:00Z",
                20210304,
                44259,
                44259.7,
                "4 Mar 2021",
                "March 4, 2021",
                "04-mar-21",
            )
        ),
        (["04/03/2021", "13/03/2021"], "2021-03-04", "2021-03-04"),
        (["3/4/21 1:00 PM", "3/13/21"], "2021-03-04", "2021-03-04"),
        *(([cell], "2021-02-01", "2021-02-28") for cell in ("2021-02", "202102", "02/2021", "Fev/2021", "2021M02")),
        *((cells, "2021-01-11", "2021-01-17") for cells in (["2021-W02"], ["2021W2"], ["202102", "202130"])),
        ([2020], "2020-01-01", "2020-12-31"),
        (["2020-Q2"], "2020-04-01", "2020-06-30"),
    ],
)
def test_dates(cells, first, last):
    assert tuple(map(iso, read_dates("d", cells)[0])) == (first, last)


def test_a_date_is_never_guessed():
    assert read_dates("d", ["2021-02-30", "soon", "", None, 12]) == [None] * 5
    with pytest.raises(InputError, match="DATE_ORDER = 1"):
        read_dates("d", ["04/03/2021", "05/05/2021"])
    assert iso(read_dates("d", ["04/03/2021"], DateOrder.MONTH_FIRST)[0].first) == "2021-04-03"
