from dataclasses import replace

import numpy as np
import plain
import pytest
from hypothesis import given
from strategies import SEEDS

from zonescan.core import (
    Swarm,
)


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
