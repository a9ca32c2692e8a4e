"""Power studies: plant a cluster, simulate, and count what each scan finds."""

from __future__ import annotations

import math
from collections.abc import Sequence
from concurrent.futures import Executor
from dataclasses import dataclass
from functools import partial
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from ..baselines.choice import null_maps, weighted_maps
from ..compute.arrays import ArrayLike, Floats, NDArray
from ..compute.running import Runner, Stop
from ..compute.streams import Stream
from ..errors import InputError
from ..findings import Finding
from ..geography.area import StudyArea
from ..inference.choice import judge_for
from ..inference.judges import Judge
from ..monitor import Monitor
from ..options import MOST_REPLICATIONS, Direction, Model
from ..scans.base import Scan
from ..settings.scanning import Inference
from ..settings.setting import require_range
from ..text import tr
from ..zones.search import Search, Source

_Z = NormalDist().inv_cdf


class Estimate(NamedTuple):
    """A simulated figure with its 95% Monte Carlo interval; NaN where no run bears on it."""

    value: float
    low: float
    high: float

    @classmethod
    def of_share(cls, hits: NDArray[np.bool_], replications: int, calibrated: bool = False) -> Estimate:
        """Wilson's interval. A false-alarm rate is `calibrated`: the null draws' own error counts in full."""
        count = 1 / (1 / len(hits) + 1 / replications) if calibrated else len(hits)
        share, pull = float(hits.mean()), _Z(0.975) ** 2 / count
        middle, half = (share + pull / 2) / (1 + pull), math.sqrt(pull * (share * (1 - share) + pull / 4)) / (1 + pull)
        return cls(share, min(max(middle - half, 0.0), share), max(min(middle + half, 1.0), share))

    @classmethod
    def of_mean(cls, values: Floats) -> Estimate:
        if len(values) < 2:
            return cls(float(values[0]) if len(values) else math.nan, math.nan, math.nan)
        mean, half = float(values.mean()), _Z(0.975) * float(values.std(ddof=1)) / math.sqrt(len(values))
        return cls(mean, max(mean - half, 0.0), min(mean + half, 1.0))


@dataclass(frozen=True, eq=False)
class Power:
    """What one scan achieved."""

    scan: Scan
    relative_risk: float
    size: Estimate  # the false-alarm rate
    power: Estimate
    sensitivity: Estimate
    ppv: Estimate
    found: Floats  # for each input feature, the share of the runs whose significant cluster held it


class Runs(NamedTuple):
    """The most likely cluster of each simulated map."""

    p_value: Floats
    p_alone: Floats  # the papers' rule for Pareto scans goes by this
    sensitivity: Floats
    ppv: Floats
    found: NDArray[np.int64]  # (M,) how many significant clusters held each region


def planted_risk(share: float, total_cases: float, power: float = 0.999) -> float:
    """The relative risk at which a one-sided 5% binomial test that knew the zone has this power."""
    critical = share + _Z(0.95) * math.sqrt(share * (1 - share) / total_cases)
    if critical >= 1:
        message = "There are too few cases for any test to find so large a cluster. Raise {TOTAL_CASES}."
        raise InputError(Finding("too_few_cases", message))
    # The share q of the cases inside solves (q - critical)^2 = z^2 q (1 - q) / C.
    k = _Z(power) ** 2 / total_cases
    inside = (critical + k / 2 + math.sqrt(k * (critical * (1 - critical) + k / 4))) / (1 + k)
    return inside / (1 - inside) * (1 - share) / share


class Trial:
    """A scan with one set of null replications, against which any number of maps can be judged."""

    def __init__(self, area: StudyArea, scan: Scan, total_cases: float, inference: Inference, runner: Runner) -> None:
        scan.require_replications(inference.replications)
        self.area, self.model, self.total = area, scan.model, total_cases
        self.inference, self.runner = inference, runner
        self.search = scan.prepare(area, runner)
        maps = null_maps(area, scan.model, total_cases, inference.seed)
        stage = self.search.stage(tr("Testing against random maps"))
        runner.call(stage, lambda stop: self.search.rehearse((maps.block(0, count) for count in (1, 4)), stop))
        self.judge = judge_for(self.search, self.search.simulate(stage, maps, inference.replications, runner))

    def null_runs(self, count: int) -> Runs:
        maps = null_maps(self.area, self.model, self.total, self.inference.seed, Stream.FRESH_NULL)
        return self.runs(maps, count, np.ones(len(self.area), bool), tr("Counting false alarms"))

    def planted_runs(self, truth: NDArray[np.bool_], risk: float, count: int) -> Runs:
        weights = self.area.baseline * np.where(truth, risk, 1.0)
        maps = weighted_maps(self.area, self.model, weights, self.total, self.inference.seed, Stream.PLANTED)
        return self.runs(maps, count, truth, tr("Searching for the planted cluster"))

    def runs(self, maps: Source, count: int, truth: NDArray[np.bool_], stage: str = "") -> Runs:
        work = partial(_judge_span, self.search, self.judge, maps, truth, self.inference.alpha)
        columns, found = [], np.zeros(len(truth), np.int64)
        for block in self.runner.map(stage, work, self.search.spans(count, self.runner)):
            columns.append(block[:4])
            found += block.found
        p_value, p_alone, sensitivity, ppv = np.concatenate(columns, axis=1)
        return Runs(p_value, p_alone, sensitivity, ppv, found)


