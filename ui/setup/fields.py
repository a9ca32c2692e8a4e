"""Cases that are fields of the map's own layer."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox

from ...core.tables import CASE_MARKS, candidates, guess_fields, key_text, sure_fields
from ...core.text import listing, tr
from ..widgets import Form, field_box, fill, narrow

_MOST_STATUSES = 6


def are_points(layer: QgsVectorLayer | None) -> bool:
    return layer is not None and layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry


def date_field(layer: QgsVectorLayer | None) -> str:
    fields = list(layer.fields()) if layer is not None else []
    dates = [
        guess_fields([each.name() for each in fields])["DATE"],
        *(each.name() for each in fields if each.isDateOrTime()),
    ]
    return next(filter(None, dates), "")


def _no_date() -> str:
    return tr(
        "Choose the field that holds the dates. If the cases are in a table or are points, say so under 'Cases from'."
    )


def several_text(role: str, names: Sequence[str]) -> str:
    """Why the cases or the population were not filled in, if that is because several fields could be meant."""
    if len(fit := candidates(role, names)) < 2:
        return ""
    text = (
        tr("Choose the cases. Several fields could be meant: {names}.")
        if role == "CASES"
        else tr("Choose the population of the cases' own group and years. Several fields could be meant: {names}.")
    )
    return text.format(names=listing(fit, 4))


class Source(Form):
    """One answer to where the cases come from."""

    changed = pyqtSignal()
    joins = False  # whether its values are those of Counts, and not of a scan
    is_dated = False  # whether the question needs dates
    date: Any  # the control for them

    def set_dated(self, is_dated: bool) -> None:
        self.is_dated = is_dated
        self.reveal(self.date, is_dated)

    def set_layer(self, layer: QgsVectorLayer | None) -> None:
        raise NotImplementedError

    def values(self) -> dict[str, Any]:
        raise NotImplementedError

    def restore(self, values: Mapping[str, Any]) -> None:
        raise NotImplementedError

    def unanswered(self) -> str:
        """What the user must still choose."""
        raise NotImplementedError


class FieldSource(Source):
    def __init__(self) -> None:
        super().__init__()
        self.fields = {
            "CASES": self.add(tr("Cases"), field_box()),
            "POPULATION": self.add(tr("Population"), field_box()),
            "EXPECTED": self.add(tr("or expected"), field_box(), tr("Expected cases, in place of the population")),
            "DATE": self.add(tr("Date"), field_box()),
        }
        self.date = self.fields["DATE"]
        for box in self.fields.values():
            box.fieldChanged.connect(self.changed)

    def set_layer(self, layer: QgsVectorLayer | None) -> None:
        for box in self.fields.values():
            box.setLayer(layer)
        self.restore({**sure_fields(layer.fields().names() if layer is not None else []), "DATE": date_field(layer)})

    def restore(self, values: Mapping[str, Any]) -> None:
        for name, box in self.fields.items():
            box.setField(values.get(name, date_field(box.layer()) if box is self.date else ""))

    def values(self) -> dict[str, Any]:
        shown = {name: box for name, box in self.fields.items() if self.is_dated or box is not self.date}
        return {name: box.currentField() for name, box in shown.items() if box.currentField()}

    def unanswered(self) -> str:
        values = self.values()
        layer = self.date.layer()
        names = layer.fields().names() if layer is not None else []
        if self.is_dated and "DATE" not in values:
            return _no_date()
        if self.is_dated:  # a point may be one case, but a polygon with counts is not
            counts = [name for name in names if layer.fields().field(name).isNumeric()]
            return "" if "CASES" in values or are_points(layer) else several_text("CASES", counts)
        if "CASES" in values and ("POPULATION" in values or "EXPECTED" in values):
            return ""
        if several := several_text("POPULATION" if "CASES" in values else "CASES", names):
            return several
        return tr(
            "Choose the fields that hold the cases and the population. If they are in a table or are points, say so "
            "under 'Cases from'."
        )


class ControlSource(Source):
    """Two fields of counts; or a person a feature, with a field that says who is a case."""

    def __init__(self) -> None:
        super().__init__()
        self._layer: QgsVectorLayer | None = None
        self.cases = self.add(tr("Cases"), field_box(), tr("A count of cases, or the field that says who is a case"))
        self.controls = self.add(tr("Controls"), field_box())
        self.status = self.add(tr("A case is"), narrow(QComboBox()))
        self.date = self.add(tr("Date"), field_box())
        self.date.fieldChanged.connect(self.changed)
        self.cases.fieldChanged.connect(self._list_statuses)
        self.controls.fieldChanged.connect(self._list_statuses)
        self.status.currentIndexChanged.connect(self.changed)

    def set_layer(self, layer: QgsVectorLayer | None) -> None:
        self._layer = layer
        guesses = sure_fields(layer.fields().names() if layer is not None else [])
        for box, role in ((self.controls, "CONTROLS"), (self.cases, "CASES")):
            box.setLayer(layer)
            box.setField(guesses[role])
        self.date.setLayer(layer)
        self.date.setField(date_field(layer))
        self._list_statuses()

    def restore(self, values: Mapping[str, Any]) -> None:
        self.controls.setField(values.get("CONTROLS", ""))
        self.cases.setField(values.get("CASES", ""))
        self.date.setField(values.get("DATE") or date_field(self._layer))
        if status := values.get("CASE_VALUE"):
            fill(self.status, [(status, status)])
            self.reveal(self.status, True)

    def _list_statuses(self) -> None:
        layer, texts = self.cases.layer(), []
        if layer is not None and self.isVisible() and self.cases.currentField() and not self.controls.currentField():
            found = layer.uniqueValues(layer.fields().lookupField(self.cases.currentField()), _MOST_STATUSES + 1)
            if len(found) <= _MOST_STATUSES:
                texts = sorted(key_text(each) for each in found if isinstance(each, (str, int, float)))
        likely = next((text for text in texts if text.lower() in CASE_MARKS), "")
        fill(self.status, [("", ""), *zip(texts, texts)], likely)
        self.reveal(self.status, bool(texts))
        self.changed.emit()

    def showEvent(self, event: Any) -> None:
        if not self.status.currentData():
            self._list_statuses()

    def values(self) -> dict[str, Any]:
        chosen = {
            "CASES": self.cases.currentField(),
            "CONTROLS": self.controls.currentField(),
            "CASE_VALUE": self.status.currentData(),
            "DATE": self.is_dated and self.date.currentField(),
        }
        return {name: value for name, value in chosen.items() if value}

    def unanswered(self) -> str:
        text = tr(
            "Choose the fields of cases and of controls. If each feature is a person, choose only the field that says "
            "which, and the value that marks a case."
        )
        if self.is_dated and "DATE" not in self.values():
            return _no_date()
        return "" if len(self.values().keys() - {"DATE"}) == 2 and "CASES" in self.values() else text
