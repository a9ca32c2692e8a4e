from dataclasses import replace

import numpy as np
import plain
import pytest
from hypothesis import given
from strategies import SEEDS

from tools import maps
from zonescan.core import Inference, Swarm, power_study


@given(SEEDS)
def test_the_swarm_starts_from_circles_and_never_loses_its_best(seed):
    area = plain.random_area(seed, 20)
    area = replace(area, baseline=area.baseline + np.random.default_rng(seed).random(20))
    scan, links, start = Swarm(iterations=0, penalty=0), plain.links_of(area), 0
    for centre, options in enumerate(plain.windows(area, scan)):
        circle = max((zone for zone, _ in options), key=lambda zone: (plain.zone_llr(area, zone, scan), -len(zone)))
        start = max(start, *(plain.zone_llr(area, part, scan) for part in plain.parts(circle, links) if centre in part))
    scores = [plain.best(area, replace(scan, iterations=count)).score.sum() for count in (0, 5, 50)]
    assert scores[0] == pytest.approx(start)
    assert scores[0] <= scores[1] + 1e-9 <= scores[2] + 2e-9


def test_the_swarm_comes_near_the_thesis_on_its_band_of_hexagons(shared):
    """Malvão 2020, table 3.1, scenario 4. Circles alone have a sensitivity of 0.41."""
    area, fields = maps.public("hexagons")
    scan, inference = Swarm(max_percent=15, max_regions=0), Inference(replications=499)
    (found,) = power_study(area, np.equal(fields["band"], 1), [scan], 406, runs=400, inference=inference)
    assert found.size.low < 0.05 < found.size.high
    assert found.power.value > 0.7
    assert found.sensitivity.value == pytest.approx(0.668, abs=0.07)
    assert found.ppv.value == pytest.approx(0.670, abs=0.07)
