"""What a report is made of. The page, the print layout, the panel and the log each render these in their own way."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from enum import Flag, auto
from typing import Any, NamedTuple, Union

from ..findings import Finding


class Medium(Flag):
    PAGE = auto()
    APPENDIX = auto()  # of the page
    LAYOUT = auto()
    PANEL = auto()
    LOG = auto()
    READERS = PAGE | LAYOUT | PANEL


class Headline(NamedTuple):
    text: str


class Heading(NamedTuple):
    """Only the page has room for these."""

    text: str


class Paragraph(NamedTuple):
    text: str


class Items(NamedTuple):
    texts: Sequence[str]
    kind: str = ""  # a class of the page's style sheet


class Caveats(NamedTuple):
    warnings: Sequence[Finding]  # each medium words them for its own reader
    privacy: str


class Map(NamedTuple):
    caption: str


class Figure(NamedTuple):
    name: str
    draw: Callable[..., Any]  # gives a `Chart`
    title: str = ""  # of its tab in the panel, or over it in print
    lead: str = ""  # what to say before its caption
    row: int | None = None  # of the table, where each has a figure of this name
    is_list: bool = False  # whether it has a line for each thing, and `draw` takes the `most` that fit


@dataclass
class Table:
    header: list[str]
    rows: list[list[str]]
    kind: str = "figures"  # or "words" or "facts"
    note: str = ""  # on how to read it

    def brief(self) -> Table:
        """The few columns that the panel has room for."""
        return self

    def full(self) -> Table:
        """Every column, for the panel's tooltips."""
        return self

    def forms(self, most: int | None = None) -> list[Table]:
        """For print, widest first: the foremost so many rows beside the map, or else all of them on a page."""
        return [Table(self.header, self.rows[:most])]

    def colour(self, row: int) -> str:
        return ""

    def details(self, row: int) -> list[str]:
        """What the panel says once a row is chosen."""
        return [self.note] if self.note else []

    def outline(self, row: int) -> int | None:
        """The place of a row's shape among the answer's outlines."""
        return None


Block = Union[Headline, Heading, Paragraph, Items, Caveats, Map, Figure, Table]


class Section(NamedTuple):
    media: Medium
    blocks: Callable[[Any], Iterable[Block]]  # of a `Report`


def section(media: Medium) -> Callable[[Callable[[Any], Iterable[Block]]], Section]:
    return lambda blocks: Section(media, blocks)
