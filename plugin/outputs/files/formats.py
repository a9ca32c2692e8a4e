"""Writing a draft to a file, with what each format needs to keep users' fields and text intact."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsCoordinateTransformContext, QgsFeature, QgsFields, QgsVectorFileWriter, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ....core.errors import OutputError
from ....core.findings import Finding
from ....core.text import listing, tr
from ...compat import is_text, plain, save_style_in_database
from ..layers.drafts import Draft, texts_of
from .companions import owns_style, parts_of, style_mark
from .in_memory import files_in, memory_folder, require_features
from .staging import Dataset

if TYPE_CHECKING:
    from ....core.monitor import Monitor

_STYLED = ".shp", ".geojson", ".fgb"  # by a file beside them
_LONGEST_TEXT = {".shp": 254, ".dbf": 254, ".xlsx": 32_767}
# What a spreadsheet would run. A CSV file cannot mark text as text, and GDAL writes "of:=" to ODS as a formula.
_FORMULA = {".csv": re.compile(r"(?![-+]?[\d.,]*$)\s*[-=+@]|[\t\r]"), ".ods": re.compile("of:=")}


def driver_for(path: Path) -> str:
    suffix = path.suffix.lstrip(".").lower()
    driver = "DBF file" if suffix == "dbf" else QgsVectorFileWriter.driverForExtension(suffix)
    if not driver or (suffix in ("shp", "dbf") and path.suffix not in (f".{suffix}", f".{suffix.upper()}")):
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


def dataset_of(draft: Draft, path: Path, others: Collection[Path], monitor: Monitor) -> Dataset:
    """The content of each file that a draft becomes. `others` are the run's other destinations."""
    suffix = path.suffix.lower()
    with memory_folder() as folder:
        write_draft(draft, path, uri := f"{folder}/{path.stem}{suffix}", monitor)
        if suffix == ".gpkg":
            save_styles(draft, uri)
        style = _style_of(draft, uri) if suffix in _STYLED else b""
        made = files_in(folder)
    own = {path: made.popitem()[1] if len(made) == 1 else made.get(f"{path.stem}{suffix}")}  # QGIS may add an ending
    own.update({part: made.get(f"{path.stem}{part.suffix.lower()}") for part in parts_of(path)})
    inside = {path.parent / name: content for name, content in made.items() if "/" in name}  # a folder is part of it
    if not own[path] and not inside:
        raise OSError(0, tr("it does not read back whole"))
    dataset = {**{place: content for place, content in own.items() if content is not None or not inside}, **inside}
    if style and owns_style(path, others):
        dataset[path.with_suffix(".qml")] = style + style_mark(path)
    elif style:
        message = (
            "{path} is saved without its style, because {style} would also serve other data of that name. Choose "
            "another name, or a GeoPackage."
        )
        monitor.warn(Finding("style_not_saved", message, path=path.name, style=path.with_suffix(".qml").name))
    return dataset


def write_draft(draft: Draft, path: Path, uri: str, monitor: Monitor) -> None:
    """To a `uri` in memory, in the format of the destination at `path`."""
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
        uri, draft.fields, draft.wkb_type, draft.crs, QgsCoordinateTransformContext(), options
    )
    written = writer.hasError() == QgsVectorFileWriter.WriterError.NoError
    for start in range(0, len(features), 1000):
        monitor.check()
        written = written and writer.addFeatures(features[start : start + 1000])
    reason = writer.errorMessage()
    del writer  # closes the file
    if not written:
        raise OSError(0, reason)
    require_features(uri, len(features))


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
    """Store the views in a GeoPackage, so that it reopens styled."""
    layer = QgsVectorLayer(uri, "", "ogr")
    for view in reversed(draft.views) if layer.isValid() and layer.isSpatial() else ():
        save_style_in_database(draft.dress(layer, view), view.name, view is draft.views[0])


def _style_of(draft: Draft, uri: str) -> bytes:
    layer, document = QgsVectorLayer(uri, "", "ogr"), QDomDocument()
    if not (layer.isValid() and layer.isSpatial() and draft.views):
        return b""
    draft.dress(layer, draft.views[0]).exportNamedStyle(document)
    return document.toString(2).encode("utf-8")
