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
                parent, was_ours = old.parent(), old.customProperty(_ORDER) is not None
                parent.removeChildNode(old)
                if was_ours and not parent.children() and parent.parent() is not None:
                    parent.parent().removeChildNode(parent)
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
            _take_over(layer)
            self.group.add(layer.project() or context.project() or QgsProject.instance(), layer, self.columns, views)


def _take_over(layer: QgsVectorLayer) -> None:
    """Where a run replaced a file that was loaded, QGIS hands us the layer that still shows the old one."""
    project = layer.project()
    if project is None or layer.providerType() != "ogr":
        return
    same = [each for each in project.mapLayers().values() if each.source() == layer.source()]
    for each in same:
        each.reload()
        each.updateFields()
        each.updateExtents()
    ours = [node for each in same if (node := project.layerTreeRoot().findLayer(each.id())) is not None]
    project.removeMapLayers(
        [node.layerId() for node in ours if node.customProperty(_ORDER) and node.layer() is not layer]
    )
