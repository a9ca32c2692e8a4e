"""What an analysis returns."""

from __future__ import annotations

import copy
import math
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from ..geography.history import ByWeekday
from ..monitor import messages_of
from ..options import FORMAT, VERSION, Direction, Inference
from ..tables import iso

if TYPE_CHECKING:
    from ..compute.arrays import Floats, NDArray
    from ..geography.area import StudyArea
    from ..inference.intensity import Intensity
    from ..inference.judges import Chosen
    from ..inference.sizes import SizeStudy
    from ..inference.variation import Variation
    from ..monitor import Monitor
    from ..scans.base import Scan
    from ..zones.windows.averaged import Support


@dataclass(frozen=True)
class Cluster:
    """A cluster, or a zone of the Pareto front. docs/reference.md describes the fields."""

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
    scan: str  # the scan that found it,
    part: int  # and its place among a combined scan's parts
    members: list[Any]  # ids
    rows: list[int]  # positions in the input
    high: bool = True  # else its rate is low
    leading: list[int] = field(default_factory=list)  # the rows that add most to its excess, or to its deficit

    start: str | None = None  # the first and last day of a space-time cluster
    end: str | None = None
    recurrence: float | None = None  # of a prospective one: the days between false alarms as strong
    timing: dict[str, Any] | None = None
    at_one_point: float = 0.0  # its cases that lie on one point, if those are most of its excess

    p_varied: float | None = None  # a zone of the front has no grade, and no corrected risk
    grade: int | None = None
    risk: float | None = None  # none without resamples
    risk_lo: float | None = None
    risk_hi: float | None = None
    rates: list[float] | None = None  # the observed cases for each 100,000 people, inside and outside
    elsewhere: float | None = None  # the cases outside, during its dates
    cores: list[list[int]] = field(default_factory=list)  # the rows of each, if its excess lies in places apart

    alarm: bool | None = None  # a watch's: whether it rings,
    status: str | None = None  # "new" or "continuing" if so, or "ended",
    recent: float | None = None  # its cases in the last period, unless that has no report,
    first_rang: str | None = None  # the last day of the run in which it was new,
    still_high: bool = False  # and, of one that has ended, whether its last period is clearly above the usual


class Assessment(NamedTuple):
    """The clusters that a search found, looked at again."""

    clusters: list[Chosen]
    p_varied: list[float]
    variation: Variation | None
    support: Support | None
    draw: Any = None  # finds the clusters of a range of resamples
    dates: Sequence[dict[str, Any]] = ()  # each one's fields of time,
    noise: Sequence[float] = ()  # and the variance of its cases over that of a Poisson count


@dataclass(frozen=True, eq=False)
class Result:
    area: StudyArea
    scan: Scan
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

    @property
    def significant(self) -> list[Cluster]:
        return [cluster for cluster in self.clusters if cluster.p_value <= self.inference.alpha]

    @property
    def p_value(self) -> float:
        return self.clusters[0].p_value if self.clusters else 1.0

    @property
    def alarm_count(self) -> int:
        return sum(bool(cluster.alarm) for cluster in self.clusters)

    @property
    def history(self) -> dict[str, list[Any]] | None:
        """What a watch would have said: each list has a value for each period."""
        return self.watch["replay"] if self.watch else None

    def columns(self) -> dict[str, Floats]:
        """The `zs_` fields, with a value for each input feature in the input's order. NaN is empty."""
        area, give = self.area, self.area.regions.give
        rank, p, grade = np.full((3, len(area.regions.input_ids)), np.nan)
        for cluster in reversed(self.significant):  # a region may be in several, at different times
            rank[cluster.rows], p[cluster.rows], grade[cluster.rows] = cluster.rank, cluster.p_value, cluster.grade
        cases, expected = area.cases, area.expected
        if self.watch:  # over the longest run
            latest = len(area.dated.calendar) - self.scan.max_periods, len(area.dated.calendar)  # type: ignore[attr-defined]
            cases, expected = area.dated.observed(*latest), area.dated.expected(*latest)
        smr = np.divide(cases, expected, out=np.full(len(area), np.nan), where=expected > 0)
        columns = {"zs_cluster": rank, "zs_p": p, "zs_exp": give(expected), "zs_smr": give(smr)}
        if self.smoothed_rates is not None:
            columns["zs_rate"] = give(self.smoothed_rates)
        if self.intensity is not None:
            _, q, frequency, oliveira_f = self.intensity
            columns.update(zs_q=give(q), zs_freq=give(frequency), zs_f=give(oliveira_f))
        if self.front is not None:
            columns["zs_pareto"] = give(np.zeros(len(area)))
            for zone in self.front:
                columns["zs_pareto"][zone.rows] += 1
            columns["zs_pareto"] /= max(len(self.front), 1)
        columns["zs_support"] = give(np.nan if self.support is None else abs(self.support))
        if self.scan.direction == Direction.BOTH:
            columns["zs_side"] = give(np.nan if self.support is None else np.sign(self.support))
        if self.sizes is not None:
            columns["zs_reliab"] = give(self.sizes.reliability)
        toward: Any = np.nan
        if self.support is not None:
            toward = np.where(self.support, np.array([each.grade for each in self.clusters])[self.supported], np.nan)
        return {**columns, "zs_grade": grade, "zs_toward": give(toward)}

    def record(self, monitor: Monitor | None = None) -> dict[str, Any]:
        """The result as plain data: the content of a RESULT file."""
        history = self.area.history if self.scan.is_dated else None
        time = history and {
            "edges": list(map(iso, history.calendar.edges)),
            "period": int(history.calendar.period),
            "length": history.calendar.length,
            "baseline": int(history.baseline),
            "weekdays": isinstance(history, ByWeekday),
            "sized_by_population": self.area.unweighted is not None and self.area.population is not None,
        }
        return {
            **({"time": time} if time else {}),
            **({"sizes": dict(zip(self.sizes._fields[:-1], self.sizes))} if self.sizes else {}),
            **({"watch": copy.deepcopy(self.watch)} if self.watch else {}),
            "format": FORMAT,
            "version": VERSION,
            "scan": self.scan.name,
            "seed": self.inference.seed,
            "settings": {**_settings(self.scan), **asdict(self.inference)},
            "parts": [{"scan": part.name, **_settings(part)} for part in self.parts],
            "area": {**self.area.totals(), "kilometres": self.area.regions.kilometre is not None},
            "clusters": [vars(cluster).copy() for cluster in self.clusters],
            "front": None if self.front is None else [vars(zone).copy() for zone in self.front],
            "null": self.null,
            "smaller_helps": self.smaller_helps,
            "variation": self.variation and {"estimate": self.variation.estimate, "clear": self.variation.is_clear},
            "intensity": None if self.intensity is None else self.intensity.function.tolist(),
            "ids": self.area.regions.input_ids,
            "names": self.area.regions.input_ids if isinstance(self.area.regions.input_ids[0], str) else None,
            "columns": {
                name: [None if math.isnan(value) else value for value in values.tolist()]
                for name, values in self.columns().items()
            },
            **messages_of(monitor),
        }


def _settings(scan: Scan) -> dict[str, Any]:
    return {name: value for name, value in vars(scan).items() if name != "scans"}
