"""What is starting, for a reader."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from ...baselines.base import Words
from ...reporting import shading
from ...reporting.blocks import Block, Figure, Items, Medium, section
from ...reporting.headline import fullest
from ...reporting.privacy import clusters_seen_by, count
from ...reporting.sections import analysed, clusters, verdict
from ...reporting.sections.methods import methods
from ...reporting.sheets import Shading
from ...reporting.titles import subject_of
from ...reporting.words import expected_text, grade_text, recurrence_text
from ...reporting.zone_sheets import Fields
from ...results.answer import Audience
from ...results.zones import Zone
from ...text import amount, tr
from ..when_and_where.report import TIMES, DatedReport
from ..when_and_where.words import as_of, timing_text
from .answer import WatchAnswer
from .charts import replay_chart
from .scan import Watch
from .sheets import ALARM_FIELDS
from .words import alarm_line, alarm_wordings, alarms_title, watch_afterword


@section(Medium.PAGE | Medium.LOG)
def alarms(report: WatchReport) -> Iterator[Block]:
    yield Items(list(map(report.line, report.answer.shown)))


@section(Medium.PAGE | Medium.PANEL)
def history(report: WatchReport) -> Iterator[Block]:
    yield Figure("watch", partial(replay_chart, report.answer), tr("History"))


@section(Medium.LAYOUT)
def printed_history(report: WatchReport) -> Iterator[Block]:
    yield Figure("watch", partial(replay_chart, report.answer), tr("When the watch would have rung"))


class WatchReport(DatedReport[WatchAnswer]):
    sections = (
        verdict.headline,
        alarms,
        verdict.afterword,
        verdict.scope,
        clusters.cluster_map,
        clusters.table,
        clusters.members,
        clusters.tests,
        *TIMES,
        history,
        printed_history,
        analysed.facts,
        verdict.caveats,
        methods,
        analysed.notes,
        analysed.settings,
    )
    brief = "rank short grade cases expected"

    @staticmethod
    def hide(answer: WatchAnswer, audience: Audience) -> WatchAnswer:
        seen, rise = clusters_seen_by(audience, answer), answer.watch.rise
        seen.watch = replace(answer.watch, rise=rise and [count(each, audience.hide_below) for each in rise])
        return seen

    def subject(self) -> str:
        return subject_of(self.answer, "")

    def question(self) -> str:
        return tr("alarms as of {day}").format(day=as_of(self.answer))

    def run_name(self) -> str:
        return tr("Watch to {day}").format(day=as_of(self.answer))

    def outcome(self) -> str:
        return alarms_title(self.answer)

    def headline(self) -> str:
        return fullest(self.answer, alarm_wordings(self.answer))

    def afterword(self) -> str:
        return watch_afterword(self.answer)

    def baseline(self) -> Words:
        return Watch.words()

    def timing(self, zone: Zone) -> str:
        return timing_text(self.answer, zone, may_last=False)

    def line(self, zone: Zone) -> str:
        return alarm_line(self.answer, zone)

    def series_titles(self, zone: Zone) -> tuple[str, str]:
        return grade_text(zone), tr("Usual")

    def grades_mean(self) -> str:
        return tr("An alarm is beyond a place's own usual level, the season, and the way that these data vary.")

    def excess_means(self) -> str:
        return ""

    def clusters_title(self) -> str:
        return tr("Alarms") if self.answer.shown else self.outcome()

    def table_titles(self) -> dict[str, str]:
        own = {"grade": tr("Status"), "expected": tr("Usual"), "recent": tr("Latest")}
        return {**super().table_titles(), **own, **dict.fromkeys(("p", "varied", "gumbel", "excess"), "")}

    def zone_fields(self) -> Fields:
        return {**super().zone_fields(), **ALARM_FIELDS}

    def share_of_cases(self) -> str:
        return tr("{percent}% of the usual cases")

    def grading_methods(self) -> list[str]:
        text = tr("The watch was set to ring falsely at most once in {time}.")
        return [text.format(time=recurrence_text(self.answer.method.recurrence))]

    def label(self, zone: Zone) -> list[str]:
        counts = tr("{cases} cases, {expected} usual").format(
            cases=amount(zone.cases), expected=expected_text(zone.expected)
        )
        has_counts = self.answer.is_significant(zone) and not zone.is_hidden
        return [f"{zone.rank}: {grade_text(zone).lower()}", *([counts] if has_counts else [])]

    def outline_title(self, zone: Zone) -> str:
        return tr("Alarm") if zone.watched.rings else tr("Alarm that has ended")

    def calm(self) -> tuple[str, str]:
        return tr("No alarm"), tr("Nothing is coloured, because there is no alarm.")

    def shade_title(self) -> str:
        return tr("Alarms, by their risk")

    def support(self, gaps: bool) -> tuple[str, Shading]:
        kinds = shading.kinds_of(self.answer) or {(True, None)}
        return tr("Chance of being in an alarm"), shading.support(kinds, gaps, tr("Alarm"))
