"""When and where the cases were high, for a reader."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any, TypeVar

from ...baselines import dated_null
from ...baselines.base import Words
from ...options import Grade
from ...reporting.blocks import Block, Figure, Headline, Medium, Paragraph, section
from ...reporting.headline import FORMS, fullest, leading_zone, nothing_found, wordings
from ...reporting.scan_report import ScanReport
from ...reporting.sections import analysed, clusters, figures, verdict
from ...reporting.sections.methods import methods
from ...reporting.sources import strata_of
from ...reporting.titles import subject_of
from ...reporting.words import dates_text, describe, p_text, place
from ...reporting.zone_sheets import COUNTS, Fields, judged_fields
from ...results import columns as c
from ...results.answer import Audience
from ...results.clusters import by_grade
from ...results.zones import Zone
from ...settings.maps import CASES, EXPECTED, POPULATION
from ...text import amount, tr
from .answer import DatedAnswer
from .change_words import change_seen, change_text
from .charts import time_chart
from .sheets import END, RECURRENCE, START
from .words import as_of, chance_text, is_lasting, repeats_text, study_dates, study_text, timing_text

D = TypeVar("D", bound=DatedAnswer)

_FIRST_CHARTS, _MOST_CHARTS = 3, 50
_DATES: Fields = {
    START: lambda zone: zone.when.start,
    END: lambda zone: zone.when.end,
    RECURRENCE: lambda zone: zone.when.recurrence,
}


def _over_time(report: DatedReport[Any], some: slice) -> Iterator[Block]:
    answer = report.answer
    for zone in by_grade([zone for zone in answer.shown if not zone.is_hidden])[some]:
        yield report.figure(zone, lead=f"{zone.rank}. {place(answer, zone)}, {dates_text(zone)}. {report.timing(zone)}")


@section(Medium.PAGE)
def first_times(report: DatedReport[Any]) -> Iterator[Block]:
    return _over_time(report, slice(_FIRST_CHARTS))


@section(Medium.APPENDIX)
def other_times(report: DatedReport[Any]) -> Iterator[Block]:
    return _over_time(report, slice(_FIRST_CHARTS, _MOST_CHARTS))


@section(Medium.PANEL)
def each_time(report: DatedReport[Any]) -> Iterator[Block]:
    for row, zone in enumerate(report.answer.shown):
        yield report.figure(zone, title=tr("Over time"), lead=report.line(zone), row=row)


@section(Medium.LAYOUT)
def printed_time(report: DatedReport[Any]) -> Iterator[Block]:
    for zone in [zone for zone in by_grade(report.answer.significant) if not zone.is_hidden][:1]:
        if zone.grade != Grade.RAISED:
            yield report.figure(zone, title=tr("The cases of number {rank}, over time").format(rank=zone.rank))


@section(Medium.PAGE | Medium.LAYOUT | Medium.LOG)
def change(report: DatedReport[Any]) -> Iterator[Block]:
    if text := change_text(report.answer):
        yield Paragraph(text)


@section(Medium.PANEL)
def change_in_panel(report: DatedReport[Any]) -> Iterator[Block]:
    """The panel folds its paragraphs away."""
    if text := change_text(report.answer):
        yield Headline(text)


TIMES = first_times, other_times, each_time, printed_time


class DatedReport(ScanReport[D]):
    # As released, support comes before the bounds here.
    columns = sorted(c.OF_SCANS, key=lambda each: (each in (c.MISSING, c.SHADE, c.LOOK), each in c.BOUNDS))
    brief = "rank short grade dates"

    def baseline(self) -> Words:
        answer, null = self.answer, dated_null(self.answer.time.baseline)
        by_expected = answer.time.by_expected or EXPECTED.name in answer.origins
        return null.words_of_expected() if by_expected else null.words()

    def how_to_read(self) -> str:
        rates = tr("Both rates are for a cluster's own dates taken together, so a longer cluster adds up more cases.")
        has_rates = any(zone.rates for zone in self.answer.shown) and not self.answer.has_addresses
        return " ".join([super().how_to_read(), *([rates] if has_rates else [])])

    def timing(self, zone: Zone) -> str:
        return timing_text(self.answer, zone)

    def line(self, zone: Zone) -> str:
        """All that there is to say of a cluster."""
        return f"{zone.rank}: {describe(self.answer, zone)}. {self.timing(zone)}"

    def series_titles(self, zone: Zone) -> tuple[str, str]:
        """Of a cluster's own cases in its chart, and of those expected."""
        return tr("In the cluster") if self.answer.is_significant(zone) else tr("Not significant"), tr("Expected")

    def figure(self, zone: Zone, **words: Any) -> Figure:
        return Figure("time", partial(time_chart, self.answer, zone, *self.series_titles(zone)), **words)

    def table_titles(self) -> dict[str, str]:
        return {"dates": tr("When"), "recurrence": tr("Recurrence") if self.answer.method.prospective else ""}

    def zone_fields(self) -> Fields:
        return {**COUNTS, **_DATES, **judged_fields(self.answer)}

    def risks_mean(self) -> str:
        return tr("A risk of 2 means twice the expected rate. Risks are corrected for the search.")

    def excess_means(self) -> str:
        return tr("The excess is the cases, as counted, beyond those that the rest of the study would give.")

    def risk_axis(self) -> str:
        return tr("Times the rate expected")

    def share_of(self) -> str:
        if self.answer.time.sized_by_population:
            return tr("{percent}% of the population")
        return super().share_of() if self.answer.is_against_people else self.share_of_cases()

    def share_of_cases(self) -> str:
        return tr("{percent}% of the cases")

    def adjustment(self) -> str:
        strata = strata_of(self.answer, CASES)
        adjusted = tr("Adjusted for {strata}.").format(strata=", ".join(strata)) if strata else ""
        return " ".join(filter(None, [adjusted, self.baseline().scope, *self._weekdays()]))

    def _weekdays(self) -> list[str]:
        return [tr("Adjusted for the day of the week.")] if self.answer.time.weekdays else []

    def baseline_facts(self) -> list[list[str]]:
        answer = self.answer
        going = tr("Only clusters that are still going on.") if answer.method.prospective else ""
        kinds = [*(strata_of(answer, CASES) or ()), *([tr("The day of the week")] if answer.time.weekdays else [])]
        titles = {POPULATION.name: tr("Population"), EXPECTED.name: tr("Expected cases")}
        return [
            [tr("Dates"), f"{study_text(answer)} {going}".strip()],
            *([title, answer.origins[role].account] for role, title in titles.items() if role in answer.origins),
            [tr("Adjusted for"), " ".join([*([", ".join(kinds) + "."] if kinds else []), self.baseline().adjustment])],
        ]

    def floors(self) -> list[str]:
        least, text = self.answer.method.min_periods, tr("A cluster had to last at least {value} periods.")
        return [*super().floors(), *([text.format(value=amount(least))] if least != 1 else [])]

    def search_methods(self) -> list[str]:
        runs = (
            tr("Each zone was tried in runs of periods that reached the last (Kulldorff 2001).")
            if self.answer.method.prospective
            else tr("Each zone was tried in every run of periods.")
        )
        return [runs, f"{tr('Dates')}: {study_text(self.answer)}", self.baseline().method]

    def design_methods(self) -> list[str]:
        return [*self._weekdays(), *self.floors()]

    def overlap_method(self) -> str:
        if self.answer.method.prospective:
            return super().overlap_method()
        return tr("A secondary cluster may share regions with a stronger one, at times that do not touch.")


