"""Which of the observed map's zones are listed as its clusters."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ..compute.running import Runner, Stop
from ..findings import Finding
from ..geography.area import StudyArea
from ..inference.judges import Chosen, Judge
from ..inference.sizes import SizeStudy, gini_index, size_study
from ..options import Overlap
from ..scans.base import Scan
from ..settings.scanning import Inference, Listing
from ..text import tr
from ..zones.search import Search
from ..zones.table import Zones

_LARGE = 0.25  # of the expected cases: a circle that holds more may hide smaller ones,
_SMALLER = 5.0, 10.0, 20.0  # which these limits would show,
_CLEARER = 1.15  # by a Gini index that is so many times higher


class Found(NamedTuple):
    search: Search
    clusters: list[Chosen]  # the most likely one, and the significant ones after it
    first: Zones  # of the first round
    sizes: SizeStudy | None = None


@dataclass
class Chooser:
    """Whatever its limits, each list is judged against the scan's own random maps."""

    area: StudyArea
    scan: Scan
    observed: Any
    judge: Judge
    inference: Inference
    runner: Runner
    is_spurious: Callable[[Chosen], bool] | None = None  # such a cluster is left off the list

    def choose(self, search: Search) -> Found:
        if percents := self.scan.limits(self.area):
            found = self._among(percents)
        elif listing := self.inference.listing:
            found = self._as_listed(search, listing)
        else:
            found = self._of(search)
        count = max([len(self._significant(found)), *(found.sizes.counts if found.sizes else ())])
        if count >= self.inference.max_clusters:
            message = "The list stops at {count} clusters, and there may be more. Raise {MAX_CLUSTERS} to see them."
            self.runner.monitor.warn(Finding("more_clusters", message, count=self.inference.max_clusters))
        return found

    def smaller_helps(self, found: Found) -> bool:
        """Whether a very large circle would give way to clearer, smaller ones."""
        area, scan = self.area, self.scan
        is_large = any(area.expected[each].sum() > _LARGE * area.total_cases for each in self._significant(found))
        if not is_large or scan.name != "circular" or self.inference.listing:
            return False
        tried = [percent for percent in self._fitting(_SMALLER) if percent < scan.max_percent]
        gini = self._study([*tried, scan.max_percent]).gini
        return max(gini) > _CLEARER * gini[-1]

    def _significant(self, found: Found) -> list[Any]:
        return [each.members for each in found.clusters if each.p_value <= self.inference.alpha]

    def _fitting(self, percents: Sequence[float]) -> list[float]:
        bulk = self.area.bulk
        return [each for each in sorted(percents) if each >= 100 * bulk[self.area.baseline > 0].min() / bulk.sum()]

    def _study(self, percents: Sequence[float]) -> SizeStudy:
        return size_study(self.area, percents, [self._significant(self._within(max_percent=each)) for each in percents])

    def _among(self, percents: Sequence[float]) -> Found:
        study = self._study(percents)
        return self._within(max_percent=study.best)._replace(sizes=study)

    def _within(self, **limits: Any) -> Found:
        return self._of(replace(self.scan, **limits).prepare(self.area, self.runner))

    def _as_listed(self, search: Search, listing: Listing) -> Found:
        """With Gini clusters, SaTScan ranks the others within the largest of their limits."""
        most, alpha = min(listing.max_percent, self.scan.max_percent), self.inference.alpha
        stops = [each for each in self._fitting(listing.gini) if each <= most]
        radii = filter(None, (listing.max_radius, self.scan.max_radius))  # type: ignore[attr-defined]
        limits = {"max_percent": max(stops, default=most), "max_radius": min(radii, default=0.0)}
        is_whole = all(getattr(self.scan, name) == value for name, value in limits.items())
        found = self._of(search) if is_whole else self._within(**limits)
        clusters = found.clusters if listing.ranked else found.clusters[: not stops]
        apart = replace(
            self,
            area=replace(self.area, listing=replace(listing, overlap=Overlap.ANY_REGION)),
            inference=replace(self.inference, alpha=max(alpha, listing.gini_alpha)),
        )
        lists = [apart._within(**{**limits, "max_percent": each}).clusters for each in stops]
        if stops and not listing.every_gini:
            strong = ([each.members for each in own if each.p_value < listing.gini_alpha] for own in lists)
            gini = [gini_index(self.area, each) if each else 0.0 for each in strong]
            lists = [lists[int(np.argmax(np.round(gini, 12))) if any(gini) else -1]]
        known = {frozenset(each.members.tolist()) for each in clusters}
        added = {frozenset(each.members.tolist()): each for own in lists for each in own}
        clusters = [*clusters, *(each for key, each in added.items() if key not in known)]
        first, rest = (ordered := sorted(clusters, key=lambda each: -each.zone.score[0].round(9)))[:1], ordered[1:]
        kept = [*first, *(each for each in rest if each.p_value <= alpha)]
        return found._replace(clusters=kept[: self.inference.max_clusters])

    def _of(self, search: Search) -> Found:
        return self.runner.call(tr("Finding the clusters"), partial(self._rounds, search))

    def _rounds(self, search: Search, stop: Stop) -> Found:
        taken, outside = np.zeros((1, search.regions), bool), search.listed(self.observed, stop)
        found, alpha = Found(search, [], zones := outside(taken)), self.inference.alpha
        while len(zones) and not stop[0]:
            chosen = Chosen.of(zones, self.judge.verdict(zones), int(self.judge.pick(zones)[0]))
            if (chosen.p_value <= alpha or not found.clusters) and not (self.is_spurious and self.is_spurious(chosen)):
                found.clusters.append(chosen)
            if chosen.p_value > alpha or len(found.clusters) == self.inference.max_clusters:
                break
            taken[0, chosen.members] = True
            zones = outside(taken)
        return found
