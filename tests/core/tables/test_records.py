"""Lists and series as health departments and police keep them. No word here is one that the code knows."""

from datetime import date, timedelta

import numpy as np
import plain
import pytest
import shapely
from tables import as_text, count, follow, people

from tools.validate.in_time import POISSON_BASELINES
from zonescan.core import (
    DatedCases,
    Inference,
    InputError,
    Monitor,
    Period,
    Spacetime,
    analyse,
    area_of,
    dated_area,
    read_counts,
)

pytestmark = pytest.mark.quick

IDS = [f"r{number}" for number in range(36)]
WEEKS = [date(2025, 1, 6) + timedelta(7 * week) for week in range(12)]
COUNTS = np.random.default_rng(1).poisson(people(1, 36)[:, None] * 6e-4, (36, 12))
SERIES = [(name, week, int(COUNTS[row, at])) for row, name in enumerate(IDS) for at, week in enumerate(WEEKS)]


def scan(table, **settings):
    return analyse(area_of(plain.squares(6), table), Spacetime(**settings), Inference(199))


def incidents(seed=1, cases=400):
    rng = np.random.default_rng(seed)
    return [
        (f"K-{5000 + at}", IDS[rng.integers(36)], WEEKS[0] + timedelta(int(rng.integers(84)))) for at in range(cases)
    ]


@pytest.mark.parametrize("dated", ["", "d"])
@pytest.mark.parametrize("gap", [0, 2])
def test_a_case_on_several_rows_is_asked_about_and_counted_once(dated, gap):
    rows = [
        (code, name, day + timedelta(gap * turn))
        for at, (code, name, day) in enumerate(incidents())
        for turn in range(1 + at % 3)
    ]
    table, monitor = follow(as_text("tunnus,id,d", rows[::-1]), IDS, "", date=dated)
    once = count(as_text("tunnus,id,d", incidents()), IDS, "", date=dated)[0]
    assert monitor.asked == ["several_rows"]
    assert all(map(np.array_equal, table.counts, once.counts))


def test_addresses_and_postcodes_name_no_case():
    rng = np.random.default_rng(2)
    rows = [
        (code, name, day, f"{rng.integers(9)} {name} Road", f"{name}X{rng.integers(9)}")
        for code, name, day in incidents()
    ]
    assert count(as_text("tunnus,id,d,osoite,posti", rows), IDS, "", date="d")[0].cases.sum() == 400


def test_rows_with_no_id_are_each_a_case_and_a_positive_test_wins():
    text = "c,id,r\n7,a,neg\n7,a,pos\n,a,pos\n,a,pos\nn/a,b,neg\nn/a,b,neg\n8,c,neg\n8,c,neg\n"
    table = count(text, cases="r", case_value="pos", case_id="c")[0]
    assert (table.cases.tolist(), table.controls.tolist()) == ([3, 0, 0], [0, 2, 1])


def test_an_id_that_starts_again_in_each_region_is_refused():
    with pytest.raises(InputError, match="different regions"):
        count(as_text("nr,id", [(at, name) for name in IDS for at in range(1, 6)]), IDS, "", case_id="nr")


@pytest.mark.parametrize("baseline", POISSON_BASELINES)
@pytest.mark.parametrize("kind", ["with zeros", "without zeros", "a list"])
def test_regions_that_stop_early_make_no_cluster_elsewhere(baseline, kind):
    counts = np.random.default_rng(3).poisson(4, (36, 12)) + 8
    rows = [
        (name, week, counts[row, at])
        for row, name in enumerate(IDS)
        for at, week in enumerate(WEEKS)
        if row % 3 or at < 10
    ]
    rows = [row for row in rows if row[2] or kind == "with zeros"]
    text = (
        as_text("id,d", [row[:2] for row in rows for _ in range(row[2])])
        if kind == "a list"
        else as_text("id,d,n", rows)
    )
    table, monitor = count(
        text, IDS, "" if kind == "a list" else "n", "p", date="d", baseline=baseline, fields={"p": [900] * 36}
    )
    assert "r3 (2025-03-17 …)" in " ".join(monitor.warnings)
    assert (len(table.missing.region), scan(table, prospective=True).significant) == (24, [])


