"""The figures of clusters, as a table of texts."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ..results.clusters import by_grade
from ..results.zones import Zone
from ..text import amount, number, probability, tr
from .blocks import Table
from .headline import named_zones
from .outlines import line_colour
from .scan_report import ScanReport
from .words import (
    cluster_notes,
    dates_text,
    excess_text,
    expected_text,
    found_by,
    grade_text,
    likely_text,
    place,
    rate_text,
    recurrence_text,
    risk_text,
    short_place,
    side_text,
    units_title,
)

MAIN = "rank place grade dates cases expected recent excess risk rates"  # the columns that a reader needs

# After the first four columns, as there is room.
_BESIDE_MAP = "cases expected excess risk", "cases excess risk", "excess risk", "excess bare", "bare"


def _risk(zone: Zone, is_bare: bool = False) -> str:
    """That of a place within a cluster would otherwise read as lower than the cluster's own."""
    text = risk_text(zone).partition(" (")[0] if is_bare else risk_text(zone)
    if zone.within is None or zone.is_hidden:
        return text
    return tr("{risk} × rest of {rank}").format(risk=text, rank=zone.within)


def zone_table(report: ScanReport[Any], zones: list[Zone], only: str = "", letters: int = 40) -> Table:
    """`only` has the keys of the columns that are wanted, where they apply; by default, all.

    A "short" place has a name of at most so many `letters`. A column with no title here is one question's own.
    """
    answer, has_grades = report.answer, all(zone.grade is not None for zone in zones)
    is_plain = not answer.inference.resamples or not has_grades
    has_rates = any(zone.rates for zone in zones) and not answer.has_addresses

    def rate(zone: Zone, side: int) -> str:
        return rate_text(zone.rates[side]) if zone.rates else "–"

    columns: list[tuple[str, object, str, Callable[[Zone], str]]] = [
        ("rank", True, "#", lambda zone: str(zone.rank)),
        ("place", zones is not answer.front, tr("Place"), lambda zone: place(answer, zone, 2)),
        ("short", only, tr("Place"), lambda zone: short_place(answer, zone, letters)),
        ("grade", has_grades, tr("Grade"), grade_text),
        ("grade", not has_grades, tr("Rate"), side_text),
        ("dates", True, "", lambda zone: dates_text(zone, True)),
        ("regions", True, units_title(answer), lambda zone: number(zone.regions)),
        ("cases", True, tr("Cases"), lambda zone: amount(zone.cases)),
        ("expected", True, tr("Expected"), lambda zone: expected_text(zone.expected)),
        ("recent", True, "", lambda zone: amount(zone.watched.recent)),
        ("excess", True, tr("Excess"), excess_text),
        ("risk", True, tr("Plain risk") if is_plain else tr("Risk (95% interval)"), _risk),
        ("bare", only, tr("Plain risk") if is_plain else tr("Risk"), lambda zone: _risk(zone, True)),
        ("rates", has_rates, tr("Per 100,000"), lambda zone: rate(zone, 0)),
        ("rates", has_rates, tr("Elsewhere"), lambda zone: rate(zone, 1)),
        ("p", True, "p", lambda zone: probability(zone.p_value)),
        ("varied", has_grades, tr("p with variation"), lambda zone: probability(zone.p_varied)),
        ("llr", True, "LLR", lambda zone: number(zone.llr, 2)),
        (
            "recurrence",
            True,
            "",
            lambda zone: recurrence_text(zone.when.recurrence, zone.when.start),
        ),
        (
            "regularity",
            any(zone.regularity is not None for zone in zones),
            tr("Regularity"),
            lambda zone: number(zone.regularity, 3),
        ),
        ("attainment", answer.front is not None, tr("Attainment p"), lambda zone: probability(zone.p_attain)),
        ("gumbel", True, tr("Gumbel p"), lambda zone: probability(zone.p_gumbel)),
        ("scan", len(answer.parts) > 1, tr("Found by"), lambda zone: found_by(answer, zone)),
        (
            "likely",
            any(likely_text(answer, zone, 1) for zone in zones),
            tr("Likely regions"),
            lambda zone: likely_text(answer, zone, 5) or tr("All"),
        ),
    ]
    own = report.table_titles()
    wanted = (each for each in columns if each[1] and (not only or each[0] in only.split()))
    kept = [(title, cell) for key, _, usual, cell in wanted if (title := own.get(key, usual))]
    return Table([title for title, _ in kept], [[cell(zone) for _, cell in kept] for zone in zones])


class ClusterTable(Table):
    """A report's main table."""

    def __init__(self, report: ScanReport[Any], note: str) -> None:
        self.report, self.zones = report, report.answer.shown
        main = zone_table(report, self.zones, MAIN)
        super().__init__(main.header, main.rows, note=note)

    def brief(self) -> Table:
        return zone_table(self.report, self.zones, self.report.brief, 16)

    def full(self) -> Table:
        return zone_table(self.report, self.zones)

    def forms(self, most: int | None = None) -> list[Table]:
        if most is None:
            return [self, zone_table(self.report, self.zones, MAIN.replace("place", "short"))]
        return [
            zone_table(self.report, self._foremost(most), f"rank short grade dates {columns}", letters)
            for columns in _BESIDE_MAP
            for letters in (40, 24, *([18, 12] if columns == _BESIDE_MAP[-1] else []))
        ]

    def _foremost(self, most: int) -> list[Zone]:
        """Those that the headline names, the largest on the map, and then the first."""
        ordered, largest = by_grade(self.zones), sorted(self.zones, key=lambda zone: -zone.regions)[: min(2, most // 3)]
        chosen = list(dict.fromkeys([*named_zones(self.report.answer), *largest, *ordered]))[:most]
        return [zone for zone in ordered if zone in chosen]

    def colour(self, row: int) -> str:
        zone = self.zones[row]
        return line_colour(self.report.answer, zone)

    def details(self, row: int) -> list[str]:
        answer, zone = self.report.answer, self.zones[row]
        notes = cluster_notes(answer, zone, 8) if answer.significant or zone.status else ""
        words = [tr("Cluster {rank}. {notes}").format(rank=zone.rank, notes=notes)] if notes else []
        text = tr("Cluster {rank} was found by: {scan}.")
        scans = [text.format(rank=zone.rank, scan=found_by(answer, zone))] if answer.parts[1:] else []
        return [*words, self.note, *scans]

    def outline(self, row: int) -> int:
        return self.report.answer.zones.index(self.zones[row])
