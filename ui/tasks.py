"""Background work for the panel."""

from __future__ import annotations

import time
from collections.abc import Callable
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsTask,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ..core.errors import ZoneScanError
from ..core.findings import Finding
from ..core.monitor import Monitor
from ..core.results.answer import Answer
from .runs import Run

_WAIT_MS = 10_000


class Feedback(QgsProcessingFeedback):
    """Our algorithms know this kind of feedback: they send it previews, heed `enough`, and hand it the outcome."""

    stage = pyqtSignal(str)
    preview = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__(False)
        self.enough = False
        self.errors: list[str] = []
        self.refusal: Finding | None = None
        self.run: Run | None = None
        self.drafts: dict[str, Any] = {}
        self.answers: list[Answer] = []  # the project's, among which a watch finds its last run

    def setProgressText(self, text: str) -> None:
        self.stage.emit(text)

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error)

    def keep(self, run: Run, drafts: dict[str, Any]) -> None:
        self.run, self.drafts = run, drafts


class Job(QObject):
    """One run of a Processing algorithm. It keeps the context and the feedback alive until the task ends."""

    ended = pyqtSignal(object)  # the results, or None

    def __init__(self, algorithm: str, parameters: dict[str, Any]) -> None:
        super().__init__()
        self.feedback, self.context = Feedback(), QgsProcessingContext()
        self.context.setProject(QgsProject.instance())
        self.context.setTransformContext(QgsProject.instance().transformContext())
        self.algorithm = QgsApplication.processingRegistry().algorithmById(algorithm)
        self.task = QgsProcessingAlgRunnerTask(self.algorithm, parameters, self.context, self.feedback)
        self.task.executed.connect(self._executed)
        self.task.taskTerminated.connect(self._terminated)
        self._since: tuple[float, float] | None = None

    def start(self) -> None:
        _start(self.task, self)

    def cancel(self, wait: bool = False) -> None:
        self.feedback.cancel()
        stop(self.task, wait)

    def complaint(self) -> str:
        """Why the job failed; nothing if the user cancelled it."""
        return "" if self.feedback.isCanceled() else self.feedback.refusal or "\n".join(self.feedback.errors)

    def seconds_left(self, percent: float) -> float | None:
        """By the pace since the first progress, which leaves out the time spent compiling."""
        if self._since is None and percent > 0:
            self._since = time.monotonic(), percent
        if self._since is None or percent <= self._since[1] or time.monotonic() < self._since[0] + 1:
            return None
        return (time.monotonic() - self._since[0]) * (100 - percent) / (percent - self._since[1])

    def _executed(self, successful: bool, results: dict[str, Any]) -> None:
        if self in _alive:
            _alive.remove(self)
            self.ended.emit(results if successful and not self.feedback.isCanceled() else None)

    def _terminated(self) -> None:
        self._executed(False, {})


class BackgroundTask(QgsTask):
    """A function of a monitor, run in the background. Unless it is cancelled, its result goes to `then`."""

    def __init__(
        self, title: str, work: Callable[[Monitor], Any], then: Callable[[Any], None], failed: Callable[[str], None]
    ) -> None:
        flags = QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt
        super().__init__(title, flags | getattr(QgsTask.Flag, "Silent", flags))
        self.work: Callable[[Monitor], Any] | None = work
        self.then, self.failed = then, failed
        self.outcome: Any = None
        _start(self, self)

    def run(self) -> bool:
        monitor, work, self.work = Monitor(), self.work, None
        monitor.cancelled = self.isCanceled  # type: ignore[method-assign]
        try:
            self.outcome = work and work(monitor)
        except Exception as error:  # raised again on the main thread
            self.outcome = error
        return True

    def finished(self, result: bool) -> None:
        _alive.discard(self)
        outcome, self.outcome, self.work = self.outcome, None, None
        if self.isCanceled():
            return
        if isinstance(outcome, ZoneScanError):
            self.failed(outcome.finding)
        elif isinstance(outcome, Exception):
            raise outcome
        else:
            self.then(outcome)


def _start(task: QgsTask, holder: Job | BackgroundTask) -> None:
    """Never from within another task's end.

    One that was started there has hung on QGIS 3.44. The suspected cause is that QGIS, in clearing the old task away,
    takes the new one off its queue.
    """

    def add() -> None:
        if task.status() == QgsTask.TaskStatus.Queued:
            QgsApplication.taskManager().addTask(task)
        else:  # it was cancelled meanwhile
            _alive.discard(holder)

    _alive.add(holder)
    QTimer.singleShot(0, add)


def is_running(task: BackgroundTask | None) -> bool:
    return task in _alive


def stop(task: QgsTask | None, wait: bool = False) -> None:
    if task is not None and not sip.isdeleted(task):
        task.cancel()
        if wait and not sip.isdeleted(task) and task.status() == QgsTask.TaskStatus.Running:
            task.waitForFinished(_WAIT_MS)


def stop_all() -> None:
    for each in list(_alive):
        if isinstance(each, Job):
            each.blockSignals(True)
            each.cancel(wait=True)
        else:
            stop(each, wait=True)


# A task's Python half must outlive it, even where the panel does not.
_alive: set[Job | BackgroundTask] = set()
