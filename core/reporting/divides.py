"""Broad clusters, and the places within large ones, in words."""

from __future__ import annotations

from collections.abc import Iterator

from ..options import LEADING, Grade
from ..results.clusters import ScanAnswer, by_grade
from ..results.columns import EXPECTED, RATIO
from ..results.zones import Zone
from ..text import listing, number, tr
from .words import bare_risk, place, short_place, some_of

_NAMED = 4  # places within one cluster


def divides_of(answer: ScanAnswer) -> list[Zone]:
    return by_grade([zone for zone in answer.clusters if zone.is_divide])


def _other_side(answer: ScanAnswer, zone: Zone) -> list[int]:
    """Its rows, those that differ most from the cluster first."""
    inside, side = set(zone.rows), 1 if zone.high else -1
    pairs = enumerate(zip(answer.values(EXPECTED), answer.values(RATIO)))
    lean = {row: side * mean * ((ratio or 0) - 1) for row, (mean, ratio) in pairs if mean is not None}
    return sorted(lean.keys() - inside, key=lean.__getitem__)


def divide_text(answer: ScanAnswer, zone: Zone, most: int = LEADING) -> str:
    """It names the side with fewer regions, by at most so many of them."""
    others, risk = answer.area.regions - zone.regions, bare_risk(zone)
    if others >= zone.regions:
        sides = tr("rates are higher in {place}") if zone.high else tr("rates are lower in {place}")
        where, figure = place(answer, zone, most), tr("at {risk} times the rest")
    else:
        sides = tr("rates are lower in {place}") if zone.high else tr("rates are higher in {place}")
        where = some_of(answer, _other_side(answer, zone)[:most], others)
        figure = tr("and the other {count} have {risk} times their rate")
    parts = [sides.format(place=where), *([figure.format(risk=risk, count=number(zone.regions))] if risk else [])]
    is_clear = zone.grade == Grade.STANDS_OUT
    text = tr("A divide: {sides}.") if is_clear else tr("A divide, within the usual differences: {sides}.")
    return text.format(sides=", ".join(parts))


def _inner(answer: ScanAnswer, zone: Zone) -> list[Zone]:
    return by_grade([each for each in answer.inner if each.within == zone.rank])


def within_wordings(answer: ScanAnswer, zone: Zone) -> Iterator[str]:
    """For a headline, fullest first: the leading place within a divide."""
    for first in _inner(answer, zone)[:1]:
        texts = tr("Lowered even among those: {place}."), tr("Raised even among those: {place}.")
        text = texts[zone.high] if first.grade == Grade.RAISED else tr("Standing out among those: {place}.")
        for where in (place(answer, first, 2), short_place(answer, first, 40)) if bare_risk(zone) else ():
            yield text.format(place=where)


def within_text(answer: ScanAnswer, zone: Zone) -> str:
    """Every place within a cluster; of a divide, also that there is none."""
    places = [
        tr("{place} (number {rank})").format(place=place(answer, each, 1), rank=each.rank)
        for each in _inner(answer, zone)
    ]
    if places:
        texts = tr("Low even for cluster {rank}: {places}."), tr("High even for cluster {rank}: {places}.")
        return texts[zone.high].format(rank=zone.rank, places=listing(places, _NAMED))
    if zone.is_divide and zone.is_searched:
        texts = (
            tr("No place is clearly low even for the low side."),
            tr("No place is clearly high even for the high side."),
        )
        return texts[zone.high]
    return ""
