"""The main job: scan, judge and grade, and say how sure the clusters' borders and risks are."""

from __future__ import annotations

from collections.abc import Mapping
from concurrent.futures import Executor
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import Any, cast

import numpy as np

from ..baselines.choice import null_for
from ..baselines.usual import watched
from ..baselines.varied import Varied, weighed
from ..baselines.watched import Watched
from ..compute.arrays import Floats
from ..compute.running import Runner
from ..compute.streams import Stream
from ..errors import InputError
from ..findings import Finding
from ..geography.area import StudyArea
from ..inference.choice import judge_for
from ..inference.grades import graded_in_space, poisson_like
from ..inference.intensity import marshall_rates, resample
from ..inference.judges import Chosen, Judge
from ..inference.outlines import capped_outside, with_likely_neighbours
from ..inference.recurrence import Recurrence
from ..inference.reference import ReferenceScan
from ..inference.resamples import InSpace
from ..inference.risk import corrected, selection_bias
from ..inference.variation import Variation, measure_variation
from ..monitor import Monitor
from ..options import Baseline, Direction, Floors, Grade, Inference, Model, Shape
from ..scans.base import Scan
from ..scans.spacetime import Spacetime
from ..scans.watch import Watch
from ..text import percentage, probability, tr
from ..zones.search import Search, Source
from ..zones.windows.averaged import AveragedSearch
from ..zones.windows.cylinders import Cylinders
from .choosing import Chooser
from .clusters import cluster_of, explain, whole_of
from .hidden import uncovered
from .in_time import assess_in_time
from .result import Assessment, Cluster, Result
from .watching import account, require_earlier, with_statuses

_REHEARSED = 4  # random maps, and resamples
_SHORT_PAST = 8  # periods
_WINDOWS = "circular", "elliptic", "spacetime"


def analyse(
    area: StudyArea,
    scan: Scan,
    inference: Inference | None = None,
    *,
    threads: int = 0,
    monitor: Monitor | None = None,
    executor: Executor | None = None,
    previous: Mapping[str, Any] | None = None,
) -> Result:
    """Find the clusters of a study area. `threads` caps the threads; 0 uses every core.

    For a `Watch`, `previous` is the record of its last run.
    """
    inference = inference or Inference()
    runner = Runner(monitor, threads, executor)
    monitor = runner.monitor
    area.require_cases()
    scan = scan.fitted(area)
    area.require_model(scan.model)
    area = _ruled(area, scan, inference)
    scan.require_replications(inference.replications)
    scan.require_feasible(area, inference.replications)
    if previous is not None:
        require_earlier(previous, area, isinstance(scan, Watch), monitor)
    if isinstance(scan, Watch):
        inference, periods = replace(inference, alpha=scan.alpha(area)), (scan.past_periods, scan.max_periods)
        area = runner.call(tr("Finding the usual levels"), lambda _: watched(area, *periods))
        if scan.past_periods < _SHORT_PAST:
            message = "The usual levels rest on only {count} periods, so alarms and calm are both less sure."
            monitor.warn(Finding("short_past", message, count=scan.past_periods))
    elif 1 / (inference.replications + 1) > inference.alpha:
        message = "With {count} replications no p-value can be as low as {alpha}. Raise {REPLICATIONS}."
        monitor.warn(
            Finding("few_replications", message, count=inference.replications, alpha=probability(inference.alpha))
        )
    hidden = None
    if isinstance(scan, Spacetime):
        area, hidden = uncovered(area, scan, monitor)
    if scan.is_dated:
        inference = replace(inference, smoothing=False)
    rates = marshall_rates(area, area.regions.graph(monitor)) if inference.smoothing else None

    reference = ReferenceScan(area, scan, runner)
    allowed = _allowed_variation(scan, reference) if inference.variation else None
    scanned, null = area, null_for(area, scan.model, scan.is_dated, inference.seed)
    if allowed and allowed.estimate:
        scanned = weighed(area, allowed.estimate)
        null = Varied(area, inference.seed, allowed.estimate, allowed.gauge, scan.direction == Direction.LOW)

    search, observed = scan.prepare(scanned, runner), null.observed()
    resamples = null.like(area.cases if rates is None else area.baseline * rates, Stream.RESAMPLE)
    samples = chain(
        [observed], (maps.block(0, _REHEARSED) for maps in ([null, resamples] if inference.resamples else [null]))
    )
    runner.call(search.stage(tr("Checking the size of the job")), partial(search.rehearse, samples))
    judge = _judge(search, null, inference, runner)
    chooser = Chooser(scanned, scan, observed, judge, inference, runner, hidden)
    search, _, _, sizes = found = chooser.choose(search)
    maxima = runner.call(tr("Finding the clusters"), lambda _: judge.describe(found.first))
    significant = [each for each in found.clusters if each.p_value <= inference.alpha]

    if scan.is_dated:
        assessed = assess_in_time(cast(Cylinders, search), judge, found.clusters, inference, reference)
    else:
        truth = scanned.cases if rates is None else scanned.baseline * rates
        assessed = _assess_in_space(search, judge, scanned, found.clusters, inference, reference, allowed)
        assessed = assessed._replace(draw=InSpace(search, judge, resamples, truth, assessed.clusters))
    intensity = optimism = None
    if inference.resamples and (significant or not isinstance(scan, Watch)):
        intensity, optimism = resample(search, assessed.draw, inference.resamples, bool(significant), runner)
        if len(intensity.function) < inference.resamples:
            message = "Stopped early: the intensity bounds rest on {done} of {count} resamples."
            monitor.warn(Finding("stopped_early", message, done=len(intensity.function), count=inference.resamples))
        if (
            rates is None and not scan.is_dated and poisson_like(area, scan.model) is None
        ):  # every resample is the observed map
            optimism = None
    clusters = _finished(assessed, optimism, search, scanned, inference, reference)
    for cluster in clusters[: len(significant)]:
        explain(cluster, monitor)
    front = watch = None
    if isinstance(judge, Recurrence):
        clusters = with_statuses(area, cast(Cylinders, search), clusters, previous, judge.alpha)
        watch = account(area, judge, clusters)
    if search.has_front:
        verdict, rows = judge.verdict(found.first), range(len(found.first))
        front = [cluster_of(area, scanned, search, Chosen.of(found.first, verdict, row), row + 1) for row in rows]
    support, toward = assessed.support or (None, None)
    return Result(
        *(area, scan, [scan] if sizes else search.parts, inference, clusters, front, maxima, intensity, rates),
        *(support, assessed.variation, sizes, toward, chooser.smaller_helps(found), watch),
    )


