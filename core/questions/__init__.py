"""One folder, or one file, a question: its methods, its steps, its answer and its report.

QGIS reads these at start-up, so each imports its steps and its report only when they are needed.
"""

from __future__ import annotations

from importlib import import_module
from typing import Any

from ..errors import InputError
from ..findings import Finding
from ..reporting.report import Report
from ..results.answer import Answer, Audience
from ..settings.scanning import Method
from .base import Question

# Each holds a `QUESTION`. They are offered in this order.
NAMES = ("where", "when_and_where", "watch")

QUESTIONS: list[Question[Any]] = [import_module(f".{name}", __name__).QUESTION for name in NAMES]


def methods() -> list[type[Method]]:
    return [each for question in QUESTIONS for each in question.methods]


def method_class(name: str) -> type[Method]:
    return {each.name: each for each in methods()}[name]


def question_of(method: Method | type[Method]) -> Question[Any]:
    kind = method if isinstance(method, type) else type(method)
    for question in QUESTIONS:
        if issubclass(kind, question.methods):
            return question
    message = "Give `analyse` the settings of a scan, such as Averaged(), and not {value}."
    raise InputError(Finding("no_method", message, value=repr(method)))


def report_of(answer: Answer, audience: Audience = Audience()) -> Report[Any]:  # noqa: B008
    return question_of(answer.method).report(answer, audience)
