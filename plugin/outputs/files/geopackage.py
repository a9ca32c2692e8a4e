"""One GeoPackage for a whole run: its layers, their styles, the result and the report."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsDataProvider,
    QgsFeatureRequest,
    QgsMemoryProviderUtils,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ....core.errors import OutputError
from ....core.records.record import read_saved, to_json
from ....core.reporting.sheets import View
from ....core.text import tr
from ....ui.runs import ORDER, Run
from ...compat import save_style_in_database
from ...inputs.sources import split_source
from ..layers.drafts import ROW_KEY, Draft
from .companions import identity, parts_of
from .databases import add_texts
from .in_memory import files_in, memory_folder, require_features
from .staging import Dataset, probe, replacing, reporting
from .stored import pack, unpack

_SHARED = "clusters", "regions"


def save_run(run: Run, report: str, path: Path) -> None:
    """The run's layers read from the file from now on."""
    project, layers = QgsProject.instance(), run.layers()
    _refuse_loaded(path)
    if editing := next((each for each in layers.values() if each.isEditable()), None):
        raise OutputError(tr('"{layer}" is being edited. Stop editing, and save again.').format(layer=editing.name()))
    views = {}
    for role, layer in layers.items():
        node = project.layerTreeRoot().findLayer(layer.id())
        if node is not None:
            views[role] = [layer.name(), int(node.customProperty(ORDER, 0)), node.itemVisibilityChecked()]
    parts = {"record": to_json(run.record), "run": pack(run, False), "views": json.dumps(views), "report": report}
    _save(layers, parts, path)
    for role, layer in layers.items():
        _switch(layer, f"{path.as_posix()}|layername={role}", "ogr")


def share(drafts: Sequence[Draft], report: str, path: Path) -> None:
    """A file for others: only these layers, with their styles, and the report."""
    _refuse_loaded(path)
    named = dict(zip(_SHARED[-len(drafts) :], drafts))
    layers = {name: draft.dress(draft.memory_layer(), draft.views[0]) for name, draft in named.items()}
    for name, layer in layers.items():
        layer.setName(named[name].views[0].name)
    _save(layers, {"report": report}, path)


def _refuse_loaded(path: Path) -> None:
    loaded = QgsProject.instance().mapLayers().values()
    if any(identity(split_source(each.source())[0]) == identity(path) for each in loaded):
        raise OutputError(tr("{path} holds layers that are in the project. Choose another name.").format(path=path))


def _save(layers: Mapping[str, QgsVectorLayer], parts: Mapping[str, str], path: Path) -> None:
    """Each layer goes with its style. The report also goes beside the file, unless another page is there."""
    page = path.with_suffix(".html")
    with reporting(path), memory_folder() as folder:
        probe(path, parts_of(path), ours="zonescan")
        uri = f"{folder}/run.gpkg"
        for role, layer in layers.items():
            _add_table(layer, uri, role)
        for role, layer in layers.items():
            copy, style = QgsVectorLayer(f"{uri}|layername={role}", "", "ogr"), QDomDocument()
            layer.exportNamedStyle(style)
            copy.importNamedStyle(style)
            save_style_in_database(copy, layer.name(), True)
            del copy  # closes the file
        add_texts(uri, parts)
        datasets: list[Dataset] = [{path: files_in(folder)["run.gpkg"], **dict.fromkeys(parts_of(path))}]
        if not page.exists() or b"<title>ZoneScan" in page.read_bytes()[:1000]:
            datasets.append({page: parts["report"].encode("utf-8")})
        with replacing(datasets):
            pass


def open_run(path: Path) -> tuple[Run, list[tuple[QgsVectorLayer, View]]]:
    """A saved run and its layers, which bring their own styles."""
    run, layers = unpack({**(read_saved(path, "run") or {}), "record": read_saved(path, "record")}, path), []
    with suppress(AttributeError, TypeError, ValueError):
        for role, (name, order, visible) in ((role, view) for role, view in read_saved(path, "views").items() if view):
            if role.isalpha() and (layer := QgsVectorLayer(f"{path.as_posix()}|layername={role}", name)).isValid():
                layers.append((layer, View(name, None, int(order), bool(visible), role)))
    return run, layers


def _whole(layer: QgsVectorLayer) -> QgsVectorLayer:
    """A layer's own data, without the filter, joins and virtual fields that stay with the layer."""
    if not layer.subsetString() and layer.fields().count() == layer.dataProvider().fields().count():
        return layer
    bare = layer.clone()
    bare.setSubsetString("")
    for join in bare.vectorJoins():
        bare.removeJoin(join.joinLayerId())
    for index in reversed(range(bare.dataProvider().fields().count(), bare.fields().count())):
        bare.removeExpressionField(index)
    return bare


def fingerprint(layer: QgsVectorLayer) -> Any:
    """The same for copies of a layer, unless one has been edited."""
    whole = _whole(layer)
    rows = whole.getFeatures(QgsFeatureRequest())
    return tuple(whole.fields().names()), hash(tuple((str(row.attributes()), row.geometry().area()) for row in rows))


def save_layer(layer: QgsVectorLayer, path: Path) -> None:
    """As the one layer of a new file."""
    with memory_folder() as folder:
        _add_table(layer, f"{folder}/layer.gpkg", "layer")
        path.write_bytes(files_in(folder)["layer.gpkg"])


def _add_table(layer: QgsVectorLayer, uri: str, name: str) -> None:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = "GPKG", name
    options.layerOptions = [f"FID={ROW_KEY}", "GEOMETRY_NAME=zs_geom"]  # the features keep their order, and every field
    if gdal.VSIStatL(uri):
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    whole = _whole(layer)
    error, reason = QgsVectorFileWriter.writeAsVectorFormatV3(whole, uri, layer.transformContext(), options)[:2]
    if error != QgsVectorFileWriter.WriterError.NoError:
        raise OSError(0, reason)
    require_features(f"{uri}|layername={name}", whole.featureCount())


def into_memory(layer: QgsVectorLayer) -> None:
    """Have a layer let go of its file."""
    whole = _whole(layer)
    features = list(whole.getFeatures())
    empty = QgsMemoryProviderUtils.createMemoryLayer("", whole.fields(), layer.wkbType(), layer.crs())
    _switch(layer, empty.source(), "memory", features)


def _switch(layer: QgsVectorLayer, source: str, provider: str, features: Sequence[Any] = ()) -> None:
    subset, crs = layer.subsetString(), layer.crs()
    layer.setDataSource(source, layer.name(), provider, QgsDataProvider.ProviderOptions())
    if features:
        layer.dataProvider().addFeatures(features)
        layer.updateExtents()
    layer.setCrs(crs)
    if subset:
        layer.setSubsetString(subset)
