"""The fields of a layer of clusters."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from ..results.clusters import ScanAnswer
from ..results.columns import Column
from ..results.zones import Zone

Fields = Mapping[Column, Callable[[Zone], Any]]

COUNTS: Fields = {
    Column("rank", int, "Rank"): lambda zone: zone.rank,
    Column("regions", int, "Regions"): lambda zone: zone.regions,
    Column("cases", float, "Cases"): lambda zone: zone.cases,
    Column("expected", float, "Expected cases"): lambda zone: zone.expected,
    Column("population", float, "Population", True): lambda zone: zone.population,
    Column("rel_risk", float, "Plain relative risk", True): lambda zone: zone.rel_risk,
    Column("llr", float, "Log likelihood ratio", True): lambda zone: zone.llr,
    Column("regularity", float, "Regularity", True): lambda zone: zone.regularity,
    Column("score", float, "Score", True): lambda zone: zone.score,
    Column("p_value", float, "p-value"): lambda zone: zone.p_value,
    Column("p_gumbel", float, "Gumbel p", True): lambda zone: zone.p_gumbel,
}
OF_FRONT: Fields = {**COUNTS, Column("p_attain", float, "Attainment p"): lambda zone: zone.p_attain}
_FOUND_BY: Fields = {Column("scan", str, "Found by", True): lambda zone: zone.scan}
_GRADES: Fields = {
    Column("p_varied", float, "p-value with extra variation", True): lambda zone: zone.p_varied,
    Column("grade", int, "Grade: 2 stands out, 1 raised"): lambda zone: zone.grade,
    Column("risk", float, "Corrected risk"): lambda zone: zone.risk and zone.risk.value,
    Column("risk_lo", float, "Risk, 95% interval from"): lambda zone: zone.risk and zone.risk.low,
    Column("risk_hi", float, "Risk, 95% interval to"): lambda zone: zone.risk and zone.risk.high,
}
LATER: Fields = {  # these follow every question's own, as released
    Column("excess", float, "Excess cases"): lambda zone: zone.excess,
    Column("broad", bool, "One side of a divide"): lambda zone: zone.broad,
}
PARENT: Fields = {Column("within", int, "The cluster that it lies within"): lambda zone: zone.within}


def judged_fields(answer: ScanAnswer) -> Fields:
    return {**(_FOUND_BY if answer.parts[1:] else {}), **(_GRADES if answer.is_graded else {})}


def zone_values(fields: Fields, zones: list[Zone]) -> dict[Column, list[Any]]:
    return {column: list(map(value, zones)) for column, value in fields.items()}
