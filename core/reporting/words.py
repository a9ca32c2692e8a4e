"""A cluster in words."""

from __future__ import annotations

import math
import re
from collections import Counter

from ..options import LEADING, LIKELY, POSSIBLE, Grade
from ..results.answer import Answer
from ..results.clusters import ScanAnswer
from ..results.columns import CLUSTER, SHADE, SUPPORT
from ..results.zones import Zone
from ..scans import NAMES, scan_class
from ..scans.averaged import Averaged
from ..scans.base import Scan
from ..scans.graph import GraphScan
from ..text import Bound, amount, is_plain_time, listing, number, probability, samples_text, tr

_LONGEST_YEARS = 1_000_000


def scan_titles() -> dict[str, str]:
    return {name: scan_class(name).title() for name in NAMES}


def dates_text(zone: Zone, short: bool = False) -> str:
    return samples_text(zone.when.sampled or [(zone.when.start, zone.when.end)], short)


def recurrence_text(days: float | None, day: str = "") -> str:
    """`day` is any of the study's."""
    if days is None:
        return "–"
    if is_plain_time(day):
        return tr("{count} units of time").format(count=number(days))
    if days > _LONGEST_YEARS * 365.25:
        return tr("{count} years or more").format(count=number(_LONGEST_YEARS))
    if days >= 730:
        return tr("{count} years").format(count=number(days / 365.25))
    return tr("{count} days").format(count=number(days))


def expected_text(expected: float) -> str:
    return number(expected, 1 if expected >= 1 else 2 if expected >= 0.01 else 3)


def p_text(p: float) -> str:
    return f"p {p.words}" if isinstance(p, Bound) else f"p = {probability(p)}"


def _risks(zone: Zone) -> list[str]:
    """The corrected risk and the ends of its interval, or else the plain risk; with the decimals that they need."""
    if zone.risk is None and zone.rel_risk is None:
        return ["∞"]
    values = [zone.risk.value, zone.risk.low, zone.risk.high] if zone.risk else [zone.rel_risk or 0.0]
    step = min(abs(values[0] - 1) / 3, values[0] / 3 or 1, *(abs(end - values[0]) or 1 for end in values[1:]))
    if any(0.005 <= abs(end - 1) < 0.05 for end in values[1:]):  # "1.0" would read as no excess
        step = min(step, 0.05)
    return [number(value, 1 if step >= 0.08 else 2 if step >= 0.006 else 3) for value in values]


def risk_text(zone: Zone) -> str:
    if zone.status == "ended" or math.isnan(zone.expected):
        return "–"
    risk, *ends = _risks(zone)
    return tr("{risk} ({low} to {high})").format(risk=risk, low=ends[0], high=ends[1]) if ends else risk


def bare_risk(zone: Zone) -> str:
    """Without its interval; empty where it is hidden or endless."""
    return "" if zone.shown_risk is None else _risks(zone)[0]


def excess_amount(excess: float) -> str:
    return number(excess, 0 if abs(excess) >= 10 else 1).replace("-", "−")


def excess_text(zone: Zone) -> str:
    if zone.excess is None or zone.status == "ended":
        return "–"
    return excess_amount(zone.excess)


def risk_clause(zone: Zone) -> str:
    if math.isnan(zone.expected):
        text = tr("with more cases than expected") if zone.high else tr("with fewer cases than expected")
        return f"{text} ({amount(zone.cases)})"
    risk, *ends = _risks(zone)
    if zone.rel_risk is None:
        return tr("with every case on the map")
    if zone.rel_risk == 0:
        return tr("with no cases at all")
    text = tr("at {risk} times the expected rate") if zone.dates else tr("at {risk} times the rate elsewhere")
    text = text if zone.within is None else tr("at {risk} times the rate around it")
    interval = tr("{low} to {high}").format(low=ends[0], high=ends[1]) if ends else tr("plain risk")
    return f"{text.format(risk=risk)} ({interval})"


def rate_text(rate: float) -> str:
    return number(rate, 0 if rate >= 100 else 1 if rate >= 1 else 3)