def _assess_in_space(
    search: Search,
    judge: Judge,
    scanned: StudyArea,
    clusters: list[Chosen],
    inference: Inference,
    reference: ReferenceScan,
    allowed: Variation | None,
) -> Assessment:
    support = None
    if clusters and clusters[0].p_value <= inference.alpha:
        support = reference.support(scanned, search, [np.sort(each.members) for each in clusters])
        if isinstance(search, AveragedSearch):
            clusters = with_likely_neighbours(search, scanned, clusters, support.chance)
            support = support._replace(chance=capped_outside(support.chance, [each.members for each in clusters]))
    if allowed:
        return Assessment(clusters, [each.p_value for each in clusters], allowed, support)
    return Assessment(clusters, *graded_in_space(clusters, search, judge, inference, reference), support)


def _finished(
    assessed: Assessment,
    optimism: Floats | None,
    search: Search,
    scanned: StudyArea,
    inference: Inference,
    reference: ReferenceScan,
) -> list[Cluster]:
    area, clusters = reference.area, []
    for at, (chosen, p_varied) in enumerate(zip(assessed.clusters, assessed.p_varied)):
        grade = Grade((chosen.p_value <= inference.alpha) + bool(p_varied <= inference.alpha))
        cluster = cluster_of(area, scanned, search, chosen, at + 1, reference.graph.links if grade else None)
        facts = {"p_varied": float(p_varied), "grade": int(grade), **(assessed.dates[at] if assessed.dates else {})}
        if optimism is not None:
            noise = assessed.noise[at] if assessed.noise else 1.0
            if search.model == Model.BERNOULLI:
                noise *= 1 - (cluster.cases + 0.5) / (cluster.expected * search.people / area.total_cases + 1)
            own = optimism[at] + bool(grade) * selection_bias(
                cluster.llr, min(chosen.p_gumbel, inference.alpha), inference.alpha
            )
            risk = corrected(cluster.cases, cluster.expected, whole_of(area, chosen), own, noise, bool(grade))
            facts.update(risk._asdict())
        clusters.append(replace(cluster, **facts))
    return clusters


def _ruled(area: StudyArea, scan: Scan, inference: Inference) -> StudyArea:
    """Against the cases themselves a risk is observed over expected, as in SaTScan."""
    if inference.variation and inference.floors != Floors():
        message = "{VARIATION} weighs the cases, so {MIN_CASES} and {MIN_RISK} cannot count them. Turn it off."
        raise InputError(Finding("floors_with_variation", message))
    if inference.listing and (scan.name not in _WINDOWS or getattr(scan, "shape", None) == Shape.ANY):
        raise InputError(tr("Only circles and ellipses can be listed in SaTScan's ways."))
    is_relative = not scan.is_dated or area.dated.baseline != Baseline.CASES
    return replace(area, floors=inference.floors._replace(is_relative=is_relative), listing=inference.listing)


def _judge(search: Search, maps: Source, inference: Inference, runner: Runner) -> Judge:
    if not search.is_compiled():  # one map first, so that the user is told why it takes long
        runner.call(tr("Compiling (first run only)"), lambda stop: search.best(maps.block(0, 1), stop))
    replications = search.simulate(tr("Testing against random maps"), maps, inference.replications, runner)
    if isinstance(maps, Watched):
        past = search.simulate(tr("Replaying the past"), maps.past, len(maps.past.means) - 1, runner, True)
        return Recurrence(replications, past, maps.past.usual, inference.alpha)
    return runner.call(tr("Finding the clusters"), lambda _: judge_for(search, replications))


def _allowed_variation(scan: Scan, reference: ReferenceScan) -> Variation:
    if scan.is_dated:
        message = "The space-time scan allows for extra variation in its grades alone. Turn {VARIATION} off."
        raise InputError(Finding("variation_in_time", message))
    if scan.model != Model.POISSON:
        message = "Extra variation can be allowed for only under the Poisson model. Change {MODEL}, or {VARIATION}."
        raise InputError(Finding("variation_poisson_only", message))
    variation = measure_variation(reference.area, reference, lambda found: found.estimate)
    message = "Extra variation between regions, estimated and allowed for: {percent}%."
    reference.runner.monitor.note(Finding("variation_allowed", message, percent=percentage(variation.estimate)))
    return variation
