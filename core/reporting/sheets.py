"""An output's fields, rows and styles, as data. The plugin makes a layer of it."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any, NamedTuple, Union

from ..results.columns import Column
from ..text import translate


class Shapes(Enum):
    """What a sheet's rows are."""

    INPUT = auto()  # every input feature, with its own fields
    REGIONS = auto()  # the shapes of the input features at its `rows`
    CLUSTERS = auto()  # the outlines at its `rows`
    FRONT = auto()
    GROUND = auto()  # one shape, of where most addresses lie
    LINES = auto()  # that only the plugin draws
    NONE = auto()


class Output(NamedTuple):
    """Of an algorithm. Users' saved models hold its name."""

    name: str
    kind: Any  # the `Shapes` of a layer; the file dialog's filter for a file; or `float` or `str`
    label: str  # in English

    def title(self) -> str:
        return translate(self.label)


OUTPUT = Output("OUTPUT", Shapes.INPUT, "Regions with their results")
CLUSTERS = Output("CLUSTERS", Shapes.CLUSTERS, "Clusters")
REPORT = Output("REPORT", "HTML (*.html)", "Report")
RESULT = Output("RESULT", "JSON (*.json)", "Result file")

OUTLINED = {"clusters": False, "within": True}  # the roles of outlines, and whether those are places within


class Class(NamedTuple):
    low: float
    high: float
    colour: str
    label: str
    pattern: str = ""  # of white lines, which tell it from a colour that is as dark in grey


class Shading(NamedTuple):
    """Regions coloured by class."""

    value: str  # a field, or an expression
    classes: Sequence[Class]
    gaps: str = ""  # the label of the features with no value, if they are to have a class
    upward: str = ""  # the field whose highest values are drawn last


class Plain(NamedTuple):
    """One symbol for all: a fill, or else an outline of some width."""

    colour: str
    width: float = 0.0


class Outline(NamedTuple):
    rank: int
    colour: str
    width: float
    is_dashed: bool
    fill: str
    legend: str  # in the layer tree
    kind: str  # in a printed legend, which has one entry for each
    label: Sequence[str]  # its lines on the map
    anchor: Sequence[float] | None  # where they stand; by default, deep inside
    badge: str  # the colour behind them
    is_sure: bool  # whether the label shows even where it crowds


class Outlines(NamedTuple):
    outlines: Sequence[Outline]
    is_graded: bool

    def kinds(self) -> dict[str, int]:
        """For a legend: each kind's title, and the place of one such outline."""
        return {each.kind: at for at, each in enumerate(self.outlines)}


Style = Union[Shading, Plain, Outlines, Callable[[Any], None], None]  # a function styles a layer of QGIS itself


class InTime(Enum):
    """When a layer's features show, while the temporal controller plays."""

    ALWAYS = auto()
    DURING = auto()  # from their "start" to their "end"
    NEVER = auto()


class View(NamedTuple):
    """One way to show a layer. Views with a lower `order` go higher in the layer tree."""

    name: str
    style: Style
    order: int = 0
    visible: bool = True
    role: str = ""  # by which a run finds it again
    in_time: InTime = InTime.ALWAYS


@dataclass
class Sheet:
    """Its first view is the default; others load as further layers. One with none is written, but not loaded."""

    shapes: Shapes
    columns: Mapping[Column, Sequence[Any]]
    views: list[View]
    rows: Sequence[int] = ()
    replaces: Sequence[Column] = field(default_factory=tuple)  # fields of the input that an earlier run left
