"""Which places within a very large cluster are unusual even for it."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...compute.arrays import Floats, NDArray
from ...compute.running import Runner
from ...errors import InputError
from ...geography.area import StudyArea
from ...monitor import Monitor
from ...options import MAX_PERCENT, Direction, Model
from ...results import columns as c
from ...results.zones import Zone
from ...scans.averaged import Averaged
from ...scans.base import Scan
from ...settings.scanning import Inference
from ...studies.scanning import Scanning
from ...text import tr
from ...zones.likelihood import law_of, llr
from .answer import WhereAnswer

_LARGE = 0.25  # of the people or of the regions: a cluster that holds so many may hide places,
_FEWEST = 8  # if it has so many regions
_MOST_PERCENT = 15.0  # of the cluster, in a place within it; or as much as its largest region has
_REPLICATIONS, _RESAMPLES = 999, 128
_STRAY = 2.0  # the LLR by which a member is likelier at the rate outside its cluster

Answering = Callable[[StudyArea, Scan, Inference, Runner], WhereAnswer]


class Within(NamedTuple):
    places: list[Zone]
    shade: Floats  # of each input feature: the rank of the place that it is shaded for, or 0


class _Aside(Monitor):
    """What there is to say of the map has been said. Only progress and cancelling pass."""

    def __init__(self, monitor: Monitor) -> None:
        super().__init__()
        self.monitor = monitor

    def progress(self, stage: str, done: float) -> None:
        self.monitor.progress(tr("Looking within the large clusters"), done)

    def cancelled(self) -> bool:
        return self.monitor.cancelled()


def places_within(run: Scanning, clusters: Sequence[Zone], answer: Answering) -> Within:
    """Each large cluster is scanned as a map of its own, so its own rate is the one that is expected."""
    area, own = run.area, run.inference
    runner = Runner(_Aside(run.runner.monitor), run.runner.threads)
    inference = replace(
        own,
        replications=min(own.replications, max(_REPLICATIONS, math.ceil(10 / own.alpha))),
        resamples=min(own.resamples, _RESAMPLES),
        smoothing=False,
        listing=None,
    )
    found = Within([], np.zeros(len(area.regions.input_ids)))
    for cluster in clusters:
        members = np.unique(area.regions.of_row[cluster.rows])
        share = max(area.bulk[members].sum() / area.bulk.sum(), len(members) / len(area))
        if not cluster.grade or len(members) < _FEWEST or not (cluster.broad or share >= _LARGE):
            continue
        side, radius = Direction.HIGH if cluster.high else Direction.LOW, getattr(run.scan, "max_radius", 0.0)
        percent = np.clip(
            math.ceil(100 * area.bulk[members].max() / area.bulk[members].sum()), _MOST_PERCENT, MAX_PERCENT
        )
        scan = Averaged(run.scan.model, side, float(percent), run.scan.max_regions, radius)
        with suppress(InputError):  # it has no cases, or no region that is small enough
            part = area.part(members, run.reference.graph)
            part.require_cases()
            inner = answer(part, scan, inference, runner)
            cluster.is_searched = True
            shade = np.array(inner.values(c.SHADE), float)
            for place in (each for each in inner.clusters if each.grade and _outlasts_strays(area, members, each)):
                rank = len(clusters) + len(found.places) + 1
                found.places.append(replace(place, rank=rank, within=cluster.rank, broad=False, part=0))
                found.shade[np.intersect1d(place.rows, np.flatnonzero(abs(shade) == place.rank))] = rank
    return found


def _outlasts_strays(area: StudyArea, members: NDArray[np.intp], place: Zone) -> bool:
    """A circle takes in some of the other side. That must not make its own side seem unusual within it.

    Without such strays, the place must still have an LLR of ln n + 2 against the rest, for n regions.
    """
    cases, means = area.cases[members], area.expected[members]
    inside = (cases.sum() + 0.5) / means.sum()
    outside = (area.total_cases - cases.sum() + 0.5) / max(area.total_cases - means.sum(), 1e-9)
    is_own = np.isin(members, area.regions.of_row[place.rows])
    kept = is_own | (cases * math.log(outside / inside) - means * (outside - inside) < _STRAY)
    law = law_of(cases[kept].sum(), means[kept].sum(), Model.POISSON, Direction.HIGH if place.high else Direction.LOW)
    return bool(kept.all() or llr(cases[is_own].sum(), means[is_own].sum(), law) > math.log(len(members)) + 2)
