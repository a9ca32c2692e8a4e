"""The second test of a cluster: is it also beyond the way in which these data ordinarily vary?"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..baselines.varied import Varied, weighed
from ..compute.arrays import Floats, NDArray
from ..compute.lanes import LANES
from ..compute.running import Stop
from ..geography.area import StudyArea
from ..options import Direction, Model
from ..settings.scanning import Inference
from ..text import tr
from ..zones.likelihood import floor_of
from ..zones.search import Search
from ..zones.windows.cylinders import Cylinders
from .dispersion import DatedSurvey, Dispersion, kept_share
from .judges import Chosen, Judge
from .own_cases import held_to_own_cases
from .reference import ReferenceScan
from .variation import Variation, evidence_of_noise, measure_variation

FEW_PEOPLE = 5  # a region, on average: below this, Bernoulli counts are of individuals

_MAPS_PER_LOOK = 2 * LANES  # random maps between looks
_STOPPING_Z = 2.5  # standard deviations between a count of them and that which alpha allows
_EXCEEDANCES = 17  # random maps that reach a cluster at alpha, once there are no more to draw
_NOISE_DISCOUNT = 0.2  # of the evidence for noise: at least so much is a cluster's own
_BONFERRONI = 2.0  # times the weighed test's p-value, since it is a second chance,
_UNSEEN_VARIATION = 5.0  # or the plain one's, where neighbours show no variation but may hide a little
_DILUTION = 4.0  # the mean of a library is at most this, and the log of its cells, below its best LLR


def poisson_like(area: StudyArea, model: Model) -> StudyArea | None:
    """The area with counts whose variance by chance is their mean; None for individuals, who cannot vary more.

    Bernoulli counts are divided by 1 - C/N, for C cases among N people.
    """
    if model == Model.POISSON:
        return area
    healthy = 1 - area.total_cases / area.baseline.sum()
    if area.baseline.mean() < FEW_PEOPLE or healthy <= 0:
        return None
    return replace(area, cases=area.cases / healthy)


def graded_in_space(
    clusters: Sequence[Chosen], search: Search, judge: Judge, inference: Inference, reference: ReferenceScan
) -> tuple[list[float], Variation | None]:
    """Each cluster's `p_varied` = max(p, min(p1, p2)), for its plain p-value p; and the variation.

    p1 ranks its score, less the evidence of noise, among the plain random maps. That keeps weak clusters on small maps,
    where s is known too roughly for p2. p2 is twice the weighed test's p-value, or 5 p where s is too slight to weigh
    by. It is then held to the cases of the zone that is shown.
    """
    plain, area = np.array([each.p_value for each in clusters]), poisson_like(reference.area, reference.limits.model)
    variation = (
        None if area is None else measure_variation(area, reference, lambda found: clusters and found.is_noticeable)
    )
    if area is None or variation is None or not clusters:
        return plain.tolist(), variation
    noise = reference.runner.call(tr("Grading the clusters"), lambda _: evidence_of_noise(area)) - _NOISE_DISCOUNT
    varied = np.ones(len(clusters))
    for at, zone in enumerate(each.zone for each in clusters):
        score = zone.score - noise * (1.0 if search.is_mean else zone.score / zone.llr.clip(1e-9))
        varied[at] = judge.verdict(replace(zone, score=score)).p_value[0] if score[0] > 0 else 1.0
    if not variation.is_noticeable:
        varied = np.minimum(varied, _UNSEEN_VARIATION * plain)
    elif (open_ := (varied > inference.alpha) & (plain <= inference.alpha)).any():
        level = replace(inference, alpha=inference.alpha / _BONFERRONI)
        varied = np.minimum(varied, _BONFERRONI * _weighed_p(area, clusters, open_, variation, level, reference))
    deviation = variation.estimate if variation.is_noticeable else 0.0
    varied = held_to_own_cases(area, [each.members for each in clusters], np.maximum(varied, plain), deviation)
    return np.maximum(varied, plain).tolist(), variation


def _weighed_p(
    area: StudyArea,
    clusters: Sequence[Chosen],
    open_: NDArray[np.bool_],
    variation: Variation,
    inference: Inference,
    reference: ReferenceScan,
) -> Floats:
    """Weigh the counts, and score the zones that overlap each cluster against random maps that vary as much.

    p = (1 + k) / (1 + n), where k of n maps reach the score. The test is sequential: it stops once each `open_` cluster
    has |k - alpha n| > z sqrt(n alpha (1 - alpha)).
    """
    runner, direction, stage = reference.runner, reference.limits.direction, tr("Grading the clusters")
    scanned, library = weighed(area, variation.estimate), reference.library
    maps = Varied(area, inference.seed, variation.estimate, variation.gauge, direction == Direction.LOW)
    search = runner.call(stage, lambda _: library.for_weighed(scanned, direction))
    scores = runner.call(stage, lambda stop: search.scores_over(scanned.cases, [c.members for c in clusters], stop))

    def highest(start: int, stop: Stop) -> Floats:
        zones = search.scores(maps.block(start, min(start + LANES, most)), stop)
        return zones.highest(zones.score)

    alpha, reached, count = inference.alpha, np.zeros(len(clusters)), 0
    most = min(inference.replications, math.ceil(_EXCEEDANCES / alpha))
    while count < most:
        maxima = np.concatenate(
            list(runner.local().map(stage, highest, range(count, min(count + _MAPS_PER_LOOK, most), LANES)))
        )
        reached, count = reached + (maxima >= floor_of(scores)[:, None]).sum(axis=1), count + len(maxima)
        if (abs(reached - alpha * count) > _STOPPING_Z * math.sqrt(count * alpha * (1 - alpha)))[open_].all():
            break
    return (1 + reached) / (1 + count)


def graded_in_time(
    clusters: Sequence[Chosen], search: Cylinders, judge: Judge, alpha: float, survey: DatedSurvey, stop: Stop
) -> tuple[list[float], Dispersion]:
    """Each cluster's `p_varied`, and the dispersion: it ranks k (score + d) - d among the plain random maps.

    k is the `kept_share`. d is 0 for a maximum, and for a library's mean it is how far that may lie below its best LLR.
    The dispersion is measured outside the significant clusters, and again once those that it explains are put back. So
    an outbreak never makes its own data look variable.
    """
    plain, history = np.array([each.p_value for each in clusters]), search.history
    varied, apart = plain.copy(), plain <= alpha
    dilution = math.log(search.regions * len(search.runs)) + _DILUTION if search.is_mean else 0.0
    while True:
        found = survey.without([(each.members, each.span) for each, out in zip(clusters, apart) if out])
        for at, each in enumerate(clusters):
            cases, expected = (own(*each.span)[each.members].sum() for own in (history.observed, history.expected))
            share = kept_share(cases, expected, survey.inflation(found, (each.members, each.span)))
            score = share * (np.minimum(each.zone.score, each.zone.llr) + dilution) - dilution
            p = max(judge.verdict(replace(each.zone, score=score)).p_value[0], plain[at])
            varied[at] = p if apart[at] or p > alpha else varied[at]
        if stop[0] or (varied[apart] <= alpha).all():
            return varied.tolist(), found
        apart &= varied <= alpha
