"""Grades and corrected risks, on generated maps and shapes. Each study returns a table, which `tables` prints."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from tools import maps
from tools.validate.in_time import MONDAY, dated
from tools.validate.planting import CONNECTED, plant, risk_for
from zonescan.core import Averaged, Baseline, Circular, Cluster, Inference, Model, Shape, Spacetime, StudyArea, analyse
from zonescan.core.studies.power import planted_risk
from zonescan.core.zones.likelihood import relative_risk

Table = tuple[list[str], Iterator[list[str]]]
_WEEKS = 16


def _clusters(area: StudyArea, scan: Any, seed: int, resamples: int = 0) -> list[Cluster]:
    return analyse(
        area, scan, Inference(255 - 128 * scan.is_dated, seed=seed, resamples=resamples), threads=1
    ).significant


def _countries() -> list[StudyArea]:
    return [maps.towns(60, 21), maps.towns(150, 22), maps.towns(300, 23)]


def _risks(rng: np.random.Generator, law: str, deviation: float, shape: Any) -> Any:
    if law == "gamma":
        return rng.gamma(deviation**-2, deviation**2, shape)
    sigma = math.sqrt(math.log1p(deviation**2))
    return rng.lognormal(-(sigma**2) / 2, sigma, shape)


def _shares(runs: list[list[Cluster]]) -> list[str]:
    return [f"{np.mean([any(each.grade >= least for each in run) for run in runs]):.1%}" for least in (1, 2)]


def noise(count: int = 240) -> Table:
    """Independent risks and no cluster. Maps, the two laws, and the circular and automatic scans take turns."""

    def rows() -> Iterator[list[str]]:
        rng, countries = np.random.default_rng(11), _countries()
        settings = [(*each, Model.POISSON) for each in itertools.product((600, 20_000, 600_000), (0.03, 0.1, 0.3))]
        for total, deviation, model in [*settings, (600_000, 0.1, Model.BERNOULLI)]:
            runs = []
            for turn in range(count):
                area = countries[turn % 3]
                weights = area.baseline * _risks(rng, ("gamma", "lognormal")[turn % 2], deviation, len(area))
                shares = weights / weights.sum()
                cases = rng.multinomial(total, shares)
                if model == Model.BERNOULLI:
                    cases = rng.binomial(area.baseline.astype(int), total * shares / area.baseline)
                scan = (Averaged, Circular)[turn // 2 % 2](model)
                runs.append(_clusters(replace(area, cases=cases.astype(float)), scan, turn))
            yield [f"{total:,}" + ", Bernoulli" * (model == Model.BERNOULLI), f"{deviation:g}", *_shares(runs)]

    return ["Cases", "s", "Raised", "Stands out"], rows()


def _counts(rng: np.random.Generator, kind: str, size: float, means: Any) -> Any:
    if kind == "Negative binomial":
        return rng.poisson(means * _risks(rng, "gamma", size, means.shape))
    if kind == "Regions' levels":
        return rng.poisson(means * _risks(rng, "lognormal", size, (len(means), 1)))
    households = rng.poisson(means / size)
    return households + rng.poisson(households * (size - 1))


def noise_in_time(count: int = 120) -> Table:
    """60 or 150 regions by 16 weeks. The baselines take turns, as do retrospective and prospective scans."""

    def rows() -> Iterator[list[str]]:
        rng, countries = np.random.default_rng(12), _countries()
        kinds = ("Negative binomial", 0.3), ("Negative binomial", 1), ("Households", 2), ("Households", 4)
        for (kind, size), total in itertools.product((*kinds, ("Regions' levels", 0.3)), (600, 60_000)):
            runs = []
            for turn in range(count):
                country = countries[turn // 6 % 2]
                means = np.outer(country.baseline, np.ones(_WEEKS))
                area = dated(country, _counts(rng, kind, size, total * means / means.sum()), Baseline(turn % 3))
                scan = Spacetime(shape=Shape.ANY if turn % 5 == 4 else Shape.CIRCLES, prospective=turn % 2 == 1)
                runs.append(_clusters(area, scan, turn))
            yield [f"{kind}, {size:g}", f"{total:,}", *_shares(runs)]

    return ["Counts", "Cases", "Raised", "Stands out"], rows()


def _recovery(found: list[tuple[Cluster, float, float]], count: int) -> list[str]:
    """`found` has each significant cluster, the true risk of its zone, and the cases of its map."""
    figures = [
        [each.grade == 2, each.rel_risk, each.risk, true, each.risk_lo <= true <= each.risk_hi, width]
        for each, true, total in found
        for width in [math.log(each.risk_hi / each.risk_lo) / 3.92 / (1 / each.cases + 1 / (total - each.cases)) ** 0.5]
    ]
    stands, plain, fair, true, held, width = np.mean(figures, axis=0)
    values = len(found) / count, stands, (plain - 1) / (true - 1), (fair - 1) / (true - 1), held, width
    return [f"{value:.2f}" for value in values]


_RECOVERY = ["Power", "Stands out", "Plain excess", "Corrected", "Interval holds", "Width"]


def risks(count: int = 100) -> Table:
    """Five shapes, with no extra variation. An excess is the mean risk less 1, over the drawn zones' true one."""

    def rows() -> Iterator[list[str]]:
        rng, countries = np.random.default_rng(13), _countries()[1:]
        for scan, total, strength in itertools.product((Averaged(), Circular()), (600, 60_000), (0.7, 1, 2)):
            found = []
            for turn in range(count):
                area = countries[turn % 2]
                truth = plant(area, CONNECTED[turn % 5], rng.random() < 0.5, rng)
                weights = area.baseline * np.where(truth, risk_for(area, truth, total, strength), 1.0)
                means = area.regions.give(total * weights / weights.sum())
                area = replace(area, cases=rng.multinomial(total, weights / weights.sum()).astype(float))
                for best in _clusters(area, scan, turn, 128)[:1]:
                    found.append((best, relative_risk(means[best.rows].sum(), best.expected, total), total))
            yield [scan.title(), f"{total:,}", f"{strength:g}", *_recovery(found, count)]

    return ["Scan", "Cases", "Strength", *_RECOVERY], rows()


