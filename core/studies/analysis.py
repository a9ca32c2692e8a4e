"""The main job: scan, judge, and bound the clusters' borders."""

from __future__ import annotations

from concurrent.futures import Executor

import numpy as np

from ..compute.arrays import Floats
from ..compute.rng import Stream
from ..compute.running import Runner, Stop
from ..errors import InputError
from ..geography.area import StudyArea
from ..inference.choice import judge_for
from ..inference.draws import Given, null_maps, weighted_maps
from ..inference.intensity import intensity_bounds, marshall_rates
from ..inference.judges import Judge, Verdict
from ..inference.survey import Survey
from ..inference.variation import Variation, Varied, measure_variation, weighed
from ..monitor import Monitor
from ..options import Direction, Inference, Model
from ..scans.base import Scan
from ..text import percentage, probability, tr
from ..zones.likelihood import relative_risk
from ..zones.search import Search, Source
from ..zones.table import Zones
from .result import Cluster, Result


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
    maps = maps_like(area.baseline, Stream.NULL)
    if not search.is_compiled():  # one map first, so that the user is told why it takes long
        runner.call(tr("Compiling (first run only)"), lambda stop: search.best(maps.block(0, 1), stop))
    replications = search.simulate(tr("Testing against random maps"), maps, inference.replications, runner)
    stage = tr("Finding the clusters")
    judge = runner.call(stage, lambda _: judge_for(search, replications))
    clusters, first = runner.call(stage, lambda stop: _clusters(area, scanned, search, judge, inference, stop))
    null = runner.call(stage, lambda _: judge.describe(first))

    significant = sum(cluster.p_value <= inference.alpha for cluster in clusters)
    if significant == inference.max_clusters:
        text = tr("The list stops at {count} clusters, and there may be more. Raise MAX_CLUSTERS to see them.")
        monitor.warn(text.format(count=significant))
    front = None
    if search.has_front:
        verdict = judge.verdict(first)
        front = [_cluster(area, scanned, search, first, verdict, row, row + 1) for row in range(len(first))]

    support = None
    if significant:
        position = np.argsort(area.regions.rows)
        members = [position[np.searchsorted(area.regions.rows[position], each.rows)] for each in clusters[:significant]]
        support = survey.support(scanned, search, members)

    intensity = None
    if inference.resamples:
        weights = area.cases if rates is None else area.baseline * rates
        resamples = maps_like(weights, Stream.RESAMPLE)
        intensity = intensity_bounds(search, judge, resamples, inference.resamples, significant, runner)
        if len(intensity.function) < inference.resamples:
            text = tr("Stopped early: the intensity bounds rest on {done} of {count} resamples.")
            monitor.warn(text.format(done=len(intensity.function), count=inference.resamples))
    return Result(area, scan, search.parts, inference, clusters, front, null, intensity, rates, support, variation)


def _variation(area: StudyArea, scan: Scan, inference: Inference, survey: Survey) -> Variation | None:
    """Check for extra variation, and say what the check means for this run."""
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
    elif variation.is_clear:
        text = tr(
            "Rates differ from one region to the next by about {percent}% more than chance explains. The p-values do "
            "not allow for that, so they are too small, and a cluster may be a false alarm. Run again allowing for "
            "extra variation (VARIATION)."
        )
        monitor.warn(text.format(percent=percent))
    return variation


def _clusters(
    area: StudyArea, scanned: StudyArea, search: Search, judge: Judge, inference: Inference, stop: Stop
) -> tuple[list[Cluster], Zones]:
    """The most likely cluster and the significant ones after it; and the zones of the first search."""
    taken = np.zeros((1, len(area)), bool)
    outside = search.rounds(Given(scanned.cases[None], inference.seed).block(0, 1), stop)
    zones = first = outside(taken)
    clusters: list[Cluster] = []
    while len(zones) and not stop[0]:
        row = int(judge.pick(zones)[0])
        cluster = _cluster(area, scanned, search, zones, judge.verdict(zones), row, len(clusters) + 1)
        significant = cluster.p_value <= inference.alpha
        if significant or not clusters:
            clusters.append(cluster)
        if not significant or len(clusters) == inference.max_clusters:
            break
        taken[0, zones.members[row]] = True
        zones = outside(taken)
    return clusters, first


def _cluster(
    area: StudyArea, scanned: StudyArea, search: Search, zones: Zones, verdict: Verdict, row: int, rank: int
) -> Cluster:
    """A zone with its real counts. Its scores are those of the `scanned` counts, which may be weighed."""
    regions = np.sort(zones.members[row])
    rows = np.sort(area.regions.rows[regions]).tolist()
    cases, expected = float(area.cases[regions].sum()), float(area.expected[regions].sum())
    people = np.nan if area.population is None else float(area.population[regions].sum())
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
        members=[area.regions.input_ids[at] for at in rows],
        rows=rows,
        high=bool(scanned.cases[regions].sum() > scanned.expected[regions].sum()),
    )
