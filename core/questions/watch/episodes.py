"""What rang in each period, and for how long. Today's run and the replay of its past are one and the same walk."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...baselines.learning import Learnt
from ...baselines.usual import Usual
from ...baselines.watched import Past
from ...compute.running import Runner, Stop
from ...inference.judges import Chosen, Judge
from ...inference.own_cases import is_borne_out
from ...text import tr
from ...zones.search import Search
from ...zones.table import Members, Zones
from ...zones.windows.watching import Looks

_STILL_HIGH = 2.7  # the LLR of an alarm's latest cases, above which it goes on: p < 0.01
_LATEST_DAYS = 3


@dataclass(eq=False)
class Episode:
    """An alarm, through all the periods in which it rang."""

    first: int
    last: int
    members: Members  # the regions that carry it now
    p_value: float  # with which it last rang by itself


class Rang(NamedTuple):
    """One period."""

    best: Chosen | None  # its strongest zone
    episodes: list[tuple[Episode, Members]]  # those that rang, with their regions then
    going_on: list[Episode]  # those of them that the scan no longer finds, but whose cases are still high
    p_value: float  # of the first of them


def found_in_past(
    search: Search, past: Past, judge_of: Callable[[int], Judge], alpha: float, most: int, runner: Runner
) -> list[list[Chosen]]:
    """For each of its periods the strongest zone, and then the others that rang."""

    def rounds(span: range, stop: Stop) -> list[list[Chosen]]:
        block, found = past.block(span.start, span.stop), [list[Chosen]() for _ in span]
        judges, open_ = [judge_of(past.periods[at]) for at in span], np.arange(len(span))
        while len(open_) and not stop[0]:
            zones, again = search.best(Looks(*(each if each is None else each[open_] for each in block)), stop), []  # type: ignore[arg-type]
            for row, at in enumerate(open_[zones.map].tolist()):
                zone = zones.take(np.array([row]))
                chosen = Chosen.of(zone, judges[at].verdict(zone), 0)
                found[at] += [chosen] if chosen.p_value <= alpha or not found[at] else []
                if chosen.p_value <= alpha and len(found[at]) < most:
                    block.maps[at][..., chosen.members] = np.nan
                    again.append(at)
            open_ = np.array(again, np.intp)
        return found

    blocks = runner.local().map(tr("Replaying the past"), rounds, search.spans(len(past.periods), runner))
    return [each for block in blocks for each in block]


def walk(learnt: Learnt, periods: Sequence[int], found: list[list[Chosen]], alpha: float) -> Iterator[Rang]:
    """An alarm goes on while the scan finds it, or its regions' latest cases are above their usual."""
    recent = list[Episode]()
    for period, zones in zip(periods, found):
        recent = [each for each in recent if each.last == period - 1]
        before = [replace(each) for each in recent]
        taken, going_on = np.zeros(learnt.counts.shape[1], bool), []
        for zone in (each for each in zones if each.p_value <= alpha):
            core = _core(learnt, slice(period + 1 - np.diff(zone.span)[0], period + 1), zone.members)
            excess = learnt.counts[period] - learnt.means[period]
            met = [each for each in recent if np.isin(core, each.members).any()]
            own = max(met, key=lambda each: excess[np.intersect1d(core, each.members)].sum(), default=None)
            if own is None:
                recent.append(own := Episode(period, period, core, zone.p_value))
            elif own.last == period:
                own.members = np.union1d(own.members, core)
            else:
                own.last, own.members, own.p_value = period, core, zone.p_value
            taken[zone.members] = True
        for each, then in zip(recent[: len(before)], before):
            if len(members := _still_high(learnt, period, then.members[~taken[then.members]])):
                if each.last == period:  # the scan found only a part of it, and the rest goes on by itself
                    recent.append(each := then)
                each.last, each.members, taken[members] = period, members, True
                going_on.append(each)
        ringing = [each for each in recent if each.last == period]
        p = ringing[0].p_value if ringing else 1.0
        yield Rang(zones[0] if zones else None, [(each, each.members) for each in ringing], going_on, p)


def _core(learnt: Learnt, run: slice, members: Members) -> Members:
    """The regions of a zone that have more than a quarter of its excess for each expected case."""
    cases, means = (each[run, members].sum(axis=0) for each in (learnt.counts, learnt.means))
    is_high = 4 * (cases - means) * means.sum() > (cases - means).sum() * means
    return np.sort(members[is_high] if is_high.any() else members)


def _still_high(learnt: Learnt, period: int, members: Members) -> Members:
    members = members[~learnt.settled[period, members]]
    latest = slice(max(period + 1 - min(_LATEST_DAYS if learnt.days > 1 else 1, learnt.longest), 0), period + 1)
    is_up = (learnt.counts[latest, members] - learnt.means[latest, members]).sum(axis=0) > 0
    members = members[is_up | learnt.apart[period, members]]
    cases, means = (each[learnt.latest(period), members].sum() for each in (learnt.counts, learnt.means))
    is_high = learnt.counts[latest, members].sum() >= 2 and learnt.llr(latest, members) > _STILL_HIGH
    return members if is_high and is_borne_out(cases, means, True) else members[:0]


def with_going_on(usual: Usual, alarms: list[Chosen], today: Rang) -> list[Chosen]:
    """Those that the scan found, and then those that go on. These keep the p-value with which they last rang."""
    learnt, count, alarms = usual.learnt, len(usual.calendar), list(alarms)
    run = learnt.latest(len(learnt.counts) - 1)
    for episode, own in today.episodes:  # an outline may leave out a part of the zone that rang
        taken = np.concatenate([episode.members[:0], *(each.members for each in alarms)])
        if len(members := _still_high(learnt, episode.last, np.setdiff1d(own, taken))):
            zone = Zones.of(1, [0], learnt.llr(run, members), np.nan, 0.0, [members])
            spans = [(count - (run.stop - run.start), count)]
            alarms.append(Chosen(replace(zone, spans=spans), *[episode.p_value] * 3))
    return alarms
