"""What a space-time report says of time, against plain arithmetic on its input."""

import re

import numpy as np
import processing
import pytest
from layers import CELLS, PLUS, grid
from tables import as_text

from zonescan.core.questions import report_of
from zonescan.core.questions.when_and_where.charts import time_chart
from zonescan.core.questions.when_and_where.words import study_text, timing_text
from zonescan.core.records.record import read_answer
from zonescan.core.reporting.blocks import Medium
from zonescan.core.results.answer import Audience

INSIDE = np.isin(CELLS, list(PLUS))


def scan(folder, dates, levels, high, growth=0.3, title="population", size=20_000, **settings):
    """The cross grows, and is high at the date numbered `high`. Gives the report, the outputs and the (T, M) input."""
    steps = np.arange(len(dates))[:, None]
    people = np.round((size + size / 50 * np.arange(25)) * (1 + growth * INSIDE * steps))
    cases = np.round(people * np.array(levels)[:, None] / 1e5 * np.where(INSIDE & (steps == high), 3, 1))
    others = people / 1000 if title == "expected" else people
    rows = [(cell, day, *each) for day, *own in zip(dates, cases, others) for cell, *each in zip(CELLS, *own)]
    (folder / "rows.csv").write_text(as_text(f"cell,when,n,{title}", rows))
    values = {"INPUT": grid(), "ID_FIELD": "id", "TABLE": str(folder / "rows.csv"), "TABLE_ID": "cell", "DATE": "when"}
    values |= {"CASES": "n", title.upper(): title, "REPLICATIONS": 99, "RESAMPLES": 0, "SHAPE": 2, "ADD_UP": "when"}
    values |= {"RESULT": str(folder / "r.json"), "REPORT": str(folder / "r.html"), "PERIODS": "memory:"}
    made = processing.run("zonescan:spacetime", {**values, "CLUSTERS": "memory:", **settings})
    return report_of(read_answer(made["RESULT"]), Audience(5)), made, cases, people


def under_headline(report):
    return list(report.blocks(Medium.PAGE))[1].text


def page(folder):
    return re.sub(r"<style.*?</style>|<[^>]*>", " ", (folder / "r.html").read_text(), flags=re.S)


@pytest.mark.parametrize("growth", [0.3, 0.03])
@pytest.mark.parametrize(
    ("dates", "names", "days"),
    [
        ([1968, 1978, 1988], "1968, 1978, 1988", "1978-01-01 1978-12-31"),
        ([1968, 1975, 1988], "1968, 1975, 1988", "1975-01-01 1975-12-31"),
        (["1968-07-01", "1978-07-01", "1988-07-01"], "1968, 1978, 1988", "1978-01-01 1978-12-31"),
        (["2001-03", "2002-03", "2003-03"], "March 2001, March 2002, March 2003", "2002-03-01 2002-03-31"),
        (["2001-03", "2001-10", "2003-02"], "March 2001, October 2001, February 2003", "2001-10-01 2001-10-31"),
        (["2021-03-04", "2021-05-17", "2021-09-29"], "4 March 2021, 17 May 2021, 29 September 2021", "2021-05-17 " * 2),
    ],
)
def test_samples_speak_for_themselves(tmp_path, dates, names, days, growth):
    report, made, cases, people = scan(tmp_path, dates, [100, 150, 200], 1, growth)
    answer, (first, middle, last) = report.answer, names.split(", ")
    zone = answer.clusters[0]
    assert f"{first}, {middle} and {last}:" in report.title()
    assert [zone.when.start, zone.when.end] == days.split()
    assert re.match(f"Of the dates observed, it likely shows most [io]n {middle}", timing_text(answer, zone))
    assert zone.rates == pytest.approx(
        [1e5 * cases[1, at].sum() / people[1, at].sum() for at in (INSIDE, ~INSIDE)], 1e-3
    )
    before, after = 1e5 * cases.sum(axis=1)[::2] / people.sum(axis=1)[::2]
    rise = f"The whole map's rate rose: {before:.0f} per 100,000 people in {first}, and {after:.0f} in {last}."
    assert under_headline(report).startswith(rise)
    assert len(time_chart(answer, zone, "", "").x.ticks) == 3
    for name in ("CLUSTERS", "PERIODS"):
        feature = next(made[name].getFeatures())
        assert [feature[each].toString("yyyy-MM-dd") for each in ("start", "end")] == days.split()
    assert not re.search("1977|1987|to 1997|×", page(tmp_path))


def test_an_end_in_a_sampled_year_keeps_that_year(tmp_path):
    report, _, cases, _ = scan(tmp_path, [1958, 1968, 1978, 1988], [100] * 4, 1, END="1978")
    assert "1958, 1968 and 1978:" in report.title()
    assert report.answer.area.cases == cases[:3].sum()


def test_rates_are_of_the_clusters_own_month_and_a_level_map_has_no_change(tmp_path):
    report, _, cases, people = scan(tmp_path, [f"2021-{at:02}" for at in range(1, 7)], [100] * 6, 1, 0.2, MAX_PERIODS=1)
    zone = report.answer.clusters[0]
    assert zone.rates[0] == pytest.approx(1e5 * cases[1, INSIDE].sum() / people[1, INSIDE].sum())
    assert timing_text(report.answer, zone).startswith("It likely took place in February 2021.")
    assert "over February 2021 in all" in page(tmp_path)
    assert "whole map's rate" not in under_headline(scan(tmp_path, range(2001, 2007), [100] * 6, 2)[0])


def test_seasons_are_no_change_and_quarters_are_plain_words(tmp_path):
    quarters = [f"Q{part} {year}" for year in (2019, 2020) for part in range(1, 5)]
    report = scan(tmp_path, quarters, [50, 100, 200, 400] * 2, -1)[0]
    assert report.answer.time.change is None
    assert study_text(report.answer).startswith("2019 to 2020, in periods of 3 months.")


def test_expected_cases_are_never_called_the_population(tmp_path):
    report = scan(tmp_path, range(2001, 2005), [200, 170, 140, 100], 1, title="expected")[0]
    assert under_headline(report).startswith(
        "The whole map's rate fell: 2.00 times the expected cases in 2001, and 1.00"
    )
    assert not re.search("(?i)(?<!in place of )the population|person-days", page(tmp_path))


def test_a_change_from_a_small_count_has_no_figures(tmp_path):
    rows = [(cell, year, n) for cell in CELLS for year, n in ((2001, int(cell in CELLS[:3])), (2002, 2), (2003, 4))]
    (tmp_path / "few.csv").write_text(as_text("cell,when,n", rows))
    settings = {"TABLE": str(tmp_path / "few.csv"), "POPULATION": None}
    report = scan(tmp_path, [2001], [1], 0, **settings)[0]
    assert under_headline(report).startswith("The whole map was clearly higher in 2003 than in 2001.")
    assert np.isnan(report.answer.time.change.first.cases)
