"""The charts of a run, and what they do to the map."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsProject, QgsWkbTypes
from qgis.gui import QgsDoubleSpinBox, QgsRubberBand
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QSizePolicy, QTabWidget, QWidget

from ...core.questions.when_and_where.answer import DatedAnswer
from ...core.reporting.blocks import Figure
from ...core.reporting.palette import INTENSITY_BREAKS
from ...core.reporting.words import describe
from ...core.results.clusters import ScanAnswer
from ...core.text import number, probability, tr
from ..host import Host
from ..runs import Run
from ..widgets import Text, button, column, row
from .chart_view import ChartView, FrontChart, IntensityChart, with_break
from .playing import play, shows_a_frame, stop_playing


class _Tab(QWidget):
    def __init__(self, chart: ChartView, *parts: QWidget) -> None:
        super().__init__()
        self.chart, self.lead, caption = chart, Text(), Text()
        chart.captioned.connect(caption.say)
        column(chart, self.lead, *parts, caption, inside=self)
        self.layout().setContentsMargins(3, 3, 3, 3)
        self.layout().addStretch()

    def show_figure(self, figure: Figure | None) -> None:
        self.chart.show_figure(figure)
        self.lead.say(figure.lead if figure else "")


class Explorer(QTabWidget):
    """A tab for each of a report's figures. Those of the front and of the outer bounds also move the map."""

    def __init__(self, canvas: Any, host: Host) -> None:
        super().__init__()
        self.canvas, self.host = canvas, host
        self.run: Run | None = None
        self.band: QgsRubberBand | None = None
        self._figures: Sequence[Figure] = ()
        self._seen: Any = None  # the answer, as its audience may see it
        self._outline = 0  # of the row that is chosen

        self.front, self.zone, self.play = FrontChart(), Text(), button(tr("Play on the map"), self._play)
        self.front.chosen.connect(self._show_zone)
        self.add = button(tr("Add this zone as a layer"), self._add_zone)
        self.intensity = IntensityChart()
        self.intensity.moved.connect(self._move_break)
        self.breaks = [self._break_box(index) for index in range(len(INTENSITY_BREAKS))]
        hint = Text(tr("Drag the lines, or type the breaks. The map follows."))
        self.tabs = {"front": _Tab(self.front, self.zone), "intensity": _Tab(self.intensity, hint, row(*self.breaks))}
        for tab in self.tabs.values():  # so that the tab key reaches them in their place
            self.addTab(tab, "")
        self.currentChanged.connect(self.hide_zone)
        canvas.temporalRangeChanged.connect(self._name_play)
        self._name_play()
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)

    def _break_box(self, index: int) -> QWidget:
        box = QgsDoubleSpinBox()
        box.setDecimals(3)
        box.setRange(0, 1)
        box.setSingleStep(0.01)
        box.setShowClearButton(False)
        box.setKeyboardTracking(False)
        box.setMinimumWidth(40)
        box.setAccessibleName(tr("Break {count}").format(count=index + 1))
        box.valueChanged.connect(lambda value: self._move_break(index, value))
        return box

    def show_run(self, run: Run | None, seen: Any = None, figures: Sequence[Figure] = ()) -> None:
        self.hide_zone()
        self.run, self._seen, self._figures = run, seen, figures
        titles = {each.name: each.title for each in figures}
        self.play.setVisible(isinstance(seen, DatedAnswer) and bool(seen.shown))
        self.add.setVisible("front" in titles)
        self.front.zones = seen.front if "front" in titles else []
        self.clear()
        for tab in self.tabs.values():
            tab.show_figure(None)
        for name, title in titles.items():
            if name not in self.tabs:
                self.tabs[name] = _Tab(ChartView())
            self.addTab(self.tabs[name], title)
        if run is None:
            return
        self._show_breaks(run)
        for figure in (each for each in figures if each.row is None):
            self.tabs[figure.name].show_figure(figure)
        if self.front.zones:
            self.front.index = next(
                at for at, zone in enumerate(self.front.zones) if zone.rows == seen.clusters[0].rows
            )
            self._describe()
            self.add.setEnabled(bool(run.outlines))

    def show_row(self, line: int, outline: int | None) -> None:
        """The figures of one of the table's rows."""
        self._outline = outline or 0
        for figure in (each for each in self._figures if each.row == line):
            self.tabs[figure.name].show_figure(figure)

    def _play(self) -> None:
        if shows_a_frame(self.canvas):
            stop_playing(self.canvas)
        elif isinstance(self._seen, DatedAnswer):
            play(self.canvas, self._seen.time, self._seen.clusters[self._outline].when.start)

    def _name_play(self) -> None:
        self.play.setText(tr("Show all dates") if shows_a_frame(self.canvas) else tr("Play on the map"))

    def shut_down(self) -> None:
        self.canvas.temporalRangeChanged.disconnect(self._name_play)
        self.show_run(None)

    def _describe(self) -> None:
        zone = self.front.zones[self.front.index]
        text = tr("Zone {rank} of {count}: {zone}. LLR {llr}, regularity {regularity}, attainment p {p}.").format(
            rank=zone.rank,
            count=len(self.front.zones),
            zone=describe(self._seen, zone),
            llr=number(zone.llr, 1),
            regularity=number(zone.regularity, 2),
            p=probability(zone.p_attain),
        )
        hint = tr("Click a point, or use the arrow keys, to see its zone.")
        self.zone.say(text if self.band else f"{text} {hint}")

    def _show_zone(self, index: int) -> None:
        if self.run is None:
            return
        if self.run.outlines:
            if self.band is None:
                self.band = QgsRubberBand(self.canvas, QgsWkbTypes.GeometryType.PolygonGeometry)
                self.band.setColor(QColor(Qt.GlobalColor.black))  # hatched, to stand out on any of the maps
                self.band.setBrushStyle(Qt.BrushStyle.BDiagPattern)
                self.band.setSecondaryStrokeColor(QColor(Qt.GlobalColor.white))
                self.band.setWidth(2)
            self.band.setToGeometry(self.run.outline("front", index), self.run.reference_system())
            box, view = self.band.asGeometry().boundingBox(), self.canvas.extent()
            if not view.contains(box):
                box.scale(1.3)
                if view.width() > box.width() and view.height() > box.height():
                    self.canvas.setCenter(box.center())
                else:
                    self.canvas.setExtent(box)
                self.canvas.refresh()
        self._describe()

    def hide_zone(self) -> None:
        if self.band is not None:
            self.canvas.scene().removeItem(self.band)
            self.band = None

    def hideEvent(self, event: Any) -> None:
        self.hide_zone()

    def _add_zone(self) -> None:
        if self.run and isinstance(answer := self.run.answer, ScanAnswer) and answer.front:
            self.host.add_zone(self.run, answer.front[self.front.index])

    def _move_break(self, index: int, value: float) -> None:
        if self.run:
            self.run.breaks = with_break(self.run.breaks, index, value)
            self._show_breaks(self.run)
            if (layer := self.run.layer("intensity")) is not None:
                self.host.set_breaks(layer, self.run.breaks)
                if (node := QgsProject.instance().layerTreeRoot().findLayer(layer.id())) is not None:
                    node.setItemVisibilityChecked(True)
                    node.setExpanded(True)

    def _show_breaks(self, run: Run) -> None:
        self.intensity.breaks = run.breaks
        self.intensity.redraw()
        for box, value in zip(self.breaks, run.breaks):
            box.blockSignals(True)
            box.setValue(value)
            box.blockSignals(False)
