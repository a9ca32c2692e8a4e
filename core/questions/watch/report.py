"""What is starting, for a reader."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from ...baselines.base import Words
from ...reporting import palette, shading
from ...reporting.blocks import Block, Figure, Items, Medium, section
from ...reporting.headline import fullest
from ...reporting.privacy import clusters_seen_by, count
from ...reporting.sections import analysed, clusters, verdict
from ...reporting.sections.methods import methods
from ...reporting.sheets import Class, Shading, View
from ...reporting.titles import subject_of
from ...reporting.words import expected_text, grade_text, recurrence_text
from ...reporting.zone_sheets import Fields
from ...results import columns as c
from ...results.answer import Audience
from ...results.zones import Zone
from ...text import amount, tr
from ..when_and_where.report import TIMES, DatedReport
from ..when_and_where.words import as_of, timing_text
from .answer import Look, WatchAnswer
from .charts import replay_chart, spells_chart
from .scan import Watch
from .sheets import ALARM_FIELDS, COURSE_FIELDS
from .words import alarm_line, alarm_wordings, alarms_title, watch_afterword

_LOOKS = -20  # less a region's mark: values that no other class has


@section(Medium.PAGE | Medium.LOG)
def alarms(report: WatchReport) -> Iterator[Block]:
    yield Items(list(map(report.line, report.answer.shown)))


@section(Medium.PAGE | Medium.PANEL)
def history(report: WatchReport) -> Iterator[Block]:
    yield Figure("watch", partial(replay_chart, report.answer), tr("History"))
    if report.answer.watch.spells:
        yield Figure("spells", partial(spells_chart, report.answer), tr("Alarms by place"), is_list=True)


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
        least, own = audience.hide_below, answer.watch
        looks = [
            each if each.cases >= least else Look(each.row, count(each.cases, least), math.nan) for each in own.looks
        ]
        seen.watch = replace(own, rise=rise and [count(each, least) for each in rise], looks=looks)
        if seen.hides_points:  # a row is an address
            seen.watch = replace(seen.watch, rising=[], looks=[], settled=[], spells=[])
        for zone in (each for each in seen.clusters if each.is_hidden or min(each.when.timing.observed[-4:]) < least):
            zone.alarm = replace(zone.watched, doubling=None)
        return seen

    def subject(self) -> str:
        return subject_of(self.answer, "")

    def question(self) -> str:
        return tr("alarms as of {day}").format(day=as_of(self.answer))

    def run_name(self) -> str:
        return tr("Watch to {day}").format(day=as_of(self.answer))

    def outcome(self) -> str:
        own, title = self.answer.watch, alarms_title(self.answer)
        if self.answer.significant or not (own.rise or own.looks):
            return title
        return (
            tr("No alarm, but cases are up")
            if own.rise
            else tr("No alarm; {count} to look at").format(count=len(own.looks))
        )

    def headline(self) -> str:
        return fullest(self.answer, alarm_wordings(self.answer))

    def afterword(self) -> str:
        return watch_afterword(self.answer, self.headline())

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

    def later_fields(self) -> Fields:
        return {**super().later_fields(), **COURSE_FIELDS}

    def views(self, used: str = c.EXPECTED.name) -> list[View]:
        first, *others = super().views(used)
        marks = set(self.answer.values(c.LOOK)) if self.answer.has(c.LOOK) else set()
        if not marks & {1, 2} or not isinstance(style := first.style, Shading):
            return [first, *others]
        kinds = {1: (palette.SAND[4], tr("Worth a look")), 2: (palette.SAND[2], tr("Adds most to the map's rise"))}
        classes = [Class(_LOOKS - at, _LOOKS - at, *kinds[at]) for at in kinds if at in marks]
        value = f'if("{c.LOOK.name}" > 0, {_LOOKS} - "{c.LOOK.name}", {style.value})'
        classes = [*style.classes[:-1], *classes, *style.classes[-1:]]
        return [first._replace(style=style._replace(value=value, classes=classes)), *others]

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
        if self.answer.watch.looks or self.answer.watch.rising:
            return tr("No alarm"), tr("There is no alarm. The places in yellow are well above their usual.")
        return tr("No alarm"), tr("Nothing is coloured, because there is no alarm.")

    def shade_title(self) -> str:
        return tr("Alarms, by their risk")

    def support(self, gaps: bool) -> tuple[str, Shading]:
        kinds = shading.kinds_of(self.answer) or {(True, None)}
        return tr("Chance of being in an alarm"), shading.support(kinds, gaps, tr("Alarm"))
