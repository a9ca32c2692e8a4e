"""Writing a draft to a file, with what each format needs to keep users' fields and text intact."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsCoordinateTransformContext, QgsFeature, QgsFields, QgsVectorFileWriter, QgsVectorLayer

from ....core.errors import OutputError
from ....core.findings import Finding
from ....core.text import listing, tr
from ...compat import is_text, plain, save_style_in_database
from ..layers.drafts import Draft, texts_of

if TYPE_CHECKING:
    from ....core.monitor import Monitor

_LONGEST_TEXT = {".shp": 254, ".dbf": 254, ".xlsx": 32_767}
# What a spreadsheet would run. A CSV file cannot mark text as text, and GDAL writes "of:=" to ODS as a formula.
_FORMULA = {".csv": re.compile(r"(?![-+]?[\d.,]*$)\s*[-=+@]|[\t\r]"), ".ods": re.compile("of:=")}


def driver_for(path: Path) -> str:
    suffix = path.suffix.lstrip(".").lower()
    driver = "DBF file" if suffix == "dbf" else QgsVectorFileWriter.driverForExtension(suffix)
    if not driver:
        raise OutputError(tr("QGIS cannot write layers as {path}. Use a name that ends in .gpkg.").format(path=path))
    return driver


def require_fit(path: Path, fields: QgsFields, features: Sequence[QgsFeature], ids: Sequence[object]) -> None:
    """Refuse a format that would cut users' text short."""
    longest = _LONGEST_TEXT.get(path.suffix.lower())
    for index, field in enumerate(fields):
        if longest and is_text(field):
            long = [
                name
                for name, each in zip(ids, features)
                if any(len(t.encode()) > longest for t in texts_of([each], index))
            ]
            if long:
                text = tr(
                    '{path} cannot hold the long text in "{field}" of these '
                    "features: {names}. Save as a GeoPackage (.gpkg)."
                )
                raise OutputError(text.format(path=path.name, field=field.name(), names=listing(long)))


def write_draft(draft: Draft, path: Path, monitor: Monitor) -> None:
    suffix = path.suffix.lower()
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = driver_for(path), "UTF-8"
    options.layerOptions = _layer_options(draft, suffix)
    if suffix in (".xlsx", ".ods"):
        options.layerName = re.sub(r"[][:*?/\\']", "_", path.stem)[:31]
    long_names = [name for name in draft.fields.names() if len(name.encode()) > 10]
    if long_names and suffix in (".shp", ".dbf"):
        message = "{path} shortens these field names to ten characters: {names}. A GeoPackage keeps them."
        monitor.warn(Finding("short_field_names", message, path=path.name, names=listing(long_names)))
    features = _guarded(draft.features, _FORMULA[suffix], path, monitor) if suffix in _FORMULA else draft.features

    writer = QgsVectorFileWriter.create(
        str(path), draft.fields, draft.wkb_type, draft.crs, QgsCoordinateTransformContext(), options
    )
    written = writer.hasError() == QgsVectorFileWriter.WriterError.NoError
    for start in range(0, len(features), 1000):
        monitor.check()
        written = written and writer.addFeatures(features[start : start + 1000])
    reason = writer.errorMessage()
    del writer  # closes the file
    if not written or not path.exists():
        text = tr("{path} could not be written: {reason} Check the free space, or save as a GeoPackage (.gpkg).")
        raise OutputError(text.format(path=path.name, reason=reason))
    if suffix in (".gpkg", ".shp", ".geojson", ".fgb"):
        save_styles(draft, str(path))


def _layer_options(draft: Draft, suffix: str) -> list[str]:
    if suffix == ".csv":
        return ["WRITE_BOM=YES", "CREATE_CSVT=YES"]  # Excel needs the mark, and QGIS the types, to read it right
    names = {name.lower() for name in draft.fields.names()}
    options = []
    if suffix == ".gpkg":
        # A GeoPackage takes a field called "fid" as its key, and has a column called "geom".
        place = draft.fields.lookupField("fid")
        keys = [plain(feature.attribute(place)) for feature in draft.features] if place >= 0 else []
        if len({key for key in keys if type(key) is int and key >= 0}) < len(keys):
            options.append("FID=zs_fid")
        if "geom" in names:
            options.append("GEOMETRY_NAME=zs_geom")
    return options


def _guarded(features: list[QgsFeature], formula: re.Pattern[str], path: Path, monitor: Monitor) -> list[QgsFeature]:
    guarded, count = [], 0
    for feature in map(QgsFeature, features):
        for index, value in enumerate(feature.attributes()):
            if isinstance(value, str) and formula.match(value):
                feature.setAttribute(index, f"'{value}")
                count += 1
        guarded.append(feature)
    if count:
        message = (
            "Texts in {path} given a leading apostrophe, so that no spreadsheet runs them: {count}. XLSX keeps them "
            "unchanged."
        )
        monitor.warn(Finding("apostrophes", message, path=path.name, count=count))
    return guarded


def save_styles(draft: Draft, uri: str) -> None:
    """Store the views with the data, so that it reopens styled."""
    layer = QgsVectorLayer(uri, "", "ogr")
    if not layer.isValid() or not layer.isSpatial():
        return
    if layer.storageType() == "GPKG":
        for view in reversed(draft.views):
            save_style_in_database(draft.dress(layer, view), view.name, view is draft.views[0])
    elif draft.views:
        draft.dress(layer, draft.views[0]).saveNamedStyle(str(Path(uri).with_suffix(".qml")))
