"""A result in words: for the log, the panel and the report."""

from __future__ import annotations

from collections import Counter
from datetime import date

from ..baselines import dated_null
from ..baselines.base import Words
from ..options import LEADING, Baseline, Grade, Regularity
from ..scans import NAMES, scan_class
from ..scans.graph import regularity_titles
from ..scans.watch import Watch
from ..tables import iso
from ..text import amount, day_text, is_plain_time, listing, number, probability, span_text, tr
from .palette import SUPPORT_BREAKS
from .privacy import hides_points, is_hidden
from .record import Record, Zone, is_graded

_LONGEST_YEARS = 1_000_000


def scan_titles() -> dict[str, str]:
    return {name: scan_class(name).title() for name in NAMES}


def model_titles() -> list[str]:
    return [tr("Poisson"), tr("Bernoulli")]


def direction_titles() -> list[str]:
    return [tr("High rates"), tr("Low rates"), tr("High and low rates")]


def baseline_titles() -> list[str]:
    return [dated_null(each).words().title for each in Baseline]


def dates_text(zone: Zone, short: bool = False) -> str:
    return span_text(zone["start"], zone["end"], short)


def _when_text(first: str, last: str) -> str:
    if first == last:
        return tr("on {day}").format(day=day_text(first))
    return tr("between {first} and {last}").format(first=day_text(first), last=day_text(last))


def last_day(record: Record) -> str:
    """Of a space-time study."""
    return iso(date.fromisoformat(record["time"]["edges"][-1]).toordinal() - 1)


def as_of(record: Record) -> str:
    return day_text(last_day(record))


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


def is_lasting(zone: Zone) -> bool:
    """Whether a cluster's place clearly has half of its excess, or more, both before and after its dates."""
    observed, expected, chance = (zone["timing"][part] for part in ("observed", "expected", "chance"))
    during = [at for at, each in enumerate(chance) if each >= 0.5 * max(chance)]
    parts = slice(during[0], during[-1] + 1), slice(during[0]), slice(during[-1] + 1, None)
    (cases, usual), *sides = ((sum(observed[part]), sum(expected[part])) for part in parts if expected[part])
    sign, excess = 1 if zone["high"] else -1, abs(cases / max(usual, 1e-300) - 1)
    return bool(sides) and all(sign * (own - mean) > max(excess * mean / 2, 3 * mean**0.5) for own, mean in sides)


def timing_text(record: Record, zone: Zone) -> str:
    """How sure a space-time cluster's dates are."""
    if zone["p_value"] > record["settings"]["alpha"]:
        return ""
    if "watch" not in record and is_lasting(zone):
        return tr("It is much the same through the whole study. These dates are only its strongest.")
    starts, ends = (_when_text(*zone["timing"][part]) for part in ("starts", "ends"))
    if zone["end"] >= last_day(record):
        words = tr("It likely began {starts}, and reaches the study's last day.").format(starts=starts)
    else:
        words = tr("It likely began {starts}, and ended {ends}.").format(starts=starts, ends=ends)
    length = sum(zone["start"] <= edge <= zone["end"] for edge in record["time"]["edges"])
    if length == record["settings"]["max_periods"]:
        words += " " + tr("It is as long as the scan allowed, and may be longer.")
    return words


def expected_text(expected: float | None) -> str:
    return number(expected, 1 if expected is None or expected >= 1 else 2 if expected >= 0.01 else 3)


def baseline_words(record: Record) -> Words:
    return Watch.words() if "watch" in record else dated_null(record["time"]["baseline"]).words()


def p_text(p: float) -> str:
    return f"p = {probability(p)}"


def _risks(zone: Zone) -> list[str]:
    """The corrected risk and the ends of its interval, or else the plain risk; with the decimals that they need."""
    values = [zone["rel_risk"]] if zone["risk"] is None else [zone[name] for name in ("risk", "risk_lo", "risk_hi")]
    if values[0] is None:
        return ["∞"]
    step = min(abs(values[0] - 1) / 3, values[0] / 3 or 1, *(abs(end - values[0]) or 1 for end in values[1:]))
    if any(0.005 <= abs(end - 1) < 0.05 for end in values[1:]):  # "1.0" would read as no excess
        step = min(step, 0.05)
    return [number(value, 1 if step >= 0.08 else 2 if step >= 0.006 else 3) for value in values]


