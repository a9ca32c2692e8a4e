"""These tests run inside desktop QGIS, with its real main window and plugin loader."""

from pathlib import Path

import in_desktop
import pytest
from qgis import utils
from qgis.core import QgsApplication, QgsSettings

from tools.develop import driving


def pytest_configure(config):
    in_desktop.send_there(config, Path(__file__).parent)


@pytest.fixture
def panel(qtbot):
    QgsSettings().remove("zonescan")
    utils.loadPlugin("zonescan")
    utils.startPlugin("zonescan")
    yield driving.open_panel()
    utils.unloadPlugin("zonescan")
    qtbot.waitUntil(lambda: QgsApplication.taskManager().countActiveTasks() == 0)
