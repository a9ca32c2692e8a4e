"""Where are rates high?"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...reporting import palette
from ...reporting.sheets import Output, Plain, Shapes, Sheet, View
from ...reporting.zone_sheets import LATER, OF_FRONT, PARENT, zone_values
from ...scans import NAMES, scan_class
from ...scans.base import Scan
from ...scans.sizes import Sizes
from ...settings.scanning import MAX_REGIONS, Inference, Method
from ...settings.setting import Setting
from ...text import tr
from ..base import Offer
from ..scanning import ScanQuestion
from .answer import WhereAnswer

if TYPE_CHECKING:
    from ...compute.running import Runner
    from ...geography.area import StudyArea
    from ...reporting.report import Report

FRONT = Output("FRONT", Shapes.FRONT, "Zones of the Pareto front")
WITHIN = Output("WITHIN", Shapes.CLUSTERS, "Places within the large clusters")


class Where(ScanQuestion[WhereAnswer]):
    methods = (*map(scan_class, NAMES), Sizes)
    answer_class = WhereAnswer

    def words(self) -> str:
        return tr("Where are rates high?")

    def answer(self, area: StudyArea, method: Scan, inference: Inference, runner: Runner) -> WhereAnswer:
        from .steps import answer

        return answer(area, method, inference, runner)

    def report_class(self) -> type[Report[WhereAnswer]]:
        from .report import WhereReport

        return WhereReport

    def help(self, method: type[Method]) -> list[str]:
        return [
            *method.help(),
            tr("Choose a layer, its cases, and its population or expected cases. Everything else has a sound default."),
            tr(
                "Each cluster comes outlined, with its risk and a grade: it is raised if it is more than chance, and "
                "stands out if it is also beyond the usual differences between places. Each region's support is an "
                "estimate of the chance that it truly belongs to one."
            ),
        ]

    def own_parameters(self, method: type[Method]) -> list[Setting]:
        return [*method.parameters(), *Inference.parameters()]

    def own_layers(self, method: type[Scan]) -> list[Output]:
        return [*([FRONT] if method.has_front else []), WITHIN]

    def sheets(self, answer: WhereAnswer, report: Any) -> dict[Output, Sheet]:
        sheets = super().sheets(answer, report)
        views = [View(WITHIN.title(), report.outlines(inner=True), role="within")] if answer.inner else []
        columns = zone_values({**report.zone_fields(), **LATER, **PARENT}, answer.inner)
        sheets[WITHIN] = Sheet(Shapes.CLUSTERS, columns, views, range(len(answer.clusters), len(answer.zones)))
        if (front := answer.front) is not None:
            view = View(FRONT.title(), Plain(palette.PURPLE[-1], 0.3), 1, False, "front")
            sheets[FRONT] = Sheet(Shapes.FRONT, zone_values(OF_FRONT, front), [view], range(len(front)))
        return sheets

    def offers(self, answer: WhereAnswer) -> list[Offer]:
        sizes = Offer("sizes", tr("Smaller clusters fit better: try several sizes"), {MAX_REGIONS.name: 0}, Sizes.name)
        return [*([sizes] if answer.smaller_helps else []), *super().offers(answer)]


QUESTION = Where()