def test_a_missing_day_takes_only_its_share_of_the_week():
    days = [WEEKS[0] + timedelta(day) for day in range(28)]
    rows = [(name, day, "n/a" if (name, day) == ("r4", days[9]) else 2) for name in IDS for day in days]
    for baseline in POISSON_BASELINES:
        table = count(
            as_text("id,d,n", rows),
            IDS,
            population="p",
            date="d",
            period=Period.WEEK,
            baseline=baseline,
            fields={"p": [500] * 36},
        )[0]
        area = area_of(plain.squares(6), table)
        assert area.regions.give(area.history.expected(1, 2)) == pytest.approx(
            [12 if name == "r4" else 14 for name in IDS]
        )


def test_absent_rows_are_zeros_if_the_user_says_so():
    table, monitor = count(as_text("id,d,n", SERIES[1:]), IDS, date="d", absent=1)
    assert (len(table.missing.region), monitor.warnings) == (0, [])


def weeks_of(labels, title, **options):
    table, monitor = count(
        as_text(f"id,{title},n", [("a", label, 1) for label in labels]), "a", date=title.split(",")[-1], **options
    )
    return table.calendar.dates(0, table.periods), [
        each.kind for each in monitor.notes + monitor.warnings if "week" in each.kind
    ]


@pytest.mark.parametrize(
    ("title", "first"),
    [
        ("MMWR_week", "2026-01-04"),
        ("SEM_NOT", "2026-01-04"),
        ("semana epidemiológica", "2026-01-04"),
        ("Meldewoche", "2025-12-29"),
        ("ISOWeek", "2025-12-29"),
    ],
)
def test_a_title_decides_the_calendar_which_is_always_told(title, first):
    (start, _), told = weeks_of([f"2026{week:02}" for week in range(1, 20)], title)
    assert (start, told) == (first, ["week_calendar"])


def test_weeks_that_nothing_decides_are_a_question_where_the_calendars_differ():
    labels = [f"2026{week:02}" for week in range(1, 20)]
    with pytest.raises(InputError, match="WEEKS = 2"):
        weeks_of(labels, "vk")
    assert weeks_of(labels, "vk", weeks=2)[0][0] == "2026-01-04"
    assert weeks_of(["202551", "202552", *labels], "vk")[0][0] == "2025-12-15"  # no week 53, so ISO
    assert weeks_of([f"2023{week}" for week in range(20, 30)], "vk") == (
        ("2023-05-15", "2023-07-23"),
        ["week_calendar"],
    )


@pytest.mark.parametrize(
    ("labels", "days"),
    [
        (["202551", "202552", "202653", "202601", "202602"], ("2025-12-14", "2026-01-17")),
        (["202151", "202152", "202252", "202201", "202202"], ("2021-12-20", "2022-01-16")),
        (["202401", "202449", "202450", "202451", "202452", "202501"], ("2024-12-02", "2025-01-05")),
    ],
)
def test_a_week_under_the_wrong_year_is_moved(labels, days):
    assert weeks_of(labels, "wk") == (days, ["week_calendar", "weeks_refiled"])


@pytest.mark.parametrize(
    ("title", "labels", "days"),
    [
        ("vuosi,vk", ["2023,51", "2023,52", "2024,1", "2024,2"], ("2023-12-18", "2024-01-14")),
        ("vuosi,vk", ["2023,KW 51", "2023,KW 52", "2024,KW 1"], ("2023-12-18", "2024-01-07")),
        ("vuosi,kk", ["2023,11", "2023,12", "2024,1"], ("2023-11-01", "2024-01-31")),
        ("vuosi,kk", ["2023,Nov", "2023,Dec", "2024,Jan"], ("2023-11-01", "2024-01-31")),
        (
            "vuosi,kk,pv",
            [f"2023,{month},{day}" for month in (3, 4, 5) for day in range(1, 31)],
            ("2023-03-01", "2023-05-30"),
        ),
    ],
)
def test_the_year_may_have_a_column_of_its_own(title, labels, days):
    assert weeks_of(labels, title)[0] == days


