"""What a space-time analysis adds to its clusters: their dates, and how sure those and their regions are."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..compute.arrays import Floats
from ..compute.running import Stop
from ..findings import Finding
from ..geography.area import StudyArea
from ..geography.history import History
from ..inference.dated import cell_variation
from ..inference.reference import ReferenceScan
from ..inference.timing import timing_of
from ..inference.variation import Variation, measure_variation
from ..monitor import Monitor
from ..options import Baseline, Direction, Model
from ..text import listing, tr
from ..zones.likelihood import law_of
from ..zones.table import Members
from ..zones.windows.cylinders import Cylinders, Span
from .result import Cluster

_LEAST_SUPPORT = 0.05  # that a cluster's record lists

Cylinder = tuple[Members, Span]


def dated_clusters(
    area: StudyArea,
    search: Cylinders,
    reference: ReferenceScan,
    clusters: Sequence[Cluster],
    cylinders: Sequence[Cylinder],
    significant: int,
    stop: Stop,
) -> tuple[list[Cluster], Floats | None]:
    """The clusters with their dates and timing, and each region's highest support at any time."""
    history, dated, support = search.history, [], np.zeros(len(area))
    calendar = history.calendar
    for rank, (cluster, (members, span)) in enumerate(zip(clusters, cylinders)):
        observed, expected = history.series(members)
        law = law_of(
            area.total_cases, area.total_cases, Model.POISSON, Direction.HIGH if cluster.high else Direction.LOW
        )
        others = [
            other for regions, other in cylinders[:significant] if other != span and np.isin(regions, members).any()
        ]
        timing = timing_of(observed, expected, span, search.runs, others, law)
        own = reference.support_during(search, members, span, stop) if rank < significant else np.zeros(len(area))
        support = np.where(abs(own) > abs(support), own, support)
        by_row = abs(area.regions.give(own))
        start, end = calendar.dates(*span)
        facts = {
            "observed": observed.tolist(),
            "expected": expected.round(6).tolist(),
            "chance": timing.chance.round(4).tolist(),
            "starts": list(calendar.dates(*timing.starts)),
            "ends": list(calendar.dates(*timing.ends)),
            "support": [
                [row, round(float(by_row[row]), 4)]
                for row in np.flatnonzero(np.nan_to_num(by_row) > _LEAST_SUPPORT).tolist()
            ],
        }
        recurrence = calendar.usual_days / cluster.p_value if search.prospective else None
        dated.append(replace(cluster, start=start, end=end, recurrence=recurrence, timing=facts))
    return dated, support if significant else None


def dated_variation(area: StudyArea, reference: ReferenceScan, cylinders: Sequence[Cylinder]) -> Variation:
    """Check for extra variation between regions, where the baseline is their population, and between cells.

    `cylinders` are the significant clusters. With none there is no alarm to doubt.
    """
    monitor, history = reference.runner.monitor, area.dated
    if history.baseline != Baseline.CASES and (lasting := measure_variation(area, reference, False)).is_clear:
        message = (
            "Rates differ between regions more than chance explains, all through the study. The p-values do not "
            "allow for that, so a cluster may only be a place that is always high. To look for changes alone, choose "
            "the baseline of the cases themselves ({BASELINE})."
            if cylinders
            else "Rates differ between regions more than chance explains, all through the study."
        )
        monitor.warn(Finding("lasting_variation", message))
        return lasting
    if history.baseline != Baseline.CASES:
        _warn_of_shared_regions(history, cylinders, monitor)
    found = reference.runner.call(tr("Checking for extra variation"), lambda _: cell_variation(area, cylinders))
    if found.is_clear:
        message = (
            "Counts vary from period to period more than chance explains: extra variation, as when cases come in "
            "families or are reported in batches. The p-values do not allow for that, so they are too small, and a "
            "cluster may be a false alarm. A longer {PERIOD} may help."
            if cylinders
            else "Counts vary from period to period more than chance explains. Allowing for that extra variation "
            "would only raise the p-values."
        )
        monitor.warn(Finding("variation", message))
    return found


def _warn_of_shared_regions(history: History, cylinders: Sequence[Cylinder], monitor: Monitor) -> None:
    """Against its population, a place that is always high comes back as one cluster after another."""
    ranks: dict[tuple[bool, int], list[int]] = defaultdict(list)
    for rank, (members, span) in enumerate(cylinders, 1):
        high = bool(history.observed(*span)[members].sum() > history.expected(*span)[members].sum())
        for region in members.tolist():
            ranks[high, region].append(rank)
    for high in (True, False):
        sharing = max((own for (side, _), own in ranks.items() if side == high), key=len, default=[])
        if len(sharing) > 1:
            message = (
                "Clusters {ranks} share a region: they may be one place that is always high, not new outbreaks. To "
                "look for changes alone, choose the baseline of the cases themselves ({BASELINE})."
                if high
                else "Clusters {ranks} share a region: they may be one place that is always low. To look for changes "
                "alone, choose the baseline of the cases themselves ({BASELINE})."
            )
            monitor.warn(Finding("shared_regions", message, ranks=listing(sharing)))
