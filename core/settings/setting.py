"""What a setting is, and a frozen group of them."""

from __future__ import annotations

import dataclasses
import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, IntEnum, auto
from numbers import Real
from typing import Any, TypeVar

from ..errors import InputError, LimitError
from ..findings import Finding
from ..text import listing, number, translate

S = TypeVar("S", bound="Settings")


class Kind(Enum):
    """The settings that are not a `bool`, an `int`, a `float`, a `str` or one of an `IntEnum`."""

    FIELD = auto()  # of any type, because numbers often come in text fields
    DISTANCE = auto()  # in the layer's units
    FILE = auto()
    FOLDER = auto()
    REGIONS = auto()  # a layer of polygons or points
    POLYGONS = auto()
    POINTS = auto()
    TABLE = auto()


class Control(Enum):
    """Where the panel offers a setting."""

    MORE = auto()  # under "More settings"
    OWN = auto()  # the page has a control for it
    TABLE = auto()  # under "Table settings"
    TABLE_OR_MORE = auto()  # there too, but it also applies to a layer's own features


class Memory(Enum):
    """For how long the panel keeps a change."""

    ALWAYS = auto()
    EACH_METHOD = auto()
    THIS_MAP = auto()


@dataclass(frozen=True)
class Setting:
    """Its texts are English, and are translated when they are shown."""

    name: str  # in Processing. Python's is the same in lower case
    kind: Any
    label: str
    default: Any = None
    help: str = ""
    low: float = 0
    high: float = math.inf
    choices: Sequence[str] = ()  # their titles, by position
    whole: bool = False  # a `float` of which Processing and the panel take only whole numbers
    optional: bool = False  # as every parameter must be that a released algorithm gains
    advanced: bool = False
    python_only: bool = False
    layer: str = "INPUT"  # that a field or a distance is of
    files: str = ""  # the kinds that a file dialog offers
    control: Control = Control.MORE
    memory: Memory = Memory.ALWAYS
    short: str = ""  # the label of the page's own control
    in_panel: Any = None  # the panel's default, where it is another

    def but(self, **changes: Any) -> Setting:
        return dataclasses.replace(self, **changes)

    def field(self, **changes: Any) -> Any:
        """As a field of a class of `Settings`."""
        own = self.but(**changes)
        return dataclasses.field(default=own.default, metadata={"setting": own})

    def title(self) -> str:
        return translate(self.label)

    def explanation(self) -> str:
        return self.help and translate(self.help)

    def titles(self) -> list[str]:
        return list(map(translate, self.choices))

    @property
    def is_whole(self) -> bool:
        return self.kind is int or self.whole

    @property
    def is_layer(self) -> bool:
        return self.kind in (Kind.REGIONS, Kind.POLYGONS, Kind.POINTS, Kind.TABLE)

    def checked(self, value: Any) -> Any:
        """The value in its own type. A choice may be given by its name or its number."""
        value = value.item() if hasattr(value, "dtype") and not value.ndim else value
        if value is None and self.default is None:
            return None
        if self.kind is bool:
            return bool(self._among({"False": False, "True": True}, False if value is None else value))
        if isinstance(self.kind, type) and issubclass(self.kind, IntEnum):
            return self._among({each.name.lower(): each for each in self.kind}, value)
        return self._number(value) if self.kind in (int, float, Kind.DISTANCE) else value

    def _among(self, known: Mapping[str, Any], value: Any) -> Any:
        for name, each in known.items():
            if _letters(value) == _letters(name) if isinstance(value, str) else _is_number(value) and value == each:
                return each
        message = "{setting} is {value}. Choose one of these, by its name or its number: {names}."
        names = listing(f"{name} ({int(each)})" for name, each in known.items())
        raise InputError(Finding("unknown_choice", message, setting=self.name, value=repr(value), names=names))

    def _number(self, value: Any) -> float:
        if not _is_number(value) or (self.kind is int and value % 1):
            message = (
                "{setting} is {value}. Give it a whole number."
                if self.kind is int
                else "{setting} is {value}. Give it a number."
            )
            raise InputError(Finding("not_a_number", message, setting=self.name, value=repr(value)))
        require_range(self.name, value, self.low, self.high)
        return int(value) if self.kind is int else value


def _is_number(value: Any) -> bool:
    return isinstance(value, Real)


def _letters(text: str) -> str:
    return re.sub(r"[\W_]", "", text.lower())


def require_range(name: str, value: float, low: float, high: float) -> None:
    """Refuse a setting outside [low, high], under its Processing name."""
    if not low <= value <= high:
        kind = LimitError if value > high else InputError
        message = (
            "{setting} is {value}. Set it between {low} and {high}."
            if high < math.inf
            else "{setting} is {value}. Set it to {low} or more."
        )
        raise kind(Finding("out_of_range", message, setting=name, value=value, low=f"{low:g}", high=number(high)))


def advanced(*settings: Setting) -> list[Setting]:
    return [each.but(advanced=True) for each in settings]


@dataclass(frozen=True)
class Settings:
    """Each field that was declared with `Setting.field` is checked, and takes its own type."""

    def __post_init__(self) -> None:
        for name, setting in self._declared().items():
            object.__setattr__(self, name, setting.checked(getattr(self, name)))

    @classmethod
    def _declared(cls) -> dict[str, Setting]:
        return {each.name: each.metadata["setting"] for each in dataclasses.fields(cls) if "setting" in each.metadata}

    @classmethod
    def parameters(cls) -> list[Setting]:
        """Those that Processing and the panel offer."""
        return [each for each in cls._declared().values() if not each.python_only]

    @classmethod
    def from_parameters(cls: type[S], values: Mapping[str, Any], **others: Any) -> S:
        """From those of Processing's values that it offers."""
        given = {each.name.lower(): values[each.name] for each in cls.parameters() if each.name in values}
        return cls(**{**given, **others})

    @classmethod
    def stored(cls: type[S], values: Mapping[str, Any]) -> S:
        """As some release ran them, whatever today's limits. They describe a result, and are never run."""
        settings, declared = object.__new__(cls), cls._declared()
        for each in dataclasses.fields(cls):
            value = values.get(each.name, each.default)
            if each.name in declared and _is_number(each.default) and not _is_number(value):
                raise TypeError(each.name)
            object.__setattr__(settings, each.name, value)
        return settings