def test_two_columns_of_years_are_a_question():
    text = as_text("id,born,seen,vk,n", [("a", 1950 + week, 2023, week, 1) for week in range(20, 30)])
    with pytest.raises(InputError, match="YEAR = seen"):
        count(text, "a", date="vk")
    assert count(text, "a", date="vk", year="seen")[0].periods == 10


@pytest.mark.parametrize(
    ("cells", "first"),
    [
        (["2025-03-28T23:00:00Z", "2025-03-30T22:00:00.000Z"], "2025-03-29"),
        (["2025/03/28 18:30:00+00", "2025/03/30 18:30:00+00"], "2025-03-29"),
        (["1743202800000", "1743372000000"], "2025-03-29"),
        (["2025-03-28T00:00:00Z", "2025-03-30T23:00:00Z"], "2025-03-28"),
        (["2025-03-28T05:00:00Z", "2025-03-31T05:00:00Z"], "2025-03-28"),
        (["2025-03-28T23:00:00Z", "2025-03-31T14:12:00Z"], "2025-03-28"),
        (["2025-03-28T18:00:00", "2025-03-31T18:00:00"], "2025-03-28"),
    ],
)
def test_local_midnights_in_utc(cells, first):
    assert weeks_of(cells, "d")[0] == (first, "2025-03-31")


