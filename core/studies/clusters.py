"""A zone that a search chose, in the terms of the user's map."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..compute.arrays import Floats
from ..findings import Finding
from ..geography.area import StudyArea
from ..geography.graph import Pairs
from ..inference.judges import Chosen
from ..inference.outlines import cores_of
from ..monitor import Monitor
from ..options import LEADING, Direction, Model
from ..results.zones import Zone, excess_of
from ..zones.likelihood import law_of, relative_risk
from ..zones.search import Search

_HEAP = 3  # cases on one point
_PER = 100_000  # people


def zone_of(
    area: StudyArea, scanned: StudyArea, search: Search, chosen: Chosen, rank: int, links: Pairs | None = None
) -> Zone:
    """It has the real counts, but the scores of the `scanned` ones, which may be weighed. Cores need the `links`."""
    zone, regions, total = chosen.zone, np.sort(chosen.members), whole_of(area, chosen)
    counts, means = counts_of(area, chosen)
    excess = counts - means if zone.spans else scanned.cases - scanned.expected
    cases, expected, excess = float(counts[regions].sum()), float(means[regions].sum()), excess[regions]
    people = np.nan if area.population is None else float(area.population[regions].sum())
    high = bool(excess.sum() > 0)
    law = law_of(total, total, Model.POISSON, Direction.HIGH if high else Direction.LOW)
    cores = [] if links is None or high != (cases > expected) else cores_of(regions, counts, means, links, law)
    return Zone(
        rank=rank,
        regions=len(regions),
        cases=cases,
        expected=expected,
        population=people if np.isfinite(people) else None,
        rel_risk=relative_risk(cases, expected, total),
        llr=float(zone.llr[0]),
        regularity=None if np.isnan(zone.regularity[0]) else float(zone.regularity[0]),
        score=float(zone.score[0]),
        p_value=chosen.p_value,
        p_gumbel=chosen.p_gumbel,
        p_attain=chosen.p_alone if search.has_front else None,
        scan=search.parts[zone.scan[0]].name,
        part=int(zone.scan[0]),
        members=[area.regions.input_ids[at] for at in np.sort(area.regions.rows[regions])],
        rows=np.flatnonzero(np.isin(area.regions.of_row, regions)).tolist(),
        high=high,
        leading=area.regions.rows[regions[np.argsort(-excess if high else excess, kind="stable")[:LEADING]]].tolist(),
        at_one_point=_cases_on_one_point(area, regions, chosen.span if zone.spans else None, cases, expected),
        rates=_rates(_people(area, chosen), regions, counts),
        elsewhere=float(counts.sum() - cases),
        cores=[area.regions.rows[each].tolist() for each in cores],
        excess=excess_of(cases, expected, total),
    )


def counts_of(area: StudyArea, chosen: Chosen) -> tuple[Floats, Floats]:
    """Each region's cases and expected cases, during a zone's dates."""
    if chosen.zone.spans:
        return area.dated.observed(*chosen.span), area.dated.expected(*chosen.span)
    return area.cases, area.expected


def whole_of(area: StudyArea, chosen: Chosen) -> float:
    """The cases that a zone's are a share of."""
    return (area.dated.whole if chosen.zone.spans else 0.0) or area.total_cases


def _people(area: StudyArea, chosen: Chosen) -> Floats | None:
    """Each region's, during a zone's dates."""
    if area.population is None or not chosen.zone.spans or area.exposure is None or area.exposure.people is None:
        return area.population
    earlier = len(area.exposure.observed) - len(area.dated.calendar)  # a watch keeps only its last periods
    return area.exposure.people_during(chosen.span[0] + earlier, chosen.span[1] + earlier)


def _rates(living: Floats | None, regions: Any, counts: Floats) -> list[float] | None:
    if living is None or not np.isfinite(living).all():
        return None
    outside = ~np.isin(np.arange(len(living)), regions)
    cases, people = (np.bincount(outside, each, 2) for each in (counts, living))
    return (_PER * cases / people).tolist() if people.all() else None


def _cases_on_one_point(
    area: StudyArea, regions: Any, span: tuple[int, int] | None, cases: float, expected: float
) -> float:
    """The cases on one point, if that point has most of a zone's excess; else 0."""
    heaps = area.heaps.take(np.isin(area.heaps.region, regions))
    if not len(heaps.region) or cases <= expected:
        return 0.0
    points, own = np.unique(heaps.stratum, return_inverse=True)
    during = np.ones(len(own), bool) if span is None else (span[0] <= heaps.period) & (heaps.period < span[1])
    inside, ever = (np.bincount(own, each, len(points)) for each in (np.where(during, heaps.value, 0.0), heaps.value))
    usual = 0.0 if span is None else ever * expected / area.baseline[regions].sum()
    best = int(np.argmax(inside - usual))
    return float(inside[best]) if inside[best] >= _HEAP and (inside - usual)[best] >= (cases - expected) / 2 else 0.0


def warn_of_oddities(cluster: Zone, monitor: Monitor) -> None:
    if cluster.high != (cluster.cases > cluster.expected):
        message = (
            "Cluster {rank} leans one way in most of its regions, and the other way in its total and its risk. A "
            "populous region in it goes against the rest, and counts for little once extra variation is allowed for."
        )
        monitor.warn(Finding("leans_both_ways", message, rank=cluster.rank))
    if cluster.at_one_point:
        message = (
            "Most of the excess of cluster {rank} lies on one point. That is an institution, such as a care home or a "
            "police station, or the place that a geocoder gives to addresses that it cannot find."
        )
        monitor.warn(Finding("one_point", message, rank=cluster.rank))
