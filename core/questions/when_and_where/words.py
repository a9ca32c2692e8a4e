"""A study's dates, and how sure a cluster's are, in words."""

from __future__ import annotations

from collections import Counter

from ...options import Grade
from ...reporting.words import names_of, recurrence_text
from ...results.zones import Zone
from ...settings.tables import PERIOD
from ...text import day_text, is_plain_time, number, span_text, tr
from .answer import DatedAnswer


def as_of(answer: DatedAnswer) -> str:
    return day_text(answer.time.last_day)


def study_text(answer: DatedAnswer) -> str:
    time = answer.time
    unit = tr("unit") if is_plain_time(time.edges[0]) else PERIOD.titles()[time.period].lower()
    return tr("{dates}, by {period}. Periods: {count}; at most {longest} in a cluster.").format(
        dates=span_text(time.edges[0], answer.time.last_day),
        period=unit if time.length == 1 else f"{time.length} × {unit}",
        count=number(len(time.edges) - 1),
        longest=answer.method.max_periods,
    )


def _when_text(first: str, last: str) -> str:
    if first == last:
        return tr("on {day}").format(day=day_text(first))
    return tr("between {first} and {last}").format(first=day_text(first), last=day_text(last))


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
    starts, ends = _when_text(*zone.when.timing.starts), _when_text(*zone.when.timing.ends)
    if zone.when.end >= answer.time.last_day:
        words = tr("It likely began {starts}, and reaches the study's last day.").format(starts=starts)
    else:
        words = tr("It likely began {starts}, and ended {ends}.").format(starts=starts, ends=ends)
    length = sum(zone.when.start <= edge <= zone.when.end for edge in answer.time.edges)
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
