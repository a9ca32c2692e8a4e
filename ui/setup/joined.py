"""Cases in a table, or as points, and where their population is."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtWidgets import QComboBox

from ...core.settings.setting import Control
from ...core.tables import WIDE, candidates, sure_fields
from ...core.text import tr
from ..host import Host, Overview
from ..steps import settings_of
from ..widgets import field_box, fill, narrow
from .fields import Source, several_text
from .options import Options
from .roles import Roles
from .table_picker import TablePicker

_OF_TABLES = Control.TABLE, Control.TABLE_OR_MORE

# Where the population is
_OWN, _EXPECTED, _CONTROLS, _MAP, _OTHER = "own:", "expected:", "controls:", "map:", "other"
_OPEN = "\n"  # as the cases: not yet chosen. No column has this title


def _items(names: Sequence[str]) -> list[tuple[str, str]]:
    return list(zip(names, names))


class JoinedSource(Source):
    joins = True

    def __init__(self, host: Host, points: bool) -> None:
        super().__init__()
        self.points, self._layer_id, self._read_with = points, "", dict[str, Any]()
        self._wanted: Mapping[str, Any] = {}  # a run's values, while its tables are being read
        self.table = self.add(tr("Points") if points else tr("Table"), TablePicker(host, points))
        self.key = self.add(tr("Its regions"), narrow(QComboBox()), tr("Column with the region's name or code"))
        self.id_field = self.add(tr("match"), field_box(), tr("The map's field with the same names or codes"))
        self.cases = self.add(tr("Cases"), narrow(QComboBox()))
        self.date = self.add(tr("Date"), narrow(QComboBox()))
        self.population = self.add(tr("Population"), narrow(QComboBox()))
        self.other = self.add(tr("In the table"), TablePicker(host))
        self.other_key = self.add(tr("Its regions"), narrow(QComboBox()))
        self.other_column = self.add(tr("Its people"), narrow(QComboBox()))
        self.roles, self.options = Roles(), Options(tr("Table settings"), False)
        self.offer_settings("zonescan:counts")
        for part in (self.roles, self.options):
            self.layout().addWidget(part, self.layout().rowCount(), 0, 1, 2)

        self.table.chosen.connect(self._table_chosen)
        self.table.described.connect(self._fill)
        self.other.chosen.connect(lambda: self.other.describe(self._layer(), {}))
        self.other.described.connect(self._fill_other)
        for box in (self.key, self.cases, self.date, self.population, self.other_key, self.other_column):
            box.currentIndexChanged.connect(self._edited)
        for signal in (self.id_field.fieldChanged, self.roles.changed, self.options.changed):
            signal.connect(self._edited)
        self._fill()

    def offer_settings(self, algorithm: str) -> None:
        """Those of every table, and any that this algorithm alone reads."""
        every = {each.name: each for each in settings_of("zonescan:counts")}
        own = [each for each in settings_of(algorithm) if each.name not in every] if self.is_dated else []
        settings = [each for each in (*own, *every.values()) if each.control in _OF_TABLES]
        if [each.name for each in settings] != list(self.options.editors):
            self.options.offer(settings)

    def _layer(self) -> QgsVectorLayer | None:
        return QgsProject.instance().mapLayer(self._layer_id)

    def set_layer(self, layer: QgsVectorLayer | None) -> None:
        self._layer_id = layer.id() if layer is not None else ""
        self.id_field.setLayer(layer)
        self._table_chosen()
        self.other.describe(layer, {})

    def restore(self, values: Mapping[str, Any]) -> None:
        self.table.set_value(values.get("POINTS" if self.points else "TABLE"))
        self.other.set_value(values.get("POPULATION_TABLE"))
        self.options.restore(values)
        self._wanted = values if self.table.value() else {}
        self._fill()

    def _restore_columns(self) -> None:
        if not self._wanted or self.table.is_busy() or self.other.is_busy():
            return
        values, self._wanted = self._wanted, {}
        people = values.get("POPULATION", "")
        sources = [_EXPECTED + values.get("EXPECTED", ""), _CONTROLS + values.get("CONTROLS", "")]
        sources += [_OWN + people, _MAP + people, ""]
        sources = [_OTHER] if values.get("POPULATION_TABLE") else sources
        is_wide = values.get("DATE") == WIDE
        for box, choices in (
            (self.key, [values.get("TABLE_ID", ""), WIDE]),
            (self.cases, [] if is_wide else [values.get("CASES", "")]),
            (self.date, [values["DATE"]] if values.get("DATE") else []),
            (self.population, sources),
            (self.other_key, [values.get("POPULATION_ID") or values.get("TABLE_ID")]),
            (self.other_column, [people]),
        ):
            box.setCurrentIndex(next((at for at in map(box.findData, choices) if at >= 0), box.currentIndex()))
        self.id_field.setField(values.get("ID_FIELD", ""))
        self.roles.start([title for title in values.get("STRATA", "").split(",") if title])

    def _table_chosen(self) -> None:
        self._read_with, self._wanted = {}, {}
        self.options.blockSignals(True)
        self.options.set_layer(self._layer())
        self.options.blockSignals(False)
        self.table.describe(self._layer(), {})

    def _fill(self) -> None:
        facts, layer = self.table.facts, self._layer()
        fields = layer.fields().names() if layer is not None else []
        by_region = [(tr("Each region has a column"), WIDE)] if facts.key == WIDE else []
        fill(self.key, [("", ""), *by_region, *_items(facts.columns)], facts.key)
        each = tr("Each point is one case") if self.points else tr("Each row is one case")
        is_open = facts.may_count and not facts.cases and not self.points and not facts.is_wide
        items = [*([("", _OPEN)] if is_open else []), (each, ""), *_items(facts.columns)]
        fill(self.cases, items, _OPEN if is_open else facts.cases)
        others = [name for name in facts.columns if name not in facts.dates]
        wide = [(tr("Each period has a column"), WIDE)] if facts.is_wide else []
        fill(
            self.date,
            [("", ""), *wide, *_items([*facts.dates, *others])],
            WIDE if wide else next(iter(facts.dates), ""),
        )
        columns = () if self.points or facts.key == WIDE else facts.columns
        sources = [(name, _OWN + name) for name in columns]
        sources += [(tr("Expected cases: {field}").format(field=name), _EXPECTED + name) for name in columns]
        sources += [(tr("Controls: {field}").format(field=name), _CONTROLS + name) for name in columns]
        sources += [(tr("On the map: {field}").format(field=name), _MAP + name) for name in fields]
        if columns and (facts.expected or facts.population):
            likely = _EXPECTED + facts.expected if facts.expected else _OWN + facts.population
        elif candidates("POPULATION", columns) or candidates("EXPECTED", columns):
            likely = ""
        else:
            likely = _MAP + sure_fields(fields)["POPULATION"]
        keep = _OTHER if self.population.currentData() == _OTHER else likely
        fill(self.population, [("", ""), (tr("In another table…"), _OTHER), *sources], keep)
        self.roles.start(facts.strata)
        self.id_field.setField(facts.id_field)
        self._restore_columns()
        self._edited()

    def _fill_other(self) -> None:
        facts = self.other.facts
        fill(self.other_key, [("", ""), *_items(facts.columns)], facts.key)
        fill(self.other_column, [("", ""), *_items(facts.columns)], facts.population or facts.cases)
        if facts.id_field and not self.id_field.currentField():
            self.id_field.setField(facts.id_field)
        self._restore_columns()
        self._edited()

    def _edited(self) -> None:
        reading = {name: value for name, value in self.options.values().items() if name in ("SHEET", "ENCODING")}
        if reading != self._read_with:
            self._read_with = reading
            self.table.describe(self._layer(), reading)
        has_other = self.population.currentData() == _OTHER
        self.reveal(self.key, not self.points)
        self.reveal(self.id_field, not self.points or has_other)
        self.reveal(self.cases, WIDE not in (self._date(), self.key.currentData()))
        for part in (self.other, self.other_key, self.other_column):
            self.reveal(part, has_other)
        self.changed.emit()

    def set_dated(self, is_dated: bool) -> None:
        super().set_dated(is_dated)
        self._edited()

    def _date(self) -> str:
        return self.date.currentData() if self.is_dated else ""

    def _partners(self) -> dict[str, str]:
        """For each column that the population could be split by, the name that it has there."""
        facts, source = self.table.facts, self.population.currentData()
        if source == _OTHER:
            return {title: partner for title in facts.columns if (partner := facts.partner(title, self.other.facts))}
        return dict(_items(facts.columns)) if source.startswith(_OWN) else {}

    def map_population(self) -> str:
        return self._chosen(_MAP)

    def _chosen(self, kind: str) -> str:
        source = self.population.currentData()
        return source.removeprefix(kind) if source.startswith(kind) else ""

    def values(self) -> dict[str, Any]:
        source, partners, date = self.population.currentData(), self._partners(), self._date()
        strata = [
            title
            for title in self.roles.strata()
            if title in partners and title not in (self.cases.currentData(), date)
        ]
        values = {
            "POINTS" if self.points else "TABLE": self.table.value(),
            "TABLE_ID": "" if self.points else self.key.currentData(),
            "ID_FIELD": self.id_field.currentField() if not self.points or source == _OTHER else "",
            "CASES": "" if date == WIDE or self.cases.currentData() == _OPEN else self.cases.currentData(),
            "DATE": date,
            "POPULATION": self._chosen(_OWN),
            "EXPECTED": self._chosen(_EXPECTED),
            "CONTROLS": self._chosen(_CONTROLS),
            "STRATA": ",".join(strata),
            **self.options.values(),
        }
        if source == _OTHER:
            values.update(
                POPULATION_TABLE=self.other.value(),
                POPULATION_ID=self.other_key.currentData(),
                POPULATION=self.other_column.currentData(),
            )
            if any(partners[title] != title for title in strata):
                values["POPULATION_STRATA"] = ",".join(partners[title] for title in strata)
        for prefix in ("", "POPULATION_"):
            typed = values.get(f"{prefix}FILTER")
            conditions = self.roles.conditions(prefix)
            values[f"{prefix}FILTER"] = " AND ".join(
                [*([f"({typed})" if conditions else typed] if typed else []), *conditions]
            )
        return {name: value for name, value in values.items() if value != ""}

    def unanswered(self) -> str:
        values = self.values()
        if not self.table.value():
            return (
                tr("Choose the layer of points.") if self.points else tr("Choose the table, or press '…' for a file.")
            )
        if self.table.is_busy() or self.other.is_busy():
            return f"{tr('Reading the table')}…"
        if problem := self.table.problem or self.other.problem:
            return problem
        if not self.points and not ("TABLE_ID" in values and "ID_FIELD" in values):
            return tr("Choose the table's column of regions, and the map's field that matches it.")
        if self.is_dated and "DATE" not in values:
            return tr("Choose the column that holds the dates.")
        if self._lacks_cases(values):
            return several_text("CASES", self.table.facts.columns) or tr("Choose the column that counts the cases.")
        if self.population.currentData() == _OTHER and not {
            "POPULATION_TABLE",
            "POPULATION_ID",
            "POPULATION",
            "ID_FIELD",
        } <= set(values):
            return tr("Choose the table of the population, its column of regions, and its column of people.")
        if not self.population.currentData() and not {"DATE", "CASE_VALUE"} & set(values):
            layer = self._layer()
            fields = [*self.table.facts.columns, *(layer.fields().names() if layer is not None else [])]
            return several_text("POPULATION", fields) or tr("Choose where the population is.")
        return ""

    def _lacks_cases(self, values: Mapping[str, Any]) -> bool:
        """Rows that each have people of their own are no list of cases."""
        if self.points or "CASES" in values or WIDE in (self._date(), self.key.currentData()):
            return False
        people = self._chosen(_OWN) or self._chosen(_EXPECTED)
        is_of_people = people in self.table.facts.of_rows and not {"DATE", "CASE_ID"} & set(values)
        return is_of_people or self.cases.currentData() == _OPEN

    def show_overview(self, overview: Overview) -> None:
        partners = self._partners()
        self.roles.offer(
            overview.dimensions, list(partners), [partners.get(title, "") for title in self.roles.strata()]
        )

    def choose(self, name: str, value: Any) -> bool:
        """Make a setting that a refusal has offered, if it is one of ours."""
        if name == "POPULATION" and value:
            self.population.setCurrentIndex(self.population.findData(_OWN + value))
        elif name == "POPULATION":
            layer = self._layer()
            fields = layer.fields().names() if layer is not None else []
            self.population.setCurrentIndex(max(self.population.findData(_MAP + sure_fields(fields)["POPULATION"]), 0))
        elif name.endswith("FILTER"):
            before, typed = self.values().get(name), self.options.values().get(name)
            condition = value.removeprefix(f"({before}) AND ")
            if not self.roles.hold(name.removesuffix("FILTER"), condition):
                self.options.set_value(name, f"({typed}) AND {condition}" if typed else condition)
        elif name == "CASES":
            if self.cases.findData(value) < 0:  # the word in the titles of one series
                self.cases.addItem(value, value)
            self.cases.setCurrentIndex(self.cases.findData(value))
        elif name == "DATE":
            self.date.setCurrentIndex(self.date.findData(value))
        elif name in self.options.editors:
            self.options.set_value(name, value)
        return name in (*self.options.editors, "CASES", "DATE", "POPULATION", "STRATA")
