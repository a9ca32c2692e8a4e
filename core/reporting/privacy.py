"""What a reader may see of an answer. Every sentence, table, label and chart is made from this copy.

A count that is hidden becomes `Withheld`, and the numbers from which it would follow become NaN or None.
"""

from __future__ import annotations

import math
import re
from dataclasses import replace
from typing import Any, TypeVar

from ..findings import Finding
from ..results import columns as c
from ..results.answer import Answer, Audience, Findings
from ..results.clusters import ScanAnswer
from ..results.zones import Zone
from ..text import Bound, Withheld, amount, day_text, tr

A = TypeVar("A", bound=Answer)
S = TypeVar("S", bound=ScanAnswer)

_SHARES = c.SUPPORT, *c.BOUNDS, c.PARETO, c.RELIABILITY
_DAY = re.compile(r"\d{4}-\d\d-\d\d")


def seen_by(audience: Audience, answer: A) -> A:
    """With the parts that every answer has hidden."""
    least = audience.hide_below
    seen = replace(answer, audience=audience, area=replace(answer.area, cases=count(answer.area.cases, least)))
    if isinstance(seen.area.cases, Withheld) and seen.area.by_expected:  # they may add up to the cases
        seen.area.baseline = Withheld("–")
    if seen.hides_points:
        seen.names, seen.ids = None, [""] * len(answer.ids)
    levels = answer.findings.notes, answer.findings.warnings
    notes, warnings = ([_finding(each, least, seen.hides_points) for each in level] for level in levels)
    seen.findings = Findings(notes, warnings)
    return seen


def clusters_seen_by(audience: Audience, answer: S) -> S:
    seen, least = seen_by(audience, answer), audience.hide_below
    seen.clusters, seen.inner = ([_zone(zone, least) for zone in zones] for zones in (answer.clusters, answer.inner))
    if least:
        _withhold_differences(seen.clusters, answer.area.cases, least)
        for parent in seen.clusters:  # a place within it is measured against its cases
            _withhold_differences([zone for zone in seen.inner if zone.within == parent.rank], parent.cases, least)
        # The zones of a front differ from each other by a region.
        seen.front = answer.front and [_of_front(zone, least) for zone in answer.front]
        _blur(seen)
    for zone in seen.zones if seen.hides_points else ():
        zone.members, zone.cores = [], []
    return seen


def _of_front(zone: Zone, least: int) -> Zone:
    seen = replace(zone)
    _withhold(seen, Withheld("–"))
    if zone.cases >= least:  # with no members and no expected cases, these tell no count
        seen.llr, seen.score, seen.p_gumbel = zone.llr, zone.score, zone.p_gumbel
    return seen


def _blur(seen: ScanAnswer) -> None:
    """Populations are public, so an exact p-value or support would give a count to anyone who runs the scan."""
    alpha, hidden = seen.inference.alpha, [zone for zone in seen.zones if zone.is_hidden]
    for zone in [*hidden, *(each for each in seen.front or () if math.isnan(each.llr))]:
        if zone.dates and (days := zone.dates.recurrence):
            zone.dates = replace(zone.dates, recurrence=days * zone.p_value / Bound(zone.p_value, alpha))
        zone.p_value = Bound(zone.p_value, alpha)
        zone.p_varied, zone.p_attain = (p and Bound(p, alpha) for p in (zone.p_varied, zone.p_attain))
    if seen.clusters and seen.clusters[0].is_hidden:  # the resamples' scores lie around its own
        seen.intensity = seen.intensity and [math.nan] * len(seen.intensity)
    seen.columns, ranks = dict(seen.columns), {zone.rank for zone in hidden}
    for column in filter(seen.has, _SHARES):
        seen.columns[column.name] = [own and math.ceil(10 * own - 1e-9) / 10 for own in seen.values(column)]
    pairs = zip(seen.values(c.P_VALUE), seen.values(c.CLUSTER))
    seen.columns[c.P_VALUE.name] = [alpha if rank in ranks else p for p, rank in pairs]


