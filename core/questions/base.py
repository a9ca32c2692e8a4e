"""What every question owns."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, ClassVar, Generic, NamedTuple

from ..errors import InputError
from ..findings import Finding
from ..reporting.privacy import A
from ..reporting.report import Report
from ..reporting.sheets import OUTPUT, REPORT, RESULT, Output, Shapes, Sheet
from ..results.answer import Answer, Audience
from ..satscan import settings as satscan
from ..settings import maps
from ..settings.readers import AUDIENCE
from ..settings.scanning import THREADS, Inference, Method
from ..settings.setting import Setting, advanced

if TYPE_CHECKING:
    from ..compute.running import Runner
    from ..geography.area import StudyArea


class Offer(NamedTuple):
    """Another run that an answer suggests, with the same parameters but for some."""

    name: str
    title: str
    changes: Mapping[str, Any]  # None takes a parameter away
    algorithm: str = ""  # if it is another
    rereads: bool = False  # whether the layers are to be read afresh


class Question(ABC, Generic[A]):
    methods: ClassVar[tuple[type[Method], ...]]  # the first is the default
    answer_class: type[A]
    reading: ClassVar[Mapping[str, Any]] = {}  # what it tells the reader of tables, besides its parameters

    @abstractmethod
    def words(self) -> str:
        """As a user would ask it."""

    @abstractmethod
    def answer(self, area: StudyArea, method: Any, inference: Inference, runner: Runner) -> A: ...

    @abstractmethod
    def report_class(self) -> type[Report[A]]: ...

    def follow(self, previous: Answer, area: StudyArea, method: Any, inference: Inference, runner: Runner) -> A:
        """Answer again, and say what is new since an earlier answer."""
        raise InputError(Finding("previous_no_watch", "{PREVIOUS} must be the result of a watch, given to a watch."))

    def help(self, method: type[Method]) -> list[str]:
        return method.help()

    def parameters(self, method: type[Method]) -> list[Setting]:
        """Of a method's algorithm."""
        return [*maps.FIELDS, *self.own_parameters(method), THREADS, *advanced(*maps.GRAPH), *maps.DETAILS, *AUDIENCE]

    def own_parameters(self, method: type[Method]) -> list[Setting]:
        return method.parameters()

    def outputs(self, method: type[Method]) -> list[Output]:
        return [OUTPUT, REPORT, RESULT]

    def report(self, answer: A, audience: Audience) -> Report[A]:
        is_theirs = answer.algorithm == satscan.NAME
        settings = satscan.PARAMETERS if is_theirs else self.parameters(type(answer.method))
        return self.report_class()(answer, audience, settings)

    def sheets(self, answer: A, report: Any) -> dict[Output, Sheet]:
        """The output layers. Their fields have every count; only their styles and labels are the `report`'s."""
        columns = {each: answer.values(each) for each in report.columns if answer.has(each)}
        return {OUTPUT: Sheet(Shapes.INPUT, columns, report.views(), replaces=report.columns)}

    def numbers(self, answer: A) -> dict[Output, float]:
        return {}

    def offers(self, answer: A) -> list[Offer]:
        return []
