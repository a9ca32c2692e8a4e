"""A result in words: for the log, the panel and the report."""

from __future__ import annotations

from collections import Counter
from datetime import date
from typing import NamedTuple

from ..baselines import dated_null
from ..options import Baseline, Regularity
from ..scans import NAMES, scan_class
from ..scans.graph import regularity_titles
from ..tables import iso
from ..text import amount, listing, number, probability, tr
from .record import Record, Zone, ignored_variation, significant


def scan_titles() -> dict[str, str]:
    return {name: scan_class(name).title() for name in NAMES}


def model_titles() -> list[str]:
    return [tr("Poisson"), tr("Bernoulli")]


def direction_titles() -> list[str]:
    return [tr("High rates"), tr("Low rates"), tr("High and low rates")]


def baseline_titles() -> list[str]:
    return [dated_null(each).words().title for each in Baseline]


def dates_text(zone: Zone) -> str:
    first, last = zone["start"], zone["end"]
    return first if first == last else tr("{low} to {high}").format(low=first, high=last)


def _when_text(first: str, last: str) -> str:
    if first == last:
        return tr("on {day}").format(day=first)
    return tr("between {first} and {last}").format(first=first, last=last)


def last_day(record: Record) -> str:
    """Of a space-time study."""
    return iso(date.fromisoformat(record["time"]["edges"][-1]).toordinal() - 1)


def recurrence_text(days: float | None) -> str:
    if days is None:
        return "–"
    if days >= 730:
        return tr("{count} years").format(count=number(days / 365.25))
    return tr("{count} days").format(count=number(days))


def timing_text(record: Record, zone: Zone) -> str:
    """How sure a space-time cluster's dates are."""
    if zone["p_value"] > record["settings"]["alpha"]:
        return ""
    starts, ends = (_when_text(*zone["timing"][part]) for part in ("starts", "ends"))
    if zone["end"] >= last_day(record):
        words = tr("It likely began {starts}, and reaches the study's last day.").format(starts=starts)
    else:
        words = tr("It likely began {starts}, and ended {ends}.").format(starts=starts, ends=ends)
    length = sum(zone["start"] <= edge <= zone["end"] for edge in record["time"]["edges"])
    if length == record["settings"]["max_periods"]:
        words += " " + tr("It is as long as the scan allowed, and may be longer.")
    return words


def p_text(p: float) -> str:
    return f"p = {probability(p)}"


def risk_text(risk: float | None) -> str:
    return "∞" if risk is None else number(risk, 2)


def side_text(zone: Zone) -> str:
    return tr("high") if zone["high"] else tr("low")


def outline_title(record: Record, zone: Zone) -> str:
    if zone["p_value"] > record["settings"]["alpha"]:
        return tr("The most likely zone, which is not significant")
    return tr("Cluster of high rates") if zone["high"] else tr("Cluster of low rates")


def _names(values: list[object]) -> list[str]:
    """Bare codes are marked, because they would read as figures."""
    names = [str(value)[:40] for value in values]
    return [f"#{name}" for name in names] if all(name.isdigit() for name in names) else names


def place(record: Record, zone: Zone) -> str:
    """Such as "Hoke, Bladen and 4 more regions": those that add most to the zone. Without names, its size."""
    count = zone["regions"]
    names = _names([record["names"][row] for row in zone["leading"] if record["names"] and record["names"][row]])
    if not names:
        return tr("1 region") if count == 1 else tr("{count} regions").format(count=number(count))
    if count > len(names):
        names = names[: count - 2] or names
        rest = count - len(names)
        names.append(tr("1 more region") if rest == 1 else tr("{count} more regions").format(count=number(rest)))
    return tr("{some} and {last}").format(some=", ".join(names[:-1]), last=names[-1]) if len(names) > 1 else names[0]


