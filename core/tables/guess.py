"""What a field or column is likely to hold. A guess only fills in a form, or backs up what the numbers say."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING

from .keys import fold

if TYPE_CHECKING:
    from ..compute.arrays import Floats

# In each role, earlier patterns win. Each matches at the start of a word.
_ROLES = {
    "CASES": (
        "cases?$|casos?$",
        "cases|casos|obs|deaths?|obitos|mortes|sid|crimes?|incidents?|events?|ocorr|notif|count$|falle|anzahl|defunc|deces",
    ),
    "CONTROLS": ("control|kontroll|temoins|non.?cases",),
    "POPULATION": (
        "pop(ulation|ulacao)?$",
        "pop|poblac|births?|bir|nasc|residents?|inhab|habit|people|persons|at.?risk|denominator|einwohner|bevolk",
    ),
    "EXPECTED": ("exp(ected)?$|esperados?$",),
    "ID_FIELD": ("(code|codigo|cod|geoid|fips|areakey|key|gss|nuts|ibge|ags|id)$",),
    "NAME_FIELD": (
        "(name|nome|nombre|nom|naam|gen)$",
        "name|nome|nombre|nm_|nm$|label",
        "county|district|munic|region|provin|state|commune|kreis|gemeinde|bairro|ward",
        "(code|codigo|cod|geoid|fips|areakey|key|id)$",
    ),
    "DATE": (
        r"(\w*date|data|dt|fecha|\w*datum)(?![a-z])",
        "(day|dia|tag|week|semana|woche|month|mes|monat|period|periodo|time|year|ano|jahr|annee)(?![a-z])",
    ),
    "STRATA": ("(age|idade|edad|faixa|alter|eta$|leeftijd)", "(sex|gender|genero|geschlecht|sesso)"),
    "MEASURE": (
        "(measure|metric|indicator|variable|statistic)s?(?![a-z])",
        "indi[ck]a[dt][oe]u?r|variavel|medida|mesure|kennzahl",
    ),
    "DEATHS": ("deaths?|died|obitos|mortes|muertes|defunc|fallecid|deces|decessi|todesf|verstorben",),
    "RATE": (r"(rates?|taxa|tasa|taux|tx|pct|percent\w*|per.?100\w*|smr|sir|ratio|inzidenz)(?![a-z])",),
}


def looks_like(role: str, name: str) -> bool:
    return any(re.search(f"(?<![a-z])({pattern})", fold(name)) for pattern in _ROLES[role])


def guess_fields(names: Sequence[str]) -> dict[str, str]:
    """A field for each role, or "". Only names count: a wrong guess is worse than none."""
    own = [name for name in names if not name.lower().startswith("zs_")]
    guesses = {}
    for role, patterns in _ROLES.items():
        fit = [name for name in own if role == "RATE" or not looks_like("RATE", name)]
        found = (
            name
            for pattern in patterns
            for start in ("^", "[_ ]")
            for name in fit
            if re.search(f"{start}({pattern})", fold(name))
        )
        guesses[role] = next(found, "")
    return guesses


def ignores_size(cases: Floats, baseline: Floats, strictly: bool = False) -> bool:
    """Counts grow with the population and rates do not: compare the map's larger half with its smaller."""
    order = baseline.argsort(kind="stable")
    order = order[baseline[order] > 0]
    halves = order[: (len(order) + 1) // 2], order[(len(order) + 1) // 2 :]
    small, large = (baseline[half].sum() for half in halves)
    few, many = (cases[half].sum() for half in halves)
    if strictly:
        lower, upper = (sorted(cases[half])[len(half) // 2] if len(half) else 0 for half in halves)
        return bool(large > 3 * small > 0 and lower >= 10 and upper < 1.3 * lower)
    return bool(large > 1.5 * small > 0 and many < few * (large / small) ** 0.5)
