"""The graph scans on maps so large that they start from some regions only."""

import math

import numpy as np
import plain
import pytest

from zonescan.core import Direction, Genetic, Pareto, Swarm, study_area
from zonescan.core.baselines.draws import Given
from zonescan.core.compute.running import Runner
from zonescan.core.zones.graphs import seeds

SNAKE = [310, 311, 312, 342, 372, 373, 374, 344]


def country(risk):
    means = 30 * np.where(np.isin(np.arange(900), SNAKE), risk, 1)
    return study_area(plain.squares(30), np.random.default_rng(1).poisson(means), np.full(900, 1e4))


@pytest.mark.parametrize("direction", Direction)
def test_a_regions_promise_equals_a_plain_sum(direction):
    area = plain.random_area(3, 25)
    search = Genetic(direction=direction).prepare(area, Runner())
    walker, scratch = search.walker(search.law(Given(area.cases[None], 1).block(0, 1))), np.empty((5, 25))
    walker.sites["cases"] = area.cases
    seeds.rate_promise(walker, scratch)
    near = [[at, *(a + b - at for a, b in plain.links_of(area) if at in (a, b))] for at in range(25)]
    excess = area.cases - area.expected
    for at in range(25):
        sign = 1 if direction == Direction.HIGH or (direction == Direction.BOTH and excess[at] > 0) else -1

        def standard(regions, share=1, sign=sign):
            more, expected = share * excess[regions].sum(), share * area.expected[regions].sum()
            return sign * more / math.sqrt(expected + more / 3 + 1e-9)

        star, wide = (
            [each for each in near[at] if each == at or sign * excess[each] > 0],
            [far for each in near[at] for far in near[each]],
        )
        assert scratch[0, at] == pytest.approx(standard(star) + standard(wide, 1 / 3) / 2 + standard([at]) / 2)


@pytest.mark.parametrize("scan", [Genetic, Pareto, Swarm])
@pytest.mark.parametrize(("direction", "risk"), [(0, 2.2), (1, 0.2), (2, 0.2)])
def test_a_winding_cluster_is_found_whatever_the_block(scan, direction, risk):
    area = country(risk)
    settings = scan(direction=direction) if scan is Pareto else scan(direction=direction, penalty=0)
    alone = plain.best(area, settings)
    assert set(SNAKE) <= set(area.regions.rows[alone.members[0]].tolist())
    search, maps = settings.prepare(area, Runner()), Given(np.array([area.cases[::-1], area.cases]), 1)
    together, second = (search.best(maps.block(start, 2), np.zeros(1, np.uint8)) for start in (0, 1))
    assert together.llr[together.map == 1].tolist() == second.llr.tolist()
