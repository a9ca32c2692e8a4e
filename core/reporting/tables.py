"""The figures of clusters, as a table of texts."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from ..text import amount, number, probability, tr
from .record import Record, Zone
from .summary import (
    dates_text,
    expected_text,
    grade_text,
    likely_text,
    part_title,
    place,
    rate_text,
    recurrence_text,
    risk_text,
    short_place,
    side_text,
    units_title,
)

MAIN = "rank place grade dates cases expected recent risk rates"  # the columns that a reader needs


class Table(NamedTuple):
    header: list[str]
    rows: list[list[str]]


def zone_table(record: Record, zones: list[Zone], only: str = "", letters: int = 40) -> Table:
    """`only` has the keys of the columns that are wanted, where they apply; by default, all.

    A "short" place has a name of at most so many `letters`.
    """
    is_dated, has_grades = "time" in record, all(zone["grade"] is not None for zone in zones)
    short_title = tr("Place + others") if record["names"] else tr("Place")
    is_watch = "watch" in record
    is_plain = not record["settings"]["resamples"] or not has_grades
    has_rates = any(zone["rates"] for zone in zones) and "addresses" not in record

    def rate(zone: Zone, side: int) -> str:
        return rate_text(zone["rates"][side]) if zone["rates"] else "–"

    columns: list[tuple[str, object, str, Callable[[Zone], str]]] = [
        ("rank", True, "#", lambda zone: str(zone["rank"])),
        ("place", zones is not record["front"], tr("Place"), lambda zone: place(record, zone, 2)),
        ("short", only, short_title, lambda zone: short_place(record, zone, letters)),
        ("grade", has_grades, tr("Status") if is_watch else tr("Grade"), grade_text),
        ("grade", not has_grades, tr("Rate"), side_text),
        ("dates", is_dated, tr("When"), lambda zone: dates_text(zone, True)),
        ("regions", True, units_title(record), lambda zone: number(zone["regions"])),
        ("cases", True, tr("Cases"), lambda zone: amount(zone["cases"])),
        ("expected", True, tr("Usual") if is_watch else tr("Expected"), lambda zone: expected_text(zone["expected"])),
        ("recent", is_watch, tr("Latest"), lambda zone: "–" if zone["recent"] is None else amount(zone["recent"])),
        ("risk", True, tr("Plain risk") if is_plain else tr("Risk (95% interval)"), risk_text),
        ("rates", has_rates, tr("Per 100,000"), lambda zone: rate(zone, 0)),
        ("rates", has_rates, tr("Elsewhere"), lambda zone: rate(zone, 1)),
        ("p", not is_watch, "p", lambda zone: probability(zone["p_value"])),
        ("varied", has_grades and not is_watch, tr("p with variation"), lambda zone: probability(zone["p_varied"])),
        ("llr", True, "LLR", lambda zone: number(zone["llr"], 2)),
        (
            "recurrence",
            record["settings"].get("prospective"),
            tr("Recurrence"),
            lambda zone: recurrence_text(zone["recurrence"], zone["start"]),
        ),
        (
            "regularity",
            any(zone["regularity"] is not None for zone in zones),
            tr("Regularity"),
            lambda zone: number(zone["regularity"], 3),
        ),
        ("attainment", record["front"] is not None, tr("Attainment p"), lambda zone: probability(zone["p_attain"])),
        ("gumbel", not is_watch, tr("Gumbel p"), lambda zone: probability(zone["p_gumbel"])),
        ("scan", len(record["parts"]) > 1, tr("Found by"), lambda zone: part_title(record["parts"][zone["part"]])),
        (
            "likely",
            any(likely_text(record, zone, 1) for zone in zones),
            tr("Likely regions"),
            lambda zone: likely_text(record, zone, 5) or tr("All"),
        ),
    ]
    kept = [(title, cell) for key, applies, title, cell in columns if applies and (not only or key in only.split())]
    return Table([title for title, _ in kept], [[cell(zone) for _, cell in kept] for zone in zones])
