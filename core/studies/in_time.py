"""What a space-time analysis adds to its clusters: their dates, and how sure those and their regions are."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..baselines.usual import Usual
from ..compute.arrays import Floats
from ..compute.running import Stop
from ..geography.area import StudyArea
from ..inference.dispersion import DatedSurvey
from ..inference.grades import graded_in_time
from ..inference.judges import Chosen, Judge
from ..inference.reference import ReferenceScan
from ..inference.resamples import InTime
from ..inference.timing import Timing, timing_of
from ..inference.variation import Variation
from ..options import Direction, Inference, Model
from ..text import tr
from ..zones.likelihood import law_of
from ..zones.windows.averaged import Support
from ..zones.windows.cylinders import Cylinders
from .clusters import whole_of
from .result import Assessment

_LEAST_SUPPORT = 0.05  # that a cluster's record lists
# A region takes the grade of the best cluster that holds it. Outside them all, it takes the quieter one in doubt.
_POSSIBLE, _LIKELY = 0.2, 0.5


def assess_in_time(
    search: Cylinders, judge: Judge, clusters: list[Chosen], inference: Inference, reference: ReferenceScan
) -> Assessment:
    """A region's support is its highest at any time."""
    area, runner, links = reference.area, reference.runner, reference.graph.links
    significant = [each for each in clusters if each.p_value <= inference.alpha]
    if isinstance(search.history, Usual):  # a watch's own test allows for the variation
        p_varied, variation, batch = [each.p_value for each in clusters], None, search.history.noise.batch
    else:
        p_varied, found = runner.call(
            tr("Grading the clusters"),
            lambda stop: graded_in_time(clusters, search, judge, inference.alpha, DatedSurvey(area, links), stop),
        )
        variation, batch = Variation(found.estimate, found.is_clear), found.batch

    def work(stop: Stop) -> Assessment:
        dates, runs, chances = [], [], np.zeros((max(len(clusters), 1), len(area)))
        for at, each in enumerate(clusters):
            if significant:
                chances[at] = reference.support_during(search, each.members, each.span, stop)
            timing, facts = dated(area, search, each, significant, chances[at])
            dates.append(facts)
            runs.append(timing.likeliest)
        support = None
        if significant:
            own = abs(chances[: len(significant)])
            stands = (own > _LIKELY) & (np.array(p_varied) <= inference.alpha)[: len(own), None]
            inside = np.array([np.isin(np.arange(len(area)), each.members) for each in significant]) & (own > _POSSIBLE)
            claims = own + np.where(inside, 2 + stands, -_LIKELY * stands)
            highest = chances[abs(chances).argmax(axis=0), np.arange(len(area))]
            support = Support(highest, claims.argmax(axis=0))
        draw = InTime(search, inference.seed, clusters, runs)
        return Assessment(clusters, p_varied, variation, support, draw, dates, [batch] * len(clusters))

    return runner.call(tr("Estimating the support"), work)


def dated(
    area: StudyArea, search: Cylinders, cluster: Chosen, significant: Sequence[Chosen], support: Floats
) -> tuple[Timing, dict[str, Any]]:
    """A cluster's timing, and its fields that are of time."""
    members, span, calendar = cluster.members, cluster.span, search.history.calendar
    observed, expected = search.history.series(members)
    high = observed[slice(*span)].sum() > expected[slice(*span)].sum()
    total = whole_of(area, cluster)
    law = law_of(total, total, Model.POISSON, Direction.HIGH if high else Direction.LOW)
    runs = search.runs if span in search.runs else [span]
    others = [each.span for each in significant if each.span != span and np.isin(each.members, members).any()]
    timing, by_row = timing_of(observed, expected, span, runs, others, law), abs(area.regions.give(support))
    return timing, {
        **dict(zip(("start", "end"), calendar.dates(*span))),
        "recurrence": ((search.listing and search.listing.frequency) or calendar.usual_days) / cluster.p_value
        if search.prospective
        else None,
        "timing": {
            "observed": observed.tolist(),
            "expected": expected.round(6).tolist(),
            "chance": timing.chance.round(4).tolist(),
            "starts": list(calendar.dates(*timing.starts)),
            "ends": list(calendar.dates(*timing.ends)),
            "support": [
                [row, round(float(by_row[row]), 4)]
                for row in np.flatnonzero(np.nan_to_num(by_row) > _LEAST_SUPPORT).tolist()
            ],
        },
    }
