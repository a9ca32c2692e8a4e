"""What a cluster's outline should hold, and where within it the excess lies."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..compute.arrays import Floats, NDArray
from ..geography.area import StudyArea
from ..geography.graph import Pairs, components
from ..options import VERY_LIKELY
from ..zones.likelihood import Law, llr
from ..zones.table import Members
from ..zones.windows.averaged import AveragedSearch
from .judges import Chosen

_CORE_SHARE = 0.15  # the least share of a cluster's excess in a core,
_ALL_CORES_SHARE = 0.6  # and in all of them, which have at most half of its expected cases
_MOST_CORES = 3


def with_likely_neighbours(
    search: AveragedSearch, area: StudyArea, clusters: Sequence[Chosen], support: Floats
) -> list[Chosen]:
    """The clusters with the very likely regions that touch them, as far as the limits allow."""
    law = search.bare_law(area.total_cases)._replace(floors=search.floors)
    free, grown = ~np.isin(np.arange(len(area)), np.concatenate([each.members for each in clusters])), []
    start, neighbours = search.ways.start, search.ways.neighbours
    for each in clusters:
        members, bulk = each.members.tolist(), area.bulk[each.members].sum()
        side = np.sign((area.cases - area.expected)[members].sum())
        for region in members if math.isinf(search.space.max_radius) else ():
            for other in neighbours[start[region] : start[region + 1]].tolist():
                fits = len(members) < search.max_regions and bulk + area.bulk[other] <= search.max_bulk
                if fits and free[other] and side * support[other] > VERY_LIKELY:
                    members.append(other)
                    free[other], bulk = False, bulk + area.bulk[other]
        value = np.array([llr(area.cases[members].sum(), area.baseline[members].sum(), law)])
        zone = replace(each.zone, members=[np.array(members, np.int32)], llr=value)
        grown.append(each._replace(zone=zone) if len(members) > len(each.members) and value[0] else each)
    return grown


def capped_outside(support: Floats, clusters: Sequence[Members]) -> Floats:
    """A region that no outline could take in is likely, and no more."""
    most = np.where(np.isin(np.arange(len(support)), np.concatenate(clusters)), 1.0, VERY_LIKELY - 0.01)
    return np.where(abs(support) >= VERY_LIKELY, support.clip(-most, most), support)


def cores_of(members: Members, cases: Floats, expected: Floats, links: Pairs, law: Law) -> list[NDArray[np.intp]]:
    """Where most of a cluster's excess lies in places apart, their regions; else none. The law's side is its own.

    A core is a connected group of members that are beyond the cluster's own rate, with an LLR above ln M.
    """
    excess = (cases - expected) * (1 if law.high else -1)
    whole, hot = excess[members].sum(), np.zeros(len(cases), bool)
    hot[members] = excess[members] * expected[members].sum() >= whole * expected[members]
    part = components(len(cases), links[hot[links].all(axis=1)])
    shares = np.bincount(part, excess * hot) / whole
    found = [np.flatnonzero(part == at) for at in np.argsort(-shares)[:_MOST_CORES] if shares[at] >= _CORE_SHARE]
    found = [each for each in found if llr(cases[each].sum(), expected[each].sum(), law) > math.log(len(cases))]
    if len(found) < 2:
        return []
    every = np.concatenate(found)
    is_most = excess[every].sum() >= _ALL_CORES_SHARE * whole and expected[every].sum() <= expected[members].sum() / 2
    return [each[np.argsort(-excess[each], kind="stable")] for each in found] if is_most else []
