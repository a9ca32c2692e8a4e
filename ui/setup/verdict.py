"""The running summary of the data: what a run would be given, or why it cannot run, with the ways out."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any, Protocol

from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QWidget

from ...core.findings import Finding
from ...core.monitor import Monitor
from ...core.text import tr
from ..host import Overview
from ..tasks import BackgroundTask, is_running, stop
from ..widgets import PROBLEM, WARNING, Buttons, Text, column

_TYPING_MS = 250
_LONGEST_FACT = 150  # letters

Way = tuple[str, Callable[[], Any]]  # a button's title, and what it does


class SetUp(Protocol):
    """The form that is summed up."""

    def unanswered(self) -> str: ...

    def ways(self) -> list[Way]: ...

    def overview(self) -> Callable[[Monitor], Overview]: ...

    def show_overview(self, overview: Overview) -> None: ...

    def choose(self, settings: dict[str, Any]) -> None: ...

    def worded(self, message: str) -> str: ...


class Verdict(QWidget):
    """The panel keeps it in view. Its `warnings` are long, and stand in the form."""

    def __init__(self, form: SetUp) -> None:
        super().__init__()
        self.form, self._put_off = form, False
        self._task: BackgroundTask | None = None
        self._timer = QTimer(self, singleShot=True, interval=_TYPING_MS, timeout=self._look)
        self.summary, self.problem, self.choices = Text(), Text(alert=PROBLEM), Buttons()
        self.warnings = Text(alert=WARNING)
        column(self.summary, self.problem, self.choices, inside=self)

    def look_again(self) -> None:
        """Once the user has stopped changing things."""
        stop(self._task)
        self._timer.start()

    def yield_engine(self) -> None:
        """Put off a summary that is under way, so that a run gets the warm engine."""
        self._put_off |= self._timer.isActive() or is_running(self._task)
        self._timer.stop()
        stop(self._task)

    def resume(self) -> None:
        if self._put_off:
            self._timer.start()
        self._put_off = False

    def shut_down(self) -> None:
        self._timer.timeout.disconnect()

    def asks(self, complaint: str) -> bool:
        """Whether it already shows this, with its choices as buttons."""
        return bool(self.choices.buttons) and self.form.worded(complaint) == self.problem.text()

    def _look(self) -> None:
        self._show(Overview(self.form.unanswered() or tr("Looking at the data…")))
        self._task = BackgroundTask(tr("Looking at the data…"), self.form.overview(), self._learn, self._refuse)

    def _learn(self, overview: Overview) -> None:
        self._show(overview)
        self.form.show_overview(overview)

    def _refuse(self, problem: str) -> None:
        self.problem.say(self.form.worded(problem))

    def _show(self, overview: Overview) -> None:
        form = self.form
        self.summary.say(form.worded(overview.text or form.unanswered()))
        self._refuse(overview.problem)
        self.warnings.say(
            "\n".join(form.worded(Finding.of(each).shortened(_LONGEST_FACT)) for each in overview.warnings)
        )
        choices = [(title, partial(form.choose, each)) for title, each in Finding.of(overview.problem).choices]
        self.choices.offer(form.ways() or choices)
