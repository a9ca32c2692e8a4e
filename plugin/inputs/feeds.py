"""Every source that a layer reads."""

from __future__ import annotations

from collections.abc import Iterator

from osgeo import gdal
from qgis.core import QgsProject, QgsVectorLayer, QgsVirtualLayerDefinition
from qgis.PyQt.QtCore import QUrl

from .sources import is_local_file, split_source


def sources_behind(layer: QgsVectorLayer, seen: frozenset[str] = frozenset()) -> Iterator[str]:
    """Its own, and those of its joins, of a virtual layer's tables and of a VRT file."""
    yield (source := layer.publicSource())
    project, others = layer.project() or QgsProject.instance(), [join.joinLayer() for join in layer.vectorJoins()]
    others += [project.mapLayer(each.layerId()) for each in layer.dependencies()]
    if layer.providerType() == "virtual":
        definition = QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(layer.source().encode()))
        for each in definition.sourceLayers():
            others.append(project.mapLayer(each.reference()))
            yield from filter(None, [each.source()])
        others += [each for each in project.mapLayers().values() if each.name() in definition.query()]
    elif is_local_file(source) and (path := split_source(source)[0]).suffix.lower() == ".vrt":
        yield from (dataset.GetFileList() or ()) if (dataset := gdal.OpenEx(str(path))) else ()
    for other in others:
        if isinstance(other, QgsVectorLayer) and other.id() not in (known := seen | {layer.id()}):
            yield from sources_behind(other, known)
