"""Is something starting?"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from ...reporting.sheets import Output, Sheet
from ...results.answer import Answer
from ...settings.scanning import Inference, Method
from ...settings.setting import Setting
from ...settings.tables import DELAY, END, PREVIOUS, REPORTED
from ...text import tr
from ..base import Offer
from ..when_and_where import DatedQuestion
from .answer import WatchAnswer
from .scan import Watch
from .sheets import HISTORY, history_sheet

if TYPE_CHECKING:
    from ...compute.running import Runner
    from ...geography.area import StudyArea
    from ...reporting.report import Report

ALARM_COUNT = Output("ALARM_COUNT", float, "Number of alarms, new or continuing")
NEW_COUNT = Output("NEW_COUNT", float, "Number of new alarms")


class Starting(DatedQuestion[WatchAnswer]):
    methods = (Watch,)
    answer_class = WatchAnswer
    reading: ClassVar = {"WATCHING": True}

    def words(self) -> str:
        return tr("Is something starting?")

    def answer(self, area: StudyArea, method: Watch, inference: Inference, runner: Runner) -> WatchAnswer:
        from .steps import answer

        return answer(area, method, inference, runner, None)

    def follow(
        self, previous: Answer, area: StudyArea, method: Watch, inference: Inference, runner: Runner
    ) -> WatchAnswer:
        from .steps import answer

        if not isinstance(previous, WatchAnswer):
            return super().follow(previous, area, method, inference, runner)
        return answer(area, method, inference, runner, previous)

    def report_class(self) -> type[Report[WatchAnswer]]:
        from .report import WatchReport

        return WatchReport

    def own_parameters(self, method: type[Method]) -> list[Setting]:
        return [*method.parameters(), DELAY, PREVIOUS, REPORTED]

    def outputs(self, method: type[Method]) -> list[Output]:
        return [*super().outputs(method), HISTORY, ALARM_COUNT, NEW_COUNT]

    def sheets(self, answer: WatchAnswer, report: Any) -> dict[Output, Sheet]:
        return {**super().sheets(answer, report), HISTORY: history_sheet(answer)}

    def numbers(self, answer: WatchAnswer) -> dict[Output, float]:
        new = sum(zone.status == "new" for zone in answer.alarms)
        return {**super().numbers(answer), ALARM_COUNT: len(answer.alarms), NEW_COUNT: new}

    def offers(self, answer: WatchAnswer) -> list[Offer]:
        again = Offer("again", tr("Run again, with new rows"), dict.fromkeys((PREVIOUS.name, END.name)), rereads=True)
        return [*super().offers(answer), again]


QUESTION = Starting()
