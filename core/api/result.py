"""An answer as programs get it. The names and the order of these fields are released."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from ..records.coding import plain, typed
from ..records.record import Record, record_of
from ..results.answer import Answer, Findings
from ..results.zones import Zone

if TYPE_CHECKING:
    from ..compute.arrays import Floats, NDArray
    from ..geography.area import StudyArea
    from ..inference.intensity import Intensity
    from ..inference.sizes import SizeStudy
    from ..inference.variation import Variation
    from ..monitor import Monitor
    from ..scans.base import Scan
    from ..settings.scanning import Inference, Method


@dataclass(frozen=True)
class Cluster:
    """A `Zone` with its parts laid flat, as a record has it. docs/reference.md describes the fields."""

    rank: int
    regions: int
    cases: float
    expected: float
    population: float | None
    rel_risk: float | None
    llr: float
    regularity: float | None
    score: float
    p_value: float
    p_gumbel: float
    p_attain: float | None
    scan: str
    part: int
    members: list[Any]
    rows: list[int]
    high: bool = True
    leading: list[int] = field(default_factory=list)
    start: str | None = None
    end: str | None = None
    recurrence: float | None = None
    timing: dict[str, Any] | None = None
    at_one_point: float = 0.0
    p_varied: float | None = None
    grade: int | None = None
    risk: float | None = None
    risk_lo: float | None = None
    risk_hi: float | None = None
    rates: list[float] | None = None
    elsewhere: float | None = None
    cores: list[list[int]] = field(default_factory=list)
    alarm: bool | None = None
    status: str | None = None
    recent: float | None = None
    first_rang: str | None = None
    still_high: bool = False
    excess: float | None = None
    broad: bool = False
    slight: bool = False
    searched: bool = False
    within: int | None = None
    anchor: list[float] | None = None
    sampled: list[list[str]] | None = None
    trend: str | None = None
    doubling: float | None = None


@dataclass(frozen=True, eq=False)
class Result:
    area: StudyArea
    scan: Method
    parts: list[Scan]
    inference: Inference
    clusters: list[Cluster]  # the significant ones; failing those, the most likely one
    front: list[Cluster] | None
    null: dict[str, Any]
    intensity: Intensity | None
    smoothed_rates: Floats | None
    support: Floats | None = None  # negative toward a low-rate cluster; none where no cluster is significant
    variation: Variation | None = None  # none where each region is a person or a few
    sizes: SizeStudy | None = None
    supported: NDArray[np.int64] | None = None  # the place in `clusters` of the one that each region's support is for
    smaller_helps: bool = False  # whether a smaller limit on size would set a circular scan's clusters apart better
    watch: dict[str, Any] | None = None  # a watch's replay of its past
    answer: Any = field(default=None, repr=False)  # the same, typed

    @classmethod
    def of(cls, answer: Answer) -> Result:
        """A question that has no such part leaves it empty."""

        def clusters(zones: list[Zone] | None) -> Any:
            return None if zones is None else [Cluster(**plain(each)) for each in zones]

        own, unset = vars(answer), dict.fromkeys(("area", "intensity", "smoothed_rates"))
        return cls(
            **{**unset, **(answer.working or {})},
            scan=answer.method,
            parts=own.get("parts", []),
            inference=answer.inference,
            clusters=clusters(own.get("clusters", [])),
            front=clusters(own.get("front")),
            null=plain(own.get("null", {})),
            smaller_helps=own.get("smaller_helps", False),
            watch=plain(own.get("watch")),
            answer=answer,
        )

    @property
    def significant(self) -> list[Cluster]:
        return [cluster for cluster in self.clusters if cluster.p_value <= self.inference.alpha]

    @property
    def inner(self) -> list[Cluster]:
        """The places within the large clusters that are high, or low, even for those."""
        return [Cluster(**plain(each)) for each in getattr(self.answer, "inner", ())]

    @property
    def p_value(self) -> float:
        return self.clusters[0].p_value if self.clusters else 1.0

    @property
    def alarm_count(self) -> int:
        return sum(bool(cluster.alarm) for cluster in self.clusters)

    @property
    def history(self) -> dict[str, list[Any]] | None:
        """What a watch would have said: each list has a value for each period."""
        return plain(self.answer.watch.replay) if self.watch else None

    def columns(self) -> dict[str, Floats]:
        """The `zs_` fields, with a value for each input feature in the input's order. NaN is empty."""
        return {name: np.array(values, float) for name, values in self.answer.columns.items()}

    def record(self, monitor: Monitor | None = None) -> Record:
        """The result as plain data: the content of a RESULT file."""
        answer = replace(self.answer, findings=Findings.of(monitor))
        if hasattr(answer, "clusters"):  # a program may have put others in their place
            answer.clusters = [typed(Zone, vars(each)) for each in self.clusters]
        return record_of(answer)
