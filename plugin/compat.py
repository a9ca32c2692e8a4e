"""What differs between QGIS 3.22 and QGIS 4."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsField, QgsVectorLayer
from qgis.PyQt.QtCore import QMetaType, QVariant

if Qgis.QGIS_VERSION_INT >= 33800:
    _TYPES = {int: QMetaType.Type.Int, float: QMetaType.Type.Double, str: QMetaType.Type.QString}
else:
    _TYPES = {int: QVariant.Int, float: QVariant.Double, str: QVariant.String}


def new_field(name: str, kind: type) -> QgsField:
    return QgsField(name, _TYPES[kind])


def is_text(field: QgsField) -> bool:
    return int(field.type()) == int(_TYPES[str])


def plain(value: Any) -> Any:
    """An attribute as None, a number or text."""
    if value is None or isinstance(value, (int, float, str)):
        return value
    if isinstance(value, QVariant):
        return None if value.isNull() else plain(value.value())
    if hasattr(value, "toString") and hasattr(value, "isNull"):
        return None if value.isNull() else value.toString()
    return str(value)


def save_style_in_database(layer: QgsVectorLayer, name: str, default: bool) -> None:
    save = getattr(layer, "saveStyleToDatabaseV2", layer.saveStyleToDatabase)
    save(name, "", default, "")