def describe(record: Record, zone: Zone) -> str:
    """Such as "Hoke and 5 more regions, with 1.3 times the risk elsewhere (p = 0.001)"."""
    size = place(record, zone)
    if zone.get("start"):
        text = tr("{size}, {dates}, with {cases} cases where {expected} were expected ({p})")
        figures = {
            "cases": amount(zone["cases"]),
            "expected": number(zone["expected"], 1 if zone["expected"] >= 1 else 2),
        }
        return text.format(size=size, dates=dates_text(zone), p=p_text(zone["p_value"]), **figures)
    risk, p = zone["rel_risk"], p_text(zone["p_value"])
    if risk is None:
        return tr("{size}, with every case on the map ({p})").format(size=size, p=p)
    if risk == 0:
        return tr("{size}, with no cases at all ({p})").format(size=size, p=p)
    decimals = 3 if abs(risk - 1) < 0.02 else 2 if risk < 1.5 else 1
    return tr("{size}, with {risk} times the risk elsewhere ({p})").format(size=size, risk=number(risk, decimals), p=p)


def outcome(record: Record) -> str:
    found = significant(record)
    count, high = len(found), sum(zone["high"] for zone in found)
    if count == 0:
        return tr("No significant cluster")
    if count == 1:
        return tr("1 significant cluster of high rates") if high else tr("1 significant cluster of low rates")
    if 0 < high < count:
        text = tr("{count} significant clusters: {high} of high rates and {low} of low")
    elif high:
        text = tr("{count} significant clusters of high rates")
    else:
        text = tr("{count} significant clusters of low rates")
    return text.format(count=count, high=high, low=count - high)


def risk_caveat(record: Record) -> str:
    """To stand once beside the risks."""
    sides = {zone["high"] for zone in record["clusters"]}
    if sides == {True}:
        return tr("Risk is the rate inside over the rate outside. A cluster picked for being high overstates it.")
    return tr(
        "Risk is the rate inside over the rate outside. The true one is nearer 1: a cluster is picked for being "
        "extreme."
    )


def headline(record: Record) -> str:
    return " ".join(
        filter(None, (part(record) for part in (_finding, _one_point, _recurrence, _best_size, _repeats, _caveat)))
    )


def _one_point(record: Record) -> str:
    heaped = [zone for zone in significant(record) if zone["at_one_point"]]
    text = tr("Cluster {rank} rests on one point: an institution, or a failed geocode.")
    return text.format(rank=heaped[0]["rank"]) if heaped else ""


def limit_text(record: Record, percent: float) -> str:
    """A limit on a cluster's size, as a share of what it was measured by."""
    if "time" in record and record["time"].get("sized_by_population"):
        text = tr("{percent}% of the population")
    elif "time" in record and not dated_null(record["time"]["baseline"]).needs_people:
        text = tr("{percent}% of the cases")
    else:
        text = (
            tr("{percent}% of the expected cases")
            if record["area"]["by_expected"]
            else tr("{percent}% of the population")
        )
    return text.format(percent=amount(percent))


def _repeats(record: Record) -> str:
    """Clusters in one place at different times would otherwise read as so many outbreaks."""
    if "time" not in record or not dated_null(record["time"]["baseline"]).needs_people:
        return ""
    counts = Counter(
        (zone["high"], row) for zone in significant(record) for row in dict.fromkeys(zone["leading"] + zone["rows"])
    )
    if max(counts.values(), default=0) < 2:
        return ""
    (((high, row), count),) = counts.most_common(1)
    text = (
        tr("{count} of the clusters include {place}, which may always be high.")
        if high
        else tr("{count} of the clusters include {place}, which may always be low.")
    )
    name = record["names"] and record["names"][row]
    return text.format(count=count, place=_names([name])[0] if name else tr("the same region"))


def _best_size(record: Record) -> str:
    if "sizes" not in record or not significant(record):
        return ""
    text = tr("Of the size limits tried, {limit} sets the clusters apart best.")
    return text.format(limit=limit_text(record, record["sizes"]["best"]))


def _recurrence(record: Record) -> str:
    days = significant(record) and record["clusters"][0].get("recurrence")
    return (
        tr("Chance alone would raise such an alarm at most once in {time}.").format(time=recurrence_text(days))
        if days
        else ""
    )


def _caveat(record: Record) -> str:
    if record["settings"]["variation"]:
        return tr("This allows for extra variation between regions.")
    if not ignored_variation(record):
        return ""
    if "time" in record:
        return (
            tr("But the counts vary more than chance explains, so this may be a false alarm.")
            if significant(record)
            else ""
        )
    if significant(record):
        return tr("But rates vary between regions more than chance explains, so this may be a false alarm.")
    return tr("Rates do vary between regions more than chance explains.")


