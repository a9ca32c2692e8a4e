"""Putting a run's layers into the project as one named group."""

from __future__ import annotations

import uuid
from collections.abc import Sequence
from typing import Any

from qgis.core import QgsLayerTreeGroup, QgsProcessingLayerPostProcessorInterface, QgsProject, QgsVectorLayer
from qgis.PyQt import sip

from ....core.reporting.sheets import View
from ....core.results.columns import Column
from ....ui.runs import ORDER, RESULT, Run, groups_of, show_only
from ..files.project import DATA, runs
from .drafts import Draft, dress

_MOST_EXPANDED = 6  # entries in the legend of the clusters; more would push the colours' legend out of sight

# QGIS holds only a C++ pointer to a post-processor, so its Python half waits here until it has run.
_waiting: list[QgsProcessingLayerPostProcessorInterface] = []


class LayerGroup:
    """The layers of a `run` are made known to it, and it then takes the place of any other on the map."""

    def __init__(self, title: str, run: Run | None = None) -> None:
        self.title, self.run = title, run
        self.node: QgsLayerTreeGroup | None = next(iter(groups_of(run)), None) if run else None

    def add(
        self,
        project: QgsProject,
        layer: QgsVectorLayer,
        columns: Sequence[Column],
        views: Sequence[View],
        name: str = "",
    ) -> None:
        """Show a layer, and a copy of it for each further view. It may already be in the project, and have a `name`."""
        root, data = project.layerTreeRoot(), uuid.uuid4().hex
        if self.node is None or sip.isdeleted(self.node):
            self.node = root.insertGroup(0, self.title)
        layers = [layer, *(layer.clone() for _ in views[1:])]
        for each, view in zip(layers, views):
            each.setName(view.name if not name else name if each is layer else f"{name}: {view.name}")
            each.setCustomProperty("skipMemoryLayersCheck", 1)  # the project keeps it
            if self.run is not None:
                self.run.layer_ids[view.role] = each.id()
                each.setCustomProperty(RESULT, True)
            dress(each, columns, view)
        project.addMapLayers(layers, False)  # at once: every picker in QGIS answers each such call
        for each, view in zip(layers, views):
            old = root.findLayer(each.id())
            place = sum(int(node.customProperty(ORDER, 0)) <= view.order for node in self.node.children())
            node = self.node.insertLayer(place, each)
            node.setCustomProperty(ORDER, view.order)
            node.setCustomProperty(DATA, data)
            node.setItemVisibilityChecked(view.visible)
            is_long = view.role == "clusters" and each.featureCount() > _MOST_EXPANDED
            _expand(node, view.visible and view.order < 4 and not is_long)
            if old is not None:
                parent, was_ours = old.parent(), old.customProperty(ORDER) is not None
                parent.removeChildNode(old)
                if was_ours and not parent.children() and parent.parent() is not None:
                    parent.parent().removeChildNode(parent)
        _expand(self.node, True)
        if self.run is not None:
            show_only(root, [self.node])

    def post_processor(self, draft: Draft, name: str) -> QgsProcessingLayerPostProcessorInterface:
        _waiting[:] = [each for each in _waiting if not sip.isdeleted(each)]
        _waiting.append(_Grouping(self, draft, name))
        return _waiting[-1]


class _Grouping(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, group: LayerGroup, draft: Draft, name: str) -> None:
        super().__init__()
        self.group, self.columns, self.views, self.name = group, draft.columns, draft.views, name

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        views, self.views = self.views, []
        if views:
            _take_over(layer)
            project = layer.project() or context.project() or QgsProject.instance()
            self.group.add(project, layer, self.columns, views, self.name)
            if self.group.run is not None and project is QgsProject.instance():
                runs.add(self.group.run)


def _expand(node: Any, is_open: bool) -> None:
    """The tree's view may differ from the node, and heeds only a change."""
    node.setExpanded(not is_open)
    node.setExpanded(is_open)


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
        [node.layerId() for node in ours if node.customProperty(ORDER) and node.layer() is not layer]
    )
