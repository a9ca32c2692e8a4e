"""How many regions are over a ratio? A test copies this into core/questions."""

from dataclasses import dataclass
from typing import ClassVar

from ..reporting.blocks import Map, Medium, Table, section
from ..reporting.report import Report
from ..reporting.sections import analysed, verdict
from ..reporting.sheets import Class, Shading, View
from ..results.answer import Answer
from ..results.columns import EXPECTED, Column
from ..results.fields import needed
from ..settings.scanning import Method
from ..settings.setting import Setting
from .base import Question

OVER = Column("zs_over", int, "Over the bar")


@dataclass(frozen=True)
class Toy(Method):
    name: ClassVar[str] = "toy"
    bar: float = Setting("BAR", float, "Ratio to pass", 2.0, low=1, high=9).field()

    @staticmethod
    def title():
        return "Toy"

    @staticmethod
    def help():
        return ["Counts the regions over a bar."]


@dataclass(eq=False)
class ToyAnswer(Answer):
    count: int = needed()


@section(Medium.READERS)
def tally(report):
    yield Map("Those over the bar.")
    yield Table(["Bar", "Over it"], [[str(report.answer.method.bar), str(report.answer.count)]])


class ToyReport(Report[ToyAnswer]):
    sections = verdict.headline, tally, analysed.facts, analysed.settings
    columns = EXPECTED, OVER

    def question(self):
        return "who is over the bar"

    def headline(self):
        return f"{self.answer.count} regions are over the bar."

    def views(self, used=EXPECTED.name):
        return [View("Over the bar", Shading(OVER.name, [Class(1, 1, "#d7301f", "Over")]), role="regions")]


class WhoIsOver(Question[ToyAnswer]):
    methods = (Toy,)
    answer_class = ToyAnswer

    def words(self):
        return "Who is over the bar?"

    def report_class(self):
        return ToyReport

    def answer(self, area, method, inference, runner):
        from ..studies.answers import common_parts

        over = area.cases > method.bar * area.expected
        columns = {EXPECTED: area.regions.give(area.expected), OVER: area.regions.give(over)}
        return ToyAnswer(**common_parts(area, method, inference, columns), count=int(over.sum()))


QUESTION = WhoIsOver()
