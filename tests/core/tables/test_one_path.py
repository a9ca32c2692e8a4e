"""What must not matter to a table's reading: its dates, its titles, and how it was saved."""

from datetime import date, timedelta

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st
from tables import as_text, count, people

from zonescan.core import InputError

IDS = [f"r{number}" for number in range(30)]


def faulty(fault, seed):
    """(the rows as id, g, n, p; each region's true cases)."""
    rng, size = np.random.default_rng(seed), people(seed)
    halves = rng.poisson(size[:, None] * 1e-3, (30, 2)).tolist()
    kinds = {
        "none": lambda a, b, p: [("aa", a, p // 2), ("bb", b, p // 3)],
        "twice": lambda a, b, p: [("aa", a + b, p), ("bb", a + b, p)],
        "twice, by codes": lambda a, b, p: [(1, a + b, p), (2, a + b, p)],
        "total": lambda a, b, p: [("aa", a, p // 2), ("bb", b, p // 2), ("cc", a + b, p)],
        "rough total": lambda a, b, p: [("aa", a, p // 2), ("bb", b, p // 2), ("cc", a + b + (p % 7 == 0), p)],
        "rate": lambda a, b, p: [("aa", a + b, p), ("bb", round(1e5 * (a + b) / p, 1), p)],
        "ranges": lambda a, b, p: [("0-64", a, p // 2), ("65+", b, p // 3), ("80+", b // 3, p // 9)],
        "running": lambda a, b, p: [(at, (a + b) * at // 6, p) for at in range(1, 7)],
        "pasted": lambda a, b, p: [("aa", a + b, p)] * 2,
        "swapped": lambda a, b, p: [("aa", p, a + b + 1)],
        "unknown": lambda a, b, p: [("aa", a if p % 9 else "n/a", p // 2), ("bb", b, p // 3)],
        "sentinel": lambda a, b, p: [("aa", a + b if p > size.min() else 999_999, p)],
        "a rate for cases": lambda a, b, p: [("aa", 300 + a % 7, p)],
    }
    rows = [
        (name, *row) for name, pair, p in zip(IDS, halves, size.astype(int).tolist()) for row in kinds[fault](*pair, p)
    ]
    return rows, np.sum(halves, axis=1).tolist()


OVERLAPS = ["twice", "twice, by codes", "total", "rough total", "rate", "ranges", "running", "pasted"]
FAULTS = ["none", *OVERLAPS, "swapped", "unknown", "sentinel", "a rate for cases"]
SEEDS = st.integers(0, 10**6)


def outcome(text, **options):
    try:
        table, monitor = count(text, IDS, **options)
    except InputError as error:
        return error.finding.kind, error.finding.facts, error.finding.choices
    totals = [
        None if each is None else np.nan_to_num(each, nan=-1).round(6).tolist()
        for each in (table.cases, table.population, table.expected)
    ]
    return totals, [(each.kind, each.facts) for each in monitor.warnings + monitor.notes]


@settings(max_examples=150)
@given(
    st.sampled_from(FAULTS),
    SEEDS,
    st.sampled_from([{}, {"population": "p"}, {"population": "p", "strata": "g"}, {"expected": "p"}]),
)
def test_one_day_on_every_row_changes_no_total_and_no_finding(fault, seed, options):
    text = as_text("id,g,n,p,d", [(*row, "2024-05-06") for row in faulty(fault, seed)[0]])
    assert outcome(text, date="d", **options) == outcome(text, **options)


TITLES = [
    "Data source",
    "Data type",
    "date",
    "week",
    "Year",
    "period",
    "age",
    "Sex",
    "Faixa",
    "Series",
    "Measure",
    "id 2",
    "population",
    "note",
]


@settings(max_examples=300)
@given(st.sampled_from(OVERLAPS), SEEDS, st.sampled_from(TITLES), st.booleans(), st.booleans())
def test_no_title_turns_a_refusal_into_a_wrong_number(fault, seed, title, numbered, has_people):
    """The title goes to the column in doubt, or to one that only numbers the rows."""
    rows, truth = faulty(fault, seed)
    rows, options = [(*row, at + 1) for at, row in enumerate(rows)], {"population": "p"} if has_people else {}
    results = [
        outcome(as_text(header, rows), **options)[0]
        for header in ("id,g,n,p,x", f"id,g,n,p,{title}" if numbered else f"id,{title},n,p,x")
    ]
    is_sound = [isinstance(each, str) or each[0] == truth for each in results]
    assert is_sound[1] or not is_sound[0]


NAMES = [
    f"{first}{last}"
    for first in ("São ", "Bad ", "L'", "Öst", "Nova ")
    for last in ("Alto", "Brück", "Caçu", "Dal", "Évry", "Foss")
]
WEEKS = [date(2024, 1, 1) + timedelta(7 * week) for week in range(10)]
DATES = [
    str,
    "{:%d/%m/%Y}".format,
    "{:%m/%d/%y}".format,
    "{:%d %b %Y}".format,
    "{:%Y%m%d}".format,
    "{:%Y-%m-%d} 00:00:00".format,
    "{:%G-W%V}".format,
    lambda day: str((day - date(1899, 12, 30)).days),
]
NUMBERS = [str, "{:.1f}".format, lambda n: f"{n:.2f}".replace(".", ","), "{:.3E}".format, " {} ".format]
REMARKS = [
    "",
    "by fax",
    "Total",
    "all",
    "see 1-5",
    "under 3",
    "2024-01-05",
    "12",
    'a "b", c; d',
    "two\nlines",
    "=1+1",
    "n/a",
    "Bavaria",
    "week",
    "id",
]


@settings(max_examples=150)
@given(
    SEEDS,
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
    st.sampled_from(",;\t|"),
    st.sampled_from([str, str.upper, str.lower, " {} ".format]),
    st.sampled_from(DATES),
    st.sampled_from(NUMBERS),
    st.sampled_from(REMARKS),
    st.dictionaries(st.integers(0, 299), st.sampled_from(REMARKS), max_size=40),
    st.booleans(),
)
def test_a_dated_table_by_name_is_read_alike_however_it_is_typed(
    seed, encoding, separator, case, day, number, usual, odd, sparse
):
    counts = np.random.default_rng(seed).poisson(people(seed)[:, None] * 4e-4, (30, 10))
    counts[0], counts[:, 0] = 1204, counts[:, 0] + 1
    cells = [(name, week, int(counts[row, at])) for row, name in enumerate(NAMES) for at, week in enumerate(WEEKS)]
    cells = [cell for cell in cells if cell[2] or not sparse]
    rows = [["id", "week", "n", "x"]] + [
        [case(name), day(week), number(n), odd.get(at, usual)] for at, (name, week, n) in enumerate(cells)
    ]
    text = "".join(separator.join('"' + cell.replace('"', '""') + '"' for cell in row) + "\r\n" for row in rows)
    plain, typed = (count(each, NAMES, date="week")[0] for each in (as_text("id,week,n", cells), text.encode(encoding)))
    assert typed.plain() == plain.plain()
