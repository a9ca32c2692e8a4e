"""The whole map's rise or fall, as a reader may see it."""

from __future__ import annotations

import math
from dataclasses import replace

from ...reporting.words import rate_text
from ...results.zones import Zone
from ...text import amount, number, samples_text, tr
from .answer import Change, DatedAnswer, Stretch

_PER = 100_000  # people


def change_seen(answer: DatedAnswer, least: int) -> Change | None:
    """Without its counts, where one is small, or gives a small one away beside the total or the clusters'."""
    if (change := answer.time.change) is None:
        return None
    ends = change.first, change.last
    rests = [answer.area.cases - sum(each.cases for each in ends)]
    for each in ends:
        rests.append(answer.area.cases - each.cases)
        during = [zone for zone in answer.clusters if _overlaps(zone, each)]
        rests += [abs(each.cases - zone.cases) for zone in during]
        rests += [abs(each.cases - sum(zone.cases for zone in during if zone.cases >= least))]
    if min(each.cases for each in ends) >= least and not any(1e-6 < rest < least for rest in rests):
        return change
    return Change(change.rose, *(replace(each, cases=math.nan) for each in ends))


def _overlaps(zone: Zone, stretch: Stretch) -> bool:
    return zone.when.start <= stretch.dates[-1][1] and stretch.dates[0][0] <= zone.when.end


def change_text(answer: DatedAnswer) -> str:
    if (change := answer.time.change) is None:
        return ""
    ends = change.first, change.last
    if math.isnan(change.first.cases):
        rose = tr("The whole map was clearly higher in {last} than in {first}.")
        fell = tr("The whole map was clearly lower in {last} than in {first}.")
        values = ["", ""]
    elif all(each.people for each in ends):
        rose = tr("The whole map's rate rose: {before} per 100,000 people in {first}, and {after} in {last}.")
        fell = tr("The whole map's rate fell: {before} per 100,000 people in {first}, and {after} in {last}.")
        values = [rate_text(_PER * each.cases / (each.people or 1)) for each in ends]
    elif all(each.expected for each in ends):
        rose = tr("The whole map's rate rose: {before} times the expected cases in {first}, and {after} in {last}.")
        fell = tr("The whole map's rate fell: {before} times the expected cases in {first}, and {after} in {last}.")
        values = [number(each.cases / (each.expected or 1), 2) for each in ends]
    else:
        rose = tr("The whole map's cases rose: {before} in {first}, and {after} in {last}.")
        fell = tr("The whole map's cases fell: {before} in {first}, and {after} in {last}.")
        values = [amount(round(each.cases, 2)) for each in ends]
    first, last = (samples_text(each.dates) for each in ends)
    text = (rose if change.rose else fell).format(before=values[0], after=values[1], first=first, last=last)
    is_late = not change.rose and any(each.kind == "thin_last_period" for each in answer.findings.warnings)
    return f"{text} {tr('Late reports may add to the last period.')}" if is_late else text
