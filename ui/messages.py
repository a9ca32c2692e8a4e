"""Findings name Processing's parameters. The panel shows its own controls' labels in their place."""

from __future__ import annotations

import re

from qgis.core import QgsApplication

from ..core.findings import Finding, parameters_in
from ..core.text import tr, translate


def _labels(joins: bool) -> dict[str, str]:
    provider = QgsApplication.processingRegistry().providerById("zonescan")
    ours = (each for each in (provider.algorithms() if provider else ()) if hasattr(each, "settings"))
    labels = {
        each.name: translate(each.short) if each.short else re.sub(r" \(.*\)$", "", each.title())
        for algorithm in ours
        if algorithm.name() != "power"
        for each in algorithm.settings()
    }
    return {**labels, **({"ID_FIELD": tr("match")} if joins else {"CASE_VALUE": tr("A case is")})}


def in_panel_words(message: str, joins: bool = False) -> str:
    """`joins` says that the cases come from a table or from points, which have controls of their own."""
    finding = Finding.of(message)
    return (
        finding.for_panel(_labels(joins)) if parameters_in(finding.message) or "setting" in finding.facts else finding
    )
