"""What every answer has: its settings, its map, where its numbers came from, and what the run noticed."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Optional

from ..findings import Finding
from ..monitor import Monitor
from ..options import VERSION
from ..settings.scanning import Inference, Method
from ..settings.setting import Setting
from .columns import EXPECTED, Column
from .fields import apart, if_set, needed, rest

_FEW = 20  # cases, or people, at a point that is an address

Narrowing = list[Any]  # ["filter", its expression], or ["selected" or "first", the number of features]


class Audience(NamedTuple):
    hide_below: int = 0
    sees_points: bool = False  # those of individual cases
    title: str = ""  # in place of ours


@dataclass
class Totals:
    regions: int
    cases: float
    baseline: float
    by_expected: bool = False
    kilometres: bool = False  # whether distances are in those


@dataclass
class Origin:
    """How the numbers of one role, such as the cases, were made."""

    account: str  # in words
    narrowings: list[Narrowing]
    strata: Optional[list[str]] = if_set()
    subject: Optional[list[str]] = if_set()  # a table's name, its column, and any two dates
    computed: Optional[bool] = if_set()  # whether Counts made expected cases from a population
    warnings: Optional[list[Finding]] = if_set()
    others: dict[str, Any] = rest()


@dataclass
class Source:
    """The layer that was asked about."""

    name: str
    provider: str
    layer_id: str
    selected_only: bool
    feature_ids: list[Any]
    narrowings: list[Narrowing]
    account: str = ""
    origins: dict[str, Origin] = field(default_factory=dict)  # by their parameters
    others: dict[str, str] = field(default_factory=dict)  # the ids of the layers that hold its cases and people
    is_list: bool = False  # whether a watch's rows are cases


@dataclass
class Join:
    """The run of Counts that made the layer, which is not in the project."""

    parameters: dict[str, Any]
    layer_id: str
    selected_only: bool


@dataclass
class Findings:
    notes: list[Finding]
    warnings: list[Finding]
    as_written: Optional[dict[str, list[str]]] = apart()  # their texts, in the language of the run

    @classmethod
    def of(cls, monitor: Optional[Monitor]) -> "Findings":
        monitor = monitor or Monitor()
        return cls(list(map(Finding.of, monitor.notes)), list(map(Finding.of, monitor.warnings)))


@dataclass(eq=False)
class Answer:
    method: Method = apart()
    inference: Inference = apart()
    area: Totals = needed()
    ids: list[Any] = needed()  # of each input feature
    names: Optional[list[Any]] = needed()
    columns: dict[str, list[Optional[float]]] = needed()  # with a value for each input feature
    findings: Findings = needed()
    version: str = VERSION

    # The plugin adds these.
    algorithm: Optional[str] = if_set()
    made: Optional[str] = if_set()
    parameters: Optional[dict[str, Any]] = if_set()
    input: Optional[Source] = if_set()
    join: Optional[Join] = if_set()
    addresses: Optional[list[int]] = if_set()  # where the points are individuals': each outline's ninth of the map

    others: dict[str, Any] = rest()
    audience: Audience = apart(Audience())  # for whom things are hidden in this copy
    working: Optional[Mapping[str, Any]] = apart()  # the engine's own objects, by their names in a `Result`

    def outlined(self) -> dict[str, list[list[int]]]:
        """The input rows of each shape that is drawn, by its kind."""
        return {"clusters": [], "front": []}

    def is_whole(self) -> bool:
        """Whether its parts fit together. It may have been read from anyone's file."""
        count, outlined = len(self.ids), self.outlined()
        return (
            self.has(EXPECTED)
            and all(len(each) == count for each in (self.labels, *self.columns.values()))
            and all(0 <= row < count for shapes in outlined.values() for rows in shapes for row in rows)
            and (self.addresses is None or len(self.addresses) == len(outlined["clusters"]))
            and (self.input is None or isinstance((self.parameters or {}).get("INPUT"), str))
        )

    def may_be_addresses(self) -> bool:
        """Whether its points, if it has points, are where individuals are and not the centres of regions."""
        area = self.area
        if area.cases >= _FEW * area.regions:
            return False
        return self._is_list_of_cases() if area.by_expected else area.baseline < _FEW * area.regions

    def _is_list_of_cases(self) -> bool:
        return False

    @property
    def labels(self) -> list[Any]:
        """What to call each feature."""
        return self.names or self.ids

    @property
    def origins(self) -> dict[str, Origin]:
        return self.input.origins if self.input else {}

    @property
    def has_addresses(self) -> bool:
        return self.addresses is not None

    @property
    def hides_points(self) -> bool:
        return self.has_addresses and not self.audience.sees_points

    def has(self, column: Column) -> bool:
        return column.name in self.columns

    def values(self, column: Column) -> list[Optional[float]]:
        return self.columns[column.name]

    def given(self, setting: Setting) -> Any:
        """A parameter's value in Processing; empty if it had none."""
        return (self.parameters or {}).get(setting.name, "")
