"""What a space-time analysis adds to its clusters: their dates, and how sure those and their regions are."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...compute.arrays import Floats
from ...compute.running import Stop
from ...errors import InputError
from ...findings import Finding
from ...geography.area import StudyArea
from ...geography.history import ByWeekday
from ...inference.judges import Chosen
from ...inference.resamples import InTime
from ...inference.timing import Timing, timing_of
from ...options import LIKELY, POSSIBLE, Baseline, Direction, Model
from ...results import zones
from ...scans.base import Scan
from ...settings.scanning import Inference
from ...studies.clusters import whole_of
from ...studies.scanning import Assessment, Scanning, ready_to_scan
from ...tables import iso
from ...text import tr
from ...zones.likelihood import law_of
from ...zones.windows.averaged import Support
from ...zones.windows.cylinders import Cylinders
from .answer import Time

_LEAST_SUPPORT = 0.05  # that a cluster's record lists


def time_of(area: StudyArea) -> Time:
    history, calendar = area.dated, area.dated.calendar
    return Time(
        edges=list(map(iso, calendar.edges)),
        period=int(calendar.period),
        baseline=int(history.baseline),
        length=calendar.length,
        weekdays=isinstance(history, ByWeekday),
        sized_by_population=area.unweighted is not None and area.population is not None,
        sampled=calendar.sampled(0, len(calendar)) or None,
        by_expected=(area.exposure and area.exposure.is_given) or None,
    )


def with_dates(run: Scanning, search: Cylinders, graded: Assessment) -> tuple[Assessment, InTime]:
    """Add the dates and the support, which is a region's highest at any time. The second part finds the resamples'."""
    area, clusters, significant = run.area, graded.clusters, run.significant(graded.clusters)

    def work(stop: Stop) -> tuple[Assessment, InTime]:
        dates, runs, chances = [], [], np.zeros((max(len(clusters), 1), len(area)))
        for at, each in enumerate(clusters):
            if significant:
                chances[at] = run.reference.support_during(search, each.members, each.span, stop)
            timing, own = dates_of(area, search, each, significant, chances[at])
            dates.append(own)
            runs.append(timing.likeliest)
        stands_out = np.array(graded.p_varied[: len(significant)]) <= run.inference.alpha
        support = _highest_support(chances, significant, stands_out) if significant else None
        return graded._replace(support=support, dates=dates), InTime(search, run.inference.seed, clusters, runs)

    return run.runner.call(tr("Estimating the support"), work)


def _highest_support(chances: Floats, significant: Sequence[Chosen], stands_out: Any) -> Support:
    """A region takes the grade of the best cluster that holds it. Outside them all, the quieter one in doubt."""
    own, regions = abs(chances[: len(significant)]), np.arange(chances.shape[1])
    stands = (own > LIKELY) & stands_out[:, None]
    inside = np.array([np.isin(regions, each.members) for each in significant]) & (own > POSSIBLE)
    claims = own + np.where(inside, 2 + stands, -LIKELY * stands)
    return Support(chances[abs(chances).argmax(axis=0), regions], claims.argmax(axis=0))


def dates_of(
    area: StudyArea, search: Cylinders, cluster: Chosen, significant: Sequence[Chosen], support: Floats
) -> tuple[Timing, zones.Dates]:
    members, span, calendar = cluster.members, cluster.span, search.history.calendar
    observed, expected = search.history.series(members)
    high = observed[slice(*span)].sum() > expected[slice(*span)].sum()
    total = whole_of(area, cluster)
    law = law_of(total, total, Model.POISSON, Direction.HIGH if high else Direction.LOW)
    runs = search.runs if span in search.runs else [span]
    others = [each.span for each in significant if each.span != span and np.isin(each.members, members).any()]
    timing, by_row = timing_of(observed, expected, span, runs, others, law), abs(area.regions.give(support))
    supported = np.flatnonzero(np.nan_to_num(by_row) > _LEAST_SUPPORT).tolist()
    days = (search.listing and search.listing.frequency) or calendar.usual_days
    start, end = calendar.dates(*span)
    series = zones.Timing(
        observed=observed.tolist(),
        expected=expected.round(6).tolist(),
        chance=timing.chance.round(4).tolist(),
        starts=list(calendar.dates(*timing.starts)),
        ends=list(calendar.dates(*timing.ends)),
        support=[(row, round(float(by_row[row]), 4)) for row in supported],
    )
    recurrence = days / cluster.p_value if search.prospective else None
    return timing, zones.Dates(start, end, series, recurrence, calendar.sampled(*span) or None)


def in_time(area: StudyArea, scan: Scan, inference: Inference) -> tuple[StudyArea, Inference]:
    """Both made ready for a scan in time. Against the cases themselves a least risk is observed over expected."""
    if inference.variation:
        message = "The space-time scan allows for extra variation in its grades alone. Turn {VARIATION} off."
        raise InputError(Finding("variation_in_time", message))
    area = ready_to_scan(area, scan, inference, is_relative=area.dated.baseline != Baseline.CASES)
    return area, replace(inference, smoothing=False)
