"""What a result is called: in the project, and on a page for a reader."""

from __future__ import annotations

import re

from ..options import Direction
from ..scans import scan_class
from ..text import day_text, span_text, tr
from .headline import outcome
from .privacy import audience_of
from .record import Record
from .summary import as_of, last_day

_SAYS_NOTHING = re.compile(r"(?i)(cases?|casos?|obs(erved)?|observados?|count|n|total|value|valor|date|)")
_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")


def run_title(record: Record) -> str:
    """By its scan, to tell it from other runs on the same data."""
    title = tr("Watch to {day}").format(day=as_of(record)) if "watch" in record else scan_class(record["scan"]).title()
    return f"{title}: {record.get('parameters', {}).get('CASES', '')}".rstrip(": ")


def listed_title(record: Record) -> str:
    return f"{run_title(record)} ({outcome(record).lower()})"


def page_title(record: Record) -> str:
    """What, where and when, as far as the names of the data tell."""
    if title := audience_of(record).title:
        return title
    source = record.get("input", {})
    own = ["", record.get("parameters", {}).get("CASES", "")]
    table, field, *days = source.get("origins", {}).get("CASES", {}).get("subject") or own
    where = source.get("name", "")
    where = "" if table and _YEAR.search(where) else where  # a map that is named for other data
    names = [_spaced(name) for name in ("" if _SAYS_NOTHING.fullmatch(field) else field, table, where)]
    names = [name for name in dict.fromkeys(names) if not any(_holds(other, name) for other in names if other != name)]
    subject = ", ".join(filter(None, [*names, _when(record, days, " ".join(names))]))
    if "watch" in record:
        question = tr("alarms as of {day}").format(day=as_of(record))
    else:
        questions = (
            (
                tr("where and when cases were high"),
                tr("where and when cases were low"),
                tr("where and when cases were unusual"),
            )
            if "time" in record
            else (tr("where rates are high"), tr("where rates are low"), tr("where rates are unusual"))
        )
        question = questions[Direction(record["settings"]["direction"])]
    title = ": ".join(filter(None, (subject, question)))
    return title[0].upper() + title[1:]


def _spaced(name: str) -> str:
    return " ".join(name.replace("_", " ").split())


def _holds(whole: str, part: str) -> bool:
    return f" {part.lower()} " in f" {whole.lower().replace(',', '')} "


def _when(record: Record, days: list[str], said: str) -> str:
    """Without dates in the data, a filter may name a year."""
    if "time" in record:
        return "" if "watch" in record else span_text(record["time"]["edges"][0], last_day(record))
    origins = record.get("input", {}).get("origins", {}).values()
    narrowings = [each for own in (record.get("input", {}), *origins) for each in own.get("narrowings", ())]
    filters = [value for kind, value in narrowings if kind == "filter" and not re.search(r"(?i)[<>!]|not ", value)]
    years = sorted(set(_YEAR.findall(" ".join(days or filters))))
    if not years or (not days and years[1:]) or years[0] in said:
        return ""
    return tr("{low} to {high}").format(low=years[0], high=years[-1]) if years[1:] else years[0]


def byline(record: Record) -> str:
    if "made" not in record:
        return tr("Analysed with ZoneScan {version}.").format(version=record["version"])
    return tr("Analysed on {day}, with ZoneScan {version}.").format(
        day=day_text(record["made"]), version=record["version"]
    )
