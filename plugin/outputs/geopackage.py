"""Making a panel run's layers permanent."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.core import QgsDataProvider, QgsProject, QgsVectorFileWriter, QgsVectorLayer

from ...core.errors import OutputError
from ...core.text import tr
from ..compat import save_style_in_database
from ..inputs.sources import split_source
from .files import identity, probe, replacing, reporting, staging


def save_layers(layers: Sequence[QgsVectorLayer], path: Path) -> None:
    """Write layers with their styles to a new GeoPackage, and let them read from it from now on."""
    project = QgsProject.instance()
    if any(identity(split_source(each.source())[0]) == identity(path) for each in project.mapLayers().values()):
        text = tr("{output} would overwrite {other}: {path}. Choose another destination.")
        raise OutputError(text.format(output="GeoPackage", other=tr("an input"), path=path))
    names = [
        f"{place}_{''.join(c if c.isalnum() else '_' for c in each.name())}" for place, each in enumerate(layers, 1)
    ]
    with reporting(path):
        probe(path, True)
        with staging(path) as folder:
            staged = folder / path.name
            for layer, name in zip(layers, names):
                _add(layer, staged, name)
            with replacing({path: folder}):
                pass
    for layer, name in zip(layers, names):
        layer.setDataSource(
            f"{path.as_posix()}|layername={name}", layer.name(), "ogr", QgsDataProvider.ProviderOptions()
        )
        save_style_in_database(layer, layer.name(), True)


def _add(layer: QgsVectorLayer, path: Path, name: str) -> None:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = "GPKG", name
    options.layerOptions = ["FID=zs_row", "GEOMETRY_NAME=zs_geom"]  # the features keep their numbers, and every field
    if path.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    error, reason = QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), layer.transformContext(), options)[:2]
    if error != QgsVectorFileWriter.WriterError.NoError:
        raise OSError(0, reason)
