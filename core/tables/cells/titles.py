"""What a field or column is likely to hold, by its title; and what a label is likely to mean."""

from __future__ import annotations

import re
from collections.abc import Sequence

from .keys import fold
from .words import DENSITY, ROLES, TOTALS


def title_words(name: str) -> str:
    """A column's title, with a space between its words."""
    return re.sub(r"[\W\d_]+", " ", fold(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name)))


def looks_like(role: str, name: str) -> bool:
    return any(re.search(f"(?<![a-z])({pattern})", fold(name)) for pattern in ROLES[role])


def guess_fields(names: Sequence[str]) -> dict[str, str]:
    """The likeliest field for each role, or "". Only names count."""
    return {role: next(iter(candidates(role, names)), "") for role in ROLES}


def candidates(role: str, names: Sequence[str]) -> list[str]:
    """The fields whose names fit a role, the likeliest first."""
    own = [name for name in names if not name.lower().startswith("zs_")]
    fit = [name for name in own if role == "RATE" or not looks_like("RATE", name)]
    if role == "CASES":  # an incident's number is no count
        fit = [name for name in fit if fold(name) in ("case", "caso") or not looks_like("CASE_ID", name)]
    found = (
        name
        for pattern in ROLES[role]
        for start in ("^", "[_ ]")
        for name in fit
        if re.search(f"{start}({pattern})", fold(name))
    )
    return list(dict.fromkeys(found))


def populations(names: Sequence[str]) -> list[str]:
    """The fields that may count people at risk, by their names."""
    fit = candidates("POPULATION", names)
    return [name for name in fit if not (DENSITY.search(fold(name)) or looks_like("CASES", name))]


def sure_fields(names: Sequence[str]) -> dict[str, str]:
    """For a form: a field of numbers only where no other could be meant. A wrong guess is worse than none."""
    fits = {role: candidates(role, names) for role in ("CASES", "CONTROLS", "POPULATION", "EXPECTED")}
    fits["POPULATION"] = populations(names) or fits["POPULATION"]
    fits["CASES"] = [name for name in fits["CASES"] if name not in (*fits["EXPECTED"], *fits["CONTROLS"])]
    return {role: _plainly(role, fit) for role, fit in fits.items()}


def _plainly(role: str, fit: list[str]) -> str:
    """The only one; or the role's own word, as "population"; or a word that the others qualify, as "births"."""
    fit = [name for name in fit if not re.search(ROLES["DATE"][0], title_words(name))] or fit
    words = {name: [word for word in re.split(r"[\W_]+", fold(name)) if word not in TOTALS] for name in fit}
    bare = [name for name in fit if len(words[name]) == 1 and words[name][0].isalpha()]
    named = [name for name in bare if re.match(ROLES[role][0], words[name][0])]
    stems = [name for name in bare if all(words[name][0] in each for each in words.values())]
    return next((each[0] for each in (fit, named, stems) if len(each) == 1), "")


def is_total(text: object) -> bool:
    """A word only backs the arithmetic up, and cannot be trusted alone: ALL is a leukaemia."""
    return fold(text).strip(":*. ") in TOTALS
