"""The main job: scan, judge, and bound the clusters' borders."""

from __future__ import annotations

from concurrent.futures import Executor
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import Any, NamedTuple, cast

import numpy as np

from ..baselines.choice import null_for
from ..baselines.varied import Varied, weighed
from ..compute.running import Runner, Stop
from ..compute.streams import Stream
from ..errors import InputError
from ..findings import Finding
from ..geography.area import StudyArea
from ..inference.choice import judge_for
from ..inference.intensity import intensity_bounds, marshall_rates
from ..inference.judges import Judge, Verdict
from ..inference.reference import ReferenceScan
from ..inference.sizes import SizeStudy, size_study
from ..inference.variation import Variation, measure_variation
from ..monitor import Monitor
from ..options import LEADING, Direction, Inference, Model
from ..scans.base import Scan
from ..text import amount, percentage, probability, tr
from ..zones.likelihood import relative_risk
from ..zones.search import Search, Source
from ..zones.table import Zones
from ..zones.windows.cylinders import Cylinders
from .in_time import dated_clusters, dated_variation
from .result import Cluster, Result

_REHEARSED = 4  # random maps, and resamples
_HEAP = 3  # cases on one point


def analyse(
    area: StudyArea,
    scan: Scan,
    inference: Inference | None = None,
    *,
    threads: int = 0,
    monitor: Monitor | None = None,
    executor: Executor | None = None,
) -> Result:
    """Find the clusters of a study area. `threads` caps the threads; 0 uses every core."""
    inference = inference or Inference()
    runner = Runner(monitor, threads, executor)
    monitor = runner.monitor
    area.require_cases()
    area.require_model(scan.model)
    scan = scan.fitted(area)
    scan.require_replications(inference.replications)
    scan.require_feasible(area, inference.replications)
    if 1 / (inference.replications + 1) > inference.alpha:
        message = "With {count} replications no p-value can be as low as {alpha}. Raise {REPLICATIONS}."
        monitor.warn(
            Finding("few_replications", message, count=inference.replications, alpha=probability(inference.alpha))
        )
    if scan.is_dated:
        inference = replace(inference, resamples=0, smoothing=False)
    rates = marshall_rates(area, area.regions.graph(monitor)) if inference.smoothing else None

    reference = ReferenceScan(area, scan, runner)
    variation = _variation(area, scan, inference, reference)
    scanned, null = area, null_for(area, scan.model, scan.is_dated, inference.seed)
    if inference.variation and variation and variation.estimate:
        scanned = weighed(area, variation.estimate)
        null = Varied(area, inference.seed, variation.estimate, variation.gauge, scan.direction == Direction.LOW)

    search, observed = scan.prepare(scanned, runner), null.observed()
    resamples = null.like(area.cases if rates is None else area.baseline * rates, Stream.RESAMPLE)
    samples = chain(
        [observed], (maps.block(0, _REHEARSED) for maps in ([null, resamples] if inference.resamples else [null]))
    )
    runner.call(search.stage(tr("Checking the size of the job")), partial(search.rehearse, samples))
    judge, found, maxima = _test(search, null, observed, inference, runner)
    sizes = None
    if percents := scan.limits(area):
        sizes, search, found = _try_sizes(percents, scanned, scan, judge, observed, inference, runner)
    clusters = [_cluster(area, scanned, search, *each, rank) for rank, each in enumerate(found.clusters, 1)]
    zones: list[Any] = [(each.members[row], each.spans[row] if each.spans else None) for each, _, row in found.clusters]
    significant = sum(cluster.p_value <= inference.alpha for cluster in clusters)
    if variation and variation.is_clear and not inference.variation:
        _warn_of_variation(variation, bool(significant), monitor)
    for cluster in clusters[:significant]:
        _explain(cluster, monitor)
    front = None
    if search.has_front:
        verdict = judge.verdict(found.first)
        front = [_cluster(area, scanned, search, found.first, verdict, row, row + 1) for row in range(len(found.first))]

    support = None
    if scan.is_dated:
        variation = dated_variation(area, reference, zones[:significant])
        work = partial(dated_clusters, area, cast(Cylinders, search), reference, clusters, zones, significant)
        clusters, support = runner.call(tr("Estimating the support"), work)
    elif significant:
        support = reference.support(scanned, search, [np.sort(members) for members, _ in zones[:significant]])

    intensity = None
    if inference.resamples:
        intensity = intensity_bounds(search, judge, resamples, inference.resamples, significant, runner)
        if len(intensity.function) < inference.resamples:
            message = "Stopped early: the intensity bounds rest on {done} of {count} resamples."
            monitor.warn(Finding("stopped_early", message, done=len(intensity.function), count=inference.resamples))
    parts = [scan] if sizes else search.parts
    return Result(area, scan, parts, inference, clusters, front, maxima, intensity, rates, support, variation, sizes)


