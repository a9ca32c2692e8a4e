"""The words and the map that every scan's report has. A question changes those that are not true of it."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import replace
from typing import ClassVar

from ..options import Direction
from ..results import columns as c
from ..results.answer import Audience
from ..results.zones import Zone
from ..settings.scanning import DIRECTION, LARGEST, MODEL
from ..settings.setting import Setting
from ..text import amount, tr
from . import shading
from .headline import extremes_wordings, outcome
from .outlines import outlines_of
from .privacy import S, clusters_seen_by
from .report import Report
from .sheets import Outlines, Shading, Shapes, Sheet, View
from .unreported import with_gaps
from .words import bare_risk, grade_text, grade_title, p_text, place, risk_text
from .zone_sheets import COUNTS, LATER, PARENT, Fields, judged_fields, zone_values

_PLACE = c.Column("place", str, "Place")
_ALIKE = 0.02  # two ratios that differ by less need no word


class ScanReport(Report[S]):
    columns: ClassVar[Sequence[c.Column]] = c.OF_SCANS
    brief: ClassVar[str] = "rank short grade risk"  # the columns of the panel's table

    @staticmethod
    def hide(answer: S, audience: Audience) -> S:
        return clusters_seen_by(audience, answer)

    def outcome(self) -> str:
        return outcome(self.answer)

    def afterword(self) -> str:
        return " ".join(filter(None, [*self.remarks(), self._variation()]))

    def remarks(self) -> list[str]:
        rows = [row for zone in self.answer.significant for row in zone.rows] if self.answer.may_overlap else []
        extremes, headline = list(extremes_wordings(self.answer)), self.headline()
        return [
            *([] if any(each in headline for each in extremes) else extremes[:1]),
            *([tr("Some clusters overlap, and may be the same one.")] if len(set(rows)) < len(rows) else []),
        ]

    def _variation(self) -> str:
        if self.answer.inference.variation:
            return tr("This allows for extra variation between regions.")
        if self.answer.significant and not self.answer.is_graded:
            return tr("An earlier release made this result. Run the scan again to see which clusters stand out.")
        return ""

    def how_to_read(self) -> str:
        """To stand once beside the grades and risks."""
        plain = tr("The plain risk overstates a cluster, which is picked for being extreme.")
        if not self.answer.is_graded:
            return plain
        risks = self.risks_mean() if self.answer.inference.resamples else plain
        return " ".join(filter(None, [self.grades_mean(), risks, self.excess_means(), *self._beside_the_risks()]))

    def excess_means(self) -> str:
        return tr("The excess is the cases, as counted, beyond those that the rate elsewhere would give.")

    def _beside_the_risks(self) -> list[str]:
        """Why figures that stand side by side may seem not to agree."""
        zones, notes = self.answer.shown, []
        pairs = [(zone.rates, zone.shown_risk, zone.rel_risk) for zone in zones if zone.rates and zone.rates[1]]
        if any(plain and abs(own[0] / own[1] / plain - 1) > _ALIKE for own, _, plain in pairs):
            notes.append(
                tr("Rates per 100,000 are as observed, with no adjustment; risks are against the expected cases.")
            )
        if any(risk and plain and abs(plain / risk - 1) > _ALIKE for _, risk, plain in pairs):
            notes.append(tr("Being corrected, a risk is nearer 1 than the plain rates suggest."))
        if any(zone.is_divide for zone in zones):
            notes.append(tr("A divide parts the map into two large sides, and is no single place."))
        if self.answer.inner:
            notes.append(tr("A place within a cluster is measured against the rest of that cluster."))
        if any(zone.is_slight for zone in zones):
            notes.append(tr("One that is too slight has cases within three standard errors of those expected."))
        return notes

    def grades_mean(self) -> str:
        return tr(
            "Raised means more cases than chance can explain. A cluster that stands out is also beyond the way in "
            "which these data ordinarily vary."
        )

    def risks_mean(self) -> str:
        return tr("A risk of 2 means twice the rate elsewhere. Risks are corrected for the search.")

    def risk_axis(self) -> str:
        return tr("Times the rate elsewhere")

    def clusters_title(self) -> str:
        return tr("Clusters") if self.answer.significant else self.outcome()

    def table_titles(self) -> dict[str, str]:
        """Of the table's columns, by their keys: others than the usual, or nothing for one that does not apply."""
        return {}

    def limit_text(self, percent: float) -> str:
        """A limit on a cluster's size, as a share of what it was measured by."""
        return self.share_of().format(percent=amount(percent))

    def share_of(self) -> str:
        return (
            tr("{percent}% of the expected cases")
            if self.answer.area.by_expected
            else tr("{percent}% of the population")
        )

    def setting_title(self, setting: Setting) -> str:
        if setting.name == LARGEST.name:  # which is not always of a population
            return tr("Largest cluster, {share}").format(share=self.share_of().format(percent=""))
        return setting.title()

    def sought(self) -> str:
        scan = self.answer.method
        search = tr("{rates}, in up to {limit}. {scan}; {model} model.").format(
            rates=DIRECTION.titles()[scan.direction],
            limit=self.limit_text(scan.max_percent),
            scan=scan.title(),
            model=MODEL.titles()[scan.model],
        )
        return " ".join([search, *self.floors()])

    def floors(self) -> list[str]:
        """A sentence for each floor that was raised."""
        own, direction = self.answer.inference, self.answer.method.direction
        high = [
            (own.min_cases, 2, tr("A high cluster needed at least {value} cases.")),
            (own.min_risk, 1, tr("A high cluster needed a plain risk of at least {value}.")),
        ]
        low = [
            (own.min_low_cases, 0, tr("A low cluster needed at least {value} cases.")),
            (own.max_risk, 1, tr("A low cluster needed a plain risk of at most {value}.")),
        ]
        floors = high * (direction != Direction.LOW) + low * (direction != Direction.HIGH)
        return [text.format(value=amount(value)) for value, usual, text in floors if value != usual]

    def search_methods(self) -> list[str]:
        """For the methods paragraph: sentences on what else was searched,"""
        return []

    def design_methods(self) -> list[str]:
        """on the limits,"""
        return self.floors()

    @abstractmethod
    def grading_methods(self) -> list[str]:
        """on the grades,"""

    def overlap_method(self) -> str:
        """and on the secondary clusters."""
        return tr("Secondary clusters do not overlap stronger ones.")

    def label(self, zone: Zone) -> list[str]:
        """An outline's lines on the map."""
        if not self.answer.is_significant(zone):
            return [tr("Not significant"), p_text(zone.p_value)]
        risk = tr("plain risk {risk}") if zone.risk is None else tr("risk {risk}")
        risk = risk if zone.within is None else tr("{risk} times the rest of {rank}")
        figures = [risk.format(risk=bare_risk(zone) or risk_text(zone), rank=zone.within)]
        figures = [] if zone.is_hidden or zone.is_divide else figures
        return [f"{zone.rank}: {grade_text(zone).lower()}", *figures]

    def outline_title(self, zone: Zone) -> str:
        if not self.answer.is_significant(zone):
            return tr("The most likely zone, which is not significant")
        if zone.within is not None:
            return tr("{grade}, even within its cluster").format(grade=grade_title(zone.high, zone.grade or 0))
        if zone.grade is not None:
            return grade_text(replace(zone, broad=zone.is_divide))
        return tr("Cluster of high rates") if zone.high else tr("Cluster of low rates")

    def outlines(self, numbered: bool = False, filled: bool = False, inner: bool | None = False) -> Outlines:
        every, count = (
            outlines_of(self.answer, self.label, self.outline_title, numbered, filled),
            len(self.answer.clusters),
        )
        return every._replace(outlines=[each for each in every.outlines if inner in (None, each.rank > count)])

    def calm(self) -> tuple[str, str]:
        """Where nothing is significant: the legend's one class, and the map's caption."""
        if self.answer.significant:
            return tr("In no graded cluster"), tr("Nothing is coloured, because no cluster is clear enough to grade.")
        return tr("In no significant cluster"), tr("Nothing is coloured, because no cluster is significant.")

    def support(self, gaps: bool) -> tuple[str, Shading]:
        kinds = shading.kinds_of(self.answer) or {(True, None)}
        return tr("Chance of being in a cluster"), shading.support(
            kinds, gaps, has_slight=any(zone.is_slight for zone in self.answer.clusters)
        )

    def shade_title(self) -> str:
        return tr("Clusters, by their risk")

    def own_views(self, gaps: bool) -> list[View]:
        """Those that take the place of the risks, as the map that shows."""
        return []

    def views(self, used: str = c.EXPECTED.name) -> list[View]:
        """The one that shows lies under the others, so that one tick brings any of those to the front."""
        answer, views = self.answer, []
        found, gaps = [zone for zone in answer.significant if not zone.is_slight], None in answer.values(c.EXPECTED)
        if not found:  # any other map would only colour in noise
            views.append(View(tr("Regions"), shading.no_cluster(gaps, self.calm()[0], used)))
        views += self.own_views(gaps)
        if found and answer.has(c.SHADE):
            style = shading.risks(answer.zones, self.outline_title, gaps)
            views.append(View(self.shade_title(), style, role="risk"))
        if found and answer.has(c.SUPPORT):
            views.append(View(*self.support(gaps), role="support"))
        elif found:
            style = shading.membership([zone.high for zone in found], gaps, used)
            views.append(View(tr("Cluster membership"), style, role="membership"))
        if answer.has(c.INTENSITY):
            views.append(View(tr("Outer bounds (intensity)"), shading.intensity(), role="intensity"))
        style = shading.ratio(None in answer.values(c.RATIO))
        views.append(View(tr("Observed / expected (untested)"), style, role="ratio"))
        return [
            with_gaps(views[0], answer)._replace(order=3, role="regions"),
            *(each._replace(order=2, visible=False) for each in views[1:]),
        ]

    def zone_fields(self) -> Fields:
        return {**COUNTS, **judged_fields(self.answer)}

    def later_fields(self) -> Fields:
        return LATER

    def shared_sheets(self) -> list[Sheet]:
        answer = self.answer
        every = {**self.zone_fields(), **self.later_fields(), **(PARENT if answer.inner else {})}
        fields = {column: value for column, value in every.items() if not column.is_telling}
        columns = zone_values({**fields, _PLACE: lambda zone: place(answer, zone)}, answer.shown)
        view = View(self.clusters_title(), self.outlines(True, answer.hides_points, None), 7, False, "areas")
        rows = list(map(answer.zones.index, answer.shown))
        return [Sheet(Shapes.CLUSTERS, columns, [view], rows), *super().shared_sheets()]
