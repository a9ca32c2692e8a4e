"""False alarms and power of the space-time scan, on synthetic countries. Each study returns a table."""

from __future__ import annotations

import itertools
from typing import Any

import numpy as np

from tools import maps
from tools.validate.planting import plant
from zonescan import core
from zonescan.core import Baseline, Shape
from zonescan.core.baselines.choice import dated_maps
from zonescan.core.compute.running import Runner
from zonescan.core.inference.judges import MonteCarlo
from zonescan.core.studies.power import planted_risk

Table = tuple[list[str], list[list[str]]]
MONDAY = np.datetime64("2021-01-04")
POISSON_BASELINES = [each for each in Baseline if each != Baseline.CONTROLS]
_SIDES = "starts", "ends"


def dated(country: core.StudyArea, counts: Any, baseline: Baseline) -> core.StudyArea:
    homes, weeks = np.nonzero(counts)
    cases = core.DatedCases(homes, MONDAY + 7 * weeks, counts[homes, weeks])
    study = {"baseline": baseline, "start": MONDAY, "end": MONDAY + 7 * counts.shape[1] - 1}
    return core.dated_area(country.regions.shapes, cases, country.baseline, **study)


def _false_alarms(country: core.StudyArea, means: Any, baseline: Baseline, scan: core.Spacetime, count: int) -> float:
    rng, alarms, search, stop = np.random.default_rng(7), 0, None, np.zeros(1, np.uint8)
    for seed in range(count):
        area = dated(country, rng.poisson(means), baseline)
        # The zones follow the population, so one set serves every map.
        search = search or scan.prepare(area, Runner())
        search.history, search.total_baseline = area.history, area.baseline.sum()
        blocks = (
            dated_maps(area, 0).observed(),
            dated_maps(area, seed).block(0, 59),
        )
        observed, null = (search.scores(block, stop) for block in blocks)
        alarms += MonteCarlo(null).verdict(observed).p_value.min(initial=1) <= 0.05
    return alarms / count


def dated_false_alarms(count: int = 3000) -> Table:
    """60 regions by 8 weeks, about 1,000 Poisson cases. Each map has 59 replications of its own."""
    country, rows = maps.towns(60, 4), []
    settings = [(each, False, Shape.CIRCLES) for each in POISSON_BASELINES]
    settings += [(Baseline.CASES, True, Shape.CIRCLES), (Baseline.TREND, True, Shape.CIRCLES)]
    for baseline, seasonal, shape in [*settings, (Baseline.TREND, True, Shape.ANY)]:
        means = np.outer(country.baseline, 1 + 0.7 * seasonal * np.sin(np.arange(8)))
        scans = (core.Spacetime(shape=shape, prospective=prospective) for prospective in (False, True))
        alarms = (_false_alarms(country, 1000 * means / means.sum(), baseline, scan, count) for scan in scans)
        labels = baseline.name.capitalize(), "yes" if seasonal else "no", shape.name.capitalize()
        rows.append([*labels, *(f"{share:.1%}" for share in alarms)])
    return ["Baseline", "Season", "Zones", "Retrospective", "Prospective"], rows


def outbreaks(count: int = 120) -> Table:
    """300 regions by 16 weeks, about 6,000 cases; 10 to 20 regions are raised for 2 to 5 weeks, by the 0.999 rule."""
    country, rows = maps.towns(300, 5), []
    for kind, shape in itertools.product(("winding", "compact"), (Shape.CIRCLES, Shape.ANY)):
        rng, found = np.random.default_rng(6), []
        for turn in range(count):
            zone, length = plant(country, kind, turn % 2 == 0, rng, int(rng.integers(10, 21))), rng.integers(2, 6)
            first = rng.integers(17 - length)
            means = np.outer(country.baseline, np.ones(16))
            cells = zone, slice(first, first + length)
            means[cells] *= planted_risk(means[cells].sum() / means.sum(), 6000)
            counts = rng.poisson(6000 * means / means.sum())
            area, inference = dated(country, counts, Baseline.TREND), core.Inference(59, 0.05, turn, 0, max_clusters=1)
            best = core.analyse(area, core.Spacetime(shape=shape), inference, threads=1).clusters[0]
            if best.p_value <= 0.05 and (shared := zone[best.rows].sum()):
                days = [str(MONDAY + 7 * first), str(MONDAY + 7 * (first + length) - 1)]
                covered = [best.timing[side][0] <= day <= best.timing[side][1] for side, day in zip(_SIDES, days)]
                found.append([shared / zone.sum(), shared / len(best.rows), np.mean(covered)])
        figures = len(found) / count, *np.mean(found, axis=0)
        rows.append([kind.capitalize(), shape.name.capitalize(), *(f"{value:.2f}" for value in figures)])
    return ["Outbreak", "Zones", "Found", "Sensitivity", "PPV", "Start and end within their ranges"], rows
