"""What becomes of each column that tells a region's rows apart."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox

from ...core.tables import label_filter
from ...core.text import tr
from ..widgets import Form, fill, narrow

Key = tuple[str, str]  # the prefix of its table's settings, and the column

ADD_UP, STRATA = 0, 1  # any other role is the one label to keep
_MOST_LABELS = 200


class Roles(Form):
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.roles: dict[Key, int | str] = {}
        self.boxes: dict[Key, QComboBox] = {}

    def start(self, strata: Sequence[str]) -> None:
        self.roles = {("", title): STRATA for title in strata}
        for key in list(self.boxes):
            self.drop(self.boxes.pop(key))

    def offer(self, dimensions: Mapping[Key, Sequence[str]], adjustable: Sequence[str], paired: Sequence[str]) -> None:
        """A column that is held at one value is no longer a dimension, but keeps its row.

        `paired` are the population table's columns that follow the strata.
        """
        for key in [key for key in self.boxes if key not in dimensions and not isinstance(self.roles.get(key), str)]:
            self.drop(self.boxes.pop(key))
        for key, labels in dimensions.items():
            if isinstance(self.roles.get(key), str) and key in self.boxes:
                continue
            if key not in self.boxes:
                title = tr("Population's {field}").format(field=key[1]) if key[0] else key[1]
                self.boxes[key] = self.add(title[:40], narrow(QComboBox()), title)
                self.boxes[key].currentIndexChanged.connect(partial(self._chosen, key))
            items: list[tuple[str, int | str]] = [(tr("Add up its {count} values").format(count=len(labels)), ADD_UP)]
            if not key[0] and key[1] in adjustable:
                items.append((tr("Adjust for it"), STRATA))
            items += [(tr("Only {label}").format(label=f'"{label}"'), label) for label in labels[-_MOST_LABELS:]]
            fill(self.boxes[key], items, self.roles.get(key, ADD_UP))
            self.reveal(self.boxes[key], not (key[0] and key[1] in paired))

    def _chosen(self, key: Key, index: int) -> None:
        self.roles[key] = self.boxes[key].itemData(index)
        self.changed.emit()

    def strata(self) -> list[str]:
        return [title for (_, title), role in self.roles.items() if role == STRATA]

    def conditions(self, prefix: str) -> list[str]:
        return [
            label_filter(key[1], [role], True)
            for key, role in self.roles.items()
            if key[0] == prefix and isinstance(role, str)
        ]

    def hold(self, prefix: str, condition: str) -> bool:
        """Choose the label that a condition keeps, if it is on offer."""
        for (own, title), box in self.boxes.items():
            for index in range(box.count()):
                if (
                    own == prefix
                    and isinstance(label := box.itemData(index), str)
                    and label_filter(title, [label], True) == condition
                ):
                    box.setCurrentIndex(index)
                    return True
        return False
