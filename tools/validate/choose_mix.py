"""Rank mixes of scans for the combined scan, on clusters planted at random on five maps.

The benchmark's clusters A to F play no part. Each candidate is simulated once; mixes are then compared on
those same maps.
"""

from __future__ import annotations

import itertools
import math
from typing import Any

import numpy as np

from tools import maps
from tools.validate.planting import SHAPES, plant
from zonescan.core import Circular, Elliptic, Flexible, Genetic, Regularity, StudyArea, Swarm
from zonescan.core.baselines.draws import Given, Multinomial
from zonescan.core.compute.running import Runner
from zonescan.core.compute.streams import Stream
from zonescan.core.inference import gumbel
from zonescan.core.scans.base import Scan
from zonescan.core.studies.power import planted_risk

NULL_MAPS = 2000
CLUSTERS = 8  # for each map and shape; half of them urban
MAPS_A_CLUSTER = 60
LONG_SHAPES = ((1, 1), (1.5, 4), (2, 6), (3, 9), (4, 12), (6, 18), (9, 24))
TIED = 0.003  # about the Monte Carlo error of a mean power


def candidates(regions: int) -> dict[str, Scan]:
    """Size limits are in units of sqrt(M)."""

    def size(factor: float) -> int:
        return round(factor * math.sqrt(regions))

    return {
        "circle": Circular(),
        "circle 2": Circular(max_regions=size(2)),
        "ellipse": Elliptic(),
        "ellipse 2": Elliptic(max_regions=size(2), penalty=0.25),
        "free ellipse 1": Elliptic(max_regions=size(1), penalty=0),
        "free ellipse 2": Elliptic(max_regions=size(2), penalty=0),
        "free ellipse 4": Elliptic(max_regions=size(4), penalty=0),
        "long ellipse 2": Elliptic(max_regions=size(2), penalty=0, shapes=LONG_SHAPES),
        "flexible": Flexible(),
        "restricted": Flexible(neighbours=min(size(2), 40), restricted=True),
        "free genetic 0.6": Genetic(max_regions=size(0.6), penalty=0),
        "free genetic 1.2": Genetic(max_regions=size(1.2), penalty=0),
        "weighted genetic 1.2": Genetic(max_regions=size(1.2)),
        "half genetic 1.2": Genetic(max_regions=size(1.2), penalty=0.5),
        "plain genetic 1.2": Genetic(max_regions=size(1.2), regularity=Regularity.NON_CONNECTIVITY),
        "swarm 2": Swarm(max_regions=size(2), penalty=0.25, iterations=30),
    }


def simulate(area: StudyArea, cases: int, rng: np.random.Generator) -> dict[str, Any]:
    """For each candidate: standard scores of the null maps; and scores, sensitivity and PPV of the planted ones."""
    truths = [plant(area, shape, index % 2 == 1, rng) for shape in SHAPES for index in range(CLUSTERS)]
    drawn = []
    for seed, truth in enumerate(truths):
        risk = planted_risk(area.baseline[truth].sum() / area.baseline.sum(), cases)
        drawn.append(
            Multinomial(area.baseline * np.where(truth, risk, 1), cases, seed, Stream.PLANTED)
            .block(0, MAPS_A_CLUSTER)
            .maps
        )
    planted, runner, results = np.concatenate(drawn), Runner(), {}
    for name, scan in candidates(len(area)).items():
        search = scan.prepare(area, runner)
        null = search.simulate("", Multinomial(area.baseline, cases, 1, Stream.NULL), NULL_MAPS, runner)
        zones = search.simulate("", Given(planted, 1), len(planted), runner, members=True)
        maxima, figures = null.highest(null.score), np.zeros((3, len(planted)))
        figures[0] = gumbel.standardise(zones.highest(zones.score), gumbel.fit_to(maxima))
        for index, members in zip(zones.map, zones.members):
            truth = truths[index // MAPS_A_CLUSTER]
            common = area.baseline[members[truth[members]]].sum()
            figures[1:, index] = common / area.baseline[truth].sum(), common / area.baseline[members].sum()
        results[name] = gumbel.standardise(maxima, gumbel.fit_to(maxima)), figures
    return results


def judge(results: dict[str, Any], mix: tuple[str, ...]) -> list[float]:
    """Power at a true 5% for each shape, then sensitivity and PPV."""
    null, planted = [], []
    for name in mix:
        maxima, (scores, _, _) = results[name]
        ranked = np.sort(maxima)
        null.append(np.searchsorted(ranked, maxima - 1e-9) + 1 + maxima / 1e3)
        planted.append(np.searchsorted(ranked, scores - 1e-9) + 1 + scores / 1e3)
    hits = np.max(planted, axis=0) > np.quantile(np.max(null, axis=0), 0.95)
    figures = np.array([results[name][1] for name in mix])[np.argmax(planted, axis=0), :, np.arange(len(hits))]
    return [*hits.reshape(len(SHAPES), -1).mean(axis=1), *figures[hits, 1:].mean(axis=0)]


def all_results() -> list[dict[str, Any]]:
    rng = np.random.default_rng(1)
    return [
        simulate(maps.northeast(), 600, rng),
        simulate(maps.public("scotland", "expected")[0], 536, rng),
        simulate(maps.public("ny_leukemia", "pop8")[0], 600, rng),
        simulate(maps.public("hexagons")[0], 406, rng),
        simulate(maps.public("minas_gerais", geographic=True)[0], 300, rng),
    ]


def report(results: list[dict[str, Any]]) -> None:
    """Each scan alone; then the mixes whose power is as good as the best, by how well they draw the cluster."""
    print("| Mix | Mean power |", " | ".join(SHAPES), "| Sensitivity | PPV |\n" + "| --- " * 8 + "|")
    for count in range(1, 5):
        mixes = [mix for mix in itertools.combinations(results[0], count) if count == 1 or "circle" in mix]
        rows = [(np.mean([judge(each, mix) for each in results], axis=0), mix) for mix in mixes]
        best = max(figures[:4].mean() for figures, _ in rows)
        rows = [row for row in rows if count == 1 or row[0][:4].mean() >= best - TIED]
        for figures, mix in sorted(rows, key=lambda row: -row[0][4:].sum())[: None if count == 1 else 4]:
            print(f"| {' + '.join(mix)} |", *(f"{value:.3f} |" for value in (figures[:4].mean(), *figures)))


if __name__ == "__main__":
    report(all_results())
