"""Where rates are high, for a reader."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from ...options import Direction
from ...reporting import shading
from ...reporting.blocks import Block, Figure, Heading, Medium, section
from ...reporting.divides import divide_text, divides_of, within_text
from ...reporting.headline import fullest, nothing_found, wordings
from ...reporting.scan_report import ScanReport
from ...reporting.sections import analysed, clusters, figures, verdict
from ...reporting.sections.methods import methods
from ...reporting.sheets import View
from ...reporting.tables import zone_table
from ...results import columns as c
from ...scans.graph import GraphScan
from ...text import amount, percentage, tr
from .answer import WhereAnswer
from .charts import front_chart, sizes_chart


@section(Medium.APPENDIX | Medium.PANEL)
def own_figures(report: WhereReport) -> Iterator[Block]:
    answer = report.answer
    if answer.front is not None and isinstance(answer.method, GraphScan):
        yield Figure("front", partial(front_chart, answer, answer.method.measure()), tr("Pareto front"))
    if answer.sizes:
        yield Figure("sizes", partial(sizes_chart, answer.sizes), tr("Sizes"))


@section(Medium.APPENDIX)
def front(report: WhereReport) -> Iterator[Block]:
    if report.answer.front:
        yield Heading(tr("Zones of the Pareto front"))
        yield zone_table(report, report.answer.front)


class WhereReport(ScanReport[WhereAnswer]):
    sections = (
        verdict.headline,
        verdict.afterword,
        verdict.scope,
        clusters.cluster_map,
        clusters.table,
        clusters.lines,
        clusters.members,
        clusters.tests,
        own_figures,
        figures.risks,
        figures.random_maps,
        figures.outer_bounds,
        figures.printed,
        front,
        analysed.facts,
        verdict.caveats,
        methods,
        analysed.notes,
        analysed.settings,
    )

    def question(self) -> str:
        texts = tr("where rates are high"), tr("where rates are low"), tr("where rates are unusual")
        return texts[self.answer.method.direction]

    def headline(self) -> str:
        if not self.answer.significant:
            return fullest(self.answer, [nothing_found(self.answer)])
        one, many = tr("One area stands out: {zone}."), tr("{count} areas stand out. The largest: {zone}.")
        return fullest(self.answer, wordings(self.answer, one, many))

    def remarks(self) -> list[str]:
        answer, headline = self.answer, self.headline()
        divides = [zone for zone in divides_of(answer)[:1] if tr("A divide") not in headline]
        own = [
            *(divide_text(answer, zone) for zone in divides),
            *(within_text(answer, each) for each in answer.clusters),
        ]
        if answer.sizes and answer.significant:
            text = tr("Of the size limits tried, {limit} sets the clusters apart best.")
            own.append(text.format(limit=self.limit_text(answer.sizes.best)))
        return [*own, *super().remarks()]

    def design_methods(self) -> list[str]:
        if not (sizes := self.answer.sizes):
            return self.floors()
        text = tr(
            "Limits of {limits}% were tried, each against the replications of the largest. We report the clusters of "
            "{best}%, the smallest with the largest Gini index (Han et al. 2016). A region's reliability is the share "
            "of the limits at which it was in a significant cluster (Chen et al. 2008)."
        )
        return [*self.floors(), text.format(limits="; ".join(map(amount, sizes.percents)), best=amount(sizes.best))]

    def grading_methods(self) -> list[str]:
        answer = self.answer
        estimate = answer.variation.estimate if answer.variation else 0.0
        if answer.inference.variation and not estimate:
            text = tr("No extra variation between regions could be measured, so the test was against chance alone.")
        elif answer.inference.variation:
            text = tr(
                "The test allowed for extra variation between regions, whose risks had an estimated standard "
                "deviation of {percent}%: each region was weighted by it, and each replication drew new risks."
            )
        elif not answer.is_graded:
            is_clear = answer.variation and answer.variation.clear
            return [tr("The counts showed extra variation, which the test did not allow for.")] if is_clear else []
        elif answer.variation:
            text = tr(
                "A significant cluster is called raised. It stands out if it stayed significant when the regions' "
                "risks were allowed to vary independently, with their estimated standard deviation of {percent}%."
            )
        else:
            text = tr("Individuals can show no extra variation, so each significant cluster stands out.")
        own = tr(
            "No cluster was graded whose cases lay within three standard errors of those expected, and none stands out "
            "whose cases did so once that variation was counted."
        )
        within = tr(
            "A cluster that came near the limit on size, or held most regions, is called a divide. Each cluster with "
            "a quarter of the map or more was scanned again as a map of its own, with the automatic scan."
        )
        is_searched = any(zone.is_searched or zone.is_divide for zone in answer.clusters)
        return [text.format(percent=percentage(estimate)), own, *([within] if is_searched else [])]

    def own_views(self, gaps: bool) -> list[View]:
        answer, kinds, views = self.answer, shading.kinds_of(self.answer), []
        if kinds and answer.has(c.RELIABILITY):
            style = shading.reliability(() if answer.method.direction == Direction.BOTH else kinds, gaps)
            views.append(View(tr("Reliability: in a cluster"), style, role="reliability"))
        if answer.front is not None:
            style = shading.pareto(kinds if len({zone.high for zone in answer.front}) == 1 else (), gaps)
            views.append(View(tr("Pareto frequency"), style, role="pareto"))
        return views
