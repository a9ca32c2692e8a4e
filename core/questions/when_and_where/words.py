"""A study's dates, and how sure a cluster's are, in words."""

from __future__ import annotations

from collections import Counter

from ...options import Grade, Period
from ...reporting.words import names_of, recurrence_text
from ...results.zones import Zone
from ...settings.tables import PERIOD
from ...text import day_text, is_plain_time, length_text, number, samples_text, span_text, tr
from .answer import DatedAnswer, Time


def as_of(answer: DatedAnswer) -> str:
    return samples_text(answer.time.sampled[-1:]) if answer.time.sampled else day_text(answer.time.last_day)


def study_dates(time: Time) -> str:
    return samples_text(time.sampled or [(time.edges[0], time.last_day)])


def study_text(answer: DatedAnswer) -> str:
    time, longest = answer.time, answer.method.max_periods
    is_plain = is_plain_time(time.edges[0])
    unit = tr("unit") if is_plain else PERIOD.titles()[time.period].lower()
    if time.sampled:
        used = [time.days_of(period) is not None for period in range(time.count)]
        longest = max(sum(used[at : at + longest]) for at in range(time.count))
        text = tr("{dates}, and not the time between. At most {longest} of them in a cluster.")
    elif time.length == 1:
        text = tr("{dates}, by {period}. Periods: {count}; at most {longest} in a cluster.")
    else:
        text = tr("{dates}, in periods of {period}. Periods: {count}; at most {longest} in a cluster.")
        days = time.length * (7 if time.period == Period.WEEK else 1)
        unit = tr("{count} units of time").format(count=days) if is_plain else length_text(time.period, time.length)
    return text.format(dates=study_dates(time), period=unit, count=number(time.count), longest=longest)


def _when_text(time: Time, first: str, last: str) -> str:
    """Samples, months and years are named, and other periods told by their days."""
    if first == last:
        return tr("on {day}").format(day=day_text(first))
    low, high = day_text(first), day_text(last)
    if time.sampled or (time.period >= Period.MONTH and time.length == 1):
        every = filter(None, map(time.days_of, range(time.count)))
        own = [span_text(*days) for days in every if first <= days[1] and days[0] <= last] or [low, high]
        if len(own) == 1:
            return tr("in {period}").format(period=own[0])
        low, high = own[0], own[-1]
        if len(own) == 2:
            return tr("in {first} or {last}").format(first=low, last=high)
    return tr("between {first} and {last}").format(first=low, last=high)


def _course_text(time: Time, zone: Zone) -> str:
    timing, goes_on = zone.when.timing, zone.when.end >= time.last_day
    starts, ends = (_when_text(time, *days) for days in (timing.starts, timing.ends))
    if time.sampled and starts == ends:
        text = tr("Of the dates observed, it likely shows most {starts}.")
    elif time.sampled and goes_on:
        text = tr("Of the dates observed, it likely shows first {starts}, and still does in the last.")
    elif time.sampled:
        text = tr("Of the dates observed, it likely shows first {starts}, and last {ends}.")
    elif goes_on:
        text = tr("It likely began {starts}, and reaches the study's last day.")
    elif starts == ends:
        text = tr("It likely took place {starts}.")
    else:
        text = tr("It likely began {starts}, and ended {ends}.")
    return text.format(starts=starts, ends=ends)


def is_lasting(zone: Zone) -> bool:
    """Whether a cluster's place clearly has half of its excess, or more, both before and after its dates."""
    observed, expected, chance = zone.when.timing.observed, zone.when.timing.expected, zone.when.timing.chance
    during = [at for at, each in enumerate(chance) if each >= 0.5 * max(chance)]
    parts = slice(during[0], during[-1] + 1), slice(during[0]), slice(during[-1] + 1, None)
    (cases, usual), *sides = ((sum(observed[part]), sum(expected[part])) for part in parts if expected[part])
    sign, excess = 1 if zone.high else -1, abs(cases / max(usual, 1e-300) - 1)
    return bool(sides) and all(sign * (own - mean) > max(excess * mean / 2, 3 * mean**0.5) for own, mean in sides)


def timing_text(answer: DatedAnswer, zone: Zone, may_last: bool = True) -> str:
    """How sure a space-time cluster's dates are."""
    if zone.p_value > answer.inference.alpha:
        return ""
    if may_last and is_lasting(zone):
        return tr("It is much the same through the whole study. These dates are only its strongest.")
    words = _course_text(answer.time, zone)
    length = 1 + sum(zone.when.start < edge <= zone.when.end for edge in answer.time.edges)
    if length == answer.method.max_periods:
        words += " " + tr("It is as long as the scan allowed, and may be longer.")
    return words


def repeats_text(answer: DatedAnswer) -> str:
    """Clusters in one place at different times would otherwise read as so many outbreaks."""
    counts = Counter((zone.high, row) for zone in answer.significant for row in dict.fromkeys(zone.leading + zone.rows))
    if max(counts.values(), default=0) < 2:
        return ""
    (((high, row), count),) = counts.most_common(1)
    text = (
        tr("{count} of the clusters include {place}, which may always be high.")
        if high
        else tr("{count} of the clusters include {place}, which may always be low.")
    )
    name = answer.names and answer.names[row]
    return text.format(count=count, place=names_of([name])[0] if name else tr("the same place"))


def chance_text(answer: DatedAnswer) -> str:
    """How often chance would raise the leading prospective cluster: against the data's own variation, if known."""
    zones = answer.graded(Grade.STANDS_OUT) if answer.is_graded else answer.significant
    if not zones or not (days := zones[0].when.recurrence):
        return ""
    days *= zones[0].p_value / (zones[0].p_varied or zones[0].p_value)
    text = tr("Chance alone would raise such an alarm at most once in {time}.")
    return text.format(time=recurrence_text(days, zones[0].when.start))
