"""A watch's past replayed, and the course of today's alarms."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import cast

import numpy as np

from ...baselines.usual import Usual
from ...geography.area import StudyArea
from ...inference.recurrence import MOST_CLAIM
from ...results.zones import Zone
from .answer import Replay, Spell
from .episodes import Rang

_SURE = 2.0  # standard errors between the latest cases and those before, for a trend
_FEWEST = 5  # cases before, for a doubling time
_LASTING = 3  # of the longest runs: a steady alarm that has rung so long is a lasting rise
_PLACE = 0.2  # of an alarm's excess in a period: a region that has so much is one of its places


def recurrence_of(p: float, usual: Usual, periods: int) -> float:
    """In days, as far as so many periods can vouch for it."""
    return min(usual.calendar.usual_days / p, max(MOST_CLAIM * periods * usual.calendar.usual_days, 366.0))


def replay(area: StudyArea, past: list[Rang], zones: list[Zone]) -> Replay:
    """`past` ends with today, whose strongest zone is the first of the `zones`."""
    usual = cast(Usual, area.dated)
    learnt, count, unknown = usual.learnt, len(usual.calendar), ([None] * len(usual.calendar) for _ in range(4))
    said = Replay(learnt.counts[-count:].sum(axis=1).tolist(), [False] * count, [False] * count, *unknown)  # type: ignore[arg-type]
    for at, rang in zip(range(count - 1, -1, -1), reversed(past)):
        period = usual.earlier + at
        said.alarm[at], said.new[at] = bool(rang.episodes), any(each.first == period for each, _ in rang.episodes)
        p, members = (rang.best.p_value, rang.best.members) if rang.best else (1.0, None)
        if rang.episodes and len(rang.going_on) == len(rang.episodes):
            p, members = rang.p_value, rang.episodes[0][1]
        if members is not None:
            excess = (learnt.counts[period] - learnt.means[period])[members]
            said.row[at], said.regions[at] = int(area.regions.rows[members[excess.argmax()]]), len(members)
            said.recent[at] = float(learnt.counts[period, members].sum())
            said.recurrence[at] = recurrence_of(p, usual, min(period + 1, learnt.memory))
    for best in (each for each in zones[:1] if each.status != "ended"):
        said.row[-1], said.regions[-1], said.recent[-1] = best.leading[0], best.regions, best.watched.recent
        said.recurrence[-1], said.alarm[-1] = best.when.recurrence, best.watched.rings
    return said


def spells(area: StudyArea, past: list[Rang]) -> list[Spell]:
    """Each place's stretches of periods in alarm. A region is an alarm's place if it once had a fifth of its excess."""
    usual, rung, places = cast(Usual, area.dated), defaultdict[int, list[int]](list), defaultdict[object, set[int]](set)
    shown = list(zip(range(len(usual.calendar) - 1, -1, -1), reversed(past)))[::-1]
    for at, rang in shown:
        gaps = usual.learnt.counts[usual.earlier + at] - usual.learnt.means[usual.earlier + at]
        for episode, members in rang.episodes:
            is_main = (gaps[members] >= _PLACE * gaps[members].sum()) & usual.learnt.apart[usual.earlier + at, members]
            places[episode].update(members[is_main].tolist())
            if places[episode].isdisjoint(members.tolist()):
                places[episode].add(int(members[gaps[members].argmax()]))
    for at, rang in shown:
        for episode, members in rang.episodes:
            for region in places[episode].intersection(members.tolist()):
                rung[region].append(at)
    return sorted(
        (
            Spell(int(area.regions.rows[region]), int(run[0]), int(run[-1]))
            for region, periods in rung.items()
            for run in np.split(np.unique(periods), np.flatnonzero(np.diff(np.unique(periods)) > 1) + 1)
        ),
        key=lambda each: (each.first, each.row),
    )


def set_trends(area: StudyArea, zones: list[Zone], today: Rang) -> None:
    """The latest two periods, or seven days, against as many before; each as if all of its reports were in."""
    usual = cast(Usual, area.dated)
    learnt = usual.learnt
    half = min(max(learnt.days, 2), len(usual.calendar) // 2)
    for zone in (each for each in zones if each.watched.rings and each.watched.recent is not None):
        members = area.regions.of_row[zone.rows]
        before, latest = np.reshape(zone.when.timing.observed[-2 * half :], (2, half)).sum(axis=1)
        known = usual.shares_in(members)[-2 * half :].reshape(2, half).sum(axis=1).clip(1e-9)
        share = known[1] / known.sum()
        error = math.sqrt(learnt.noises[-1].batch * max(before + latest, 1) * share * (1 - share))
        errors = (latest - share * (before + latest)) / max(error, 1e-9)
        firsts = [each.first for each, own in today.episodes if np.isin(own, members).any()]
        is_old = len(learnt.counts) - min(firsts, default=len(learnt.counts)) >= _LASTING * learnt.longest
        alarm = zone.watched
        alarm.trend = (
            "growing" if errors > _SURE else "fading" if errors < -_SURE else "lasting" if is_old else "steady"
        )
        if alarm.trend == "growing" and before >= _FEWEST:
            growth = math.log(latest / known[1] / (before / known[0]))
            alarm.doubling = half * usual.calendar.usual_days * math.log(2) / growth