def _explain(cluster: Cluster, monitor: Monitor) -> None:
    if cluster.high != (cluster.cases > cluster.expected):
        message = (
            "Cluster {rank} leans one way in most of its regions, and the other way in its total and its risk. A "
            "populous region in it goes against the rest, and counts for little once extra variation is allowed for."
        )
        monitor.warn(Finding("leans_both_ways", message, rank=cluster.rank))
    if cluster.at_one_point:
        message = (
            "Cluster {rank} has {count} of its {cases} cases on one point. That is an institution, such as a care "
            "home or a police station, or the place that a geocoder gives to addresses that it cannot find. Check "
            "those addresses."
        )
        monitor.warn(
            Finding(
                "one_point", message, rank=cluster.rank, count=amount(cluster.at_one_point), cases=amount(cluster.cases)
            )
        )


def _try_sizes(
    percents: list[float],
    scanned: StudyArea,
    scan: Scan,
    judge: Judge,
    observed: Any,
    inference: Inference,
    runner: Runner,
) -> tuple[SizeStudy, Search, _Found]:
    """Judge each limit's clusters against the largest limit's random maps. The rest is of the best limit."""
    zones, stage = [], tr("Trying each size")

    def search_at(percent: float) -> tuple[Search, _Found]:
        search = replace(scan, max_percent=percent).prepare(scanned, runner)
        return search, runner.call(stage, partial(_clusters, search, observed, judge, inference))

    for percent in percents:
        found = search_at(percent)[1].clusters
        zones.append([each.members[row] for each, verdict, row in found if verdict.p_value[row] <= inference.alpha])
    if max(map(len, zones[:-1]), default=0) == inference.max_clusters > len(zones[-1]):
        _warn_of_more(inference, runner.monitor)
    study = size_study(scanned, percents, zones)
    return study, *search_at(study.best)


class _Found(NamedTuple):
    clusters: list[tuple[Zones, Verdict, int]]  # the most likely one and the significant ones after it, as rows
    first: Zones  # of the first search


def _test(
    search: Search, maps: Source, observed: Any, inference: Inference, runner: Runner
) -> tuple[Judge, _Found, dict[str, Any]]:
    """Judge the observed map against random ones."""
    if not search.is_compiled():  # one map first, so that the user is told why it takes long
        runner.call(tr("Compiling (first run only)"), lambda stop: search.best(maps.block(0, 1), stop))
    replications = search.simulate(tr("Testing against random maps"), maps, inference.replications, runner)
    stage = tr("Finding the clusters")
    judge = runner.call(stage, lambda _: judge_for(search, replications))
    found = runner.call(stage, lambda stop: _clusters(search, observed, judge, inference, stop))
    if sum(verdict.p_value[row] <= inference.alpha for _, verdict, row in found.clusters) == inference.max_clusters:
        _warn_of_more(inference, runner.monitor)
    return judge, found, runner.call(stage, lambda _: judge.describe(found.first))


def _warn_of_more(inference: Inference, monitor: Monitor) -> None:
    message = "The list stops at {count} clusters, and there may be more. Raise {MAX_CLUSTERS} to see them."
    monitor.warn(Finding("more_clusters", message, count=inference.max_clusters))


