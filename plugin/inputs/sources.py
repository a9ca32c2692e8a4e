"""The files behind layers' sources."""

from __future__ import annotations

import os
from pathlib import Path

from qgis.core import QgsProviderRegistry


def split_source(source: str) -> tuple[Path, str]:
    """(file, layer or sheet) of a path or a layer's source."""
    parts = QgsProviderRegistry.instance().decodeUri("delimitedtext" if source.startswith("file:") else "ogr", source)
    return Path(parts.get("path") or source), str(parts.get("layerName") or "")


def is_local_file(source: str) -> bool:
    """Whether a source is a plain file on this computer, and not a network share or one of GDAL's remote paths."""
    return not source.startswith(("//", "\\\\", "/vsi")) and os.path.isfile(split_source(source)[0])