def risk_text(zone: Zone) -> str:
    if zone.get("status") == "ended" or zone["expected"] is None:
        return "–"
    risk, *ends = _risks(zone)
    return tr("{risk} ({low} to {high})").format(risk=risk, low=ends[0], high=ends[1]) if ends else risk


def risk_clause(zone: Zone) -> str:
    if zone["expected"] is None:
        text = tr("with more cases than expected") if zone["high"] else tr("with fewer cases than expected")
        return f"{text} ({zone['cases']})"
    risk, *ends = _risks(zone)
    if zone["rel_risk"] is None:
        return tr("with every case on the map")
    if zone["rel_risk"] == 0:
        return tr("with no cases at all")
    text = tr("at {risk} times the expected rate") if zone.get("start") else tr("at {risk} times the rate elsewhere")
    interval = tr("{low} to {high}").format(low=ends[0], high=ends[1]) if ends else tr("plain risk")
    return f"{text.format(risk=risk)} ({interval})"


def rate_text(rate: float) -> str:
    return number(rate, 0 if rate >= 100 else 1 if rate >= 1 else 3)


def grade_text(zone: Zone) -> str:
    """An ungraded zone has only its side, and a watch's has its status."""
    if zone["grade"] is None:
        return side_text(zone).capitalize()
    if zone.get("status"):
        ended = tr("Ended, still high") if zone["still_high"] else tr("Ended")
        return {"new": tr("New alarm"), "continuing": tr("Continuing"), "ended": ended}[zone["status"]]
    return grade_title(zone["high"], zone["grade"])


def grade_title(high: bool, grade: int) -> str:
    if grade == Grade.STANDS_OUT:
        return tr("Stands out") if high else tr("Stands out, low")
    return tr("Not significant") if grade == Grade.CHANCE else tr("Raised") if high else tr("Lowered")


def side_text(zone: Zone) -> str:
    return tr("high") if zone["high"] else tr("low")


def outline_title(record: Record, zone: Zone) -> str:
    if "watch" in record:
        return tr("Alarm") if zone["alarm"] else tr("Alarm that has ended")
    if zone["p_value"] > record["settings"]["alpha"]:
        return tr("The most likely zone, which is not significant")
    if zone["grade"] is not None:
        return grade_text(zone)
    return tr("Cluster of high rates") if zone["high"] else tr("Cluster of low rates")


def names_of(values: list[object], letters: int = 40) -> list[str]:
    """Bare codes are marked, because they would read as figures."""
    names = [text if len(text) <= letters else f"{text[: letters - 1].rstrip(' ,')}…" for text in map(str, values)]
    return [f"#{name}" for name in names] if all(name.isdigit() for name in names) else names


def _joined(texts: list[str]) -> str:
    return tr("{some} and {last}").format(some=", ".join(texts[:-1]), last=texts[-1]) if texts[1:] else texts[0]


def _some_of(record: Record, rows: list[int], count: int) -> str:
    """These rows by name, among so many regions."""
    names = names_of([record["names"][row] for row in rows if record["names"] and record["names"][row]])
    one, many = (
        (tr("1 region"), tr("{count} regions")) if not names else (tr("1 more region"), tr("{count} more regions"))
    )
    if "addresses" in record:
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


def place(record: Record, zone: Zone, most: int = LEADING) -> str:
    """Such as "Hoke, Bladen and 4 more regions": those that add most to the zone, or to each of its cores."""
    text = _some_of(record, ([core[0] for core in zone["cores"]] or zone["leading"])[:most], zone["regions"])
    if "addresses" not in record or record["names"] or zone not in record["clusters"]:
        return text
    return f"{text} {_part_of_map(record, zone)}"


def _part_of_map(record: Record, zone: Zone) -> str:
    parts = tr(
        "in the south-west,in the south,in the south-east,in the west,in the centre,in the east,in the north-west,"
        "in the north,in the north-east"
    )
    return parts.split(",")[record["addresses"][zone["rank"] - 1] % 9]


def short_place(record: Record, zone: Zone, letters: int) -> str:
    """For a table's cell, such as "Hoke + 5"."""
    row = (zone["cores"][0] if zone["cores"] else zone["leading"])[0]
    if not record["names"] or not record["names"][row]:
        return _part_of_map(record, zone).capitalize() if hides_points(record) else place(record, zone)
    name = names_of([record["names"][row]], letters)[0]
    return f"{name} + {number(zone['regions'] - 1)}" if zone["regions"] > 1 else name


