"""The main job."""

from __future__ import annotations

from collections.abc import Mapping
from concurrent.futures import Executor
from typing import Any

from ..compute.running import Runner
from ..geography.area import StudyArea
from ..monitor import Monitor
from ..questions import question_of
from ..records.record import answer_of
from ..results.answer import Answer
from ..settings.scanning import Inference, Method
from ..settings.tables import PREVIOUS
from .result import Result


def analyse(
    area: StudyArea,
    scan: Method,
    inference: Inference | None = None,
    *,
    threads: int = 0,
    monitor: Monitor | None = None,
    executor: Executor | None = None,
    previous: Mapping[str, Any] | None = None,
) -> Result:
    """Find the clusters of a study area. `threads` caps the threads; 0 uses every core.

    For a `Watch`, `previous` is the record of its last run.
    """
    return Result.of(answer(area, scan, inference or Inference(), Runner(monitor, threads, executor), previous))


def answer(
    area: StudyArea, method: Method, inference: Inference, runner: Runner, previous: Mapping[str, Any] | None
) -> Answer:
    area.require_cases()
    question = question_of(method)
    if previous is None:
        return question.answer(area, method, inference, runner)
    return question.follow(answer_of(dict(previous), PREVIOUS.name), area, method, inference, runner)
