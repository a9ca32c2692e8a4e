"""What a result's readers get: the settings of its report and layout, and the choice of what to save."""

from __future__ import annotations

from qgis.gui import QgsSpinBox
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QButtonGroup, QCheckBox, QDialog, QDialogButtonBox, QLineEdit, QRadioButton, QWidget

from ...core.questions import report_of
from ...core.reporting.privacy import privacy_text
from ...core.results.answer import Audience
from ...core.text import tr
from ..runs import Run
from ..widgets import Form, Text, column


class Readers(Form):
    changed = pyqtSignal(object)  # the audience

    def __init__(self) -> None:
        super().__init__()
        self.title = self.add(tr("Title"), QLineEdit())
        self.least = self.add(tr("Hide counts"), QgsSpinBox(), tr("Small counts can identify people"))
        self.least.setRange(0, 999)
        self.least.setPrefix(tr("under "))
        self.least.setSpecialValueText(tr("none"))
        self.least.setShowClearButton(False)
        self.least.setKeyboardTracking(False)
        self.points = self.add("", QCheckBox(tr("Show individual cases")))
        for signal in (self.title.editingFinished, self.least.valueChanged, self.points.toggled):
            signal.connect(
                lambda: self.changed.emit(
                    Audience(self.least.value(), self.points.isChecked(), self.title.text().strip())
                )
            )

    def show_run(self, run: Run) -> None:
        self.blockSignals(True)
        self.title.setText(run.audience.title)
        self.title.setPlaceholderText(report_of(run.answer).title())
        self.least.setValue(run.audience.hide_below)
        self.points.setChecked(run.audience.sees_points)
        self.reveal(self.points, run.answer.has_addresses)
        self.blockSignals(False)


class SaveDialog(QDialog):
    """Each kind of file, with what it will hold."""

    def __init__(self, run: Run, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Save…"))
        hiding = privacy_text(run.report().answer) or tr("Small counts are not hidden.")
        kinds = [
            (
                ".gpkg",
                tr("For sharing"),
                tr("The clusters, the map's colours and the report. It has no field of your layers.") + f" {hiding}",
            ),
            (
                ".gpkg",
                tr("Everything, to open again"),
                tr(
                    "It holds every field and feature of the scanned layer, any cases' locations, and every count. "
                    "Keep it as safe as the data."
                ),
            ),
            (".html", tr("The report alone"), hiding),
            (".json", tr("The result file alone"), tr("It holds every count, and the name or code of each place.")),
        ]
        self.kinds, self.group, parts = kinds, QButtonGroup(self), list[QWidget]()
        for at, (suffix, title, content) in enumerate(kinds):
            self.group.addButton(choice := QRadioButton(f"{title} ({suffix})"), at)
            parts += [choice, Text(content)]
            parts[-1].setContentsMargins(22, 0, 0, 6)
            choice.setEnabled(bool(run.layers()) or suffix != ".gpkg")
        self.group.button(0 if run.layers() else 2).setChecked(True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Save | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        column(*parts, buttons, inside=self).layout().setContentsMargins(12, 12, 12, 12)
        self.setMinimumWidth(440)

    def chosen(self) -> tuple[str, str, bool]:
        """The file's ending and kind, and whether it is the one for sharing."""
        return *self.kinds[self.group.checkedId()][:2], self.group.checkedId() == 0