def units_title(record: Record) -> str:
    return tr("Locations") if "addresses" in record else tr("Regions")


def describe(record: Record, zone: Zone) -> str:
    """Such as "Hoke and 5 more regions, at 1.3 times the rate elsewhere (1.1 to 1.6); p = 0.001"."""
    parts = [place(record, zone), risk_clause(zone)]
    if zone.get("start"):
        text = tr("with {cases} cases where {expected} were expected")
        counts = text.format(cases=amount(zone["cases"]), expected=expected_text(zone["expected"]))
        parts[1:1] = [dates_text(zone), *([] if is_hidden(zone) else [counts])]
    return f"{', '.join(parts)}; {p_text(zone['p_value'])}"


def likely_text(record: Record, zone: Zone, most: int) -> str:
    """Where a cluster's shape has made it take in unlikely regions, the likely ones, likeliest first."""
    if not zone["grade"] or hides_points(record):
        return ""
    if "time" in record:
        own = dict(zone["timing"]["support"])
        support = {row: own.get(row, 0.0) for row in zone["rows"]}
    else:
        support = {row: record["columns"]["zs_support"][row] or 0.0 for row in zone["rows"]}
    unlikely, likely = SUPPORT_BREAKS[:2]
    if min(support.values()) > unlikely:
        return ""
    rows = sorted((row for row in support if support[row] > likely), key=lambda row: -support[row])
    return listing(((record["names"] or record["ids"])[row] for row in rows), most) if rows else tr("None")


def cluster_notes(record: Record, zone: Zone, most: int) -> str:
    """Its rates, its cores, and up to so many of its likely regions."""
    notes = []
    if zone["rates"] and zone["grade"] != Grade.CHANCE:
        text = tr("Observed per 100,000 people: {inside} inside, {outside} outside.")
        notes.append(text.format(inside=rate_text(zone["rates"][0]), outside=rate_text(zone["rates"][1])))
    if zone["cores"]:
        cores = "; ".join(_some_of(record, core[:2], len(core)) for core in zone["cores"])
        notes.append(tr("It has {count} cores: {cores}.").format(count=len(zone["cores"]), cores=cores))
    if likely := likely_text(record, zone, most):
        notes.append(tr("Its shape takes in unlikely regions. The likely ones: {names}.").format(names=likely))
    return " ".join(notes)


def how_to_read(record: Record) -> str:
    """To stand once beside the grades and risks."""
    grades = tr(
        "Raised means more cases than chance can explain. A cluster that stands out is also beyond the way in which "
        "these data ordinarily vary."
    )
    risks = (
        tr("The plain risk overstates a cluster, which is picked for being extreme.")
        if not record["settings"]["resamples"] or not is_graded(record)
        else tr("A risk of 2 means twice the expected rate. Risks are corrected for the search.")
        if "time" in record
        else tr("A risk of 2 means twice the rate elsewhere. Risks are corrected for the search.")
    )
    if "watch" in record:
        grades = tr("An alarm is beyond a place's own usual level, the season, and the way that these data vary.")
    return f"{grades} {risks}" if is_graded(record) else risks


def limit_text(record: Record, percent: float) -> str:
    """A limit on a cluster's size, as a share of what it was measured by."""
    if "time" in record and record["time"].get("sized_by_population"):
        text = tr("{percent}% of the population")
    elif "watch" in record:
        text = tr("{percent}% of the usual cases")
    elif "time" in record and not dated_null(record["time"]["baseline"]).needs_people:
        text = tr("{percent}% of the cases")
    else:
        text = (
            tr("{percent}% of the expected cases")
            if record["area"]["by_expected"]
            else tr("{percent}% of the population")
        )
    return text.format(percent=amount(percent))


def members_text(record: Record, zone: Zone, most: int) -> str:
    """Every region is accounted for, also where several have one name."""
    name_of = dict(zip(reversed(record["ids"]), reversed(record["names"] or record["ids"])))
    counts = Counter(name_of.get(member) or member for member in zone["members"])
    shared = tr("{name} ({count} regions)")
    return listing((shared.format(name=name, count=n) if n > 1 else name for name, n in counts.items()), most)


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
