"""For scripts that run inside desktop QGIS."""

from __future__ import annotations

import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis import utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QEventLoop, Qt, QTimer
from qgis.PyQt.QtWidgets import QDockWidget


def pause(seconds: float) -> None:
    loop = QEventLoop()
    QTimer.singleShot(int(1000 * seconds), loop.quit)
    loop.exec()


def wait_for(condition: Callable[[], Any], seconds: float = 300) -> None:
    deadline = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError(condition)
        pause(0.02)


def settle() -> None:
    """Wait until no task runs and the map is drawn."""
    pause(0.4)
    wait_for(lambda: not QgsApplication.taskManager().countActiveTasks() and not utils.iface.mapCanvas().isDrawing())
    pause(0.4)


def open_panel() -> Any:
    """The panel, 380 pixels wide, in a window that fills a small screen."""
    window = utils.iface.mainWindow()
    utils.iface.newProject()
    window.setGeometry(0, 0, 1366, 730)
    for dock in window.findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "Layers")
    plugin = utils.plugins["zonescan"]
    plugin.actions[0].trigger()
    pause(0.1)
    window.resizeDocks([window.findChild(QDockWidget, "Layers"), plugin.panel], [290, 380], Qt.Orientation.Horizontal)
    return plugin.panel


def choose_dated_example(panel: Any) -> None:
    panel.tabs.setCurrentIndex(0)
    panel.setup.question.setCurrentIndex(1)
    panel.setup.kind.setCurrentIndex(1)
    source = panel.setup.source
    source.table.box.setLayer(next(each for each in QgsProject.instance().mapLayers().values() if not each.isSpatial()))
    wait_for(lambda: source.date.currentData() == "week")
    settle()


def run_scan(panel: Any, scan: str = "") -> None:
    panel.tabs.setCurrentIndex(0)
    if scan:
        panel.setup.scan.setCurrentIndex(panel.setup.scan.findData(f"zonescan:{scan}"))
        pause(0.05)  # a hand takes longer
    panel.run_button.click()
    wait_for(lambda: panel.job is None)
    if panel.failure.text():
        raise RuntimeError(panel.failure.text())


def screenshot(path: str | Path, widget: Any = None) -> None:
    settle()
    (widget or utils.iface.mainWindow()).grab().save(str(path))