def _judge_span(
    search: Search, judge: Judge, maps: Source, truth: NDArray[np.bool_], alpha: float, span: range, stop: Stop
) -> Runs:
    zones = search.best(maps.block(span.start, span.stop), stop)
    verdict, people = judge.verdict(zones), search.baseline
    runs = Runs(
        np.ones(len(span)), np.ones(len(span)), np.zeros(len(span)), np.zeros(len(span)), np.zeros(len(truth), np.int64)
    )
    whole = people[truth].sum()
    for row in judge.pick(zones):
        index, members = zones.map[row], zones.members[row]
        common = people[members[truth[members]]].sum()
        runs.p_value[index], runs.p_alone[index] = verdict.p_value[row], verdict.p_alone[row]
        runs.sensitivity[index], runs.ppv[index] = common / whole, common / people[members].sum()
        runs.found[members] += verdict.p_value[row] <= alpha
    return runs


def power_study(
    area: StudyArea,
    truth: ArrayLike,
    scans: Sequence[Scan],
    total_cases: int,
    *,
    relative_risk: float | None = None,
    runs: int = 1000,
    inference: Inference | None = None,
    threads: int = 0,
    monitor: Monitor | None = None,
    executor: Executor | None = None,
) -> list[Power]:
    """Measure each scan on `runs` null maps, and on `runs` maps with a cluster where `truth` is true.

    `truth` has a value for each input feature; the area's own cases play no part. Without a
    `relative_risk`, the 0.999 rule sets it. Blocks of maps go to the `executor`, if there is one.
    """
    inference = inference or Inference()
    if inference.variation:
        raise InputError(
            Finding("power_variation", "A power study draws its maps by chance alone. Turn {VARIATION} off.")
        )
    if any(scan.is_dated for scan in scans):
        raise InputError(tr("A power study plants clusters in space only. Leave the space-time scan out."))
    require_range("RUNS", runs, 1, MOST_REPLICATIONS)
    require_range("TOTAL_CASES", total_cases, 2, 1e15)
    if np.shape(truth) != (len(area.regions.input_ids),):
        raise InputError(tr('"{field}" must hold numbers, with one entry for each feature.').format(field="truth"))
    inside = area.regions.take(truth).astype(bool)
    share = float(area.baseline[inside].sum() / area.baseline.sum())
    if share == 0 or not area.baseline[~inside].any():
        message = "The planted cluster must hold some of the population, but not all. Check {TRUTH}, or the selection."
        raise InputError(Finding("bad_truth", message))
    if any(scan.model == Model.BERNOULLI for scan in scans) and total_cases > area.baseline.sum():
        message = "Under the Bernoulli model there cannot be more cases than people. Lower {TOTAL_CASES}."
        raise InputError(Finding("too_many_cases", message))
    risk = planted_risk(share, total_cases) if relative_risk is None else relative_risk
    require_range("RELATIVE_RISK", risk, 1e-6, 1e9)

    if monitor and any(scan.direction == (Direction.HIGH if risk < 1 else Direction.LOW) for scan in scans):
        message = "The scans do not look for the kind of cluster that this relative risk plants. Set {DIRECTION}."
        monitor.warn(Finding("wrong_direction", message))

    results = []
    for scan in scans:
        trial = Trial(area, scan, float(int(total_cases)), inference, Runner(monitor, threads, executor))
        alarms = trial.null_runs(runs).p_value <= inference.alpha
        planted = trial.planted_runs(inside, risk, runs)
        hits = planted.p_value <= inference.alpha
        size, power = (Estimate.of_share(each, inference.replications, each is alarms) for each in (alarms, hits))
        sensitivity, ppv = Estimate.of_mean(planted.sensitivity[hits]), Estimate.of_mean(planted.ppv[hits])
        results.append(Power(scan, risk, size, power, sensitivity, ppv, area.regions.give(planted.found / runs)))
    return results
