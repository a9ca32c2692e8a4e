"""How a run reports, and how it is stopped."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from .errors import Cancelled
from .text import tr


class Monitor:
    """Hears what a run has to say, and may stop it. This one only keeps the messages, which are `Finding`s."""

    def __init__(self) -> None:
        self.notes: list[str] = []
        self.warnings: list[str] = []

    def note(self, text: str) -> None:
        self.notes.append(text)

    def warn(self, text: str) -> None:
        self.warnings.append(text)

    def progress(self, stage: str, done: float) -> None:
        """`done` is the share of this stage that is finished."""

    def preview(self, intensity: Callable[[], Any]) -> None:
        """More resamples are in. Calling `intensity` gives the bounds so far."""

    def cancelled(self) -> bool:
        return False

    def has_enough(self) -> bool:
        """Whether to end the resampling and keep what it has."""
        return False

    def check(self) -> None:
        if self.cancelled():
            raise Cancelled(tr("The run was cancelled. Nothing was written."))
