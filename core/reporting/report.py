"""An answer as its readers get it."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from typing import Any, ClassVar, Generic

from ..results.answer import Audience
from ..results.columns import EXPECTED, Column
from ..settings.maps import CASES
from ..settings.setting import Setting
from ..text import tr
from . import palette
from .blocks import Block, Medium, Section
from .privacy import A, seen_by
from .sheets import Outlines, Plain, Shapes, Sheet, View
from .sources import adjustment, baseline_facts, narrowing_texts
from .titles import subject_of

_NAME, _USED = Column("name", str, "Place"), Column("zs_used", int, "Took part")


class Report(ABC, Generic[A]):
    """It holds only the copy of the answer that its audience may see, so no section can show more."""

    sections: ClassVar[Sequence[Section]]
    columns: ClassVar[Sequence[Column]]  # every field that its question may give a region, in their order

    def __init__(self, answer: A, audience: Audience, settings: Sequence[Setting]) -> None:
        """`settings` are the parameters of the algorithm that made it."""
        self.answer, self.settings = self.hide(answer, audience), settings

    @staticmethod
    def hide(answer: A, audience: Audience) -> A:
        return seen_by(audience, answer)

    def blocks(self, medium: Medium) -> Iterator[Block]:
        return (block for each in self.sections if medium & each.media for block in each.blocks(self))

    @abstractmethod
    def question(self) -> str:
        """What was asked, to follow the subject in a title."""

    @abstractmethod
    def headline(self) -> str: ...

    @abstractmethod
    def views(self, used: str = EXPECTED.name) -> list[View]:
        """Of the regions. The first is the one that shows. The field `used` is empty where a region took no part."""

    def outcome(self) -> str:
        """In a few words, for lists of runs."""
        return ""

    def afterword(self) -> str:
        """What the headline leaves out."""
        return ""

    def outlines(self, numbered: bool = False, filled: bool = False, inner: bool | None = False) -> Outlines | None:
        """The style of its clusters' outlines, if it has any; or of the `inner` places', or with None of both."""
        return None

    def subject(self) -> str:
        return subject_of(self.answer)

    def title(self) -> str:
        title = ": ".join(filter(None, (self.subject(), self.question())))
        return self.answer.audience.title or title[0].upper() + title[1:]

    def run_name(self) -> str:
        return self.answer.method.title()

    def listed_title(self) -> str:
        """By its method, to tell it from other runs on the same data."""
        title = f"{self.run_name()}: {self.answer.given(CASES)}".rstrip(": ")
        return f"{title} ({outcome.lower()})" if (outcome := self.outcome()) else title

    def adjustment(self) -> str:
        return adjustment(self.answer)

    def scope(self) -> str:
        """The adjustment and the filters in a line, to stand under the headline."""
        return " ".join([self.adjustment(), *narrowing_texts(self.answer)])

    def baseline_facts(self) -> list[list[str]]:
        """Pairs of a title and a text."""
        return baseline_facts(self.answer)

    def setting_title(self, setting: Setting) -> str:
        return setting.title()

    def sought(self) -> str:
        return ""

    def shared_sheets(self) -> list[Sheet]:
        """Its map for others, top layer first: with none of the source's fields, and no count that is hidden."""
        answer = self.answer
        if answer.hides_points:
            view = View(tr("Where most cases lie"), Plain(palette.GROUND), 8, False, "ground")
            return [Sheet(Shapes.GROUND, {}, [view])]
        columns: dict[Column, list[Any]] = {
            _NAME: list(map(str, answer.labels)),
            _USED: [each is not None or None for each in answer.values(EXPECTED)],
            **{each: answer.values(each) for each in self.columns if answer.has(each) and not each.is_telling},
        }
        return [Sheet(Shapes.REGIONS, columns, self.views(_USED.name)[:1], range(len(answer.ids)))]
