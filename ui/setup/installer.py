"""The offer to install missing libraries."""

from __future__ import annotations

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QFileDialog, QGroupBox

from ...core.text import tr
from ..installing import what_it_takes
from ..messages import in_panel_words
from ..progress import Progress
from ..tasks import Job
from ..widgets import PROBLEM, Text, button, column, row


class Installer(QGroupBox):
    ended = pyqtSignal()  # however it did: one that was cancelled while it compiled has installed the libraries

    def __init__(self) -> None:
        super().__init__(tr("One step before the first run"))
        self.job: Job | None = None
        self.message, self.problem, self.progress = Text(), Text(alert=PROBLEM), Progress()
        self.online, self.offline = (
            button(tr("Install"), self.install, True),
            button(tr("From a folder…"), self._choose_folder),
        )
        self.python = button(tr("Choose Python…"), self._choose_python)
        self.buttons = column(self.online, row(self.offline, self.python))
        column(self.message, self.buttons, self.progress, self.problem, inside=self).layout().setContentsMargins(
            6, 6, 6, 6
        )
        self.hide()

    def offer(self, lacking: str) -> None:
        if self.job is not None:
            return
        text = tr("ZoneScan needs some free Python libraries: {faults}.").format(faults=lacking)
        self.message.say(f"{text} {what_it_takes()} {tr('Offline, install from a folder of wheels.')}")
        self.setVisible(bool(lacking))

    def install(self, wheels: str = "", python: str = "") -> None:
        self.problem.say("")
        self.buttons.hide()
        self.job = Job("zonescan:install", {"WHEELS": wheels or None, "PYTHON": python or None})
        self.job.ended.connect(self._ended)
        self.progress.follow(self.job)
        self.job.start()

    def _choose_folder(self) -> None:
        if folder := QFileDialog.getExistingDirectory(self, tr("Folder of wheels, for an offline install")):
            self.install(folder)

    def _choose_python(self) -> None:
        if program := QFileDialog.getOpenFileName(self, tr("Choose the program python3, or python.exe"))[0]:
            self.install(python=program)

    def _ended(self, results: object) -> None:
        job, self.job = self.job, None
        self.buttons.show()
        if results is not None:
            self.hide()
        elif job is not None:
            self.problem.say(in_panel_words(job.complaint()))
        self.ended.emit()
