"""The main job: scan, judge, and bound the clusters' borders."""

from __future__ import annotations

from concurrent.futures import Executor
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import Any, NamedTuple

import numpy as np

from ..compute.arrays import Floats
from ..compute.rng import Stream
from ..compute.running import Runner, Stop
from ..errors import InputError
from ..geography.area import StudyArea
from ..geography.history import warn_if_incomplete
from ..inference.choice import judge_for
from ..inference.dated import DatedNull, observed_block
from ..inference.draws import Given, null_maps, weighted_maps
from ..inference.intensity import intensity_bounds, marshall_rates
from ..inference.judges import Judge, Verdict
from ..inference.sizes import SizeStudy, size_study
from ..inference.survey import Survey
from ..inference.variation import Variation, Varied, measure_variation, weighed
from ..monitor import Monitor
from ..options import LEADING, Direction, Inference, Model
from ..scans.base import Scan
from ..scans.sizes import Sizes
from ..scans.spacetime import Spacetime
from ..text import percentage, probability, tr
from ..zones.likelihood import relative_risk
from ..zones.search import Search, Source
from ..zones.table import Zones
from .in_time import dated_clusters, dated_variation
from .result import Cluster, Result

_REHEARSED = 4  # random maps, and resamples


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
    scan.require_replications(inference.replications)
    if 1 / (inference.replications + 1) > inference.alpha:
        text = tr("With {count} replications no p-value can be as low as {alpha}. Raise REPLICATIONS.")
        monitor.warn(text.format(count=inference.replications, alpha=probability(inference.alpha)))
    rates = marshall_rates(area, area.regions.graph(monitor)) if inference.smoothing else None

    area.require_model(scan.model)
    survey = Survey(area, scan, runner)
    if isinstance(scan, Spacetime):
        return _analyse_in_time(area, scan.fitted(area), inference, survey)
    variation = _variation(area, scan, inference, survey)
    allowed = variation if inference.variation and variation and variation.estimate else None
    scanned = weighed(area, allowed.estimate) if allowed else area

    def maps_like(weights: Floats, stream: Stream) -> Source:
        if allowed:
            gauge, low = allowed.gauge if stream == Stream.NULL else None, scan.direction == Direction.LOW
            return Varied(area, weights, allowed.estimate, gauge, low, inference.seed, stream)
        if stream == Stream.NULL:
            return null_maps(area, scan.model, area.drawn_cases, inference.seed)
        return weighted_maps(area, scan.model, weights, area.drawn_cases, inference.seed, stream)

    search = scan.prepare(scanned, runner)
    observed = Given(scanned.cases[None], inference.seed).block(0, 1)
    random = maps_like(area.baseline, Stream.NULL)
    resamples = maps_like(area.cases if rates is None else area.baseline * rates, Stream.RESAMPLE)
    samples = chain(
        [observed], (maps.block(0, _REHEARSED) for maps in (random, resamples)[: 1 + bool(inference.resamples)])
    )
    runner.call(search.stage(tr("Checking the size of the job")), partial(search.rehearse, samples))
    judge, found, null = _test(search, random, observed, inference, runner)
    sizes = None
    if isinstance(scan, Sizes):
        sizes, search, found = _try_sizes(area, scanned, scan, judge, observed, inference, runner)
    clusters = [_cluster(area, scanned, search, *each, rank) for rank, each in enumerate(found.clusters, 1)]
    significant, first = sum(cluster.p_value <= inference.alpha for cluster in clusters), found.first
    if variation and variation.is_clear and not inference.variation:
        _warn_of_variation(variation, bool(significant), monitor)
    for cluster in clusters[:significant]:
        if cluster.high != (cluster.cases > cluster.expected):
            text = tr(
                "Cluster {rank} leans one way in most of its regions, and the other way in its total and its risk. "
                "A populous region in it goes against the rest, and counts for little once extra variation is "
                "allowed for."
            )
            monitor.warn(text.format(rank=cluster.rank))
    front = None
    if search.has_front:
        verdict = judge.verdict(first)
        front = [_cluster(area, scanned, search, first, verdict, row, row + 1) for row in range(len(first))]

    support = None
    if significant:
        members = [np.unique(area.regions.of_row[each.rows]).astype(np.int32) for each in clusters[:significant]]
        support = survey.support(scanned, search, members)

    intensity = None
    if inference.resamples:
        intensity = intensity_bounds(search, judge, resamples, inference.resamples, significant, runner)
        if len(intensity.function) < inference.resamples:
            text = tr("Stopped early: the intensity bounds rest on {done} of {count} resamples.")
            monitor.warn(text.format(done=len(intensity.function), count=inference.resamples))
    parts = [scan] if sizes else search.parts
    return Result(area, scan, parts, inference, clusters, front, null, intensity, rates, support, variation, sizes)


def _try_sizes(
    area: StudyArea, scanned: StudyArea, scan: Sizes, judge: Judge, observed: Any, inference: Inference, runner: Runner
) -> tuple[SizeStudy, Search, _Found]:
    """Judge each limit's clusters against the largest limit's random maps. The rest is of the best limit."""
    percents, zones, stage = scan.limits(area), [], tr("Trying each size")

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


def _analyse_in_time(area: StudyArea, scan: Spacetime, inference: Inference, survey: Survey) -> Result:
    runner = survey.runner
    if inference.variation:
        raise InputError(
            tr("The space-time scan checks for extra variation, but cannot allow for it. Turn VARIATION off.")
        )
    search: Any = scan.prepare(area, runner, inference.replications)
    history = search.history
    warn_if_incomplete(history, runner.monitor)
    _, found, null = _test(search, DatedNull(history, inference.seed), observed_block(history), inference, runner)
    clusters = [_cluster(area, area, search, *each, rank) for rank, each in enumerate(found.clusters, 1)]
    cylinders = [(zones.members[row], zones.spans[row]) for zones, _, row in found.clusters]
    significant = sum(cluster.p_value <= inference.alpha for cluster in clusters)
    variation = dated_variation(area, search, survey, cylinders[:significant])
    work = partial(dated_clusters, area, search, survey, clusters, cylinders, significant)
    clusters, support = runner.call(tr("Estimating the support"), work)
    return Result(
        area, scan, search.parts, replace(inference, resamples=0), clusters, None, null, None, None, support, variation
    )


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
    text = tr("The list stops at {count} clusters, and there may be more. Raise MAX_CLUSTERS to see them.")
    monitor.warn(text.format(count=inference.max_clusters))


def _variation(area: StudyArea, scan: Scan, inference: Inference, survey: Survey) -> Variation | None:
    if scan.model != Model.POISSON:
        if inference.variation:
            raise InputError(
                tr("Extra variation can be allowed for only under the Poisson model. Change MODEL, or VARIATION.")
            )
        return None
    variation, monitor = measure_variation(area, survey, bool(inference.variation)), survey.runner.monitor
    percent = percentage(variation.estimate)
    if inference.variation:
        monitor.note(
            tr("Extra variation between regions, estimated and allowed for: {percent}%.").format(percent=percent)
        )
    return variation


def _warn_of_variation(variation: Variation, any_significant: bool, monitor: Monitor) -> None:
    if any_significant:
        text = tr(
            "Rates differ from one region to the next by about {percent}% more than chance explains. The p-values do "
            "not allow for that, so they are too small, and a cluster may be a false alarm. Run again allowing for "
            "extra variation (VARIATION)."
        )
    else:
        text = tr(
            "Rates differ from one region to the next by about {percent}% more than chance explains: extra variation."
        )
    monitor.warn(text.format(percent=percentage(variation.estimate)))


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
    )
