"""The neighbour graph as lines."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsGeometry, QgsPointXY, QgsProcessingContext, QgsWkbTypes

from ...core.reporting.sheets import Output, Shapes, View
from ...core.results.columns import Column
from ...core.settings import maps
from ...core.settings.setting import Setting
from ...core.text import tr
from .base import MapAlgorithm


class NeighboursAlgorithm(MapAlgorithm):
    ID = "neighbours"

    def displayName(self) -> str:
        return tr("Neighbours")

    def help(self) -> list[str]:
        return [
            tr("Draws a line between every two regions that the scans take for neighbours. Joined islands are dashed."),
            tr(
                "To add a bridge or a ferry, draw a line from one region to the "
                "other in the output; to cut a link, delete its "
                "line. Then give the layer to a scan as its links table, with the "
                "same name or code field, and let it replace "
                "the map's links."
            ),
        ]

    def settings(self) -> list[Setting]:
        return [maps.INPUT, maps.ID_FIELD, *maps.GRAPH]

    def outputs(self) -> list[Output]:
        return [Output("OUTPUT", Shapes.LINES, "Links")]

    def work(self, parameters: Mapping[str, Any], context: QgsProcessingContext, feedback: Any) -> dict[str, Any]:
        from ...core.tables import key_text
        from ..engine.jobs import run_job
        from ..inputs.reading import read_map
        from ..outputs.layers import styles
        from ..outputs.layers.drafts import new_draft
        from .progress import FeedbackMonitor

        monitor = FeedbackMonitor(feedback)
        with self.running(parameters, context) as destinations:
            layer = self.layer
            graph = run_job({"job": "neighbours", "map": read_map(layer, self.values, self.links, monitor)}, monitor)
            points = [QgsPointXY(*xy) for xy in graph["points"]]
            numeric = all(type(name) is int and abs(name) < 2**31 for name in graph["ids"])
            names = graph["ids"] if numeric else list(map(key_text, graph["ids"]))
            rows = [
                (QgsGeometry.fromPolylineXY([points[a], points[b]]), [names[a], names[b], kind])
                for kind, links in graph["links"].items()
                for a, b in links
            ]
            kind = int if numeric else str
            columns = [Column("from", kind, "From"), Column("to", kind, "To"), Column("kind", str, "Kind")]
            draft = new_draft(columns, rows, QgsWkbTypes.Type.LineString, layer.crs)
            draft.views.append(View(tr("Links"), styles.style_links))
            return destinations.write({"OUTPUT": draft}, f"{self.displayName()}: {layer.name}", monitor)