@pytest.mark.parametrize("months", [False, True])
def test_tests_hold_for_their_own_period(months):
    rng, days = np.random.default_rng(4), [date(2024, 1 + at, 1) for at in range(12)] if months else WEEKS
    tests = rng.poisson(40, (36, 12)) * np.where(np.outer(np.arange(36) < 4, np.arange(12) == 6), 30, 1)
    rows = [
        (name, day, tests[row, at] // 10, tests[row, at]) for row, name in enumerate(IDS) for at, day in enumerate(days)
    ]
    area = area_of(plain.squares(6), count(as_text("id,d,n,t", rows), IDS, population="t", date="d", baseline=1)[0])
    expected = np.transpose([area.regions.give(area.history.expected(at, at + 1)) for at in range(12)])
    assert expected == pytest.approx(tests * (tests // 10).sum() / tests.sum())


def test_expected_cases_add_up_and_in_time_hold_for_their_period():
    text = as_text("id,d,n,e", [(name, week, n, 1 + at % 7) for at, (name, week, n) in enumerate(SERIES)])
    given = (1 + np.arange(36 * 12) % 7).reshape(36, 12)
    assert count(text, IDS, expected="e")[0].expected.tolist() == given.sum(axis=1).tolist()
    area = area_of(plain.squares(6), count(text, IDS, expected="e", date="d", baseline=1)[0])
    assert area.regions.give(area.history.expected(3, 4)) == pytest.approx(given[:, 3] * COUNTS.sum() / given.sum())


@pytest.mark.parametrize("title", ["{}", "tapaukset_{}", "{} (kpl)"])
def test_a_column_for_each_region(title):
    header = ",".join(["d", *map(title.format, IDS), "kaikki"])
    text = as_text(header, [(week, *column, column.sum()) for week, column in zip(WEEKS, COUNTS.T)])
    long = count(as_text("id,d,n", SERIES), IDS, date="d")[0]
    assert all(map(np.array_equal, count(text, IDS, "", key="", date="d")[0].counts, long.counts))
    assert count(text, IDS, "", key="")[0].cases.tolist() == COUNTS.sum(axis=1).tolist()


def test_two_columns_for_each_region_are_a_question():
    header = ",".join(["d", *(f"{kind}_{name}" for kind in ("sairaat", "kuolleet") for name in IDS)])
    text = as_text(header, [(week, *column, *column // 9) for week, column in zip(WEEKS, COUNTS.T)])
    with pytest.raises(InputError, match="CASES = sairaat"):
        count(text, IDS, "", key="", date="d")
    assert count(text, IDS, "sairaat", key="", date="d")[0].cases.sum() == COUNTS.sum()


def test_a_comma_in_a_title_survives_the_lists_of_columns():
    rows = [
        (name, side, COUNTS[row, 0] + 5, 100 + row + len(side)) for row, name in enumerate(IDS) for side in ("aa", "b")
    ]
    text = as_text("id,TITLE,n,p", rows).replace("TITLE", '"Osasto, yksikkö; muu"')
    assert count(text, IDS, add_up="Osasto, yksikkö; muu")[0].cases.sum() == 2 * (COUNTS[:, 0] + 5).sum()
    assert count(text, IDS, population="p", strata="Osasto, yksikkö; muu")[0].strata == ["aa", "b"]


def test_a_cluster_on_one_point_is_said_to_be():
    rng, monitor = np.random.default_rng(5), Monitor()
    days = np.datetime64("2025-01-06") + np.append(rng.integers(0, 84, 300), rng.integers(70, 84, 25))
    cases = DatedCases(np.append(np.arange(300), [7] * 25), days)
    result = analyse(
        dated_area(shapely.points(rng.random((300, 2))), cases), Spacetime(), Inference(99), monitor=monitor
    )
    assert result.clusters[0].at_one_point >= 25
    assert "one_point" in [each.kind for each in monitor.warnings]


def test_python_reads_files_and_columns_and_follows_a_filter(tmp_path):
    columns = {"id": list("aabb"), "kön": ["x'", "y", "x'", "y"], "n": [1, 20, 3, float("nan")]}
    (tmp_path / "t.csv").write_text("id;kön;n\na;x';1\na;y;20\nb;x';3\nb;y;\n", encoding="cp1252")
    for table in (columns, tmp_path / "t.csv"):
        assert read_counts(table, "ab", table_id="id", cases="n", filter="\"kön\" IN ('x''')").cases.tolist() == [1, 3]
        with pytest.raises(InputError, match="Without QGIS"):
            read_counts(table, "ab", table_id="id", cases="n", filter='length("id") > 1')


@pytest.mark.parametrize(("form", "tests"), [("RO 25 {:05}", 2), ("45{:03}", 2), ("K{}", 8)])
def test_a_case_is_known_in_other_forms_and_with_a_panel_of_tests(form, tests):
    rows = [(form.format(at), name, day) for at, (_, name, day) in enumerate(incidents()) for _ in range(tests)]
    with pytest.raises(InputError, match="CASE_ID = tunnus"):
        count(as_text("tunnus,id,d", rows), IDS, "", date="d")


@pytest.mark.parametrize("codes", [1, 6])
@pytest.mark.parametrize("years", [[2024], [2023, *[2024] * 8, 2025]])
def test_postcodes_name_no_case_where_the_dates_tell_little(codes, years):
    rng = np.random.default_rng(2)
    rows = [(name, rng.choice(years), f"7{name[1:]:0>2}0{rng.integers(codes)}") for _, name, _ in incidents()]
    assert count(as_text("id,v,posti", rows[: 66 * codes]), IDS, "")[0].cases.sum() == 66 * codes


def test_a_case_keeps_its_dated_row_and_one_in_two_regions_is_named():
    text = "c,id,d\n7,a,\n7,a,2025-01-08\n8,b,2025-01-06\n8,c,2025-01-07\n9,c,2025-01-09\n"
    table, monitor = count(text, cases="", case_id="c", date="d")
    assert (table.cases.tolist(), [each.kind for each in monitor.warnings]) == ([1, 1, 1], ["case_moved"])


@pytest.mark.parametrize("later", [{("r3", WEEKS[4])}, {(name, week) for name in IDS[::2] for week in WEEKS}])
def test_a_report_on_another_day_of_the_week_makes_nothing_missing(later):
    rows = [(name, week + timedelta((name, week) in later), n) for name, week, n in SERIES]
    table = count(as_text("id,d,n", rows), IDS, date="d", period=Period.WEEK, end=str(WEEKS[-1] + timedelta(6)))[0]
    assert (table.periods, len(table.missing.region)) == (12, 0)


def test_periods_after_the_last_row_and_words_for_no_data_are_missing():
    text = as_text("id,d,n", [(*SERIES[0][:2], "No data"), *SERIES[1:]])
    table = count(text, IDS, date="d", end=str(WEEKS[-1] + timedelta(13)))[0]
    assert table.missing.by_period(13).tolist() == [1, *[0] * 11, 36]


def test_a_date_that_lacks_one_of_its_rows_is_named():
    other = np.random.default_rng(6).poisson(3, len(SERIES))
    rows = [(*row, "F") for row in SERIES] + [(*row[:2], n, "M") for row, n in zip(SERIES, other)]
    for kept, warned in ((rows, []), (rows[:-2], ["short_dates"])):
        assert [each.kind for each in count(as_text("id,d,n,s", kept), IDS, date="d")[1].warnings] == warned


@pytest.mark.parametrize(
    ("title", "labels", "days"),
    [
        (
            "vuosi,nelj",
            [f"{year},{part}" for year in (2022, 2023) for part in range(1, 5)],
            ("2022-01-01", "2023-12-31"),
        ),
        (
            "vuosi,nelj",
            [f"{year},K{part}" for year in (2022, 2023) for part in range(1, 5)],
            ("2022-01-01", "2023-12-31"),
        ),
        ("vuosi,puoli", ["2022,1", "2022,2", "2023,1", "2023,2"], ("2022-01-01", "2023-12-31")),
        ("year,quarter", ["2023,1", "2023,2", "2023,3"], ("2023-01-01", "2023-09-30")),
        ("year,month,day", [f"2023,3,{day}" for day in range(1, 21)], ("2023-03-01", "2023-03-20")),
        ("vuosi,kk,pv", [f"2023,3,{day}" for day in range(1, 32)], ("2023-03-01", "2023-03-31")),
        ("year,dow,month,day", [f"2023,{day % 7 + 1},5,{day}" for day in range(1, 32)], ("2023-05-01", "2023-05-31")),
        (
            "year,month,vk",
            [f"2023,{(week * 7 - 5) // 31 + 1},{week}" for week in range(1, 31)],
            ("2023-01-02", "2023-07-30"),
        ),
        ("aika", ["2023 Week 40", "2023U41", '"Semana 42, 2023"'], ("2023-10-02", "2023-10-22")),
    ],
)
def test_the_parts_of_a_year_are_not_mistaken_for_each_other(title, labels, days):
    assert weeks_of(labels, title)[0] == days


@pytest.mark.parametrize("weeks", [1, 12])
def test_the_cases_tell_whether_equal_expected_cases_add_up(weeks):
    rows = [(name, week, n, weeks * COUNTS[IDS.index(name)].mean()) for name, week, n in SERIES[1:]]
    assert count(as_text("id,d,n,e", rows), IDS, expected="e")[0].expected[1:] == pytest.approx(COUNTS[1:].sum(axis=1))


@pytest.mark.parametrize("dated", ["", "d"])
def test_expected_cases_that_lack_the_rows_with_no_case_are_refused_once(dated):
    rows = [(name, week, n, 5 + at / 100) for at, (name, week, n) in enumerate(SERIES) if n > 3 or n == 1]
    assert follow(as_text("id,d,n,e", rows), IDS, expected="e", date=dated)[1].asked == ["population_lacking"]


@pytest.mark.parametrize(
    "extra", [["Lähde: THL"], ["", *(f"Kunta {chr(65 + at % 26)}" for at in range(36))], ["väki", *people(1, 36) * 9]]
)
def test_a_column_for_each_region_may_have_rows_that_hold_no_cases(extra):
    text = as_text(",".join(["d", *IDS]), [extra, *((week, *column) for week, column in zip(WEEKS, COUNTS.T))])
    assert follow(text, IDS, "", key="")[0].cases.tolist() == COUNTS.sum(axis=1).tolist()
    with pytest.raises(InputError, match="POPULATION_ID"):
        count(text, IDS, "", "p", key="", population_table={"id": IDS, "p": people(1, 36)})


def test_a_note_is_no_second_year_and_a_blank_row_no_note():
    text = as_text("id,vuosi,vk,n", [*(("a", 2023, week, 1) for week in range(1, 5) for _ in range(5)), ["Lähde"]])
    with pytest.raises(InputError, match="weeks or months"):
        count(text, "a", date="vk", add_up="repeat")
    columns = {"d": [*WEEKS[:2], None], **{name: [1, 2, None] for name in "abc"}}
    assert read_counts(columns, "abc", date="d").cases.tolist() == [3, 3, 3]
