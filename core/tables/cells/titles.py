"""What a field or column is likely to hold, by its title; and what a label is likely to mean."""

from __future__ import annotations

import re
from collections.abc import Sequence

from .keys import fold
from .words import ROLES, TOTALS


def title_words(name: str) -> str:
    """A column's title, with a space between its words."""
    return re.sub(r"[\W\d_]+", " ", fold(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name)))


def looks_like(role: str, name: str) -> bool:
    return any(re.search(f"(?<![a-z])({pattern})", fold(name)) for pattern in ROLES[role])


def guess_fields(names: Sequence[str]) -> dict[str, str]:
    """A field for each role, or "". Only names count: a wrong guess is worse than none."""
    own = [name for name in names if not name.lower().startswith("zs_")]
    guesses = {}
    for role, patterns in ROLES.items():
        fit = [name for name in own if role == "RATE" or not looks_like("RATE", name)]
        if role == "CASES":  # an incident's number is no count
            fit = [name for name in fit if fold(name) in ("case", "caso") or not looks_like("CASE_ID", name)]
        found = (
            name
            for pattern in patterns
            for start in ("^", "[_ ]")
            for name in fit
            if re.search(f"{start}({pattern})", fold(name))
        )
        guesses[role] = next(found, "")
    return guesses


def is_total(text: object) -> bool:
    """A word only backs the arithmetic up, and cannot be trusted alone: ALL is a leukaemia."""
    return fold(text).strip(":*. ") in TOTALS
