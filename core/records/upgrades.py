"""What earlier releases stored, in today's form."""

from __future__ import annotations

import re
from typing import Any

from ..findings import Finding
from ..options import LEADING
from ..results.zones import excess_of, is_broad

Record = dict[str, Any]

# Format 2 kept a filter or a selection only as a sentence, in one of its two languages.
_NARROWING = re.compile(
    r"""(?:(?:Filtered by|Filtrado por): (?P<filter>(?:"[^"]*"|'[^']*'|[^"'])+?)"""
    r"|(?:Only the selected features|Apenas as feições selecionadas): (?P<selected>[\d.,]+?)"
    r"|(?:Only the first features|Apenas as primeiras feições): (?P<first>[\d.,]+?))\.(?= |$)"
)
_PARAMETERS = (
    r"\b(?:ABSENT|ADD_UP|CASES|DASH|DATE|DECIMAL|ENCODING|END|EXACT_KEYS|EXPECTED|FILTER|ID_FIELD|MAX_[A-Z]+|NEIGHBOURS"
    r"|PERIOD|POPULATION_TABLE|REPLICATIONS|RESTRICTED|RUNNING|STRATA|TOLERANCE|VARIATION)\b"
)


def upgrade(record: Record) -> None:
    for number, step in enumerate((_upgrade_from_1, _upgrade_from_2, _upgrade_from_3), 1):
        if record["format"] == number:
            step(record)


def _upgrade_from_1(record: Record) -> None:
    """Format 1 knew of no extra variation or names, and did not say which way a zone leans, or where most."""
    expected, ratio = (record["columns"][name] for name in ("zs_exp", "zs_smr"))
    for zone in record["clusters"] + (record["front"] or []):
        zone["high"] = zone["cases"] > zone["expected"]
        excess = {row: expected[row] * ((ratio[row] or 0) - 1) for row in zone["rows"]}
        zone["leading"] = sorted(excess, key=excess.__getitem__, reverse=zone["high"])[:LEADING]
    record["settings"]["variation"] = False
    record.update(format=2, variation=None, names=record["ids"] if "ID_FIELD" in record.get("parameters", {}) else None)


def _upgrade_from_2(record: Record) -> None:
    """Format 2 had its messages and narrowings only as words, and no grades or corrected risks."""
    record.update(format=3, findings={name: list(map(upgrade_finding, record[name])) for name in ("notes", "warnings")})
    for zone in record["clusters"] + (record["front"] or []):
        zone.update(
            dict.fromkeys(("p_varied", "grade", "risk", "risk_lo", "risk_hi", "rates")), cores=[], at_one_point=0.0
        )
    record["smaller_helps"] = False
    if source := record.get("input"):
        subset = record["parameters"]["INPUT"].partition("|subset=")[2]
        source["narrowings"] = _narrowings_in(source.get("account", ""))
        if "account" not in source:
            source["narrowings"] += [["filter", subset]] if subset else []
            source["narrowings"] += [["selected", len(record["ids"])]] if source["selected_only"] else []
        for origin in source.get("origins", {}).values():
            upgrade_origin(origin)


def _upgrade_from_3(record: Record) -> None:
    """Format 3 had no excess, told no divide from an area, and looked within no cluster."""
    record.update(format=4, inner=[])
    expected, area = [each or 0.0 for each in record["columns"]["zs_exp"]], record["area"]
    for zone in record["clusters"] + (record["front"] or []):
        cases, risk = zone["cases"], zone["rel_risk"]
        # In time, what limited a zone's size was not stored.
        share = 0.0 if zone.get("start") else sum(expected[row] for row in zone["rows"]) / (sum(expected) or 1)
        zone["excess"] = cases - cases / risk if risk else excess_of(cases, zone["expected"], area["cases"])
        broad = is_broad(share, record["settings"]["max_percent"], zone["regions"], area["regions"])
        zone.update(
            broad=broad and any(zone is each for each in record["clusters"]),
            slight=False,
            searched=False,
            within=None,
            anchor=None,
            trend=None,
            doubling=None,
        )


def upgrade_finding(text: Any) -> dict[str, Any]:
    """A message that is only words gets its parameters marked, so that a reader is spared them."""
    if not isinstance(text, str):
        return Finding.of(text).plain()
    message, facts = "", dict[str, str]()
    for at, piece in enumerate(re.split(rf"({_PARAMETERS}|\. )", text)):
        if at % 2:
            message += piece if piece == ". " else f"{{{piece}}}"
        else:
            message += f"{{text{at}}}"
            facts[f"text{at}"] = piece
    return Finding("text", message, **facts).plain()


def upgrade_origin(origin: dict[str, Any]) -> dict[str, Any]:
    """How a field was made, as a layer of Counts holds it. Those of release 1.1.0 have only words."""
    origin.setdefault("narrowings", _narrowings_in(origin["account"]))
    origin.setdefault("computed", True)  # a field "expected" was then always made from a population
    return origin


def _narrowings_in(account: str) -> list[list[Any]]:
    return [
        [kind, value if kind == "filter" else int(re.sub(r"\D", "", value))]
        for found in _NARROWING.finditer(account)
        for kind, value in found.groupdict().items()
        if value
    ]
