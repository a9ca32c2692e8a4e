from collections import Counter
from datetime import date, timedelta

import numpy as np
import pytest
import shapely
from tables import as_text, count

from zonescan.core import DatedCases, InputError, Monitor, dated_area
from zonescan.core.options import Period
from zonescan.core.tables import CaseTable

pytestmark = pytest.mark.quick

FIRST, DAYS, IDS = date(2021, 1, 4), 364, list("abcdef")


def day(number):
    return str(FIRST + timedelta(int(number)))


def simulated(size=6000, seed=0, late=lambda onset, delay: onset + delay):
    """Each case's region, onset and report, including those that are reported after the last day."""
    random = np.random.default_rng(seed)
    onset = random.integers(DAYS, size=size)
    return random.integers(6, size=size), onset, late(onset, random.geometric(1 / 6, size) - 1)


def listed(cases, today=DAYS - 1):
    return [(IDS[region], day(onset), day(report)) for region, onset, report in zip(*cases) if report <= today]


def read(rows, header="id,d,r", **options):
    options = {"cases": "n" if ",n" in header else "", "date": "d", "reported": "r", "period": Period.WEEK, **options}
    return count(as_text(header, rows), IDS, watching=True, **options)


def kinds(findings):
    return [each.kind for each in findings]


def test_against_a_plain_chain_ladder():
    region, onset, report = simulated(900)
    short = (onset >= DAYS - 140) & (report - onset < 10)
    rows = listed((region[short], onset[short], report[short]))
    pairs = [[(date.fromisoformat(each) - FIRST).days // 7 for each in row[1:]] for row in rows]
    shares = [1.0]
    for delay in range(5, 0, -1):
        old = [told - fell for fell, told in pairs if fell + delay <= 51]
        shares.append(shares[-1] * sum(each < delay for each in old) / sum(each <= delay for each in old))
    assert read(rows, end=day(DAYS - 1))[0].reported[-6:] == pytest.approx(shares)


@pytest.mark.parametrize("period", [Period.DAY, Period.WEEK, Period.MONTH])
def test_a_known_delay(period):
    table, monitor = read(listed(simulated(40_000)), period=period)
    truth = 1 - (5 / 6) ** np.arange(DAYS, 0, -1)
    edges = table.calendar.edges - FIRST.toordinal()
    assert table.reported == pytest.approx([truth[a:b].mean() for a, b in zip(edges, edges[1:])], abs=0.04)
    assert table.reported[0] == 1 and edges[-1] == DAYS
    assert "within 3 days" in " ".join(monitor.notes)
    assert not set(kinds(monitor.warnings)) - {"short_last_period"}
    assert CaseTable.of_plain(table.plain()).reported.tolist() == table.reported.tolist()


@pytest.mark.parametrize("period", [Period.DAY, Period.WEEK])
def test_reports_that_come_once_a_week_are_all_in_on_that_day(period):
    table, _ = read(listed(simulated(late=lambda onset, delay: onset // 7 * 7 + 6)), period=period)
    assert (table.reported == 1).all()


def test_days_that_nobody_can_have_reported_are_no_silence():
    table, monitor = read(listed(simulated(40_000, late=lambda onset, delay: onset + delay + 4)), period=Period.DAY)
    assert table.reported[-4:].tolist() == [0.05] * 4
    assert not monitor.warnings and not len(table.missing.region)


def test_the_end_gives_what_was_known_on_that_day():
    cases = simulated()
    then, now = read(listed(cases, 300))[0], read(listed(cases), end=day(300))[0]
    assert then.plain() == now.plain()


def test_days_that_are_left_out_still_bring_reports():
    table, _ = read(listed(simulated(20_000)), delay=3)
    assert table.reported[-1] == pytest.approx(1 - np.mean((5 / 6) ** np.arange(4, 11)), abs=0.03)


@pytest.mark.parametrize("step", [1, 7])
def test_counts_by_onset_and_report_are_no_revisions(step):
    region, onset, report = cases = simulated(30_000)
    known = report < DAYS
    rows = listed((region[known], onset[known] // step * step, report[known] // step * step))
    table, monitor = read([(*key, n, 1000) for key, n in Counter(rows).items()], "id,d,r,n,p", population="p")
    plain = read(listed(cases))[0]
    assert table.cases.tolist() == plain.cases.tolist() and (table.population == 1000).all()
    assert table.calendar.edges.tolist() == plain.calendar.edges.tolist()
    assert table.reported == pytest.approx(plain.reported, abs=0.02) and not monitor.warnings


def test_months():
    rows = [
        (name, f"{2019 + at // 12}-{at % 12 + 1:02}", f"{2019 + (at + late) // 12}-{(at + late) % 12 + 1:02}", n)
        for name in IDS
        for at in range(27)
        for late, n in enumerate((5, 3, 2))
        if at + late < 27
    ]
    assert read(rows, "id,d,r,n", period=None)[0].reported[-4:] == pytest.approx([1, 1, 0.8, 0.5])


def test_a_case_with_several_rows_has_its_first_report():
    rows = [(*row, f"c{at}") for at, row in enumerate(listed(simulated()))]
    again = [(region, onset, day(DAYS - 1), case) for region, onset, _, case in rows[::2]]
    table = read(again + rows, "id,d,r,c", case_id="c")[0]
    assert table.cases.sum() == len(rows) and table.reported == pytest.approx(read(rows, "id,d,r,c")[0].reported)


def test_arrays_agree_with_a_table():
    region, onset, report = cases = simulated()
    dated = DatedCases(region, np.datetime64(FIRST) + onset, reported=list(map(day, report)))
    squares, monitor = [shapely.box(x, 0, x + 1, 1) for x in range(6)], Monitor()
    history, table = dated_area(squares, dated, end=day(300), monitor=monitor).history, read(listed(cases, 300))[0]
    assert history.reported == pytest.approx(table.reported) and history.cells.value.sum() == table.cases.sum()
    assert not monitor.warnings
    dated_area(squares, dated._replace(reported=[None, *dated.reported[1:]]), end=day(DAYS - 1), monitor=monitor)
    assert kinds(monitor.warnings) == ["undated_reports"]
    assert dated_area(squares, dated._replace(reported=None)).history.reported is None


def test_a_few_bad_dates_are_named_and_counted():
    rows = [("a", day(50), day(40)), ("a", day(50), ""), ("b", day(60), "soon"), *listed(simulated())]
    table, monitor = read(rows)
    assert [(each.kind, each.facts["rows"][0]) for each in monitor.warnings] == [
        ("early_reports", "2"),
        ("undated_reports", "3"),
    ]
    assert table.cases.sum() == len(rows)


def test_too_few_cases():
    table, monitor = read(listed(simulated(25)))
    assert table.reported is None and "few_delays" in kinds(monitor.warnings)


@pytest.mark.parametrize(
    ("change", "options", "kind", "choice"),
    [
        (list, {"date": "r", "reported": "d"}, "reports_swapped", {"DATE": "d", "REPORTED": "r"}),
        (lambda rows: [(*row[:2], "") for row in rows], {}, "unread_reports", {"REPORTED": ""}),
        (lambda rows: [(*row[:2], "yes") for row in rows], {}, "unread_reports", {"REPORTED": ""}),
        (lambda rows: [*rows, ("a", day(9), "2031-01-20")], {}, "stray_dates", {"END": day(DAYS - 1)}),
        (list, {"reported": "d"}, "reports_need_onsets", {"REPORTED": ""}),
        (list, {"latest": "r"}, "reports_of_totals", {"REPORTED": ""}),
        (list, {"end": "2020-01-01"}, "none_reported", None),
    ],
)
def test_refusals(change, options, kind, choice):
    with pytest.raises(InputError) as raised:
        read(change(listed(simulated())), **options)
    finding = raised.value.finding
    assert (finding.kind, finding.choices[0][1] if finding.choices else None) == (kind, choice)


@pytest.mark.parametrize("period", [Period.DAY, Period.WEEK])
def test_a_fixed_delay_does_not_end_the_study_early(period):
    table, monitor = read(listed(simulated(40_000, late=lambda onset, delay: onset + 3)), period=period)
    assert not monitor.warnings and table.calendar.edges[-1] - FIRST.toordinal() == DAYS
    assert table.reported[-1] == pytest.approx(4 / 7 if period else 0.05, abs=0.02)


def test_an_end_long_after_the_rows_keeps_a_share_for_each_period():
    table, _ = read(listed(simulated(40_000)), end=day(DAYS + 90), zeros="missing")
    assert len(table.reported) == table.periods
