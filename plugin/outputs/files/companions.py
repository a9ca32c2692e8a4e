"""Which files beside a destination are its own. Layers of one name share some, as map.qml."""

from __future__ import annotations

import os
from collections.abc import Collection
from glob import escape
from pathlib import Path

from qgis.core import QgsVectorFileWriter

from ....core.errors import OutputError
from ....core.text import tr

# The files that a dataset needs, or that would misdescribe its successor.
_PARTS = {
    ".shp": (".shx", ".dbf", ".prj", ".cpg", ".qix", ".sbn", ".sbx", ".qpj"),
    ".tab": (".dat", ".id", ".map", ".ind"),
    ".mif": (".mid",),
    ".gml": (".xsd", ".gfs"),
    ".csv": (".csvt",),
    ".dbf": (".cpg",),
    ".gpkg": (".gpkg-wal", ".gpkg-shm"),
}
_RASTERS = ".tif", ".tiff", ".asc", ".img", ".jp2", ".vrt"

IN_PARTS = ".shp", ".tab", ".mif"  # no one file of these can be read without the others


def identity(path: Path) -> str:
    """The same for every spelling of a file's path."""
    return os.path.normcase(os.path.realpath(path))


def beside(path: Path, suffix: str) -> Path:
    return path.with_suffix(suffix.upper() if path.suffix.isupper() else suffix)


def parts_of(path: Path) -> list[Path]:
    return [beside(path, suffix) for suffix in _PARTS.get(path.suffix.lower(), ())]


def namesakes(path: Path, others: Collection[Path] = ()) -> list[Path]:
    """The other layers of its name: in its folder, or among those that are about to be written."""
    own = set(map(identity, (path, *parts_of(path))))
    found = {*path.parent.glob(f"{escape(path.stem)}.*"), *(each for each in others if each.parent == path.parent)}
    return sorted(each for each in found if each.stem == path.stem and identity(each) not in own and _is_layer(each))


def _is_layer(path: Path) -> bool:
    suffix = path.suffix.lower()
    if suffix == ".json":  # as a result file is called too
        return path.is_file() and b"FeatureCollection" in _start_of(path)
    return suffix in (".dbf", *_RASTERS) or bool(QgsVectorFileWriter.driverForExtension(suffix[1:]))


def _start_of(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(4096)


def require_own_parts(path: Path) -> None:
    """Refuse a destination that would change a part of another dataset."""
    others = namesakes(path)
    theirs = {identity(part): other for other in others for part in parts_of(other)}
    theirs.update({identity(other.with_suffix(".prj")): other for other in others if other.suffix.lower() == ".asc"})
    is_new = not path.exists() and path.suffix.lower() in IN_PARTS
    for part in (path, *parts_of(path)):
        if identity(part) in theirs or (is_new and (part.exists() or part.with_suffix(part.suffix.lower()).exists())):
            text = tr("{path} would change {part}, which belongs to other data. Choose another name.")
            raise OutputError(text.format(path=path, part=part.name))


def style_mark(path: Path) -> bytes:
    """The last line of a style that we wrote, which says what it is for."""
    return f"<!-- ZoneScan's style for {path.suffix.lower()} -->\n".encode()


def owns_style(path: Path, others: Collection[Path]) -> bool:
    """Whether the style file of its name may be written, which QGIS gives to every layer of that name."""
    style = path.with_suffix(".qml")
    if style.is_file() and style.read_bytes().endswith(style_mark(path)):
        return True
    return not namesakes(path, others) and (path.exists() or not style.exists())