def _finding(record: Record) -> str:
    count = len(significant(record))
    if count == 0 and record["settings"].get("prospective"):
        words = tr("No significant cluster is going on as of {day}.").format(day=last_day(record))
        if not record["clusters"]:
            return words
        p = p_text(record["clusters"][0]["p_value"])
        return f"{words} {tr('Chance can explain the latest counts ({p}).').format(p=p)}"
    if not record["clusters"]:
        return tr("{outcome}. No zone within the size limits stands out at all.").format(outcome=outcome(record))
    best = record["clusters"][0]
    if count == 0:
        texts = (
            tr("{outcome}. Chance can explain even the highest rates on this map ({p})."),
            tr("{outcome}. Chance can explain even the lowest rates on this map ({p})."),
            tr("{outcome}. Chance can explain even the highest and lowest rates on this map ({p})."),
        )
        return texts[record["settings"]["direction"]].format(outcome=outcome(record), p=p_text(best["p_value"]))
    if count == 1:
        text = tr("{outcome}. It covers {zone}.")
    elif len({zone["high"] for zone in significant(record)}) == 1:
        text = tr("{outcome}. The strongest covers {zone}.")
    else:
        text = tr("{outcome}. The strongest is {side}, and covers {zone}.")
    return text.format(outcome=outcome(record), side=side_text(best), zone=describe(record, best))


def members_text(record: Record, zone: Zone, most: int) -> str:
    """Every region is accounted for, also where several have one name."""
    name_of = dict(zip(reversed(record["ids"]), reversed(record["names"] or record["ids"])))
    counts = Counter(name_of.get(member) or member for member in zone["members"])
    shared = tr("{name} ({count} regions)")
    return listing((shared.format(name=name, count=n) if n > 1 else name for name, n in counts.items()), most)


def run_title(record: Record) -> str:
    fields = record.get("parameters", {})
    return f"{scan_class(record['scan']).title()}: {fields.get('CASES', '')}".rstrip(": ")


class Table(NamedTuple):
    header: list[str]
    rows: list[list[str]]

    def without(self, *titles: str) -> Table:
        kept = [at for at, title in enumerate(self.header) if title not in titles]
        return Table([self.header[at] for at in kept], [[row[at] for at in kept] for row in self.rows])


def zone_table(record: Record, zones: list[Zone]) -> Table:
    """The zones' figures as text."""
    columns = [
        ("#", lambda zone: str(zone["rank"])),
        (tr("Rate"), side_text),
        (tr("Regions"), lambda zone: number(zone["regions"])),
        (tr("Cases"), lambda zone: amount(zone["cases"])),
        (tr("Expected"), lambda zone: number(zone["expected"], 1 if zone["expected"] >= 1 else 3)),
        (tr("Risk"), lambda zone: risk_text(zone["rel_risk"])),
        ("p", lambda zone: probability(zone["p_value"])),
        ("LLR", lambda zone: number(zone["llr"], 2)),
    ]
    if "time" in record:
        columns[2] = (tr("From"), lambda zone: zone["start"])
        columns[3:3] = [(tr("To"), lambda zone: zone["end"])]
        columns.insert(8, (tr("Regions"), lambda zone: number(zone["regions"])))
        if record["settings"]["prospective"]:
            columns.insert(9, (tr("Recurrence"), lambda zone: recurrence_text(zone["recurrence"])))
    if any(zone["regularity"] is not None for zone in zones):
        columns.append((tr("Regularity"), lambda zone: number(zone["regularity"], 3)))
    if record["front"] is not None:
        columns.append((tr("Attainment p"), lambda zone: probability(zone["p_attain"])))
    columns.append((tr("Gumbel p"), lambda zone: probability(zone["p_gumbel"])))
    if len(record["parts"]) > 1:
        columns.append((tr("Found by"), lambda zone: part_title(record["parts"][zone["part"]])))
    if record["names"]:
        columns.append((tr("Place"), lambda zone: place(record, zone)))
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