class WhenAndWhereReport(DatedReport[DatedAnswer]):
    sections = (
        verdict.headline,
        change,
        change_in_panel,
        verdict.afterword,
        verdict.scope,
        clusters.cluster_map,
        clusters.table,
        clusters.lines,
        clusters.members,
        clusters.tests,
        *TIMES,
        figures.risks,
        figures.random_maps,
        figures.outer_bounds,
        figures.printed,
        analysed.facts,
        verdict.caveats,
        methods,
        analysed.notes,
        analysed.settings,
    )

    @staticmethod
    def hide(answer: DatedAnswer, audience: Audience) -> DatedAnswer:
        seen = DatedReport.hide(answer, audience)
        seen.time = replace(answer.time, change=change_seen(answer, audience.hide_below))
        return seen

    def subject(self) -> str:
        return subject_of(self.answer, study_dates(self.answer.time))

    def question(self) -> str:
        texts = (
            tr("where and when cases were high"),
            tr("where and when cases were low"),
            tr("where and when cases were unusual"),
        )
        return texts[self.answer.method.direction]

    def headline(self) -> str:
        answer = self.answer
        if answer.significant:
            return fullest(answer, self._wordings())
        if not answer.method.prospective:
            return fullest(answer, [nothing_found(answer)])
        words = tr("No significant cluster is going on as of {day}.").format(day=as_of(answer))
        chance = tr("Chance can explain the latest counts ({p}).").format(p=p_text(answer.p_value))
        return fullest(answer, [f"{words} {chance}" if answer.clusters else words, words])

    def _wordings(self) -> Iterator[str]:
        answer = self.answer
        if (rest := answer.graded(Grade.RAISED)) and not answer.graded(Grade.STANDS_OUT):  # only standing out is news
            text = tr("Nothing stands out as of {day}.") if answer.method.prospective else tr("Nothing stands out.")
            text = text.format(day=as_of(answer))
            some = tr("{count} clusters are more than chance, but within the ordinary ups and downs of these counts.")
            one = tr("One cluster is more than chance, but within the ordinary ups and downs of these counts.")
            return iter([f"{text} {some.format(count=len(rest)) if rest[1:] else one}", text])
        one, many = tr("One cluster stands out: {zone}."), tr("{count} clusters stand out. The largest: {zone}.")
        if leading_zone(answer).broad:
            one = tr("One broad cluster stands out, over much of the map: {zone}.")
        when, forms = dates_text(leading_zone(answer)), FORMS
        if is_lasting(leading_zone(answer)):  # its place says more than the risk of its peak
            when = tr("throughout but most in {dates}").format(dates=when)
            forms = tuple(each for each in FORMS if each != (0, True))
        return wordings(answer, one, many, [when], forms)

    def remarks(self) -> list[str]:
        answer = self.answer
        repeats = repeats_text(answer) if answer.is_against_people and not answer.may_overlap else ""
        return [chance_text(answer), *super().remarks(), repeats]

    def grading_methods(self) -> list[str]:
        text = tr(
            "A significant cluster is called raised. It stands out if it stayed significant when scored as a "
            "negative binomial count, with the variance that the data showed outside the clusters that stand out."
        )
        return [text] if self.answer.is_graded else []
