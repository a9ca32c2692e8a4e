"""Tables whose numbers, dates or letters are not what they seem."""

from datetime import date, timedelta

import honest
import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st
from tables import as_text, count, follow, people

from zonescan.core import InputError, Monitor, area_of, read_counts, study_area
from zonescan.core.tables import CaseTable
from zonescan.core.tables.cells.date_column import read_dates

pytestmark = pytest.mark.quick

IDS = [f"r{at}" for at in range(30)]
PEOPLE = people(1)
CASES = np.random.default_rng(1).poisson(PEOPLE / 200)


@pytest.mark.parametrize("kind", honest.INPUTS)
def test_honest_inputs_pass(kind):
    assert sum(honest.alarms(kind, 100).values()) <= 1


@settings(deadline=None)
@given(st.dates(date(2019, 5, 1), date(2024, 12, 31)))
def test_other_programs_and_languages_dates(day):
    y, m, d = day.year, day.month, day.day
    forms = [f"{day:%d%b%Y}:00:00:00", f"{day:%d%b%y}:13:05", f"{day:%d-%b-%y} 12.00.00.000 AM", f"{y}. {m}. {d}."]
    forms += [f"{y}年{m}月{d}日{end}" for end in ("", "(日)", " 10時30分", " 星期二", " 0:00")]
    forms += [
        f"{y}년 {m}월 {d}일",
        f"令和{y - 2018}年{m}月{d}日",
        f"R{y - 2018}.{m}.{d}",
        f"民國{y - 1911}年{m}月{d}日",
    ]
    for text in forms:
        assert read_dates("date", [text.upper()]) == [(day.toordinal(),) * 2], text


@pytest.mark.parametrize(
    ("text", "same"),
    [("２０２５年３月", "2025-03"), ("令和元年", "2019"), ("2024年第2四半期", "2024Q2"), ("2024년 9주차", "2024w9")],
)
def test_eastern_periods(text, same):
    assert read_dates("date", [text]) == read_dates("date", [same]) != [None]


def spoilt(start, length, mean, low, high, shuffled=False):
    rng = np.random.default_rng(3)
    days = [start + timedelta(int(at)) for at in np.repeat(np.arange(length), rng.poisson(mean, length))]
    days = list(rng.permutation(days)) if shuffled else days
    texts = [high(day) if day.day > 12 else low(day.replace(month=day.day, day=day.month)) for day in days]
    return [as_text("id,date", [("a", each) for each in own]) for own in (texts, days)]


def dmy(day):
    return f"{day:%d/%m/%Y}"


def mdy(day):
    return f"{day.month}/{day.day}/{day:%y}"


@pytest.mark.parametrize(
    ("length", "mean", "low", "high", "shuffled"),
    [
        (365, 3, str, dmy, True),
        (365, 3, lambda day: (day - date(1899, 12, 30)).days, mdy, True),
        (365, 3, dmy, dmy, False),
        (31, 5, dmy, dmy, True),
        (150, 0.3, mdy, mdy, True),
        (500, 10, str, str, True),
    ],
)
def test_dates_that_a_spreadsheet_turned_are_turned_back(length, mean, low, high, shuffled):
    texts = spoilt(date(2023, 1, 1), length, mean, low, high, shuffled)
    (table, monitor), (right, _) = (follow(text, cases="", date="date", period=0) for text in texts)
    assert all(map(np.array_equal, table.counts, right.counts))
    assert monitor.asked == (["dates_turned"] if low is high else [])
    kept, _ = count(texts[0], cases="", date="date", period=0, turned=False)
    assert not all(map(np.array_equal, kept.counts, right.counts))


@pytest.mark.parametrize(
    "titles",
    [
        ["Jan", "Fev", "Mar", "Abr", "Mai", "Jun", "Jul", "Ago", "Set", "Out", "Nov", "Dez"],
        *([form.format(at) for at in range(1, 13)] for form in ("{}", "M{:02}", "{}月", "Week {}")),
        ["Q1", "Q2", "Q3", "Q4"],
    ],
)
def test_columns_of_periods_beside_a_year(titles):
    counts = np.random.default_rng(1).poisson(20, (2, 3, len(titles)))
    rows = [(2022 + year, "abc"[at], *own, sum(own)) for year in (0, 1) for at, own in enumerate(counts[year])]
    table, _ = count(as_text(",".join(["Jahr", "id", *titles, "Total"]), rows), cases="", date="*")
    series = table.counts.by_period(table.periods)
    assert series[series > 0].tolist() == counts.sum(axis=1).ravel().tolist()


@pytest.mark.parametrize(
    ("titles", "words"), [("Nov,Dec,Jan,Feb", "New Year"), ("Jan,Feb,Mxr,Apr", "Mxr"), ("Jxn,Feb,Mar,Apr", "Jxn")]
)
def test_doubtful_month_columns_are_refused(titles, words):
    with pytest.raises(InputError, match=words):
        count(f"year,id,{titles}\n2022,a,1,5,2,9\n2022,b,4,3,7,2\n", cases="", date="*")


@pytest.mark.parametrize(
    ("page", "names"),
    [
        ("cp1250", ["Łódź", "Plzeň", "Győr"]),
        ("iso8859-2", ["Śląsk", "Žilina", "Łódź"]),
        ("cp1251", ["Тверь", "Омск", "Київ"]),
        ("cp1254", ["Muğla", "Şile", "Iğdır"]),
        ("cp932", ["東京都", "大阪府", "北海道"]),
        ("cp850", ["São João", "Maceió", "Belém"]),
        ("cp1252", ["São João", "Maceió", "Belém"]),
    ],
)
def test_the_names_tell_the_code_page(page, names):
    assert count(as_text("id,n", zip(names, (4, 9, 2))).encode(page), names)[0].cases.tolist() == [4, 9, 2]


