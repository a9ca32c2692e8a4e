"""From the library's evidence to each region's chance of being in the cluster, and to the cluster's outline.

Where the evidence is weak, many zones share it, and a region's membership (the share of the sum that holds it) is the
best guide. Where it is strong, the sum is one lucky zone, and each region's own counts say more. So a region's log odds
blend the two, more toward its own counts and its neighbours as the cluster's LLR grows.
docs/methods.md has the formula.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...compute.arrays import Floats, NDArray
from ...compute.jit import helper, inline, kernel
from ..likelihood import Law, llr
from .nearest import Ints, Space, distance
from .walks import Ways


class Rule(NamedTuple):
    """tools/validate/fit_drawing.py fits these to generated clusters."""

    least_own: float = 0.41  # the weight of a region's own evidence at an LLR of 0,
    halfway: float = 46.0  # and the LLR at which the rest of the way to 1 is half gone
    member_gain: float = 0.7
    member_bias: float = -0.38
    doubt: float = 0.022  # membership is never taken as nearer to 0 or 1 than this
    own_gain: float = 1.3
    lone: float = -2.85  # the log odds of a region that only touches the cluster,
    enclosed: float = 5.0  # and what being surrounded by it adds
    contact_gain: float = 0.56
    neck: float = 2.0  # hot spots are apart where the way between them has at least this much doubt,
    apart: float = 6.0  # and that doubt plus the further spot's LLR passes ln M by this


RULE = Rule()

_PASSES = 8
_FAINT = 0.03  # the neighbours of a region with a lower chance are not looked at
_SURE = 0.9  # crossing a region with a lower chance adds ln(this / its chance) to the doubt of a way
_HOT = 0.8
_BRIDGE = 0.1  # an outline crosses no region with a lower chance


class Sketch(NamedTuple):
    """One map's cluster in the making. Between maps, `chance` is all zeros and `state` all `_FAR`."""

    chance: Floats  # (M,)
    state: NDArray[np.int8]  # (M,)
    near: Ints  # (M,) the regions that are looked at
    odds: Floats  # (M,) by place in `near`: the log odds by membership
    members: Ints  # (M,)
    heap: Ints  # (M,)
    trust: Floats  # (2, M) minus the doubt of the way to each region: on arrival, and at its worst

    @classmethod
    def blank(cls, regions: int) -> Sketch:
        near, members, heap = np.empty((3, regions), np.int32)
        return cls(
            np.zeros(regions),
            np.zeros(regions, np.int8),
            near,
            np.empty(regions),
            members,
            heap,
            np.empty((2, regions)),
        )

    def wipe(self, count: int) -> None:
        self.chance[self.near[:count]], self.state[self.near[:count]] = 0.0, _FAR


class Evidence(NamedTuple):
    cases: Floats  # (M,)
    baseline: Floats
    taken: NDArray[np.bool_]
    held: Floats  # (M,) membership, times `whole`
    whole: float
    strength: float  # the LLR of the zone with the largest term


_FAR, _NEAR, _SPREAD, _QUEUED = range(4)


@inline
def _look_at(sketch: Sketch, count: int, region: int, membership: float, rule: Rule) -> int:
    membership = rule.doubt + (1.0 - 2.0 * rule.doubt) * min(membership, 1.0)
    sketch.near[count], sketch.state[region] = region, _NEAR
    sketch.odds[count] = rule.member_gain * math.log(membership / (1.0 - membership)) + rule.member_bias
    return count + 1


