"""The charts of a run, and what they do to the map."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject, QgsWkbTypes
from qgis.gui import QgsDoubleSpinBox, QgsRubberBand
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QSizePolicy, QTabWidget, QWidget

from ...core.reporting.alarms import alarm_line
from ...core.reporting.palette import INTENSITY_BREAKS
from ...core.reporting.record import Record, shown
from ...core.reporting.summary import describe, timing_text
from ...core.text import number, probability, tr
from ..host import Host
from ..runs import Run
from ..widgets import Text, button, column, row
from .chart_view import ChartView, FrontChart, IntensityChart, TimeChart, with_break
from .playing import play, shows_a_frame, stop_playing


class Explorer(QTabWidget):
    def __init__(self, canvas: Any, host: Host) -> None:
        super().__init__()
        self.canvas, self.host = canvas, host
        self.run: Run | None = None
        self.seen: Record = {}
        self.band: QgsRubberBand | None = None

        self._pages: dict[ChartView, QWidget] = {}
        self.front, self.zone = FrontChart(), Text()
        self.time, self.timing, self.play = TimeChart(), Text(), button(tr("Play on the map"), self._play)
        self.front.chosen.connect(self._show_zone)
        self.add = button(tr("Add this zone as a layer"), self._add_zone)
        self.null, self.intensity = ChartView("null", tr("Random maps")), IntensityChart()
        self.intensity.moved.connect(self._move_break)
        self.breaks = [self._break_box(index) for index in range(len(INTENSITY_BREAKS))]
        hint = Text(tr("Drag the lines, or type the breaks. The map follows."))
        for chart, parts in (
            (self.time, (self.timing,)),
            (ChartView("watch", tr("History")), ()),
            (self.front, (self.zone,)),
            (ChartView("sizes", tr("Sizes")), ()),
            (ChartView("risk", tr("Risks")), ()),
            (self.null, ()),
            (self.intensity, (hint, row(*self.breaks))),
        ):
            caption = Text()
            chart.captioned.connect(caption.say)
            page = column(chart, *parts, caption)
            page.layout().setContentsMargins(3, 3, 3, 3)
            page.layout().addStretch()
            self.addTab(page, chart.accessibleName())
            self._pages[chart] = page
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

    def show_run(self, run: Run | None) -> None:
        self.hide_zone()
        self.run = run
        self.seen, names = run.seen() if run else {}, list[str]()
        if run:
            from ...core.reporting.charts import charts_of

            names = list(charts_of(self.seen))
        self.time.index = 0
        self.play.setVisible("time" in names)
        self.add.setVisible("front" in names)
        self.clear()
        for chart, page in self._pages.items():
            has = chart.name in names
            chart.show_record(self.seen if has else None)
            if has:
                self.addTab(page, chart.accessibleName())
        if run is None:
            return
        self._show_breaks(run)
        self.show_cluster(0)
        if "front" in names:
            best = run.record["clusters"][0]["rows"]
            self.front.index = next(index for index, zone in enumerate(run.record["front"]) if zone["rows"] == best)
            self._describe(run)
            self.add.setEnabled(bool(run.outlines))

    def show_cluster(self, index: int) -> None:
        if self.run and "time" in self.run.record and shown(self.run.record):
            zone = self.seen["clusters"][index]
            self.time.index = index
            self.time.redraw()
            line = f"{zone['rank']}: {describe(self.seen, zone)}. {timing_text(self.seen, zone)}"
            self.timing.say(alarm_line(self.seen, zone) if "watch" in self.seen else line)

    def _play(self) -> None:
        if shows_a_frame(self.canvas):
            stop_playing(self.canvas)
        elif self.run:
            play(self.canvas, self.run.record, self.time.index)

    def _name_play(self) -> None:
        self.play.setText(tr("Show all dates") if shows_a_frame(self.canvas) else tr("Play on the map"))

    def shut_down(self) -> None:
        self.canvas.temporalRangeChanged.disconnect(self._name_play)
        self.show_run(None)

    def _describe(self, run: Run) -> None:
        zone = self.seen["front"][self.front.index]
        text = tr("Zone {rank} of {count}: {zone}. LLR {llr}, regularity {regularity}, attainment p {p}.").format(
            rank=zone["rank"],
            count=len(run.record["front"]),
            zone=describe(self.seen, zone),
            llr=number(zone["llr"], 1),
            regularity=number(zone["regularity"], 2),
            p=probability(zone["p_attain"]),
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
        self._describe(self.run)

    def hide_zone(self) -> None:
        if self.band is not None:
            self.canvas.scene().removeItem(self.band)
            self.band = None

    def hideEvent(self, event: Any) -> None:
        self.hide_zone()

    def _add_zone(self) -> None:
        if self.run:
            self.host.add_zone(self.run, self.run.record["front"][self.front.index])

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
