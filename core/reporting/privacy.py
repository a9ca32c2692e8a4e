"""What a reader may see of a result. Every sentence, table, label and chart is made from this copy of the record.

A count that is hidden becomes words, and the numbers from which it would follow become None.
"""

from __future__ import annotations

import re
from typing import Any, NamedTuple

from ..baselines import dated_null
from ..text import day_text, tr
from .record import Record, Zone

_TELLING = "expected", "rel_risk", "risk", "risk_lo", "risk_hi", "rates", "llr", "score", "p_gumbel"
_FEW = 20  # cases, or people, at a point that is an address
_DAY = re.compile(r"\d{4}-\d\d-\d\d")


class Audience(NamedTuple):
    hide_below: int = 0
    sees_points: bool = False  # those of individual cases
    title: str = ""  # in place of ours


def are_addresses(record: Record) -> bool:
    """Whether a study's points are where individuals are, and not the centres of regions."""
    area, given = record["area"], record.get("parameters", {})
    if area["cases"] >= _FEW * area["regions"]:
        return False
    if "time" not in record or not area["by_expected"]:
        return not area["by_expected"] and area["baseline"] < _FEW * area["regions"]
    if "watch" not in record and dated_null(record["time"]["baseline"]).needs_people:
        return False
    is_list = record.get("algorithm") != "satscan" and not {"TABLE", "POINTS"} & set(given)
    return is_list or record["columns"]["zs_exp"].count(0) < 0.05 * area["regions"]


def audience_of(record: Record) -> Audience:
    return record.get("audience", Audience())


def hides_points(record: Record) -> bool:
    return "addresses" in record and not audience_of(record).sees_points


def seen_by(audience: Audience, record: Record) -> Record:
    least, total = audience.hide_below, record["area"]["cases"]
    seen = {**record, "audience": audience, "area": {**record["area"], "cases": _count(total, least)}}
    seen["clusters"] = [_zone(zone, least) for zone in record["clusters"]]
    if least:
        _withhold_differences(seen["clusters"], total, least)
    if least and record["front"]:  # these zones differ from each other by a region
        seen["front"] = [{**_zone(zone, least), "cases": "–", "rates": None} for zone in record["front"]]
    if "watch" in record and (rise := record["watch"]["rise"]):
        seen["watch"] = {**record["watch"], "rise": [_count(each, least) for each in rise]}
    if hides_points(seen):
        seen.update(names=None, ids=[""] * len(record["ids"]))
        seen["clusters"] = [{**zone, "members": [], "cores": []} for zone in seen["clusters"]]
    seen["findings"] = {
        level: [_finding(each, least, hides_points(seen)) for each in found]
        for level, found in record["findings"].items()
    }
    return seen


def _count(value: Any, least: int) -> Any:
    return tr("under {count}").format(count=least) if value is not None and value < least else value


def is_hidden(zone: Zone) -> bool:
    return isinstance(zone["cases"], str)


def _zone(zone: Zone, least: int) -> Zone:
    seen = {**zone, "cases": _count(zone["cases"], least)}
    if 0 < (zone.get("elsewhere") or 0) < least:  # the rate outside would tell
        seen["rates"] = None
    if zone.get("status"):
        recent = zone["recent"]
        seen["recent"] = _count(recent, least)
        if zone["status"] != "ended" and recent is not None and recent >= least and 0 < zone["cases"] - recent < least:
            seen["recent"] = tr("most")
    return {**seen, **dict.fromkeys(_TELLING)} if is_hidden(seen) else seen


def _withhold_differences(zones: list[Zone], total: float, least: int) -> None:
    """Where the total less the clusters, or one cluster less another, would give a small count away."""
    shown = [zone for zone in zones if not is_hidden(zone)]
    telling = [
        zone
        for at, zone in enumerate(shown)
        if 0 < total - zone["cases"] < least
        or any(0 < abs(zone["cases"] - other["cases"]) < least and _overlap(zone, other) for other in shown[:at])
    ]
    rest = [zone for zone in shown if zone not in telling]
    if 0 < total - sum(zone["cases"] for zone in rest) < least:
        telling += rest[-1:]
    for zone in telling:
        zone.update(dict.fromkeys(_TELLING), cases=tr("{count} or more").format(count=least))
        if isinstance(zone.get("recent"), (int, float)):
            zone["recent"] = zone["cases"]


def _overlap(zone: Zone, other: Zone) -> bool:
    together = not zone.get("start") or (zone["start"] <= other["end"] and other["start"] <= zone["end"])
    return together and not set(zone["rows"]).isdisjoint(other["rows"])


def _finding(finding: dict[str, Any], least: int, has_addresses: bool) -> dict[str, Any]:
    """A message of formats 1 and 2 has no facts, so any small number that it gives after a colon is hidden."""

    def fact(name: str, value: Any) -> Any:
        if (name == "rows" and least) or (has_addresses and name in ("rows", "names", "found", "keys", "links")):
            return tr("not shown")
        if name in ("cases", "usual") and re.fullmatch(r"[\d.,]+", str(value)):
            return _count(_read(str(value)), least) if _read(str(value)) < least else value
        if name in ("start", "end", "day") and _DAY.fullmatch(str(value)):
            return day_text(value)
        return value

    def old(text: str) -> str:
        text = re.sub(r" \(.*?\)|(?<=:) \D.*?(?=\.?$)", "", text) if has_addresses else text
        return re.sub(r"(?<=: )\d+(?![.,]?\d)", lambda found: str(_count(int(found[0]), least)), text)

    facts = {name: fact(name, value) for name, value in finding["facts"].items()}
    if finding["kind"] == "text":
        facts = {name: old(str(value)) for name, value in facts.items()}
    return {**finding, "facts": facts}


def _read(text: str) -> float:
    """A count as `amount` wrote it, in any language: it has no decimals, or two."""
    return float(re.sub(r"\D", "", text) or 0) / (100 if re.search(r"[.,]\d\d$", text) else 1)


def privacy_text(record: Record) -> str:
    least = audience_of(record).hide_below
    counts = tr("To protect individuals, counts under {count} are not shown, nor figures that would reveal them.")
    places = tr("No case's location is shown, and outlines follow a coarse grid.")
    return " ".join([*([counts.format(count=least)] if least else []), *([places] if hides_points(record) else [])])