def _variation(area: StudyArea, scan: Scan, inference: Inference, reference: ReferenceScan) -> Variation | None:
    if scan.is_dated:
        if inference.variation:
            message = "The space-time scan checks for extra variation, but cannot allow for it. Turn {VARIATION} off."
            raise InputError(Finding("variation_in_time", message))
        return None
    if scan.model != Model.POISSON:
        if inference.variation:
            message = "Extra variation can be allowed for only under the Poisson model. Change {MODEL}, or {VARIATION}."
            raise InputError(Finding("variation_poisson_only", message))
        return None
    variation, monitor = measure_variation(area, reference, bool(inference.variation)), reference.runner.monitor
    percent = percentage(variation.estimate)
    if inference.variation:
        message = "Extra variation between regions, estimated and allowed for: {percent}%."
        monitor.note(Finding("variation_allowed", message, percent=percent))
    return variation


def _warn_of_variation(variation: Variation, any_significant: bool, monitor: Monitor) -> None:
    message = (
        "Rates differ from one region to the next by about {percent}% more than chance explains. The p-values do not "
        "allow for that, so they are too small, and a cluster may be a false alarm. Run again allowing for extra "
        "variation ({VARIATION})."
        if any_significant
        else "Rates differ from one region to the next by about {percent}% more than chance explains: extra variation."
    )
    monitor.warn(Finding("variation", message, percent=percentage(variation.estimate)))


def _clusters(search: Search, observed: Any, judge: Judge, inference: Inference, stop: Stop) -> _Found:
    taken, outside = np.zeros((1, search.regions), bool), search.rounds(observed, stop)
    found = _Found([], zones := outside(taken))
    while len(zones) and not stop[0]:
        row, verdict = int(judge.pick(zones)[0]), judge.verdict(zones)
        significant = verdict.p_value[row] <= inference.alpha
        if significant or not found.clusters:
            found.clusters.append((zones, verdict, row))
        if not significant or len(found.clusters) == inference.max_clusters:
            break
        taken[0, zones.members[row]] = True
        zones = outside(taken)
    return found


def _cluster(
    area: StudyArea, scanned: StudyArea, search: Search, zones: Zones, verdict: Verdict, row: int, rank: int
) -> Cluster:
    """A zone with its real counts. Its scores are those of the `scanned` counts, which may be weighed."""
    regions = np.sort(zones.members[row])
    rows = np.flatnonzero(np.isin(area.regions.of_row, regions)).tolist()
    counts, means, excess = area.cases, area.expected, scanned.cases - scanned.expected
    if zones.spans and area.history:
        counts, means = area.history.observed(*zones.spans[row]), area.history.expected(*zones.spans[row])
        excess = counts - means
    cases, expected, excess = float(counts[regions].sum()), float(means[regions].sum()), excess[regions]
    people = np.nan if area.population is None else float(area.population[regions].sum())
    high = bool(excess.sum() > 0)
    return Cluster(
        rank=rank,
        regions=len(regions),
        cases=cases,
        expected=expected,
        population=people if np.isfinite(people) else None,
        rel_risk=relative_risk(cases, expected, area.total_cases),
        llr=float(zones.llr[row]),
        regularity=None if np.isnan(zones.regularity[row]) else float(zones.regularity[row]),
        score=float(zones.score[row]),
        p_value=float(verdict.p_value[row]),
        p_gumbel=float(verdict.p_gumbel[row]),
        p_attain=float(verdict.p_alone[row]) if search.has_front else None,
        scan=search.parts[zones.scan[row]].name,
        part=int(zones.scan[row]),
        members=[area.regions.input_ids[at] for at in np.sort(area.regions.rows[regions])],
        rows=rows,
        high=high,
        leading=area.regions.rows[regions[np.argsort(-excess if high else excess, kind="stable")[:LEADING]]].tolist(),
        at_one_point=_heaped(area, regions, zones.spans[row] if zones.spans else None, cases, expected),
    )


def _heaped(area: StudyArea, regions: Any, span: tuple[int, int] | None, cases: float, expected: float) -> float:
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