def numbers(cases="n", population="pop", above="", own=CASES, theirs=PEOPLE, **options):
    text = above + as_text(f"id,{cases},{population}", zip(IDS, own, theirs))
    return follow(text, IDS, cases, population, **options)


@pytest.mark.parametrize(
    ("title", "above", "size"),
    [
        *((title, "", 1000) for title in ("pop_thousands", "Pop ('000)", "Einwohner in 1.000", "人口(千人)")),
        ("Población (miles)", "", 1000),
        ("popMillions", "", 10**6),
        ("pop", "Population in thousands\n", 1000),
        *((title, "", 1) for title in ("pop2000", "pop_2000", "Population of Milan", "Mean population")),
        ("pop", "Deaths per 100000 population\n", 1),
    ],
)
def test_a_population_in_multiples(title, above, size):
    assert numbers(population=title, above=above, theirs=PEOPLE / size, decimal=1)[0].population == pytest.approx(
        PEOPLE
    )


@pytest.mark.parametrize(
    ("title", "above", "years", "digits"),
    [
        ("Média anual 2019-21", "", 3, 2),
        ("Jahresdurchschnitt", "Fälle 2016 bis 2019\n", 4, 2),
        ("n", "Average annual deaths over 5 years\n", 5, 0),
        ("n", "", 5, 1),
        ("n", "", 3, 2),
        ("Otitis media", "Cases 2018-2022\n", 1, 0),
    ],
)
def test_an_average_becomes_a_count(title, above, years, digits):
    table, monitor = numbers(title, above=above, own=(CASES / years).round(digits))
    assert table.cases == pytest.approx(CASES, abs=0 if digits else years / 2)
    assert monitor.asked == ["average"] * (years > 1)


def test_a_unit_under_the_header_is_asked_about():
    with pytest.raises(InputError, match="POPULATION_UNIT = 2"):
        count("id,n,pop\n,number,thousands\na,3,12\nb,5,31\n", population="pop")


def test_a_density_is_known_by_its_title_or_by_the_cases():
    areas = np.random.default_rng(2).lognormal(3, 1, 30)
    for title, size in (("pop", 1), ("hab/km²", 1), ("per sq mi", 2.589988)):
        table, monitor = numbers(population=title, theirs=PEOPLE / areas * size, areas=areas)
        assert (table.population, monitor.asked) == (pytest.approx(PEOPLE), ["density"])
    boxes = shapely.box(np.arange(30), 0, np.arange(30) + 1, areas)
    with pytest.raises(InputError, match="density"):
        area_of(boxes, numbers(theirs=PEOPLE / areas)[0])
    assert honest.said(lambda monitor: study_area(boxes, CASES, PEOPLE / areas, monitor=monitor)) == {"density"}


@pytest.mark.parametrize("dated", [True, False])
@pytest.mark.parametrize("title", ["published", "tanggal", "status", ""])
@pytest.mark.parametrize("share", [0.1, 1])
def test_a_revised_row_replaces_the_earlier(title, dated, share):
    if not title and share == 1:
        return
    rng, first, rows, right = np.random.default_rng(1), date(2024, 1, 1), [], np.zeros(30)
    for week in range(12):
        for at, name in enumerate(IDS):
            day, cases = first + timedelta(7 * week), rng.poisson(20 + at)
            for version in range(1 + (rng.random() < share)):
                cases += version * rng.integers(-1, 3)
                stamp = ("provisional", "final")[version] if title == "status" else day + timedelta(9 + 14 * version)
                rows.append((name, day, cases, stamp if title else ""))
            right[at] += cases
    table, monitor = follow(as_text(f"id,date,n,{title or 'note'}", rows), IDS, date="date" * dated)
    assert (table.cases.tolist(), monitor.asked) == (right.tolist(), ["revisions"])


@pytest.mark.parametrize("mask", [20, 300])
def test_an_incidents_rows_masked_apart_count_once(mask):
    rng = np.random.default_rng(1)
    case = np.repeat(np.arange(600), rng.integers(1, 4, 600))
    xy = rng.random((600, 2))[case] * 8000 + rng.uniform(-mask, mask, (len(case), 2))
    days = (np.datetime64("2024-01-01") + rng.integers(90, size=600))[case].astype(str)
    table = {"row": range(len(case)), "date": days, "zaak": [f"Z-{each}" for each in case]}
    options = {"table_id": "row", "date": "date", "centres": xy, "monitor": (monitor := Monitor())}
    with pytest.raises(InputError, match="CASE_ID = zaak"):
        read_counts(table, range(len(case)), **options)
    assert read_counts(table, range(len(case)), case_id="zaak", **options).cases.sum() == 600
    assert "case_moved" not in {each.kind for each in monitor.warnings}


def test_a_density_that_was_overruled_is_not_warned_of():
    areas = np.random.default_rng(2).lognormal(3, 1, 30)
    boxes = shapely.box(np.arange(30), 0, np.arange(30) + 1, areas)
    table = CaseTable.of_plain(numbers(theirs=PEOPLE / areas, areas=areas, population_unit=0)[0].plain())
    assert not honest.said(lambda monitor: area_of(boxes, table, monitor=monitor))
    assert not honest.said(lambda monitor: study_area(boxes, CASES, PEOPLE / areas, monitor=monitor, is_of_people=True))
