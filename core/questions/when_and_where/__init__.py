"""When and where?"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, TypeVar

from ...reporting.sheets import Output, Sheet
from ...satscan.settings import PROJECT, SCAN, Search
from ...settings import maps, tables
from ...settings import scanning as s
from ...settings.readers import AUDIENCE
from ...settings.setting import Memory, Setting, advanced
from ...text import tr
from ..base import Offer
from ..scanning import ScanQuestion
from .answer import DatedAnswer
from .scan import Spacetime
from .sheets import PERIODS, with_periods

if TYPE_CHECKING:
    from ...compute.running import Runner
    from ...geography.area import StudyArea
    from ...reporting.report import Report

D = TypeVar("D", bound=DatedAnswer)

RESAMPLES = s.RESAMPLES.but(default=199, optional=True, memory=Memory.EACH_METHOD)
_CONTROLS = tables.CONTROLS.but(label="Column of controls or negative tests, in place of the population")


class DatedQuestion(ScanQuestion[D]):
    """Its cases come with dates: from a table, from points, or from the layer's own features."""

    def parameters(self, method: type[s.Method]) -> list[Setting]:
        return [
            maps.INPUT,
            maps.ID_FIELD,
            *tables.SOURCES,
            tables.DATE,
            tables.PERIOD,
            *self.own_parameters(method),
            *advanced(_CONTROLS, *tables.DATES, maps.NAME_FIELD),
            *(s.MIN_CASES, s.MIN_RISK, s.REPLICATIONS, s.SEED, s.THREADS, s.MAX_CLUSTERS, RESAMPLES),
            *advanced(*tables.DETAILS, *maps.GRAPH),
            *maps.CENTRES,
            *AUDIENCE,
        ]

    def own_layers(self, method: Any) -> list[Output]:
        return [PERIODS]

    def sheets(self, answer: D, report: Any) -> dict[Output, Sheet]:
        return with_periods(super().sheets(answer, report), answer, report.support(False)[1])

    def offers(self, answer: D) -> list[Offer]:
        watch = Offer("watch", tr("Try the watch"), {SCAN.name: int(Search.WATCH)})
        return [*super().offers(answer), *([watch] if answer.given(PROJECT) else [])]


class WhenAndWhere(DatedQuestion[DatedAnswer]):
    methods = (Spacetime,)
    answer_class = DatedAnswer

    def words(self) -> str:
        return tr("When and where?")

    def answer(self, area: StudyArea, method: Spacetime, inference: s.Inference, runner: Runner) -> DatedAnswer:
        from .steps import answer

        return answer(area, method, inference, runner)

    def report_class(self) -> type[Report[DatedAnswer]]:
        from .report import WhenAndWhereReport

        return WhenAndWhereReport

    def own_parameters(self, method: type[s.Method]) -> list[Setting]:
        return [tables.BASELINE, *method.parameters(), *advanced(tables.DELAY), tables.WEEKDAYS, s.ALPHA]


QUESTION = WhenAndWhere()
