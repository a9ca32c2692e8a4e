"""Which fields are likely to be the cases, the population and the names."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ..core.tables.keys import fold

# In each role, earlier patterns win.
_ROLES = {
    "CASES": (
        "cases?$|casos?$",
        "cases|casos|obs|deaths?|obitos|mortes|sid|crimes?|incidents?|events?|ocorr|notif|count$",
    ),
    "POPULATION": (
        "pop(ulation|ulacao)?$",
        "pop|poblac|births?|bir|nasc|residents?|inhab|habit|people|persons|at_?risk",
    ),
    "EXPECTED": ("exp(ected)?$|esperados?$",),
    "ID_FIELD": ("(name|nome|id)$", "(code|codigo|cod|geoid|fips|areakey)", "name|nome|nm|county|district|munic"),
}


def guess_fields(names: Sequence[str]) -> dict[str, str]:
    """A field for each role, or "". Only names count: a wrong guess is worse than none."""
    own = [name for name in names if not name.lower().startswith("zs_")]
    guesses = {}
    for role, patterns in _ROLES.items():
        found = (
            name
            for pattern in patterns
            for start in ("^", "_")
            for name in own
            if re.search(f"{start}({pattern})", fold(name))
        )
        guesses[role] = next(found, "")
    return guesses
