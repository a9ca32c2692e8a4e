"""Numbered weeks: which calendar counts them, and weeks that are filed under the wrong year."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...errors import InputError
from ...findings import Finding
from ...monitor import Monitor
from ...options import Weeks
from ...settings.tables import WEEKS
from ...text import listing
from .dates import DayRange, Part, first_week, iso, read_date
from .titles import title_words
from .words import ISO_WEEKS, SUNDAY_WEEKS

_WEEK = re.compile(r"(?P<year>\d{4})[-/_. ]?(?:w|wk|kw|se?|ew)?[- ]?(?P<week>\d\d?)")
_WEEK_FIRST = re.compile(r"(?:w|wk|kw|se?|ew)? ?(?P<week>\d\d?)[-/_., ]+(?P<year>\d{4})")
_ISO_NOTATION = re.compile(r"\d{4}-w\d\d")
_SLIGHT = 1  # day; the calendars differ by one day in most years, and by six in the others

Week = tuple[int, int]  # the year, and the week's number


def read_weeks(name: str, texts: Sequence[str], chosen: Weeks, monitor: Monitor) -> list[DayRange | None]:
    """Each text's days, if it is a numbered week. The monitor hears which calendar was used."""
    weeks = [_numbers(text) for text in texts]
    known = set(filter(None, weeks))
    moved = {week: right for week in known if (right := _refiled(week, known)) != week}
    meant = {moved.get(week, week) for week in known}
    part = Part.ISO_WEEK if (chosen or _detected(name, texts, meant)) == Weeks.ISO else Part.SUNDAY_WEEK
    moved.update({(year, 53): (year - 1, 53) for year, number in meant if number == 53 and not _days((year, 53), part)})
    days = {week: _days(moved.get(week, week), part) for week in known}
    if refiled := [f'"{text}"' for text, week in zip(texts, weeks) if week in moved and days[week]]:
        message = (
            'In "{field}" these weeks cross the New Year and stand under the wrong year, so they were moved to the '
            "right one: {cells}."
        )
        monitor.warn(Finding("weeks_refiled", message, field=name, cells=listing(dict.fromkeys(refiled))))
    if spans := list(filter(None, days.values())):
        message = (
            'The weeks of "{field}" are ISO weeks, from Monday: the first starts on {day}. If they are not, set '
            "{WEEKS}."
            if part == Part.ISO_WEEK
            else 'The weeks of "{field}" run from Sunday, as MMWR\'s do: the first starts on {day}. If they do not, '
            "set {WEEKS}."
        )
        monitor.note(Finding("week_calendar", message, field=name, day=iso(min(spans).first)))
    return [days[week] if week else None for week in weeks]


def _numbers(text: str) -> Week | None:
    found = _WEEK.fullmatch(text) or _WEEK_FIRST.fullmatch(text)
    is_week = found and 0 < int(found["week"]) <= 53 and read_date(found["year"])
    return (int(found["year"]), int(found["week"])) if found and is_week else None


def _days(week: Week, part: Part) -> DayRange | None:
    return read_date(f"{week[0]}w{week[1]}", "dmy", part)


def _refiled(week: Week, known: set[Week]) -> Week:
    """A week's first or last days are often filed under their own year, with the other year's week number."""
    year, number = week
    own = [other for other_year, other in known if other_year == year]
    if number >= 52 and year == max(known)[0] and not any(26 < other < 52 for other in own) and min(own) < 26:
        return year - 1, number
    if (
        number == 1
        and year == min(known)[0]
        and not any(1 < other < 26 for other in own)
        and max(own) >= 51
        and len(own) > 3
    ):
        return year + 1, number
    return week


def _detected(name: str, texts: Sequence[str], weeks: set[Week]) -> Weeks:
    """By a week 53 that one calendar lacks, else by the title, else by the notation."""
    parts = {Weeks.ISO: Part.ISO_WEEK, Weeks.SUNDAY: Part.SUNDAY_WEEK}
    counts = {calendar: sum(bool(_days(week, part)) for week in weeks) for calendar, part in parts.items()}
    if counts[Weeks.ISO] != counts[Weeks.SUNDAY]:
        return max(counts, key=counts.__getitem__)
    words = title_words(name)
    if ISO_WEEKS.search(words):
        return Weeks.ISO
    if SUNDAY_WEEKS.search(words):
        return Weeks.SUNDAY
    years = {year for year, _ in weeks}
    for year in years:  # a series that goes from week 52 straight to week 1 has no week 53
        if {(year, 52), (year + 1, 1)} <= weeks and (year, 53) not in weeks:
            fitting = [calendar for calendar, part in parts.items() if not _days((year, 53), part)]
            if len(fitting) == 1:
                return fitting[0]
    apart = sorted(
        year for year in years if abs(first_week(year, Part.ISO_WEEK) - first_week(year, Part.SUNDAY_WEEK)) > _SLIGHT
    )
    if not apart or any(map(_ISO_NOTATION.fullmatch, texts)):
        return Weeks.ISO
    message = (
        'The weeks of "{field}" may be ISO weeks or run from Sunday, and in {year} those lie six days apart. Say which.'
    )
    choices = ((WEEKS.titles()[calendar], {"WEEKS": int(calendar)}) for calendar in parts)
    raise InputError(Finding("which_weeks", message, *choices, field=name, year=apart[-1]))
