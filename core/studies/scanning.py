"""The steps that every scan takes, whichever question it answers: test, choose, resample, and describe."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from ..compute.arrays import Floats
from ..compute.running import Runner, Stop
from ..errors import InputError
from ..findings import Finding
from ..geography.area import StudyArea
from ..inference.choice import judge_for
from ..inference.intensity import Intensity, resample
from ..inference.judges import Chosen, Judge
from ..inference.own_cases import is_borne_out
from ..inference.reference import ReferenceScan
from ..inference.resamples import Drawn
from ..inference.risk import corrected, selection_bias
from ..inference.variation import Variation
from ..options import Direction, Floors, Grade, Model
from ..results import columns as c
from ..results.clusters import ExtraVariation, Isoline, NullScores
from ..results.zones import Dates, Risk, Zone, is_broad
from ..scans.base import Scan
from ..settings.scanning import Inference
from ..text import probability, tr
from ..zones.search import Search, Source
from ..zones.table import Zones
from ..zones.windows.averaged import Support
from .answers import common_parts
from .clusters import warn_of_oddities, whole_of, zone_of
from .shades import shades


class Assessment(NamedTuple):
    """The clusters that a search found, looked at again."""

    clusters: list[Chosen]
    p_varied: list[float]
    variation: Variation | None
    support: Support | None
    dates: Sequence[Dates] = ()
    inflation: float = 1.0  # the variance of a cluster's cases over that of a Poisson count


def ready_to_scan(area: StudyArea, scan: Scan, inference: Inference, is_relative: bool = True) -> StudyArea:
    """The area with the floors and the way of listing that its searches obey. What cannot run is refused.

    A least risk `is_relative` to the rest of the map, or else is observed over expected.
    """
    area.require_model(scan.model)
    if inference.variation and inference.floors != Floors():
        message = "{VARIATION} weighs the cases, so {MIN_CASES} and {MIN_RISK} cannot count them. Turn it off."
        raise InputError(Finding("floors_with_variation", message))
    if inference.listing and not scan.has_windows:
        raise InputError(tr("Only circles and ellipses can be listed in SaTScan's ways."))
    area = replace(area, floors=inference.floors._replace(is_relative=is_relative), listing=inference.listing)
    scan.require_replications(inference.replications)
    scan.require_feasible(area, inference.replications)
    return area


@dataclass
class Scanning:
    """One scan of one study area."""

    area: StudyArea
    scan: Scan
    inference: Inference
    runner: Runner

    def __post_init__(self) -> None:
        self.reference = ReferenceScan(self.area, self.scan, self.runner)
        self.intensity: Intensity | None = None

    def replicate(self, search: Search, maps: Source, count: int = 0) -> Zones:
        """The best zones of the random maps."""
        if not search.is_compiled():  # one map first, so that the user is told why it takes long
            self.runner.call(tr("Compiling (first run only)"), lambda stop: search.best(maps.block(0, 1), stop))
        return search.simulate(
            tr("Testing against random maps"), maps, count or self.inference.replications, self.runner
        )

    def judge(self, search: Search, maps: Source) -> Judge:
        """One that ranks a zone among the random maps."""
        count, alpha = self.inference.replications, self.inference.alpha
        if 1 / (count + 1) > alpha:
            message = "With {count} replications no p-value can be as low as {alpha}. Raise {REPLICATIONS}."
            self.runner.monitor.warn(Finding("few_replications", message, count=count, alpha=probability(alpha)))
        replications = self.replicate(search, maps)
        return self.runner.call(tr("Finding the clusters"), lambda _: judge_for(search, replications))

    def significant(self, clusters: Sequence[Chosen]) -> list[Chosen]:
        return [each for each in clusters if each.p_value <= self.inference.alpha]

    def resample(self, search: Search, draw: Callable[[range, Stop], Drawn], clusters: list[Chosen]) -> Floats | None:
        """Find the `intensity`, and return each cluster's optimism; or None, without resamples."""
        if not (count := self.inference.resamples):
            return None
        self.intensity, optimism = resample(search, draw, count, bool(self.significant(clusters)), self.runner)
        if (done := len(self.intensity.function)) < count:
            message = "Stopped early: the intensity bounds rest on {done} of {count} resamples."
            self.runner.monitor.warn(Finding("stopped_early", message, done=done, count=count))
        return optimism

    def zones(self, search: Search, scanned: StudyArea, assessed: Assessment, optimism: Floats | None) -> list[Zone]:
        """The clusters with their grades and risks. The `scanned` counts may be weighed."""
        alpha, zones = self.inference.alpha, []
        for at, (chosen, p_varied) in enumerate(zip(assessed.clusters, assessed.p_varied)):
            grade = Grade((chosen.p_value <= alpha) + bool(p_varied <= alpha))
            zone = zone_of(self.area, scanned, search, chosen, at + 1, self.reference.graph.links if grade else None)
            zone.is_slight = bool(grade) and not is_borne_out(zone.cases, zone.expected, zone.high)
            zone.p_varied, zone.grade = float(p_varied), 0 if zone.is_slight else int(grade)
            share = float(self.area.bulk[chosen.members].sum() / self.area.bulk.sum())
            zone.broad = is_broad(share, self.scan.max_percent, zone.regions, len(self.area))
            zone.anchor = None if self.area.regions.are_points else self.area.regions.point_in(zone.main_row)
            zone.dates = assessed.dates[at] if assessed.dates else None
            if optimism is not None:
                zone.risk = self._risk(zone, chosen, search, optimism[at], assessed.inflation)
            if chosen.p_value <= alpha:
                warn_of_oddities(zone, self.runner.monitor)
            zones.append(zone)
        return zones

    def _risk(self, zone: Zone, chosen: Chosen, search: Search, optimism: float, inflation: float) -> Risk | None:
        area, alpha = self.area, self.inference.alpha
        if search.model == Model.BERNOULLI:  # a binomial count's variance is its mean times the share who are no case
            inflation *= 1 - (zone.cases + 0.5) / (zone.expected * search.people / area.total_cases + 1)
        is_significant = chosen.p_value <= alpha
        if is_significant:
            optimism += selection_bias(zone.llr, min(chosen.p_gumbel, alpha), alpha)
        value, low, high = corrected(
            zone.cases, zone.expected, whole_of(area, chosen), optimism, inflation, bool(zone.grade)
        )
        return None if value is None or low is None or high is None else Risk(value, low, high)

    def null_scores(self, judge: Judge, observed: Zones) -> NullScores:
        found = self.runner.call(tr("Finding the clusters"), lambda _: judge.describe(observed))
        lines = found.pop("isolines", None)
        return NullScores(**found, isolines=lines and [Isoline(**each) for each in lines])

    def answer_parts(
        self,
        zones: list[Zone],
        assessed: Assessment,
        own: Mapping[c.Column, Floats] | None = None,
        **working: Any,
    ) -> dict[str, Any]:
        """The fields that every `ScanAnswer` has alike. A question's `own` columns are added, or replace these."""
        variation, intensity = assessed.variation, self.intensity
        columns = {**self._columns(zones, assessed.support), c.SHADE: self.shade(zones, assessed), **(own or {})}
        ordered = {each: columns[each] for each in c.OF_SCANS if each in columns}
        support, toward = assessed.support or (None, None)
        working.update(area=self.area, intensity=intensity, variation=variation, support=support, supported=toward)
        return {
            **common_parts(self.area, self.scan, self.inference, ordered),
            "clusters": zones,
            "intensity": intensity and intensity.function.tolist(),
            "variation": variation and ExtraVariation(variation.estimate, variation.is_clear),
            "working": working,
        }

    def shade(self, zones: list[Zone], assessed: Assessment) -> Floats:
        return self.area.regions.give(shades(self.area, zones, assessed.clusters, assessed.support))

    def _columns(self, zones: list[Zone], support: Support | None) -> dict[c.Column, Floats]:
        area, give = self.area, self.area.regions.give
        rank, p, grade = np.full((3, len(area.regions.input_ids)), np.nan)
        for zone in reversed(zones):  # a region may be in several, at different times
            if zone.p_value <= self.inference.alpha:
                rank[zone.rows], p[zone.rows], grade[zone.rows] = zone.rank, zone.p_value, zone.grade
        columns = {c.CLUSTER: rank, c.P_VALUE: p, c.GRADE: grade, **ratio_columns(area, area.cases, area.expected)}
        if self.intensity is not None:
            columns.update(zip(c.BOUNDS, map(give, self.intensity[1:])))
        chance: Any = np.nan
        toward: Any = np.nan
        if support is not None:
            chance, supported = support
            toward = np.where(chance, np.array([each.grade for each in zones])[supported], np.nan)
        sides = {c.SIDE: give(np.sign(chance))} if self.scan.direction == Direction.BOTH else {}
        return {**columns, c.SUPPORT: give(abs(chance)), c.TOWARD: give(toward), **sides}


def missing_column(area: StudyArea, start: int = 0) -> dict[c.Column, Floats]:
    """Each region's missing periods from this one on, if the study has any at all."""
    missing, count = area.dated.missing, len(area.dated.calendar)
    return (
        {c.MISSING: area.regions.give(missing.during(start, count).by_region(len(area)))} if missing.value.any() else {}
    )


def ratio_columns(area: StudyArea, cases: Floats, expected: Floats) -> dict[c.Column, Floats]:
    ratio = np.divide(cases, expected, out=np.full(len(area), np.nan), where=expected > 0)
    return {c.EXPECTED: area.regions.give(expected), c.RATIO: area.regions.give(ratio)}
