"""What differs between QGIS 3.22 and QGIS 4."""

from __future__ import annotations

from datetime import date
from typing import Any

from qgis.core import Qgis, QgsField, QgsVectorLayer
from qgis.PyQt.QtCore import QDate, QDateTime, QMetaType, Qt, QVariant

if Qgis.QGIS_VERSION_INT >= 33800:
    _TYPES = {
        bool: QMetaType.Type.Bool,
        int: QMetaType.Type.Int,
        float: QMetaType.Type.Double,
        str: QMetaType.Type.QString,
        date: QMetaType.Type.QDate,
    }
else:
    _TYPES = {bool: QVariant.Bool, int: QVariant.Int, float: QVariant.Double, str: QVariant.String, date: QVariant.Date}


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
    if isinstance(value, (QDate, QDateTime)):
        return None if value.isNull() else value.toString(Qt.DateFormat.ISODate)
    if hasattr(value, "toString") and hasattr(value, "isNull"):
        return None if value.isNull() else value.toString()
    return str(value)


def add_to_history(algorithm: Any, parameters: dict[str, Any], context: Any) -> None:
    from qgis.gui import QgsGui

    command = algorithm.asPythonCommand(parameters, context)
    if hasattr(QgsGui, "historyProviderRegistry"):  # since QGIS 3.24
        entry = {
            "python_command": command,
            "algorithm_id": algorithm.id(),
            "parameters": algorithm.asMap(parameters, context),
        }
        QgsGui.historyProviderRegistry().addEntry("processing", entry)
    else:
        from processing.core.ProcessingLog import ProcessingLog

        ProcessingLog.addToLog(command)


def save_style_in_database(layer: QgsVectorLayer, name: str, default: bool) -> None:
    """In place of any of its name: QGIS 3.22 would ask about that in a dialog, on whatever thread."""
    related, ids, names = layer.listStylesInDatabase()[:3]
    for own in (own for own, title in zip(ids[: max(related, 0)], names) if title == name):
        layer.deleteStyleFromDatabase(own)
    save = getattr(layer, "saveStyleToDatabaseV2", layer.saveStyleToDatabase)
    save(name, "", default, "")
