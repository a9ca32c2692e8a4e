"""What an answer is about, as far as the names of its data tell."""

from __future__ import annotations

import re

from ..results.answer import Answer
from ..settings.maps import CASES
from ..text import day_text, tr
from .sources import narrowings_of

_SAYS_NOTHING = re.compile(r"(?i)(cases?|casos?|obs(erved)?|observados?|count|n|total|value|valor|date|)")
_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")


def subject_of(answer: Answer, when: str | None = None) -> str:
    """What, where and when. With no `when`, the table's dates or a filter may name a year."""
    origin = answer.origins.get(CASES.name)
    table, field, *days = (origin.subject if origin else None) or ["", answer.given(CASES)]
    where = answer.input.name if answer.input else ""
    where = "" if table and _YEAR.search(where) else where  # a map that is named for other data
    names = [_spaced(name) for name in ("" if _SAYS_NOTHING.fullmatch(field) else field, table, where)]
    names = [name for name in dict.fromkeys(names) if not any(_holds(other, name) for other in names if other != name)]
    return ", ".join(filter(None, [*names, _years(answer, days, " ".join(names)) if when is None else when]))


def _spaced(name: str) -> str:
    return " ".join(name.replace("_", " ").split())


def _holds(whole: str, part: str) -> bool:
    return f" {part.lower()} " in f" {whole.lower().replace(',', '')} "


def _years(answer: Answer, days: list[str], said: str) -> str:
    narrowings = narrowings_of(answer)
    filters = [value for kind, value in narrowings if kind == "filter" and not re.search(r"(?i)[<>!]|not ", value)]
    years = sorted(set(_YEAR.findall(" ".join(days or filters))))
    if not years or (not days and years[1:]) or years[0] in said:
        return ""
    return tr("{low} to {high}").format(low=years[0], high=years[-1]) if years[1:] else years[0]


def byline(answer: Answer) -> str:
    if answer.made is None:
        return tr("Analysed with ZoneScan {version}.").format(version=answer.version)
    return tr("Analysed on {day}, with ZoneScan {version}.").format(day=day_text(answer.made), version=answer.version)
