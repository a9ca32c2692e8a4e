"""A job's stage, time left, and buttons to end it."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QProgressBar, QWidget

from ..core.text import tr
from .tasks import Job
from .widgets import Text, button, column, row


class Progress(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.job: Job | None = None
        self._stage = ""
        self.text, self.bar = Text(), QProgressBar()
        self.keep, self.cancel = button(tr("Stop and keep"), self._keep), button(tr("Cancel"), self._cancel)
        self.keep.setToolTip(tr("End the resampling now, and keep the intensity map as it is."))
        column(self.text, self.bar, row(self.keep, self.cancel), inside=self)
        self.hide()

    def follow(self, job: Job) -> None:
        self.job = job
        job.feedback.stage.connect(self._staged)
        job.feedback.progressChanged.connect(self._advanced)
        job.feedback.preview.connect(self._previewed)
        job.ended.connect(self._ended)
        self.keep.hide()
        self._staged(tr("Starting"))
        self.show()
        self.cancel.setFocus()

    def _staged(self, stage: str) -> None:
        self._stage = stage
        self.keep.hide()
        self._advanced(self.job.feedback.progress() if self.job else 0)

    def _advanced(self, percent: float) -> None:
        self.bar.setMaximum(100 if percent else 0)
        self.bar.setValue(int(percent))
        left = self.job.seconds_left(percent) if self.job else None
        if left is None:
            self.text.say(f"{self._stage}…")
        elif left < 90:
            self.text.say(tr("{stage}: about {count} s left").format(stage=self._stage, count=max(round(left), 1)))
        else:
            self.text.say(tr("{stage}: about {count} min left").format(stage=self._stage, count=round(left / 60)))

    def _previewed(self) -> None:
        self.keep.show()

    def _keep(self) -> None:
        if self.job:
            self.job.feedback.enough = True

    def _cancel(self) -> None:
        if self.job:
            self.job.cancel()

    def _ended(self) -> None:
        self.job = None
        self.hide()