def count(value: float, least: int) -> float:
    return Withheld(tr("under {count}").format(count=least)) if value < least else value


def _withhold(zone: Zone, cases: float) -> None:
    zone.cases, zone.rel_risk, zone.risk, zone.rates = cases, None, None, None
    zone.expected = zone.excess = zone.llr = zone.score = zone.p_gumbel = math.nan


def _zone(zone: Zone, least: int) -> Zone:
    seen = replace(zone)
    if 0 < (zone.elsewhere or 0) < least:  # the rate outside would tell
        seen.rates = None
    if zone.status and (recent := zone.watched.recent) is not None:
        is_most = zone.status != "ended" and recent >= least and 0 < zone.cases - recent < least
        seen.alarm = replace(zone.watched, recent=Withheld(tr("most")) if is_most else count(recent, least))
    if zone.cases < least:
        _withhold(seen, count(zone.cases, least))
    return seen


def _withhold_differences(zones: list[Zone], total: float, least: int) -> None:
    """Where the total less the clusters, or one cluster less another, would give a small count away."""
    shown = [zone for zone in zones if not zone.is_hidden]
    telling = [
        zone
        for at, zone in enumerate(shown)
        if 0 < total - zone.cases < least
        or math.isnan(total)
        or any(0 < abs(zone.cases - other.cases) < least and _overlap(zone, other) for other in shown[:at])
    ]
    rest = [zone for zone in shown if zone not in telling]
    left = total - sum(zone.cases for zone in rest)
    if 0 < left < least or (left == 0 and len(shown) < len(zones)):
        telling += rest[-1:]
    for zone in telling:
        _withhold(zone, Withheld(tr("{count} or more").format(count=least)))
        if zone.alarm and zone.alarm.recent is not None and not isinstance(zone.alarm.recent, Withheld):
            zone.alarm = replace(zone.alarm, recent=zone.cases)


def _overlap(zone: Zone, other: Zone) -> bool:
    together = not zone.dates or (zone.when.start <= other.when.end and other.when.start <= zone.when.end)
    return together and not set(zone.rows).isdisjoint(other.rows)


def _finding(finding: Finding, least: int, has_addresses: bool) -> Finding:
    """A message of formats 1 and 2 has no facts, so any small number that it gives after a colon is hidden."""

    def fact(name: str, value: Any) -> Any:
        if (name == "rows" and least) or (has_addresses and name in ("rows", "names", "found", "keys", "links")):
            return tr("not shown")
        if name in ("cases", "usual") and re.fullmatch(r"[\d.,]+", str(value)):
            return amount(count(_read(str(value)), least)) if _read(str(value)) < least else value
        if name in ("start", "end", "day") and _DAY.fullmatch(str(value)):
            return day_text(value)
        return value

    def old(text: str) -> str:
        text = re.sub(r" \(.*?\)|(?<=:) \D.*?(?=\.?$)", "", text) if has_addresses else text
        return re.sub(
            r"(?<=: )\d+(?![.,]?\d)",
            lambda found: found[0] if int(found[0]) >= least else amount(count(0, least)),
            text,
        )

    facts = {name: fact(name, value) for name, value in finding.facts.items()}
    if finding.kind == "text":
        facts = {name: old(str(value)) for name, value in facts.items()}
    return Finding(finding.kind, finding.message, *finding.choices, **facts)


def _read(text: str) -> float:
    """A count as `amount` wrote it, in any language: it has no decimals, or two."""
    return float(re.sub(r"\D", "", text) or 0) / (100 if re.search(r"[.,]\d\d$", text) else 1)


def privacy_text(answer: Answer) -> str:
    least = answer.audience.hide_below
    counts = tr("To protect individuals, counts under {count} are not shown, nor figures that would reveal them.")
    places = tr("No case's location is shown, and outlines follow a coarse grid.")
    return " ".join([*([counts.format(count=least)] if least else []), *([places] if answer.hides_points else [])])