def divides(count: int = 60) -> Table:
    """A straight line parts the map, and a local cluster lies on its high side. Maps, shapes and two scans take turns.

    Of the maps on which the cluster is found with no divide, the share on which it is named once the divide's
    cases are added. A zone names
    it if most of its expected cases are in it, or if the zone has most of the cluster's and is no divide's half.
    """

    def names(area: StudyArea, truth: Any, zones: list[Cluster]) -> bool:
        people, planted = area.regions.give(area.baseline), area.regions.give(truth) > 0
        shared = [
            (people[each.rows][planted[each.rows]].sum(), people[each.rows].sum()) for each in zones if each.grade
        ]
        return any(both > own / 2 or (both > people[planted].sum() / 2 and both > own / 4) for both, own in shared)

    def rows() -> Iterator[list[str]]:
        rng, countries = np.random.default_rng(15), _countries()[1:]
        for total, share, step in itertools.product((5000, 100_000), (0.35, 0.5, 0.65), (1.3, 2.0)):
            runs = []
            for turn in range(count):
                area, scan = countries[turn % 2], (Averaged(), Circular())[turn // 2 % 2]
                order = np.argsort(area.regions.plane @ rng.normal(size=2))
                high = np.zeros(len(area), bool)
                high[order[np.cumsum(area.baseline[order]) <= share * area.baseline.sum()]] = True
                tried = (plant(area, CONNECTED[turn % 5], rng.random() < 0.5, rng, 6) for _ in range(300))
                fitting = (
                    each for each in tried if high[each].all() and area.baseline @ each < area.baseline.sum() / 10
                )
                if (truth := next(fitting, None)) is None:
                    continue
                plain, found = total * area.baseline / area.baseline.sum(), []
                means = plain * np.where(truth, risk_for(area, truth, total, 1.0), 1.0)
                local = rng.poisson(means)
                divided = local + rng.poisson(means * high * (step - 1)), rng.poisson(plain * np.where(high, step, 1.0))
                for cases in (local, *divided):
                    inference = Inference(255, seed=turn, resamples=0)
                    found.append(analyse(replace(area, cases=cases.astype(float)), scan, inference, threads=1))
                alone, both = (names(area, truth, [*each.clusters, *each.inner]) for each in found[:2])
                runs.append(
                    [alone, alone and both, any(each.broad for each in found[2].significant), bool(found[2].inner)]
                )
            alone, both, broad, false = np.mean(runs, axis=0)
            yield [f"{total:,}", f"{share:.0%}", f"{step:g}", *(f"{each:.0%}" for each in (both / alone, broad, false))]

    return ["Cases", "High side", "Step", "Named", "Called a divide", "A place within, with none planted"], rows()


def risks_in_time(count: int = 80) -> Table:
    """150 regions by 16 weeks; 6 to 15 regions are raised for 2 to 5 weeks. The truth is by the scan's own baseline."""

    def rows() -> Iterator[list[str]]:
        rng, country = np.random.default_rng(14), _countries()[1]
        for baseline, total, strength in itertools.product((Baseline.CASES, Baseline.TREND), (1000, 60_000), (1.1, 2)):
            found = []
            for turn in range(count):
                zone, length = plant(country, CONNECTED[turn % 5], turn % 2, rng, rng.integers(6, 16)), 2 + turn % 4
                first, means = rng.integers(_WEEKS + 1 - length), np.outer(country.baseline, np.ones(_WEEKS))
                cells = zone, slice(first, first + length)
                means[cells] *= planted_risk(means[cells].sum() / means.sum(), total / strength**2)
                means *= total / means.sum()
                counts = rng.poisson(means)
                scan = Spacetime(shape=Shape.ANY if turn % 7 == 6 else Shape.CIRCLES)
                for best in _clusters(dated(country, counts, baseline), scan, turn, 64)[:1]:
                    days = (np.array([best.start, best.end], "datetime64[D]") - MONDAY).astype(int) // 7
                    weeks = slice(days[0], days[1] + 1)
                    levels = means.sum(axis=1) if baseline == Baseline.CASES else country.baseline
                    usual = levels[best.rows].sum() / levels.sum() * means[:, weeks].sum()
                    found.append((best, relative_risk(means[best.rows, weeks].sum(), usual, total), counts.sum()))
            yield [baseline.name.capitalize(), f"{total:,}", f"{strength:g}", *_recovery(found, count)]

    return ["Baseline", "Cases", "Strength", *_RECOVERY], rows()
