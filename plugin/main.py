"""The plugin's entry point."""

from __future__ import annotations

from functools import partial
from html import escape
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QCoreApplication, QLocale, Qt, QTranslator
from qgis.PyQt.QtGui import QIcon

from ..core.text import set_translator, tr
from . import RESOURCES
from .algorithms.base import stop_runs
from .outputs.files.project import Keeper, runs
from .provider import Provider

_MENU = "&ZoneScan"


class ZoneScanPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: Provider | None = None
        self.actions: list[Any] = []
        self.panel: Any = None
        self.translator = QTranslator()
        settings = QgsSettings()
        chosen = settings.value("locale/overrideFlag", False, type=bool) and settings.value("locale/userLocale", "")
        self.use_language(chosen or QLocale.system().name())

    def use_language(self, locale: str) -> None:
        QCoreApplication.removeTranslator(self.translator)
        set_translator(str)
        if self.translator.load(str(RESOURCES / "i18n" / f"zonescan_{locale}.qm")):
            QCoreApplication.installTranslator(self.translator)
            set_translator(partial(QCoreApplication.translate, "ZoneScan"))

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider, self.keeper = Provider(), Keeper()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        from qgis.PyQt.QtWidgets import QAction

        self.initProcessing()
        runs.finished.connect(runs.add)  # without a window, only the runs whose layers are loaded are kept
        runs.failed.connect(self._warn)
        window = self.iface.mainWindow()
        self.actions = [QAction(QIcon(str(RESOURCES / "icon.svg")), tr("Find clusters…"), window)]
        self.actions[0].setObjectName("zonescanPanel")
        self.actions[0].setToolTip(f"ZoneScan: {tr('Find clusters…')}")
        self.actions[0].triggered.connect(self.show_panel)
        self.iface.addToolBarIcon(self.actions[0])
        for name in ("counts", "satscan", "neighbours", "power", "install"):
            algorithm = QgsApplication.processingRegistry().algorithmById(f"zonescan:{name}")
            self.actions.append(QAction(f"{algorithm.displayName()}…", window))
            self.actions[-1].triggered.connect(partial(self._open_tool, algorithm.id()))
        for action in self.actions:
            self.iface.addPluginToVectorMenu(_MENU, action)

    def show_panel(self) -> None:
        if self.panel is None:
            from ..ui.panel import Panel
            from .host import PluginHost

            self.panel = Panel(self.iface, PluginHost())
            self.iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel, [], True)
        self.panel.setUserVisible(True)
        self.panel.widget().setFocus()

    def _warn(self, text: str) -> None:
        self.iface.messageBar().pushMessage("ZoneScan", escape(text), Qgis.MessageLevel.Warning, 0)

    def _open_tool(self, algorithm: str) -> None:
        from .host import open_dialog

        open_dialog(algorithm, {})

    def unload(self) -> None:
        if self.panel is not None:
            self.panel.shut_down()
            self.iface.removeDockWidget(self.panel)
            self.panel.setParent(None)
            self.panel.deleteLater()
            self.panel = None
        if self.actions:
            runs.finished.disconnect(runs.add)
            runs.failed.disconnect(self._warn)
        for action in self.actions:
            self.iface.removePluginVectorMenu(_MENU, action)
            self.iface.removeToolBarIcon(action)
            action.deleteLater()
        self.actions = []
        if self.provider is not None:
            stop_runs()
            self.keeper.disconnect()
            QgsApplication.processingRegistry().removeProvider("zonescan")
            self.provider = None
        from .engine.jobs import retire_all

        retire_all(at_once=True)
        self.use_language("")
