"""Measure the graph scans against every connected zone of up to 8 regions on the Northeast map."""

from __future__ import annotations

from typing import Any

import numba
import numpy as np

from tools import maps
from zonescan.core import Genetic, Pareto, Regularity, Swarm
from zonescan.core.baselines.draws import Given, Multinomial
from zonescan.core.compute.running import Runner
from zonescan.core.compute.streams import Stream
from zonescan.core.geography.area import StudyArea
from zonescan.core.studies.power import planted_risk
from zonescan.core.zones.likelihood import llr, llr_ceiling

SIZE = 8
CASES = 600


@numba.njit
def _extend(linked: Any, zone: Any, size: int, options: Any, zones: Any, count: int) -> int:
    """Wernicke's enumeration: each connected zone once. Rows are padded with the number of regions."""
    if len(zones):
        zones[count, :size] = zone[:size]
    count += 1
    for index in range(len(options) if size < SIZE else 0):
        zone[size] = options[index]
        fresh = [
            other
            for other in range(zone[0] + 1, len(linked) if size + 1 < SIZE else 0)
            if linked[options[index], other] and not linked[other][zone[:size]].any()
        ]
        onward = np.concatenate((options[index + 1 :], np.array(fresh, np.int64)))
        count = _extend(linked, zone, size + 1, onward, zones, count)
    return count


@numba.njit
def _shapes(zones: Any, linked: Any, people: Any) -> Any:
    """Each zone's population, weighted non-connectivity and non-connectivity, from the formulas."""
    figures = np.ones((3, len(zones)))
    for row, padded in enumerate(zones):
        zone = padded[padded < len(linked)]
        links = weight = 0.0
        for place, a in enumerate(zone):
            for b in zone[:place]:
                links += linked[a, b]
                weight += linked[a, b] * (people[a] + people[b]) / 2
        size, total = len(zone), people[zone].sum()
        figures[0, row] = total
        if size >= 3:
            figures[1, row] = min(weight / (3 * (total - 2 * total / size)), 1)
            figures[2, row] = min(links / (3 * (size - 2)), 1)
    return figures


@numba.njit
def _front(zones: Any, people: Any, regularity: Any, cases: Any, law: Any) -> Any:
    """(LLR, regularity) wherever the best LLR rises, for zones sorted by falling regularity."""
    best, points = 0.0, [(0.0, 1.0)]
    for row in range(len(zones)):
        inside = 0.0
        for place in range(SIZE):
            inside += cases[zones[row, place]]
        if llr_ceiling(inside, people[row], law) > best and llr(inside, people[row], law) > best:
            best = llr(inside, people[row], law)
            points.append((best, regularity[row]))
    return np.array(points)


def trial_maps(area: StudyArea, seed: int) -> Any:
    """100 null maps, then 100 with one of the clusters A to F planted."""
    truths = list(maps.northeast_clusters(area).values())
    drawn = [Multinomial(area.baseline, CASES, seed, Stream.FRESH_NULL).block(0, 100).maps]
    for index in range(100):
        truth = truths[index % len(truths)]
        risk = planted_risk(area.baseline[truth].sum() / area.baseline.sum(), CASES)
        source = Multinomial(area.baseline * np.where(truth, risk, 1), CASES, seed, Stream.PLANTED)
        drawn.append(source.block(index, index + 1).maps)
    return np.concatenate(drawn)


def true_fronts(area: StudyArea, drawn: Any) -> dict[Regularity, list[Any]]:
    count = len(area)
    linked = np.eye(count, dtype=bool)
    first, second = area.regions.graph().links.T
    linked[first, second] = linked[second, first] = True
    zones = np.empty((0, SIZE), np.uint8)
    for fill in (False, True):
        total = 0
        for root in range(count):
            options = root + 1 + np.flatnonzero(linked[root, root + 1 :])
            total = _extend(linked, np.full(SIZE, root), 1, options, zones, total)
        zones = zones if fill else np.full((total, SIZE), count, np.uint8)
    print(f"{len(zones):,} connected zones")
    people, *shapes = _shapes(zones, linked, area.baseline)
    search = Genetic().prepare(area, Runner())
    law = search.law(Given(drawn, 0).block(0, 1))
    fronts = {}
    for kind, regularity in zip((Regularity.WEIGHTED, Regularity.NON_CONNECTIVITY), shapes):
        order = np.argsort(-regularity)
        order = order[people[order] <= search.max_bulk]
        table = zones[order], people[order], regularity[order]
        fronts[kind] = [_front(*table, np.append(cases, 0), law) for cases in drawn]
    return fronts


def hypervolume(points: Any) -> float:
    """The area that (LLR, regularity) points dominate, from the origin."""
    points = points[np.argsort(points[:, 0])]
    height = np.maximum.accumulate(points[::-1, 1])[::-1]
    return float((np.diff(points[:, 0], prepend=0) * height).sum())


def compare(area: StudyArea, drawn: Any, fronts: dict[Regularity, list[Any]]) -> None:
    plain = Regularity.NON_CONNECTIVITY
    scans: dict[str, Any] = {
        "Genetic, defaults": Genetic(max_regions=SIZE),
        "Genetic, non-connectivity": Genetic(max_regions=SIZE, regularity=plain),
        "Genetic, no penalty": Genetic(max_regions=SIZE, penalty=0),
        "Swarm, defaults": Swarm(max_regions=SIZE),
        "Pareto, defaults": Pareto(max_regions=SIZE),
        "Pareto, non-connectivity": Pareto(max_regions=SIZE, regularity=plain),
    }
    print("| Scan | Measure | Null maps | Planted maps |\n| --- | --- | --- | --- |")
    for name, scan in scans.items():
        runner = Runner()
        zones = scan.prepare(area, runner).simulate("", Given(drawn, 1), len(drawn), runner)
        truth = fronts[scan.regularity]
        if isinstance(scan, Pareto):
            points = np.column_stack([zones.llr, zones.regularity])
            shares = np.array(
                [hypervolume(points[zones.map == i]) / hypervolume(front) for i, front in enumerate(truth)]
            )
            measure = "share of the true hypervolume"
        else:
            optimum = np.array([(front[:, 0] * front[:, 1] ** scan.penalty).max() for front in truth])
            shares, measure = np.abs(zones.highest(zones.score) - optimum) < 1e-6, "finds the true optimum"
        print(f"| {name} | {measure} | {shares[:100].mean():.2%} | {shares[100:].mean():.2%} |")


def main() -> None:
    area = maps.northeast()
    drawn = trial_maps(area, seed=2)
    compare(area, drawn, true_fronts(area, drawn))


if __name__ == "__main__":
    main()
