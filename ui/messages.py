"""Findings name Processing's parameters. The panel shows its own controls' labels in their place."""

from __future__ import annotations

import re

from qgis.core import QgsApplication

from ..core.findings import Finding, parameters_in
from ..core.text import tr


def _labels(joins: bool) -> dict[str, str]:
    provider = QgsApplication.processingRegistry().providerById("zonescan")
    folded = {
        each.name(): re.sub(r" \(.*\)$", "", each.description())
        for algorithm in (provider.algorithms() if provider else ())
        if algorithm.name() != "power"
        for each in algorithm.parameterDefinitions()
    }
    return {
        **folded,
        "INPUT": tr("Layer"),
        "CASES": tr("Cases"),
        "POPULATION": tr("Population"),
        "EXPECTED": tr("or expected"),
        "PERIOD": tr("Period"),
        "CONTROLS": tr("Controls"),
        "NAME_FIELD": tr("Names"),
        "DATE": tr("Date"),
        "DELAY": tr("Leave out"),
        "TABLE_ID": tr("Its regions"),
        "POINTS": tr("Points"),
        "PYTHON": tr("Choose Python…"),
        "STRATA": tr("Adjust for it"),
        "POPULATION_TABLE": tr("In another table…"),
        "POPULATION_ID": tr("Its regions"),
        **({"ID_FIELD": tr("match")} if joins else {"CASE_VALUE": tr("A case is")}),
    }


def in_panel_words(message: str, joins: bool = False) -> str:
    """`joins` says that the cases come from a table or from points, which have controls of their own."""
    finding = Finding.of(message)
    return (
        finding.for_panel(_labels(joins)) if parameters_in(finding.message) or "setting" in finding.facts else finding
    )
