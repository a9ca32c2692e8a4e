"""What the form's answers come to in Processing: one step, or Counts and then a question."""

from __future__ import annotations

from typing import Any

from ..steps import Step


def steps_for(algorithm: str, own: dict[str, Any], values: dict[str, Any], joins: bool, on_map: str) -> list[Step]:
    """`own` say where the cases come from, and `values` are the settings. The population may be a field `on_map`.

    Counts `joins` the cases to the map, for an algorithm that does not read tables itself.
    """
    people = {"POPULATION": on_map} if on_map else {}
    if not joins:
        return [(algorithm, {**values, **own, **people})]
    if {"CASE_VALUE", "CONTROLS"} & set(own):
        made = {"CONTROLS": "controls"}
    else:
        made = people or ({} if "EXPECTED" in own else {"POPULATION": "population"})
        made = {**made, "EXPECTED": "expected"} if {"STRATA", "EXPECTED"} & set(own) else made
    has_ids = "ID_FIELD" in {*values, *own} and "PARENT_FIELD" not in own
    ids = {"ID_FIELD": values.get("ID_FIELD") or own["ID_FIELD"]} if has_ids else {}
    return [("zonescan:counts", {**ids, **own}), (algorithm, {"CASES": "cases", **made, **ids, **values})]
