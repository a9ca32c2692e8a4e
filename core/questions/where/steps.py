"""Scan the map, grade its clusters, and say how sure their borders and risks are."""

from __future__ import annotations

from functools import partial
from itertools import chain

import numpy as np

from ...baselines.base import Null
from ...baselines.choice import null_maps
from ...baselines.varied import Varied, weighed
from ...compute.arrays import Floats
from ...compute.running import Runner
from ...compute.streams import Stream
from ...errors import InputError
from ...findings import Finding
from ...geography.area import StudyArea
from ...inference.grades import graded_in_space, poisson_like
from ...inference.intensity import marshall_rates
from ...inference.judges import Chosen, Judge
from ...inference.outlines import capped_outside, with_likely_neighbours
from ...inference.resamples import InSpace
from ...inference.variation import Variation, measure_variation
from ...options import Baseline, Direction, Model
from ...results import columns as c
from ...results.zones import Zone
from ...scans.base import Scan
from ...settings.scanning import Inference
from ...studies.choosing import Chooser, Found
from ...studies.clusters import zone_of
from ...studies.scanning import Assessment, Scanning, ready_to_scan
from ...text import percentage, tr
from ...zones.search import Search, Source
from ...zones.windows.averaged import AveragedSearch
from .answer import SizesTried, WhereAnswer
from .within import places_within

_REHEARSED = 4  # random maps, and resamples


def answer(area: StudyArea, scan: Scan, inference: Inference, runner: Runner, looks_within: bool = True) -> WhereAnswer:
    if area.history is not None and area.history.baseline == Baseline.CASES:
        raise InputError(
            tr(
                "This area compares its cases with themselves, period by period, so no place can be high overall. "
                "Give it to Spacetime or Watch; or, for a scan in space, give it a population and that baseline."
            )
        )
    area = ready_to_scan(area, scan, inference)
    run = Scanning(area, scan, inference, runner)
    rates = marshall_rates(area, area.regions.graph(runner.monitor)) if inference.smoothing else None
    allowed = _allowed_variation(run) if inference.variation else None
    scanned, null = _baseline(run, allowed)
    search = scan.prepare(scanned, runner)
    resamples = null.like(area.cases if rates is None else area.baseline * rates, Stream.RESAMPLE)
    _rehearse(run, search, null, resamples)

    judge = run.judge(search, null)
    chooser = Chooser(scanned, scan, null.observed(), judge, inference, runner)
    search, _, _, sizes = found = chooser.choose(search)
    scores = run.null_scores(judge, found.first)
    assessed = _assessed(run, search, judge, scanned, found.clusters, allowed)

    truth = scanned.cases if rates is None else scanned.baseline * rates
    optimism = run.resample(search, InSpace(search, judge, resamples, truth, assessed.clusters), found.clusters)
    if rates is None and poisson_like(area, scan.model) is None:  # every resample is the observed map
        optimism = None
    zones = run.zones(search, scanned, assessed, optimism)
    front = _front(area, scanned, judge, found) if search.has_front else None
    own = _columns(area, rates, front, sizes.reliability if sizes else None)
    inner = places_within(run, zones if looks_within else [], partial(answer, looks_within=False))
    own[c.SHADE] = np.where(inner.shade, inner.shade, run.shade(zones, assessed))
    return WhereAnswer(
        **run.answer_parts(zones, assessed, own, smoothed_rates=rates, sizes=sizes),
        parts=[scan] if sizes else search.parts,
        null=scores,
        front=front,
        inner=inner.places,
        sizes=SizesTried(sizes.percents, sizes.gini, sizes.counts, sizes.best) if sizes else None,
        smaller_helps=chooser.smaller_helps(found),
    )


def _allowed_variation(run: Scanning) -> Variation:
    if run.scan.model != Model.POISSON:
        message = "Extra variation can be allowed for only under the Poisson model. Change {MODEL}, or {VARIATION}."
        raise InputError(Finding("variation_poisson_only", message))
    variation = measure_variation(run.reference.area, run.reference, lambda found: found.estimate)
    message = "Extra variation between regions, estimated and allowed for: {percent}%."
    run.runner.monitor.note(Finding("variation_allowed", message, percent=percentage(variation.estimate)))
    return variation


def _baseline(run: Scanning, allowed: Variation | None) -> tuple[StudyArea, Null]:
    """The counts that are scanned, and the source of random maps like them."""
    area, seed = run.area, run.inference.seed
    if not (allowed and allowed.estimate):
        return area, null_maps(area, run.scan.model, area.drawn_cases, seed)
    is_low = run.scan.direction == Direction.LOW
    return weighed(area, allowed.estimate), Varied(area, seed, allowed.estimate, allowed.gauge, is_low)


def _rehearse(run: Scanning, search: Search, null: Null, resamples: Source) -> None:
    sources: list[Source] = [null, resamples] if run.inference.resamples else [null]
    samples = chain([null.observed()], (maps.block(0, _REHEARSED) for maps in sources))
    run.runner.call(search.stage(tr("Checking the size of the job")), partial(search.rehearse, samples))


def _assessed(
    run: Scanning, search: Search, judge: Judge, scanned: StudyArea, clusters: list[Chosen], allowed: Variation | None
) -> Assessment:
    support = None
    if run.significant(clusters[:1]):
        support = run.reference.support(scanned, search, [np.sort(each.members) for each in clusters])
        if isinstance(search, AveragedSearch):
            clusters = with_likely_neighbours(search, scanned, clusters, support.chance)
            support = support._replace(chance=capped_outside(support.chance, [each.members for each in clusters]))
    if allowed:
        return Assessment(clusters, [each.p_value for each in clusters], allowed, support)
    return Assessment(clusters, *graded_in_space(clusters, search, judge, run.inference, run.reference), support)


def _front(area: StudyArea, scanned: StudyArea, judge: Judge, found: Found) -> list[Zone]:
    verdict, rows = judge.verdict(found.first), range(len(found.first))
    return [zone_of(area, scanned, found.search, Chosen.of(found.first, verdict, row), row + 1) for row in rows]


def _columns(
    area: StudyArea, rates: Floats | None, front: list[Zone] | None, reliability: Floats | None
) -> dict[c.Column, Floats]:
    known = {c.SMOOTHED: rates, c.RELIABILITY: reliability}
    columns = {column: area.regions.give(values) for column, values in known.items() if values is not None}
    if front is not None:
        held = area.regions.give(np.zeros(len(area)))
        for zone in front:
            held[zone.rows] += 1
        columns[c.PARETO] = held / max(len(front), 1)
    return columns