def grade_text(zone: Zone) -> str:
    """An ungraded zone has only its side, and a watch's has its status."""
    if zone.is_divide:
        return tr("Divide: high side") if zone.high else tr("Divide: low side")
    if zone.grade is None:
        return side_text(zone).capitalize()
    if zone.status:
        ended = tr("Ended, still high") if zone.watched.still_high else tr("Ended")
        return {"new": tr("New alarm"), "continuing": tr("Continuing"), "ended": ended}[zone.status]
    title = tr("Too slight to grade") if zone.is_slight else grade_title(zone.high, zone.grade)
    if zone.within is not None:
        return tr("{grade} within {rank}").format(grade=title, rank=zone.within)
    return tr("{grade}, broad").format(grade=title) if zone.broad and zone.grade else title


def grade_title(high: bool, grade: int) -> str:
    if grade == Grade.STANDS_OUT:
        return tr("Stands out") if high else tr("Stands out, low")
    return tr("Not significant") if grade == Grade.CHANCE else tr("Raised") if high else tr("Lowered")


def side_text(zone: Zone) -> str:
    return tr("high") if zone.high else tr("low")


def _shortened(name: str, letters: int) -> str:
    """What stands in brackets or after a comma goes first, and then whole words."""
    if len(name) > letters:
        name = re.sub(r"(?<=\w)\s*[(,].*", "", name)
    if len(name) <= letters:
        return name
    words = name[:letters].split()[:-1]
    while words and words[-1].islower() and words[0][0].isupper():  # it would end on "and", or "de"
        words.pop()
    return f"{' '.join(words).rstrip(',') or name[: letters - 1]}…"


def names_of(values: list[object], letters: int = 40) -> list[str]:
    """Bare codes are marked, because they would read as figures."""
    names = [_shortened(text, letters) for text in map(str, values)]
    return [f"#{name}" for name in names] if all(name.isdigit() for name in names) else names


def _joined(texts: list[str]) -> str:
    return tr("{some} and {last}").format(some=", ".join(texts[:-1]), last=texts[-1]) if texts[1:] else texts[0]


def some_of(answer: ScanAnswer, rows: list[int], count: int) -> str:
    """These rows by name, among so many regions."""
    names = names_of([answer.names[row] for row in rows if answer.names and answer.names[row]])
    one, many = (
        (tr("1 region"), tr("{count} regions")) if not names else (tr("1 more region"), tr("{count} more regions"))
    )
    if answer.has_addresses:
        one, many = (tr("1 location"), tr("{count} locations")) if not names else (tr("1 more"), tr("{count} more"))
    if not names:
        return one if count == 1 else many.format(count=number(count))
    if any(tr("{some} and {last}").format(some="", last="") in name or "," in name for name in names):
        names = names[:1]  # a list of such names could not be told apart
    if count > len(names):
        names = names[: count - 2] or names
        rest = count - len(names)
        names.append(one if rest == 1 else many.format(count=number(rest)))
    return _joined(names)


def place(answer: ScanAnswer, zone: Zone, most: int = LEADING) -> str:
    """Such as "Hoke, Bladen and 4 more regions": those that add most to the zone, or to each of its cores."""
    text = some_of(answer, ([core[0] for core in zone.cores] or zone.leading)[:most], zone.regions)
    if not answer.has_addresses or answer.names or zone not in answer.zones:
        return text
    return f"{text} {_part_of_map(answer, zone)}"


def _part_of_map(answer: ScanAnswer, zone: Zone) -> str:
    parts = tr(
        "in the south-west,in the south,in the south-east,in the west,in the centre,in the east,in the north-west,"
        "in the north,in the north-east"
    )
    return parts.split(",")[(answer.addresses or [])[zone.rank - 1] % 9]


def main_name(answer: ScanAnswer, zone: Zone, letters: int) -> str:
    """Of the region that adds most to a zone; empty if it has none."""
    row = zone.main_row
    return names_of([answer.names[row]], letters)[0] if answer.names and answer.names[row] else ""


def short_place(answer: ScanAnswer, zone: Zone, letters: int) -> str:
    """For a table's cell, such as "Hoke and 5 more"."""
    if not (name := main_name(answer, zone, letters)):
        return _part_of_map(answer, zone).capitalize() if answer.hides_points else place(answer, zone)
    return (
        tr("{names} and {count} more").format(names=name, count=number(zone.regions - 1)) if zone.regions > 1 else name
    )


def units_title(answer: Answer) -> str:
    return tr("Locations") if answer.has_addresses else tr("Regions")


