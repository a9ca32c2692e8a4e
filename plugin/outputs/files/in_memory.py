"""Files that GDAL writes in memory. It reports nothing of what fails as a file closes, so it never writes to a disk."""

from __future__ import annotations

import uuid
from collections.abc import Iterator
from contextlib import contextmanager

from osgeo import gdal
from qgis.core import QgsFeatureRequest, QgsVectorLayer

from ....core.text import tr


@contextmanager
def memory_folder() -> Iterator[str]:
    folder = f"/vsimem/zonescan-{uuid.uuid4().hex}"
    gdal.Mkdir(folder, 0o700)
    try:
        yield folder
    finally:
        gdal.RmdirRecursive(folder)


def files_in(folder: str) -> dict[str, bytes]:
    """By their paths within it."""
    files = {}
    for name in (each for each in gdal.ReadDirRecursive(folder) or () if not each.endswith("/")):
        handle = gdal.VSIFOpenL(f"{folder}/{name}", "rb")
        files[name] = bytes(gdal.VSIFReadL(1, gdal.VSIStatL(f"{folder}/{name}").size, handle) or b"")
        gdal.VSIFCloseL(handle)
    return files


def require_features(uri: str, count: int) -> None:
    """Read what was written. Some formats make several features of one, and some can only be written."""
    layer = QgsVectorLayer(uri, "", "ogr", QgsVectorLayer.LayerOptions(False))
    if layer.isValid() and layer.featureCount() < count:
        found = sum(1 for _ in layer.getFeatures(QgsFeatureRequest().setNoAttributes()))
        if found < count:
            raise OSError(0, tr("it does not read back whole"))