@inline
def _llr_coefficients(
    sketch: Sketch, count: int, evidence: Evidence, cases: float, baseline: float, law: Law
) -> tuple[float, float]:
    """(a, b) such that a region's own log likelihood ratio, inside against outside, is a x cases - b x baseline.

    For the rates r1 inside and r0 outside, Poisson has a = ln(r1/r0) and b = r1 - r0. Bernoulli has b = ln((1 - r0) /
    (1 - r1)), and adds that to a.
    """
    inner_cases = inner_baseline = 0.0
    for place in range(count):
        region = sketch.near[place]
        inner_cases += sketch.chance[region] * evidence.cases[region]
        inner_baseline += sketch.chance[region] * evidence.baseline[region]
    usual = min(law.risk, 1.0 - 1e-9) if law.risk > 0.0 else law.cases / law.baseline
    people = law.cases / law.baseline / law.risk if law.risk > 0.0 else 1.0  # in time, a baseline is expected cases
    inside = (inner_cases + 0.5) / (inner_baseline * people + 0.5 / usual)  # half a case keeps each rate off 0 and 1
    outside = (max(cases - inner_cases, 0.0) + 0.5) / (max(baseline - inner_baseline, 0.0) * people + 0.5 / usual)
    if law.risk > 0.0:
        healthy = math.log(max(1.0 - outside, 1e-12) / max(1.0 - inside, 1e-12))
        return math.log(inside / outside) + healthy, healthy * people
    return math.log(inside / outside), inside - outside


@kernel
def refine(ways: Ways, evidence: Evidence, seeds: Ints, law: Law, rule: Rule, sketch: Sketch) -> int:
    """Set the chance p of each region near the seeds, and return how many were looked at.

    logit p = (1 - w) (member_gain logit m + member_bias) + w (own_gain l + lone + enclosed a + contact_gain ln t), for
    its membership m, its own log likelihood ratio l, its neighbours' mean chance a and its contact t with them. w = 1 -
    (1 - least_own) / (1 + (LLR / halfway)^2).
    """
    cases, baseline, scale, count = law.cases, law.baseline, 1.0 / evidence.whole, 0
    for region in range(len(evidence.taken)):
        if evidence.taken[region]:
            cases, baseline = cases - evidence.cases[region], baseline - evidence.baseline[region]
    for region in seeds:
        count = _look_at(sketch, count, region, evidence.held[region] * scale, rule)
        sketch.chance[region] = min(max(evidence.held[region] * scale, 0.5), 1.0)
    own = 1.0 - (1.0 - rule.least_own) / (1.0 + (evidence.strength / rule.halfway) ** 2)
    for _ in range(_PASSES):
        gain, cost = _llr_coefficients(sketch, count, evidence, cases, baseline, law)
        place = 0
        while place < count:
            region = sketch.near[place]
            around, apart = 0.0, 1.0
            for link in range(ways.start[region], ways.start[region + 1]):
                around += sketch.chance[ways.neighbours[link]]
                apart *= 1.0 - sketch.chance[ways.neighbours[link]]
            around /= max(ways.start[region + 1] - ways.start[region], 1)
            contact = max(1.0 - apart, min(evidence.held[region] * scale, 1.0), 1e-9)
            local = rule.own_gain * (gain * evidence.cases[region] - cost * evidence.baseline[region])
            local += rule.lone + rule.enclosed * around + rule.contact_gain * math.log(contact)
            sketch.chance[region] = 1.0 / (1.0 + math.exp(min(-(1.0 - own) * sketch.odds[place] - own * local, 50.0)))
            if sketch.chance[region] > _FAINT and sketch.state[region] == _NEAR:
                sketch.state[region] = _SPREAD
                for link in range(ways.start[region], ways.start[region + 1]):
                    other = ways.neighbours[link]
                    if sketch.state[other] == _FAR and not evidence.taken[other]:
                        count = _look_at(sketch, count, other, evidence.held[other] * scale, rule)
            place += 1
    return count