def describe(answer: ScanAnswer, zone: Zone) -> str:
    """Such as "Hoke and 5 more regions, at 1.3 times the rate elsewhere (1.1 to 1.6); p = 0.001"."""
    parts = [place(answer, zone), risk_clause(zone)]
    if zone.dates:
        text = tr("with {cases} cases where {expected} were expected")
        counts = text.format(cases=amount(zone.cases), expected=expected_text(zone.expected))
        parts[1:1] = [dates_text(zone), *([] if zone.is_hidden else [counts])]
    return f"{', '.join(parts)}; {p_text(zone.p_value)}"


def _support(answer: ScanAnswer, zone: Zone, rows: list[int]) -> dict[int, float]:
    own = dict(zone.when.timing.support) if zone.dates else None
    return {row: (answer.values(SUPPORT)[row] or 0.0) if own is None else own.get(row, 0.0) for row in rows}


def beside_text(answer: ScanAnswer, zone: Zone, most: int) -> str:
    """The regions that likely belong to a cluster, though no outline holds them."""
    if not zone.grade or answer.hides_points or not answer.has(SHADE):
        return ""
    columns = enumerate(zip(answer.values(SHADE), answer.values(CLUSTER)))
    support = _support(answer, zone, [row for row, (shade, rank) in columns if shade == -zone.rank and not rank])
    rows = sorted((row for row in support if support[row] > LIKELY), key=lambda row: -support[row])
    return listing((answer.labels[row] for row in rows), most)


def likely_text(answer: ScanAnswer, zone: Zone, most: int) -> str:
    """Where a cluster's shape has made it take in unlikely regions, the likely ones, likeliest first."""
    if not zone.grade or zone.within or zone.is_divide or answer.hides_points:
        return ""
    support = _support(answer, zone, zone.rows)
    if min(support.values()) > POSSIBLE:
        return ""
    rows = sorted((row for row in support if support[row] > LIKELY), key=lambda row: -support[row])
    return listing((answer.labels[row] for row in rows), most) if rows else tr("None")


def cluster_notes(answer: ScanAnswer, zone: Zone, most: int) -> str:
    """Its rates, its cores, and up to so many of its likely regions."""
    notes = []
    if zone.rates and zone.grade != Grade.CHANCE:
        text = tr("Observed per 100,000 people: {inside} inside, {outside} outside.")
        text = text if zone.within is None else tr("Observed per 100,000 people: {inside} inside, {outside} around it.")
        if zone.dates:
            text = tr("Observed per 100,000 people, over {dates} in all: {inside} inside, {outside} outside.")
        inside, outside = map(rate_text, zone.rates)
        notes.append(text.format(inside=inside, outside=outside, dates=dates_text(zone) if zone.dates else ""))
    if zone.cores:
        cores = "; ".join(some_of(answer, core[:2], len(core)) for core in zone.cores)
        notes.append(tr("It has {count} cores: {cores}.").format(count=len(zone.cores), cores=cores))
    if likely := likely_text(answer, zone, most):
        notes.append(tr("Its shape takes in unlikely regions. The likely ones: {names}.").format(names=likely))
    if beside := beside_text(answer, zone, most):
        notes.append(tr("Likely part of it too, though outside its outline: {names}.").format(names=beside))
    return " ".join(notes)


def members_text(answer: ScanAnswer, zone: Zone, most: int) -> str:
    """Every region is accounted for, also where several have one name."""
    name_of = dict(zip(map(str, reversed(answer.ids)), reversed(answer.labels)))
    counts = Counter(str(name_of.get(str(member)) or member) for member in zone.members)
    shared = tr("{name} ({count} regions)")
    return listing((shared.format(name=name, count=n) if n > 1 else name for name, n in counts.items()), most)


def found_by(answer: ScanAnswer, zone: Zone) -> str:
    return part_title(answer.parts[zone.part]) if zone.within is None else Averaged.title()


def part_title(part: Scan) -> str:
    """A scan with the settings that tell it from the other parts of a combined scan."""
    details = []
    if getattr(part, "penalty", None) == 0:
        details.append(tr("no penalty"))
    elif isinstance(part, GraphScan):
        details.append(part.measure().lower())
    if part.max_regions:
        details.append(tr("up to {count} regions").format(count=part.max_regions))
    return f"{part.title()} ({', '.join(details)})" if details else part.title()
