"""What the questions that are answered by a scan have in common."""

from __future__ import annotations

from typing import Any

from ..reporting.privacy import S
from ..reporting.sheets import CLUSTERS, OUTPUT, REPORT, RESULT, Output, Shapes, Sheet, View
from ..reporting.zone_sheets import zone_values
from ..satscan.settings import PROJECT, SCAN, Search
from ..settings.scanning import Method
from ..text import tr
from .base import Offer, Question

P_VALUE = Output("P_VALUE", float, "p-value of the most likely cluster")
CLUSTER_COUNT = Output("CLUSTER_COUNT", float, "Number of significant clusters")


class ScanQuestion(Question[S]):
    def own_layers(self, method: Any) -> list[Output]:
        return []

    def outputs(self, method: type[Method]) -> list[Output]:
        return [OUTPUT, CLUSTERS, *self.own_layers(method), REPORT, RESULT, P_VALUE, CLUSTER_COUNT]

    def sheets(self, answer: S, report: Any) -> dict[Output, Sheet]:
        view = View(report.clusters_title(), report.outlines(), role="clusters")
        columns, rows = (
            zone_values({**report.zone_fields(), **report.later_fields()}, answer.clusters),
            range(len(answer.clusters)),
        )
        return {**super().sheets(answer, report), CLUSTERS: Sheet(Shapes.CLUSTERS, columns, [view], rows)}

    def numbers(self, answer: S) -> dict[Output, float]:
        return {P_VALUE: answer.p_value, CLUSTER_COUNT: len(answer.significant)}

    def offers(self, answer: S) -> list[Offer]:
        own = Offer("automatic", tr("Try the automatic scan"), {SCAN.name: int(Search.AUTOMATIC)})
        return [own] if answer.given(PROJECT) else []
