"""Putting a run's layers into the project as one named group."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsLayerTreeGroup, QgsProcessingLayerPostProcessorInterface, QgsProject, QgsVectorLayer
from qgis.PyQt import sip

from .sheets import Column, Sheet, View, dress

_ORDER = "zonescan/order"

# QGIS holds only a C++ pointer to a post-processor, so its Python half waits here until it has run.
_waiting: list[QgsProcessingLayerPostProcessorInterface] = []


class LayerGroup:
    def __init__(self, title: str) -> None:
        self.title = title
        self.node: QgsLayerTreeGroup | None = None

    def add(
        self, project: QgsProject, layer: QgsVectorLayer, columns: Sequence[Column], views: Sequence[View]
    ) -> list[QgsVectorLayer]:
        """Show a layer, and a copy of it for each further view. It may already be in the project."""
        root = project.layerTreeRoot()
        if self.node is None or sip.isdeleted(self.node):
            self.node = root.insertGroup(0, self.title)
        layers = [layer, *(layer.clone() for _ in views[1:])]
        for each, view in zip(layers, views):
            each.setName(view.name)
            dress(each, columns, view)
            old = root.findLayer(each.id())
            project.addMapLayer(each, False)
            place = sum(int(node.customProperty(_ORDER, 0)) <= view.order for node in self.node.children())
            node = self.node.insertLayer(place, each)
            node.setCustomProperty(_ORDER, view.order)
            node.setItemVisibilityChecked(view.visible)
            node.setExpanded(view.visible)
            if old is not None:
                old.parent().removeChildNode(old)
        return layers

    def post_processor(self, sheet: Sheet) -> QgsProcessingLayerPostProcessorInterface:
        _waiting[:] = [each for each in _waiting if not sip.isdeleted(each)]
        _waiting.append(_Grouping(self, sheet))
        return _waiting[-1]


class _Grouping(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, group: LayerGroup, sheet: Sheet) -> None:
        super().__init__()
        self.group, self.columns, self.views = group, sheet.columns, sheet.views

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        views, self.views = self.views, []
        if views:
            self.group.add(layer.project() or context.project() or QgsProject.instance(), layer, self.columns, views)
