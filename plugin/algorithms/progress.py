"""A run's messages and progress, passed to Processing's feedback."""

from __future__ import annotations

import time
from collections.abc import Callable, Mapping
from typing import Any

from ...core.monitor import Monitor

_PREVIEW_SECONDS = 0.5


class FeedbackMonitor(Monitor):
    """`shares` give the stages that take long their part of the progress bar, in any unit. They come `repeats` times.

    The panel's feedback also has a `preview` signal and an `enough` flag.
    """

    def __init__(self, feedback: Any, shares: Mapping[str, float] | None = None, repeats: int = 1) -> None:
        super().__init__()
        self.feedback, self.shares = feedback, shares or {}
        self.whole = repeats * sum(self.shares.values()) or 1
        self.to_features: Callable[[Any], Any] | None = None  # turns an intensity into what the panel draws
        self._stage, self._done, self._behind, self._next_preview = "", 0.0, 0.0, 0.0

    def note(self, text: str) -> None:
        if text not in self.notes:
            super().note(text)
            self.feedback.pushInfo(text)

    def warn(self, text: str) -> None:
        if text not in self.warnings:
            super().warn(text)
            self.feedback.pushWarning(text)

    def progress(self, stage: str, done: float) -> None:
        if stage != self._stage or done < self._done:
            self._behind += self.shares.get(self._stage, 0.0)
            self.feedback.setProgressText(stage)
        self._stage, self._done = stage, done
        self.feedback.setProgress(min(98 * (self._behind + done * self.shares.get(stage, 0.0)) / self.whole, 98))

    def preview(self, intensity: Callable[[], Any]) -> None:
        start = time.monotonic()
        if self.to_features and hasattr(self.feedback, "preview") and start >= self._next_preview:
            self.feedback.preview.emit(self.to_features(intensity()))
            self._next_preview = start + max(_PREVIEW_SECONDS, 10 * (time.monotonic() - start))

    def cancelled(self) -> bool:
        return bool(self.feedback.isCanceled())

    def has_enough(self) -> bool:
        return bool(getattr(self.feedback, "enough", False))
