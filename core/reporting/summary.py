"""A result in words: for the log, the panel and the report."""

from __future__ import annotations

from typing import NamedTuple

from ..options import Regularity
from ..scans import NAMES, scan_class
from ..scans.graph import regularity_titles
from ..text import amount, number, probability, tr
from .record import Record, Zone, ignored_variation, significant


def scan_titles() -> dict[str, str]:
    return {name: scan_class(name).title() for name in NAMES}


def model_titles() -> list[str]:
    return [tr("Poisson"), tr("Bernoulli")]


def direction_titles() -> list[str]:
    return [tr("High rates"), tr("Low rates"), tr("High and low rates")]


def p_text(p: float) -> str:
    return f"p = {probability(p)}"


def risk_text(risk: float | None) -> str:
    return "∞" if risk is None else number(risk, 2)


def describe(zone: Zone) -> str:
    """Such as "6 regions, with 1.3 times the risk elsewhere (p = 0.001)"."""
    size = tr("1 region") if zone["regions"] == 1 else tr("{count} regions").format(count=number(zone["regions"]))
    risk, p = zone["rel_risk"], p_text(zone["p_value"])
    if risk is None:
        return tr("{size}, with every case on the map ({p})").format(size=size, p=p)
    if risk == 0:
        return tr("{size}, with no cases at all ({p})").format(size=size, p=p)
    decimals = 3 if abs(risk - 1) < 0.02 else 2 if risk < 1.2 else 1
    return tr("{size}, with {risk} times the risk elsewhere ({p})").format(size=size, risk=number(risk, decimals), p=p)


def outcome(record: Record) -> str:
    count = len(significant(record))
    if count == 0:
        return tr("No significant cluster")
    return tr("1 significant cluster") if count == 1 else tr("{count} significant clusters").format(count=count)


def headline(record: Record) -> str:
    return " ".join(filter(None, [_finding(record), _caveat(record)]))


def _caveat(record: Record) -> str:
    if record["settings"]["variation"]:
        return tr("This allows for extra variation between regions.")
    if not ignored_variation(record):
        return ""
    if significant(record):
        return tr("But rates vary between regions more than chance explains, so this may be a false alarm.")
    return tr("Rates do vary between regions more than chance explains.")


def _finding(record: Record) -> str:
    count = len(significant(record))
    if not record["clusters"]:
        return tr("{outcome}. No zone within the size limits stands out at all.").format(outcome=outcome(record))
    if count == 0:
        text = tr("{outcome}. The most likely one covers {zone}, which chance can explain.")
    else:
        text = tr("{outcome}. It covers {zone}.") if count == 1 else tr("{outcome}. The strongest covers {zone}.")
    return text.format(outcome=outcome(record), zone=describe(record["clusters"][0]))


def run_title(record: Record) -> str:
    fields = record.get("parameters", {})
    return f"{scan_titles()[record['scan']]}: {fields.get('CASES', '')}".rstrip(": ")


class Table(NamedTuple):
    header: list[str]
    rows: list[list[str]]


def zone_table(record: Record, zones: list[Zone]) -> Table:
    """The zones' figures as text. The first six columns are the ones that everyone needs."""
    columns = [
        ("#", lambda zone: str(zone["rank"])),
        (tr("Regions"), lambda zone: number(zone["regions"])),
        (tr("Cases"), lambda zone: amount(zone["cases"])),
        (tr("Expected"), lambda zone: number(zone["expected"], 1 if zone["expected"] >= 1 else 3)),
        (tr("Risk"), lambda zone: risk_text(zone["rel_risk"])),
        ("p", lambda zone: probability(zone["p_value"])),
        ("LLR", lambda zone: number(zone["llr"], 2)),
    ]
    if any(zone["regularity"] is not None for zone in zones):
        columns.append((tr("Regularity"), lambda zone: number(zone["regularity"], 3)))
    if record["front"] is not None:
        columns.append((tr("Attainment p"), lambda zone: probability(zone["p_attain"])))
    columns.append((tr("Gumbel p"), lambda zone: probability(zone["p_gumbel"])))
    if len(record["parts"]) > 1:
        columns.append((tr("Found by"), lambda zone: part_title(record["parts"][zone["part"]])))
    return Table([title for title, _ in columns], [[cell(zone) for _, cell in columns] for zone in zones])


def part_title(part: Record) -> str:
    """A scan with the settings that tell it from the other parts of a combined scan."""
    details = []
    if part.get("penalty") == 0:
        details.append(tr("no penalty"))
    elif "regularity" in part:
        details.append(regularity_titles()[Regularity(part["regularity"])].lower())
    if part["max_regions"]:
        details.append(tr("up to {count} regions").format(count=part["max_regions"]))
    title = scan_titles()[part["scan"]]
    return f"{title} ({', '.join(details)})" if details else title
