"""A scan's clusters: their map, their figures, their members and their tests."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...text import tr
from ..blocks import Block, Heading, Map, Medium, Paragraph, Table, section
from ..scan_report import ScanReport
from ..shading import kinds_of
from ..tables import ClusterTable, zone_table
from ..words import cluster_notes, describe, found_by, grade_text, members_text

_TESTS = "rank regions p varied llr recurrence regularity attainment gumbel scan"


@section(Medium.PAGE | Medium.LAYOUT)
def cluster_map(report: ScanReport[Any]) -> Iterator[Block]:
    caption = tr("{name}, under the numbered outlines of the clusters.")
    name = tr("Where most cases lie") if report.answer.hides_points else report.views()[0].name
    yield Map(caption.format(name=name) if kinds_of(report.answer) else report.calm()[1])


@section(Medium.READERS)
def table(report: ScanReport[Any]) -> Iterator[Block]:
    zones = report.answer.shown
    if report.answer.significant or any(zone.status for zone in zones):
        yield Heading(report.clusters_title())
        yield ClusterTable(report, report.how_to_read())
    elif zones:
        yield Heading(tr("The most likely zone, which is not significant"))
        yield ClusterTable(report, tr("The table has the most likely zone, which is not significant."))


@section(Medium.LOG)
def lines(report: ScanReport[Any]) -> Iterator[Block]:
    answer = report.answer
    for zone in [*answer.significant, *answer.inner]:
        line = tr("Cluster {rank}, {side}: {zone}.").format(
            rank=zone.rank, side=grade_text(zone).lower(), zone=describe(answer, zone)
        )
        scan = f" {tr('Found by')}: {found_by(answer, zone)}." if answer.parts[1:] else ""
        yield Paragraph(line + scan)


@section(Medium.APPENDIX)
def members(report: ScanReport[Any]) -> Iterator[Block]:
    answer = report.answer
    if answer.shown and not answer.hides_points:
        rows = [
            [str(each.rank), members_text(answer, each, 500), cluster_notes(answer, each, 500)] for each in answer.shown
        ]
        yield Heading(tr("Members"))
        yield Table(["#", tr("Members"), tr("Notes")], rows, "words")


@section(Medium.APPENDIX)
def tests(report: ScanReport[Any]) -> Iterator[Block]:
    yield Heading(tr("Tests"))
    if zones := report.answer.shown:
        yield zone_table(report, zones, _TESTS)
        yield Paragraph(tr("LLR is the log likelihood ratio."))