@helper
def _push(sketch: Sketch, keys: Floats, size: int, region: int) -> int:
    sketch.state[region], place = _QUEUED, size
    while place and keys[sketch.heap[(place - 1) // 2]] < keys[region]:
        sketch.heap[place], place = sketch.heap[(place - 1) // 2], (place - 1) // 2
    sketch.heap[place] = region
    return size + 1


@inline
def _pop(sketch: Sketch, keys: Floats, size: int) -> int:
    """Take the region with the highest key from a heap that is left with this size."""
    top, moving, place = sketch.heap[0], sketch.heap[size], 0
    while 2 * place + 1 < size:
        child = 2 * place + 1
        child += child + 1 < size and keys[sketch.heap[child + 1]] > keys[sketch.heap[child]]
        if keys[sketch.heap[child]] <= keys[moving]:
            break
        sketch.heap[place], place = sketch.heap[child], child
    sketch.heap[place] = moving
    return top


@helper
def _heart(evidence: Evidence, seeds: Ints, law: Law, sketch: Sketch) -> int:
    """The seed that is expected to add most to the cluster, or -1."""
    start, most = -1, 0.0
    for region in seeds:
        excess = evidence.cases[region] - evidence.baseline[region] * law.cases / law.baseline
        if sketch.chance[region] * abs(excess) > most:
            start, most = region, sketch.chance[region] * abs(excess)
    return start


@kernel
def other_spots(ways: Ways, evidence: Evidence, seeds: Ints, law: Law, rule: Rule, sketch: Sketch, count: int) -> int:
    """List in `members` the hot regions that only a doubtful way joins to the heart, if they stand out by themselves.

    A trail that happens to pass through two clusters holds the evidence of both, and would make one snake of them.
    """
    start, now, worst = _heart(evidence, seeds, law, sketch), sketch.trust[0], sketch.trust[1]
    if start < 0:
        return 0
    now[start] = worst[start] = 0.0
    queued, size, cases, baseline, doubt = _push(sketch, now, 0, start), 0, 0.0, 0.0, np.inf
    while queued:
        queued -= 1
        region = _pop(sketch, now, queued)
        if sketch.chance[region] > _HOT and worst[region] < -rule.neck:
            sketch.members[size], size, doubt = region, size + 1, min(doubt, -worst[region])
            cases, baseline = cases + evidence.cases[region], baseline + evidence.baseline[region]
        for link in range(ways.start[region], ways.start[region + 1]):
            other = ways.neighbours[link]
            if sketch.state[other] != _QUEUED and sketch.chance[other] >= _BRIDGE:
                now[other] = (
                    0.0 if sketch.chance[other] > _SURE else now[region] + math.log(sketch.chance[other] / _SURE)
                )
                worst[other] = min(worst[region], now[other])
                queued = _push(sketch, now, queued, other)
    for place in range(count):
        sketch.state[sketch.near[place]] = _SPREAD
    return size if size and llr(cases, baseline, law) + doubt > math.log(len(now)) + rule.apart else 0


@kernel
def outline(
    ways: Ways, space: Space, evidence: Evidence, seeds: Ints, law: Law, sketch: Sketch, count: int
) -> tuple[int, float]:
    """Grow a connected zone, likeliest region first, and cut it where its expected Dice overlap peaks.

    That is 2 sum p n over the zone, divided by its baseline plus sum p n over the map. Returns how many of `members` it
    has, and its LLR. A radius is measured from the first seed.
    """
    start, expected = _heart(evidence, seeds, law, sketch), 0.0
    for place in range(count):
        expected += sketch.chance[sketch.near[place]] * evidence.baseline[sketch.near[place]]
    size, best, kept, value = 0, 0.0, 0, 0.0
    queued, cases, baseline, bulk, common = (
        _push(sketch, sketch.chance, 0, start) if start >= 0 else 0,
        0.0,
        0.0,
        0.0,
        0.0,
    )
    while queued and size < space.max_regions:
        queued -= 1
        region = _pop(sketch, sketch.chance, queued)
        if (
            bulk + space.bulk[region] > space.max_bulk
            or distance(space.points, region, space, seeds[0], 0) > space.max_radius
        ):
            continue
        sketch.members[size], size = region, size + 1
        cases, baseline, bulk = (
            cases + evidence.cases[region],
            baseline + evidence.baseline[region],
            bulk + space.bulk[region],
        )
        common += sketch.chance[region] * evidence.baseline[region]
        if common > best * (baseline + expected) * (1.0 + 1e-12) and llr(cases, baseline, law) > 0.0:
            best, kept, value = common / (baseline + expected), size, llr(cases, baseline, law)
        for link in range(ways.start[region], ways.start[region + 1]):
            other = ways.neighbours[link]
            if sketch.state[other] != _QUEUED and sketch.chance[other] >= _BRIDGE:
                queued = _push(sketch, sketch.chance, queued, other)
    return kept, value
